package packing

import "math"

// Summary describes values. Min, Max and Mean cover the finite ones.
type Summary struct {
	Missing, Finite int
	Min, Max, Mean  float64
}

// Summarize describes values.
func Summarize(values []float64) Summary {
	s := Summary{Min: math.Inf(1), Max: math.Inf(-1)}
	sum := 0.0
	// Sums by block keep the rounding error small over millions of values.
	for rest := values; len(rest) > 0; {
		block := rest[:min(len(rest), 1024)]
		rest = rest[len(block):]
		sum += s.add(block)
	}
	s.Mean = sum / float64(s.Finite)
	if s.Finite > 0 && !finite(sum) {
		s.Mean = 0
		for _, value := range values {
			if finite(value) {
				s.Mean += value / float64(s.Finite)
			}
		}
	}
	s.Mean = max(s.Min, min(s.Max, s.Mean))
	return s
}

// add takes in a block of values, and returns the sum of the finite ones.
func (s *Summary) add(block []float64) (sum float64) {
	low, high, others := s.Min, s.Max, 0
	for _, value := range block {
		if value >= low && value <= high {
			sum += value
			continue
		}
		if !finite(value) {
			others++
			if IsMissing(value) {
				s.Missing++
			}
			continue
		}
		low, high = min(low, value), max(high, value)
		sum += value
	}
	s.Min, s.Max, s.Finite = low, high, s.Finite+len(block)-others
	return sum
}

func finite(value float64) bool { return math.Float64bits(value)>>52&0x7ff != 0x7ff }
