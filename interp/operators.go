package interp

import (
	"cmp"
	"fmt"
	"slices"

	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// Package constant does the arithmetic. What is left to do here is to see that a result fits its type.

func (c *compiler) unary(x *meaning.Unary) expr {
	m, get, t, arithmetic := c.machine, c.expr(x.Operand), x.Operand.Facts().Type, c.arithmetic()
	if t.Kind == symtab.Boolean {
		return func(f *frame) value { return truth(get(f).n == 0) }
	}
	flipsBits := x.Operator == lexer.Not
	return func(f *frame) value {
		v := get(f)
		result, outcome := arithmetic.Unary(x.Operator, constant.Ordinal(t.Kind, v.n))
		if flipsBits {
			result.Int = wrap(result.Int, x.Type)
		}
		if !fits(result.Int, outcome, x.Type) {
			panic(m.arithmeticFault(x, outcome, fmt.Sprintf("%s(%s)", x.Operator, show(v, t))))
		}
		return ordinal(result.Int)
	}
}

// fits reports whether an operation has a result, of type t.
func fits(n int64, outcome constant.Outcome, t *symtab.Type) bool {
	if outcome != constant.OK {
		return false
	}
	return t.Kind == symtab.Real || t.Contains(n)
}

func (c *compiler) binary(x *meaning.Binary) expr {
	left, right := c.operand(x.Left), c.operand(x.Right)
	switch kind := x.Right.Facts().Type.Kind; {
	case x.ShortCircuit:
		decisive := constant.Truth(x.Operator == lexer.Or).Int
		return func(f *frame) value {
			if v := left.in(f); v.n == decisive {
				return v
			}
			return right.in(f)
		}
	case kind == symtab.Set:
		return onSets(x.Operator, left, right)
	case x.Operator.Class() == lexer.ClassRelop:
		return comparison(x.Operator, kind, left, right)
	case kind == symtab.String:
		return c.join(x, left.in, right.in)
	case x.Operator == lexer.Shl, x.Operator == lexer.Shr:
		return c.shift(x, left, right)
	default:
		return c.onNumbers(x, kind, left, right)
	}
}

// onNumbers compiles an operator on two integers, two reals or two Booleans.
func (c *compiler) onNumbers(x *meaning.Binary, kind symtab.Kind, left, right *operand) expr {
	m, arithmetic := c.machine, c.arithmetic()
	general := func(a, b int64) value {
		result, outcome := arithmetic.Binary(x.Operator, constant.Ordinal(kind, a), constant.Ordinal(kind, b), x.Type.Kind)
		if !fits(result.Int, outcome, x.Type) {
			panic(m.binaryFault(x, outcome, ordinal(a), ordinal(b)))
		}
		return ordinal(result.Int)
	}
	if kind != symtab.Integer {
		return func(f *frame) value { return general(left.in(f).n, right.in(f).n) }
	}
	return onIntegers(&integerOperation{*left, *right, x.Operator, x.Type.Low, x.Type.High, general})
}

// integerOperation is all that an operator on integers needs, in one piece of memory.
type integerOperation struct {
	left, right operand
	op          lexer.Kind
	low, high   int64
	general     func(a, b int64) value
}

//go:noinline
func onIntegers(o *integerOperation) expr {
	return func(f *frame) value {
		a, b := o.left.in(f).n, o.right.in(f).n
		if n, ok := constant.OnSmallIntegers(o.op, a, b); ok && o.low <= n && n <= o.high {
			return ordinal(n)
		}
		return o.general(a, b)
	}
}

// shift moves the bits that the result's type has, and drops those that leave it.
func (c *compiler) shift(x *meaning.Binary, left, right *operand) expr {
	m, arithmetic, bytes := c.machine, c.arithmetic(), x.Type.Size
	return func(f *frame) value {
		a, b := left.in(f), right.in(f)
		bits, distance := constant.Wrap(a.n, bytes, false), b.n&int64(8*bytes-1)
		result, outcome := arithmetic.Binary(x.Operator, constant.Integer(bits), constant.Integer(distance), symtab.Integer)
		n := wrap(result.Int, x.Type)
		if !fits(n, outcome, x.Type) {
			panic(m.binaryFault(x, outcome, a, b))
		}
		return ordinal(n)
	}
}

func comparison(op lexer.Kind, kind symtab.Kind, left, right *operand) expr {
	results := [...]value{truth(constant.Holds(op, -1)), truth(constant.Holds(op, 0)), truth(constant.Holds(op, 1))}
	switch {
	case kind == symtab.Real:
		return func(f *frame) value { return results[1+cmp.Compare(left.in(f).real(), right.in(f).real())] }
	case kind == symtab.String:
		byCode := func(a, b value) int { return cmp.Compare(a.n, b.n) }
		return func(f *frame) value {
			return results[1+slices.CompareFunc(left.in(f).characters(), right.in(f).characters(), byCode)]
		}
	case kind == symtab.Pointer:
		return func(f *frame) value { return truth((left.in(f).box == right.in(f).box) == (op == lexer.Equal)) }
	}
	return func(f *frame) value { return results[1+cmp.Compare(left.in(f).n, right.in(f).n)] }
}

func onSets(op lexer.Kind, left, right *operand) expr {
	return func(f *frame) value {
		switch a, b := left.in(f), right.in(f).members(); {
		case op == lexer.In:
			return truth(b.Has(a.n))
		case op.Class() == lexer.ClassRelop:
			return truth(a.members().Compare(op, b))
		default:
			return holding(set(a.members().Operate(op, b)))
		}
	}
}

func (m *machine) binaryFault(x *meaning.Binary, outcome constant.Outcome, a, b value) *diag.Diagnostic {
	return m.arithmeticFault(x, outcome, fmt.Sprintf("%s %s %s", show(a, x.Left.Facts().Type), x.Operator, show(b, x.Right.Facts().Type)))
}

// arithmeticFault says why an operation, which is shown with its values, has no result (D.32 to D.39, D.44 to D.47).
func (m *machine) arithmeticFault(x meaning.Expr, outcome constant.Outcome, operation string) *diag.Diagnostic {
	switch t := x.Facts().Type; {
	case outcome == constant.DivisionByZero:
		return m.fault(diag.FaultDivision, x, "this divides by zero: it is %s", operation)
	case outcome == constant.NegativeModulus:
		return m.fault(diag.FaultDivision, x, "'mod' needs a positive divisor, but this is %s", operation)
	case outcome == constant.OutsideDomain, !t.IsNumeric():
		return m.fault(diag.FaultDomain, x, "%s has no result", operation)
	case t.Kind == symtab.Real:
		return m.fault(diag.FaultOverflow, x, "the result of %s is too large for a real", operation)
	default:
		return m.fault(diag.FaultOverflow, x, "the result of %s is outside the range %s", operation, showRange(t.Low, t.High, t))
	}
}
