package reference

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

	"github.com/tdcf-suite/tdcf/tables"
)

// Item is one data item of a BUFR or CREX subset.
type Item struct {
	Descriptor tables.Descriptor
	// Raw marks the coded integer of an element that no table has at the width that 206YYY gives it.
	Raw bool
	// Refers marks a marker or a piece of quality information; Of is then the index, in the subset, of the item that it is about.
	Refers bool
	Of     int
	Value  Value
}

// AppendJSON appends the item as `validate decode` writes it, with its descriptor spelt as that format spells it.
func (it Item) AppendJSON(dst []byte, format Format) []byte {
	dst = append(dst, `{"d":"`...)
	if format == CREX {
		dst = append(dst, it.Descriptor.CREX()...)
	} else {
		dst = append(dst, it.Descriptor.String()...)
	}
	dst = it.Value.appendJSON(append(dst, `","v":`...))
	if it.Raw {
		dst = append(dst, `,"raw":true`...)
	}
	if it.Refers {
		dst = strconv.AppendInt(append(dst, `,"of":`...), int64(it.Of), 10)
	}
	return append(dst, '}')
}

// MarshalJSON writes the item with BUFR's spelling of its descriptor.
func (it Item) MarshalJSON() ([]byte, error) { return it.AppendJSON(nil, BUFR), nil }

// UnmarshalJSON reads an item of either format.
func (it *Item) UnmarshalJSON(text []byte) error {
	var given struct {
		D   *tables.Descriptor
		V   json.RawMessage
		Raw bool
		Of  *int
	}
	if err := json.Unmarshal(text, &given); err != nil {
		return fmt.Errorf("item %.60q: %w", text, err)
	}
	if given.D == nil || given.V == nil {
		return fmt.Errorf(`item %.60q needs both "d" and "v"`, text)
	}
	*it = Item{Descriptor: *given.D, Raw: given.Raw}
	if given.Of != nil {
		it.Refers, it.Of = true, *given.Of
	}
	if err := it.Value.UnmarshalJSON(given.V); err != nil {
		return fmt.Errorf("item %v: %w", it.Descriptor, err)
	}
	return nil
}

// MarshalJSON writes null, an exact decimal, or a string that has one Latin-1 character for each octet.
func (v Value) MarshalJSON() ([]byte, error) { return v.appendJSON(nil), nil }

func (v Value) appendJSON(dst []byte) []byte {
	switch v.kind {
	case missingValue:
		return append(dst, "null"...)
	case textValue:
		const hex = "0123456789abcdef"
		dst = append(dst, '"')
		for i := range len(v.text) {
			switch c := v.text[i]; {
			case c == '"' || c == '\\':
				dst = append(dst, '\\', c)
			case c < ' ' || c > '~':
				dst = append(dst, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
			default:
				dst = append(dst, c)
			}
		}
		return append(dst, '"')
	}
	return v.appendNumber(dst)
}

// UnmarshalJSON is the inverse of MarshalJSON.
func (v *Value) UnmarshalJSON(text []byte) (err error) {
	switch {
	case string(text) == "null":
		*v = Value{}
	case len(text) > 0 && text[0] == '"':
		var s string
		if err := json.Unmarshal(text, &s); err != nil {
			return err
		}
		octets := make([]byte, 0, len(s))
		for _, r := range s {
			if r > 0xff {
				return errors.New("text holds " + strconv.QuoteRune(r) + ", which no octet stands for: only Latin-1 characters can be written")
			}
			octets = append(octets, byte(r))
		}
		*v = Text(string(octets))
	default:
		*v, err = ParseNumber(string(text))
	}
	return err
}
