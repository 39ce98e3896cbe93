package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// These are the productions of Wirth's PL/0, and of the courses that go back to it.

// statementBody parses a body that is any one statement. In the tree it is a list all the same.
func (p *parser) statementBody() *ast.Compound {
	if p.at(lexer.Begin) {
		return p.compoundStatement()
	}
	if !p.atStatement() && !p.rules.Has(feature.EmptyStatements) {
		p.fail(repair.AStatement)
	}
	s := p.statement()
	return p.compounds.new(ast.Compound{Extent: ast.Extent(s.Span()), List: []ast.Stmt{s}})
}

// beginsDefinition reports whether the name here goes on with a section, and does not begin the body.
func (p *parser) beginsDefinition() bool {
	if p.rules.Reserves(p.word()) || p.atTransferMark() {
		return false
	}
	return p.nextIs(lexer.Equal, lexer.Comma, lexer.Colon)
}

// furtherConstants parses: { "," constant_definition }
func (p *parser) furtherConstants() {
	for p.got(lexer.Comma) {
		p.declLists.add(p.constantDefinition())
	}
}

// checkPlainConstant reports a definition that is more than a number or a string, if the course allows only those.
func (p *parser) checkPlainConstant(x ast.Expr) {
	switch x.(type) {
	case *ast.Ident, *ast.Unary:
		p.require(feature.DerivedConstants, x.Span())
	}
}

// read_statement  = ( "read" | "?" ) variable
// write_statement = ( "write" | "!" ) expression
func (p *parser) bareTransfer(item func(*parser) ast.Expr) ast.Stmt {
	start := p.start()
	name := p.takeIdent()
	args := []ast.Expr{item(p)}
	call := p.calls.new(ast.Call{Operation: p.operation(start), Fun: name, Args: args})
	return p.callStmts.new(ast.CallStmt{Extent: p.from(start), X: call})
}

func (p *parser) variableToRead() ast.Expr {
	if !p.at(lexer.Ident) {
		return p.bad(repair.AName)
	}
	return p.variable()
}

// courseCondition parses: "odd" expression | simple_expression relop simple_expression
//
// Only where comparisons are no values must a condition have one of those two forms.
func (p *parser) courseCondition() ast.Expr {
	start := p.start()
	if p.rules.Has(feature.OddConditions) && p.rules.Spells("odd", p.word()) {
		name := p.takeIdent()
		args := []ast.Expr{p.expression()}
		return p.calls.new(ast.Call{Operation: p.operation(start), Fun: name, Args: args})
	}
	if p.rules.Has(feature.ComparisonValues) {
		return p.expression()
	}
	rejected := len(p.diagnostics)
	x := p.simpleExpression()
	if p.atOperator(lexer.ClassRelop) {
		return p.binary(start, x, 0, (*parser).simpleExpression)
	}
	if len(p.diagnostics) == rejected { // Else it is a comparison in parentheses, which has been reported.
		p.errorf(diag.SyntaxError, x.Span(), "a condition must compare two values").
			WithHelp("write, for example, %s", diag.Quote(p.rules.Code("%s <> 0", p.source.Slice(x.Span()))))
		p.doubt(x.Span())
	}
	return x
}

// checkComparisonAsValue reports a comparison inside an expression, if the course has them only as conditions.
func (p *parser) checkComparisonAsValue(x ast.Expr) {
	if !p.rules.Has(feature.ComparisonValues) {
		p.reject(feature.ComparisonValues, x.Span(), "").WithHelp("write it straight after 'if' or 'while', with no parentheses round it")
		p.doubt(x.Span())
	}
}

// requireBlock reports a statement that is not between 'begin' and 'end', unless a feature allows that.
func (p *parser) requireBlock(f feature.Feature, s ast.Stmt) ast.Stmt {
	if _, isBlock := s.(*ast.Compound); !isBlock && !p.rules.Has(f) {
		span := s.Span()
		p.reject(f, span, "").WithHelp("put it between 'begin' and 'end'").
			WithFix(diag.Insert(span.Start, p.rules.Code("begin ")), diag.Insert(span.End, p.rules.Code(" end"))).
			SafeIf(span.Start < span.End)
	}
	return s
}

// atTransferMark reports whether a '?' or a '!' is here. The scanner hands those on as names.
func (p *parser) atTransferMark() bool {
	return p.rules.Has(feature.TransferMarks) && strings.ContainsAny(p.word(), "?!")
}
