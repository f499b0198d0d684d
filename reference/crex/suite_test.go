package crex_test

import (
	"flag"
	"strings"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tdcf-suite/tdcf/reference/crex"
)

func init() {
	_ = flag.Set("rapid.seed", "95")
	_ = flag.Set("rapid.checks", "1000")
	_ = flag.Set("rapid.nofailfile", "true")
}

func TestCREX(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "crex")
}

// message is a message of edition 1.
func message(descriptors string, subsets ...string) []byte {
	return []byte("CREX++\nT000103 A000 " + descriptors + "++\n" + strings.Join(subsets, "+\n") + "++\n7777")
}

func content(data []byte) *crex.Content {
	GinkgoHelper()
	m, err := crex.Decode(data)
	Expect(err).NotTo(HaveOccurred())
	return m.Content()
}
