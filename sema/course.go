package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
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
		c.reject(feature.BareCalls, id, "").WithHelp("write 'call' before it").WithFix(diag.Insert(id.Start, "call "))
	}
}

// checkRecursion reports a routine that is called inside itself, if the course forbids that.
func (c *checker) checkRecursion(k call) {
	if c.has(feature.Recursion) {
		return
	}
	if id, ok := k.name.(*ast.Ident); ok && c.enclosing(id.Name, k.routine.symbol) != nil {
		c.reject(feature.Recursion, id, "").WithLabel("%s is called inside itself", c.quote(id))
	}
}

func (c *checker) forbidsArrayAssignment(to, from *symtab.Type) bool {
	return to.Kind == symtab.Array && from.Kind == symtab.Array && !c.has(feature.ArrayAssignment)
}

// keepsApart reports whether two numbers are an integer and a real, in a language that never mixes them.
func (c *checker) keepsApart(x, y *symtab.Type) bool {
	return x.Kind != y.Kind && !c.has(feature.IntegerToReal) && !c.has(feature.RealToInteger)
}

// sizeType returns the index type of "array [count]".
func (c *checker) sizeType(count ast.Expr) *symtab.Type {
	switch x := c.constant(count); {
	case x.isInvalid() || !x.is(known):
	case x.typ.Kind != symtab.Integer || x.bits < 1:
		c.errorf(diag.BadRange, count, "the size of an array must be an integer, 1 or more")
	default:
		return newSubrange(symtab.IntegerType, 0, x.bits-1)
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
func (c *checker) checkLiteralIndex(e ast.Expr, x operand, index *symtab.Type) {
	number := e
	if signed, ok := e.(*ast.Unary); ok {
		number = signed.X
	}
	if _, isLiteral := number.(*ast.Literal); !isLiteral || !x.is(known) {
		return
	}
	if x.typ.IsOrdinal() && index.IsOrdinal() && !index.Contains(x.bits) {
		c.errorf(diag.IndexMismatch, e, "the index %s lies outside %s", c.text(e), boundsOf(index))
	}
}

// typeOfVariables returns the type of a declaration. In a language like PL/0 it has none, and is of integers.
func (c *checker) typeOfVariables(decl *ast.VarDecl) *symtab.Type {
	if decl.Type == nil {
		return symtab.IntegerType
	}
	return c.typeOf(decl.Type)
}

// needsItsRounding reports whether a real goes to an integer parameter, in a course that converts it only in an assignment.
func (c *checker) needsItsRounding(to, from *symtab.Type) bool {
	return realToInteger(to, from) && !c.has(feature.RealToIntegerArguments)
}

// checkBareReturn reports a 'return' that gives its function no value, if the course forbids that.
func (c *checker) checkBareReturn(k call) {
	if c.block.Result != nil && !c.has(feature.BareReturns) {
		c.reject(feature.BareReturns, k.name, "").Needing(feature.ReturnValues).WithHelp("write the result after it")
		c.block.resultSet = true
	}
}
