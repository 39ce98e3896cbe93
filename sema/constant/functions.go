package constant

import (
	"math"
	"math/big"
	"unicode/utf8"

	"pascalc/lexer"
	"pascalc/symtab"
)

// Function applies a standard function of one argument (6.6.6). 'pi' ignores its argument.
func (a Arithmetic) Function(f symtab.Builtin, x Value) (Value, Outcome) {
	switch f {
	case symtab.Ord:
		return Integer(x.Int), OK
	case symtab.Chr:
		return Ordinal(symtab.Char, x.Int), OK
	case symtab.Odd:
		return Truth(x.Int&1 != 0), OK
	case symtab.Succ:
		next, outcome := add(x.Int, 1)
		return Ordinal(x.Kind, next), outcome
	case symtab.Pred:
		previous, outcome := subtract(x.Int, 1)
		return Ordinal(x.Kind, previous), outcome
	case symtab.Abs:
		if x.AsReal() < 0 {
			return a.Unary(lexer.Minus, x)
		}
		return x, OK
	case symtab.Sqr:
		return a.Binary(lexer.Star, x, x, x.Kind)
	case symtab.Length:
		return Integer(int64(utf8.RuneCountInString(x.AsText()))), OK
	}
	return a.realFunction(f, x)
}

func (a Arithmetic) realFunction(f symtab.Builtin, v Value) (Value, Outcome) {
	switch x := v.AsReal(); f {
	case symtab.Trunc:
		whole, _ := a.split(v)
		return asInteger(whole)
	case symtab.Round:
		return asInteger(a.round(v))
	case symtab.Int:
		whole, _ := a.split(v)
		return Real(whole), OK
	case symtab.Frac:
		_, fraction := a.split(v)
		return Real(fraction), OK
	case symtab.Pi:
		pi := Real(math.Pi)
		pi.Text = "3.14159265358979323846264"
		return pi, OK
	case symtab.Sqrt:
		if a.Extended && x > 0 {
			return fromExtended(new(big.Float).Sqrt(v.extended()))
		}
		return finite(math.Sqrt(x))
	case symtab.Ln:
		if x <= 0 {
			return Value{}, OutsideDomain
		}
		return a.approximately(math.Log(x))
	case symtab.Exp:
		return a.approximately(math.Exp(x))
	case symtab.Sin:
		return a.approximately(math.Sin(x))
	case symtab.Cos:
		return a.approximately(math.Cos(x))
	case symtab.ArcTan:
		return a.approximately(math.Atan(x))
	}
	return Value{}, NotWorkedOut
}

// approximately gives a result that is right to 53 bits, unless more are wanted.
func (a Arithmetic) approximately(x float64) (Value, Outcome) {
	if a.Extended {
		return Value{}, NotWorkedOut
	}
	return finite(x)
}
