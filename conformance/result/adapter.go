package result

import "github.com/tdcf-suite/tdcf/reference"

// AdapterState says whether a built-in adapter can be used.
type AdapterState string

// The states of an adapter.
const (
	Ready        AdapterState = "ready"
	NotBuilt     AdapterState = "not built" // the tool is there; its driver is compiled on first use
	NotInstalled AdapterState = "not installed"
	Broken       AdapterState = "broken" // the driver does not compile or run
)

// Adapter is a line of `validate decoders`: one installation of a tool, or the lack of any.
type Adapter struct {
	Tool
	State AdapterState `json:"state"`
	// Select is what to give --decoder or --encoder for this installation.
	Select   string             `json:"select,omitempty"`
	Prefix   string             `json:"prefix,omitempty"`
	Decodes  []reference.Format `json:"decodes"`
	Encodes  []reference.Format `json:"encodes,omitempty"`
	NotShown []string           `json:"not_shown,omitempty"`
	Install  string             `json:"install,omitempty"`
	Error    string             `json:"error,omitempty"`
}
