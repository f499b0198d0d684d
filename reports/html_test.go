package reports_test

import (
	"encoding/json"
	"fmt"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tdcf-suite/tdcf/conformance/result"
	"github.com/tdcf-suite/tdcf/reports"
)

var _ = Describe("the HTML page, in Chromium", Ordered, func() {
	const (
		listed   = ".entry:not([hidden]) .title"
		elements = `Array.from(document.querySelectorAll("*"), e => e.tagName + e.getAttributeNames()).join()`
	)
	var b *browser
	choose := func(control, value string) {
		b.eval(fmt.Sprintf(`{ const c = document.querySelector("[name=%s]"); c.value = %q; c.dispatchEvent(new Event("input", {bubbles: true})) }`, control, value))
	}
	BeforeAll(func() { b = startBrowser() })
	AfterEach(func() {
		if b != nil {
			Expect(b.complaints).To(BeEmpty())
		}
	})

	It("shows a user's markup as text, and fetches nothing", func() {
		b.open(render(reports.HTML, reports.Options{}, everyKind("text")...))
		harmless := b.eval(elements)
		b.open(render(reports.HTML, reports.Options{}, everyKind(markup)...))
		Expect(b.eval(elements)).To(Equal(harmless))
		Expect(b.eval(`[window.ran ?? 0, performance.getEntriesByType("resource").length]`)).To(HaveEach(0.0))
		Expect(b.texts(listed)).To(HaveExactElements("in/a b.bufr: message 2", "/data/local.bufr: message 1", shownMarkup+": message 1"))
		Expect(b.eval(`getComputedStyle(document.querySelector(".badge")).borderRadius`)).NotTo(Equal("0px"), "the policy must let the style in")
	})

	It("marks the bits at fault", func() {
		Expect(b.texts(".fields td:nth-child(6)")).To(HaveExactElements("1011100 01000", "101"))
		Expect(b.texts(".marked td:nth-child(5)")).To(HaveExactElements("Padding"))
	})

	It("filters by status, by words and from the matrix", func() {
		choose("status", "pass")
		Expect(b.texts(listed)).To(HaveExactElements(shownMarkup+": message 1", "in/a b.bufr: message 1"))
		choose("status", "")
		choose("words", "TABLE 001194")
		Expect(b.texts(listed)).To(HaveExactElements("/data/local.bufr: message 1"))
		Expect(b.texts("#matrix th")).To(HaveExactElements("regulation", "centre 7", "centre 98", "94.1.3", "95.1.10"))
		b.eval(`document.querySelector("#matrix .fail").click()`)
		Expect(b.texts(listed)).To(HaveExactElements("in/a b.bufr: message 2"))
		b.eval(`document.querySelector("[type=reset]").click()`)
		Eventually(b.texts, "1m").WithArguments(listed).Should(HaveLen(3))
	})

	It("sets values against each other, and draws where a field differs", func() {
		run := checkRun()
		run.Command, run.Tools = "compare", []result.Tool{{Name: "a"}, {Name: markup}}
		b.open(render(reports.HTML, reports.Options{}, run, &result.Comparison{
			File: "t.grib2", Message: 1, Status: result.Differ, Picture: &result.Picture{Width: 3, Height: 2, Cells: "000090"},
			Differences: []result.Difference{{Field: 1, Point: new(4), Values: map[string]json.RawMessage{"a": []byte("1.5"), markup: []byte(`"<b>"`)}}},
		}, &result.Summary{Failed: 1}))
		Expect(b.texts(".differences :is(th, td)")).To(HaveExactElements("place", shownMarkup, "a", "field 1, point 4", `"<b>"`, "1.5"))
		Expect(b.eval(`(async () => {
			const picture = await createImageBitmap(document.images[0]), pen = new OffscreenCanvas(3, 2).getContext("2d");
			pen.drawImage(picture, 0, 0);
			const {data} = pen.getImageData(0, 0, 3, 2);
			return [0, 1, 2, 3, 4, 5].map(i => data[4 * i] > 2 * data[4 * i + 1] ? "R" : ".").join("");
		})()`)).To(Equal("....R."))
	})
})
