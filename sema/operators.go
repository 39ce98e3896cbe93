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

// unary checks a sign, 'not' or '@'.
func (c *checker) unary(e *ast.Unary, want context) operand.Info {
	if e.Op == lexer.At {
		return c.address(e, want)
	}
	x := c.expr(e.X, want.part())
	result, fits := c.applyUnary(e.Op, x)
	if !fits {
		c.report(problem.BadOperand{Unary: e, Value: x})
	}
	return result
}

// applyUnary applies a sign or 'not' to x, if it fits.
func (c *checker) applyUnary(op lexer.Kind, x operand.Info) (result operand.Info, fits bool) {
	switch {
	case x.IsInvalid(), x.Type.Kind == symtab.Variant:
		return x, true
	case !c.operators.TakesOperand(op, x.Type):
		return operand.Invalid(), false
	case op == lexer.Not && x.Type.Kind == symtab.Integer && c.has(feature.IntegerComparisons): // It denies a truth, and flips no bits.
		return operand.ConstantIf(symtab.IntegerType, x.Traits), true
	}
	return c.foldUnary(op, x), true
}

// binary checks an operator with two operands.
func (c *checker) binary(e *ast.Binary, want context) operand.Info {
	left := want.part()
	if isNilOrAddress(e.Y) && c.has(feature.ProceduralVariableValues) {
		left.typ = types.Reference // beside these, a procedural variable stands for itself
	} else if mayLackParentheses(e) {
		return c.suspectComparison(e, want)
	}
	x := c.expr(e.X, left)
	right := want.part()
	if x.Type == symtab.CharType && e.Op != lexer.In && e.Op.Class() == lexer.ClassRelop {
		right.typ = x.Type // An undeclared letter then lacks its quotes.
	}
	y := c.expr(e.Y, right)
	return c.operate(e, x, y)
}

// operate applies the operator of e to x and y, and reports them if they do not fit it.
func (c *checker) operate(e *ast.Binary, x, y operand.Info) operand.Info {
	result, fits := c.applyBinary(e, x, y)
	if !fits && !c.mayHaveOperator(x.Type) && !c.mayHaveOperator(y.Type) {
		c.report(problem.BadOperands{Binary: e, Left: x, Right: y})
	}
	return result
}

// applyBinary applies the operator of e to x and y, if they fit it. It works out the
// result if both are known.
func (c *checker) applyBinary(e *ast.Binary, x, y operand.Info) (result operand.Info, fits bool) {
	if x.IsInvalid() || y.IsInvalid() {
		return operand.Invalid(), true
	}
	t := c.operators.ResultOf(e.Op, x.Type, y.Type)
	if t == nil {
		return operand.Invalid(), false
	}
	if t == symtab.IntegerType && e.Op.Class() != lexer.ClassRelop {
		t = c.operators.WidthOfBinary(e.Op, x, y)
	}
	if y.Type.Kind == symtab.Set && x.Type.Kind != symtab.Array {
		c.checkDistinctMembers(e.X)
		c.checkDistinctMembers(e.Y)
	}
	mayHaveValue := x.Is(operand.Known) || constant.Divides(e.Op)
	if mayHaveValue && y.Is(operand.Known) {
		return c.foldBinary(e, x, y, t), true
	}
	return operand.ConstantIf(t, x.Traits&y.Traits), true
}

func isNilOrAddress(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Literal:
		return e.Kind == lexer.Nil
	case *ast.Unary:
		return e.Op == lexer.At
	}
	return false
}
