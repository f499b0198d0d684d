package bufr

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"

	"github.com/tdcf-suite/tdcf/tables"
)

// Header holds Sections 1 and 2 and the flags of Section 3.
type Header struct {
	MasterTable              int  `json:"master_table"`
	Centre                   int  `json:"centre"`
	SubCentre                int  `json:"sub_centre"` // edition 2 has none
	UpdateSequence           int  `json:"update_sequence"`
	DataCategory             int  `json:"data_category"`
	InternationalSubCategory int  `json:"international_sub_category"` // 255 before edition 4, which has none
	LocalSubCategory         int  `json:"local_sub_category"`
	MasterTableVersion       int  `json:"master_table_version"`
	LocalTableVersion        int  `json:"local_table_version"`
	Year                     int  `json:"year"` // as coded: the year of century before edition 4
	Month                    int  `json:"month"`
	Day                      int  `json:"day"`
	Hour                     int  `json:"hour"`
	Minute                   int  `json:"minute"`
	Second                   int  `json:"second"` // edition 4 only
	Observed                 bool `json:"observed"`
	Compressed               bool `json:"compressed"`
	// PastWidth lets an Encoder write compressed values that reach or pass the all ones of their element's width.
	// [Message.Content] sets it for a message that has such values, so that it can be written again.
	PastWidth bool `json:"past_width,omitempty"`
	// Section1Local is the octets of Section 1 after the time.
	Section1Local Octets `json:"section1_local,omitempty"`
	// Section2 is the optional section from its fifth octet. It is nil where there is none, and may be empty.
	Section2 Octets `json:"section2,omitzero"`
}

// Octets is binary data that JSON holds as hexadecimal text.
type Octets []byte

// MarshalText writes two hexadecimal digits an octet.
func (o Octets) MarshalText() ([]byte, error) { return hex.AppendEncode(nil, o), nil }

// UnmarshalText is the inverse of MarshalText.
func (o *Octets) UnmarshalText(text []byte) (err error) {
	*o, err = hex.AppendDecode([]byte{}, text)
	return err
}

// Selection names the tables that the header declares.
func (h *Header) Selection() tables.Selection {
	return tables.Selection{Version: h.MasterTableVersion, LocalVersion: h.LocalTableVersion, Centre: h.Centre, SubCentre: h.SubCentre}
}

const (
	section2Flag   = 0x80
	observedFlag   = 0x80
	compressedFlag = 0x40
	noSubCategory  = 255
)

// headerField places a number of Section 1. Octets count from 1, and 0 means that the edition lacks the field.
type headerField struct {
	key         string
	value       *int
	octet, size int
}

// section1 lays out the numbers of Section 1 for an edition.
func (h *Header) section1(edition int) [15]headerField {
	at := func(key string, value *int, ed2, ed3, ed4, size4 int) headerField {
		switch edition {
		case 2:
			return headerField{key, value, ed2, 1}
		case 3:
			return headerField{key, value, ed3, 1}
		}
		return headerField{key, value, ed4, size4}
	}
	centre := at("centre", &h.Centre, 5, 6, 5, 2)
	if edition == 2 {
		centre.size = 2
	}
	return [...]headerField{
		at("master_table", &h.MasterTable, 4, 4, 4, 1),
		centre,
		at("sub_centre", &h.SubCentre, 0, 5, 7, 2),
		at("update_sequence", &h.UpdateSequence, 7, 7, 9, 1),
		at("data_category", &h.DataCategory, 9, 9, 11, 1),
		at("international_sub_category", &h.InternationalSubCategory, 0, 0, 12, 1),
		at("local_sub_category", &h.LocalSubCategory, 10, 10, 13, 1),
		at("master_table_version", &h.MasterTableVersion, 11, 11, 14, 1),
		at("local_table_version", &h.LocalTableVersion, 12, 12, 15, 1),
		at("year", &h.Year, 13, 13, 16, 2),
		at("month", &h.Month, 14, 14, 18, 1),
		at("day", &h.Day, 15, 15, 19, 1),
		at("hour", &h.Hour, 16, 16, 20, 1),
		at("minute", &h.Minute, 17, 17, 21, 1),
		at("second", &h.Second, 0, 0, 22, 1),
	}
}

// section1Fixed gives the length of Section 1 up to its local part, and the index of the octet that flags Section 2.
func section1Fixed(edition int) (length, flags int) {
	if edition < 4 {
		return 17, 7
	}
	return 22, 9
}

func (h *Header) readSection1(edition int, section []byte) {
	h.InternationalSubCategory = noSubCategory
	for _, f := range h.section1(edition) {
		switch {
		case f.octet == 0:
		case f.size == 2:
			*f.value = int(binary.BigEndian.Uint16(section[f.octet-1:]))
		default:
			*f.value = int(section[f.octet-1])
		}
	}
	if fixed, _ := section1Fixed(edition); len(section) > fixed {
		h.Section1Local = section[fixed:]
	}
}

// writeSection1 returns Section 1 from its fourth octet on.
func (h *Header) writeSection1(edition int) ([]byte, error) {
	fixed, flags := section1Fixed(edition)
	section := make([]byte, fixed)
	for _, f := range h.section1(edition) {
		value := *f.value
		switch {
		case f.octet == 0:
			if value != 0 && (f.value != &h.InternationalSubCategory || value != noSubCategory) {
				return nil, fmt.Errorf("header: %s is %d, but edition %d has no such field", f.key, value, edition)
			}
		case value < 0 || value >= 1<<(8*f.size):
			return nil, fmt.Errorf("header: %s is %d, but edition %d holds 0 to %d there", f.key, value, edition, 1<<(8*f.size)-1)
		case f.size == 2:
			binary.BigEndian.PutUint16(section[f.octet-1:], uint16(value))
		default:
			section[f.octet-1] = byte(value)
		}
	}
	if h.Section2 != nil {
		section[flags] = section2Flag
	}
	return append(section[3:], h.Section1Local...), nil
}
