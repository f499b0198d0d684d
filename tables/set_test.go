package tables_test

import (
	"fmt"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tdcf-suite/tdcf/tables"
)

func bufrVersion(version int) *tables.Set {
	return tables.Embedded().BUFR(tables.Selection{Version: version})
}

var _ = Describe("A Set", func() {
	DescribeTable("finds an element", func(s tables.Selection, d, width int, origin tables.Origin) {
		e, got := tables.Embedded().BUFR(s).Element(tables.Descriptor(d))
		Expect(got).To(Equal(origin))
		Expect(e.Width).To(Equal(width))
	},
		Entry("in the declared version", tables.Selection{Version: 13}, 14028, 16, tables.Origin{Source: tables.FromMaster, Version: 13}),
		Entry("as a later version widened it", tables.Selection{Version: 14}, 14028, 20, tables.Origin{Source: tables.FromMaster, Version: 14}),
		Entry("in the next version up", tables.Selection{Version: 3}, 12004, 12, tables.Origin{Source: tables.FromMaster, Version: 6}),
		Entry("in the nearest later version", tables.Selection{Version: 13}, 1103, 14, tables.Origin{Source: tables.FromLater, Version: 14}),
		Entry("across a gap", tables.Selection{Version: 20}, 2007, 6, tables.Origin{Source: tables.FromLater, Version: 22, AlsoEarlier: true}),
		Entry("in the local table", tables.Selection{Version: 13, LocalVersion: 1, Centre: 98}, 1192, 8, tables.Origin{Source: tables.FromLocal}),
		Entry("in the local table of the sub-centre's centre", tables.Selection{Version: 13, LocalVersion: 1, Centre: 98, SubCentre: 70},
			1192, 8, tables.Origin{Source: tables.FromLocal}),
		Entry("as a local table redefines it", tables.Selection{Version: 13, LocalVersion: 101, Centre: 98},
			15008, 24, tables.Origin{Source: tables.FromLocal, Redefined: true}),
		Entry("in a local table that goes with one master version", tables.Selection{Version: 19, LocalVersion: 1, Centre: 254},
			4001, 12, tables.Origin{Source: tables.FromLocal}),
	)

	It("finds a withdrawn element in the last version that had it", func() {
		withdrawn := 0
		for d := tables.Descriptor(0); d < 48000; d++ {
			if _, old := bufrVersion(13).Element(d); old.Source == tables.FromMaster {
				e, now := bufrVersion(tables.NewestBUFR).Element(d)
				Expect(e).NotTo(BeNil())
				if now.Source == tables.FromEarlier {
					withdrawn++
					_, next := bufrVersion(now.Version + 1).Element(d)
					Expect(next).To(Equal(now))
				}
			}
		}
		Expect(withdrawn).To(BeNumerically(">", 0))
	})

	It("has nothing for a descriptor that no table has", func() {
		for _, d := range []tables.Descriptor{47191, 1192, 301011, -202001, 99999999} {
			e, origin := bufrVersion(30).Element(d)
			Expect(e).To(BeNil())
			Expect(origin.Source).To(Equal(tables.Nowhere))
		}
	})

	It("says what is lacking", func() {
		Expect(bufrVersion(tables.NewestBUFR).TooNew()).To(BeFalse())
		Expect(bufrVersion(tables.NewestBUFR + 1).TooNew()).To(BeTrue())
		Expect(bufrVersion(255).Version()).To(Equal(tables.NewestBUFR))
		Expect(tables.Embedded().BUFR(tables.Selection{Version: 13, LocalVersion: 1, Centre: 98}).HasLocal()).To(BeTrue())
		Expect(tables.Embedded().BUFR(tables.Selection{Version: 13, LocalVersion: 1, Centre: 7}).HasLocal()).To(BeFalse())
	})

	It("is shared by selections that come to the same tables", func() {
		Expect(tables.Embedded().BUFR(tables.Selection{Version: 4, Centre: 7, SubCentre: 3})).To(BeIdenticalTo(bufrVersion(6)))
		Expect(bufrVersion(14)).NotTo(BeIdenticalTo(bufrVersion(13)))
	})

	It("puts entries that are carried in the data first, in the new library only", func() {
		library := tables.Embedded().With([]tables.Element{{Descriptor: 12004, Width: 3}}, nil)
		e, origin := library.BUFR(tables.Selection{Version: 13}).Element(12004)
		Expect([]any{e.Width, origin.Source}).To(HaveExactElements(3, tables.FromUser))
		e, _ = bufrVersion(13).Element(12004)
		Expect(e.Width).To(Equal(12))
	})

	DescribeTable("knows whether a figure is assigned", func(version, d, figure int, want bool) {
		Expect(bufrVersion(version).Codes(tables.Descriptor(d)).Assigned(uint64(figure))).To(Equal(want))
	},
		Entry("with a meaning", 30, 20003, 10, true),
		Entry("reserved", 30, 20003, 400, false),
		Entry("reserved, in a version newer than ours", 200, 20003, 400, true),
		Entry("missing", 30, 20003, 511, true),
		Entry("in a range", 30, 20089, 50, true),
		Entry("for local use", 30, 8023, 40, true),
		Entry("given out in a later version", 13, 2080, 5, true),
		Entry("of a Common Code table", 30, 1007, 1000, true),
		Entry("of a centre's own table", 30, 1032, 200, true),
		Entry("a flag", 30, 8042, 17, true),
		Entry("a reserved flag", 30, 33032, 10, false),
	)

	It("gives meanings, but none that depends on the centre", func() {
		meaning, _ := bufrVersion(30).Codes(20003).Meaning(10)
		Expect(meaning).To(Equal("MIST"))
		Expect(bufrVersion(30).Codes(1032)).To(BeNil())
		Expect(bufrVersion(30).Codes(12101)).To(BeNil())
	})

	Describe("for CREX", func() {
		crex := func(version int) *tables.Set { return tables.Embedded().CREX(tables.Selection{Version: version}) }

		It("has today's widths in the early versions, and its own after them", func() {
			early, _ := crex(3).Element(13055)
			own, _ := crex(6).Element(13055)
			Expect([]int{early.CREXWidth, own.CREXWidth}).To(Equal([]int{4, 3}))
		})

		DescribeTable("converts a sequence", func(bufr, want string) {
			library := tables.Embedded().With(nil, []tables.Sequence{{Descriptor: 363255, Members: descriptorsOf(bufr)}})
			s, _ := library.CREX(tables.Selection{Version: 30}).Sequence(363255)
			Expect(s.BUFROnly).To(Equal(want == ""))
			if want != "" {
				Expect(s.Members).To(Equal(descriptorsOf(want)))
			}
		},
			Entry("with nested delayed replication", "106000 031001 008002 103000 031001 005002 006002 010002",
				"R05000 B08002 R03000 B05002 B06002 B10002"),
			Entry("with an event", "241000 012101 241255 205003", "C41000 B12101 C41999 C05003"),
			Entry("but not with a change of width", "201130 012101 201000", ""),
			Entry("nor with a repetition", "101000 031011 030002", ""),
			Entry("nor without its factor", "101000", ""),
		)
	})
})

func ExampleLibrary_BUFR() {
	set := tables.Embedded().BUFR(tables.Selection{Version: 40})
	e, _ := set.Element(tables.FXY(0, 12, 101))
	fmt.Println(e.Descriptor, e.Unit, e.Scale, e.Width)
	// Output: 012101 K 2 16
}

// BenchmarkColdStart expands a SYNOP template, with its code tables, in a dozen versions that were not used before.
func BenchmarkColdStart(b *testing.B) {
	var visit func(set *tables.Set, d tables.Descriptor)
	visit = func(set *tables.Set, d tables.Descriptor) {
		set.Codes(d)
		if s, _ := set.Sequence(d); s != nil {
			for _, member := range s.Members {
				visit(set, member)
			}
		}
	}
	for b.Loop() {
		library := tables.Embedded().With(nil, nil)
		for version := 13; version < 25; version++ {
			visit(library.BUFR(tables.Selection{Version: version, LocalVersion: 1, Centre: 98}), 307080)
		}
	}
}
