package constant

import (
	"math"
	"math/big"

	"pascalc/lexer"
)

// OnSmallIntegers applies an arithmetic operator, if the operands are so plain that all languages agree
// and nothing can go wrong. It is for an interpreter's inner loop, into which Go's compiler inlines it.
func OnSmallIntegers(op lexer.Kind, x, y int64) (n int64, ok bool) {
	switch {
	case uint64(x|y) > math.MaxInt32: // one is negative, or large
	case op == lexer.Plus:
		return x + y, true
	case op == lexer.Minus:
		return x - y, true
	case op == lexer.Star:
		return x * y, true
	case y == 0:
	case op == lexer.Div:
		return x / y, true
	case op == lexer.Mod:
		return x % y, true
	}
	return 0, false
}

func (a Arithmetic) onIntegers(op lexer.Kind, x, y int64) (int64, Outcome) {
	switch {
	case op == lexer.Plus:
		return add(x, y)
	case op == lexer.Minus:
		return subtract(x, y)
	case op == lexer.Star:
		return multiply(x, y)
	case op == lexer.Div, op == lexer.Slash: // only in a course's language does '/' give an integer
		return divide(x, y)
	case op == lexer.Mod && a.SignedMod:
		return remainder(x, y)
	case op == lexer.Mod:
		return modulus(x, y)
	case op == lexer.Power:
		return power(x, y)
	}
	return onBits(op, x, y)
}

func onBits(op lexer.Kind, x, y int64) (int64, Outcome) {
	switch op {
	case lexer.And:
		return x & y, OK
	case lexer.Or:
		return x | y, OK
	case lexer.Xor:
		return x ^ y, OK
	case lexer.Shl:
		return x << (y & 63), OK
	case lexer.Shr:
		return int64(uint64(x) >> (y & 63)), OK
	}
	return 0, NotWorkedOut
}

func add(x, y int64) (int64, Outcome) {
	if sum := x + y; (sum > x) == (y > 0) {
		return sum, OK
	}
	return beyondRange((*big.Int).Add, x, y)
}

func subtract(x, y int64) (int64, Outcome) {
	if difference := x - y; (difference < x) == (y > 0) {
		return difference, OK
	}
	return beyondRange((*big.Int).Sub, x, y)
}

func multiply(x, y int64) (int64, Outcome) {
	if math.Abs(float64(x)*float64(y)) < math.MaxInt64/2 {
		return x * y, OK
	}
	return beyondRange((*big.Int).Mul, x, y)
}

// beyondRange works out a result that may not fit in 64 bits.
func beyondRange(operate func(result, x, y *big.Int) *big.Int, x, y int64) (int64, Outcome) {
	switch exact := operate(new(big.Int), big.NewInt(x), big.NewInt(y)); {
	case exact.IsInt64():
		return exact.Int64(), OK
	case exact.IsUint64(): // a 'qword' holds it, though a Value does not
		return 0, NotWorkedOut
	}
	return 0, Overflow
}

func divide(x, y int64) (int64, Outcome) {
	switch y {
	case 0:
		return 0, DivisionByZero
	case -1:
		return subtract(0, x)
	}
	return x / y, OK
}

// modulus is the standard's 'mod' (6.7.2.2).
func modulus(x, y int64) (int64, Outcome) {
	if y < 0 {
		return 0, NegativeModulus
	}
	rest, outcome := remainder(x, y)
	if rest < 0 {
		rest += y
	}
	return rest, outcome
}

func remainder(x, y int64) (int64, Outcome) {
	if y == 0 {
		return 0, DivisionByZero
	}
	return x % y, OK
}

func power(base, exponent int64) (int64, Outcome) {
	if exponent < 0 {
		return 0, OutsideDomain
	}
	if -1 <= base && base <= 1 && exponent > 2 { // only whether it is odd matters
		exponent = 2 - exponent%2
	}
	result, outcome := int64(1), OK
	for ; exponent > 0 && outcome == OK; exponent-- {
		result, outcome = multiply(result, base)
	}
	return result, outcome
}

// Wrap returns the integer that the lowest bytes of n stand for, with or without a sign.
// Without one, eight bytes may stand for a number that is too large, and the result is then negative.
func Wrap(n int64, bytes int, signed bool) int64 {
	spare := 64 - 8*min(max(bytes, 1), 8)
	if signed {
		return n << spare >> spare
	}
	return int64(uint64(n) << spare >> spare)
}
