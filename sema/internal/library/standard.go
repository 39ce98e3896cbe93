package library

import (
	"embed"
	"strings"
	"sync"
	"unicode"

	"pascalc/diag"
	"pascalc/symtab"
)

// The standard units are written in Pascal, in the files under units/, and go
// through the ordinary parser and checker when they are first used. They have
// three privileges:
//
//   - Their routines need no bodies.
//   - They may use the types in generics.go.
//   - "= 0" makes a parameter of any type optional.
//
//go:embed units/*.pas
var unitFiles embed.FS

// Standard is the units that come with pascalc.
type Standard struct {
	// Required has the names of ISO 7185, and System those that Free Pascal adds.
	Required, System *Unit
	// TurboSystem is System with the names that only Turbo Pascal for DOS has.
	TurboSystem *Unit
	// Short has the 'integer' of 16 bits, and Helpers the methods that SysUtils gives to simple types.
	Short, Helpers *Unit
	// Usable are the units that 'uses' may name. Of two that have a name, the earlier one is offered for it.
	Usable              []*Unit
	Crt, SysUtils, Math *Unit

	check Checker
}

// Checker checks the interface of a standard unit, which sees some others, and returns its names.
type Checker func(source *diag.File, sees []*Unit) *symtab.Scope

// NewStandard returns the standard units. Each is checked when its names are first asked for.
func NewStandard(check Checker) *Standard {
	s := &Standard{check: check}
	s.Required, s.System, s.Short, s.Helpers = s.unit("required"), s.unit("system"), s.unit("short"), s.unit("helpers")
	rare := s.unit("rare")
	s.System.more = []*Unit{s.Required, rare}
	s.TurboSystem = &Unit{name: "system", exports: s.System.exports, more: []*Unit{s.Required, s.unit("turbo"), rare}}
	s.Crt, s.SysUtils, s.Math = s.unit("Crt"), s.unit("SysUtils"), s.unit("Math")
	s.Usable = []*Unit{s.Crt, s.SysUtils, s.Math}
	for _, name := range [...]string{"Dos", "Graph", "StrUtils", "DateUtils", "Strings", "Printer", "WinCrt"} {
		s.Usable = append(s.Usable, s.unit(name))
	}
	return s
}

func (s *Standard) unit(name string) *Unit {
	source := func() string {
		text, _ := unitFiles.ReadFile("units/" + strings.ToLower(name) + ".pas") // a test reads them all
		return string(text)
	}
	u := &Unit{name: name}
	u.exports = sync.OnceValue(func() *symtab.Scope { return s.load(u, source()) })
	u.words = sync.OnceValue(func() map[string]bool { return wordsOf(source()) })
	return u
}

// Generics returns the unit of the generic types, which only standard units and preludes see.
func Generics() *Unit { return &Unit{exports: genericTypes} }

// load checks a standard unit, and adds to it what Pascal cannot declare.
func (s *Standard) load(u *Unit, source string) *symtab.Scope {
	basics := &symtab.Scope{}
	sees := []*Unit{Generics(), Holding(basics)}
	var builtIn []*symtab.Symbol
	switch u {
	case s.Required:
		builtIn = requiredBasics()
	case s.System:
		builtIn, sees = systemBasics(), append(sees, s.Required)
	default:
		sees = append(sees, &Unit{exports: s.System.exports, more: []*Unit{s.Required}})
	}
	for _, symbol := range builtIn {
		basics.Insert(symbol)
	}
	exports := s.check(diag.NewFile(u.name, source), sees)
	exports.Owner.Flags |= symtab.Predeclared
	isOfLanguage := u == s.Required || u == s.System
	for _, symbol := range exports.Symbols {
		if symbol.Kind == symtab.Variable && symbol.Type.Kind == symtab.Invalid { // it is 'unchecked'
			symbol.Kind = symtab.Unknown
		} else if symbol.IsRoutine() && isOfLanguage {
			markBuiltin(symbol)
		}
	}
	for _, symbol := range builtIn {
		exports.Insert(symbol)
	}
	return exports
}

// SystemType returns a type that the System unit is known to have.
func (s *Standard) SystemType(name string) *symtab.Type { return s.System.Lookup(name).Type }

// Probe is [Unit.Lookup] for a unit that is unlikely to have the name. It
// loads a standard unit only if its text may declare that.
func (u *Unit) Probe(name string) *symtab.Symbol {
	if u.words != nil && !u.words()[name] {
		return nil
	}
	return u.Lookup(name)
}

// wordsOf returns the words of a unit's text, in lower case. It leaves out the
// parameters, which have just the names that learners forget to declare.
func wordsOf(source string) map[string]bool {
	isBetweenWords := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	words := map[string]bool{}
	for line := range strings.Lines(source) {
		if strings.HasPrefix(line, "procedure ") || strings.HasPrefix(line, "function ") {
			line, _, _ = strings.Cut(line, "(")
		}
		for word := range strings.FieldsFuncSeq(strings.ToLower(line), isBetweenWords) {
			words[word] = true
		}
	}
	return words
}
