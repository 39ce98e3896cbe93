package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// sequence checks a list of statements. A 'goto' within reach may jump to any of them.
func (c *checker) sequence(list []ast.Stmt, reach diag.Span) {
	for _, s := range list {
		if labeled, ok := s.(*ast.Labeled); ok {
			c.labeledStatement(labeled, reach)
		} else {
			c.statement(s)
		}
	}
}

// statement checks any statement (6.8).
func (c *checker) statement(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.Assign:
		c.assignment(s)
	case *ast.CallStmt:
		c.callStatement(s)
	case *ast.Compound:
		c.sequence(s.List, s.Span())
	case *ast.If:
		c.condition(s.Cond, lexer.If)
		c.statement(s.Then)
		if s.Else != nil {
			c.statement(s.Else)
		}
	case *ast.While:
		c.condition(s.Cond, lexer.While)
		c.loopBody(loop{}, s.Body)
	case *ast.Repeat:
		c.body.enterLoop(loop{})
		c.sequence(s.List, s.Span())
		c.body.leaveLoop()
		c.condition(s.Cond, lexer.Until)
	case *ast.For:
		c.forStatement(s)
	case *ast.ForIn:
		c.forInStatement(s)
	case *ast.Case:
		c.caseStatement(s)
	case *ast.With:
		c.withStatement(s)
	case *ast.Goto:
		c.gotoStatement(s)
	case *ast.Labeled:
		c.labeledStatement(s, s.Span())
	case *ast.Asm:
		c.asmStatement(s)
	case *ast.Empty, *ast.Bad:
	default:
		panic(unexpected(s))
	}
}

// condition checks the expression after a keyword. 6.8.3.4, 6.8.3.7 and 6.8.3.8: it
// must be a Boolean. A course may allow an integer.
func (c *checker) condition(e ast.Expr, keyword lexer.Kind) {
	t := c.expr(e, anyValue).typ
	switch {
	case c.assignable(symtab.BooleanType, t):
	case t.Kind == symtab.Integer && c.has(feature.IntegerConditions):
	default:
		c.reportCondition(e, keyword, t)
	}
}
