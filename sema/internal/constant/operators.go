package constant

import (
	"cmp"
	"math"
	"math/big"

	"pascalc/lexer"
	"pascalc/symtab"
)

// Unary applies a sign or 'not'.
func Unary(op lexer.Kind, x Value) Value {
	switch {
	case op == lexer.Plus:
		return x
	case op == lexer.Not && x.Kind == symtab.Boolean:
		return Truth(x.Int == 0)
	case op == lexer.Not: // Free Pascal flips all 64 bits of a constant, whatever its type.
		return Integer(^x.Int)
	case x.Kind == symtab.Real:
		return Real(-x.AsReal())
	}
	return Integer(-x.Int)
}

// Binary applies an operator whose result, by the rules of types, is of a given kind.
func (a Arithmetic) Binary(op lexer.Kind, x, y Value, result symtab.Kind) (Value, Outcome) {
	involves := func(kind symtab.Kind) bool { return x.Kind == kind || y.Kind == kind || result == kind }
	if outcome := a.CheckDivisor(op, y); outcome != OK {
		return Value{}, outcome
	}
	switch {
	case op.Class() == lexer.ClassRelop:
		return Truth(Compare(op, x, y)), OK
	case involves(symtab.String):
		return join(x.AsText(), y.AsText())
	case involves(symtab.Real):
		return onReals(op, x.AsReal(), y.AsReal())
	}
	return a.onIntegers(op, x.Int, y.Int)
}

// Divides reports whether the right operand of an operator is a divisor.
func Divides(op lexer.Kind) bool { return op == lexer.Div || op == lexer.Mod || op == lexer.Slash }

// CheckDivisor says whether the right operand alone leaves an operator without a result.
func (a Arithmetic) CheckDivisor(op lexer.Kind, y Value) Outcome {
	switch {
	case !Divides(op), y.Kind == symtab.String:
	case y.AsReal() == 0:
		return DivisionByZero
	case op == lexer.Mod && a == Standard && y.Kind != symtab.Real && y.Int < 0:
		return NegativeModulus
	}
	return OK
}

// Compare applies a relational operator other than 'in'.
func Compare(op lexer.Kind, x, y Value) bool {
	switch {
	case x.Kind == symtab.String || y.Kind == symtab.String:
		return holds(op, x.AsText(), y.AsText())
	case x.Kind == symtab.Real || y.Kind == symtab.Real:
		return holds(op, x.AsReal(), y.AsReal())
	}
	return holds(op, x.Int, y.Int)
}

func holds[T cmp.Ordered](op lexer.Kind, x, y T) bool {
	switch op {
	case lexer.Equal:
		return x == y
	case lexer.NotEqual:
		return x != y
	case lexer.Less:
		return x < y
	case lexer.LessEqual:
		return x <= y
	case lexer.Greater:
		return x > y
	}
	return x >= y
}

// longestText keeps a few lines of doubling constants from filling the memory.
const longestText = 1024

func join(x, y string) (Value, Outcome) {
	if len(x)+len(y) > longestText {
		return Value{}, NotWorkedOut
	}
	return Text(x + y), OK
}

func onReals(op lexer.Kind, x, y float64) (Value, Outcome) {
	result := math.NaN()
	switch op {
	case lexer.Plus:
		result = x + y
	case lexer.Minus:
		result = x - y
	case lexer.Star:
		result = x * y
	case lexer.Slash:
		result = x / y
	}
	if math.IsInf(result, 0) || math.IsNaN(result) {
		return Value{}, NotWorkedOut
	}
	return Real(result), OK
}

func (a Arithmetic) onIntegers(op lexer.Kind, x, y int64) (Value, Outcome) {
	result, fits := a.inSixtyFourBits(op, x, y)
	if fits {
		return Integer(result), OK
	}
	exact, other := big.NewInt(x), big.NewInt(y)
	switch op {
	case lexer.Plus:
		exact.Add(exact, other)
	case lexer.Minus:
		exact.Sub(exact, other)
	case lexer.Star:
		exact.Mul(exact, other)
	}
	if exact.IsInt64() || exact.IsUint64() { // a 'qword' may hold it, though a Value does not
		return Value{}, NotWorkedOut
	}
	nearest, _ := exact.Float64()
	return Real(nearest), Overflow
}

// inSixtyFourBits applies an operator to two integers, and reports whether the result is exact.
func (a Arithmetic) inSixtyFourBits(op lexer.Kind, x, y int64) (result int64, isExact bool) {
	switch op {
	case lexer.Plus:
		return x + y, (x+y > x) == (y > 0)
	case lexer.Minus:
		return x - y, (x-y < x) == (y > 0)
	case lexer.Star:
		return x * y, math.Abs(float64(x)*float64(y)) < math.MaxInt64
	case lexer.Div, lexer.Slash: // only in a course's language does '/' give an integer
		return x / y, x != math.MinInt64
	case lexer.Mod:
		if a == Standard && x%y < 0 {
			return x%y + y, true
		}
		return x % y, true
	case lexer.And:
		return x & y, true
	case lexer.Or:
		return x | y, true
	case lexer.Xor:
		return x ^ y, true
	case lexer.Shl:
		if 0 <= y && y < 63 {
			return x << y, x<<y>>y == x
		}
	case lexer.Shr:
		if 0 <= y && y < 64 {
			return x >> y, x >= 0
		}
	}
	return 0, false
}
