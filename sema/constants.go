package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/constant"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/size"
	"pascalc/symtab"
)

// This file works out the value of an expression whose operands are known. One that has no
// result, such as 1/0, is left as a constant whose value is not known.

// namedConstant returns the operand for the name of a constant.
func (c *checker) namedConstant(symbol *symtab.Symbol) operand.Info {
	if symbol.Value == nil {
		return operand.ConstantIf(symbol.Type, operand.Constant)
	}
	return c.strings.Known(symbol.Type, constant.Of(symbol.Type.Kind, symbol.Value))
}

// foldUnary applies a sign or 'not' to an operand, and works out the result if it is known.
func (c *checker) foldUnary(op lexer.Kind, x operand.Info) operand.Info {
	switch {
	case !x.Is(operand.Known):
		return operand.ConstantIf(x.Type.Base(), x.Traits)
	case op == lexer.Plus:
		return x
	case op == lexer.Not && x.Type.Kind == symtab.Integer && x.Type.Size == 8 && !size.IsSigned(x.Type):
		return operand.ConstantIf(x.Type, x.Traits) // The result is too large for a signed integer to hold.
	}
	return c.strings.Known(x.Type.Base(), constant.Unary(op, c.strings.ValueOf(x)))
}

// foldBinary applies the operator of e, whose result has type t, to operands of which y is known.
// Free Pascal refuses here what to the standard is an error at run time.
func (c *checker) foldBinary(e *ast.Binary, x, y operand.Info, t *symtab.Type) operand.Info {
	arithmetic, right := constant.ArithmeticOf(&c.rules), c.strings.ValueOf(y)
	outcome := arithmetic.CheckDivisor(e.Op, right)
	if x.Is(operand.Known) {
		var result constant.Value
		if result, outcome = arithmetic.Binary(e.Op, c.strings.ValueOf(x), right, t.Kind); outcome == constant.OK {
			return c.strings.Known(t, result)
		}
	}
	switch {
	case outcome == constant.DivisionByZero && e.Op != lexer.Slash && c.has(feature.FreePascalLimits):
		c.report(problem.DivisionByZero.At(e))
	case outcome == constant.Overflow && c.has(feature.ConstantOverflowLimit):
		c.report(problem.ConstantTooLarge.At(e))
	}
	return operand.ConstantIf(t, x.Traits)
}

// foldFunction applies a pure function, whose result has type t, to a known argument.
func (c *checker) foldFunction(function symtab.Builtin, whole ast.Expr, x operand.Info, t *symtab.Type) operand.Info {
	result, outcome := constant.ArithmeticOf(&c.rules).Function(function, c.strings.ValueOf(x))
	steps := function == symtab.Succ || function == symtab.Pred
	leavesItsType := steps && t.Kind != symtab.Integer && !t.Contains(result.Int)
	if outcome == constant.OK && !leavesItsType {
		return c.strings.Known(t, result)
	}
	if leavesItsType && t.Kind == symtab.Enum && c.has(feature.EnumerationLimit) {
		c.report(problem.StepOutsideType.At(whole, t))
	}
	return operand.ConstantIf(t, operand.Constant)
}
