package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// Problems of constants and sets.
var (
	WidePair         = Plain{code: diag.BadConstant, says: "{it} takes two wide characters, so it needs a string"}
	DivisionByZero   = Plain{code: diag.BadConstant, says: "this divides by zero"}
	ConstantTooLarge = Plain{code: diag.BadConstant, says: "this constant is too large for any integer type"}
	StepOutsideType  = Typed{code: diag.BadConstant, says: "{it} has no value: it lies outside {typeName}"}
	StrayList        = Plain{code: diag.BadInitialValue, says: "a list in parentheses cannot be part of an expression"}
	MemberNotOrdinal = Typed{
		code: diag.OperandMismatch, says: "a set cannot hold {type}",
		help: "its elements are integers, characters, Booleans or enumerated values",
	}
	MembersOfTwoTypes = Misfit{code: diag.OperandMismatch, says: "this element is {type}, but the one before it is {wanted}"}
)

// ConstantOutOfRange is a constant outside the type of its place, under {$R+}.
type ConstantOutOfRange struct {
	At      ast.Node
	Ordinal int64
	Type    *symtab.Type
}

func (p ConstantOutOfRange) word(r *Reporter) {
	r.errorf(diag.BadConstant, p.At, "%d lies outside %d..%d, and '{$R+}' is on", p.Ordinal, p.Type.Low, p.Type.High)
}

// MemberTwice is a constant that two items of a set both give.
type MemberTwice struct {
	At, Other ast.Node
	Type      *symtab.Type
	Ordinal   int64
}

func (p MemberTwice) word(r *Reporter) {
	r.errorf(diag.BadConstant, p.At, "%s is in this set twice", p.Type.Format(symtab.Value{Int: p.Ordinal})).
		WithRelated(p.Other.Span(), "first here").WithHelp("list each member only once")
}
