package schema_test

import (
	"testing"

	"github.com/tdcf-suite/tdcf/internal/schema"
)

func TestEverySchemaCompilesAndRefusesSomething(t *testing.T) {
	for _, name := range schema.Names() {
		if violations, err := schema.Validate(name, []byte("7")); err != nil || len(violations) == 0 {
			t.Errorf("%s: a bare number gives %v, %v", name, violations, err)
		}
	}
}
