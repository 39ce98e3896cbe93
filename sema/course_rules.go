package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// This file has the rules that only a course turns on.

// checkCallWord reports a call of one of the program's procedures that lacks the 'call' which the course wants.
func (c *checker) checkCallWord(s *ast.CallStmt, name ast.Expr) {
	id, isName := name.(*ast.Ident)
	if c.has(feature.BareCalls) || !isName || id.Start > s.Start {
		return
	}
	if symbol := c.SymbolOf(id); symbol != nil && symbol.Kind == symtab.Procedure && !symbol.Is(symtab.Predeclared) {
		c.require(feature.BareCalls, id)
	}
}

// checkRecursion reports a routine that is called inside itself, if the course forbids that.
func (c *checker) checkRecursion(k operand.Call) {
	if c.has(feature.Recursion) {
		return
	}
	if id, ok := k.Name.(*ast.Ident); ok && c.block.Enclosing(id.Name, k.Routine.Symbol) != nil {
		c.require(feature.Recursion, id)
	}
}

// checkParentheses reports a call of one of the program's routines that lacks the '()' which the course wants.
func (c *checker) checkParentheses(k operand.Call) {
	if !c.has(feature.RequiredParentheses) || k.Whole != k.Name {
		return
	}
	if routine := k.Named(); !routine.Is(symtab.Predeclared) && len(routine.Type.Params) == 0 {
		id, isName := k.Name.(*ast.Ident)
		isInsideItself := isName && c.block.Enclosing(id.Name, routine) != nil
		c.report(problem.NoParentheses{Name: k.Name, MayMeanResult: isInsideItself && routine.Kind == symtab.Function})
	}
}

func (c *checker) forbidsArrayAssignment(to, from *symtab.Type) bool {
	return to.Kind == symtab.Array && from.Kind == symtab.Array && !c.has(feature.ArrayAssignment)
}

// sizeType returns the index type of "array [count]".
func (c *checker) sizeType(count ast.Expr) *symtab.Type {
	switch x := c.constant(count); {
	case x.IsInvalid() || !x.Is(operand.Known):
	case x.Type.Kind != symtab.Integer || x.Bits < 1:
		c.report(problem.BadArraySize.At(count))
	default:
		return types.Subrange(symtab.IntegerType, 0, x.Bits-1)
	}
	return symtab.InvalidType
}

// namesSize reports whether an array's index is the name of a constant, where that gives its size.
func (c *checker) namesSize(index ast.Type) bool {
	id, isName := index.(*ast.Ident)
	if !isName || !c.has(feature.ArraySizes) {
		return false
	}
	symbol := c.lookup(id)
	return symbol != nil && symbol.Kind == symtab.Constant
}

// checkLiteralIndex reports a number, with or without a sign, that lies outside an array's bounds.
func (c *checker) checkLiteralIndex(e ast.Expr, x operand.Info, index *symtab.Type) {
	number := e
	if signed, ok := e.(*ast.Unary); ok {
		number = signed.X
	}
	if _, isLiteral := number.(*ast.Literal); !isLiteral || !x.Is(operand.Known) {
		return
	}
	if x.Type.IsOrdinal() && index.IsOrdinal() && !index.Contains(x.Bits) {
		c.report(problem.IndexOutOfBounds.At(e, index))
	}
}

// typeOfVariables returns the type of a declaration. In a language like PL/0 it has none, and is of integers.
func (c *checker) typeOfVariables(decl *ast.VarDecl) *symtab.Type {
	if decl.Type == nil {
		return symtab.IntegerType
	}
	return c.typeOf(decl.Type)
}

// checkBareReturn reports a 'return' that gives its function no value, if the course forbids that.
func (c *checker) checkBareReturn(k operand.Call) {
	if c.block.Result != nil && !c.has(feature.BareReturns) {
		c.require(feature.BareReturns, k.Name)
		c.block.ResultSet = true
	}
}
