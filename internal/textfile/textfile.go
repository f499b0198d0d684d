// Package textfile turns text as editors and spreadsheets save it into UTF-8 with LF line ends.
package textfile

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	byteOrderMark = "\xef\xbb\xbf"
	sniffLength   = 4096
)

// SizeLimit takes the place of every reader's usual limit, unless it is 0. It is for a flag, and is set before any reading.
var SizeLimit int

// Read returns a file's text as Decode gives it. It refuses a file of more octets than the usual limit.
func Read(path string, usual int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	limit := cmp.Or(int64(SizeLimit), usual)
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if err != nil {
		return nil, err
	}
	if int64(len(data)) > limit {
		return nil, fmt.Errorf("%s: the file is larger than the limit of %d octets; --max-file-size sets another", path, limit)
	}
	return Decode(data), nil
}

// Decode converts UTF-8, UTF-16 (with or without a byte order mark), UTF-32 (with one) or Windows-1252 to UTF-8 without a
// mark, and CR, CR LF and CR CR LF to LF. Text that needs no change is returned as it is.
func Decode(data []byte) []byte {
	if wide := wideEncoding(data); wide != nil {
		data = convert(wide, data)
	}
	data = bytes.TrimPrefix(data, []byte(byteOrderMark))
	if !utf8.Valid(data) {
		data = convert(charmap.Windows1252, data)
	}
	return unifyLineEnds(data)
}

// NewReader is Decode for a stream of any length. It works a line at a time, so it tells UTF-8 from Windows-1252 by line.
func NewReader(r io.Reader) io.Reader { return &reader{source: r} }

// convert cannot fail: these decoders put U+FFFD for what they cannot read.
func convert(from encoding.Encoding, data []byte) []byte {
	text, _ := from.NewDecoder().Bytes(data)
	return text
}

// wideEncoding recognises UTF-16 and UTF-32. Without a mark, UTF-16 shows by the zero octet that each Latin letter has.
func wideEncoding(data []byte) encoding.Encoding {
	little, big := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return little
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return big
	}
	head := data[:min(len(data), sniffLength)]
	var zeros [2]int
	for i, octet := range head {
		if octet == 0 {
			zeros[i%2]++
		}
	}
	switch most := len(head) / 4; {
	case zeros[1] > most && zeros[0] <= zeros[1]/8:
		return little
	case zeros[0] > most && zeros[1] <= zeros[0]/8:
		return big
	}
	return nil
}

func unifyLineEnds(data []byte) []byte {
	if bytes.IndexByte(data, '\r') < 0 {
		return data
	}
	for _, end := range []string{"\r\r\n", "\r\n", "\r"} {
		data = bytes.ReplaceAll(data, []byte(end), []byte("\n"))
	}
	return data
}
