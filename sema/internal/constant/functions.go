package constant

import (
	"math"
	"unicode/utf8"

	"pascalc/lexer"
	"pascalc/symtab"
)

// Function applies a standard function of one argument (6.6.6).
func (a Arithmetic) Function(f symtab.Builtin, x Value) (Value, Outcome) {
	switch f {
	case symtab.Ord:
		return Integer(x.Int), OK
	case symtab.Chr:
		return Ordinal(symtab.Char, x.Int), OK
	case symtab.Odd:
		return Truth(x.Int&1 != 0), OK
	case symtab.Succ:
		return Ordinal(x.Kind, x.Int+1), OK
	case symtab.Pred:
		return Ordinal(x.Kind, x.Int-1), OK
	case symtab.Abs:
		if x.Kind == symtab.Real {
			return Real(math.Abs(x.AsReal())), OK
		}
		return Integer(max(x.Int, -x.Int)), OK
	case symtab.Sqr:
		return a.Binary(lexer.Star, x, x, x.Kind)
	case symtab.Sqrt:
		if x.AsReal() < 0 {
			return Value{}, OutsideDomain
		}
		return Real(math.Sqrt(x.AsReal())), OK
	case symtab.Ln:
		if x.AsReal() <= 0 {
			return Value{}, OutsideDomain
		}
	case symtab.Trunc:
		return asInteger(math.Trunc(x.AsReal()))
	case symtab.Round:
		if a == FreePascal {
			return asInteger(math.RoundToEven(x.AsReal()))
		}
		return asInteger(math.Round(x.AsReal()))
	case symtab.Length:
		return Integer(int64(utf8.RuneCountInString(x.AsText()))), OK
	}
	return Value{}, NotWorkedOut
}

// asInteger converts a real that has no fraction.
func asInteger(x float64) (Value, Outcome) {
	if math.Abs(x) < math.MaxInt64 {
		return Integer(int64(x)), OK
	}
	return Real(x), Overflow
}
