package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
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
	switch word := p.word(); {
	case p.peek(1) == lexer.Assign: // It is misused as a name, which has its own message.
	case p.rules.Has(feature.Calls) && p.rules.Spells("call", word):
		return p.callStatement()
	case p.rules.Has(feature.Returns) && p.rules.Spells("return", word) && p.beginsValue(1):
		return p.returnStatement()
	case word == "?", p.rules.Has(feature.BareTransfers) && p.rules.Spells("read", word):
		return p.bareTransfer((*parser).variableToRead)
	case word == "!", p.rules.Has(feature.BareTransfers) && p.rules.Spells("write", word):
		return p.bareTransfer((*parser).expression)
	case p.rules.Has(feature.Skip) && p.rules.Spells("skip", word):
		return &ast.Empty{Extent: p.takeIdent().Extent}
	}
	return nil
}

// call_statement = "call" id [ "(" expression_list ")" ]
func (p *parser) callStatement() ast.Stmt {
	start := p.start()
	p.next()
	if !p.at(lexer.Ident) {
		return p.bad(repair.AProcedureName)
	}
	if p.rules.Reserves(p.word()) {
		p.errorf(diag.ExtraToken, diag.Span{Start: start, End: p.end}, "%s is a statement by itself, and takes no 'call'", p.quoteToken()).
			WithHelp("remove the 'call'").WithFix(diag.Edit{Span: diag.Span{Start: start, End: p.start()}})
	}
	var x ast.Expr = p.takeIdent()
	if p.at(lexer.LParen) {
		x = p.call(x.Span().Start, x)
	}
	return p.callStmts.new(ast.CallStmt{Extent: p.from(start), X: x})
}

// return_statement = "return" expression
func (p *parser) returnStatement() ast.Stmt {
	start := p.start()
	name := p.takeIdent()
	value := p.expression()
	p.require(feature.ReturnValues, value.Span())
	call := p.calls.new(ast.Call{Operation: p.operation(start), Fun: name, Args: []ast.Expr{value}})
	return p.callStmts.new(ast.CallStmt{Extent: p.from(start), X: call})
}

// beginsValue reports whether the token ahead can begin an expression.
func (p *parser) beginsValue(ahead int) bool {
	switch p.peek(ahead) {
	case lexer.Ident:
		return p.rules.Has(feature.ReturnValues) || p.peek(ahead+1) != lexer.Assign
	case lexer.IntConst, lexer.RealConst, lexer.StringConst, lexer.Nil, lexer.LParen, lexer.Not, lexer.Plus, lexer.Minus, lexer.At, lexer.Integer, lexer.Real:
		return true
	}
	return false
}

// checkNotReserved reports a word that a course reserves, and that is about to be taken as a new
// name. The heading only mentions its files. One message serves for all uses of the word.
func (p *parser) checkNotReserved() {
	if p.rules.Course() == nil || !p.rules.Reserves(p.word()) {
		return
	}
	isStandardFile := p.word() == "input" || p.word() == "output"
	if isInHeading := p.block == nil; isInHeading && isStandardFile {
		return
	}
	if !p.file.Doubts.Names[p.tok.Name()] {
		p.errorf(diag.KeywordAsName, p.tok.Span, "%s is reserved in %s, so it cannot be a name", p.quoteToken(), &p.rules).
			WithHelp("choose another name, such as '%s1'", p.word())
		p.doubtName(p.tok.Name(), p.source.Span())
	}
}

// requireOperator reports an operator that the course has removed.
func (p *parser) requireOperator(op lexer.Token) {
	if p.rules.Course() == nil {
		return
	}
	if f, ok := language.OperatorFeature(op.Kind); ok && !p.rules.Has(f) {
		p.reject(f, op.Span, "the operator "+diag.Quote(p.source.Slice(op.Span)))
	}
}

// checkUnary reports a sign or a 'not' that the course has removed.
func (p *parser) checkUnary(op lexer.Token) {
	if op.Kind == lexer.Plus || op.Kind == lexer.Minus {
		p.require(feature.Signs, op.Span)
	} else {
		p.requireOperator(op)
	}
}

// checkBranches reports an 'if' that has an 'else', or lacks one, against the course's rule.
func (p *parser) checkBranches(keyword diag.Span) {
	switch {
	case !p.rules.Has(feature.IfStatements):
		p.require(feature.IfStatements, keyword)
	case p.at(lexer.Else):
		p.require(feature.ElseParts, p.tok.Span)
	case !p.rules.Has(feature.IfWithoutElse) && p.peek(1) != lexer.Else: // a ';' before it is another mistake
		p.reject(feature.IfWithoutElse, diag.At(p.end), "").
			WithRelated(keyword, "this 'if' has no 'else'").
			WithHelp("add 'else begin end' if there is nothing else to do").
			WithSuggestion(diag.Insert(p.end, p.rules.Code(" else begin end")))
	}
}

// checkWidths reports a field width that the language lacks.
func (p *parser) checkWidths(x *ast.Formatted, widths diag.Span) {
	switch {
	case !p.rules.Has(feature.FieldWidths):
		p.require(feature.FieldWidths, widths)
	case !isNumber(x.Width), x.Decimals != nil && !isNumber(x.Decimals):
		p.require(feature.ComputedWidths, widths)
	case p.isString(x.X):
		p.require(feature.StringWidths, widths)
	}
}

// isString reports whether x is written as a string, and not as one character.
func (p *parser) isString(x ast.Expr) bool {
	text, isLiteral := x.(*ast.Literal)
	return isLiteral && text.Kind == lexer.StringConst && len(p.scanned.Tables.Strings[text.Index]) != 1
}

// arrayIndex = simple_type | num
func (p *parser) arrayIndex() ast.Type {
	if p.atArraySize() {
		count := p.literal()
		return &ast.SizeType{Extent: ast.Extent(count.Span()), Count: count}
	}
	index := p.simpleType()
	if _, isRange := index.(*ast.SubrangeType); isRange && !p.rules.Has(feature.ArrayRanges) && p.rules.Has(feature.Arrays) {
		p.reject(feature.ArrayRanges, index.Span(), "").
			WithHelp("write the number of elements, as in 'array [10]'; they count from 0")
	}
	return index
}

// atArraySize reports whether the number here is the size of an array, and not its lower bound.
func (p *parser) atArraySize() bool {
	switch {
	case !p.rules.Has(feature.ArraySizes) || !p.at(lexer.IntConst):
		return false
	case p.rules.Has(feature.ArrayRanges):
		return p.nextIs(lexer.RBracket, lexer.Comma)
	}
	return !p.nextIs(lexer.DotDot)
}

// checkRealType reports the keyword 'real' in a language without reals.
func (p *parser) checkRealType() {
	if p.at(lexer.Real) && !p.rules.Has(feature.Reals) {
		p.reject(feature.Reals, p.tok.Span, "the type "+p.quoteToken())
		p.doubtName(p.tok.Name(), p.source.Span())
	}
}

// pointerTarget parses what follows the '^' of a pointer type. To the standard that is a name.
func (p *parser) pointerTarget() ast.Type {
	switch {
	case p.at(lexer.File) && p.peek(1) != lexer.Of && p.rules.Has(feature.UntypedFiles):
		return p.fileType(p.start(), false)
	case p.rules.Has(feature.WrittenTargets):
		return p.typeDenoter()
	}
	return p.typeName()
}

// field parses: identifier_list ":" type [ "=" initial_value ]
func (p *parser) field() *ast.VarDecl {
	decl := p.namesAndType()
	if p.rules.Has(feature.FieldValues) && p.got(lexer.Equal) {
		decl.Value = p.initialValue()
		decl.End = p.end
	}
	return decl
}
