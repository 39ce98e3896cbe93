package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// These are the productions of expressions that standard Pascal lacks.

// longerExpression parses the operators that are left over after the standard's
// expression. Free Pascal lets comparisons chain, and a course may apply 'and' and 'or' last.
//
//	longer_expression = conjunction { "or" conjunction }
//	conjunction       = comparisons { "and" comparisons }
//	comparisons       = simple_expression { relop simple_expression }
func (p *parser) longerExpression(start diag.Pos, first ast.Expr) ast.Expr {
	x := first
	if p.atOperator(lexer.ClassRelop) {
		x = p.chainedComparisons(start, x)
	}
	x = p.joinedBy(lexer.And, start, x, (*parser).comparisons)
	return p.joinedBy(lexer.Or, start, x, (*parser).conjunction)
}

func (p *parser) conjunction() ast.Expr {
	start := p.Start()
	return p.joinedBy(lexer.And, start, p.comparisons(), (*parser).comparisons)
}

func (p *parser) comparisons() ast.Expr {
	start := p.Start()
	x := p.simpleExpression()
	if p.atOperator(lexer.ClassRelop) {
		x = p.binary(start, x, (*parser).simpleExpression)
	}
	if p.atOperator(lexer.ClassRelop) {
		x = p.chainedComparisons(start, x)
	}
	return x
}

// chainedComparisons parses the relops that follow a whole comparison. Where the
// language lacks such chains, they deserve a message of their own.
func (p *parser) chainedComparisons(start diag.Pos, x ast.Expr) ast.Expr {
	for range p.operators(lexer.ClassRelop) {
		x = p.binary(start, x, (*parser).simpleExpression)
	}
	p.check.Chain(x.(*ast.Binary))
	return x
}

// joinedBy parses { op operand } after a first operand.
func (p *parser) joinedBy(op lexer.Kind, start diag.Pos, x ast.Expr, operand func(*parser) ast.Expr) ast.Expr {
	for range p.Operators(func() bool { return p.At(op) }) {
		x = p.binary(start, x, operand)
	}
	return x
}

// withTightSign moves a sign down into its term, below every operator that works on bits.
// Free Pascal applies a sign first, so that "-1 and 3" is 3. For the other operators
// the order makes no difference, and the tree stays as the standard has it.
func withTightSign(sign *ast.Unary) ast.Expr {
	var first *ast.Binary // of those that work on bits
	for x, ok := sign.X.(*ast.Binary); ok; x, ok = x.X.(*ast.Binary) {
		if x.Op == lexer.And || x.Op == lexer.Shl || x.Op == lexer.Shr {
			first = x
		}
	}
	if first == nil {
		return sign
	}
	term := sign.X.(*ast.Binary)
	for x := term; x != first; x = x.X.(*ast.Binary) {
		x.Start = sign.Start
	}
	sign.X, sign.End = first.X, first.X.Span().End
	first.X, first.Start = sign, sign.Start
	return term
}

// extendedFactor parses the factors that only Turbo and Free Pascal have.
//
//	extended_factor = sign factor | "@" factor | keyword_cast | control_string
func (p *parser) extendedFactor() ast.Expr {
	switch {
	case p.At(lexer.Plus), p.At(lexer.Minus):
		x := p.unary((*parser).factor)
		p.check.InnerSign(x)
		return x
	case p.At(lexer.At):
		p.Require(feature.AddressOperator, p.Tok.Span)
		return p.unary((*parser).factor)
	case p.atKeywordCast():
		return p.variable()
	case p.atControlCharacter():
		return p.controlString()
	}
	return p.bad(repair.AnExpression)
}

// characterString parses a string, with what Turbo Pascal lets follow it.
func (p *parser) characterString() ast.Expr {
	switch span := p.Tok.Span; {
	case p.Peek(1) == lexer.LBracket:
		p.Require(feature.GeneralSelectors, span)
		return p.indexedVariable(span.Start, p.literal())
	case p.beforeControlCharacter():
		return p.controlString()
	}
	return p.literal()
}

// controlString parses strings and control characters that touch, as one string.
func (p *parser) controlString() ast.Expr {
	start, tables := p.Start(), p.Scanned.Tables
	var text strings.Builder
	for more := true; more; more = p.stringGoesOn() {
		if p.Got(lexer.Caret) {
			text.WriteByte(controlCode(p.Source.Slice(p.Tok.Span)))
		} else {
			text.WriteString(tables.Strings[p.Tok.Index])
		}
		p.Next()
	}
	tables.Strings = append(tables.Strings, text.String())
	return &ast.Literal{Extent: p.From(start), Kind: lexer.StringConst, Index: int32(len(tables.Strings) - 1)}
}

func (p *parser) stringGoesOn() bool {
	isPiece := p.At(lexer.StringConst) || p.atControlCharacter()
	return isPiece && p.Start() == p.End
}

// controlCode returns the code of the character after a '^', as if it were typed with Ctrl.
func controlCode(key string) byte { return strings.ToUpper(key)[0]&0x7f ^ 0x40 }

// aggregate parses:
//
//	aggregate = "(" expression { "," expression } ")"
//	          | "(" { id ":" expression ";" } ")"
//
// One expression in parentheses is left for the checker to take either way.
func (p *parser) aggregate(start diag.Pos) ast.Expr {
	var elems []ast.Expr
	isRecord := p.At(lexer.RParen) || p.Peek(1) == lexer.Colon
	if !isRecord {
		elems = p.expressionList((*parser).expression)
	}
	for more := isRecord; more && p.At(lexer.Ident); more = p.Got(lexer.Semicolon) {
		field := p.takeIdent()
		p.Want(lexer.Colon)
		value := p.expression()
		elems = append(elems, &ast.FieldValue{Extent: p.From(field.Start), Field: field, Value: value})
	}
	p.Want(lexer.RParen)
	if !isRecord && len(elems) == 1 {
		return &ast.Paren{Operation: p.operation(start), X: elems[0]}
	}
	return &ast.Aggregate{Extent: p.From(start), Elems: elems}
}

// target parses what begins a simple statement. To the standard that is a variable.
// Turbo Pascal also assigns to "@routine" and to "(p)^".
func (p *parser) target() ast.Expr {
	switch p.Tok.Kind {
	case lexer.At:
		return p.unary((*parser).factor)
	case lexer.LParen:
		return p.selectorsAfter(p.parenthesised())
	}
	return p.variable()
}
