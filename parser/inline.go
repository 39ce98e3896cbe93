package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// Delphi and PascalABC.NET declare variables among the statements, and a course may too.

// atInlineVariable reports whether the 'var' here begins a statement. Where the language
// lacks those, it does so only if an initial value follows. A plain "var n: integer" is
// then more likely a section out of place, or one that follows a missing 'end'.
func (p *parser) atInlineVariable() bool {
	if p.peek(1) != lexer.Ident {
		return false
	}
	if p.rules.Has(feature.InlineVariables) {
		return true
	}
	const longest = 200
	ahead := p.source.After(p.start())
	ahead = ahead[:min(len(ahead), longest)]
	end := strings.IndexAny(ahead, "=;{\r\n")
	return end >= 0 && ahead[end] == '='
}

// inline_variable = "var" identifier_list ( ":" type [ ":=" expression ] | ":=" expression )
func (p *parser) inlineVariable() ast.Stmt {
	start := p.start()
	p.requireInlineVariables()
	p.next()
	decl := &ast.InlineVar{Names: p.identifierList()}
	if p.got(lexer.Colon) {
		decl.Type = p.typeDenoter()
	}
	// Free Pascal's way to write an initial value is no second mistake.
	hasEquals := !p.rules.Has(feature.InlineVariables) && p.got(lexer.Equal)
	if hasEquals || p.got(lexer.Assign) {
		decl.Value = p.expression()
	} else if decl.Type == nil {
		p.want(lexer.Colon)
	}
	decl.Extent = p.from(start)
	return decl
}

// forVariable parses: id | "var" id [ ":" type ]
func (p *parser) forVariable() (name *ast.Ident, declares *ast.InlineVar) {
	if !p.at(lexer.Var) || p.peek(1) != lexer.Ident {
		return p.loopVariable(), nil
	}
	start := p.start()
	p.requireInlineVariables()
	p.next()
	name = p.identifier()
	declares = &ast.InlineVar{Names: []*ast.Ident{name}}
	if p.got(lexer.Colon) {
		declares.Type = p.typeDenoter()
	}
	declares.Extent = p.from(start)
	return name, declares
}

// requireInlineVariables reports the first 'var' among a file's statements, if the language has none.
func (p *parser) requireInlineVariables() {
	if p.rules.Has(feature.InlineVariables) || p.rejected[feature.InlineVariables] {
		return
	}
	d := p.reject(feature.InlineVariables, p.tok.Span, "")
	if !d.IsSaid() {
		return
	}
	d.Code = diag.InlineVariable
	d.Saying("a variable cannot be declared among the statements, though Delphi and PascalABC.NET allow it").
		WithHelp("declare each under a 'var' before 'begin', and assign its first value here")
}
