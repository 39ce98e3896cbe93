package operator

import (
	"math"

	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/size"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// The standard has one type of integer. Free Pascal has eight, and this file says which of them an
// operation gives on a machine of 64 bits. That decides among overloads, and which bits 'not' and a shift work on.

// width is how an integer is stored.
type width struct {
	bytes  int
	signed bool
}

var widest = width{8, true}

// results has a type for each width. All are called 'integer', as the program never named them.
var results = map[width]*symtab.Type{
	{1, true}:  integerFrom(math.MinInt8, math.MaxInt8),
	{1, false}: integerFrom(0, math.MaxUint8),
	{2, true}:  integerFrom(math.MinInt16, math.MaxInt16),
	{2, false}: integerFrom(0, math.MaxUint16),
	{4, true}:  symtab.IntegerType,
	{4, false}: integerFrom(0, math.MaxUint32),
	{8, false}: {Kind: symtab.Integer, Name: "integer", High: math.MaxInt64, Size: 8},
}

var wideInteger = integerFrom(math.MinInt64, math.MaxInt64)

func integerFrom(low, high int64) *symtab.Type {
	t := types.Subrange(symtab.IntegerType, low, high)
	t.Name = "integer"
	return t
}

// typeOf returns the type of a result. An operand of 64 bits lends it its own, and so its name.
func (w width) typeOf(operands ...*symtab.Type) *symtab.Type {
	for _, t := range operands {
		isWhole := t.High == math.MaxInt64 && t.Low <= 0 && t.Name != "integer"
		if w.bytes == 8 && isWhole && widthOfType(t) == w {
			return t
		}
	}
	if w == widest {
		return wideInteger
	}
	return results[w]
}

func widthOfType(t *symtab.Type) width { return width{t.Size, size.IsSigned(t)} }

// widthOf returns the width of an operand. A plain constant has the least that holds it.
func widthOf(x operand.Info) width {
	if x.Is(operand.Known) && x.Type == symtab.IntegerType {
		return widthOfType(types.Subrange(symtab.IntegerType, x.Bits, x.Bits))
	}
	return widthOfType(x.Type)
}

// WidthOfBinary returns the type of an operation that gives an integer.
func (r *Rules) WidthOfBinary(op lexer.Kind, x, y operand.Info) *symtab.Type {
	hasWideOperand := x.Type.Size == 8 || y.Type.Size == 8
	areConstants := x.Is(operand.Constant) && y.Is(operand.Constant)
	isPlain := areConstants || !r.Has(feature.WideArithmetic) // the type of a constant follows from its value
	switch {
	case isPlain && !hasWideOperand, x.Type.Kind == symtab.Real, y.Type.Kind == symtab.Real:
		return symtab.IntegerType
	case !types.BothIntegers(x.Type, y.Type): // the distance between two pointers
		return wideInteger
	}
	return widthOfOperation(op, x, y).typeOf(x.Type, y.Type)
}

func widthOfOperation(op lexer.Kind, x, y operand.Info) width {
	left, right := widthOf(x), widthOf(y)
	isBitwise := op == lexer.And || op == lexer.Or || op == lexer.Xor
	isQWord := func(t *symtab.Type) bool { return types.IsQWord(t) && t.Name != "integer" }
	switch {
	case op == lexer.Shl, op == lexer.Shr:
		return width{max(left.bytes, 4), left.signed}
	case isBitwise && left.signed == right.signed:
		return width{max(left.bytes, right.bytes), left.signed}
	case left == widest, right == widest:
		return widest
	case isQWord(x.Type), isQWord(y.Type):
		return width{8, false}
	case op == lexer.And && left.signed:
		return widthOfMask(left, right)
	case op == lexer.And:
		return widthOfMask(right, left)
	}
	return width{8, left.signed || right.signed || op == lexer.Minus}
}

// widthOfMask returns the width of 'and' on one operand with a sign and one without.
func widthOfMask(signed, unsigned width) width {
	if unsigned.bytes >= max(signed.bytes, 4) {
		return unsigned
	}
	return width{max(signed.bytes, 2*unsigned.bytes), true}
}

// WidthOfUnary returns the type of a sign or 'not' before an integer.
func (r *Rules) WidthOfUnary(op lexer.Kind, x operand.Info) *symtab.Type {
	isPlain := x.Is(operand.Constant) || !r.Has(feature.WideArithmetic)
	switch {
	case isPlain && x.Type.Size < 8:
		return symtab.IntegerType
	case op == lexer.Not:
		return widthOfType(x.Type).typeOf(x.Type)
	}
	return widest.typeOf(x.Type)
}

// WidthOfFunction returns the type of a standard function that gives an integer for a variable of type t.
func (r *Rules) WidthOfFunction(function symtab.Builtin, t *symtab.Type) *symtab.Type {
	isPlain := t.Size < 8 && !r.Has(feature.WideArithmetic)
	if isPlain || !t.IsOrdinal() {
		return symtab.IntegerType
	}
	switch function {
	case symtab.Succ, symtab.Pred, symtab.Ord:
		isLongint := t.Kind == symtab.Enum && t.Size == 4
		return width{t.Size, isLongint || size.IsSigned(t)}.typeOf(t)
	case symtab.Abs, symtab.Sqr:
		if t.High > math.MaxInt32 || t.Size == 8 {
			return widest.typeOf(t)
		}
	}
	return symtab.IntegerType
}
