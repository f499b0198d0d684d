package reports

import (
	"bytes"
	"encoding/json"

	"github.com/tdcf-suite/tdcf/conformance/result"
)

// The values of "type".
const (
	runType        = "run"
	resultType     = "result"
	unreadableType = "unreadable"
	summaryType    = "summary"
)

type jsonl struct {
	page
	line    bytes.Buffer
	encoder *json.Encoder
}

func newJSONL(p page) renderer {
	j := &jsonl{page: p}
	j.encoder = json.NewEncoder(&j.line)
	j.encoder.SetEscapeHTML(false)
	_ = j.write(runType, p.run) // a Run holds only strings and numbers
	return j
}

func (j *jsonl) result(record result.Record) error    { return j.write(resultType, record) }
func (j *jsonl) unreadable(record *result.Unreadable) { _ = j.write(unreadableType, record) }
func (j *jsonl) end(summary *result.Summary) error    { return j.write(summaryType, summary) }

// write puts "type" before the record's own fields.
func (j *jsonl) write(recordType string, record result.Record) error {
	if j.options.Quiet && recordType != summaryType {
		return nil
	}
	j.line.Reset()
	j.line.WriteString(`{"type":"` + recordType + `"`)
	brace := j.line.Len()
	if err := j.encoder.Encode(record); err != nil {
		return err
	}
	j.line.Bytes()[brace] = ','
	_, err := j.out.Write(j.line.Bytes())
	return err
}
