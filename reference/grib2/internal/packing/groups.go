package packing

import (
	"github.com/tdcf-suite/tdcf/internal/bits"
	"github.com/tdcf-suite/tdcf/internal/packtrace"
)

// The fields of templates 5.2 and 5.3.
var (
	originalType        = octets{21, 21}
	splittingMethod     = octets{22, 22}
	missingManagement   = octets{23, 23}
	primarySubstitute   = octets{24, 27}
	secondarySubstitute = octets{28, 31}
	groupCount          = octets{32, 35}
	widthReference      = octets{36, 36}
	widthBits           = octets{37, 37}
	lengthReference     = octets{38, 41}
	lengthIncrement     = octets{42, 42}
	lastLength          = octets{43, 46}
	lengthBits          = octets{47, 47}
	differencingOrder   = octets{48, 48}
	descriptorOctets    = octets{49, 49}
)

const (
	rowByRow = 0 // code table 5.4
	// maxGroupBits keeps every integer of complex packing within one load, and their sums within an int64.
	maxGroupBits = 57
)

// column is one of the three lists of group descriptors.
type column struct {
	data  []byte
	width uint
}

func (c column) at(group int) int { return int(bits.At(c.data, uint(group)*c.width, c.width)) }

// groups are the group descriptors of template 7.2, read where they lie.
type groups struct {
	count                            int
	references, widths, lengths      column
	leastWidth                       int
	leastLength, increment, lastSize int
	rows                             []int // the lengths, under row by row splitting
}

func (g *groups) width(group int) int { return g.leastWidth + g.widths.at(group) }

func (g *groups) length(group int) int {
	switch {
	case g.rows != nil:
		return g.rows[group]
	case group == g.count-1:
		return g.lastSize
	}
	return g.leastLength + min(g.lengths.at(group), 1<<40)*g.increment
}

// measure returns the number of values in the groups, their bits, and the greatest width. It stops once past most values.
func (g *groups) measure(most int) (values, length, widest int) {
	for group := 0; group < g.count && values <= most; group++ {
		n, width := g.length(group), g.width(group)
		if n > 0 {
			values, length, widest = values+n, length+n*min(width, 1<<10), max(widest, width)
		}
	}
	return values, length, widest
}

// groups reads the group descriptors, and holds them against the number of values. It returns the packed values too.
func (u *Unpacker) groups() (*groups, []byte, error) {
	g, err := u.groupDescriptors()
	if err != nil {
		return nil, nil, err
	}
	count := u.field.Count
	values, length, widest := g.measure(count)
	// Lengths have no meaning in row by row splitting. Some encoders name that method and still split freely.
	if coded := g.lengths.width > 0 || g.leastLength > 0 || g.count == 1; u.s.get(splittingMethod) == rowByRow && (!coded || values != count) {
		if g.rows, err = u.field.Grid.Rows(); err != nil {
			return nil, nil, err
		}
		if len(g.rows) != g.count {
			return nil, nil, fault(packtrace.Groups, 5, groupCount.first, "row by row splitting has %d groups for %d rows", g.count, len(g.rows))
		}
		values, length, widest = g.measure(count)
	}
	switch {
	case values > count:
		return nil, nil, fault(packtrace.Groups, 5, groupCount.first, "the lengths of the %d groups add up to more than the %d values", g.count, count)
	case values < count:
		return nil, nil, fault(packtrace.Groups, 5, groupCount.first, "the lengths of the %d groups add up to %d, not to the %d values", g.count, values, count)
	}
	data, err := u.part("packed values", count, 0, length)
	if err == nil && widest > maxGroupBits {
		err = tooWide("a group", widest, maxGroupBits)
	}
	return g, data, err
}

func (u *Unpacker) groupDescriptors() (*groups, error) {
	g := &groups{
		count: u.s.get(groupCount), leastWidth: u.s.get(widthReference),
		leastLength: u.s.get(lengthReference), increment: u.s.get(lengthIncrement), lastSize: u.s.get(lastLength),
	}
	if points := max(u.field.Grid.Points(), u.field.Count, 1); g.count > max(points, 8*len(u.field.Section7)) {
		return nil, fault(packtrace.Groups, 5, groupCount.first, "there are %d groups for %d points", g.count, points)
	}
	for _, list := range []struct {
		name   string
		bits   octets
		column *column
	}{{"group references", bitsPerValue, &g.references}, {"group widths", widthBits, &g.widths}, {"scaled group lengths", lengthBits, &g.lengths}} {
		width := u.s.get(list.bits)
		data, err := u.list(list.name, g.count, width)
		if err != nil {
			return nil, err
		}
		if width > maxGroupBits {
			return nil, tooWide(list.name, width, maxGroupBits)
		}
		*list.column = column{data, uint(width)}
	}
	return g, u.within(max(u.field.Count, min(g.count, u.field.Grid.Points())))
}
