// Package language says what a file may use, and how to speak to its writer.
//
// A file is held to one set of [Rules]. They begin as a column of the feature table.
// The file's {$mode} chooses another column, its {$modeswitch} changes single
// features (modes.go), and its course has the last word (course.go). Every pass asks
// the rules what is allowed, and words its messages through them (report.go).
//
// The passes share this package. Package lexer shows a part of it to users of the library.
package language

import (
	"cmp"
	"math"
	"slices"

	"pascalc/internal/language/feature"
)

// Rules are what a file is held to.
type Rules struct {
	column feature.Column
	course *Course // or nil
	on     feature.Set
}

// New returns the rules of a column, as a course changes it. The course may be nil.
func New(column feature.Column, course *Course) Rules {
	return Rules{column, course, course.change(column, column.Features())}
}

// Has reports whether a feature is on.
func (r *Rules) Has(f feature.Feature) bool { return r.on.Has(f) }

// Column returns the dialect or mode that the rules begin from.
func (r *Rules) Column() feature.Column { return r.column }

// Course returns the course that changes the rules, or nil.
func (r *Rules) Course() *Course { return r.course }

// IsUnion reports whether the file is in the common dialect, and names no mode.
func (r *Rules) IsUnion() bool { return r.column == feature.Union }

// IsStandard reports whether ISO 7185 says what a program means, and not Free Pascal.
func (r *Rules) IsStandard() bool { return r.column == feature.ISO || r.column == feature.Subset }

// StartsAtZero reports whether a variable has a value before it is given one.
func (r *Rules) StartsAtZero(isGlobal bool) bool {
	if isGlobal && r.Has(feature.ZeroedGlobals) {
		return true
	}
	return r.Has(feature.ZeroedVariables)
}

// String returns what a message calls the language, as in "the subset dialect".
func (r *Rules) String() string {
	switch {
	case r.course != nil:
		return cmp.Or(r.course.Name, "this course's language")
	case r.column.IsMode():
		return "the " + r.column.String() + " mode"
	}
	return "the " + r.column.String() + " dialect"
}

// LargestInteger returns the largest integer that a program may write.
func (r *Rules) LargestInteger() uint64 {
	switch {
	case r.course != nil && r.course.LargestInteger > 0:
		return uint64(r.course.LargestInteger)
	case r.Has(feature.LargeNumbers):
		return math.MaxUint64
	}
	return math.MaxInt32
}

// KeepsNames reports whether some standard names are all left to the language. Only a course takes any away.
func (r *Rules) KeepsNames(names ...string) bool {
	if r.course == nil || r.course.Predeclared == nil {
		return true
	}
	return !slices.ContainsFunc(names, func(name string) bool { return !r.course.Lists(name) })
}
