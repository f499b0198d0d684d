package main

import (
	"os"
	"path/filepath"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tdcf-suite/tdcf/internal/testenv"
)

func TestGenerator(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "gen")
}

var _ = It("has written the committed files", func() {
	definitions := filepath.Join(os.Getenv("TDCF_PEERS"), "env", "share", "eccodes", "definitions")
	if _, err := os.Stat(definitions); err != nil {
		testenv.Lacking(GinkgoT(), "TDCF_PEERS has no ecCodes")
	}
	files, err := generate(definitions)
	Expect(err).NotTo(HaveOccurred())
	if committed, _ := os.ReadFile("../../data/versions.txt"); string(committed) != files["versions.txt"] {
		Skip("the installed ecCodes is not the release that the tables came from")
	}
	for name, text := range files {
		committed, err := os.ReadFile(filepath.Join("../../data", name))
		Expect(err).NotTo(HaveOccurred())
		Expect(string(committed) == text).To(BeTrue(), "%s is stale: run make tables", name)
	}
})
