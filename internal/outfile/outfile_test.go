package outfile_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"github.com/onsi/gomega/gbytes"

	"github.com/tdcf-suite/tdcf/internal/outfile"
)

func TestOutfile(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "outfile")
}

func writing(text string, then error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, _ = io.WriteString(w, text)
		return then
	}
}

var _ = Describe("Write", func() {
	var folder, path string
	BeforeEach(func() {
		folder = GinkgoT().TempDir()
		path = filepath.Join(folder, "out")
		Expect(os.WriteFile(path, []byte("old"), 0o600)).To(Succeed())
	})

	It("replaces the file behind a link, and keeps its permissions", func() {
		link := filepath.Join(folder, "link")
		Expect(os.Symlink("out", link)).To(Succeed())
		Expect(outfile.Write(link, writing("new", nil))).To(Succeed())
		Expect(os.ReadFile(path)).To(BeEquivalentTo("new"))
		Expect(os.Stat(path)).To(HaveField("Mode()", os.FileMode(0o600)))
	})

	It("leaves the old file, and nothing else, after an error", func() {
		Expect(outfile.Write(path, writing("half", io.ErrUnexpectedEOF))).To(MatchError(io.ErrUnexpectedEOF))
		Expect(os.ReadFile(path)).To(BeEquivalentTo("old"))
		Expect(os.ReadDir(folder)).To(HaveLen(1))
	})

	It("leaves no draft once abandoned", func() {
		Expect(outfile.Write(path, func(io.Writer) error {
			outfile.Abandon()
			Expect(os.ReadDir(folder)).To(HaveLen(1))
			return nil
		})).NotTo(Succeed())
		Expect(os.ReadFile(path)).To(BeEquivalentTo("old"))
	})

	It("names the user's path where it cannot write", func() {
		Expect(outfile.Write(folder, writing("", nil))).To(MatchError("cannot write " + folder + ": it is a folder"))
		lost := filepath.Join(folder, "none", "out")
		Expect(outfile.Write(lost, writing("", nil))).To(MatchError(HavePrefix("cannot write " + lost + ": ")))
	})
})

var _ = Describe("Stream", func() {
	It("returns an error that the producer overlooked", func() {
		r, w := io.Pipe()
		full := errors.New("the disk is full")
		r.CloseWithError(full)
		Expect(outfile.Stream(w, writing("text", nil))).To(MatchError(full))
	})

	It("passes text on while the producer waits", func() {
		out := gbytes.NewBuffer()
		Expect(outfile.Stream(out, func(w io.Writer) error {
			_, err := io.WriteString(w, "first")
			Eventually(out, "1m").Should(gbytes.Say("first"))
			return err
		})).To(Succeed())
	})
})
