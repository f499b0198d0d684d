package bits

// Writer appends bits to a buffer. The zero value is ready to use.
type Writer struct {
	data []byte
	free uint // bits not yet used in the last octet
}

// Write appends the low width bits (0 to 64) of value.
func (w *Writer) Write(value uint64, width uint) {
	value &= Ones(width)
	for width > 0 {
		if w.free == 0 {
			w.data = append(w.data, 0)
			w.free = 8
		}
		n := min(width, w.free)
		width -= n
		w.free -= n
		w.data[len(w.data)-1] |= byte(value >> width & Ones(n) << w.free)
	}
}

// WriteOctets appends whole octets at the current bit.
func (w *Writer) WriteOctets(octets []byte) {
	if w.free == 0 {
		w.data = append(w.data, octets...)
		return
	}
	for _, octet := range octets {
		w.Write(uint64(octet), 8)
	}
}

// Align appends zero bits up to the next octet boundary.
func (w *Writer) Align() { w.free = 0 }

// Len returns the number of bits written.
func (w *Writer) Len() int { return 8*len(w.data) - int(w.free) }

// Bytes returns what was written, padded with zero bits to a whole octet.
func (w *Writer) Bytes() []byte { return w.data }
