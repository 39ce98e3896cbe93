// Package constant works out Pascal's operators and functions on known values. It is the one
// evaluator: the checker uses it for constant expressions, flow analysis for variables whose
// values it knows, and the interpreter for all that a program computes. It has no tree and no
// types, so whether a result lies in the range of a type is for its caller to ask.
package constant

import (
	"math"

	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// Value is a number, a truth, a character or a string. It is small enough to stay in registers.
type Value struct {
	Kind symtab.Kind
	// Int is an ordinal number, or the bits of a real.
	Int int64
	// Text is a string. For a real it is empty, or has more digits than the bits can hold.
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
	// NotWorkedOut is for a result that may exist, but that a [Value] cannot hold.
	NotWorkedOut
	DivisionByZero
	NegativeModulus
	// Overflow is for an integer that needs more than 64 bits. A [Value] that comes with it is the nearest real.
	Overflow
	// OutsideDomain is for an argument at which a function is not defined.
	OutsideDomain
)

// Arithmetic settles the points on which languages differ. Its zero value is that of ISO 7185.
type Arithmetic struct {
	// SignedMod gives 'mod' the sign of its left operand. Otherwise it is never negative (6.7.2.2).
	SignedMod bool
	// EvenRounding rounds a half to the even integer, and not away from zero (6.6.6.3).
	EvenRounding bool
	// Extended gives reals 64 significant bits and not 53, as Free Pascal does in a constant expression.
	Extended bool
}

// ArithmeticOf returns the arithmetic that a language uses on variables.
func ArithmeticOf(rules lexer.Rules) Arithmetic {
	return Arithmetic{
		SignedMod:    rules.Has(lexer.Feature(feature.SignedMod)),
		EvenRounding: rules.Has(lexer.Feature(feature.EvenRounding)),
	}
}
