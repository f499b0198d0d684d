package schema

import (
	"io/fs"
	"strings"
)

const suffix = ".schema.json"

// Names lists the schemas, sorted.
func Names() []string {
	names, _ := fs.Glob(files, "*"+suffix) // the pattern is sound
	for i := range names {
		names[i] = strings.TrimSuffix(names[i], suffix)
	}
	return names
}

// Text returns a schema as it is published.
func Text(name string) ([]byte, error) { return files.ReadFile(name + suffix) }
