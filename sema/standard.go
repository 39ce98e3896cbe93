package sema

import (
	"embed"
	"strings"
	"sync"
	"unicode"

	"pascalc/diag"
	"pascalc/parser"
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

// The units that a dialect gives to every file, and those that the checker knows by name.
var (
	requiredUnit    = &Unit{name: "required"} // the names of ISO 7185
	rareUnit        = &Unit{name: "rare"}
	turboUnit       = &Unit{name: "turbo"}
	shortUnit       = &Unit{name: "short"}
	systemUnit      = &Unit{name: "system", more: []*Unit{requiredUnit, rareUnit}}
	turboSystemUnit = &Unit{name: "system", more: []*Unit{requiredUnit, turboUnit, rareUnit}}
	crtUnit         = &Unit{name: "Crt"}
	mathUnit        = &Unit{name: "Math"}
	sysutilsUnit    = &Unit{name: "SysUtils"}
	helpersUnit     = &Unit{name: "helpers"}
)

// usableUnits are those that 'uses' may name. Of two that have a name, the
// earlier one is offered for it.
var usableUnits = []*Unit{
	crtUnit, sysutilsUnit, mathUnit, {name: "Dos"}, {name: "Graph"}, {name: "StrUtils"},
	{name: "DateUtils"}, {name: "Strings"}, {name: "Printer"}, {name: "WinCrt"},
}

func init() {
	for _, u := range append([]*Unit{requiredUnit, rareUnit, turboUnit, shortUnit, systemUnit, helpersUnit}, usableUnits...) {
		u.exports = sync.OnceValue(func() *symtab.Scope {
			exports, _ := loadStandard(u)
			return exports
		})
		u.words = sync.OnceValue(u.standardWords)
	}
	turboSystemUnit.exports, turboSystemUnit.words = systemUnit.exports, systemUnit.words
}

// StandardUnits is the [Importer] of the units that come with pascalc.
type StandardUnits struct{}

// Import returns the standard unit of a name, whatever its case.
func (s StandardUnits) Import(use Use) (*Unit, error) {
	for _, u := range usableUnits {
		if strings.EqualFold(u.name, use.Name) {
			return u, nil
		}
	}
	return nil, &NotFoundError{s.Names()}
}

// Names returns the names of the standard units.
func (StandardUnits) Names() (names []string) {
	for _, u := range usableUnits {
		names = append(names, u.name)
	}
	return names
}

// IsPredeclared reports whether the System unit has a name. It is made for lexer.Config.
func IsPredeclared(name string) bool { return systemUnit.lookup(name) != nil }

func (u *Unit) standardSource() string {
	text, _ := unitFiles.ReadFile("units/" + strings.ToLower(u.name) + ".pas") // a test reads them all
	return string(text)
}

// standardLookup is lookup for a unit that may not be loaded yet. It loads the
// unit only if its text may declare the name.
func (u *Unit) standardLookup(name string) *symtab.Symbol {
	if !u.words()[name] {
		return nil
	}
	return u.lookup(name)
}

// standardWords returns the words of a unit's text, in lower case. It leaves out the
// parameters, which have just the names that learners forget to declare.
func (u *Unit) standardWords() map[string]bool {
	isBetweenWords := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	words := map[string]bool{}
	for line := range strings.Lines(u.standardSource()) {
		if strings.HasPrefix(line, "procedure ") || strings.HasPrefix(line, "function ") {
			line, _, _ = strings.Cut(line, "(")
		}
		for word := range strings.FieldsFuncSeq(strings.ToLower(line), isBetweenWords) {
			words[word] = true
		}
	}
	return words
}

// loadStandard checks a standard unit. A test sees that it has no problems.
func loadStandard(u *Unit) (exports *symtab.Scope, problems diag.List) {
	file, problems := parser.Parse(diag.NewFile(u.name, u.standardSource()), parser.Config{})
	basics := &symtab.Scope{}
	sees := []*Unit{{exports: generics}, {exports: func() *symtab.Scope { return basics }}}
	var builtIn []*symtab.Symbol // what Pascal cannot declare
	switch u {
	case requiredUnit:
		builtIn = requiredBasics()
	case systemUnit:
		builtIn, sees = systemBasics(), append(sees, requiredUnit)
	default:
		sees = append(sees, &Unit{exports: systemUnit.exports, more: []*Unit{requiredUnit}})
	}
	for _, symbol := range builtIn {
		basics.Insert(symbol)
	}
	c := newChecker(file, Config{})
	c.predeclaring = true
	for _, other := range sees {
		c.use(&usedUnit{Unit: other})
	}
	exports = c.unitInterface().Exports()
	exports.Owner.Flags |= symtab.Predeclared
	for _, symbol := range exports.Symbols {
		if symbol.Kind == symtab.Variable && symbol.Type.Kind == symtab.Invalid { // it is 'unchecked'
			symbol.Kind = symtab.Unknown
		} else if u == requiredUnit || u == systemUnit {
			markBuiltin(symbol)
		}
	}
	for _, symbol := range builtIn {
		exports.Insert(symbol)
	}
	return exports, append(problems, c.diagnostics...)
}
