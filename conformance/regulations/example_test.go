package regulations_test

import (
	"fmt"

	"github.com/tdcf-suite/tdcf/conformance/regulations"
)

func ExampleList() {
	for _, r := range regulations.List(nil) {
		if r.Number == "94.1.4" {
			fmt.Println(r.Checked, r.Rules)
		}
	}
	// Output: rule [bufr-reserved-not-zero]
}
