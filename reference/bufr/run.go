package bufr

import (
	"encoding/binary"
	"slices"

	"github.com/tdcf-suite/tdcf/internal/bits"
)

// run is a stretch of steps that are all elements or sequences. Most of any description is runs, and while no operator
// is in force, a run's fields are read in one loop after one check of the length.
type run struct {
	codings []*Coding
	bits    uint // of them all
	end     int  // the first step after it
}

// findRuns gives each run to the step that it starts with.
func findRuns(steps []Step) {
	endsReplication := make([]bool, len(steps)+1)
	var open *run
	for i := range steps {
		step := &steps[i]
		if step.Descriptor.F() == 1 {
			endsReplication[step.End] = true
		}
		element := step.action == readElement && step.coding != nil && !step.Factor
		if !element && (step.action != nothing || step.Descriptor.F() != 3) {
			open = nil
			continue
		}
		if open == nil || endsReplication[i] {
			open = &run{}
			step.run = open
		}
		if open.end = i + 1; element {
			open.codings, open.bits = append(open.codings, step.coding), open.bits+uint(step.coding.Width)
		}
	}
}

// takeRun takes a run so many times over, and reports whether it could. If not, its steps must be taken one by one.
func (w *walker) takeRun(r *run, times int) bool {
	m := w.m
	first, count := len(m.fields), len(r.codings)*times
	if !w.plain || w.items != nil || m.columns != nil || uint64(r.bits)*uint64(times) > uint64(w.end-w.pos) || count > w.room() || count == 0 {
		return false
	}
	m.fields = slices.Grow(m.fields, count)[:first+count]
	data, pos := m.Data, w.pos
	for rest := m.fields[first:]; len(rest) > 0; rest = rest[len(r.codings):] {
		fields := rest[:len(r.codings)]
		for i, c := range r.codings {
			width := uint(c.Width)
			var coded uint64
			if at := pos >> 3; width <= 57 && at+8 <= uint(len(data)) { // bits.At, which is too large to be inlined
				coded = binary.BigEndian.Uint64(data[at:at+8]) << (pos & 7) >> (-width & 63)
			} else {
				coded = bits.At(data, pos, min(width, maxWidth))
			}
			fields[i] = Field{Coding: c, Coded: coded, Bit: uint32(pos)}
			pos += width
		}
	}
	w.pos = pos
	if w.bitmaps.open {
		w.afterElements(first)
	}
	return true
}
