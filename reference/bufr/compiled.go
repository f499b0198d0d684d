package bufr

import (
	"slices"

	"github.com/tdcf-suite/tdcf/reference"
	"github.com/tdcf-suite/tdcf/tables"
)

// maxCachedSteps bounds the memory of the descriptions that a Decoder keeps.
const maxCachedSteps = 1 << 17

// compiled keeps the descriptions that a Decoder has met.
type compiled struct {
	limits, inEffect reference.Limits // as given, and with their defaults
	bySet            map[*tables.Set]*ofSet
	steps            int    // in them all
	draft            []Step // where a description grows, before it is copied at its size

	// A message is most often like the one before, which spares all look-ups.
	last struct {
		library     *tables.Library
		selection   tables.Selection
		octets      []byte
		description *Description
	}
}

// ofSet is what has been compiled with one set of tables.
type ofSet struct {
	descriptions map[string]*Description // by the octets of Section 3
	codings      codings
}

// description compiles the descriptors of Section 3, unless it has met them with these tables before.
func (c *compiled) description(library *tables.Library, header *Header, octets []byte, limits reference.Limits) (*Description, error) {
	if c.bySet == nil || c.steps > maxCachedSteps || c.limits != limits {
		*c = compiled{limits: limits, inEffect: limits.OrDefaults(), bySet: map[*tables.Set]*ofSet{}}
	}
	last := &c.last
	if last.description != nil && last.library == library && header.MasterTable == 0 && last.selection == header.Selection() && string(last.octets) == string(octets) {
		return last.description, nil
	}
	set, err := selectTables(library, header)
	if err != nil {
		return nil, err
	}
	known := c.bySet[set]
	if known == nil {
		known = &ofSet{map[string]*Description{}, codings{}}
		c.bySet[set] = known
	}
	description := known.descriptions[string(octets)]
	if description == nil {
		if description, err = c.compile(set, known.codings, octets); err != nil {
			return nil, err
		}
		known.descriptions[string(octets)] = description
	}
	last.library, last.selection, last.octets, last.description = library, header.Selection(), append(last.octets[:0], octets...), description
	return description, nil
}

func (c *compiled) compile(set *tables.Set, known codings, octets []byte) (*Description, error) {
	descriptors := make([]tables.Descriptor, len(octets)/2)
	for i := range descriptors {
		descriptors[i] = tables.FXY(int(octets[2*i]>>6), int(octets[2*i]&63), int(octets[2*i+1]))
	}
	description := &Description{Tables: set, Descriptors: descriptors, Steps: c.draft[:0]}
	err := description.expand(known, c.inEffect)
	c.steps += len(description.Steps) + maxShapeFields/8 // for a shape, whose fields are smaller than steps
	if c.draft = description.Steps; err != nil {
		return nil, err
	}
	if len(c.draft) > maxCachedSteps {
		c.draft = nil
	} else {
		description.Steps = slices.Clone(c.draft)
	}
	return description, nil
}
