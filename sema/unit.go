package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// Importer finds the units that a file uses.
type Importer interface {
	// Import returns the checked interface of a unit. Any error makes the unit
	// unknown, and says why. See also [NotFoundError] and [CycleError].
	Import(Use) (*Unit, error)
}

// Use is one unit of a 'uses' clause.
type Use struct {
	Name string    // as it is written
	File string    // from "in 'file'", or ""
	From *ast.File // the file that has the clause
}

// NotFoundError says that there is no unit of a name.
type NotFoundError struct {
	// Others are names of units that do exist, one of which may have been meant.
	Others []string
}

// Error says that the unit is not found.
func (*NotFoundError) Error() string { return "is not found" }

// CycleError says that the interface of a unit needs itself. Every use on the
// way round gets one, so that none depends on where the check began.
type CycleError struct {
	// Units are those on the way round, from the one that has the use. They are
	// nil for all uses but one, since a cycle is one mistake.
	Units []string
}

// Error says that the unit is part of a cycle.
func (*CycleError) Error() string { return "is part of a cycle" }

// Unit is the checked interface of a unit. It never changes, so the checks of
// many files can share it.
type Unit struct {
	name    string
	exports func() *symtab.Scope
	words   func() map[string]bool // those of a standard unit that may be its names
	file    *ast.File              // nil for a standard unit
	uses    []*Unit                // in its interface

	incomplete bool // it is a prelude with a syntax error

	// more are the units whose names count as this one's own. They hold what few
	// programs need, so they are loaded only if a name is found nowhere else.
	more []*Unit
}

// Name returns the name of the unit, as its heading has it.
func (u *Unit) Name() string { return u.name }

// Exports returns the names that the interface declares. They must not be changed.
func (u *Unit) Exports() *symtab.Scope { return u.exports() }

// lookup returns the exported symbol of a name, or nil.
func (u *Unit) lookup(name string) *symtab.Symbol {
	symbol := u.exports().Lookup(name)
	for i := 0; symbol == nil && i < len(u.more); i++ {
		symbol = u.more[i].lookup(name)
	}
	return symbol
}

// mayDeclare reports whether the unit is so broken that it may have been meant
// to declare a name. Its own errors say enough then.
func (u *Unit) mayDeclare(name string) bool {
	if u.file == nil {
		return u.incomplete
	}
	doubts := &u.file.Doubts
	standsInBrokenInterface := doubts.Names[u.file.Tables.Names.Lookup(name)] && doubts.Touch(u.file.Program.Interface.Span())
	return doubts.AnyName || standsInBrokenInterface
}

// private returns where the implementation declares a name, or nil.
func (u *Unit) private(name string) (found *ast.Ident) {
	if u.file != nil {
		eachDeclared(u.file.Program.Block.Decls, func(id *ast.Ident) {
			if found == nil && u.file.Tables.Names.Text(id.Name) == name {
				found = id
			}
		})
	}
	return found
}

// unitInterface opens the file's scope and, if the file is a unit, checks its
// interface. A program exports nothing.
func (c *checker) unitInterface() *Unit {
	program := c.File.Program
	c.openProgram(program)
	exports := &symtab.Scope{Exact: c.has(feature.CaseSensitiveNames)}
	unit := unitOf(exports)
	if program.Interface == nil || program.Name == nil {
		return unit
	}
	unit.name, unit.file = c.text(program.Name), c.File
	exports.Owner = &symtab.Symbol{Name: unit.name, Kind: symtab.Unit, Type: symtab.InvalidType, Body: exports}
	c.usesClause(program.Interface.Uses)
	c.declaring.inInterface = true
	c.declarations(program.Interface.Decls)
	c.declaring.inInterface = false
	c.export(exports)
	for _, used := range c.units {
		if used.Unit != nil && used.id != nil {
			unit.uses = append(unit.uses, used.Unit)
		}
	}
	return unit
}

// export copies the names declared so far into a scope for the unit's users.
// Checking the implementation marks the originals, and so cannot touch the copies.
func (c *checker) export(exports *symtab.Scope) {
	copies := map[*symtab.Symbol]*symtab.Symbol{}
	for _, symbol := range c.Scope.Symbols {
		if symbol.Kind == symtab.Unit || symbol.Kind == symtab.Label {
			continue
		}
		symbol.Flags |= symtab.Exported
		exported := *symbol
		exported.Body, exported.Uses, exported.Overload = nil, 0, copies[symbol.Overload]
		if !c.predeclaring { // its users cannot see whether a routine halts
			exported.Flags |= symtab.MayNotReturn
		}
		copies[symbol] = &exported
		exports.Insert(&exported)
	}
}
