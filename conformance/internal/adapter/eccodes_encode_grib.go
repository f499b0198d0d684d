package adapter

import "github.com/tdcf-suite/tdcf/conformance/internal/answer"

func gribScript(*answer.Decoding, Job) (script, *answer.Decoding) {
	return nil, answer.Without(answer.Unsupported, "GRIB2")
}
