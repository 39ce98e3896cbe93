package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/cursor"
)

// expression = simple_expression [ relop simple_expression ]
func (p *parser) expression() ast.Expr {
	p.Enter("expression")
	start := p.Start()
	x := p.simpleExpression()
	if p.atOperator(lexer.ClassRelop) {
		x = p.binary(start, x, (*parser).simpleExpression)
		p.check.ComparisonAsValue(x)
	}
	if p.atLeftoverOperator() {
		x = p.longerExpression(start, x)
	}
	p.Leave()
	return x
}

// simple_expression = [ sign ] term { addop term }
//
// The loop stands for left recursion, and so builds a tree that leans left.
func (p *parser) simpleExpression() ast.Expr {
	p.Enter("simple_expression")
	start := p.Start()
	var x ast.Expr
	if p.At(lexer.Plus) || p.At(lexer.Minus) {
		x = p.signedTerm()
	} else {
		x = p.term()
	}
	for range p.operators(lexer.ClassAddop) {
		x = p.binary(start, x, (*parser).term)
	}
	p.Leave()
	return x
}

// signedTerm parses: sign term
func (p *parser) signedTerm() ast.Expr {
	x := p.unary((*parser).term)
	if p.Rules.Has(feature.TightSigns) {
		return withTightSign(x)
	}
	return x
}

// term = factor { mulop factor }
func (p *parser) term() ast.Expr {
	p.Enter("term")
	start := p.Start()
	x := p.factor()
	for range p.operators(lexer.ClassMulop) {
		x = p.binary(start, x, (*parser).factor)
	}
	p.Leave()
	return x
}

// operators yields for as long as an operator of the class is here.
func (p *parser) operators(class lexer.Class) cursor.Rounds {
	return p.Operators(func() bool { return p.atOperator(class) })
}

// binary takes the operator after x, and its right operand.
func (p *parser) binary(start diag.Pos, x ast.Expr, operand func(*parser) ast.Expr) ast.Expr {
	op := p.Tok
	p.check.Operator(op)
	p.Next()
	y := operand(p)
	return p.binaries.new(ast.Binary{Operation: p.operation(start), X: x, Op: op.Kind, OpPos: op.Span.Start, Y: y})
}

// unary takes an operator and its operand.
func (p *parser) unary(operand func(*parser) ast.Expr) *ast.Unary {
	op := p.Tok
	p.check.Unary(op)
	p.Next()
	defer p.Descend().Leave()
	x := operand(p)
	return p.unaries.new(ast.Unary{Operation: p.operation(op.Span.Start), Op: op.Kind, X: x})
}

// factor parses:
//
//	factor = variable | num | string | "nil" | set_value | "(" expression ")" | "not" factor
func (p *parser) factor() (x ast.Expr) {
	p.Enter("factor")
	switch p.Tok.Kind {
	case lexer.Ident:
		x = p.variable()
	case lexer.IntConst, lexer.RealConst:
		x = p.literal()
	case lexer.StringConst:
		x = p.characterString()
	case lexer.Nil:
		p.RequireOnce(feature.Pointers, p.Tok.Span)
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
	p.recogniseWordOperator()
	p.Leave()
	return x
}

func (p *parser) literal() ast.Expr {
	x := p.literals.new(ast.Literal{Extent: ast.Extent(p.Tok.Span), Kind: p.Tok.Kind, Index: p.Tok.Index})
	p.Next()
	return x
}

// variable = id { selector }
//
// Calls are parsed here too: only the checker knows what a name stands for.
func (p *parser) variable() ast.Expr { return p.selectorsAfter(p.takeIdent()) }

// selector = "[" expression_list "]" | "." id | "^" | "(" expression_list ")"
func (p *parser) selectorsAfter(x ast.Expr) ast.Expr {
	for range p.Selectors(func() bool { return p.atSelector(x) }) {
		start := x.Span().Start
		p.check.Selector(x)
		switch p.Tok.Kind {
		case lexer.LBracket:
			x = p.indexedVariable(start, x)
		case lexer.LParen:
			x = p.call(start, x)
		case lexer.Dot:
			x = p.fieldDesignator(x)
		case lexer.Caret, lexer.At: // 6.1.9: '@' is another way to write '^'
			p.Next()
			x = p.derefs.new(ast.Deref{Operation: p.operation(start), X: x})
		default:
			x = p.inherited(start)
		}
	}
	return x
}

func (p *parser) indexedVariable(start diag.Pos, x ast.Expr) ast.Expr {
	p.Next()
	indexes := p.expressionList(p.indexRule(x))
	p.Want(lexer.RBracket)
	if len(indexes) > 1 {
		p.RequireOnce(feature.GeneralArrays, indexes[1].Span())
	}
	return p.indexes.new(ast.Index{Operation: p.operation(start), X: x, Indexes: indexes})
}

func (p *parser) fieldDesignator(x ast.Expr) *ast.Selector {
	p.Next()
	field := p.identifier()
	return p.selectors.new(ast.Selector{Operation: p.operation(x.Span().Start), X: x, Field: field})
}

func (p *parser) call(start diag.Pos, fun ast.Expr) ast.Expr {
	var args []ast.Expr
	if !p.emptyParentheses(true) {
		p.Next()
		args = p.expressionList((*parser).argument)
		p.Want(lexer.RParen)
	}
	return p.calls.new(ast.Call{Operation: p.operation(start), Fun: fun, Args: args})
}

// expression_list = expression { "," expression }
func (p *parser) expressionList(item func(*parser) ast.Expr) []ast.Expr {
	defer p.Nest("expression_list").Leave()
	return commaList(p, &p.exprLists, item)
}

// argument = expression [ ":" expression [ ":" expression ] ]
func (p *parser) argument() ast.Expr {
	start := p.Start()
	x := p.expression()
	colon := p.Start()
	if !p.Got(lexer.Colon) {
		return x
	}
	formatted := p.formatteds.new(ast.Formatted{X: x, Width: p.expression()})
	if p.Got(lexer.Colon) {
		formatted.Decimals = p.expression()
	}
	formatted.Extent = p.From(start)
	p.check.Widths(formatted, p.From(colon).Span())
	return formatted
}

// set_value = "[" [ element { "," element } ] "]"
func (p *parser) setValue() ast.Expr {
	start := p.Start()
	p.Next()
	var elems []ast.Expr
	if !p.At(lexer.RBracket) {
		elems = p.expressionList((*parser).element)
	}
	p.Want(lexer.RBracket)
	p.RequireOnce(feature.Sets, p.From(start).Span())
	return p.setValues.new(ast.SetValue{Operation: p.operation(start), Elems: elems})
}

// element = expression [ ".." expression ]
func (p *parser) element() ast.Expr {
	start := p.Start()
	low := p.expression()
	if !p.Got(lexer.DotDot) {
		return low
	}
	high := p.expression()
	return p.ranges.new(ast.Range{Extent: p.From(start), Low: low, High: high})
}

// parenthesised parses: "(" expression ")"
func (p *parser) parenthesised() ast.Expr {
	defer p.Descend().Leave()
	start := p.Start()
	p.Next()
	if p.inInitialValue {
		return p.aggregate(start)
	}
	x := p.expression()
	p.Want(lexer.RParen)
	return p.parens.new(ast.Paren{Operation: p.operation(start), X: x})
}
