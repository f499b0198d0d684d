package ccsds

import (
	"encoding/binary"
	mathbits "math/bits"
	"sync"

	"github.com/tdcf-suite/tdcf/internal/bits"
)

// reader reads the fields and the fundamental sequence codewords (n zeros and a one for n) of a stream.
// Past the end it reads zeros; the caller asks exhausted after each block.
type reader struct {
	data   []byte
	pos    uint // in bits
	octets *[256]octetCodes
	short  [maxBlockSize + 8]uint8 // the codewords of one block
}

// octetCodes lists the codewords that end within one octet.
type octetCodes struct {
	zeros uint64 // before each one bit, an octet each, the first lowest
	count uint8
	left  uint8 // zeros after the last one bit
}

var octetTable = sync.OnceValue(func() *[256]octetCodes {
	var table [256]octetCodes
	for octet := range table {
		codes := &table[octet]
		for bit := 7; bit >= 0; bit-- {
			if octet>>bit&1 == 0 {
				codes.left++
				continue
			}
			codes.zeros |= uint64(codes.left) << (8 * codes.count)
			codes.count, codes.left = codes.count+1, 0
		}
	}
	return &table
})

func (r *reader) offset() int     { return int(min(r.pos/8, uint(len(r.data)))) }
func (r *reader) exhausted() bool { return r.pos > 8*uint(len(r.data)) }

func (r *reader) read(width uint) uint32 {
	r.pos += width
	return uint32(bits.At(r.data, r.pos-width, width))
}

func (r *reader) codeword() uint64 {
	start := r.pos
	for ; !r.exhausted(); r.pos += 32 {
		if window := uint32(bits.At(r.data, r.pos, 32)); window != 0 {
			r.pos += uint(mathbits.LeadingZeros32(window)) + 1
			return uint64(r.pos - start - 1)
		}
	}
	return 0
}

// split reads a codeword for the high part of each sample, then k low bits for each.
// It returns the union of the samples' bits.
func (r *reader) split(block []uint32, k uint) (union uint64) {
	end, ok := r.shortCodewords(len(block))
	if after := end + k*uint(len(block)); ok && after/8+8 <= uint(len(r.data)) {
		r.pos = after
		return joinLowBits(block, r.short[:len(block)], r.data, end, k)
	}
	for i := range block {
		high := min(r.codeword(), 1<<32) << k
		block[i] = uint32(high)
		union |= high
	}
	for i := range block {
		block[i] |= r.read(k)
		union |= uint64(block[i])
	}
	return union
}

// shortCodewords reads n codewords into r.short, an octet of the stream at a time, and returns the bit after them.
// It gives up at the stream's end, and on a codeword that may not fit in an octet.
func (r *reader) shortCodewords(n int) (end uint, ok bool) {
	if r.octets == nil {
		r.octets = octetTable()
	}
	table, data, at := r.octets, r.data, r.pos/8
	if at >= uint(len(data)) {
		return 0, false
	}
	// The bits before pos count as zeros, which the first codeword gives back.
	octet, pending := data[at]&(0xFF>>(r.pos&7)), -int64(r.pos&7)
	for have := 0; ; octet = data[at] {
		codes := &table[octet]
		binary.LittleEndian.PutUint64(r.short[have:], codes.zeros+uint64(pending))
		if have += int(codes.count); have >= n {
			for ; have > n; have-- {
				octet &= octet - 1
			}
			return 8*at + 8 - uint(table[octet].left), true
		}
		if octet != 0 {
			pending = 0
		}
		pending += int64(codes.left)
		if at++; at >= uint(len(data)) || pending > 0xFF-8 {
			return 0, false
		}
	}
}

// joinLowBits sets each sample to its high part and k bits from pos on. Eight octets can be read at any of them.
func joinLowBits(block []uint32, high []uint8, data []byte, pos, k uint) (union uint64) {
	high = high[:len(block)]
	// Multiplying by a power of two spares the shifts by a variable, which are slow without BMI2.
	scale, i := uint64(1)<<k, 0
	if k <= 14 {
		for ; i+4 <= len(block); i, pos = i+4, pos+4*k {
			window := binary.BigEndian.Uint64(data[pos/8:]) << (pos & 7)
			out, in := block[i:i+4:i+4], high[i:i+4:i+4]
			a, window := mathbits.Mul64(window, scale)
			b, window := mathbits.Mul64(window, scale)
			c, window := mathbits.Mul64(window, scale)
			d, _ := mathbits.Mul64(window, scale)
			a, b, c, d = a+uint64(in[0])*scale, b+uint64(in[1])*scale, c+uint64(in[2])*scale, d+uint64(in[3])*scale
			out[0], out[1], out[2], out[3] = uint32(a), uint32(b), uint32(c), uint32(d)
			union |= a | b | c | d
		}
	}
	for ; i < len(block); i, pos = i+1, pos+k {
		low, _ := mathbits.Mul64(binary.BigEndian.Uint64(data[pos/8:])<<(pos&7), scale)
		sample := low + uint64(high[i])*scale
		block[i] = uint32(sample)
		union |= sample
	}
	return union
}
