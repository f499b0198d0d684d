package jpeg2000

import (
	"math"
	"slices"

	"github.com/tdcf-suite/tdcf/internal/codec"
)

// narrowBits is the most bit-planes for which the sums of the reversible filter fit in 32 bits.
const narrowBits = 28

// Decoder decodes images. The zero value is ready to use.
type Decoder struct {
	codestream
	tile    tile
	block   *blockDecoder
	narrow  [2]plane[int32] // resolutions take turns in each pair
	wide    [2]plane[int64]
	real    [2]plane[float64]
	samples [codec.StretchSize]uint32
}

// Decode gives sink the samples of a code stream or JP2 file, which must have count. Any error is a *codec.Error.
func (d *Decoder) Decode(stream []byte, count int, sink codec.Sink) (codec.Image, error) {
	if d.block == nil {
		d.block = &blockDecoder{passes: fastestPasses()}
	}
	err := d.read(stream, count)
	for i := 0; err == nil && i < len(d.tiles); i++ {
		err = d.decodeTile(sink, i)
	}
	return d.image, err
}

func (d *Decoder) decodeTile(sink codec.Sink, index int) error {
	parts, area, t := &d.tiles[index], d.grid.tile(index), &d.tile
	if !parts.coding.hasAllSteps() {
		return codec.Corrupt(parts.data[0].at, "tile %d has fewer quantisation steps than sub-bands", index)
	}
	octets := 0
	for _, part := range parts.data {
		octets += part.end - part.at
	}
	// Every packet takes an octet, which bounds the precincts before they are made.
	if precincts := t.divide(&parts.coding, d.grid.samples(area), d.image.Depth); precincts > octets/t.layers {
		return codec.Corrupt(parts.data[0].at, "tile %d has %d octets for %d packets", index, octets, precincts*t.layers)
	}
	t.partition(d.grid, area)
	if err := t.readPackets(d.data, parts.data); err != nil {
		return err
	}
	planes := d.image.Depth
	for _, block := range t.blocks {
		planes = max(planes, int(block.planes))
	}
	switch {
	case !t.reversible:
		d.image.Lossy = true
		return reconstruct(d, sink, &d.real, synthesis97())
	case planes > narrowBits:
		return reconstruct(d, sink, &d.wide, synthesis53[int64]())
	default:
		return reconstruct(d, sink, &d.narrow, synthesis53[int32]())
	}
}

// reconstruct builds the tile's resolutions one from another (F.3.1), and puts the last into the image.
func reconstruct[T coefficient](d *Decoder, sink codec.Sink, planes *[2]plane[T], w wavelet[T]) error {
	t := &d.tile
	for r := range t.resolutions {
		res, p, lower := &t.resolutions[r], &planes[(t.levels-r)%2], &planes[(t.levels-r+1)%2]
		if p.resize(res.area); res.area.empty() {
			continue
		}
		clear(p.values)
		for band, block := range t.blocksOf(res) {
			if block.passes == 0 {
				continue
			}
			if err := d.block.decode(t, d.data, block, band.orientation); err != nil {
				return err
			}
			places := p.places(block.area, band.orientation, r > 0)
			complete := int(block.passes) == passesFor(int(block.planes))
			d.image.Lossy = d.image.Lossy || !complete
			if t.reversible && complete && block.planes <= wordPlanes {
				storeExact(places, &d.block.blockState)
			} else {
				storeEstimates(places, &d.block.blockState, block, t.reversible, band.step)
			}
		}
		if r > 0 {
			interleave(p, lower)
			w.filterRows(p)
			w.filterColumns(p)
		}
	}
	storeSamples(d, sink, &planes[0])
	return nil
}

// interleave gives a plane the resolution below it as its LL sub-band.
func interleave[T coefficient](p, lower *plane[T]) {
	if lower.area.empty() {
		return
	}
	places := p.places(lower.area, bandLL, true)
	for y := range lower.area.height() {
		row := places.row(y)
		for x, value := range lower.row(y) {
			row[2*x] = value
		}
	}
}

// storeExact stores the coefficients of a code-block whose every bit is known.
func storeExact[T coefficient](dst lattice[T], b *blockState) {
	for y := range b.height {
		i, _ := b.stripe(y)
		row, sign, at := dst.row(y), column(ownSample)<<(signShift+3*(y%4)), 4*i+uint(y%4)
		for x := uint(0); x < uint(len(row)); x, i, at = x+uint(dst.step), i+1, at+4 {
			value := int64(b.magnitudes[at%(4*maxColumns)])
			if b.columns[i%maxColumns]&sign != 0 {
				value = -value
			}
			row[x] = T(value)
		}
	}
}

// storeEstimates stores each coefficient as the middle of the range that its decoded bits leave (E.1.1.2, E.1.2.2).
func storeEstimates[T coefficient](dst lattice[T], b *blockState, block *codeBlock, reversible bool, step float64) {
	last := int(block.passes) - 1
	plane := planeOf(last, int(block.planes))
	for y := range b.height {
		i, _ := b.stripe(y)
		row := dst.row(y)
		for x := 0; x < len(row); x, i = x+dst.step, i+1 {
			window, at := b.columns[i]>>(3*(y%4)), 4*i+uint(y%4)
			if window&ownSample == 0 {
				continue
			}
			magnitude := uint64(b.magnitudes[at]) << (plane &^ (wordPlanes - 1))
			if len(b.upper) > 0 {
				magnitude |= uint64(b.upper[at]) << wordPlanes
			}
			unrefined := passKind(last) == passSignificance && window>>visitedShift&ownSample == 0
			value := float64(magnitude) + float64(uint64(1)<<plane<<flag(unrefined))/2
			if !reversible {
				value *= step
			}
			if window>>signShift&ownSample != 0 {
				value = -value
			}
			row[x] = T(value)
		}
	}
}

// storeSamples undoes the level shift (G.1.2) and puts a tile into the image, held to the range of its depth.
func storeSamples[T coefficient](d *Decoder, sink codec.Sink, p *plane[T]) {
	if p.area.empty() {
		return
	}
	if values, ok := any(p.values).([]float64); ok {
		for i, value := range values {
			values[i] = math.RoundToEven(value)
		}
	}
	half, origin := int64(1)<<(d.image.Depth-1), d.grid.samples(d.grid.area)
	lowest, highest, shift := T(-half), T(half-1), half
	if d.image.Signed {
		shift = 0
	}
	for y := range p.area.height() {
		first := (p.area.y0+y-origin.y0)*origin.width() + p.area.x0 - origin.x0
		for stretch := range slices.Chunk(p.row(y), len(d.samples)) {
			samples := d.samples[:len(stretch)]
			for x, value := range stretch {
				if value < lowest || value > highest {
					value = max(lowest, min(highest, value))
					d.image.Clipped++
				}
				samples[x] = uint32(int64(value) + shift)
			}
			sink(codec.Stretch{First: first, Samples: samples, Depth: d.image.Depth, Signed: d.image.Signed})
			first += len(samples)
		}
	}
}
