package parser

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// This file parses what speaks to the machine: assembler, machine code and addresses.

// asm_statement = assembler [ "[" string { "," string } "]" ]
//
// The strings name the registers that the code changes.
func (p *parser) asmStatement() *ast.Asm {
	start, asm := p.start(), &ast.Asm{}
	for _, word := range p.scanned.Tables.Assembly[p.tok.Index] {
		if !p.trial { // they cannot be wrong
			asm.Words = append(asm.Words, p.newIdent(word.Span, word.Name()))
		}
	}
	p.next()
	if p.got(lexer.LBracket) {
		for p.got(lexer.StringConst) || p.got(lexer.Comma) {
		}
		p.want(lexer.RBracket)
	}
	asm.Extent = p.from(start)
	return asm
}

// atMachineCode reports whether Turbo Pascal's "inline(" is here.
func (p *parser) atMachineCode() bool {
	isKeyword := p.rules.Has(feature.Assembler) && !p.inlineIsName
	return isKeyword && p.peek(1) == lexer.LParen && p.word() == "inline"
}

// machine_code = "inline" "(" code { "/" code } ")"
// code         = [ "<" | ">" ] simple_expression
//
// The codes are stepped over, like assembler.
func (p *parser) machineCode() *ast.Asm {
	start, code := p.start(), &ast.Asm{}
	p.require(feature.MachineCode, p.tok.Span)
	p.next()
	p.next()
	for depth := 0; !p.endsMachineCode(depth); p.next() {
		switch p.tok.Kind {
		case lexer.Ident:
			code.Words = append(code.Words, p.newIdent(p.tok.Span, p.tok.Name()))
		case lexer.LParen:
			depth++
		case lexer.RParen:
			depth--
		}
	}
	p.want(lexer.RParen)
	code.Extent = p.from(start)
	return code
}

// address = expression [ ":" expression ]
func (p *parser) address() ast.Expr {
	start := p.start()
	segment := p.expression()
	if !p.rules.Has(feature.Assembler) || !p.got(lexer.Colon) {
		return segment
	}
	offset := p.expression()
	p.require(feature.MachineCode, p.from(start).Span())
	return &ast.FarAddress{Extent: p.from(start), Segment: segment, Offset: offset}
}

// isMemory reports whether x is one of the arrays whose index is an address.
func (p *parser) isMemory(x ast.Expr) bool {
	if qualified, ok := x.(*ast.Selector); ok {
		x = qualified.Field
	}
	id, ok := x.(*ast.Ident)
	if !ok || id.End-id.Start > 4 {
		return false
	}
	word := p.scanned.Tables.Names.Text(id.Name)
	return word == "mem" || word == "memw" || word == "meml"
}

// endsMachineCode reports whether the codes end here, with some inner parentheses open.
func (p *parser) endsMachineCode(depth int) bool {
	if p.at(lexer.RParen) {
		return depth == 0
	}
	return p.at(lexer.Semicolon) || p.at(lexer.EOF)
}
