package tool

import (
	"context"
	"encoding/json"
	"errors"
	"sync"

	"github.com/tdcf-suite/tdcf/conformance/internal/adapter"
	"github.com/tdcf-suite/tdcf/conformance/internal/answer"
	"github.com/tdcf-suite/tdcf/reference"
	"github.com/tdcf-suite/tdcf/reference/bufr"
	"github.com/tdcf-suite/tdcf/tables"
)

// ownCodec is the reference codec as a tool.
type ownCodec struct{ limits reference.Limits }

func (ownCodec) Close() {}

func (o ownCodec) Decode(_ context.Context, job adapter.Job) *answer.Decoding {
	return Reference(job.Format, job.Data, job.Library(), o.limits)
}

// Reference returns the reference codec's answer for a message.
func Reference(format reference.Format, message []byte, library *tables.Library, limits reference.Limits) (d *answer.Decoding) {
	defer func() {
		if cause := recover(); cause != nil {
			d = answer.Without(answer.Crashed, "%v", cause)
		}
	}()
	d = &answer.Decoding{Outcome: answer.Decoded, Format: format, Keys: answer.Keys{}}
	var err error
	switch format {
	case reference.BUFR:
		err = decodeBUFR(d, message, library, limits)
	default:
		err = &reference.UnsupportedError{Reason: "the reference codec does not read " + string(format)}
	}
	if err != nil {
		return refusal(err)
	}
	return d
}

func refusal(err error) *answer.Decoding {
	if _, unsupported := errors.AsType[*reference.UnsupportedError](err); unsupported {
		return answer.Without(answer.Unsupported, "%v", err)
	}
	return answer.Without(answer.Rejected, "%v", err)
}

// bufrDecoders keeps compiled descriptions from one message to the next.
var bufrDecoders = sync.Pool{New: func() any { return new(bufr.Decoder) }}

func decodeBUFR(d *answer.Decoding, message []byte, library *tables.Library, limits reference.Limits) error {
	decoder := bufrDecoders.Get().(*bufr.Decoder)
	if decoder.Tables != library || decoder.Limits != limits {
		decoder = &bufr.Decoder{Tables: library, Limits: limits}
	}
	m, err := decoder.Decode(message)
	if err == nil {
		content := m.Content()
		d.Subsets, content.Subsets = content.Subsets, nil
		err = addKeys(d, content)
	}
	bufrDecoders.Put(decoder)
	return err
}

// addKeys takes the keys from a content whose values have been taken out.
func addKeys(d *answer.Decoding, content any) error {
	line, err := json.Marshal(content)
	if err != nil {
		return err
	}
	bare, err := answer.Parse(d.Format, line)
	if err == nil {
		d.Keys = bare.Keys
	}
	return err
}

// ReferenceLine returns the line that `validate decode` writes for a message.
func ReferenceLine(format reference.Format, message []byte, library *tables.Library) ([]byte, error) {
	m, err := (&bufr.Decoder{Tables: library}).Decode(message)
	if err != nil {
		return nil, err
	}
	return json.Marshal(m.Content())
}

func (ownCodec) Encode(_ context.Context, job adapter.Job) *answer.Encoding {
	var content bufr.Content
	var data []byte
	err := json.Unmarshal(job.Data, &content)
	if err == nil {
		data, err = (&bufr.Encoder{Tables: job.Library()}).Encode(&content)
	}
	if err != nil {
		return refusal(err).AsEncoding()
	}
	return &answer.Encoding{Outcome: answer.Encoded, Data: data}
}
