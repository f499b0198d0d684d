package suite

import (
	"bytes"
	"context"
	"encoding/csv"
	"fmt"

	"github.com/tdcf-suite/tdcf/cases"
	"github.com/tdcf-suite/tdcf/conformance"
	"github.com/tdcf-suite/tdcf/conformance/internal/answer"
	"github.com/tdcf-suite/tdcf/conformance/internal/tool"
	"github.com/tdcf-suite/tdcf/conformance/internal/trial"
	"github.com/tdcf-suite/tdcf/conformance/result"
	"github.com/tdcf-suite/tdcf/reference"
)

var passed = trial.Verdict{Outcome: trial.Pass}

func wrong(format string, args ...any) trial.Verdict {
	return trial.Verdict{Outcome: trial.Wrong, Detail: answer.Brief(fmt.Sprintf(format, args...))}
}

// tryReference asks more of the reference codec than of others: exactly the listed findings, exact values, and round trips.
func tryReference(ctx context.Context, c *cases.Case, extra *tool.Tables, r *result.Case) trial.Verdict {
	checked := tryRules(c, extra)
	if checked.Outcome != trial.Pass || c.Expected == nil {
		return checked
	}
	got := tool.Reference(reference.Format(c.Format), c.Message, extra.Library(), reference.Limits{})
	switch {
	case got.Outcome != answer.Decoded && c.Kind == cases.Invalid:
		return wrong("the values cannot be decoded: %s", got.Detail)
	case got.Outcome != answer.Decoded:
		return trial.Verdict{Outcome: got.Outcome, Detail: got.Detail}
	}
	v := trial.Exact(c, got)
	if v.Outcome == trial.Pass && c.Rows != nil {
		v = tryRows(ctx, c, extra)
	}
	if v.Outcome == trial.Pass && trial.Encodable(c) {
		r.RoundTrips, v = roundTrips(c, got, extra)
	}
	if v.Outcome == trial.Pass {
		return checked
	}
	return v
}

// tryRows holds the output of `validate decode --format csv` against the case's rows.
func tryRows(ctx context.Context, c *cases.Case, extra *tool.Tables) trial.Verdict {
	var text bytes.Buffer
	options := conformance.DecodeOptions{Tables: extra.Library(), Jobs: 1, Format: "csv"}
	if _, err := conformance.Decode(ctx, bytes.NewReader(c.Message), &text, options); err != nil {
		return trial.Verdict{Outcome: answer.Unsupported, Detail: answer.Brief(err.Error())}
	}
	table, err := csv.NewReader(&text).ReadAll()
	if err != nil {
		return wrong("the rows are not CSV: %v", err)
	}
	if len(table) != 1+len(c.Rows) {
		return wrong("rows: expected %d, got %d", len(c.Rows), max(len(table)-1, 0))
	}
	for i, want := range c.Rows {
		row := map[string]string{}
		for column, name := range table[0] {
			row[name] = table[1+i][column]
		}
		if difference := differing(want, row); difference != "" {
			return wrong("row %d has %s", i+1, difference)
		}
	}
	return passed
}
