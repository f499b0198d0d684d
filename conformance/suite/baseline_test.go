package suite

import (
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tdcf-suite/tdcf/conformance/result"
)

var _ = DescribeTable("An outcome", func(kind, was, outcome string, strict bool, status result.Status, change string) {
	s := scorer{strict: strict}
	if was != "no baseline" {
		s.baseline = &Baseline{outcomes: map[string]map[string]string{"mine": {"c": was}}}
	}
	r := &result.Case{Case: "c", Decoder: "mine", Kind: kind, Outcome: outcome}
	s.add(r)
	Expect(r).To(And(HaveField("Status", status), HaveField("Change", change)))
},
	Entry(nil, "valid", "no baseline", "pass", false, result.Pass, ""),
	Entry(nil, "valid", "no baseline", "rejected", false, result.Fail, ""),
	Entry(nil, "valid", "no baseline", "unsupported", false, result.Unchecked, ""),
	Entry(nil, "invalid", "no baseline", "rejected", true, result.Pass, ""),
	Entry(nil, "invalid", "no baseline", "accepted", false, result.Pass, ""),
	Entry(nil, "invalid", "no baseline", "accepted", true, result.Fail, ""),
	Entry(nil, "invalid", "no baseline", "timeout", false, result.Fail, ""),
	Entry(nil, "ambiguous", "no baseline", "crashed", true, result.Unscored, ""),

	Entry(nil, "valid", "wrong", "wrong", false, result.Excused, ""),
	Entry(nil, "valid", "unsupported", "unsupported", false, result.Excused, ""),
	Entry(nil, "valid", "crashed", "timeout", false, result.Excused, ""),
	Entry(nil, "valid", "wrong", "pass", false, result.Pass, "better"),
	Entry(nil, "valid", "wrong", "rejected", false, result.Excused, "better"),
	Entry(nil, "valid", "pass", "unsupported", false, result.Fail, "worse"),
	Entry(nil, "valid", "rejected", "wrong", false, result.Fail, "worse"),
	Entry(nil, "valid", "", "wrong", false, result.Excused, "new"),
	Entry(nil, "invalid", "rejected", "accepted", false, result.Pass, "worse"),
	Entry(nil, "invalid", "rejected", "accepted", true, result.Fail, "worse"),
	Entry(nil, "ambiguous", "pass", "wrong", false, result.Unscored, "worse"),
)

func FuzzBaseline(f *testing.F) {
	f.Add([]byte(`{"schema":1,"command":"suite","outcomes":[{"case":"a","decoder":"b","outcome":"pass"},{"case":"a","encoder":"b","outcome":"wrong"}]}`))
	f.Fuzz(func(t *testing.T, text []byte) {
		if b, err := parseBaseline(text, nil); (b == nil) == (err == nil) {
			t.Errorf("got %v with the error %v", b, err)
		}
	})
}
