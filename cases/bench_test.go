package cases

import (
	"io/fs"
	"testing"
)

// BenchmarkAssemble is the time that `validate suite` and `validate rules` take to start.
func BenchmarkAssemble(b *testing.B) {
	names, _ := fs.Glob(data, "data/*/*.yaml")
	for b.Loop() {
		for _, name := range names {
			text, _ := data.ReadFile(name)
			if _, err := parse(name, text, false); err != nil {
				b.Fatal(err)
			}
		}
	}
}
