package bits_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/tdcf-suite/tdcf/internal/bits"
)

func TestBits(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "bits")
}

// slowly reads a bit at a time, with zeros past the end.
func slowly(data []byte, pos, width uint) (value uint64) {
	for at := pos; at < pos+width; at++ {
		value <<= 1
		if at/8 < uint(len(data)) {
			value |= uint64(data[at/8] >> (7 - at%8) & 1)
		}
	}
	return value
}

var _ = Describe("Reading", func() {
	data := make([]byte, 40)
	_, _ = rand.NewChaCha8([32]byte{1}).Read(data)

	It("gives every width at every place, up to and past the end", func() {
		for width := range uint(65) {
			for pos := range uint(8*len(data) + 16) {
				if got, want := bits.At(data, pos, width), slowly(data, pos, width); got != want {
					Fail(fmt.Sprintf("%d bits at %d are %x, not %x", width, pos, got, want))
				}
			}
		}
	})

	It("fills with consecutive values", func() {
		for width := range uint(65) {
			got, want := make([]uint64, 50), make([]uint64, 50)
			for i := range want {
				got[i], want[i] = 1, slowly(data, 3+uint(i)*width, width)
			}
			bits.Fill(got, data, 3, width)
			Expect(got).To(Equal(want), "width %d", width)
		}
	})

	It("takes octets that are not aligned", func() {
		for pos := range uint(17) {
			for _, count := range []uint{0, 1, 7, 8, 15, 40} {
				want := []byte{9}
				for i := range count {
					want = append(want, byte(slowly(data, pos+8*i, 8)))
				}
				Expect(bits.AppendOctets([]byte{9}, data, pos, count)).To(Equal(want))
			}
		}
	})
})

var _ = Describe("A Writer", func() {
	It("strings the low bits of its values together, and pads with zeros", func() {
		var w bits.Writer
		random, want, length := rand.New(rand.NewPCG(1, 2)), new(big.Int), uint(0)
		for width := range uint(65) {
			value := random.Uint64()
			w.Write(value, width)
			w.WriteOctets([]byte{0xa5})
			want.Lsh(want, width).Or(want, new(big.Int).SetUint64(value&bits.Ones(width)))
			want.Lsh(want, 8).Or(want, big.NewInt(0xa5))
			length += width + 8
		}
		w.Write(1, 1)
		Expect(w.Len()).To(Equal(int(length + 1)))
		w.Align()
		w.Write(0xff, 8)
		want.Lsh(want, 16).Or(want, big.NewInt(0x80ff))
		Expect(w.Bytes()).To(Equal(want.FillBytes(make([]byte, length/8+2))))
	})
})
