package sema

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/library"
	"pascalc/sema/internal/problem"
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
type Unit library.Unit

// Name returns the name of the unit, as its heading has it.
func (u *Unit) Name() string { return (*library.Unit)(u).Name() }

// Exports returns the names that the interface declares. They must not be changed.
func (u *Unit) Exports() *symtab.Scope { return (*library.Unit)(u).Exports() }

// unitInterface opens the file's scope and, if the file is a unit, checks its
// interface. A program exports nothing.
func (c *checker) unitInterface() *library.Unit {
	program := c.File.Program
	c.openProgram(program)
	exports := &symtab.Scope{Exact: c.has(feature.CaseSensitiveNames)}
	if program.Interface == nil || program.Name == nil {
		return library.Holding(exports)
	}
	exports.Owner = &symtab.Symbol{Name: c.text(program.Name), Kind: symtab.Unit, Type: symtab.InvalidType, Body: exports}
	c.block.Interface = program.Interface.Decls
	c.usesClause(program.Interface.Uses)
	c.declaring.inInterface = true
	c.declarations(program.Interface.Decls)
	c.declaring.inInterface = false
	c.export(exports)
	var uses []*library.Unit
	for _, used := range c.imports.Used {
		if used.Unit != nil && used.ID != nil {
			uses = append(uses, used.Unit)
		}
	}
	return library.Checked(exports.Owner.Name, c.File, exports, uses)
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

// usesClause imports the units of a clause, and declares their names.
func (c *checker) usesClause(uses []*ast.Ident) {
	isDotted := func(id *ast.Ident) bool { return id != nil && strings.Contains(c.names.Text(id.Name), ".") }
	c.hasDottedUnits = c.hasDottedUnits || isDotted(c.File.Program.Name) || slices.ContainsFunc(uses, isDotted)
	for _, id := range uses {
		old := c.table.Lookup(id.Name)
		if old != nil && old.Kind == symtab.Unit && old.Scope == c.Scope {
			c.report(problem.UnitUsedTwice.At(id, old))
			continue
		}
		used := library.Used{ID: id}
		if c.names.Text(id.Name) == "system" {
			c.report(problem.SystemInUses.At(id))
			continue
		} else if id.Name != lexer.NoName && !c.isProgramName(id) { // that clash is reported by itself
			used.Unit = c.importUnit(id)
		}
		c.use(used)
		if symbol := c.declare(id, symtab.Unit, symtab.InvalidType); used.Unit != nil {
			symbol.Body = used.Exports()
		}
	}
}

// importUnit asks the importer for a unit. It reports what stands in the way, and then returns nil.
func (c *checker) importUnit(id *ast.Ident) *library.Unit {
	use := Use{Name: strings.Join(strings.Fields(c.text(id)), ""), From: c.File}
	if file := c.File.Program.UnitFiles[id]; file != nil {
		use.File = c.File.Tables.Strings[file.Index]
	}
	unit, err := cmp.Or[Importer](c.importer, StandardUnits{}).Import(use)
	if err == nil {
		return (*library.Unit)(unit)
	}
	if cycle, ok := errors.AsType[*CycleError](err); ok {
		if cycle.Units != nil {
			c.report(problem.UnitCycle{Name: id, Units: cycle.Units})
		}
		return nil
	}
	c.UnknownUnits = append(c.UnknownUnits, id)
	unknown := problem.UnknownUnit{Name: id, Reason: err}
	if missing, ok := errors.AsType[*NotFoundError](err); ok {
		unknown.IsNotFound, unknown.Others = true, missing.Others
	}
	c.report(unknown)
	return nil
}

// use makes a unit's names visible. They may hide names that have been looked up before.
func (c *checker) use(unit library.Used) {
	c.imports.Use(unit)
	for _, name := range c.cached {
		if symbol := c.table.Lookup(name); symbol != nil && symbol.Is(symtab.Imported) {
			c.table.Predeclare(name, nil)
		}
	}
	c.cached = c.cached[:0]
}
