package cases_test

import (
	"fmt"

	"github.com/tdcf-suite/tdcf/cases"
)

func ExampleEmbedded() {
	all, err := cases.Embedded()
	if err != nil {
		panic(err)
	}
	for _, c := range all {
		if c.ID == "bufr/example/52-octets" {
			fmt.Println(c.Kind, len(c.Message), "octets")
		}
	}
	// Output: valid 52 octets
}
