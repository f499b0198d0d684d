package tables

// Code is a row of a code or flag table. In a flag table, a figure is a bit's number, from 1 for the leftmost.
type Code struct {
	First, Last uint64 // equal, unless the row is a range
	Meaning     string
}

// Codes is the code table or flag table of an element.
type Codes struct{}

// Codes returns the code or flag table of d, or nil where none is at hand.
func (s *Set) Codes(Descriptor) *Codes { return nil }

// Meaning returns what a figure stands for.
func (c *Codes) Meaning(uint64) (string, bool) { return "", false }

// Assigned is false only for a figure that is known to have no meaning in any version.
func (c *Codes) Assigned(uint64) bool { return true }
