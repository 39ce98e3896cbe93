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
	if p.At(lexer.Begin) {
		return p.compoundStatement()
	}
	if !p.atStatement() && !p.Rules.Has(feature.EmptyStatements) {
		p.Fail(repair.AStatement)
	}
	s := p.statement()
	return p.compounds.new(ast.Compound{Extent: ast.Extent(s.Span()), List: []ast.Stmt{s}})
}

// beginsDefinition reports whether the name here goes on with a section, and does not begin the body.
func (p *parser) beginsDefinition() bool {
	if p.Rules.Reserves(p.Word()) || p.atTransferMark() {
		return false
	}
	return p.NextIs(lexer.Equal, lexer.Comma, lexer.Colon)
}

// definingSymbol takes the one between a constant's name and its value.
func (p *parser) definingSymbol() {
	switch {
	case !p.Rules.Has(feature.AssignedConstants):
		p.Want(lexer.Equal)
	case p.At(lexer.Equal):
		p.Errorf(diag.EqualsForAssign, p.Tok.Span, "in %s a constant is defined with ':=', not '='", p.Rules.String()).
			WithHelp("write ':='").WithFix(diag.Edit{Span: p.Tok.Span, Text: p.Rules.Spelling(lexer.Assign)})
		p.Next()
	default:
		p.Want(lexer.Assign)
	}
}

// needlessType takes a type after parameters that can have none.
func (p *parser) needlessType() {
	if start := p.Start(); p.At(lexer.Colon) && p.NextIs(lexer.Ident, lexer.Integer, lexer.Real) {
		p.Next()
		p.Next()
		span := p.From(start).Span()
		// Any other type means something else, and a comment would be lost.
		isInteger := strings.EqualFold(strings.Trim(p.Source.Slice(span), ": \t"), "integer")
		p.Errorf(diag.NotInDialect, span, "a parameter has no type in %s", p.Rules.String()).
			WithHelp("remove the %s; every parameter is an integer", diag.Quote(p.Source.Slice(span))).
			WithFix(diag.Edit{Span: span}).SafeIf(isInteger)
	}
}

// routineSeparator parses what follows a routine, where a ';' stands only between two of them.
func (p *parser) routineSeparator() {
	if p.At(lexer.Semicolon) && p.Peek(1) == lexer.Begin {
		p.Errorf(diag.ExtraToken, p.Tok.Span, "in %s a ';' stands only between two routines", p.Rules.String()).
			WithHelp("remove this one").WithFix(diag.Edit{Span: p.Tok.Span})
		p.Next()
	} else if !p.At(lexer.Begin) {
		p.Want(lexer.Semicolon)
	}
}

// checkHeadingParentheses reports a heading that lacks the '()' which its language asks for.
func (p *parser) checkHeadingParentheses() {
	isRequired := p.Rules.Has(feature.RequiredParentheses) && p.Rules.Has(feature.EmptyParentheses)
	isLacking := p.At(lexer.Semicolon) || p.At(lexer.Colon)
	if isRequired && isLacking {
		p.Errorf(diag.MissingToken, diag.At(p.End), "in %s a heading needs '()' even without parameters", p.Rules.String()).
			WithHelp("write '()' after the name").WithFix(diag.Insert(p.End, "()"))
	}
}

// furtherConstants parses: { "," constant_definition }
func (p *parser) furtherConstants() {
	for p.Got(lexer.Comma) {
		p.declLists.add(p.constantDefinition())
	}
}

// read_statement  = ( "read" | "?" ) variable
// write_statement = ( "write" | "!" ) expression
func (p *parser) bareTransfer(item func(*parser) ast.Expr) ast.Stmt {
	start := p.Start()
	name := p.takeIdent()
	args := []ast.Expr{item(p)}
	call := p.calls.new(ast.Call{Operation: p.operation(start), Fun: name, Args: args})
	return p.callStmts.new(ast.CallStmt{Extent: p.From(start), X: call})
}

func (p *parser) variableToRead() ast.Expr {
	if !p.At(lexer.Ident) {
		return p.bad(repair.AName)
	}
	return p.variable()
}

// courseCondition parses: "odd" expression | simple_expression relop simple_expression
//
// Only where comparisons are no values must a condition have one of those two forms.
func (p *parser) courseCondition() ast.Expr {
	start := p.Start()
	if p.Rules.Has(feature.OddConditions) && p.Rules.Spells("odd", p.Word()) {
		name := p.takeIdent()
		args := []ast.Expr{p.expression()}
		return p.calls.new(ast.Call{Operation: p.operation(start), Fun: name, Args: args})
	}
	if p.Rules.Has(feature.ComparisonValues) {
		return p.expression()
	}
	rejected := len(p.Diagnostics)
	x := p.simpleExpression()
	if p.atOperator(lexer.ClassRelop) {
		return p.binary(start, x, (*parser).simpleExpression)
	}
	if len(p.Diagnostics) == rejected { // Else it is a comparison in parentheses, which has been reported.
		p.Errorf(diag.SyntaxError, x.Span(), "a condition must compare two values").
			WithHelp("write, for example, %s", diag.Quote(p.Rules.Code("%s <> 0", p.Source.Slice(x.Span()))))
		p.Doubt(x.Span())
	}
	return x
}

// atTransferMark reports whether a '?' or a '!' is here. The scanner hands those on as names.
func (p *parser) atTransferMark() bool {
	return p.Rules.Has(feature.TransferMarks) && strings.ContainsAny(p.Word(), "?!")
}

// checkEmptyParentheses reports a '()' where the language has none. Some have it only in a call.
func (p *parser) checkEmptyParentheses(span diag.Span, isOfCall bool) {
	switch {
	case !p.Rules.Has(feature.RequiredParentheses):
		p.RequireOrRemove(feature.EmptyParentheses, span)
	case !isOfCall && !p.Rules.Has(feature.EmptyParentheses):
		p.Reject(feature.EmptyParentheses, span, "an empty '()' in a heading").
			WithHelp("remove it; only a call has '()'").WithFix(diag.Edit{Span: span}).SafeIf(p.Source.Slice(span) == "()")
	}
}

// finalDot takes the '.' that ends a program, unless the language has none.
func (p *parser) finalDot() {
	if p.Rules.Has(feature.FinalDot) {
		p.Want(lexer.Dot)
	} else if p.At(lexer.Dot) {
		p.RequireOrRemove(feature.FinalDot, p.Tok.Span)
		p.Next()
	}
}
