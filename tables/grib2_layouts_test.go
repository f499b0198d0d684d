package tables

import (
	"regexp"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

func eachBuiltinTemplate(visit func(*Template)) {
	for _, section := range []int{1, 3, 4, 5} {
		for _, number := range builtinNumbers(section) {
			visit(builtinTemplate(section, number))
		}
	}
}

// expectSound holds fields to what the documentation of Field promises, on which the codec relies.
func expectSound(g Gomega, fields []Field) {
	seen := map[string]Field{}
	for i, f := range fields {
		g.Expect(f.Name).To(MatchRegexp(`^[a-z][a-z0-9_]*$`))
		g.Expect(seen).NotTo(HaveKey(f.Name))
		g.Expect(f.Octets).To(BeNumerically(">", 0), f.Name)
		switch f.Kind {
		case FieldGroup:
			g.Expect(seen).To(HaveKey(f.Count), f.Name)
			g.Expect(seen[f.Count].Octets).To(BeNumerically("<=", 8), f.Name)
			g.Expect(f.Fields).NotTo(ContainElement(HaveField("Kind", FieldGroup)), f.Name)
			expectSound(g, f.Fields)
		case FieldFloat:
			g.Expect(f.Octets).To(Equal(4), f.Name)
		case FieldUnsigned, FieldSigned, FieldCode, FieldFlag:
			g.Expect(f.Octets).To(BeNumerically("<=", 8), f.Name)
		}
		switch f.Role {
		case RoleYear:
			g.Expect(len(fields)).To(BeNumerically(">", i+5), f.Name)
		case RoleTimeOffset, RoleDuration:
			g.Expect(i).To(BeNumerically(">", 0), f.Name)
			g.Expect(fields[i-1].Table).To(Equal("4.4"), f.Name)
		}
		seen[f.Name] = f
	}
}

func withMembers(fields []Field) (all []Field) {
	for _, f := range fields {
		all = append(append(all, f), f.Fields...)
	}
	return all
}

var _ = Describe("The notation of GRIB2 layouts", func() {
	DescribeTable("gives", func(line string, want ...Field) {
		var t Template
		t.appendLines([]string{line})
		Expect(t.Fields).To(Equal(want))
	},
		Entry("a number", "n signed 2", Field{Name: "n", Kind: FieldSigned, Octets: 2}),
		Entry("a code figure", "c code 2 4.230", Field{Name: "c", Kind: FieldCode, Octets: 2, Table: "4.230"}),
		Entry("a latitude", "l latitude", Field{Name: "l", Kind: FieldSigned, Octets: 4, Role: RoleLatitude}),
		Entry("a scaled value", "s scaled unsigned",
			Field{Name: "s_scale_factor", Kind: FieldSigned, Octets: 1, Role: RoleScaleFactor, Partner: "s_scaled_value"},
			Field{Name: "s_scaled_value", Octets: 4, Role: RoleScaledValue, Partner: "s_scale_factor"}),
		Entry("blocks", "+ nx-ny percentile", Field{Name: "nx", Octets: 4}, Field{Name: "ny", Octets: 4}, Field{Name: "percentile", Octets: 1}),
		Entry("a repeat", "g repeat n nx-ny",
			Field{Name: "g", Kind: FieldGroup, Octets: 8, Count: "n", Fields: []Field{{Name: "nx", Octets: 4}, {Name: "ny", Octets: 4}}}),
	)

	It("states sound templates, whose tables and partners exist", func() {
		eachBuiltinTemplate(func(t *Template) {
			expectSound(Default, t.Fields)
			all := withMembers(t.Fields)
			for _, f := range all {
				if f.Partner != "" {
					Expect(slices.ContainsFunc(all, func(p Field) bool { return p.Name == f.Partner && p.Partner == f.Name })).To(BeTrue(), f.Name)
				}
				if f.Table != "" && !slices.Contains([]string{"4.1", "4.2", "C-11"}, f.Table) {
					Expect(Embedded().GRIB2Codes(f.Table)).NotTo(BeNil(), f.Table)
				}
			}
		})
	})

	It("has no block that is defined twice or never used", func() {
		seen := map[string]bool{}
		for _, head := range regexp.MustCompile(`(?m)^([a-z-]+):`).FindAllStringSubmatch(layoutBlocks, -1) {
			Expect(seen).NotTo(HaveKey(head[1]))
			seen[head[1]] = true
			used := regexp.MustCompile(`(?m)(?:  \+| repeat)(?: [\w-]+)* ` + head[1] + `(?: |$)`)
			Expect(used.MatchString(layoutBlocks+layoutTemplates)).To(BeTrue(), head[1])
		}
	})

	It("knows no template that it does not state", func() {
		Expect(Embedded().GRIB2Template(4, 16)).To(BeNil())
		Expect(Embedded().GRIB2Template(2, 0)).To(BeNil())
	})
})
