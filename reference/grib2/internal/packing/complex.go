package packing

import (
	"github.com/tdcf-suite/tdcf/internal/bits"
)

// complex unpacks templates 5.2 and 5.3.
func (u *Unpacker) complex(withDifferences bool) error {
	count, management := u.field.Count, u.s.get(missingManagement)
	if management > 2 {
		return unusable(missingManagement, management, "5.5")
	}
	if u.s.get(groupCount) == 0 && (count == 0 || u.s.get(bitsPerValue) == 0) {
		// NCEP's way to write a constant field: no groups, and often no first values either.
		if withDifferences && len(u.field.Section7) > dataStart {
			if _, err := u.differences(); err != nil {
				return err
			}
		}
		return u.constant(count)
	}
	var d differences
	if withDifferences {
		var err error
		if d, err = u.differences(); err != nil {
			return err
		}
	}
	g, data, err := u.groups()
	if err != nil {
		return err
	}
	if err := u.reserve(count); err != nil {
		return err
	}
	u.wide = sized(u.wide, count)
	xs := u.wide
	if management == 0 {
		g.unpack(xs, data)
	} else {
		u.present = sized(u.present, count/8+1)
		xs = g.unpackPresent(xs, u.present, data, management)
	}
	d.undo(xs, &u.Trace)
	apply(u.scale(), u.values, xs)
	u.values = Spread(u.values[:len(xs)], u.present, count, 1)
	return nil
}

// unpack sets each of xs to X1 + X2.
func (g *groups) unpack(xs []int64, data []byte) {
	pos := uint(0)
	for group := range g.count {
		n, width, reference := g.length(group), uint(g.width(group)), int64(g.references.at(group))
		if width == 0 {
			fill(xs[:n], reference)
		} else {
			unpackGroup(xs[:n], data, pos, width, reference)
		}
		xs, pos = xs[n:], pos+uint(n)*width
	}
}

// unpackPresent is unpack under missing-value management, which keeps the highest one or two numbers of each width for
// missing values. It returns the other values, and sets their bits in present.
func (g *groups) unpackPresent(xs []int64, present, data []byte, reserved int) []int64 {
	clear(present)
	pos, point, kept := uint(0), 0, 0
	for group := range g.count {
		n, width, reference := g.length(group), uint(g.width(group)), int64(g.references.at(group))
		members := xs[kept : kept+n]
		switch {
		case width > 0:
			unpackGroup(members, data, pos, width, reference)
			highest := reference + int64(bits.Ones(width)) - int64(reserved)
			for i, x := range members {
				if x <= highest {
					xs[kept] = x
					kept++
					present[(point+i)>>3] |= 0x80 >> ((point + i) & 7)
				}
			}
		case reference <= int64(bits.Ones(g.references.width))-int64(reserved):
			fill(members, reference)
			kept += n
			setBits(present, point, point+n)
		}
		point, pos = point+n, pos+uint(n)*width
	}
	return xs[:kept]
}

func setBits(bitmap []byte, from, to int) {
	for from < to {
		if from%8 == 0 && to-from >= 8 {
			bitmap[from/8] = 0xff
			from += 8
			continue
		}
		bitmap[from/8] |= 0x80 >> (from % 8)
		from++
	}
}
