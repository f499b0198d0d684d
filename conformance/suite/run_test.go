package suite_test

import (
	"bytes"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tdcf-suite/tdcf/cases"
	"github.com/tdcf-suite/tdcf/conformance/result"
	"github.com/tdcf-suite/tdcf/conformance/suite"
)

// altered returns a copy of a golden case that the reference codec must no longer pass.
func altered(id string, change func(*cases.Case)) *cases.Case {
	c := *golden(id)[0]
	change(&c)
	return &c
}

func expecting(old, instead string) func(*cases.Case) {
	return func(c *cases.Case) { c.Expected = bytes.Replace(c.Expected, []byte(old), []byte(instead), 1) }
}

func listing(findings ...cases.Finding) func(*cases.Case) {
	return func(c *cases.Case) { c.Findings = findings }
}

const (
	sound   = "bufr/example/52-octets"
	padded  = "bufr/fault/section/padding-1000000"
	padding = "bufr-padding-not-zero"
)

var _ = Describe("Run", func() {
	DescribeTable("finds the reference codec wrong", func(id string, change func(*cases.Case), detail string) {
		g := run(suite.Options{}, altered(id, change))
		Expect(g.results[0]).To(And(HaveField("Outcome", "wrong"), HaveField("Detail", ContainSubstring(detail))))
		Expect(g.summary.ExitCode()).To(Equal(1))
	},
		Entry("by a value", sound, expecting("295.2", "295.3"), "expected 295.3, got 295.2"),
		Entry("by less than the element's scale", sound, expecting("295.2", "295.21"), "expected 295.21"),
		Entry("by a key of the header", sound, expecting(`"centre":56`, `"centre":58`), "header.centre"),
		Entry("by a key that it does not give", sound, expecting(`"centre":56`, `"center":56`), "header.center"),
		Entry("by a referent", "bufr/bit-map/quality/011", expecting(`"of":0`, `"of":1`), `"of":1`),
		Entry("by a raw mark", "bufr/operator/206/8-bits", expecting(`,"raw":true`, ""), "054192"),
		Entry("by the values of an invalid case", padded, expecting("491", "492"), "expected 492"),
		Entry("by a finding that it lacks", sound, listing(cases.Finding{Rule: padding}), padding+" is not reported"),
		Entry("by a finding that it has once, not twice", padded, listing(cases.Finding{Rule: padding}, cases.Finding{Rule: padding}), "is not reported"),
		Entry("by a finding too many", "bufr/fault/section/three-at-once", listing(cases.Finding{Rule: padding}), "unexpected error bufr-invalid-time"),
		Entry("by a finding's place", padded, listing(cases.Finding{Rule: padding, Where: map[string]string{"bit": "3"}}), `bit "2", expected "3"`),
		Entry("by an error in a valid case", padded, func(c *cases.Case) { c.Kind = cases.Valid }, "unexpected error"),
		Entry("by no error in an invalid one", "bufr/edge/past-the-pole", func(c *cases.Case) { c.Kind = cases.Invalid }, "no finding is an error"),
		Entry("by a warning at an edge", "bufr/edge/past-the-pole",
			func(c *cases.Case) { c.Findings, c.EdgeOf = nil, []string{"bufr-position-out-of-range"} }, "unexpected warning"),
		Entry("by a round trip", "bufr/ambiguous/sum-of-all-ones", func(c *cases.Case) { c.Kind, c.NoRoundTrip = cases.Valid, "" }, "once recompressed"),
	)

	It("marks the bits of a value that differs", func() {
		r := run(suite.Options{}, altered(sound, expecting("491", "492"))).results[0]
		Expect(r.Differences).To(Equal([]result.Mismatch{{Place: "subset 1, item 1 (001002)", Expected: "492", Got: "491"}}))
		marked := slices.DeleteFunc(r.Fields, func(f result.CaseField) bool { return !f.Marked })
		Expect(marked).To(HaveExactElements(And(HaveField("Offset", int64(44)), HaveField("Bit", 8), HaveField("Width", 10))))
	})

	It("does not score an ambiguous case", func() {
		g := run(suite.Options{}, altered("bufr/ambiguous/century-in-octet-18", expecting("491", "492")))
		Expect(g.results[0].Outcome).To(Equal("wrong"))
		Expect(g.summary).To(And(HaveField("Failed", 0), HaveField("Passed", 0), HaveField("Suite.Unscored", 1)))
	})

	DescribeTable("makes the round trips that suit", func(id string, trips ...string) {
		Expect(run(suite.Options{}, golden(id)[0]).results[0].RoundTrips).To(Equal(trips))
	},
		Entry(nil, "bufr/example/fixed-replication", "encoded", "recompressed", "converted"),
		Entry(nil, "bufr/bit-map/223/by-subset", "encoded"),
	)
})

var _ = DescribeTable("Select", func(pattern string, ids ...string) {
	all := []*cases.Case{
		{ID: "bufr/text", Format: "bufr", Regulations: []string{"94.1.5"}},
		{ID: "bufr/text-missing", Format: "bufr", Regulations: []string{"94.6.3"}},
		{ID: "crex/from/bufr", Format: "crex", Regulations: []string{"95.4.6"}},
		{ID: "grib2/5.0/end", Format: "grib2", Regulations: []string{"92.10.1"}},
	}
	selected, err := suite.Select(all, pattern)
	var got []string
	for _, c := range selected {
		got = append(got, c.ID)
	}
	Expect(err != nil).To(Equal(len(ids) == 0))
	Expect(got).To(ConsistOf(ids))
},
	Entry("by format", "BUFR", "bufr/text", "bufr/text-missing"),
	Entry("by id", "bufr/text", "bufr/text"),
	Entry("by heading", "94.6", "bufr/text-missing"),
	Entry("not by a number that starts alike", "92.1"),
	Entry("by words of an id", "grib2/5.0/", "grib2/5.0/end"),
	Entry("by wildcards", "*/b?fr", "crex/from/bufr"),
	Entry("by part of a word", "miss", "bufr/text-missing"),
	Entry("not by nothing", ""),
	Entry("not by a malformed pattern", "["),
)
