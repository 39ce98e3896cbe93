package constant

import (
	"math"
	"math/big"
	"strconv"

	"pascalc/lexer"
	"pascalc/symtab"
)

// onReals applies an operator to two numbers, as reals.
func (a Arithmetic) onReals(op lexer.Kind, left, right Value) (Value, Outcome) {
	if operate := extendedOperators[op]; a.Extended && operate != nil {
		return fromExtended(operate(new(big.Float), left.extended(), right.extended()))
	}
	switch x, y := left.AsReal(), right.AsReal(); op {
	case lexer.Plus:
		return finite(x + y)
	case lexer.Minus:
		return finite(x - y)
	case lexer.Star:
		return finite(x * y)
	case lexer.Slash:
		return finite(x / y)
	case lexer.Div: // These three are a course's, or the Math unit's.
		return asInteger(math.Trunc(x / y))
	case lexer.Mod:
		return finite(math.Mod(x, y))
	case lexer.Power:
		return finite(math.Pow(x, y))
	}
	return Value{}, NotWorkedOut
}

func finite(x float64) (Value, Outcome) {
	switch {
	case math.IsNaN(x):
		return Value{}, OutsideDomain
	case math.IsInf(x, 0):
		return Value{}, NotWorkedOut
	}
	return Real(x), OK
}

// asInteger converts a real that has no fraction.
func asInteger(x float64) (Value, Outcome) {
	if math.Abs(x) < math.MaxInt64 {
		return Integer(int64(x)), OK
	}
	return Real(x), Overflow
}

// Free Pascal works out constants in its type 'extended'. The eleven further bits
// show in a few results: trunc(4.35 * 100) is 435 with them, and 434 without.

const extendedBits = 64

var extendedOperators = [lexer.Assembly]func(result, x, y *big.Float) *big.Float{
	lexer.Plus:  (*big.Float).Add,
	lexer.Minus: (*big.Float).Sub,
	lexer.Star:  (*big.Float).Mul,
	lexer.Slash: (*big.Float).Quo,
}

// extended returns a number with all its bits. A real that has no further digits stands for the
// shortest decimal that gives it, since that is as a rule what the program wrote.
func (v Value) extended() *big.Float {
	x := new(big.Float).SetPrec(extendedBits)
	if v.Kind != symtab.Real {
		return x.SetInt64(v.Int)
	}
	digits := v.Text
	if digits == "" {
		digits = strconv.FormatFloat(v.AsReal(), 'g', -1, 64)
	}
	if _, ok := x.SetString(digits); !ok || x.IsInf() {
		return new(big.Float)
	}
	return x
}

func fromExtended(x *big.Float) (Value, Outcome) {
	nearest, _ := x.Float64()
	v, outcome := finite(nearest)
	if outcome == OK && nearest != 0 {
		v.Text = x.Text('p', 0)
	}
	return v, outcome
}

// split parts a number into its whole part and its fraction, which both have its sign.
func (a Arithmetic) split(v Value) (whole, fraction float64) {
	const firstWithoutFraction = 1 << 53
	if !a.Extended || math.Abs(v.AsReal()) >= firstWithoutFraction {
		return math.Modf(v.AsReal())
	}
	x := v.extended()
	n, _ := x.Int64()
	fraction, _ = x.Sub(x, new(big.Float).SetInt64(n)).Float64()
	return float64(n), fraction
}

// round returns the integer that is nearest to a number.
func (a Arithmetic) round(v Value) float64 {
	whole, fraction := a.split(v)
	isHalf := math.Abs(fraction) == 0.5
	if isHalf && a.EvenRounding && math.Mod(whole, 2) == 0 {
		return whole
	}
	return whole + math.Round(fraction)
}
