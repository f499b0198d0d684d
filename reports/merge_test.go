package reports_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tdcf-suite/tdcf/conformance/result"
	"github.com/tdcf-suite/tdcf/reports"
)

// shard is saved results with a passing message for each "input.message" given.
func shard(name string, messages ...string) string {
	text := `{"type":"run","schema":1,"command":"check","version":"v1","tables":{},"shard":"` + name + "\"}\n"
	for _, each := range messages {
		input, number, _ := strings.Cut(each, ".")
		text += fmt.Sprintf(`{"type":"result","file":"f%s","message":%s,"status":"pass","findings":[],"input":%[1]s}`+"\n", input, number)
	}
	return text + fmt.Sprintf(`{"type":"summary","passed":%d,"inputs":"abc"}`+"\n", len(messages))
}

type recorded struct {
	run     *result.Run
	order   []string
	summary *result.Summary
}

func (r *recorded) Write(record result.Record) error {
	switch record := record.(type) {
	case *result.Run:
		r.run = record
	case *result.Message:
		r.order = append(r.order, fmt.Sprintf("%s.%d", record.File, record.Message))
	case *result.Summary:
		r.summary = record
	}
	return nil
}

func saved(texts ...string) (all []reports.Saved) {
	for i, text := range texts {
		all = append(all, reports.Saved{Name: string(rune('A' + i)), Reader: strings.NewReader(text)})
	}
	return all
}

func merge(texts ...string) (*recorded, error) {
	got := new(recorded)
	return got, reports.Merge(context.Background(), saved(texts...), got)
}

var (
	first  = shard("1/2", "1.1", "1.3", "1.0", "10.1")
	second = shard("2/2", "1.2", "2.1")
)

var _ = Describe("Merge", func() {
	It("gives back what was saved", func() {
		text := render(reports.JSONL, reports.Options{}, everyKind(markup)...)
		var again bytes.Buffer
		sink, _ := reports.New(&again, reports.JSONL, reports.Options{})
		Expect(reports.Merge(context.Background(), saved(text), sink)).To(Succeed())
		Expect(again.String()).To(Equal(text))
	})

	It("puts shards in the order of a single run", func() {
		got, err := merge(second, first)
		Expect(err).NotTo(HaveOccurred())
		Expect(got.order).To(Equal([]string{"f1.1", "f1.2", "f1.3", "f1.0", "f2.1", "f10.1"}))
		Expect(got.run.Shard).To(BeEmpty())
		Expect(got.summary).To(Equal(&result.Summary{Passed: 6}))
	})

	It("reads shards that were joined, packed, saved by an editor, or written by a later version", func() {
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		_, _ = io.WriteString(w, first)
		Expect(w.Close()).To(Succeed())
		later := strings.Replace(second, "}\n", `,"new":1}`+"\n"+`{"type":"new"}`+"\n\n", 1)
		for _, texts := range [][]string{{first + second}, {packed.String(), second}, {"\xef\xbb\xbf" + strings.ReplaceAll(first, "\n", "\r\n"), later}} {
			got, err := merge(texts...)
			Expect(err).NotTo(HaveOccurred())
			Expect(got.summary).To(Equal(&result.Summary{Passed: 6}))
		}
	})

	DescribeTable("reports the rest, and says what is amiss",
		func(passed int, want string, texts ...string) {
			got, err := merge(texts...)
			Expect(err).NotTo(HaveOccurred())
			Expect(got.summary.Incomplete).To(ContainElement(ContainSubstring(want)))
			Expect([]int{got.summary.Passed, got.summary.ExitCode()}).To(Equal([]int{passed, 2}))
		},
		Entry("a shard missing", 4, "shard 2 of 2 is missing", first),
		Entry("many missing", 0, "shards 1, 3 to 6, 8 to 9 of 9 are missing", shard("2/9"), shard("7/9")),
		Entry("an empty file", 4, "B is empty", first, ""),
		Entry("cut at a line's end", 6, "B (shard 2/2) is cut short", first, second[:strings.Index(second, `{"type":"summary"`)]),
		Entry("cut within a line", 5, "B (shard 2/2) is cut short", first, second[:strings.Index(second, `"f2"`)]),
		Entry("a damaged line", 6, "line 2 cannot be read", first, strings.Replace(second, `"f1"`, `"f1`, 1)),
		Entry("a line lost", 7, "holds 2 of the 3 results", first, strings.Replace(second, `"passed":2`, `"passed":3`, 1)),
		Entry("other files", 6, "saw different files", first, strings.Replace(second, "abc", "xyz", 1)),
		Entry("other options", 6, "different versions, tables or options", first, strings.Replace(second, `"tables"`, `"options":["--practice"],"tables"`, 1)),
	)

	DescribeTable("refuses",
		func(want string, texts ...string) {
			_, err := merge(texts...)
			Expect(err).To(MatchError(ContainSubstring(want)))
		},
		Entry("a shard twice", "would count twice", first, second, first),
		Entry("shards of two runs", "not of the same run", first, shard("2/3")),
		Entry("a shard with a whole run", "merge the shards first", first, shard("")),
		Entry("a later schema", "schema 2", strings.Replace(first, `"schema":1`, `"schema":2`, 1)),
		Entry("other text", `A, line 1: saved results open with a line of type "run"`, `{"format":"bufr"}`),
		Entry("nothing at all", "A is empty", ""),
	)
})

// FuzzMerge holds that whatever is read can be rendered in every format.
func FuzzMerge(f *testing.F) {
	var text bytes.Buffer
	sink, _ := reports.New(&text, reports.JSONL, reports.Options{})
	for _, record := range everyKind(markup) {
		if err := sink.Write(record); err != nil {
			f.Fatal(err)
		}
	}
	for i := range reports.Formats() {
		f.Add(text.String(), uint8(i))
	}
	f.Add(first+second, uint8(0))
	f.Fuzz(func(t *testing.T, text string, format uint8) {
		if _, err := merge(text); err != nil {
			return
		}
		sink, _ := reports.New(io.Discard, reports.Formats()[int(format)%len(reports.Formats())], reports.Options{})
		if err := reports.Merge(context.Background(), saved(text), sink); err != nil {
			t.Fatal(err)
		}
	})
}

func ExampleMerge() {
	results := `{"type":"run","schema":1,"command":"check","shard":"1/2"}
{"type":"result","file":"a.bufr","message":1,"status":"pass"}
{"type":"summary","passed":1,"files":1}`
	sink, err := reports.New(os.Stdout, reports.Text, reports.Options{})
	if err == nil {
		err = reports.Merge(context.Background(), []reports.Saved{{Name: "part1.jsonl", Reader: strings.NewReader(results)}}, sink)
	}
	if err != nil {
		fmt.Println(err)
	}
	// Output: 1 message in 1 file: 1 passed, 0 failed, 0 unchecked; INCOMPLETE: shard 2 of 2 is missing
}
