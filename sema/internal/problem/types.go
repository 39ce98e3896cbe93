package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// Problems of types.
var (
	IndexNotOrdinal      = Typed{code: diag.InvalidType, says: "an array's index cannot be {type}", help: useOrdinal}
	MemberTypeNotOrdinal = Typed{code: diag.InvalidType, says: "the element of a set cannot be {type}", help: useOrdinal}
	TagNotOrdinal        = Typed{code: diag.InvalidType, says: "the tag of a variant cannot be {type}", help: useOrdinal}
	BadStringLength      = Plain{
		code: diag.BadRange, says: "the length of a string must be an integer from 1 to 255",
		names: []string{"ansistring"},
		help:  "use 'ansistring' for longer text",
	}
	EnumNumberNotOrdinal = Typed{code: diag.BadRange, says: "the number of an enumerated value cannot be {type}"}
	BoundNotOrdinal      = Typed{
		code: diag.BadRange, says: "the bound of a range cannot be {type}",
		help: "use integers, characters, Booleans or enumerated values",
	}
	BoundsOfTwoTypes = Misfit{code: diag.BadRange, says: "a range cannot run from {type} to {wanted}"}
	ArrayTooLarge    = Plain{
		code: diag.InvalidType, says: "this array is too large for any memory",
		help: "give it a smaller index type",
	}
	SetTooWide = Plain{
		code: diag.InvalidType, says: "a set can hold only values from 0 to 255, and {it} has others",
		help: "use 'byte', or a range such as 1..100",
	}
	FileOfFiles       = Plain{code: diag.InvalidType, says: "a file cannot hold files"}
	BadArraySize      = Plain{code: diag.BadRange, says: "the size of an array must be an integer, 1 or more"}
	VariantOutsideTag = Paired{code: diag.VariantLabels, says: "{it} is not a value of the tag's type, {other}"}
	GrowingElement    = Named{
		code: diag.InvalidType, says: "a file cannot hold {it}, whose size is not fixed",
		there: "this field can grow",
		help:  "use a type of fixed size, such as string[80]",
	}
)

// NotAType is a name that stands for a type, and is something else.
type NotAType struct {
	At     ast.Node
	Symbol *symtab.Symbol
}

func (p NotAType) word(r *Reporter) {
	d := r.wrongKind(p.At, p.Symbol, "a type")
	if meant := r.nativeName(p.Symbol.Name); meant != "" {
		d.WithHelp("Pascal calls this type '%s'", meant).WithSuggestion(diag.Edit{Span: p.At.Span(), Text: meant})
	} else if p.Symbol.Kind == symtab.Constant && p.Symbol.Type.Kind == symtab.Integer {
		d.WithHelp("if you mean a range, write '1..%s'", r.text(p.At))
	}
}

const useOrdinal = "use an ordinal type: an integer, character, Boolean or enumerated type, or a range of one"

// EmptySubrange is a subrange whose bounds are in the wrong order.
type EmptySubrange struct{ Range *ast.SubrangeType }

func (p EmptySubrange) word(r *Reporter) {
	r.errorf(diag.BadRange, p.Range, "the range %s is empty: its lower bound is above its upper one", r.quote(p.Range)).
		WithHelp("put the lower bound first").
		WithSuggestion(diag.Edit{Span: p.Range.Low.Span(), Text: r.text(p.Range.High)}, diag.Edit{Span: p.Range.High.Span(), Text: r.text(p.Range.Low)})
}

// FieldHidesType is the target of a pointer inside a record, which a field's name hides.
type FieldHidesType struct {
	At     ast.Node
	Symbol *symtab.Symbol
}

func (p FieldHidesType) word(r *Reporter) {
	r.wrongKind(p.At, p.Symbol, "a type").WithHelp("inside a record, a field's name hides any other; rename one of the two")
}

// MissingVariant is a value of a tag's type that labels no variant.
type MissingVariant struct {
	At      ast.Node
	Type    *symtab.Type
	Ordinal int64
}

func (p MissingVariant) word(r *Reporter) {
	value := p.Type.Format(symtab.Value{Int: p.Ordinal})
	d := r.errorf(diag.VariantLabels, p.At, "the record has no variant for %s", diag.Quote(value)).
		WithHelp("every value of the tag's type needs one, even if it is empty: %s: ()", value)
	if p.Type == symtab.IntegerType {
		d.Saying("the record does not have a variant for every integer").
			WithHelp("give the tag a type that has just the values of the labels")
	}
}
