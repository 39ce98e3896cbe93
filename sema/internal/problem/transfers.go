package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/sema/internal/operand"
	"pascalc/symtab"
)

// Problems of 'read' and 'write'.
var (
	UntypedFile = Paired{
		code: diag.ArgumentMismatch, says: "{other} cannot use a file that has no type",
		help: "use 'blockread' or 'blockwrite'",
	}
	ReadOfOtherType = Misfit{
		code: diag.ArgumentMismatch, says: "this file holds values of type {wantedName}, but {it} has type {typeName}",
	}
	WidthWithoutText = Typed{code: diag.BadWriteFormat, says: "a field width needs a text file, and this is {type}"}
	StrayWidth       = Plain{
		code: diag.BadWriteFormat, says: "only 'write' and 'writeln' take a field width",
		help: "remove the ':' and what follows it",
	}
	WidthNotInteger = Typed{code: diag.BadWriteFormat, says: "a field width must be an integer, but this is {type}"}
	NeedsString     = PairedTyped{code: diag.ArgumentMismatch, says: "{other} needs a string here, but this is {type}"}
	NeedsNumber     = PairedTyped{code: diag.ArgumentMismatch, says: "{other} needs a number, but this is {type}"}
)

// NothingToTransfer is a 'read' or 'write' with nothing to read or write.
type NothingToTransfer struct{ Call operand.Call }

func (p NothingToTransfer) word(r *Reporter) {
	name := p.Call.Routine.Symbol.Name
	r.errorf(diag.ArgumentCount, p.Call.Whole, "%s needs something to %s", r.quote(p.Call.Name), name).
		NeedingThat(r.offers(name+"ln")).WithHelp("'%sln' alone goes to the next line", name)
}

// NoLines is a 'readln' or 'writeln' of a file that is not text.
type NoLines struct {
	At   ast.Node
	Call operand.Call
	Type *symtab.Type
}

func (p NoLines) word(r *Reporter) {
	r.errorf(diag.ArgumentMismatch, p.At, "only a text file has lines, and %s is %s", r.quote(p.At), describe(p.Type)).
		WithHelp("use '%s'", p.Call.Routine.Symbol.Name[:len(p.Call.Routine.Symbol.Name)-len("ln")])
}

// NoTextForm is a value that a text file cannot give or take whole.
type NoTextForm struct {
	At        ast.Node
	Type      *symtab.Type
	IsWritten bool
}

func (p NoTextForm) word(r *Reporter) {
	d := r.errorf(diag.ArgumentMismatch, p.At, "cannot read %s, which is %s", r.quote(p.At), describe(p.Type))
	if p.IsWritten {
		d.Saying("cannot write %s, which is %s", r.quote(p.At), describe(p.Type))
	}
	switch p.Type.Kind {
	case symtab.Array:
		d.WithHelp("take its elements one at a time, in a loop")
	case symtab.Record:
		d.WithHelp("take its fields one at a time")
	case symtab.File:
		d.WithHelp("a file goes first among the arguments")
	case symtab.Boolean, symtab.Enum:
		d.WithHelp("use a number or a character that stands for the value")
	case symtab.Invalid, symtab.Integer, symtab.Char, symtab.Real, symtab.String, symtab.Set, symtab.Pointer, symtab.Routine, symtab.Variant, symtab.Generic, symtab.NoValue:
	}
}

// WriteOfOtherType is a value that does not suit the elements of a file.
type WriteOfOtherType struct {
	Expr  ast.Expr
	Value operand.Info
	File  *symtab.Type
}

func (p WriteOfOtherType) word(r *Reporter) {
	d := r.errorf(diag.ArgumentMismatch, p.Expr, "cannot write %s to %s", describe(p.Value.Type), describe(p.File))
	r.explainMismatch(d, p.Expr, p.Value, p.File.Elem)
}

// DecimalsWithoutReal is a number of decimals for a value that is not a real.
type DecimalsWithoutReal struct {
	Format *ast.Formatted
	Type   *symtab.Type
}

func (p DecimalsWithoutReal) word(r *Reporter) {
	extra := diag.Span{Start: p.Format.Width.Span().End, End: p.Format.End}
	r.errorf(diag.BadWriteFormat, p.Format.Decimals, "only a real has decimals, and %s is %s", r.quote(p.Format.X), describe(p.Type)).
		WithHelp("remove the %s", r.quote(ast.Extent(extra))).WithSuggestion(diag.Edit{Span: extra})
}
