package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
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
	switch p.goal {
	case Expression:
		p.file.Fragment = p.expression()
	case Statement:
		p.file.Fragment = p.statement()
	default:
		p.part = inInterface
		program.Interface = &ast.Interface{Decls: p.declarationList()}
		program.Interface.Extent = p.from(block.Start)
	}
	if !p.at(lexer.EOF) {
		p.fail([...]string{Expression: "an operator", Statement: "the end of the statement", Prelude: "a declaration or a heading"}[min(p.goal, Prelude)])
	}
	block.Body = &ast.Compound{Extent: p.from(p.end)}
	program.Block = p.closeBlock()
	program.Extent = block.Extent
}

// reportStop reports the token at which a parse without repairs has stopped.
func (p *parser) reportStop() *diag.Diagnostic {
	span, found := p.stoppedAt.Span, diag.Quote(p.source.Slice(p.stoppedAt.Span))
	if p.stoppedAt.Kind == lexer.EOF {
		span, found = diag.At(p.end), "the end of the text"
	}
	return p.diagnostics.Add(diag.SyntaxError, span, "expected %s, but found %s", p.expected, found)
}
