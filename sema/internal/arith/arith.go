// Package arith works out Pascal's operations on known values, for constant
// expressions and for flow analysis.
package arith

import (
	"cmp"
	"math"

	"pascalc/lexer"
)

// Int applies an operator to two integers. It returns false if there is no
// result in 64 bits. With iso set, 'mod' never gives a negative result.
func Int(op lexer.Kind, x, y int64, iso bool) (result int64, ok bool) {
	switch op {
	case lexer.Plus:
		return x + y, (x+y > x) == (y > 0)
	case lexer.Minus:
		return x - y, (x-y < x) == (y > 0)
	case lexer.Star:
		return x * y, math.Abs(float64(x)*float64(y)) < math.MaxInt64
	case lexer.Div, lexer.Slash: // only in a course's language does '/' give an integer
		if y != 0 {
			return x / y, x != math.MinInt64
		}
	case lexer.Mod:
		return modulo(x, y, iso)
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

// Real applies an operator to two reals. It returns false if there is no finite result.
func Real(op lexer.Kind, x, y float64) (result float64, ok bool) {
	switch op {
	case lexer.Plus:
		result = x + y
	case lexer.Minus:
		result = x - y
	case lexer.Star:
		result = x * y
	case lexer.Slash:
		result = x / y
	default:
		return 0, false
	}
	return result, !math.IsInf(result, 0) && !math.IsNaN(result)
}

// Compare applies a relational operator other than 'in'.
func Compare[T cmp.Ordered](op lexer.Kind, x, y T) bool {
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

// Ord returns the ordinal number of a Boolean value.
func Ord(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

// modulo is 'mod'. ISO 7185 needs a positive divisor, and never gives a negative result (6.7.2.2).
func modulo(x, y int64, iso bool) (result int64, ok bool) {
	switch {
	case y == 0, iso && y < 0:
		return 0, false
	case iso && x%y < 0:
		return x%y + y, true
	}
	return x % y, true
}
