package bufr

import "github.com/tdcf-suite/tdcf/internal/bits"

// maxShapeFields keeps shapes to single reports: longer messages are seldom alike.
const maxShapeFields = 512

// shape is where the fields lay in the last small, uncompressed message of a description. Most reports of a kind have
// the same counts and bit-maps, so the next one can be read at those places, without a walk.
type shape struct {
	number   uint64 // 0 where there is none
	subsets  int
	section4 Section
	dataEnd  int
	fields   []Field
	starts   []int
	bitmaps  []Bitmap
}

func (d *Decoder) keepShape(m *Message) {
	if m.Stop != nil || m.Header.Compressed || len(m.fields)+len(m.starts)+len(m.Bitmaps) > maxShapeFields {
		return
	}
	s := &m.Description.shape
	d.shapes++
	*s = shape{
		number: d.shapes, subsets: m.Subsets, section4: m.Sections[4], dataEnd: m.DataEnd,
		fields: append(s.fields[:0], m.fields...), starts: append(s.starts[:0], m.starts...), bitmaps: append(s.bitmaps[:0], m.Bitmaps...),
	}
	m.takeShape(s)
}

func (m *Message) takeShape(s *shape) {
	m.Shape, m.DataEnd, m.fields, m.starts, m.Bitmaps = s.number, s.dataEnd, s.fields, s.starts, s.bitmaps
}

// readInShape reads every value at the place that it has in the description's shape. It fails where a value that steers the walk differs.
func (m *Message) readInShape() bool {
	s := &m.Description.shape
	if s.number == 0 || m.Subsets != s.subsets || m.Sections[4] != s.section4 || m.Header.Compressed {
		return false
	}
	for i := refresh(s.fields, m.Data, 0); i < len(s.fields); i = refresh(s.fields, m.Data, i+1) {
		f := &s.fields[i]
		coded := bits.At(m.Data, uint(f.Bit), min(uint(f.Coding.Width), maxWidth))
		if f.Coding.steers() && coded != f.Coded {
			return false
		}
		f.Coded = coded
	}
	m.takeShape(s)
	return true
}

// refresh reads fields anew from i on, and returns the first that one load cannot give, or that steers and has changed.
// It calls nothing, so that its state stays in registers.
func refresh(fields []Field, data []byte, i int) int {
	for ; uint(i) < uint(len(fields)); i++ {
		f := &fields[i]
		c, at := f.Coding, int(f.Bit>>3)
		if c.Width > wordBits || at+8 > len(data) {
			break
		}
		coded := word(data, uint(f.Bit), 0) >> (-c.Width & 63)
		if c.steers() && coded != f.Coded {
			break
		}
		f.Coded = coded
	}
	return i
}

// steers reports whether the walk may depend on the field's value: none that can be missing is a factor, a bit of a bit-map or a reference.
func (c *Coding) steers() bool { return !c.nullable }
