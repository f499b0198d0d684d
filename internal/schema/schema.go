// Package schema holds the JSON Schemas of every format that tdcf reads or writes, and validates documents against them.
package schema

import (
	"embed"
	"fmt"
	"sync"

	"github.com/xeipuuv/gojsonschema"
)

//go:embed *.schema.json
var files embed.FS

var compiled sync.Map // name to *gojsonschema.Schema

// Violation is one way in which a document departs from its schema.
type Violation struct {
	Path    string // dotted, such as "header.centre" or "subsets.0.3"; "(root)" for the whole
	Message string
}

func (v Violation) String() string { return v.Path + ": " + v.Message }

// Validate holds a JSON document against the schema in NAME.schema.json. The error is for text that is not JSON.
func Validate(name string, document []byte) ([]Violation, error) {
	schema, err := compile(name)
	if err != nil {
		return nil, err
	}
	outcome, err := schema.Validate(gojsonschema.NewBytesLoader(document))
	if err != nil {
		return nil, err
	}
	var violations []Violation
	for _, e := range outcome.Errors() {
		violations = append(violations, Violation{Path: e.Field(), Message: e.Description()})
	}
	return violations, nil
}

// compile loads one schema. Each refers only to itself, so nothing is ever fetched.
func compile(name string) (*gojsonschema.Schema, error) {
	if schema, ok := compiled.Load(name); ok {
		return schema.(*gojsonschema.Schema), nil
	}
	text, err := Text(name)
	if err != nil {
		return nil, err
	}
	schema, err := gojsonschema.NewSchema(gojsonschema.NewBytesLoader(text))
	if err != nil {
		return nil, fmt.Errorf("schema %s: %w", name, err)
	}
	compiled.Store(name, schema)
	return schema, nil
}
