// Package store reads the form in which tables are embedded: sorted lines of "key|tables|field|field...".
//
// "tables" lists the numbers of the tables that hold the entry, as in "2,6-13", so an entry that forty versions share
// is stored once. A look-up bisects the text, which needs no work at start-up.
package store

import (
	"iter"
	"slices"
	"strconv"
	"strings"
)

// KeyLength is the length of every key: a descriptor's six digits.
const KeyLength = 6

// FirstLocal is the number of the first local table. A master table has its version as its number.
const FirstLocal = 256

// Marks in the stored lines.
const (
	Deprecated = "deprecated" // an entry's status
	Complete   = "complete"   // in place of a figure: the code table lists every figure that has a meaning
)

// File is the text of one stored table.
type File string

// Line is an entry as some tables have it.
type Line struct {
	Key    string
	Tables Ranges
	Fields string // separated by "|"
}

// Find returns the part of f whose lines have the key.
func (f File) Find(key string) File {
	rest := f[f.bisect(func(k string) bool { return k >= key }):]
	return rest[:rest.bisect(func(k string) bool { return k > key })]
}

// bisect returns the offset of the first line whose key has reached a mark.
func (f File) bisect(reached func(key string) bool) int {
	low, high := 0, len(f)
	for low < high {
		start := strings.LastIndexByte(string(f[:(low+high)/2]), '\n') + 1
		if reached(string(f[start : start+KeyLength])) {
			high = start
		} else {
			low = start + strings.IndexByte(string(f[start:]), '\n') + 1
		}
	}
	return low
}

// Lines yields the lines of f in order.
func (f File) Lines() iter.Seq[Line] {
	return func(yield func(Line) bool) {
		for text := range strings.Lines(string(f)) {
			tables, fields, _ := strings.Cut(text[KeyLength+1:len(text)-1], "|")
			if !yield(Line{text[:KeyLength], Ranges(tables), fields}) {
				return
			}
		}
	}
}

// Ranges is a rising list of numbers and ranges, such as "2,6-13".
type Ranges string

// FormatRanges writes numbers as Ranges.
func FormatRanges(numbers []int) Ranges {
	numbers = slices.Compact(slices.Sorted(slices.Values(numbers)))
	var parts []string
	for i := 0; i < len(numbers); i++ {
		first := i
		for i+1 < len(numbers) && numbers[i+1] == numbers[i]+1 {
			i++
		}
		part := strconv.Itoa(numbers[first])
		if i > first {
			part += "-" + strconv.Itoa(numbers[i])
		}
		parts = append(parts, part)
	}
	return Ranges(strings.Join(parts, ","))
}

// Spans yields the first and last number of each range.
func (r Ranges) Spans() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		if r == "" {
			return
		}
		for part := range strings.SplitSeq(string(r), ",") {
			first, last, isRange := strings.Cut(part, "-")
			if !isRange {
				last = first
			}
			if !yield(Number(first), Number(last)) {
				return
			}
		}
	}
}

// Last returns the highest number in the list.
func (r Ranges) Last() int { return Number(string(r[strings.LastIndexAny(string(r), ",-")+1:])) }

// Has reports whether n is in the list.
func (r Ranges) Has(n int) bool {
	for first, last := range r.Spans() {
		if first <= n && n <= last {
			return true
		}
	}
	return false
}

// Number reads an integer of an embedded file. Tests read every line, so none is malformed.
func Number(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}
