package schema

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

const violationsShown = 5

// Check is Validate with the first few violations as one error.
func Check(name string, document []byte) error {
	violations, err := Validate(name, document)
	if err != nil || len(violations) == 0 {
		return err
	}
	texts := make([]string, len(violations))
	for i, violation := range violations {
		texts[i] = strings.TrimPrefix(violation.String(), "(root): ")
		if strings.HasPrefix(violation.Message, violation.Path+" ") {
			texts[i] = violation.Message
		}
	}
	slices.Sort(texts) // the validator walks maps
	if more := len(texts) - violationsShown; more > 0 {
		texts = append(texts[:violationsShown], fmt.Sprintf("and %d more", more))
	}
	return errors.New(strings.Join(texts, "; "))
}
