package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// These are the productions and checks that only a course's language needs.

// courseStatement parses a statement that begins with a word of the course's, and
// returns nil if none is here. Most are calls in the tree: 'return' is a name for 'exit'.
//
//	course_statement = call_statement | return_statement | read_statement | write_statement | "skip"
func (p *parser) courseStatement() ast.Stmt {
	switch word := p.Word(); {
	case p.Peek(1) == lexer.Assign: // It is misused as a name, which has its own message.
	case p.Rules.Has(feature.Calls) && p.Rules.Spells("call", word):
		return p.callStatement()
	case p.Rules.Has(feature.Returns) && p.Rules.Spells("return", word) && p.beginsValue(1):
		return p.returnStatement()
	case word == "?", p.Rules.Has(feature.BareTransfers) && p.Rules.Spells("read", word):
		return p.bareTransfer((*parser).variableToRead)
	case word == "!", p.Rules.Has(feature.BareTransfers) && p.Rules.Spells("write", word):
		return p.bareTransfer((*parser).expression)
	case p.Rules.Has(feature.Skip) && p.Rules.Spells("skip", word):
		return &ast.Empty{Extent: p.takeIdent().Extent}
	}
	return nil
}

// call_statement = "call" id [ "(" expression_list ")" ]
func (p *parser) callStatement() ast.Stmt {
	start := p.Start()
	p.Next()
	if !p.At(lexer.Ident) {
		return p.bad(repair.AProcedureName)
	}
	if p.Rules.Reserves(p.Word()) {
		p.Errorf(diag.ExtraToken, diag.Span{Start: start, End: p.End}, "%s is a statement by itself, and takes no 'call'", p.QuoteToken()).
			WithHelp("remove the 'call'").WithFix(diag.Edit{Span: diag.Span{Start: start, End: p.Start()}})
	}
	var x ast.Expr = p.takeIdent()
	if p.At(lexer.LParen) {
		x = p.call(x.Span().Start, x)
	}
	return p.callStmts.new(ast.CallStmt{Extent: p.From(start), X: x})
}

// return_statement = "return" expression
func (p *parser) returnStatement() ast.Stmt {
	start := p.Start()
	name := p.takeIdent()
	value := p.expression()
	p.Require(feature.ReturnValues, value.Span())
	call := p.calls.new(ast.Call{Operation: p.operation(start), Fun: name, Args: []ast.Expr{value}})
	return p.callStmts.new(ast.CallStmt{Extent: p.From(start), X: call})
}

// beginsValue reports whether the token ahead can begin an expression.
func (p *parser) beginsValue(ahead int) bool {
	switch p.Peek(ahead) {
	case lexer.Ident:
		return p.Rules.Has(feature.ReturnValues) || p.Peek(ahead+1) != lexer.Assign
	case lexer.IntConst, lexer.RealConst, lexer.StringConst, lexer.Nil, lexer.LParen, lexer.Not, lexer.Plus, lexer.Minus, lexer.At, lexer.Integer, lexer.Real:
		return true
	}
	return false
}

// arrayIndex = simple_type | num
func (p *parser) arrayIndex() ast.Type {
	if p.atArraySize() {
		count := p.literal()
		return &ast.SizeType{Extent: ast.Extent(count.Span()), Count: count}
	}
	index := p.simpleType()
	p.check.Index(index)
	return index
}

// atArraySize reports whether the number here is the size of an array, and not its lower bound.
func (p *parser) atArraySize() bool {
	switch {
	case !p.Rules.Has(feature.ArraySizes) || !p.At(lexer.IntConst):
		return false
	case p.Rules.Has(feature.ArrayRanges):
		return p.NextIs(lexer.RBracket, lexer.Comma)
	}
	return !p.NextIs(lexer.DotDot)
}

// pointerTarget parses what follows the '^' of a pointer type. To the standard that is a name.
func (p *parser) pointerTarget() ast.Type {
	switch {
	case p.At(lexer.File) && p.Peek(1) != lexer.Of && p.Rules.Has(feature.UntypedFiles):
		return p.fileType(p.Start(), false)
	case p.Rules.Has(feature.WrittenTargets):
		return p.typeDenoter()
	}
	return p.typeName()
}

// field parses: identifier_list ":" type [ "=" initial_value ]
func (p *parser) field() *ast.VarDecl {
	decl := p.namesAndType()
	if p.Rules.Has(feature.FieldValues) && p.Got(lexer.Equal) {
		decl.Value = p.initialValue()
		decl.End = p.End
	}
	return decl
}
