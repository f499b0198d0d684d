package tool

import (
	"context"
	"errors"

	"github.com/tdcf-suite/tdcf/conformance/internal/adapter"
	"github.com/tdcf-suite/tdcf/conformance/internal/answer"
	"github.com/tdcf-suite/tdcf/conformance/result"
	"github.com/tdcf-suite/tdcf/reference"
)

// Function is a codec in this process. It turns a message into decode's line, or that line into a message.
type Function func(format reference.Format, input []byte, tablesDir string) ([]byte, error)

// Tool returns the function as a tool. It has no timeout, for nothing can end a goroutine.
func (f Function) Tool() *Tool { return &Tool{Tool: result.Tool{Name: "function"}, backend: f} }

// Close does nothing.
func (Function) Close() {}

// Decode has the function decode a message.
func (f Function) Decode(_ context.Context, job adapter.Job) *answer.Decoding {
	line, refused := f.call(job)
	if refused != nil {
		return refused
	}
	d, err := answer.Parse(job.Format, line)
	if err != nil {
		return answer.Without(answer.Crashed, "the answer cannot be read: %v", err)
	}
	return d
}

// Encode has the function encode a line.
func (f Function) Encode(_ context.Context, job adapter.Job) *answer.Encoding {
	message, refused := f.call(job)
	if refused != nil {
		return refused.AsEncoding()
	}
	return &answer.Encoding{Outcome: answer.Encoded, Data: message}
}

func (f Function) call(job adapter.Job) (output []byte, refused *answer.Decoding) {
	defer func() {
		if cause := recover(); cause != nil {
			refused = answer.Without(answer.Crashed, "panic: %v", cause)
		}
	}()
	dir := ""
	if job.Tables != nil {
		dir = job.Tables.CSV
	}
	output, err := f(job.Format, append([]byte(nil), job.Data...), dir)
	switch {
	case errors.Is(err, errors.ErrUnsupported):
		return nil, answer.Without(answer.Unsupported, "%v", err)
	case err != nil:
		return nil, answer.Without(answer.Rejected, "%v", err)
	}
	return output, nil
}
