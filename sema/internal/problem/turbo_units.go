package problem

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/sema/internal/library"
	"pascalc/symtab"
)

// Problems of 'uses'.
var (
	UnitUsedTwice = Named{
		code: diag.DuplicateName, says: "the unit {it} is already used",
		there: "first here",
		help:  "name it only once",
	}
	SystemInUses = Plain{
		code: diag.DuplicateName, says: "the unit {it} is always used",
		help: "remove it from 'uses'",
	}
)

// trustedName is an undeclared name that an unknown unit may explain.
type trustedName struct {
	id    *ast.Ident
	meant string // a name of the file's own that it resembles, or ""
}

// UnitCycle is a use that closes a circle of interfaces.
type UnitCycle struct {
	Name  *ast.Ident
	Units []string
}

func (p UnitCycle) word(r *Reporter) {
	r.errorf(diag.UnitCycle, p.Name, "the interfaces of these units use each other: %s, %s", strings.Join(p.Units, ", "), p.Units[0]).
		WithHelp("move %s to a 'uses' after 'implementation', or move what they share to a third unit", r.quote(p.Name))
}

// UnknownUnit is a unit that cannot be had. If it is not found, Others are units that do exist.
type UnknownUnit struct {
	Name       *ast.Ident
	Reason     error
	IsNotFound bool
	Others     []string
}

func (p UnknownUnit) word(r *Reporter) {
	d := r.errorf(diag.UnknownUnit, p.Name, "the unit %s %v, so names that may come from it are not checked", r.quote(p.Name), p.Reason)
	r.unknownUnits = append(r.unknownUnits, unknownUnit{warning: d})
	if !p.IsNotFound {
		return
	}
	d.WithHelp("put its source beside this file, or name its folder with --path")
	if meant := nearest(r.names.Text(p.Name.Name), p.Others); meant != "" && r.File.Program.UnitFiles[p.Name] == nil {
		didYouMean(d, p.Name, meant)
	}
}

// NotInUnit is "unit.name", where the unit exports no such name. Used is nil for the file's own name.
type NotInUnit struct {
	Name *ast.Ident
	Unit *symtab.Symbol
	Used *library.Unit
}

func (p NotInUnit) word(r *Reporter) {
	if p.Used != nil && r.reportPrivate(p.Name, p.Used) {
		return
	}
	d := r.errorf(diag.UndeclaredName, p.Name, "%s is not declared in %s", r.quote(p.Name), diag.Quote(p.Unit.Name))
	if meant := r.spelling(r.names.Text(p.Name.Name), only(p.Unit.Body), nil); meant != "" {
		didYouMean(d, p.Name, meant)
	}
}

// unknownUnit is the warning about a unit, and the names that have gone unreported for its sake.
type unknownUnit struct {
	warning language.Report
	trusted []trustedName
}

// reportPrivate reports a name that a unit has only in its implementation, if it has.
func (r *Reporter) reportPrivate(id *ast.Ident, unit *library.Unit) bool {
	private := unit.Private(r.names.Text(id.Name))
	if private != nil {
		r.missing[id.Name] = r.errorf(diag.UndeclaredName, id, "%s is private to the unit %s: only its implementation declares it", r.quote(id), diag.Quote(unit.Name())).
			WithRelated(private.Span(), "declared here").WithHelp("declare it in the interface of %s", diag.Quote(unit.Name()))
	}
	return private != nil
}

// trust notes an undeclared name that is not reported, so that the warning of
// the last unknown unit can show it.
func (r *Reporter) trust(id *ast.Ident, want Place) {
	r.missing[id.Name] = r.rules.Unsaid()
	if len(r.unknownUnits) == 0 {
		return
	}
	unit := &r.unknownUnits[len(r.unknownUnits)-1]
	suits := func(symbol *symtab.Symbol) bool { return r.suits(want, symbol) }
	meant := r.spelling(r.names.Text(id.Name), r.eachOwnScope, suits)
	unit.trusted = append(unit.trusted, trustedName{id, meant})
}

// Finish adds to each unknown unit's warning what went unchecked for
// its sake. A name that looks like a slip gets a place of its own.
func (r *Reporter) Finish() {
	for _, unit := range r.unknownUnits {
		var names []string
		for _, name := range unit.trusted {
			names = append(names, r.text(name.id))
			if name.meant != "" && len(unit.warning.Related) < mostRelated {
				unit.warning.WithRelated(name.id.Span(), "not checked; is this a slip for '%s'?", name.meant)
			}
		}
		if names != nil {
			unit.warning.WithLabel("taken on trust: %s", listWords(names))
		}
	}
}

// addUses returns the edit that makes the file use a unit, in the part that is
// being checked. It goes before the user's own units, so as to hide none of their names.
func (r *Reporter) addUses(unit string) diag.Edit {
	program := r.File.Program
	uses, at := program.Uses, program.Block.Start
	if part := program.Interface; r.here.InInterface {
		uses, at = part.Uses, part.Decls[0].Span().Start
	}
	isUsersOwn := func(u library.Used) bool { return u.Unit == nil || u.IsUsersOwn() }
	switch {
	case len(uses) == 0:
		indent, _ := r.source.Indent(at)
		return diag.Insert(at, r.rules.Code("uses %s;", unit)+r.source.LineEnd()+indent)
	case program.UnitFiles != nil, slices.ContainsFunc(r.Imports.Used, isUsersOwn):
		return diag.Insert(uses[0].Start, r.rules.Code("%s, ", unit))
	}
	return diag.Insert(uses[len(uses)-1].End, r.rules.Code(", %s", unit))
}
