package crex

import (
	"io"

	"github.com/tdcf-suite/tdcf/reference"
	"github.com/tdcf-suite/tdcf/reference/frame"
)

// Reader decodes the CREX messages of a stream, whatever lies around them, in ASCII, UTF-8 or UTF-16.
// Set the Decoder's fields before the first call of Next.
type Reader struct {
	Decoder

	source  io.Reader
	scanner *frame.Scanner
}

// NewReader returns a Reader of the messages in r.
func NewReader(r io.Reader) *Reader { return &Reader{source: r} }

// Next decodes the next message, and returns io.EOF after the last. A Message that comes with an error is damaged or
// unsupported, and reading can go on; an error without one is the stream's, and ends it.
func (r *Reader) Next() (*Message, error) {
	if r.scanner == nil {
		r.scanner = frame.NewScanner(r.source, r.Limits)
	}
	for {
		framed, err := r.scanner.Next()
		if err != nil {
			return nil, err
		}
		if framed.Format != reference.CREX {
			continue
		}
		m, err := r.Decode(framed.Data)
		m.Number, m.Offset, m.Line, m.Column = framed.Number, framed.Offset, framed.Line, framed.Column
		if framed.Err != nil {
			m.Faults, err = nil, framed.Err
		}
		return m, err
	}
}
