package cases

import (
	"encoding/hex"
	"slices"
	"strings"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

func TestCases(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "cases")
}

var _ = Describe("The embedded cases", func() {
	It("obey the schema and assemble", func() {
		all, err := load(data, "cases", true)
		Expect(err).NotTo(HaveOccurred())
		Expect(all).NotTo(BeEmpty())
	})

	DescribeTable("give the octets that the Guide prints", func(id, octets string) {
		all, _ := Embedded()
		at := slices.IndexFunc(all, func(c *Case) bool { return c.ID == id })
		Expect(at).NotTo(Equal(-1))
		Expect(hex.EncodeToString(all[at].Message)).To(Equal(strings.ReplaceAll(octets, " ", "")))
	},
		Entry(nil, "bufr/example/52-octets",
			"42554652 00003403 000012 00 00 38 00 00 00 00 09 01 01 04 1d 0c 00 00 00000e 00 0001 80 0101 0102 0c04 00 000008 00 90f5dc40 37373737"),
	)
})
