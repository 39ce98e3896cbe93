// Package feature lists the constructs and rules that only some languages have,
// and says which dialect has which.
//
// A feature means one thing. A rule that needs a switch gets a row of its own,
// even if today the same dialects have it as have another.
package feature

import "iter"

// Feature is a construct or a rule that only some languages have.
type Feature uint16

type row struct{ key, description, example string }

// rows holds what the table says of each feature, by its number.
var rows = make([]row, 0, capacity)

// define adds a row to the table, and returns its feature.
func define(key string, in columns, description, example string) Feature {
	f := Feature(len(rows))
	rows = append(rows, row{key, description, example})
	for c := range columnCount {
		if in&(1<<c) != 0 {
			columnSets[c].Add(f)
		}
	}
	return f
}

// All yields every feature, in the order of their numbers.
func All() iter.Seq[Feature] {
	return func(yield func(Feature) bool) {
		for f := range Feature(len(rows)) {
			if !yield(f) {
				return
			}
		}
	}
}

func (f Feature) row() row {
	if int(f) >= len(rows) {
		return row{description: "an unknown feature"}
	}
	return rows[f]
}

// String describes the feature.
func (f Feature) String() string { return f.row().description }

// Key returns the name by which settings refer to the feature. It never changes.
func (f Feature) Key() string { return f.row().key }

// Example returns a piece of a program, on one line, that shows the feature.
func (f Feature) Example() string { return f.row().example }

// capacity is how many features a [Set] has room for. It may be raised by any multiple of 64.
const capacity = 320

// Set has a bit for each feature. Its zero value is empty.
type Set [capacity / 64]uint64

// Has reports whether a feature is in the set.
func (s *Set) Has(f Feature) bool { return f < capacity && s[f/64]&(1<<(f%64)) != 0 }

// Add puts a feature into the set.
func (s *Set) Add(f Feature) { s[f/64] |= 1 << (f % 64) }

// Remove takes a feature out of the set.
func (s *Set) Remove(f Feature) { s[f/64] &^= 1 << (f % 64) }

// Changed returns the set with some features added, and then some removed.
func (s Set) Changed(added, removed Set) Set {
	for i := range s {
		s[i] = (s[i] | added[i]) &^ removed[i]
	}
	return s
}
