package bufr

import (
	"fmt"

	"github.com/tdcf-suite/tdcf/reference"
	"github.com/tdcf-suite/tdcf/tables"
)

// Message is what could be read of one message. It refers to the octets that it was decoded from and to its Decoder's
// buffers, so it is valid until that Decoder is used again; [Message.Content] makes a copy that lasts.
type Message struct {
	Number int   // in its file, from 1
	Offset int64 // in its file
	Data   []byte

	Edition     int
	Header      Header
	Subsets     int // as Section 3 declares
	Sections    [6]Section
	Description *Description // nil where Section 3 was not reached
	Bitmaps     []Bitmap
	DataEnd     int   // the bit after the last field, from the start of the message
	Stop        *Stop // nil where all values were read
	// Shape, unless it is 0, is the same for those messages of a Decoder whose values lie in the very same Fields.
	Shape uint64

	fields     []Field
	starts     []int    // the index in fields where each subset starts
	columns    []column // beside fields where the data are compressed; else nil
	increments []uint64
}

// Field is one field of the data section; for compressed data, the local reference value of one column.
type Field struct {
	Coding *Coding
	Coded  uint64 // its bits as an integer; the first 64 of a longer field
	Bit    uint32 // from the start of the message
	of     int32  // 1 more than the index of the item that it is about, or 0
}

// Column is what compressed data hold for one field after its local reference value.
type Column struct {
	Width      int      // of each increment: bits, or octets for text
	Increments []uint64 // one for each subset; none for text, or where Width is 0
}

type column struct {
	start int // in increments
	width uint8
}

// Stop says where and why decoding ended early.
type Stop struct {
	Cause      Cause
	Section    int
	Bit        int               // from the start of the message
	Subset     int               // from 1; 0 outside the data, and for compressed data
	Descriptor tables.Descriptor // at which the data were being read, or 0
	Err        error             // as Decode returns it
}

// Cause is the kind of a Stop.
type Cause uint8

// The causes.
const (
	Unsupported    Cause = iota + 1 // an edition, a master table or a limit
	BadIndicator                    // no "BUFR", or an edition that does not exist
	Truncated                       // the message is shorter than it declares
	BadLength                       // a section's length cannot be right
	BadDescription                  // a Step that is not Defined, is Lacking, or has no Factor
	BadWidth                        // operators leave an element no bits
	DataEnd                         // Section 4 holds less than is described
	FactorsDiffer                   // between compressed subsets
	BadBitmap                       // a marker's Bitmap is not Given, Differs, or is longer than its Elements
	StrayMarker                     // a marker without its operator
	SurplusMarker                   // more markers than zero bits
)

func (m *Message) stop(at Stop, format string, args ...any) {
	err := &reference.FormatError{Offset: at.Bit / 8, Reason: fmt.Sprintf(format, args...)}
	if at.Descriptor != 0 {
		err.Bit = at.Bit%8 + 1
	}
	at.Err = err
	m.Stop = &at
}

// Fields returns the fields of a subset (from 0) that were read, one for each item. Compressed subsets share theirs.
func (m *Message) Fields(subset int) []Field {
	switch {
	case m.columns != nil:
		return m.fields
	case subset >= len(m.starts):
		return nil
	case subset == len(m.starts)-1:
		return m.fields[m.starts[subset]:]
	}
	return m.fields[m.starts[subset]:m.starts[subset+1]]
}

// Column returns the increments of a field of compressed data, and the zero Column for other data.
func (m *Message) Column(field int) Column {
	if m.columns == nil {
		return Column{}
	}
	c := m.columns[field]
	if c.width == 0 || m.fields[field].Coding.Kind == tables.Text {
		return Column{Width: int(c.width)}
	}
	return Column{Width: int(c.width), Increments: m.increments[c.start : c.start+m.Subsets]}
}

// common returns the coded value of a field that steers decoding, and whether all compressed subsets share it.
func (m *Message) common(field int) (coded uint64, same bool) {
	coded = m.fields[field].Coded
	increments := m.Column(field).Increments
	if len(increments) == 0 {
		return coded, true
	}
	for _, increment := range increments {
		if increment != increments[0] {
			return coded + increments[0], false
		}
	}
	return coded + increments[0], true
}
