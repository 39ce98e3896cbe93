// Package library has the names that a file does not declare itself: those of the language,
// of a course, and of the units that the file uses.
package library

import (
	"pascalc/ast"
	"pascalc/symtab"
)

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

// Checked returns the unit whose interface a file has. It uses some others there.
func Checked(name string, file *ast.File, exports *symtab.Scope, uses []*Unit) *Unit {
	unit := Holding(exports)
	unit.name, unit.file, unit.uses = name, file, uses
	return unit
}

// Prelude returns the unit of a course's prelude.
func Prelude(file *ast.File, exports *symtab.Scope) *Unit {
	unit := Holding(exports)
	unit.incomplete = file.Doubts.AnyName
	return unit
}

// Holding returns a unit that is no more than some names.
func Holding(exports *symtab.Scope) *Unit {
	return &Unit{exports: func() *symtab.Scope { return exports }}
}

// IsUsersOwn reports whether the unit comes from a file, and not with pascalc or the course.
func (u *Unit) IsUsersOwn() bool { return u.file != nil }

// Uses returns the units that the interface uses.
func (u *Unit) Uses() []*Unit { return u.uses }

// Name returns the name of the unit, as its heading has it.
func (u *Unit) Name() string { return u.name }

// Exports returns the names that the interface declares. They must not be changed.
func (u *Unit) Exports() *symtab.Scope { return u.exports() }

// Lookup returns the exported symbol of a name, or nil.
func (u *Unit) Lookup(name string) *symtab.Symbol {
	symbol := u.exports().Lookup(name)
	for i := 0; symbol == nil && i < len(u.more); i++ {
		symbol = u.more[i].Lookup(name)
	}
	return symbol
}

// MayDeclare reports whether the unit is so broken that it may have been meant
// to declare a name. Its own errors say enough then.
func (u *Unit) MayDeclare(name string) bool {
	if u.file == nil {
		return u.incomplete
	}
	doubts := &u.file.Doubts
	standsInBrokenInterface := doubts.Names[u.file.Tables.Names.Lookup(name)] && doubts.Touch(u.file.Program.Interface.Span())
	return doubts.AnyName || standsInBrokenInterface
}

// Private returns where the implementation declares a name, or nil.
func (u *Unit) Private(name string) (found *ast.Ident) {
	if u.file != nil {
		EachDeclared(u.file.Program.Block.Decls, func(id *ast.Ident) {
			if found == nil && u.file.Tables.Names.Text(id.Name) == name {
				found = id
			}
		})
	}
	return found
}

// EachDeclared visits the names of constants, types, variables and routines that a
// list declares.
func EachDeclared(decls []ast.Decl, visit func(*ast.Ident)) {
	for _, decl := range decls {
		switch decl := decl.(type) {
		case *ast.Section:
			EachDeclared(decl.Decls, visit)
		case *ast.ConstDecl:
			visit(decl.Name)
		case *ast.TypeDecl:
			visit(decl.Name)
		case *ast.Routine:
			if decl.Heading.Owner == nil { // a method declares no global name
				visit(decl.Heading.Name)
			}
		case *ast.VarDecl:
			for _, name := range decl.Names {
				visit(name)
			}
		case *ast.LabelDecl: // labels have messages of their own
		}
	}
}
