// Package units converts, exactly, between the units of Table B and Common Code table C-6.
package units

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// sizes has a line for each quantity: its units, each with its size in the first of them. A precipitation in millimetres
// is one in kilograms a square metre, as Table B has it.
const sizes = `
m=1; mm=1/1000; cm=1/100; dm=1/10; km=1000; ft=0.3048; in=0.0254; nautical mile=1852
kg m-2=1; mm=1; cm=10; in=25.4
m/s=1; mm/s=1/1000; cm/s=1/100; mm/h=1/3600000; cm/h=1/360000; km/h=5/18; km/d=5/432; kt=463/900
kg m-2 s-1=1; mm/s=1; mm/h=1/3600; cm/h=1/360; kg m-2 h-1=1/3600
Pa=1; N m-2=1; daPa=10; hPa=100; kPa=1000; nbar=1/10000
Pa/s=1; dPa/s=1/10; hPa/s=100; cb/s=1000; hPa/h=1/36; hPa/3 h=1/108; cb/12 h=5/216
K=1; C=1
K/m=1; C/m=1; C/100 m=1/100
s=1; min=60; h=3600; d=86400; week=604800
mon=1; a=12
deg=1; degree true=1; arcmin=1/60; arcsec=1/3600
Hz=1; /s=1; s-1=1; /h=1/3600; m s-1/m=1; m s-1/km=1/1000; kt/km=463/900000
kg=1; t=1000
kg/kg=1; g/kg=1/1000
kg kg-1 s-1=1; g kg-1 s-1=1/1000
kg m-3=1; kg l-1=1000; mg m-3=1/1000000
m2=1; ha=10000
m3=1; l=1/1000
m s-2=1; g=9.80665
%=1; 0/00=1/10; okta=25/2
Bq m-3=1; Bq/l=1000
Sv=1; mSv=1/1000`

var quantities = sync.OnceValue(func() (all []map[string]*big.Rat) {
	for line := range strings.Lines(strings.TrimSpace(sizes)) {
		quantity := map[string]*big.Rat{}
		for entry := range strings.SplitSeq(strings.TrimSpace(line), "; ") {
			unit, size, _ := strings.Cut(entry, "=")
			quantity[unit], _ = new(big.Rat).SetString(size)
		}
		all = append(all, quantity)
	}
	return all
})

var icePoint = big.NewRat(27315, 100)

// Conversion takes a value from one unit to another.
type Conversion struct{ factor, offset *big.Rat }

var differenceWords = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)\b(uncertainty|deviation|difference|error|bias|change|increment|correction|anomaly|depression|delta)\b`)
})

func isTemperature(name string, largest *big.Rat) bool {
	return largest.Cmp(icePoint) > 0 && !differenceWords().MatchString(name)
}

// Between returns the conversion between two units of one quantity. The element's name, and the largest value that it can
// hold in BUFR, tell a temperature from a difference of temperatures, which is the same in kelvins and in degrees Celsius.
func Between(from, to, name string, largest *big.Rat) (Conversion, bool) {
	c := Conversion{big.NewRat(1, 1), new(big.Rat)}
	if from == to {
		return c, true
	}
	for _, quantity := range quantities() {
		if quantity[from] == nil || quantity[to] == nil {
			continue
		}
		c.factor.Quo(quantity[from], quantity[to])
		if from == "C" && isTemperature(name, largest) {
			c.offset.Set(icePoint)
		} else if to == "C" && isTemperature(name, largest) {
			c.offset.Neg(icePoint)
		}
		return c, true
	}
	return c, false
}

// Convertible reports whether two units are known to measure one quantity.
func Convertible(a, b string) bool {
	return slices.ContainsFunc(quantities(), func(quantity map[string]*big.Rat) bool { return quantity[a] != nil && quantity[b] != nil })
}

// Known reports whether a unit is among those that can be converted.
func Known(unit string) bool { return Convertible(unit, unit) }

// Apply converts a value.
func (c Conversion) Apply(value *big.Rat) *big.Rat {
	converted := new(big.Rat).Mul(value, c.factor)
	return converted.Add(converted, c.offset)
}

// Approximate returns the conversion in floating point, which is quicker than Apply.
func (c Conversion) Approximate() func(float64) float64 {
	factor, _ := c.factor.Float64()
	offset, _ := c.offset.Float64()
	return func(value float64) float64 { return value*factor + offset }
}

// Round returns a converted value × 10^scale as a whole number. Halves go away from zero, but down to degrees Celsius
// and up to kelvins: every temperature in tenths is such a half, and so comes back as it was.
func (c Conversion) Round(converted *big.Rat, scale int) (n *big.Int, exact bool) {
	scaled := Shift(converted, scale)
	n, rest := new(big.Int).DivMod(scaled.Num(), scaled.Denom(), new(big.Int))
	exact = rest.Sign() == 0
	halvesUp := c.offset.Sign() > 0 || c.offset.Sign() == 0 && scaled.Sign() > 0
	if half := rest.Lsh(rest, 1).Cmp(scaled.Denom()); half > 0 || half == 0 && halvesUp {
		n.Add(n, big.NewInt(1))
	}
	return n, exact
}

// Shift returns value × 10^places.
func Shift(value *big.Rat, places int) *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(places, -places))), nil))
	if places < 0 {
		power.Inv(power)
	}
	return power.Mul(power, value)
}

// AllOnes returns the value that the missing pattern of a BUFR element would stand for.
func AllOnes(width, scale int, reference int64) *big.Rat {
	ones := new(big.Int).Lsh(big.NewInt(1), uint(width))
	return Shift(new(big.Rat).SetInt(ones.Add(ones, big.NewInt(reference-1))), -scale)
}
