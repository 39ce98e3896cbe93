package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Problems of the values that constants and variables start with.
var (
	ListForSimpleValue = Typed{code: diag.BadInitialValue, says: "a list in parentheses cannot be the value of {type}"}
	NamedElement       = Plain{
		code: diag.BadInitialValue, says: "the elements of an array are listed without names, and with commas",
	}
	UnnamedField = Plain{
		code: diag.BadInitialValue, says: "each value in a record needs the name of its field",
		help: "write (field: value; field: value)",
	}
	FieldOutOfOrder = Plain{
		code: diag.BadInitialValue, says: "the field {it} is out of order",
		help: "give each field once, in the order of the record's declaration",
	}
)

// InitialValue is a value, or a part of one, that does not suit what starts with it.
type InitialValue struct {
	Expr   ast.Expr
	Value  operand.Info
	Name   *ast.Ident
	Wanted *symtab.Type
}

func (p InitialValue) word(r *Reporter) {
	d := r.errorf(diag.AssignmentMismatch, p.Expr, "cannot use %s in the value of %s, which needs %s",
		describe(p.Value.Type), r.quote(p.Name), describe(p.Wanted))
	r.explainMismatch(d, p.Expr, p.Value, p.Wanted)
}

// StringTooLong is a string with more characters than its array has elements.
type StringTooLong struct {
	At           ast.Node
	Type, Wanted *symtab.Type
}

func (p StringTooLong) word(r *Reporter) {
	r.errorf(diag.BadInitialValue, p.At, "this string has %d characters, but the array holds %d", p.Type.High, types.Count(p.Wanted.Index))
}

// ListLength is a list that does not have one value for each element of its array.
type ListLength struct {
	At     ast.Node
	Type   *symtab.Type
	Length int
}

func (p ListLength) word(r *Reporter) {
	r.errorf(diag.BadInitialValue, p.At, "the array has %s, but this list has %d", plural(types.Count(p.Type.Index), "element"), p.Length)
}

// SkippedField is a field that a record's value leaves out before another.
type SkippedField struct {
	Name    *ast.Ident
	Skipped *symtab.Symbol
}

func (p SkippedField) word(r *Reporter) {
	var d language.Report
	if r.has(feature.SkippedFields) {
		d = r.warnOfMode(feature.SkippedFields, p.Name, "the field %s is left out before %s", diag.Quote(p.Skipped.Name), r.quote(p.Name))
	} else {
		d = r.reject(feature.SkippedFields, p.Name, "")
	}
	d.WithHelp("give %s a value first", diag.Quote(p.Skipped.Name))
}
