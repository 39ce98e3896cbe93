package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// These are the productions and checks that only a course's language needs.

// courseStatement parses a statement that begins with a word of the course's, and
// returns nil if none is here. Each is a call in the tree: 'return' is a name for 'exit'.
//
//	course_statement = "call" id [ "(" expression_list ")" ] | "return" expression
func (p *parser) courseStatement() ast.Stmt {
	start := p.start()
	switch word := p.word(); {
	case p.rules.Has(lexer.Calls) && p.rules.Spells("call", word):
		if p.next(); !p.at(lexer.Ident) {
			return p.bad("the name of a procedure")
		} else if p.rules.Reserves(p.word()) {
			p.errorf(diag.ExtraToken, diag.Span{Start: start, End: p.end}, "%s is a statement by itself, and takes no 'call'", diag.Quote(p.source.Slice(p.tok.Span))).
				WithHelp("remove the 'call'").WithFix(diag.Edit{Span: diag.Span{Start: start, End: p.start()}})
		}
		var x ast.Expr = p.takeIdent()
		if p.at(lexer.LParen) {
			x = p.call(x.Span().Start, x)
		}
		return p.callStmts.new(ast.CallStmt{Extent: p.from(start), X: x})
	case p.rules.Has(lexer.Returns) && p.rules.Spells("return", word) && p.beginsValue(1):
		name := p.takeIdent()
		value := p.expression()
		p.require(lexer.ReturnValues, value.Span())
		call := p.calls.new(ast.Call{Operation: p.operation(start), Fun: name, Args: []ast.Expr{value}})
		return p.callStmts.new(ast.CallStmt{Extent: p.from(start), X: call})
	}
	return nil
}

// beginsValue reports whether the token ahead can begin an expression.
func (p *parser) beginsValue(ahead int) bool {
	switch p.peek(ahead) {
	case lexer.Ident:
		return p.rules.Has(lexer.ReturnValues) || p.peek(ahead+1) != lexer.Assign
	case lexer.IntConst, lexer.RealConst, lexer.StringConst, lexer.Nil, lexer.LParen, lexer.Not, lexer.Plus, lexer.Minus, lexer.At, lexer.Integer, lexer.Real:
		return true
	}
	return false
}

// disjunction is the top of an expression where 'and' and 'or' are applied last.
//
//	disjunction = conjunction { "or" conjunction }
//	conjunction = comparison { "and" comparison }
func (p *parser) disjunction() ast.Expr {
	return p.joinedBy(lexer.Or, func(p *parser) ast.Expr { return p.joinedBy(lexer.And, (*parser).comparison) })
}

func (p *parser) joinedBy(op lexer.Kind, operand func(*parser) ast.Expr) ast.Expr {
	start := p.start()
	x := operand(p)
	for links := 0; p.at(op); links++ {
		x = p.binary(start, x, links, operand)
	}
	return x
}

// checkNotReserved reports a reserved word that is about to be taken as a new name.
func (p *parser) checkNotReserved() {
	if word := p.word(); p.rules.Reserves(word) {
		p.errorf(diag.KeywordAsName, p.tok.Span, "%s is reserved in %s, so it cannot be a name", diag.Quote(p.source.Slice(p.tok.Span)), &p.rules).
			WithHelp("choose another name, such as '%s1'", word)
	}
}

// requireOperator reports an operator that the course has removed.
func (p *parser) requireOperator(op lexer.Token) {
	if f, ok := op.Kind.Operator(); ok && !p.rules.Has(f) {
		p.reject(f, op.Span, "the operator "+diag.Quote(p.source.Slice(op.Span)))
	}
}

// checkUnary reports a sign or a 'not' that the course has removed.
func (p *parser) checkUnary(op lexer.Token) {
	if op.Kind == lexer.Plus || op.Kind == lexer.Minus {
		p.require(lexer.Signs, op.Span)
	} else {
		p.requireOperator(op)
	}
}

// checkBranches reports an 'if' that has an 'else', or lacks one, against the course's rule.
func (p *parser) checkBranches(keyword diag.Span) {
	switch {
	case !p.rules.Has(lexer.IfStatements):
		p.require(lexer.IfStatements, keyword)
	case p.at(lexer.Else):
		p.require(lexer.ElseParts, p.tok.Span)
	case !p.rules.Has(lexer.IfWithoutElse) && p.peek(1) != lexer.Else: // a ';' before it is another mistake
		p.reject(lexer.IfWithoutElse, diag.At(p.end), "").WithRelated(keyword, "this 'if' has no 'else'").
			WithHelp("add 'else begin end' if there is nothing else to do").WithSuggestion(diag.Insert(p.end, " else begin end"))
	}
}

// checkWidths reports a field width that the language lacks.
func (p *parser) checkWidths(x *ast.Formatted, widths diag.Span) {
	text, isLiteral := x.X.(*ast.Literal)
	switch {
	case !p.rules.Has(lexer.FieldWidths):
		p.require(lexer.FieldWidths, widths)
	case !isNumber(x.Width) || x.Decimals != nil && !isNumber(x.Decimals):
		p.require(lexer.ComputedWidths, widths)
	case isLiteral && text.Kind == lexer.StringConst && len(p.scanned.Tables.Strings[text.Index]) != 1:
		p.require(lexer.StringWidths, widths)
	}
}

// arrayIndex = simple_type | num
func (p *parser) arrayIndex() ast.Type {
	if p.rules.Has(lexer.ArraySizes) && p.at(lexer.IntConst) && (p.peek(1) == lexer.RBracket || p.peek(1) == lexer.Comma || !p.rules.Has(lexer.ArrayRanges) && p.peek(1) != lexer.DotDot) {
		count := p.literal()
		return &ast.SizeType{Extent: ast.Extent(count.Span()), Count: count}
	}
	index := p.simpleType()
	if _, isRange := index.(*ast.SubrangeType); isRange && !p.rules.Has(lexer.ArrayRanges) && p.rules.Has(lexer.Arrays) {
		p.reject(lexer.ArrayRanges, index.Span(), "").WithHelp("write the number of elements, as in 'array [10]'; they count from 0")
	}
	return index
}

// field parses: identifier_list ":" type [ "=" initial_value ]
func (p *parser) field() *ast.VarDecl {
	decl := p.namesAndType()
	if p.rules.Has(lexer.FieldValues) && p.got(lexer.Equal) {
		decl.Value = p.initialValue()
		decl.End = p.end
	}
	return decl
}
