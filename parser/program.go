package parser

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// program = [ program_heading ";" ] [ uses_clause ] block "." | unit
func (p *parser) program() {
	defer p.Enter("program").Leave()
	program := p.file.Program
	start, opening := p.Start(), p.Optional()
	p.part, p.block = notInUnit, nil
	if p.Word() == "unit" && p.Peek(1) == lexer.Ident {
		p.unit(program)
	} else {
		p.programHeading(program)
		p.AdoptMode()
		program.Uses = p.usesClause()
		opening.ClosedBy(lexer.Const, lexer.Type, lexer.Var, lexer.Procedure, lexer.Function, lexer.Begin)
		program.Block = p.blockOf(nil)
	}
	p.finalDot()
	program.Extent = p.From(start)
}

// program_heading = "program" dotted_name [ "(" identifier_list ")" ]
func (p *parser) programHeading(program *ast.Program) {
	keyword := p.Tok.Span
	if !p.Got(lexer.Program) {
		if !p.At(lexer.EOF) {
			p.Require(feature.OptionalHeading, p.Tok.Span)
		}
		return
	}
	p.Require(feature.ProgramHeadings, keyword)
	program.Name = p.dottedName()
	p.hints(nil)
	if start := p.Start(); p.Got(lexer.LParen) {
		program.Params = p.identifierList()
		p.Want(lexer.RParen)
		if p.Rules.Has(feature.ProgramHeadings) {
			p.Require(feature.HeadingParameters, p.From(start).Span())
		}
	} else {
		p.Require(feature.BareHeading, program.Name.Span())
	}
	p.Want(lexer.Semicolon)
}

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
	// Prelude is the declarations that a course gives its programs. Its routines need no bodies.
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
		program.Interface = &ast.Interface{Decls: p.prelude()}
		program.Interface.Extent = p.From(block.Start)
		goingOn = repair.ADeclarationOrHeading
	}
	if !p.At(lexer.EOF) {
		p.Fail(goingOn)
	}
	block.Body = &ast.Compound{Extent: p.From(p.End)}
	program.Block = p.closeBlock()
	program.Extent = block.Extent
}
