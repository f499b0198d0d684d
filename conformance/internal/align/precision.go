package align

import (
	"math"
	"sync"

	"github.com/tdcf-suite/tdcf/conformance/internal/answer"
)

// The error that a few operations leave, relative to the size of their operands.
const (
	doubleError = 0x1p-46
	singleError = 0x1p-21
)

// nearness returns the test for two unequal values of field f: within the packing's precision or a tool's float width.
func (c *comparison) nearness(f int) func(x, y float64) bool {
	tolerance := sync.OnceValues(func() (absolute, relative float64) { return c.tolerance(f) })
	return func(x, y float64) bool {
		absolute, relative := tolerance()
		gap := math.Abs(x - y)
		return isFinite(gap) && (gap <= absolute+c.slack || gap <= relative*math.Abs(x))
	}
}

func (c *comparison) tolerance(f int) (absolute, relative float64) {
	a, b := &c.a.Fields[f], &c.b.Fields[f]
	relative = doubleError
	if c.exact {
		return relative * scaledSize(a, b.Keys), relative
	}
	if c.a.Float32 || c.b.Float32 || allSingle(a.Values) != allSingle(b.Values) {
		relative = singleError
	}
	packing := a.Keys
	if guide := c.guide().Fields; f < len(guide) {
		packing = guide[f].Keys
	}
	if c.encoded {
		// The encoder's own precision counts only as far as the one that it was given: a single bit a value must not pass.
		return max(math.Min(step(packing), step(a.Keys))*0.501, 0x1p-23*scaledSize(a, packing)), singleError
	}
	return max(step(packing)*0.499, relative*scaledSize(a, packing)), relative
}

// scaledSize is the size of the operands of R + X × 2^E, whose error every point of a scaled field may have.
func scaledSize(field *answer.Field, packing answer.Keys) float64 {
	if template, _ := packing.Number("representation.template"); template == 4 || template == 200 {
		return 0 // IEEE values and run-length levels are not sums
	}
	return largest(field.Values)
}

// step is the difference that one unit of a packed value makes (92.9.4), or 0 where there is no such unit.
func step(packing answer.Keys) float64 {
	template, _ := packing.Number("representation.template")
	bits, _ := packing.Number("representation.bits_per_value")
	binary, scaled := packing.Number("representation.binary_scale_factor")
	decimal, _ := packing.Number("representation.decimal_scale_factor")
	grouped := template == 2 || template == 3
	if !scaled || bits == 0 && !grouped || template > 50 { // past 5.50, the unit differs from value to value
		return 0
	}
	if unit := math.Exp2(binary) * math.Pow(10, -decimal); isFinite(unit) {
		return unit
	}
	return 0
}

// allSingle reports whether every value is a 32-bit float: the mark of a tool that computes in them.
func allSingle(values []float64) bool {
	for _, v := range values {
		if float64(float32(v)) != v && !math.IsNaN(v) {
			return false
		}
	}
	return true
}
