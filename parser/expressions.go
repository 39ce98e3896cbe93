package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// expression = comparison | disjunction
//
// The second is for a course that applies 'and' and 'or' last.
func (p *parser) expression() ast.Expr {
	if p.rules.Has(lexer.LateLogic) {
		return p.disjunction()
	}
	return p.comparison()
}

// comparison = simple_expression [ relop simple_expression ]
//
// Free Pascal lets relops chain, and a chain deserves its own message elsewhere.
func (p *parser) comparison() ast.Expr {
	p.enter("expression")
	start, links := p.start(), 0
	x := p.simpleExpression()
	for ; p.tok.Kind.Class() == lexer.ClassRelop; links++ {
		x = p.binary(start, x, links, (*parser).simpleExpression)
	}
	if links > 1 {
		p.checkChain(x.(*ast.Binary))
	}
	p.leave()
	return x
}

// simple_expression = [ sign ] term { addop term }
//
// The loop stands for left recursion, and so builds a tree that leans left.
func (p *parser) simpleExpression() ast.Expr {
	p.enter("simple_expression")
	start := p.start()
	var x ast.Expr
	if p.at(lexer.Plus) || p.at(lexer.Minus) {
		x = p.unary((*parser).term)
	} else {
		x = p.term()
	}
	for list, links := p.index(), 0; p.atOperator(lexer.ClassAddop); links++ {
		p.item(list)
		x = p.binary(start, x, links, (*parser).term)
	}
	p.leave()
	return x
}

// term = factor { mulop factor }
func (p *parser) term() ast.Expr {
	p.enter("term")
	start := p.start()
	x := p.factor()
	for list, links := p.index(), 0; p.atOperator(lexer.ClassMulop); links++ {
		p.item(list)
		x = p.binary(start, x, links, (*parser).factor)
	}
	p.leave()
	return x
}

// atOperator reports whether an operator of the class is here. It is called
// only after an operand, where 'shl', 'shr' and 'xor' can be nothing else.
func (p *parser) atOperator(class lexer.Class) bool {
	if p.at(lexer.Ident) {
		p.recogniseWordOperator()
	}
	return p.tok.Kind.Class() == class && !(p.rules.Has(lexer.LateLogic) && (p.at(lexer.And) || p.at(lexer.Or)))
}

func (p *parser) recogniseWordOperator() {
	for _, kind := range [...]lexer.Kind{lexer.Shl, lexer.Shr, lexer.Xor} {
		if p.word() == kind.String() {
			p.tok.Kind = kind
		}
	}
}

// binary takes the operator after x, and its right operand.
func (p *parser) binary(start diag.Pos, x ast.Expr, links int, operand func(*parser) ast.Expr) ast.Expr {
	op := p.tok
	p.checkOperator(op)
	p.next()
	p.chain(links)
	y := operand(p)
	return p.binaries.new(ast.Binary{Operation: p.operation(start), X: x, Op: op.Kind, OpPos: op.Span.Start, Y: y})
}

// unary takes an operator and its operand.
func (p *parser) unary(operand func(*parser) ast.Expr) ast.Expr {
	op := p.tok
	p.checkUnary(op)
	p.next()
	p.descend()
	x := operand(p)
	p.ascend()
	return p.unaries.new(ast.Unary{Operation: p.operation(op.Span.Start), Op: op.Kind, X: x})
}

// factor parses:
//
//	factor = variable | num | string | "nil" | set_value | "not" factor
//	       | sign factor | "@" factor
func (p *parser) factor() (x ast.Expr) {
	p.enter("factor")
	switch span := p.tok.Span; p.tok.Kind {
	case lexer.Ident, lexer.LParen:
		x = p.variable()
	case lexer.IntConst, lexer.RealConst:
		x = p.literal()
	case lexer.File, lexer.Integer, lexer.Real:
		if p.atKeywordCast() {
			x = p.variable()
		} else {
			x = p.bad("an expression")
		}
	case lexer.StringConst:
		x = p.characterString()
	case lexer.Nil:
		p.requireOnce(lexer.Pointers, span)
		x = p.literal()
	case lexer.LBracket:
		x = p.setValue()
	case lexer.Not:
		x = p.unary((*parser).factor)
	case lexer.Plus, lexer.Minus:
		x = p.unary((*parser).factor)
		p.checkInnerSign(x)
	case lexer.At:
		p.require(lexer.AddressOperator, span)
		x = p.unary((*parser).factor)
	default:
		if p.atControlCharacter() {
			x = p.controlString()
		} else {
			x = p.bad("an expression")
		}
	}
	p.leave()
	return x
}

// characterString parses a string, with what Turbo Pascal lets follow it.
func (p *parser) characterString() ast.Expr {
	if span := p.tok.Span; p.peek(1) == lexer.LBracket {
		p.require(lexer.GeneralSelectors, span)
		return p.indexedVariable(span.Start, p.literal())
	} else if p.beforeControlCharacter() {
		return p.controlString()
	}
	return p.literal()
}

func (p *parser) literal() ast.Expr {
	x := p.literals.new(ast.Literal{Extent: ast.Extent(p.tok.Span), Kind: p.tok.Kind, Index: p.tok.Index})
	p.next()
	return x
}

// controlString parses strings and control characters that touch, as one string.
func (p *parser) controlString() ast.Expr {
	start, x := p.start(), &ast.Literal{Kind: lexer.StringConst}
	var text strings.Builder
	for more := true; more; more = p.start() == p.end && (p.at(lexer.StringConst) || p.atControlCharacter()) {
		if p.got(lexer.Caret) {
			text.WriteByte(strings.ToUpper(p.source.Slice(p.tok.Span))[0]&0x7f ^ 0x40)
		} else {
			text.WriteString(p.scanned.Tables.Strings[p.tok.Index])
		}
		p.next()
	}
	x.Index, p.scanned.Tables.Strings = int32(len(p.scanned.Tables.Strings)), append(p.scanned.Tables.Strings, text.String())
	x.Extent = p.from(start)
	return x
}

// variable parses:
//
//	variable = ( id | inherited | "(" expression ")" ) { selector }
//	selector = "[" expression_list "]" | "." id | "^" | "(" expression_list ")"
//
// Calls are parsed here too: only the checker knows what a name stands for.
func (p *parser) variable() ast.Expr {
	start := p.start()
	var x ast.Expr
	if p.at(lexer.LParen) {
		x = p.parenthesised()
	} else if p.tok.Span.End-start == diag.Pos(len("inherited")) && p.atInherited() {
		x = p.inherited()
	} else {
		x = p.takeIdent()
	}
	for links := 0; p.atSelector(x); links++ {
		p.checkSelector(x)
		p.chain(links)
		switch p.tok.Kind {
		case lexer.LBracket:
			x = p.indexedVariable(start, x)
		case lexer.LParen:
			x = p.call(start, x)
		case lexer.Dot:
			x = p.fieldDesignator(x)
		default:
			p.next()
			x = p.derefs.new(ast.Deref{Operation: p.operation(start), X: x})
		}
	}
	return x
}

func (p *parser) indexedVariable(start diag.Pos, x ast.Expr) ast.Expr {
	p.next()
	indexes := p.expressionList(p.indexRule(x))
	p.want(lexer.RBracket)
	if len(indexes) > 1 {
		p.requireOnce(lexer.GeneralArrays, indexes[1].Span())
	}
	return p.indexes.new(ast.Index{Operation: p.operation(start), X: x, Indexes: indexes})
}

func (p *parser) fieldDesignator(x ast.Expr) *ast.Selector {
	p.next()
	field := p.identifier()
	return p.selectors.new(ast.Selector{Operation: p.operation(x.Span().Start), X: x, Field: field})
}

func (p *parser) call(start diag.Pos, fun ast.Expr) ast.Expr {
	var args []ast.Expr
	if !p.emptyParentheses() {
		p.next()
		args = p.expressionList((*parser).argument)
		p.want(lexer.RParen)
	}
	return p.calls.new(ast.Call{Operation: p.operation(start), Fun: fun, Args: args})
}

// expression_list = expression { "," expression }
func (p *parser) expressionList(item func(*parser) ast.Expr) []ast.Expr {
	p.enter("expression_list")
	p.descend()
	list := commaList(p, &p.exprLists, item)
	p.ascend()
	p.leave()
	return list
}

// argument = expression [ ":" expression [ ":" expression ] ]
func (p *parser) argument() ast.Expr {
	start := p.start()
	x := p.expression()
	colon := p.start()
	if !p.got(lexer.Colon) {
		return x
	}
	formatted := p.formatteds.new(ast.Formatted{X: x, Width: p.expression()})
	if p.got(lexer.Colon) {
		formatted.Decimals = p.expression()
	}
	formatted.Extent = p.from(start)
	p.checkWidths(formatted, p.from(colon).Span())
	return formatted
}

// set_value = "[" [ element { "," element } ] "]"
func (p *parser) setValue() ast.Expr {
	start := p.start()
	p.next()
	var elems []ast.Expr
	if !p.at(lexer.RBracket) {
		elems = p.expressionList((*parser).element)
	}
	p.want(lexer.RBracket)
	p.requireOnce(lexer.Sets, p.from(start).Span())
	return p.setValues.new(ast.SetValue{Operation: p.operation(start), Elems: elems})
}

// element = expression [ ".." expression ]
func (p *parser) element() ast.Expr {
	start := p.start()
	low := p.expression()
	if !p.got(lexer.DotDot) {
		return low
	}
	high := p.expression()
	return p.ranges.new(ast.Range{Extent: p.from(start), Low: low, High: high})
}

// parenthesised parses: "(" expression ")"
func (p *parser) parenthesised() ast.Expr {
	p.descend()
	defer p.ascend()
	start := p.start()
	p.next()
	if p.inInitialValue {
		return p.aggregate(start)
	}
	x := p.expression()
	p.want(lexer.RParen)
	return p.parens.new(ast.Paren{Operation: p.operation(start), X: x})
}

// aggregate parses:
//
//	aggregate = "(" expression { "," expression } ")"
//	          | "(" { id ":" expression ";" } ")"
//
// One expression in parentheses is left for the checker to take either way.
func (p *parser) aggregate(start diag.Pos) ast.Expr {
	var elems []ast.Expr
	isRecord := p.at(lexer.RParen) || p.peek(1) == lexer.Colon
	if !isRecord {
		elems = p.expressionList((*parser).expression)
	}
	for more := isRecord; more && p.at(lexer.Ident); more = p.got(lexer.Semicolon) {
		field := p.takeIdent()
		p.want(lexer.Colon)
		value := p.expression()
		elems = append(elems, &ast.FieldValue{Extent: p.from(field.Start), Field: field, Value: value})
	}
	p.want(lexer.RParen)
	if !isRecord && len(elems) == 1 {
		return &ast.Paren{Operation: p.operation(start), X: elems[0]}
	}
	return &ast.Aggregate{Extent: p.from(start), Elems: elems}
}
