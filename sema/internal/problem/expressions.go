package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Ungrouped is a comparison such as "a < b and c < d", which lacks its parentheses.
type Ungrouped struct{ Comparison *ast.Binary }

func (p Ungrouped) word(r *Reporter) {
	if !r.inDoubt(p.Comparison) {
		syntax.ExplainComparison(&r.Diagnostics, r.rules, r.source, p.Comparison)
	}
}

// BadOperand is a sign or a 'not' that does not fit its operand.
type BadOperand struct {
	Unary *ast.Unary
	Value operand.Info
}

func (p BadOperand) word(r *Reporter) {
	if p.Unary.Op == lexer.Not {
		r.errorf(diag.OperandMismatch, p.Unary, "'not' needs a Boolean, but %s is %s", r.quote(p.Unary.X), describe(p.Value.Type)).
			WithHelp("to negate a comparison, put it in parentheses: not (a = b)")
	} else {
		r.errorf(diag.OperandMismatch, p.Unary, "the sign '%s' needs a number, but %s is %s", p.Unary.Op, r.quote(p.Unary.X), describe(p.Value.Type))
	}
}

// BadOperands is an operator that does not fit its operands. The help suits the usual reason.
type BadOperands struct {
	Binary      *ast.Binary
	Left, Right operand.Info
}

func (p BadOperands) word(r *Reporter) {
	a, b := p.Left.Type, p.Right.Type
	d := r.errorf(diag.OperandMismatch, p.Binary, "'%s' cannot be applied to %s and %s", p.Binary.Op, describe(a), describe(b))
	if p.Binary.Op.Class() == lexer.ClassRelop && p.Binary.Op != lexer.In {
		r.explainComparands(d, p.Binary.Op, a, b)
	}
	lacksSet := b.Kind != symtab.Set || !a.IsOrdinal()
	switch {
	case d.Help != "":
	case a.Kind == symtab.Char && p.Binary.Op != lexer.In && r.suggestQuotes(d, p.Binary.Y):
	case p.Binary.Op == lexer.In && lacksSet:
		d.WithHelp("'in' looks for an integer, a character or an enumerated value in a set")
	case a.IsNumeric() && b.IsNumeric() && r.Compat.KeepsApart(a, b):
		d.WithHelp(keptApart)
	case p.Binary.Op == lexer.And, p.Binary.Op == lexer.Or:
		d.WithHelp("'%s' joins two conditions, each complete in itself: (x = 1) %[1]s (y = 2)", p.Binary.Op)
	case a.IsNumeric() && b.IsNumeric():
		r.explainRealOperand(d, p.Binary.Op)
	case p.Binary.Op == lexer.Plus && types.IsText(a) && b.IsNumeric():
		d.WithHelp("'+' does not turn a number into text; to write both, separate them with a comma")
	case types.IsText(a) && b.IsNumeric(), a.IsNumeric() && types.IsText(b):
		d.WithHelp("text in quotes is not a number, even if it is made of digits")
	}
}

// explainRealOperand says why an operator does not take two numbers.
func (r *Reporter) explainRealOperand(d language.Report, op lexer.Kind) {
	switch op {
	case lexer.Power:
		d.Saying("'**' needs the Math unit").Needing(feature.Units).WithHelp("add 'uses math'").WithFix(r.addUses("math"))
	case lexer.Div, lexer.Mod:
		d.WithHelp("'%s' needs two integers", op).
			Needing(feature.SlashOperator).NeedingThat(r.offers("trunc", "round")).
			AndHelp("'/' divides reals, and 'trunc' or 'round' makes an integer")
	}
}

// explainComparands says why two values cannot be compared.
func (r *Reporter) explainComparands(d language.Report, op lexer.Kind, a, b *symtab.Type) {
	isPointerOrSet := a.Kind == symtab.Pointer || a.Kind == symtab.Set
	isUnorderedBoolean := a.Kind == symtab.Boolean && r.rules.Has(feature.BooleanComparisons)
	haveNoOrder := isPointerOrSet && r.Compat.Compatible(a, b)
	haveParts := a.Kind == symtab.Array || a.Kind == symtab.Record
	switch {
	case haveNoOrder:
		d.Saying("'%s' cannot compare two %ss", op, noun(a)).
			Needing(feature.EqualOperator, feature.NotEqualOperator).WithHelp("use '=' or '<>'")
	case types.StringLength(a) > 0 && lengthAsString(b) > 0:
		d.Saying("cannot compare strings of different lengths").
			WithHelp("these have %d and %d characters; pad the shorter one with spaces", types.StringLength(a), lengthAsString(b))
	case isUnorderedBoolean && b.Kind == symtab.Boolean:
		d.Saying("'%s' cannot compare two Booleans in %s", op, r.rules).
			Needing(feature.EqualOperator, feature.NotEqualOperator).WithHelp("use '=' or '<>'")
	case a.Kind == symtab.Boolean && b.Kind == symtab.Boolean:
		d.Saying("comparing Booleans is not part of %s", r.rules).WithHelp("use one as a condition by itself, or join them with 'and' or 'or'")
	case haveParts && a.Kind == b.Kind:
		d.Saying("cannot compare whole %ss", noun(a)).WithHelp("compare their parts one by one")
	default:
		d.Saying("cannot compare %s with %s", describe(a), describe(b))
	}
}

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
