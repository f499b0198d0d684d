// Package bits reads and writes big-endian bit streams, a machine word at a time.
package bits

import "encoding/binary"

// Ones returns the value of width bits (0 to 64) that are all set.
func Ones(width uint) uint64 { return 1<<width - 1 }

// At returns the width bits (0 to 64) of data that start at bit pos. Bits past the end of data read as zero,
// so a caller checks a length once and then reads freely.
func At(data []byte, pos, width uint) uint64 {
	if i := pos >> 3; width <= 57 && i+8 <= uint(len(data)) {
		return binary.BigEndian.Uint64(data[i:]) << (pos & 7) >> (64 - width)
	}
	return atEdge(data, pos, width)
}

// atEdge serves the reads that one load cannot: wide ones, and those near the end.
func atEdge(data []byte, pos, width uint) uint64 {
	if i, n := pos>>3, uint(len(data)); n >= 8 && i < n && n-i < 8 && pos&7+width <= 64 {
		return binary.BigEndian.Uint64(data[n-8:]) << (pos - 8*(n-8)) >> (64 - width)
	}
	var window [9]byte
	if i := pos >> 3; i < uint(len(data)) {
		copy(window[:], data[i:])
	}
	shift := pos & 7
	return (binary.BigEndian.Uint64(window[:])<<shift | uint64(window[8])>>(8-shift)) >> (64 - width)
}

// Fill reads len(dst) values of width bits (0 to 64) each, the first at bit pos.
func Fill(dst []uint64, data []byte, pos, width uint) {
	i := 0
	if width > 0 && width <= 57 {
		drop := (64 - width) & 63
		for ; i < len(dst); i++ {
			at := pos >> 3
			if at+8 > uint(len(data)) {
				break
			}
			dst[i] = binary.BigEndian.Uint64(data[at:at+8]) << (pos & 7) >> drop
			pos += width
		}
	}
	for ; i < len(dst); i++ {
		dst[i] = atEdge(data, pos, width)
		pos += width
	}
}

// AppendOctets appends the count octets of data that start at bit pos.
func AppendOctets(dst, data []byte, pos, count uint) []byte {
	if from := pos >> 3; pos&7 == 0 && from+count <= uint(len(data)) {
		return append(dst, data[from:from+count]...)
	}
	for ; count >= 7; count, pos = count-7, pos+56 {
		dst = binary.BigEndian.AppendUint64(dst, At(data, pos, 56)<<8)
		dst = dst[:len(dst)-1]
	}
	for ; count > 0; count, pos = count-1, pos+8 {
		dst = append(dst, byte(At(data, pos, 8)))
	}
	return dst
}
