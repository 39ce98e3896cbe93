package sema

import (
	"strings"

	"pascalc/diag"
	"pascalc/parser"
	"pascalc/sema/internal/library"
	"pascalc/symtab"
)

// standard is the units that come with pascalc. It is set at the start, since it and the checker need each other.
var standard *library.Standard

func init() {
	standard = library.NewStandard(func(source *diag.File, sees []*library.Unit) *symtab.Scope {
		exports, _ := checkStandard(source, sees) // A test sees that none has a problem.
		return exports
	})
}

// checkStandard checks the interface of a standard unit.
func checkStandard(source *diag.File, sees []*library.Unit) (*symtab.Scope, diag.List) {
	file, problems := parser.Parse(source, parser.Config{})
	c := newChecker(file, Config{})
	c.predeclaring = true
	for _, unit := range sees {
		c.imports.Use(library.Used{Unit: unit})
	}
	exports := c.unitInterface().Exports()
	return exports, append(problems, c.problems.Diagnostics...)
}

// StandardUnits is the [Importer] of the units that come with pascalc.
type StandardUnits struct{}

// Import returns the standard unit of a name, whatever its case.
func (s StandardUnits) Import(use Use) (*Unit, error) {
	for _, u := range standard.Usable {
		if strings.EqualFold(u.Name(), use.Name) {
			return (*Unit)(u), nil
		}
	}
	return nil, &NotFoundError{s.Names()}
}

// Names returns the names of the standard units.
func (StandardUnits) Names() (names []string) {
	for _, u := range standard.Usable {
		names = append(names, u.Name())
	}
	return names
}

// IsPredeclared reports whether the System unit has a name. It is made for lexer.Config.
func IsPredeclared(name string) bool { return standard.System.Lookup(name) != nil }
