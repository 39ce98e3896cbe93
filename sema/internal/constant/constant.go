// Package constant works out Pascal's operators and functions on known values. It is the one
// evaluator: the checker uses it for constant expressions, and flow analysis for variables
// whose values it knows. It has no tree and no types, so whether a result lies in the range
// of a type is for its caller to ask.
package constant

import (
	"math"

	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// Value is a value that has been worked out. It is small enough to stay in registers.
type Value struct {
	Kind symtab.Kind
	// Int is an ordinal number, or the bits of a real.
	Int  int64
	Text string
}

// Ordinal returns the value with an ordinal number, among those of some kind.
func Ordinal(kind symtab.Kind, n int64) Value { return Value{Kind: kind, Int: n} }

// Integer returns an integer.
func Integer(n int64) Value { return Ordinal(symtab.Integer, n) }

// Real returns a real.
func Real(x float64) Value { return Value{Kind: symtab.Real, Int: int64(math.Float64bits(x))} }

// Text returns a string.
func Text(text string) Value { return Value{Kind: symtab.String, Text: text} }

// Of returns a value of some kind that the symbol table holds.
func Of(kind symtab.Kind, v *symtab.Value) Value {
	if kind == symtab.Real {
		return Real(v.Real)
	}
	return Value{kind, v.Int, v.Text}
}

// Stored returns the value as the symbol table holds it.
func (v Value) Stored() symtab.Value {
	if v.Kind == symtab.Real {
		return symtab.Value{Real: v.AsReal()}
	}
	return symtab.Value{Int: v.Int, Text: v.Text}
}

// Truth returns a Boolean.
func Truth(holds bool) Value {
	if holds {
		return Ordinal(symtab.Boolean, 1)
	}
	return Ordinal(symtab.Boolean, 0)
}

// AsReal returns a number as a real.
func (v Value) AsReal() float64 {
	if v.Kind == symtab.Real {
		return math.Float64frombits(uint64(v.Int))
	}
	return float64(v.Int)
}

// AsText returns a string, or a character as a string.
func (v Value) AsText() string {
	if v.Kind == symtab.Char {
		return string(rune(v.Int))
	}
	return v.Text
}

// Outcome says whether an operation has a result, or why not.
type Outcome uint8

// The outcomes.
const (
	OK Outcome = iota
	// NotWorkedOut is for a result that exists, but that this package does not give.
	NotWorkedOut
	DivisionByZero
	NegativeModulus
	// Overflow is for an integer that needs more than 64 bits. The value that comes with it is the nearest real.
	Overflow
	// OutsideDomain is for an argument at which a function is not defined.
	OutsideDomain
)

// Arithmetic settles the two points on which languages differ: 'mod' and 'round'.
type Arithmetic uint8

const (
	// Standard has a 'mod' that is never negative (6.7.2.2), and rounds halves away from zero (6.6.6.3).
	Standard Arithmetic = iota
	// FreePascal gives 'mod' the sign of its left operand, and rounds halves to the even integer.
	FreePascal
)

// ArithmeticOf returns the arithmetic of a language.
func ArithmeticOf(rules *language.Rules) Arithmetic {
	if rules.Has(feature.FreePascalArithmetic) {
		return FreePascal
	}
	return Standard
}
