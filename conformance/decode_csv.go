package conformance

import (
	"encoding/csv"
	"io"
	"iter"
	"strconv"
	"strings"

	"github.com/tdcf-suite/tdcf/conformance/internal/forms"
	"github.com/tdcf-suite/tdcf/internal/printable"
	"github.com/tdcf-suite/tdcf/reference"
	"github.com/tdcf-suite/tdcf/reference/bufr"
	"github.com/tdcf-suite/tdcf/reference/coordinates"
	"github.com/tdcf-suite/tdcf/reference/crex"
	"github.com/tdcf-suite/tdcf/tables"
)

const csvHeader = "message,subset,station,time,period,latitude,longitude,vertical,qualifiers,descriptor,name,value,unit\n"

// writeRows writes a row for each value of a BUFR or CREX message.
func writeRows(message forms.Message, w io.Writer) error {
	switch m := message.(type) {
	case *bufr.Message:
		return rowWriter{m.Number, tables.Descriptor.String}.write(w, coordinates.OfBUFR(m))
	case *crex.Message:
		return rowWriter{m.Number, tables.Descriptor.CREX}.write(w, coordinates.OfCREX(m))
	}
	return &reference.UnsupportedError{Reason: "only BUFR and CREX have rows to write as CSV", Needs: "--format jsonl or f64"}
}

type rowWriter struct {
	message int
	spell   func(tables.Descriptor) string
}

func (r rowWriter) write(w io.Writer, values iter.Seq[coordinates.Value]) error {
	out := csv.NewWriter(w)
	var placed *coordinates.Location
	var place [7]string
	row := make([]string, 0, 13)
	for v := range values {
		if v.Location != placed {
			placed, place = v.Location, r.place(v.Location)
		}
		row = append(append(row[:0], strconv.Itoa(r.message), strconv.Itoa(v.Subset+1)), place[:]...)
		if v.About != 0 {
			row[len(row)-1] = strings.TrimPrefix(row[len(row)-1]+";about="+r.spell(v.About), ";")
		}
		name, value := "", coordinates.Plain(v.Value)
		if v.Element != nil {
			name = v.Element.Name
		}
		if !v.Value.IsNumber() {
			value = asText(value)
		}
		if err := out.Write(append(row, r.spell(v.Descriptor), asText(name), value, asText(v.Unit))); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

func (r rowWriter) place(l *coordinates.Location) [7]string {
	period := ""
	if l.Start.Units > 0 {
		period = l.Start.String() + "/" + l.End.String()
	}
	return [...]string{
		asText(l.Station), l.Time.String(), period, number(l.Latitude), number(l.Longitude), r.list(l.Vertical, true), r.list(l.Qualifiers, false),
	}
}

func number(v reference.Value) string {
	if v.IsNumber() {
		return v.String()
	}
	return ""
}

// list spells qualifiers as descriptor=value, with ";" between them and "/" between the bounds of a range.
func (r rowWriter) list(qualifiers []coordinates.Qualifier, units bool) string {
	var text strings.Builder
	for _, q := range qualifiers {
		if text.Len() > 0 {
			text.WriteByte(';')
		}
		text.WriteString(r.spell(q.Descriptor))
		for i, v := range q.Values {
			text.WriteByte("=/"[min(i, 1)])
			text.WriteString(listEscapes.Replace(printable.Line(coordinates.Plain(v))))
		}
		if units {
			text.WriteString(" " + q.Unit)
		}
	}
	return text.String()
}

// listEscapes keeps text apart from the list around it, and from a spreadsheet that splits cells at semicolons.
var listEscapes = strings.NewReplacer("%", "%25", ";", "%3B", "=", "%3D", "/", "%2F")

// asText keeps a spreadsheet from taking text for a formula, and a terminal from taking it for a command.
func asText(text string) string {
	if text = printable.Line(text); strings.IndexAny(strings.TrimLeft(text, " "), "=+-@") == 0 {
		return "'" + text
	}
	return text
}
