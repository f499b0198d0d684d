package grib2_test

import (
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

func TestGRIB2(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "grib2")
}
