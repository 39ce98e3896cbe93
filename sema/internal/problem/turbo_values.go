package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/compat"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/overload"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Problems of addresses, strings and the routines that only Turbo and Free Pascal have.
var (
	LengthNotInteger = Typed{code: diag.ArgumentMismatch, says: "a length must be an integer, but this is {type}"}
	LengthTooMany    = Paired{code: diag.ArgumentCount, says: "{other} has no dimension for this length"}
	CannotHold       = Misfit{code: diag.ArgumentMismatch, says: "{wanted} cannot hold {type}"}
	LengthUnknownToC = Plain{
		code: diag.ArgumentMismatch, says: "a 'cdecl' routine is not told the length of {it}",
		help: "pass the length as a parameter of its own, or remove 'cdecl'",
	}
	NoDefaultValue = Plain{code: diag.ArgumentMismatch, says: "a file, or a type that holds one, has no default value"}
	NoBounds       = PairedTyped{
		code: diag.ArgumentMismatch, says: "{other} needs an array, a string or an ordinal type, but this is {type}",
	}
	AddressOfBuiltin = Named{
		code: diag.NotAVariable, says: "{it} is built into the compiler, so it has no address",
		help: "declare a {keyword} of your own that calls it",
	}
	NestedRoutineValue = Named{
		code: diag.AssignmentMismatch, says: "{name} is declared inside a routine, so it cannot be a procedural value",
		there: "declared here",
		help:  "move it to the outermost level",
	}
	AddressPart  = Typed{code: diag.OperandMismatch, says: "each part of an address must be an integer, but this is {type}"}
	MixedStrings = Named{
		code: diag.NotInDefaultMode, mode: feature.EitherStringType,
		says:  "a short and a long string are mixed at the 'var' parameter {name}",
		there: "declared here",
		help:  "give both one type, or write '{$H+}' so that 'string' is long",
	}
	LongConstantInSomeModes = Plain{
		code: diag.NotInDefaultMode, mode: feature.EitherStringType,
		says: "{it} has more than 255 characters",
		help: makeStringsLong,
	}
	InlineValue = Unassignable{code: diag.AssignmentMismatch, says: "cannot assign {type} to {other}, which is {wanted}"}
)

// BadCast is a cast that a rule refuses.
type BadCast struct {
	Fault compat.CastFault
	Cast  *ast.Call
	To    *symtab.Type
	Value operand.Info
}

func (p BadCast) word(r *Reporter) {
	switch p.Fault {
	case compat.ConvertsInteger:
		r.reject(feature.ConvertingCasts, p.Cast, "").WithHelp("assign the integer to a real variable; no cast is needed")
	case compat.PointsToCharacter:
		r.errorf(diag.InvalidCast, p.Cast, "cannot convert a character variable to %s", r.quote(p.Cast.Fun)).
			WithHelp("'@' gives the address of a variable")
	case compat.UnrelatedTypes:
		d := r.errorf(diag.InvalidCast, p.Cast, "cannot convert %s to %s", describe(p.Value.Type), r.quote(p.Cast.Fun))
		r.explainMismatch(d, p.Cast.Args[0], p.Value, p.To)
		if d.Help == "" && types.HasParts(p.To) != types.HasParts(p.Value.Type) {
			d.WithHelp("such a cast needs a variable with the same number of bytes")
		}
		d.Fix = nil // it would leave the cast standing
	}
}

// AmbiguousCall is a call that two overloads fit equally well.
type AmbiguousCall struct {
	Call        operand.Call
	Best, Rival *symtab.Symbol
}

func (p AmbiguousCall) word(r *Reporter) {
	r.errorf(diag.AmbiguousCall, p.Call.Whole, "two routines called %s fit these arguments equally well", r.quote(p.Call.Name)).
		WithRelated(p.Rival.Decl, "one is declared here").WithRelated(p.Best.Decl, "and one here").
		WithHelp("give an argument the exact type of one of them, or remove one")
}

// TooManyOverloads is a call of a name that more routines have than are compared.
type TooManyOverloads struct {
	At     ast.Node
	Symbol *symtab.Symbol
}

func (p TooManyOverloads) word(r *Reporter) {
	r.errorf(diag.PartlyChecked, p.At, "calls of %s are not checked, since over %d routines have that name", diag.Quote(p.Symbol.Name), overload.Most)
}

// NoOverload is a call that none of the routines of its name fits.
type NoOverload struct {
	Call   operand.Call
	Values []operand.Info
}

func (p NoOverload) word(r *Reporter) {
	given := "no arguments"
	for i, x := range p.Values[:min(len(p.Values), 8)] {
		if i == 0 {
			given = describe(x.Type)
		} else {
			given += " and " + describe(x.Type)
		}
	}
	d := r.errorf(diag.NoMatchingOverload, p.Call.Whole, "no routine called %s takes %s", r.quote(p.Call.Name), given)
	const shown = 4
	for symbol, i := p.Call.Routine.Symbol, 0; symbol != nil && i < shown; symbol, i = symbol.Overload, i+1 {
		d.WithRelated(symbol.Decl, "one is declared here")
		if symbol.Is(symtab.Predeclared) {
			d.WithHelp("one of them is: %s", symbol)
		}
	}
}

// ValueOutsideFunction is an 'exit' or a 'return' with a value, where there is no result.
type ValueOutsideFunction struct{ Call operand.Call }

func (p ValueOutsideFunction) word(r *Reporter) {
	r.errorf(diag.ArgumentCount, p.Call.Whole, "%s takes a value only in a function", r.quote(p.Call.Name)).
		WithHelp("write '%s' alone", p.Call.Routine.Symbol.Name).
		NeedingThat(r.offers("halt")).AndHelp("'halt(code)' ends the program with a status")
}

// WrongReturn is a value for 'exit' or 'return' that does not suit the function's result.
type WrongReturn struct {
	Expr   ast.Expr
	Value  operand.Info
	Result *symtab.Symbol
}

func (p WrongReturn) word(r *Reporter) {
	d := r.errorf(diag.AssignmentMismatch, p.Expr, "%s returns %s, but this is %s", diag.Quote(p.Result.Name), describe(p.Result.Type), describe(p.Value.Type))
	r.explainMismatch(d, p.Expr, p.Value, p.Result.Type)
}

// UnlikeParts is an argument of 'concat' that cannot be joined to the first.
type UnlikeParts struct {
	At           ast.Node
	Call         operand.Call
	Type, Wanted *symtab.Type
}

func (p UnlikeParts) word(r *Reporter) {
	r.errorf(diag.ArgumentMismatch, p.At, "%s needs %s, but this is %s", r.quote(p.Call.Name), describe(p.Wanted), describe(p.Type))
}

const makeStringsLong = "write '{$H+}' at the top of the file, so that strings are long"

// LongConstant is a named string that is too long for a short one.
type LongConstant struct {
	Name *ast.Ident
	Type *symtab.Type
}

func (p LongConstant) word(r *Reporter) {
	r.errorf(diag.BadConstant, p.Name, "%s has %d characters, and a short string holds only 255", r.quote(p.Name), p.Type.High).WithHelp(makeStringsLong)
}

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
	InitialValue = Unassignable{
		code: diag.AssignmentMismatch, says: "cannot use {type} in the value of {other}, which needs {wanted}",
	}
)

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
