package result

import "github.com/tdcf-suite/tdcf/reference"

// Record is one line of a command's results: a *Run, then the results, then a *Summary.
type Record interface{ record() }

// Sink takes the records of a run, in order.
type Sink interface {
	Write(Record) error
}

// Run opens the results of a command.
type Run struct {
	Schema  int               `json:"schema"`
	Command string            `json:"command"`
	Version string            `json:"version"`         // of tdcf
	Tables  map[string]string `json:"tables"`          // newest embedded version by code form, and users' tables
	Tools   []Tool            `json:"tools,omitempty"` // decoders and encoders that took part
	Shard   string            `json:"shard,omitempty"` // "K/N"
	Centre  string            `json:"centre,omitempty"`
}

// Tool is a decoder or encoder.
type Tool struct {
	Name    string `json:"name"`
	Version string `json:"version,omitempty"`
	// Engine is the same for tools that share their decoding code, and so count as one opinion.
	Engine string `json:"engine,omitempty"`
}

// Message is the verdict of `validate check` on one message.
type Message struct {
	File      string           `json:"file"`
	Message   int              `json:"message"`
	Offset    int64            `json:"offset"`
	Length    int64            `json:"length"`
	Format    reference.Format `json:"format,omitempty"`
	Edition   int              `json:"edition"`
	Centre    *int             `json:"centre,omitempty"`
	Heading   string           `json:"heading,omitempty"`
	Status    Status           `json:"status"`
	Findings  []Finding        `json:"findings"`
	Unchecked []Gap            `json:"unchecked,omitempty"`
}

// Summary closes the results of a command. Every result counts as passed, failed or unchecked.
type Summary struct {
	Passed    int `json:"passed"`
	Failed    int `json:"failed"`
	Unchecked int `json:"unchecked"`
}

// ExitCode is 1 where something failed, else 3 where something was unchecked, else 0.
func (s *Summary) ExitCode() int {
	switch {
	case s.Failed > 0:
		return 1
	case s.Unchecked > 0:
		return 3
	}
	return 0
}

func (*Run) record()     {}
func (*Message) record() {}
func (*Summary) record() {}
