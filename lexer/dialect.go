package lexer

import (
	"fmt"

	"pascalc/internal/language"
	"pascalc/internal/language/feature"
)

// Dialect is one of the languages that pascalc checks.
type Dialect uint8

const (
	// Common is what people write: the subset, ISO 7185 and the procedural
	// part of Turbo and Free Pascal. Where they conflict, Free Pascal's rule holds.
	Common Dialect = iota
	// ISO is ISO 7185:1990, level 1.
	ISO
	// Subset is the subset that compiler courses teach.
	Subset
	// FPC is the default mode of Free Pascal 3.2.2. In this and the next three, as in
	// Common, a file that names its own {$mode} is held to that.
	FPC
	// ObjFPC is Free Pascal's objfpc mode.
	ObjFPC
	// TP is Free Pascal's mode for Turbo Pascal.
	TP
	// Delphi is Free Pascal's mode for Delphi.
	Delphi
)

// columns gives the column of the feature table that each dialect has.
var columns = [...]feature.Column{
	Common: feature.Union,
	ISO:    feature.ISO,
	Subset: feature.Subset,
	FPC:    feature.FPC,
	ObjFPC: feature.ObjFPC,
	TP:     feature.TP,
	Delphi: feature.Delphi,
}

func (d Dialect) column() feature.Column {
	if int(d) >= len(columns) {
		return feature.Union
	}
	return columns[d]
}

// String returns the dialect's name on the command line.
func (d Dialect) String() string { return d.column().String() }

// MarshalText returns the dialect's name.
func (d Dialect) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText sets the dialect from its name.
func (d *Dialect) UnmarshalText(name []byte) error {
	for dialect, column := range columns {
		if column.String() == string(name) {
			*d = Dialect(dialect)
			return nil
		}
	}
	return fmt.Errorf("unknown dialect %q: choose common, iso, subset, fpc, objfpc, tp or delphi", name)
}

// Language returns the language of a file in dialect d that chooses no mode.
func (d Dialect) Language() Language { return Language(d.column()) }

// Language is a dialect together with the {$mode} that a file has chosen. It is one
// column of the feature table. A course or a {$modeswitch} can change single features,
// so ask a file's [Rules] what it may use.
type Language uint8

// Mode returns the mode of Free Pascal that the language is, if it is one.
func (l Language) Mode() (mode Dialect, ok bool) {
	for mode = FPC; mode <= Delphi; mode++ {
		if l == mode.Language() {
			return mode, true
		}
	}
	return Common, false
}

// Dialect returns the dialect that the language belongs to. Every mode belongs to [Common].
func (l Language) Dialect() Dialect {
	switch l {
	case ISO.Language():
		return ISO
	case Subset.Language():
		return Subset
	}
	return Common
}

// Has reports whether the language has a feature.
func (l Language) Has(f Feature) bool { return feature.Column(l).Has(feature.Feature(f)) }

// With returns the rules of the language as a course changes it. The course may be nil.
func (l Language) With(course *Course) Rules {
	return Rules{l, course, FeatureSet(language.New(feature.Column(l), course.settled()))}
}
