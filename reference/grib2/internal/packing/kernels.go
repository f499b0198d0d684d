package packing

import (
	"encoding/binary"

	"github.com/tdcf-suite/tdcf/internal/bits"
)

// blockSize values are unpacked and scaled at a time, so that the integers stay in the cache. Blocks end on octets.
const blockSize = 1024

// unpackScaled sets dst to the values of the integers, of 0 to 64 bits each, with which data begins.
func unpackScaled(s scale, dst []float64, data []byte, width int) {
	var narrow [blockSize]uint32
	for done := 0; done < len(dst); done += blockSize {
		n, from := min(blockSize, len(dst)-done), data[done/8*width:]
		if width <= 32 {
			unpack32(narrow[:n], from, uint(width))
			apply(s, dst[done:], narrow[:n])
			continue
		}
		var wide [blockSize]uint64
		bits.Fill(wide[:n], from, 0, uint(width))
		apply(s, dst[done:], wide[:n])
	}
}

// unpack32 reads integers of 0 to 32 bits from the start of data.
func unpack32(dst []uint32, data []byte, width uint) {
	i, pos := 0, uint(0)
	mask := uint32(bits.Ones(width))
	switch {
	case width == 8:
		for i, octet := range data[:len(dst)] {
			dst[i] = uint32(octet)
		}
		return
	case width <= 14 || width == 16: // four fit the 57 bits that one load is sure to give, or start on an octet
		for ; i+4 <= len(dst) && pos/8+8 <= uint(len(data)); i, pos = i+4, pos+4*width {
			word, four := binary.BigEndian.Uint64(data[pos/8:])<<(pos%8)>>((64-4*width)&63), dst[i:i+4:i+4]
			four[3] = uint32(word) & mask
			word >>= width & 63
			four[2] = uint32(word) & mask
			word >>= width & 63
			four[1] = uint32(word) & mask
			four[0] = uint32(word>>(width&63)) & mask
		}
	case width <= 28 || width == 32:
		for ; i+2 <= len(dst) && pos/8+8 <= uint(len(data)); i, pos = i+2, pos+2*width {
			word, two := binary.BigEndian.Uint64(data[pos/8:])<<(pos%8)>>((64-2*width)&63), dst[i:i+2:i+2]
			two[0], two[1] = uint32(word>>(width&63)), uint32(word)&mask
		}
	}
	for ; i < len(dst); i, pos = i+1, pos+width {
		dst[i] = uint32(bits.At(data, pos, width))
	}
}

// unpackGroup reads integers of 1 to 57 bits from bit pos on, and adds base to each.
func unpackGroup(dst []int64, data []byte, pos, width uint, base int64) {
	if (pos+uint(len(dst))*width)/8+8 > uint(len(data)) {
		for i := range dst {
			dst[i] = base + int64(bits.At(data, pos+uint(i)*width, width))
		}
		return
	}
	drop := (64 - width) & 63
	for i := range dst {
		dst[i] = base + int64(binary.BigEndian.Uint64(data[pos/8:pos/8+8])<<(pos%8)>>drop)
		pos += width
	}
}

// appendPacked appends integers of one width, and zero bits up to the octet.
func appendPacked(dst []byte, xs []uint64, width int) []byte {
	var w bits.Writer
	for _, x := range xs {
		w.Write(x, uint(width))
	}
	return append(dst, w.Bytes()...)
}
