package constant

import (
	"cmp"

	"pascalc/lexer"
	"pascalc/symtab"
)

// Unary applies a sign or 'not'. Of an integer, 'not' flips all 64 bits.
func (a Arithmetic) Unary(op lexer.Kind, x Value) (Value, Outcome) {
	switch {
	case op == lexer.Plus:
		return x, OK
	case op == lexer.Not && x.Kind == symtab.Boolean:
		return Truth(x.Int == 0), OK
	case op == lexer.Not:
		return Integer(^x.Int), OK
	case x.Kind == symtab.Real && x.Text == "":
		return Real(-x.AsReal()), OK
	}
	return a.Binary(lexer.Minus, Integer(0), x, x.Kind)
}

// Binary applies an operator whose result, by the rules of types, is of a given kind.
func (a Arithmetic) Binary(op lexer.Kind, x, y Value, result symtab.Kind) (Value, Outcome) {
	involves := func(kind symtab.Kind) bool { return x.Kind == kind || y.Kind == kind || result == kind }
	if outcome := a.CheckDivisor(op, y); outcome != OK {
		return Value{}, outcome
	}
	switch {
	case op.Class() == lexer.ClassRelop:
		return Truth(a.Compare(op, x, y)), OK
	case involves(symtab.String):
		return join(x.AsText(), y.AsText())
	case involves(symtab.Real):
		return a.onReals(op, x, y)
	}
	n, outcome := a.onIntegers(op, x.Int, y.Int)
	if outcome == Overflow {
		nearest, _ := a.onReals(op, x, y)
		return nearest, outcome
	}
	return Integer(n), outcome
}

// Divides reports whether the right operand of an operator is a divisor.
func Divides(op lexer.Kind) bool { return op == lexer.Div || op == lexer.Mod || op == lexer.Slash }

// CheckDivisor says whether the right operand alone leaves an operator without a result.
func (a Arithmetic) CheckDivisor(op lexer.Kind, y Value) Outcome {
	switch {
	case !Divides(op), y.Kind == symtab.String:
	case y.AsReal() == 0:
		return DivisionByZero
	case op == lexer.Mod && !a.SignedMod && y.Kind != symtab.Real && y.Int < 0:
		return NegativeModulus
	}
	return OK
}

// Compare applies a relational operator other than 'in'.
func (a Arithmetic) Compare(op lexer.Kind, x, y Value) bool {
	hasReal := x.Kind == symtab.Real || y.Kind == symtab.Real
	switch {
	case x.Kind == symtab.String || y.Kind == symtab.String:
		return Holds(op, cmp.Compare(x.AsText(), y.AsText()))
	case hasReal && a.Extended:
		return Holds(op, x.extended().Cmp(y.extended()))
	case hasReal:
		return Holds(op, cmp.Compare(x.AsReal(), y.AsReal()))
	}
	return Holds(op, cmp.Compare(x.Int, y.Int))
}

// Holds reports whether a relational operator is true of two values, given their order as [cmp.Compare] does.
func Holds(op lexer.Kind, order int) bool {
	switch op {
	case lexer.Equal:
		return order == 0
	case lexer.NotEqual:
		return order != 0
	case lexer.Less:
		return order < 0
	case lexer.LessEqual:
		return order <= 0
	case lexer.Greater:
		return order > 0
	}
	return order >= 0
}

// longestText keeps a few lines of doubling constants from filling the memory.
const longestText = 1024

func join(x, y string) (Value, Outcome) {
	if len(x)+len(y) > longestText {
		return Value{}, NotWorkedOut
	}
	return Text(x + y), OK
}
