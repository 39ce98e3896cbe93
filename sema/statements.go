package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// sequence checks a list of statements. A 'goto' within reach may jump to any of them.
func (c *checker) sequence(list []ast.Stmt, reach diag.Span) {
	isRegion := false
	var outer diag.Pos
	for _, s := range list {
		switch s := s.(type) {
		case *ast.Labeled:
			c.labeledStatement(s, reach)
		case *ast.InlineVar:
			if !isRegion {
				isRegion, outer = true, c.openRegion(reach.Start)
			}
			c.inlineVariable(s)
		default:
			c.statement(s)
		}
	}
	if isRegion {
		c.closeRegion(outer)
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
	case *ast.InlineVar: // It is all that an 'if' or a loop controls.
		c.sequence([]ast.Stmt{s}, s.Span())
	case *ast.Empty, *ast.Bad:
	default:
		panic(unexpected(s))
	}
}

// condition checks the expression after a keyword. 6.8.3.4, 6.8.3.7 and 6.8.3.8: it
// must be a Boolean. A course may allow an integer.
func (c *checker) condition(e ast.Expr, keyword lexer.Kind) {
	t := c.expr(e, anyValue).Type
	switch {
	case c.compat.Assignable(symtab.BooleanType, t):
	case t.Kind == symtab.Integer && c.has(feature.IntegerConditions):
	default:
		c.report(problem.Condition{Expr: e, Keyword: keyword, Type: t})
	}
}
