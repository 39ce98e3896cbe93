package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// expression = simple_expression [ relop simple_expression ]
func (p *parser) expression() ast.Expr {
	p.enter("expression")
	start := p.start()
	x := p.simpleExpression()
	if p.atOperator(lexer.ClassRelop) {
		x = p.binary(start, x, 0, (*parser).simpleExpression)
		p.checkComparisonAsValue(x)
	}
	if p.atLeftoverOperator() {
		x = p.longerExpression(start, x)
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
//	factor = variable | num | string | "nil" | set_value | "(" expression ")" | "not" factor
func (p *parser) factor() (x ast.Expr) {
	p.enter("factor")
	switch p.tok.Kind {
	case lexer.Ident:
		x = p.variable()
	case lexer.IntConst, lexer.RealConst:
		x = p.literal()
	case lexer.StringConst:
		x = p.characterString()
	case lexer.Nil:
		p.requireOnce(feature.Pointers, p.tok.Span)
		x = p.literal()
	case lexer.LBracket:
		x = p.setValue()
	case lexer.LParen:
		x = p.selectorsAfter(p.parenthesised())
	case lexer.Not:
		x = p.unary((*parser).factor)
	default:
		x = p.extendedFactor()
	}
	p.leave()
	return x
}

func (p *parser) literal() ast.Expr {
	x := p.literals.new(ast.Literal{Extent: ast.Extent(p.tok.Span), Kind: p.tok.Kind, Index: p.tok.Index})
	p.next()
	return x
}

// variable = id { selector }
//
// Calls are parsed here too: only the checker knows what a name stands for.
func (p *parser) variable() ast.Expr { return p.selectorsAfter(p.takeIdent()) }

// selector = "[" expression_list "]" | "." id | "^" | "(" expression_list ")"
func (p *parser) selectorsAfter(x ast.Expr) ast.Expr {
	for links := 0; p.atSelector(x); links++ {
		start := x.Span().Start
		p.checkSelector(x)
		p.chain(links)
		switch p.tok.Kind {
		case lexer.LBracket:
			x = p.indexedVariable(start, x)
		case lexer.LParen:
			x = p.call(start, x)
		case lexer.Dot:
			x = p.fieldDesignator(x)
		case lexer.Caret, lexer.At: // 6.1.9: '@' is another way to write '^'
			p.next()
			x = p.derefs.new(ast.Deref{Operation: p.operation(start), X: x})
		default:
			x = p.inherited(start)
		}
	}
	return x
}

func (p *parser) indexedVariable(start diag.Pos, x ast.Expr) ast.Expr {
	p.next()
	indexes := p.expressionList(p.indexRule(x))
	p.want(lexer.RBracket)
	if len(indexes) > 1 {
		p.requireOnce(feature.GeneralArrays, indexes[1].Span())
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
	p.requireOnce(feature.Sets, p.from(start).Span())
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
