package convert_test

import (
	"fmt"
	"log"

	"github.com/tdcf-suite/tdcf/reference/convert"
	"github.com/tdcf-suite/tdcf/reference/crex"
)

func ExampleConverter_ToBUFR() {
	m, err := crex.Decode([]byte("CREX++ T000103 A000 D01011 B12001 C07201 B11002++ 2024 03 15 -073 0250++ 7777"))
	if err != nil {
		log.Fatal(err)
	}
	content, losses, err := new(convert.Converter).ToBUFR(m)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(content.Descriptors)
	for _, loss := range losses {
		fmt.Println(loss)
	}
	// Output:
	// [301011 012001 011002]
	// B12001 (Temperature/air temperature) is rounded: -7.3 C becomes 265.9 K
	// B11002 (Wind speed) is rounded: 25.0 kt becomes 12.9 m/s
}
