package suite_test

import (
	"context"
	"log"
	"os"

	"github.com/tdcf-suite/tdcf/conformance/result"
	"github.com/tdcf-suite/tdcf/conformance/suite"
	"github.com/tdcf-suite/tdcf/reports"
)

func ExampleRun() {
	all, err := suite.Cases()
	if err != nil {
		log.Fatal(err)
	}
	selected, err := suite.Select(all, "bufr/example/52-octets")
	if err != nil {
		log.Fatal(err)
	}
	sink, err := reports.New(os.Stdout, reports.Text, reports.Options{Quiet: true})
	if err != nil {
		log.Fatal(err)
	}
	if err := suite.Run(context.Background(), selected, suite.Options{}, result.Run{}, sink); err != nil {
		log.Fatal(err)
	}
	// Output: 1 scored result: 1 passed, 0 failed, 0 unchecked
}
