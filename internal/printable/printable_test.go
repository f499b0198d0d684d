package printable_test

import (
	"testing"

	"github.com/tdcf-suite/tdcf/internal/printable"
)

func TestLine(t *testing.T) {
	for text, want := range map[string]string{
		"Zürich 東京 <b>": "Zürich 東京 <b>",
		"a\x1b[2J\r\n":  `a\x1b[2J\x0d\x0a`,
		"\xff\x7f":      `\xff\x7f`,
		"\u202e\u009b":  `\u202e\u009b`,
		"\ufffe\u2028":  `\ufffe\u2028`,
	} {
		if got := printable.Line(text); got != want {
			t.Errorf("Line(%q) = %q, want %q", text, got, want)
		}
	}
}
