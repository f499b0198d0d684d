package tables

import "maps"

// table holds entries that the user gave. A nil table is empty.
type table struct {
	elements      map[Descriptor]*Element
	sequences     map[Descriptor]*Sequence
	crexSequences map[Descriptor]*Sequence
	codes         map[Descriptor][]Code
}

func (t *table) clone() *table {
	next := &table{map[Descriptor]*Element{}, map[Descriptor]*Sequence{}, map[Descriptor]*Sequence{}, map[Descriptor][]Code{}}
	if t != nil {
		maps.Copy(next.elements, t.elements)
		maps.Copy(next.sequences, t.sequences)
		maps.Copy(next.crexSequences, t.crexSequences)
		maps.Copy(next.codes, t.codes)
	}
	return next
}

func (t *table) element(d Descriptor) *Element {
	if t == nil {
		return nil
	}
	return t.elements[d]
}

func (t *table) sequence(d Descriptor) *Sequence {
	if t == nil {
		return nil
	}
	return t.sequences[d]
}

func (t *table) crexSequence(d Descriptor) *Sequence {
	if t == nil {
		return nil
	}
	return t.crexSequences[d]
}

func (t *table) codesOf(d Descriptor) []Code {
	if t == nil {
		return nil
	}
	return t.codes[d]
}
