package packing

import (
	"math"
	mathbits "math/bits"
)

// missingBits is the NaN that stands for a point without a value. A NaN in the data is made math.NaN(), which differs.
const missingBits = 0x7ff8 << 48

// Missing returns the NaN that stands for a point without a value.
func Missing() float64 { return math.Float64frombits(missingBits) }

// IsMissing tells Missing from every other value, other NaNs included.
func IsMissing(value float64) bool { return math.Float64bits(value) == missingBits }

// markNaNs keeps the NaNs among values that are all present from being taken for missing.
func markNaNs(values []float64) {
	for i, value := range values {
		if math.IsNaN(value) {
			values[i] = math.NaN()
		}
	}
}

// Ones counts the bits set among the first n of a bit-map that has that many.
func Ones(bitmap []byte, n int) int {
	count := 0
	for _, octet := range bitmap[:n/8] {
		count += mathbits.OnesCount8(octet)
	}
	if n%8 != 0 {
		count += mathbits.OnesCount8(bitmap[n/8] >> (8 - n%8))
	}
	return count
}

// Spread moves values, in place, to the points whose bits are set, and makes the others missing. Each point takes
// perPoint values. The slice must have the room, and as many values as the bit-map asks for.
func Spread(values []float64, bitmap []byte, points, perPoint int) []float64 {
	from := len(values)
	values = values[:points*perPoint]
	missing := Missing()
	for to := len(values); to > from; {
		point := to - 1
		if perPoint != 1 {
			point /= perPoint
		} else if to%8 == 0 && bitmap[point/8] == 0xff {
			from, to = from-8, to-8
			*(*[8]float64)(values[to:]) = [8]float64(values[from:])
			continue
		} else if to%8 == 0 && bitmap[point/8] == 0 {
			to -= 8
			fill(values[to:to+8], missing)
			continue
		}
		to--
		if bitmap[point/8]<<(point%8)&0x80 != 0 {
			from--
			values[to] = values[from]
		} else {
			values[to] = missing
		}
	}
	return values
}

func fill[T any](items []T, item T) {
	for i := range items {
		items[i] = item
	}
}
