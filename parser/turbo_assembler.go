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
	start, asm := p.Start(), &ast.Asm{}
	for _, word := range p.Scanned.Tables.Assembly[p.Tok.Index] {
		if p.Trial == nil { // they cannot be wrong
			asm.Words = append(asm.Words, p.newIdent(word.Span, word.Name()))
		}
	}
	p.Next()
	if p.Got(lexer.LBracket) {
		for p.Got(lexer.StringConst) || p.Got(lexer.Comma) {
		}
		p.Want(lexer.RBracket)
	}
	asm.Extent = p.From(start)
	return asm
}

// atMachineCode reports whether Turbo Pascal's "inline(" is here.
func (p *parser) atMachineCode() bool {
	isKeyword := p.Rules.Has(feature.Assembler) && !p.inlineIsName
	return isKeyword && p.Peek(1) == lexer.LParen && p.Word() == "inline"
}

// machine_code = "inline" "(" code { "/" code } ")"
// code         = [ "<" | ">" ] simple_expression
//
// The codes are stepped over, like assembler.
func (p *parser) machineCode() *ast.Asm {
	start, code := p.Start(), &ast.Asm{}
	p.Take(feature.MachineCode)
	p.Next()
	for depth := 0; !p.endsMachineCode(depth); p.Next() {
		switch p.Tok.Kind {
		case lexer.Ident:
			code.Words = append(code.Words, p.newIdent(p.Tok.Span, p.Tok.Name()))
		case lexer.LParen:
			depth++
		case lexer.RParen:
			depth--
		}
	}
	p.Want(lexer.RParen)
	code.Extent = p.From(start)
	return code
}

// address = expression [ ":" expression ]
func (p *parser) address() ast.Expr {
	start := p.Start()
	segment := p.expression()
	if !p.Rules.Has(feature.Assembler) || !p.Got(lexer.Colon) {
		return segment
	}
	offset := p.expression()
	p.Require(feature.MachineCode, p.From(start).Span())
	return &ast.FarAddress{Extent: p.From(start), Segment: segment, Offset: offset}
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
	word := p.Scanned.Tables.Names.Text(id.Name)
	return word == "mem" || word == "memw" || word == "meml"
}

// endsMachineCode reports whether the codes end here, with some inner parentheses open.
func (p *parser) endsMachineCode(depth int) bool {
	if p.At(lexer.RParen) {
		return depth == 0
	}
	return p.At(lexer.Semicolon) || p.At(lexer.EOF)
}
