package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax"
	"pascalc/lexer"
	"pascalc/symtab"
)

// This file checks the expressions that have an operator, by the rules of operators.go.

// unary checks a sign, 'not' or '@'.
func (c *checker) unary(e *ast.Unary, want context) operand {
	if e.Op == lexer.At {
		return c.address(e, want)
	}
	x := c.expr(e.X, want.part())
	result, fits := c.applyUnary(e.Op, x)
	if !fits {
		c.reportOperand(e, x)
	}
	return result
}

// applyUnary applies a sign or 'not' to x, if it fits.
func (c *checker) applyUnary(op lexer.Kind, x operand) (result operand, fits bool) {
	switch {
	case x.isInvalid(), x.typ.Kind == symtab.Variant:
		return x, true
	case !c.takesOperand(op, x.typ):
		return invalid(), false
	case op == lexer.Not && c.has(feature.IntegerComparisons): // it may work on bits or on truth
		x.traits &^= known
	}
	return foldUnary(op, x), true
}

// binary checks an operator with two operands.
func (c *checker) binary(e *ast.Binary, want context) operand {
	left := want.part()
	if isNilOrAddress(e.Y) && c.has(feature.ProceduralVariableValues) {
		left.typ = reference // beside these, a procedural variable stands for itself
	} else if mayLackParentheses(e) {
		return c.suspectComparison(e, want)
	}
	x := c.expr(e.X, left)
	right := want.part()
	if x.typ == symtab.CharType && e.Op != lexer.In && e.Op.Class() == lexer.ClassRelop {
		right.typ = x.typ // An undeclared letter then lacks its quotes.
	}
	y := c.expr(e.Y, right)
	return c.operate(e, x, y)
}

// operate applies the operator of e to x and y, and reports them if they do not fit it.
func (c *checker) operate(e *ast.Binary, x, y operand) operand {
	result, fits := c.applyBinary(e, x, y)
	if !fits && !c.mayHaveOperator(x.typ) && !c.mayHaveOperator(y.typ) {
		c.reportOperands(e, x, y)
	}
	return result
}

// applyBinary applies the operator of e to x and y, if they fit it. It works out the
// result if both are known.
func (c *checker) applyBinary(e *ast.Binary, x, y operand) (result operand, fits bool) {
	if x.isInvalid() || y.isInvalid() {
		return invalid(), true
	}
	t := c.resultOf(e.Op, x.typ, y.typ)
	if t == nil {
		return invalid(), false
	}
	if y.typ.Kind == symtab.Set && x.typ.Kind != symtab.Array {
		c.checkDistinctMembers(e.X)
		c.checkDistinctMembers(e.Y)
	}
	result = constantIf(t, x.traits&y.traits)
	if x.is(known) && y.is(known) {
		result = c.fold(e.Op, x, y, t)
	}
	if y.is(known) {
		c.checkConstantOperation(e, x, y, result)
	}
	return result, true
}

// checkConstantOperation reports what Free Pascal refuses before the program runs, though
// to the standard it is an error at run time. The value of y is known.
func (c *checker) checkConstantOperation(e *ast.Binary, x, y, result operand) {
	divides := e.Op == lexer.Div || e.Op == lexer.Mod
	hasNoValue := x.is(known) && !result.is(known) && result.typ.Kind == symtab.Integer
	switch {
	case divides && y.bits == 0 && c.has(feature.FreePascalLimits):
		c.errorf(diag.BadConstant, e, "this divides by zero")
	case hasNoValue && c.has(feature.ConstantOverflowLimit) && overflows(e.Op, x.bits, y.bits):
		c.errorf(diag.BadConstant, e, "this constant is too large for any integer type")
	}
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

func isComparison(e ast.Expr) bool {
	binary, ok := e.(*ast.Binary)
	return ok && binary.Op.Class() == lexer.ClassRelop
}

// mayLackParentheses reports whether e compares another comparison, or an operand
// that has an 'and' or 'or' outside all brackets.
func mayLackParentheses(e *ast.Binary) bool {
	if e.Op.Class() != lexer.ClassRelop {
		return false
	}
	return isComparison(e.X) || hasLogicalOperator(e.X) || hasLogicalOperator(e.Y)
}

func hasLogicalOperator(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Binary:
		isLogical := e.Op == lexer.And || e.Op == lexer.Or
		return isLogical || hasLogicalOperator(e.Y) || hasLogicalOperator(e.X)
	case *ast.Unary:
		return e.Op != lexer.Not && hasLogicalOperator(e.X)
	}
	return false
}

// suspectComparison checks a comparison such as "a < b and c < d". If its
// operators do not fit their operands, the one mistake is its grouping.
func (c *checker) suspectComparison(e *ast.Binary, want context) operand {
	x, fits := c.unbracketed(e, want.part())
	switch {
	case isComparison(e.X) && !c.has(feature.ChainedComparisons): // the parser has reported it
		return invalid()
	case !fits && !c.inDoubt(e):
		syntax.ExplainComparison(&c.diagnostics, &c.rules, c.source, e)
	}
	return x
}

// unbracketed is expr, but for the operators that stand outside all brackets. It does
// not report their operands, and only says whether all of them fit.
func (c *checker) unbracketed(e ast.Expr, want context) (result operand, allFit bool) {
	switch e := e.(type) {
	case *ast.Binary:
		x, leftFits := c.unbracketed(e.X, want)
		y, rightFits := c.unbracketed(e.Y, want)
		result, fits := c.applyBinary(e, x, y)
		return c.recordAt(e.ID, result), leftFits && rightFits && fits
	case *ast.Unary:
		if e.Op != lexer.At {
			x, innerFits := c.unbracketed(e.X, want)
			result, fits := c.applyUnary(e.Op, x)
			return c.recordAt(e.ID, result), innerFits && fits
		}
	}
	return c.expr(e, want), true
}

// mayHaveOperator reports whether a unit that could not be read may define operators for a
// type. That is a record or an array of another unit's, since it cannot know this file's.
func (c *checker) mayHaveOperator(t *symtab.Type) bool {
	return c.UnknownUnits != nil && hasParts(t) && c.unitOf(t) != nil
}
