package lexer

import (
	"fmt"

	"pascalc/diag"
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
)

// String returns the dialect's name on the command line.
func (d Dialect) String() string {
	switch d {
	case ISO:
		return "iso"
	case Subset:
		return "subset"
	}
	return "common"
}

// MarshalText returns the dialect's name.
func (d Dialect) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText sets the dialect from its name.
func (d *Dialect) UnmarshalText(name []byte) error {
	for _, dialect := range [...]Dialect{Common, ISO, Subset} {
		if dialect.String() == string(name) {
			*d = dialect
			return nil
		}
	}
	return fmt.Errorf("unknown dialect %q: choose common, iso or subset", name)
}

// Language is a dialect together with the {$mode} that a file has chosen. It
// is one column of the feature table.
type Language uint8

const (
	inSubset Language = 1 << iota
	inISO
	inFPC
	inObjFPC
	inTP
	inDelphi
	inUnion // the common dialect, in a file that names no mode

	inCommon = inFPC | inObjFPC | inTP | inDelphi | inUnion
)

// Language returns the language of a file in dialect d that chooses no mode.
func (d Dialect) Language() Language {
	switch d {
	case ISO:
		return inISO
	case Subset:
		return inSubset
	}
	return inUnion
}

// InDefaultMode reports whether Free Pascal has the feature when no mode is chosen.
func (f Feature) InDefaultMode() bool { return inFPC.Has(f) }

// Dialect returns the dialect that the language belongs to.
func (l Language) Dialect() Dialect {
	switch l {
	case inISO:
		return ISO
	case inSubset:
		return Subset
	}
	return Common
}

// Has reports whether the language has a feature.
func (l Language) Has(f Feature) bool { return f < featureCount && features[f].in&l != 0 }

// Reject reports a use of a feature that the language lacks. The message calls
// it what, or by the feature's description if what is empty.
func (l Language) Reject(list *diag.List, f Feature, span diag.Span, what string) *diag.Diagnostic {
	if what == "" {
		what = f.String()
	}
	return list.Add(diag.NotInDialect, span, "%s is not part of the %s dialect", what, l.Dialect()).
		WithHelp("the %s dialect has it: use --dialect=%[1]s", f.Dialect())
}

// Dialect returns the dialect to suggest to someone who wants the feature.
func (f Feature) Dialect() Dialect {
	if ISO.Language().Has(f) {
		return ISO
	}
	return Common
}
