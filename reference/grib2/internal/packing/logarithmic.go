package packing

import "math"

// preprocessing is B of template 5.61, which packs Z = ln(Y + B).
var preprocessing = octets{21, 24}

func (u *Unpacker) logarithmic() error {
	if err := u.simple(); err != nil {
		return err
	}
	b := u.s.float(preprocessing)
	for i, z := range u.values {
		u.values[i] = math.Exp(z) - b
	}
	markNaNs(u.values)
	return nil
}

func (p *packer) logarithmic(values []float64) ([]byte, error) {
	if !p.given(preprocessing) {
		p.s.setFloat(preprocessing, bestPreprocessing(values))
	}
	b := p.s.float(preprocessing)
	logarithms := make([]float64, len(values))
	for i, y := range values {
		// Once B is known, a zero may come back a little below zero, and must be packed again as it is.
		if y+b <= 0 || y < 0 && !p.given(preprocessing) {
			return nil, refuse(i, "template 5.61 takes the logarithm of each value plus %g, and is not for negative values", b)
		}
		logarithms[i] = math.Log(y + b)
	}
	return p.simple(logarithms)
}

// bestPreprocessing follows the template's note: 0 for positive values, and the least positive value if there is a zero.
func bestPreprocessing(values []float64) float64 {
	least, zero := math.Inf(1), false
	for _, y := range values {
		if y > 0 {
			least = min(least, y)
		}
		zero = zero || y == 0
	}
	switch {
	case !zero:
		return 0
	case least > math.MaxFloat32:
		return 1
	}
	return max(least, math.SmallestNonzeroFloat32)
}
