package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// Delphi and PascalABC.NET declare variables among the statements, and a course may too.

// atInlineVariable reports whether the 'var' here begins a statement. Where the language
// lacks those, it does so only if an initial value follows. A plain "var n: integer" is
// then more likely a section out of place, or one that follows a missing 'end'.
func (p *parser) atInlineVariable() bool {
	if p.Peek(1) != lexer.Ident {
		return false
	}
	if p.Rules.Has(feature.InlineVariables) {
		return true
	}
	const longest = 200
	ahead := p.Source.After(p.Start())
	ahead = ahead[:min(len(ahead), longest)]
	end := strings.IndexAny(ahead, "=;{\r\n")
	return end >= 0 && ahead[end] == '='
}

// inline_variable = "var" identifier_list ( ":" type [ ":=" expression ] | ":=" expression )
func (p *parser) inlineVariable() ast.Stmt {
	start := p.Start()
	p.check.InlineVariable()
	p.Next()
	decl := &ast.InlineVar{Names: p.identifierList()}
	if p.Got(lexer.Colon) {
		decl.Type = p.typeDenoter()
	}
	// Free Pascal's way to write an initial value is no second mistake.
	hasEquals := !p.Rules.Has(feature.InlineVariables) && p.Got(lexer.Equal)
	if hasEquals || p.Got(lexer.Assign) {
		decl.Value = p.expression()
	} else if decl.Type == nil {
		p.Want(lexer.Colon)
	}
	decl.Extent = p.From(start)
	return decl
}

// forVariable parses: id | "var" id [ ":" type ]
func (p *parser) forVariable() (name *ast.Ident, declares *ast.InlineVar) {
	if !p.At(lexer.Var) || p.Peek(1) != lexer.Ident {
		return p.loopVariable(), nil
	}
	start := p.Start()
	p.check.InlineVariable()
	p.Next()
	name = p.identifier()
	declares = &ast.InlineVar{Names: []*ast.Ident{name}}
	if p.Got(lexer.Colon) {
		declares.Type = p.typeDenoter()
	}
	declares.Extent = p.From(start)
	return name, declares
}
