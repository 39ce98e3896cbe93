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

// dialects gives the name and the column of each dialect.
var dialects = [...]struct {
	name     string
	language Language
}{
	Common: {"common", inUnion}, ISO: {"iso", inISO}, Subset: {"subset", inSubset},
	FPC: {"fpc", inFPC}, ObjFPC: {"objfpc", inObjFPC}, TP: {"tp", inTP}, Delphi: {"delphi", inDelphi},
}

// String returns the dialect's name on the command line.
func (d Dialect) String() string {
	if int(d) >= len(dialects) {
		d = Common
	}
	return dialects[d].name
}

// MarshalText returns the dialect's name.
func (d Dialect) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText sets the dialect from its name.
func (d *Dialect) UnmarshalText(name []byte) error {
	for dialect, row := range dialects {
		if row.name == string(name) {
			*d = Dialect(dialect)
			return nil
		}
	}
	return fmt.Errorf("unknown dialect %q: choose common, iso, subset, fpc, objfpc, tp or delphi", name)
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

	// inSwitched is added to a mode by {$modeswitch}. It has whatever such a directive can turn on.
	inSwitched

	inFreePascal = inFPC | inObjFPC | inUnion
	inTurbo      = inTP | inDelphi
	inCommon     = inFreePascal | inTurbo
	inAll        = inSubset | inISO | inCommon
)

// Language returns the language of a file in dialect d that chooses no mode.
func (d Dialect) Language() Language {
	if int(d) >= len(dialects) {
		d = Common
	}
	return dialects[d].language
}

// InDefaultMode reports whether Free Pascal has the feature when no mode is chosen.
func (f Feature) InDefaultMode() bool { return inFPC.Has(f) }

// Mode returns the mode of Free Pascal that the language is, if it is one.
func (l Language) Mode() (mode Dialect, ok bool) {
	for mode = FPC; mode <= Delphi; mode++ {
		if l&mode.Language() != 0 {
			return mode, true
		}
	}
	return Common, false
}

// Dialect returns the dialect that the language belongs to. Every mode belongs to [Common].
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
	rules := l.With(nil)
	return rules.Reject(list, f, span, what)
}

// Dialect returns the dialect to suggest to someone who wants the feature.
func (f Feature) Dialect() Dialect {
	if ISO.Language().Has(f) {
		return ISO
	}
	return Common
}

// whereElse tells someone whose mode lacks a feature where it is to be had.
func (f Feature) whereElse() string {
	for mode := FPC; mode <= Delphi; mode++ {
		if mode.Language().Has(f) {
			return fmt.Sprintf("the %s mode has it: write '{$mode %[1]s}' at the top of the file", mode)
		}
	}
	if ISO.Language().Has(f) {
		return "standard Pascal has it, but Free Pascal's usual modes do not"
	}
	return "no mode of Free Pascal has it"
}
