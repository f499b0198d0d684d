package suite

import (
	"bytes"
	"slices"

	"github.com/tdcf-suite/tdcf/cases"
	"github.com/tdcf-suite/tdcf/conformance/internal/answer"
	"github.com/tdcf-suite/tdcf/conformance/internal/forms"
	"github.com/tdcf-suite/tdcf/conformance/internal/tool"
	"github.com/tdcf-suite/tdcf/conformance/internal/trial"
	"github.com/tdcf-suite/tdcf/internal/tablec"
	"github.com/tdcf-suite/tdcf/reference"
)

// trip is a case whose decoding is known to be right.
type trip struct {
	*cases.Case
	decoded *answer.Decoding
	line    []byte // as `validate decode` writes it
	extra   *tool.Tables
}

// roundTrips makes each trip that suits the case, and names those that were made.
func roundTrips(c *cases.Case, decoded *answer.Decoding, extra *tool.Tables) (made []string, _ trial.Verdict) {
	line, err := tool.ReferenceLine(decoded.Format, c.Message, extra.Library())
	if err != nil {
		return nil, wrong("the values cannot be written: %v", err)
	}
	t := trip{c, decoded, line, extra}
	for _, each := range []struct {
		name string
		make func() (v trial.Verdict, suits bool)
	}{{"encoded", t.encoded}, {"recompressed", t.recompressed}, {"converted", t.converted}} {
		v, suits := each.make()
		if !suits {
			continue
		}
		if made = append(made, each.name); v.Outcome != trial.Pass {
			return made, wrong("once %s: %s", each.name, v.Detail)
		}
	}
	return made, passed
}

// encoded writes the values again; the rules and the decoder then judge the new message.
func (t trip) encoded() (trial.Verdict, bool) { return t.through(t.line), true }

func (t trip) through(line []byte) trial.Verdict {
	_, written, err := forms.Encode(line, t.extra.Library())
	if err != nil {
		return wrong("the encoder refuses: %v", err)
	}
	return trial.ReadBack(t.decoded, written, t.extra)
}

// recompressed writes compressed BUFR plainly, and plain BUFR compressed.
func (t trip) recompressed() (trial.Verdict, bool) {
	from, to := []byte(`"compressed":true`), []byte(`"compressed":false`)
	switch {
	case t.decoded.Format != reference.BUFR:
		return passed, false
	case string(t.decoded.Keys["header.compressed"]) == "true":
	case compressible(t.decoded.Subsets):
		from, to = to, from
	default:
		return passed, false
	}
	return t.through(bytes.Replace(t.line, from, to, 1)), true
}

// compressible reports whether subsets share all that 94.6.3 needs them to: their shape, and text too long to count in 6 bits.
func compressible(subsets [][]reference.Item) bool {
	alike := func(a, b reference.Item) bool {
		d := a.Descriptor
		textA, _ := a.Value.Text()
		textB, _ := b.Value.Text()
		shared := d.F() == 0 && d.X() == tablec.QualifierClass || d.F() == 2 && d.X() == tablec.ChangeReference || max(len(textA), len(textB)) > 63
		return d == b.Descriptor && (!shared || a.Value.Equal(b.Value))
	}
	return len(subsets) > 0 && !slices.ContainsFunc(subsets, func(subset []reference.Item) bool { return !slices.EqualFunc(subsets[0], subset, alike) })
}
