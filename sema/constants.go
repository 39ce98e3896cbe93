package sema

import (
	"math"
	"math/big"
	"unicode/utf8"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/arith"
	"pascalc/symtab"
)

// An operation on constants that has no result, such as 1/0, is left as a
// constant whose value is not known.

// foldUnary applies a sign or 'not' to an operand, and works out the result if it is
// known.
func foldUnary(op lexer.Kind, x operand) operand {
	t := x.typ.Base()
	switch {
	case !x.is(known):
		return constantIf(t, x.traits)
	case op == lexer.Not && t.Kind == symtab.Boolean:
		return ordinal(t, 1-x.bits)
	case op == lexer.Not:
		return flipBits(x)
	case op == lexer.Plus:
		return x
	case t.Kind == symtab.Real:
		return realConstant(-x.real())
	}
	return ordinal(t, -x.bits)
}

// longestFoldedString keeps a few lines of doubling constants from filling the memory.
const longestFoldedString = 1024

// fold applies an operator, whose result has type t, to known operands.
func (c *checker) fold(op lexer.Kind, x, y operand, t *symtab.Type) operand {
	texts := x.typ.Kind == symtab.String || y.typ.Kind == symtab.String || t.Kind == symtab.String
	reals := x.typ.Kind == symtab.Real || y.typ.Kind == symtab.Real || t.Kind == symtab.Real
	switch isComparison := op.Class() == lexer.ClassRelop; {
	case isComparison && texts:
		return ordinal(t, arith.Ord(arith.Compare(op, c.textOf(x), c.textOf(y))))
	case isComparison && reals:
		return ordinal(t, arith.Ord(arith.Compare(op, x.real(), y.real())))
	case isComparison:
		return ordinal(t, arith.Ord(arith.Compare(op, x.bits, y.bits)))
	case texts:
		if a, b := c.textOf(x), c.textOf(y); len(a)+len(b) <= longestFoldedString {
			return c.newString(a + b)
		}
	case reals:
		if result, ok := arith.Real(op, x.real(), y.real()); ok {
			return realConstant(result)
		}
	default:
		if result, ok := arith.Int(op, x.bits, y.bits, !c.has(feature.FreePascalArithmetic)); ok {
			return ordinal(t, result)
		}
	}
	return constantIf(t, constant)
}

// overflows reports whether a sum, difference or product fits neither 'int64' nor 'qword'.
func overflows(op lexer.Kind, x, y int64) bool {
	result, other := big.NewInt(x), big.NewInt(y)
	switch op {
	case lexer.Plus:
		result.Add(result, other)
	case lexer.Minus:
		result.Sub(result, other)
	case lexer.Star:
		result.Mul(result, other)
	}
	return !result.IsInt64() && !result.IsUint64()
}

// foldFunction applies a pure function, whose result has type t, to a known argument.
func (c *checker) foldFunction(function symtab.Builtin, whole ast.Expr, x operand, t *symtab.Type) operand {
	switch isReal := x.typ.Kind == symtab.Real; {
	case function == symtab.Ord, function == symtab.Chr:
		return ordinal(t, x.bits)
	case function == symtab.Odd:
		return ordinal(t, x.bits&1)
	case function == symtab.Succ, function == symtab.Pred:
		n := x.bits + 1
		if function == symtab.Pred {
			n = x.bits - 1
		}
		if t.Contains(n) || t.Kind == symtab.Integer {
			return ordinal(t, n)
		} else if t.Kind == symtab.Enum && c.has(feature.EnumerationLimit) {
			c.errorf(diag.BadConstant, whole, "%s has no value: it lies outside %s", c.quote(whole), diag.Quote(t.String()))
		}
	case function == symtab.Abs && isReal:
		return realConstant(math.Abs(x.real()))
	case function == symtab.Abs:
		return ordinal(t, max(x.bits, -x.bits))
	case function == symtab.Sqr:
		return c.fold(lexer.Star, x, x, t)
	case function == symtab.Sqrt && x.real() >= 0:
		return realConstant(math.Sqrt(x.real()))
	case function == symtab.Trunc && math.Abs(x.real()) < math.MaxInt64:
		return ordinal(t, int64(x.real()))
	case function == symtab.Round && math.Abs(x.real()) < math.MaxInt64:
		if c.has(feature.FreePascalArithmetic) {
			return ordinal(t, int64(math.RoundToEven(x.real())))
		}
		return ordinal(t, int64(math.Round(x.real())))
	case function == symtab.Length:
		return ordinal(t, int64(utf8.RuneCountInString(c.textOf(x))))
	}
	return constantIf(t, constant)
}

// flipBits applies 'not' to a known integer. Free Pascal flips all 64 bits of a constant, whatever its type.
func flipBits(x operand) operand {
	if t := x.typ; t.Size == 8 && !isSignedType(t) {
		return constantIf(t, constant) // The result is too large for a signed integer to hold.
	}
	return ordinal(x.typ.Base(), ^x.bits)
}
