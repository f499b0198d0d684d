package crex

import (
	"bytes"
	"io"
	"iter"
	"slices"

	"github.com/tdcf-suite/tdcf/reference"
	"github.com/tdcf-suite/tdcf/reference/internal/line"
	"github.com/tdcf-suite/tdcf/tables"
)

// Content is what a message says, apart from how it is laid out. Its JSON is a line of `validate decode`.
type Content struct {
	Edition     int                 `json:"edition"`
	Header      Header              `json:"header"`
	Descriptors []tables.Descriptor `json:"descriptors"`
	Subsets     [][]reference.Item  `json:"subsets"`
}

// Content returns a copy of the header and of the values that were read.
func (m *Message) Content() *Content {
	c := &Content{Edition: m.Edition, Header: m.Header, Descriptors: slices.Clone(m.descriptors()), Subsets: make([][]reference.Item, m.Subsets)}
	for i := range c.Subsets {
		c.Subsets[i] = slices.AppendSeq(make([]reference.Item, 0, len(m.Fields(i))), m.Items(i))
	}
	return c
}

func (m *Message) descriptors() []tables.Descriptor {
	if m.Description == nil {
		return nil
	}
	return m.Description.Descriptors
}

// lineHead is a line of `validate decode` up to its subsets.
type lineHead struct {
	Format      reference.Format `json:"format"`
	Edition     int              `json:"edition"`
	Message     int              `json:"message,omitempty"`
	Offset      *int64           `json:"offset,omitempty"`
	Header      any              `json:"header"`
	Descriptors []string         `json:"descriptors"`
}

func spell(descriptors []tables.Descriptor) []string {
	groups := make([]string, len(descriptors))
	for i, d := range descriptors {
		groups[i] = d.CREX()
	}
	return groups
}

// WriteJSON writes the message as a line of `validate decode`.
func (m *Message) WriteJSON(w io.Writer) error {
	head := lineHead{reference.CREX, m.Edition, m.Number, &m.Offset, m.Header.forJSON(m.Edition), spell(m.descriptors())}
	return line.Write(w, reference.CREX, head, m.Subsets, m.Items)
}

// MarshalJSON writes the content in the form of `validate decode`.
func (c Content) MarshalJSON() ([]byte, error) {
	var out bytes.Buffer
	head := lineHead{Format: reference.CREX, Edition: c.Edition, Header: c.Header.forJSON(c.Edition), Descriptors: spell(c.Descriptors)}
	err := line.Write(&out, reference.CREX, head, len(c.Subsets), func(i int) iter.Seq[reference.Item] { return slices.Values(c.Subsets[i]) })
	return out.Bytes(), err
}
