package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// This file works out the value of an expression whose operands are known. One that has no
// result, such as 1/0, is left as a constant whose value is not known.

// namedConstant returns the operand for the name of a constant.
func (c *checker) namedConstant(symbol *symtab.Symbol) operand.Info {
	if symbol.Value == nil {
		return operand.ConstantIf(symbol.Type, operand.Constant)
	}
	if symbol.Type.Kind == symtab.Real && c.longReals[symbol].Type != nil {
		return c.longReals[symbol]
	}
	return c.constants.Known(symbol.Type, constant.Of(symbol.Type.Kind, symbol.Value))
}

// typeOfInteger returns the type of an integer constant.
func typeOfInteger(n int64) *symtab.Type {
	if symtab.IntegerType.Contains(n) {
		return symtab.IntegerType
	}
	return types.Int64
}

// folded returns the operand for what has been worked out, as a value of type t. To know no
// value is better than to know a wrong one, so it has none if t cannot hold it.
func (c *checker) folded(t *symtab.Type, v constant.Value, outcome constant.Outcome) operand.Info {
	if outcome != constant.OK {
		return operand.ConstantIf(t, operand.Constant)
	}
	if t.Kind == symtab.Integer && !types.IsQWord(t) && c.has(feature.WideArithmetic) {
		t = typeOfInteger(v.Int)
	}
	if t.IsOrdinal() && !t.Contains(v.Int) {
		return operand.ConstantIf(t, operand.Constant)
	}
	return c.constants.Known(t, v)
}

// foldUnary applies a sign or 'not' to an operand, and works out the result if it is known.
func (c *checker) foldUnary(op lexer.Kind, x operand.Info) operand.Info {
	t := x.Type.Base()
	if t.Kind == symtab.Integer {
		t = c.operators.WidthOfUnary(op, x)
	}
	switch {
	case !x.Is(operand.Known):
		return operand.ConstantIf(t, x.Traits)
	case op == lexer.Plus:
		return x
	}
	result, outcome := c.arithmetic.Unary(op, c.constants.ValueOf(x))
	return c.folded(t, result, outcome)
}

// foldBinary applies the operator of e, whose result has type t, to operands of which y is known.
// Free Pascal refuses here what to the standard is an error at run time.
func (c *checker) foldBinary(e *ast.Binary, x, y operand.Info, t *symtab.Type) operand.Info {
	result, outcome := constant.Value{}, c.arithmetic.CheckDivisor(e.Op, c.constants.ValueOf(y))
	if x.Is(operand.Known) {
		result, outcome = c.arithmetic.Binary(e.Op, c.constants.ValueOf(x), c.constants.ValueOf(y), t.Kind)
	}
	switch {
	case outcome == constant.DivisionByZero && e.Op != lexer.Slash && c.has(feature.FreePascalLimits):
		c.report(problem.DivisionByZero.At(e))
	case outcome == constant.Overflow && c.has(feature.ConstantOverflowLimit):
		c.report(problem.ConstantTooLarge.At(e))
	case x.Is(operand.Known):
		return c.folded(t, result, outcome)
	}
	return operand.ConstantIf(t, x.Traits)
}

// foldFunction applies a pure function, whose result has type t, to a known argument.
func (c *checker) foldFunction(function symtab.Builtin, whole ast.Expr, x operand.Info, t *symtab.Type) operand.Info {
	argument := c.constants.ValueOf(x)
	result, outcome := c.arithmetic.Function(function, argument)
	if isUnsureInFreePascal(function, argument) {
		outcome = constant.NotWorkedOut
	}
	if t.Kind == symtab.Enum && !t.Contains(result.Int) && c.has(feature.EnumerationLimit) {
		c.report(problem.StepOutsideType.At(whole, t))
	}
	return c.folded(t, result, outcome)
}
