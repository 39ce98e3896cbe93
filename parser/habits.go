package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// These are the error productions: forms that no dialect allows, but that
// learners write often enough to deserve a sentence of their own.

// loopVariable parses the name after 'for', and refuses any selectors after it.
func (p *parser) loopVariable() *ast.Ident {
	if !p.At(lexer.Ident) || !p.NextIs(lexer.LBracket, lexer.Dot, lexer.Caret) {
		return p.identifier()
	}
	span := p.variable().Span()
	p.Errorf(diag.BadLoopVariable, span, "a 'for' loop needs a whole variable, not an element, a field or a pointer's target").
		WithHelp("declare a variable for the loop")
	return p.newIdent(span, lexer.NoName)
}

// emptySection reports a section's keyword that is followed at once by the next
// part of the block, if that is what is here.
func (p *parser) emptySection(keyword lexer.Token) bool {
	switch p.Tok.Kind {
	case lexer.Begin, lexer.Procedure, lexer.Function, lexer.Label, lexer.Const, lexer.Type, lexer.Var:
	default:
		return false
	}
	// A keyword that is used as a name, or is typed twice, is another mistake.
	if p.NextIs(lexer.Colon, lexer.Comma, lexer.Equal) || !p.StartsLine() {
		return false
	}
	if keyword.Span.Start == keyword.Span.End && p.Trial == nil { // A repair has put it there, and has been reported.
		return true
	}
	word := diag.Quote(p.Source.Slice(keyword.Span))
	d := p.Errorf(diag.EmptySection, keyword.Span, "this %s section is empty", word).WithHelp("declare something under it, or remove the %s", word)
	if p.Trial == nil {
		d.WithFix(p.Source.Remove(keyword.Span)).Assuming(diag.NoNameIsMissing)
	}
	return true
}

// atNamelessDeclaration reports whether a line begins with the ':' of a declaration.
func (p *parser) atNamelessDeclaration() bool { return p.At(lexer.Colon) && p.StartsLine() }

// missingName reports the name that is missing before the ':' here.
func (p *parser) missingName() []*ast.Ident {
	place := diag.At(p.Start())
	p.Errorf(diag.MissingToken, place, "this declaration has no name").WithHelp("write a name before the ':', or remove the line")
	return []*ast.Ident{p.newIdent(place, lexer.NoName)}
}

// missingBody finishes a routine that recovery has found to lack its statements.
// A bare heading then counts as 'forward', which is what it is
// if the routine follows later.
func (p *parser) missingBody(routine *ast.Routine) {
	if len(routine.Block.Decls) == 0 {
		routine.Block, routine.Forward = nil, true
		p.DoubtName(routine.Heading.Name.Name)
	}
}
