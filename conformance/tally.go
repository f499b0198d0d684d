package conformance

import (
	"slices"

	"github.com/tdcf-suite/tdcf/conformance/result"
)

// tally builds the summary of a run.
type tally struct {
	counts result.Summary
	rows   map[rowKey]int // messages
}

type rowKey struct {
	centre           int // -1 for none
	rule, regulation string
	severity         result.Severity
}

func (t *tally) add(record result.Record) {
	m, ok := record.(*result.Message)
	if !ok {
		t.counts.Unreadable++
		return
	}
	t.counts.Count(m.Status)
	t.counts.Waived += len(m.Waived)
	t.counts.Mended += len(m.Mended)
	for i := range m.Findings {
		f := &m.Findings[i]
		t.counts.CountFinding(f.Severity)
		alike := func(g result.Finding) bool {
			return g.Rule == f.Rule && g.Severity == f.Severity && g.Regulation == f.Regulation
		}
		if !slices.ContainsFunc(m.Findings[:i], alike) {
			t.addRow(m.Centre, f)
		}
	}
}

func (t *tally) addRow(centre *int, f *result.Finding) {
	key := rowKey{-1, f.Rule, f.Regulation, f.Severity}
	if centre != nil {
		key.centre = *centre
	}
	if t.rows == nil {
		t.rows = map[rowKey]int{}
	}
	t.rows[key]++
}

func (t *tally) summary() *result.Summary {
	counts := t.counts
	for key, messages := range t.rows {
		row := result.CentreCount{Rule: key.rule, Regulation: key.regulation, Severity: key.severity, Messages: messages}
		if key.centre >= 0 {
			row.Centre = &key.centre
		}
		counts.Centres = append(counts.Centres, row)
	}
	var sorted result.Summary
	sorted.Add(&counts)
	return &sorted
}
