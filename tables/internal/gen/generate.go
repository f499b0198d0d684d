package main

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/tdcf-suite/tdcf/tables/internal/eccodes"
	"github.com/tdcf-suite/tdcf/tables/internal/store"
)

// generator numbers the tables: a master table by its version, and each distinct local table from store.FirstLocal up.
type generator struct {
	elements, sequences, codes sheet
	versions                   []int
	locals                     []*eccodes.Table
	index                      strings.Builder
}

func generate(definitions string) (map[string]string, error) {
	places, err := eccodes.Find(definitions)
	if err != nil {
		return nil, err
	}
	slices.SortFunc(places, func(a, b eccodes.Place) int {
		return cmp.Or(cmp.Compare(a.Centre, b.Centre), cmp.Compare(a.LocalVersion, b.LocalVersion),
			cmp.Compare(a.Version, b.Version), cmp.Compare(a.SubCentre, b.SubCentre))
	})
	g := &generator{elements: sheet{}, sequences: sheet{}, codes: sheet{}}
	for _, place := range places {
		if !place.Local && place.Version == 0 {
			continue // an experimental table that WMO never released
		}
		table, err := eccodes.Read(place.Dir)
		if err != nil {
			return nil, err
		}
		g.addTable(place, table)
	}
	if len(g.versions) == 0 {
		return nil, fmt.Errorf("%s has no bufr/tables/0/wmo", definitions)
	}
	return map[string]string{
		"elements.txt":  g.elements.String(),
		"sequences.txt": g.sequences.String(),
		"codes.txt":     g.codes.String(),
		"locals.txt":    g.index.String(),
		"versions.txt":  string(store.FormatRanges(g.versions)) + "\n",
	}, nil
}

func (g *generator) addTable(place eccodes.Place, table *eccodes.Table) {
	number := place.Version
	if place.Local {
		i := slices.IndexFunc(g.locals, func(t *eccodes.Table) bool { return reflect.DeepEqual(t, table) })
		if i < 0 {
			i, g.locals = len(g.locals), append(g.locals, table)
		}
		number = store.FirstLocal + i
		fmt.Fprintf(&g.index, "%06d|%d|%d|%d|%d\n", place.Centre, number, place.LocalVersion, place.SubCentre, place.Version)
	} else {
		g.versions = append(g.versions, number)
	}
	for _, e := range lastOfEach(table.Elements, func(e eccodes.Element) int { return e.Descriptor }) {
		e = e.Normalised()
		g.elements.add(number, e.Descriptor, 0, e.Unit, e.Scale, e.Reference, e.Width, e.CREXUnit, e.CREXScale, e.CREXWidth, e.Name, e.Key)
	}
	for _, s := range lastOfEach(table.Sequences, func(s eccodes.Sequence) int { return s.Descriptor }) {
		members := make([]string, len(s.Members))
		for i, member := range s.Members {
			members[i] = fmt.Sprintf("%06d", member)
		}
		g.sequences.add(number, s.Descriptor, 0, strings.Join(members, " "))
	}
	for _, c := range table.Codes {
		g.codes.add(number, c.Descriptor, c.Figure, c.Figure, c.Meaning)
	}
}

// lastOfEach keeps the last of the entries that a file gives for one descriptor.
func lastOfEach[T any](entries []T, descriptor func(T) int) map[int]T {
	last := map[int]T{}
	for _, e := range entries {
		last[descriptor(e)] = e
	}
	return last
}
