package png

import (
	"bytes"
	"errors"
	"io"

	"github.com/klauspost/compress/zlib"

	"github.com/tdcf-suite/tdcf/internal/bits"
	"github.com/tdcf-suite/tdcf/internal/codec"
)

// Decoder decodes images. The zero value is ready to use.
type Decoder struct {
	compressed []byte // the IDAT chunks' data, joined
	chunks     []span
	source     bytes.Reader
	inflater   io.ReadCloser
	row, above []byte
	pixels     []uint32 // a row of an interlaced image's pass
}

// span places an IDAT chunk's data in the stream.
type span struct{ at, length int }

// pass is the lattice of pixels that one pass over the image carries.
type pass struct{ x, y, dx, dy int }

var (
	wholeImage = []pass{{0, 0, 1, 1}}
	adam7      = []pass{{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}}
)

// Decode fills dst from an image of len(dst) pixels. Any error is a *codec.Error.
func (d *Decoder) Decode(dst []uint32, stream []byte) (codec.Image, error) {
	image, interlaced, err := readHeader(stream)
	if err != nil {
		return image, err
	}
	if err := image.CheckSize(headerAt, len(dst)); err != nil {
		return image, err
	}
	if image.Used, err = d.gather(stream); err != nil {
		return image, err
	}
	d.source.Reset(d.compressed)
	if d.inflater, err = zlib.NewReader(&d.source); err != nil {
		return image, d.corrupt(err)
	}
	passes := wholeImage
	if interlaced {
		passes = adam7
	}
	for _, p := range passes {
		if err := d.pass(dst, image, p); err != nil {
			return image, d.corrupt(err)
		}
	}
	if n, err := io.ReadFull(d.inflater, d.row[:1]); n > 0 {
		return image, d.corrupt(errors.New("there is more than the image's rows"))
	} else if !errors.Is(err, io.EOF) {
		return image, d.corrupt(err)
	}
	return image, nil
}

// gather checks the chunks after IHDR, joins the image data, and returns the offset after IEND.
func (d *Decoder) gather(stream []byte) (end int, err error) {
	d.compressed, d.chunks = codec.Resize(d.compressed, len(stream))[:0], d.chunks[:0]
	for c := (chunk{end: headerAt + headerSize + 4}); ; {
		previous := c.name
		if c, err = readChunk(stream, c.end); err != nil {
			return 0, err
		}
		switch {
		case c.name == "IDAT" && len(d.chunks) > 0 && previous != "IDAT":
			return 0, codec.Corrupt(c.at, "chunk %q stands between IDAT chunks", previous)
		case c.name == "IDAT":
			d.compressed = append(d.compressed, c.data...)
			d.chunks = append(d.chunks, span{c.at + 8, len(c.data)})
		case c.name == "IEND" && len(d.chunks) == 0:
			return 0, codec.Corrupt(c.at, "the image has no IDAT chunk")
		case c.name == "IEND":
			return c.end, nil
		case c.name == "IHDR":
			return 0, codec.Corrupt(c.at, "the image has a second IHDR chunk")
		case c.name != "PLTE" && c.name[0]&0x20 == 0:
			return 0, codec.Unsupported(c.at, "the critical PNG chunk %q", c.name)
		}
	}
}

// corrupt places a fault of the image data at the octet of the stream that decompression has reached.
func (d *Decoder) corrupt(cause error) error {
	read, at := len(d.compressed)-d.source.Len(), 0
	for _, c := range d.chunks {
		at = c.at + min(read, c.length)
		if read -= c.length; read < 0 {
			break
		}
	}
	return codec.Corrupt(at, "in the image data: %v", cause)
}

func (d *Decoder) pass(dst []uint32, image codec.Image, p pass) error {
	width := (image.Width - p.x + p.dx - 1) / p.dx
	if width == 0 {
		return nil
	}
	size, step := (width*image.Depth+7)/8, (image.Depth+7)/8
	d.row, d.above = codec.Resize(d.row, 1+size), codec.Resize(d.above, 1+size)
	clear(d.above)
	for y := p.y; y < image.Height; y += p.dy {
		if _, err := io.ReadFull(d.inflater, d.row); err != nil {
			return err
		}
		if err := unfilter(d.row[0], d.row[1:], d.row[1:], d.above[1:], step); err != nil {
			return err
		}
		line := dst[y*image.Width:][:image.Width]
		if p.dx == 1 {
			widen(line, d.row[1:], image.Depth)
		} else {
			d.pixels = codec.Resize(d.pixels, width)
			widen(d.pixels, d.row[1:], image.Depth)
			for i, pixel := range d.pixels {
				line[p.x+i*p.dx] = pixel
			}
		}
		d.row, d.above = d.above, d.row
	}
	return nil
}

func widen(dst []uint32, row []byte, depth int) {
	for i := range dst {
		dst[i] = uint32(bits.At(row, uint(i*depth), uint(depth)))
	}
}
