package main

import (
	"pascalc/diag"
	"pascalc/lexer"
)

// A language of its own has codes of its own.
const (
	syntaxError    diag.Code = "calc-syntax"
	unknownName    diag.Code = "unknown-name"
	circularAlias  diag.Code = "circular-alias"
	divisionByZero diag.Code = "division-by-zero"
	tooLarge       diag.Code = "too-large"
)

type name = lexer.Name

// expr is a number, a name, or an operator between two operands.
type expr struct {
	token       lexer.Token
	span        diag.Span
	number      float64
	left, right *expr
}

// statement prints its value, or defines an alias if it has one.
type statement struct {
	value *expr
	alias name
}

type parser struct {
	*lexer.Scanner
	token  lexer.Token
	end    diag.Pos // of the token before
	depth  int
	failed bool // in this statement
}

// mostNesting keeps the recursion of parsing and evaluating within the stack.
const mostNesting = 100_000

// program = { statement }
func parse(source *diag.File) (statements []statement, problems diag.List) {
	p := &parser{Scanner: lexer.NewScanner(source, lexer.Common)}
	for p.next(); p.token.Kind != lexer.EOF; p.failed = false {
		if s := p.statement(); !p.failed {
			statements = append(statements, s)
			continue
		}
		for p.token.Kind != lexer.EOF && !p.got(lexer.Semicolon) {
			p.next()
		}
	}
	return statements, p.Diagnostics
}

func (p *parser) next() { p.end, p.token = p.token.Span.End, p.Next() }

func (p *parser) got(kind lexer.Kind) bool {
	if p.token.Kind != kind {
		return false
	}
	p.next()
	return true
}

func (p *parser) fail(expected string) {
	if !p.failed && p.token.Kind != lexer.Illegal { // which the scanner has reported
		place := p.token.Span
		if p.token.Kind == lexer.EOF {
			place = diag.At(p.end)
		}
		p.Diagnostics.Add(syntaxError, place, "expected %s", expected)
	}
	p.failed = true
}

// atName is true for Pascal's keywords too, which mean nothing here.
func (p *parser) atName() bool { return p.token.Kind == lexer.Ident || p.token.Kind.IsKeyword() }

// statement = sum [ "=>" name ] ";"
func (p *parser) statement() statement {
	s := statement{value: p.sum()}
	if !p.failed && p.got(lexer.Equal) { // Pascal has no "=>", so it comes as two tokens
		if p.token.Span.Start != p.end || !p.got(lexer.Greater) {
			p.fail("'=>'")
		} else if p.atName() {
			s.alias = p.token.Name()
			p.next()
		} else {
			p.fail("a name")
		}
	}
	if !p.failed && !p.got(lexer.Semicolon) {
		p.fail("';'")
	}
	return s
}

// sum = product { ( "+" | "-" ) product }
func (p *parser) sum() *expr { return p.chain(lexer.Plus, lexer.Minus, p.product) }

// product = operand { ( "*" | "/" ) operand }
func (p *parser) product() *expr { return p.chain(lexer.Star, lexer.Slash, p.operand) }

func (p *parser) chain(one, other lexer.Kind, operand func() *expr) *expr {
	start := p.token.Span.Start
	x := operand()
	gotOperator := func() bool { return p.got(one) || p.got(other) }
	for op := p.token; !p.failed && gotOperator(); op = p.token {
		right := operand()
		x = &expr{token: op, span: diag.Span{Start: start, End: p.end}, left: x, right: right}
	}
	return x
}

// operand = number | name | "(" sum ")"
func (p *parser) operand() *expr {
	x := &expr{token: p.token, span: p.token.Span}
	switch {
	case p.atName():
		x.token.Kind = lexer.Ident
		p.next()
	case p.token.Kind.Class() == lexer.ClassNum && p.Tables.Numbers[p.token.Index].Invalid:
		p.fail("a smaller number")
	case p.token.Kind.Class() == lexer.ClassNum:
		x.number = p.Tables.Numbers[p.token.Index].Real
		p.next()
	case p.depth == mostNesting:
		p.fail("fewer parentheses")
	case p.got(lexer.LParen):
		p.depth++
		if x = p.sum(); !p.failed && !p.got(lexer.RParen) {
			p.fail("')'")
		}
		p.depth--
	default:
		p.fail("a number, a name or '('")
	}
	return x
}
