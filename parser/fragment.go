package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// Goal is the nonterminal that a text is parsed as. Only a program is repaired
// after a syntax error; the parse of anything else stops there.
type Goal uint8

const (
	// Program is a whole program or unit.
	Program Goal = iota
	// Expression is one expression, which becomes the tree's Fragment.
	Expression
	// Statement is one statement, which becomes the tree's Fragment.
	Statement
	// Prelude is the declarations and headings that a course gives its programs.
	// They become the interface of a unit without a name.
	Prelude
)

// fragment = expression | statement | declaration_list
func (p *parser) fragment() {
	block, program := p.openBlock(nil), p.file.Program
	var goingOn repair.Expectation // what could come after the fragment, if the text does not end
	switch p.goal {
	case Expression:
		p.file.Fragment = p.expression()
		goingOn = repair.AnOperator
	case Statement:
		p.file.Fragment = p.statement()
		goingOn = repair.TheEndOfAStatement
	default:
		p.part = inInterface
		program.Interface = &ast.Interface{Decls: p.declarationList()}
		program.Interface.Extent = p.from(block.Start)
		goingOn = repair.ADeclarationOrHeading
	}
	if !p.at(lexer.EOF) {
		p.fail(goingOn)
	}
	block.Body = &ast.Compound{Extent: p.from(p.end)}
	program.Block = p.closeBlock()
	program.Extent = block.Extent
}

// reportStop reports the token at which a parse without repairs has stopped.
func (p *parser) reportStop() language.Report {
	span, found := p.stoppedAt.Span, diag.Quote(p.source.Slice(p.stoppedAt.Span))
	if p.stoppedAt.Kind == lexer.EOF {
		span, found = diag.At(p.end), "the end of the text"
	}
	return p.rules.Report(&p.diagnostics, diag.SyntaxError, span, "expected %s, but found %s", p.expected.Phrase(), found)
}
