package parser

import (
	"strings"
	"unicode"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax"
	"pascalc/lexer"
)

// These are the error productions: forms that no dialect allows, but that
// learners write often enough to deserve a sentence of their own.

func (p *parser) checkResult(heading *ast.Heading) {
	// A function's name alone may begin the body of a forward one.
	isWholeHeading := heading.Params != nil || heading.Name == nil
	switch {
	case !heading.IsFunction && heading.Result != nil:
		d := p.errorf(diag.BadHeading, heading.Result.Span(), "a procedure has no result type").
			Needing(feature.Functions).WithHelp("write 'function' for a routine that returns a value")
		if keyword := p.keywordAt(heading.Start, lexer.Procedure); keyword.End <= heading.End {
			d.WithFix(diag.Edit{Span: keyword, Text: p.rules.Code("function")}) // Its uses must bear that out; see sema/project.
		}
		heading.IsFunction = true
		p.doubt(heading.Span())
	case heading.IsFunction && heading.Result == nil && isWholeHeading:
		p.errorf(diag.BadHeading, diag.At(heading.End), "this function has no result type").
			WithHelp("add ':' and the type of the result, or write 'procedure'")
		heading.Result = &ast.Bad{Extent: p.from(p.end)}
		p.doubt(heading.Span())
	}
}

// keywordAt returns the span of a keyword that begins at start, however the language spells it.
func (p *parser) keywordAt(start diag.Pos, keyword lexer.Kind) diag.Span {
	text := p.source.After(start)
	length := len(text) - len(strings.TrimLeftFunc(text, unicode.IsLetter))
	if !p.rules.Respells(keyword) || length == 0 {
		length = len(p.rules.Spelling(keyword))
	}
	return diag.Span{Start: start, End: start + diag.Pos(length)}
}

// checkParameterType applies 6.6.2 and 6.6.3.1: in a heading, a type is given by its name.
func (p *parser) checkParameterType(denoter ast.Type, isParameter bool) {
	switch t := denoter.(type) {
	case *ast.Ident, *ast.Selector, *ast.Bad:
		return
	case *ast.FileType:
		if t.Elem == nil {
			return
		}
	case *ast.ArrayType:
		if isParameter {
			p.checkArrayParameter(t)
			return
		}
	}
	role := "a function's result"
	if isParameter {
		role = "a parameter"
	}
	p.errorf(diag.BadHeading, denoter.Span(), "the type of %s must be given by its name", role).
		Needing(feature.TypeDefinitions).WithHelp("declare it in a 'type' section, and write its name here")
	p.doubt(denoter.Span())
}

// checkArrayParameter checks an array that is written out in a list of parameters.
func (p *parser) checkArrayParameter(t *ast.ArrayType) {
	switch {
	case t.Indexes == nil && t.Elem != nil:
		p.checkOpenArray(t)
	case t.Indexes != nil && !isConformant(t) && !p.rules.Has(feature.ArrayParameters):
		d := p.reject(feature.ArrayParameters, t.Span(), "").Needing(feature.TypeDefinitions)
		if p.rules.Column().IsMode() {
			d.WithHelp("name the type in a 'type' section, and write its name here")
		} else {
			d.WithHelp("name the type in a 'type' section").OrUse(feature.Union)
		}
		p.doubt(t.Span())
	}
}

func isConformant(t ast.Type) bool {
	array, ok := t.(*ast.ArrayType)
	if ok && array.Indexes != nil {
		_, ok = array.Indexes[0].(*ast.IndexSpec)
		return ok
	}
	return false
}

func (p *parser) checkConformantArray(array *ast.ArrayType) {
	hasInnerDimension := len(array.Indexes) > 1 || isConformant(array.Elem)
	if array.Packed && hasInnerDimension {
		p.errorf(diag.BadHeading, array.Span(), "only the last dimension of a conformant array can be packed").
			WithHelp("write 'array [...] of packed array [...] of ...'")
	}
}

// loopVariable parses the name after 'for', and refuses any selectors after it.
func (p *parser) loopVariable() *ast.Ident {
	if !p.at(lexer.Ident) || !p.nextIs(lexer.LBracket, lexer.Dot, lexer.Caret) {
		return p.identifier()
	}
	span := p.variable().Span()
	p.errorf(diag.BadLoopVariable, span, "a 'for' loop needs a whole variable, not an element, a field or a pointer's target").
		WithHelp("declare a variable for the loop")
	return p.newIdent(span, lexer.NoName)
}

func (p *parser) checkChain(x *ast.Binary) {
	if !p.rules.Has(feature.ChainedComparisons) && p.reporting() {
		syntax.ExplainComparison(&p.diagnostics, &p.rules, p.source, x)
	}
}

func (p *parser) checkOpenArray(array *ast.ArrayType) {
	switch array.Elem.(type) {
	case *ast.Ident, *ast.Selector, *ast.Bad, *ast.FileType:
	default:
		p.errorf(diag.BadHeading, array.Elem.Span(), "the elements of an open array must be given by the name of their type").
			Needing(feature.TypeDefinitions).WithHelp("declare the type in a 'type' section, and write its name here")
		p.doubt(array.Span())
	}
}

// emptySection reports a section's keyword that is followed at once by the next
// part of the block, if that is what is here.
func (p *parser) emptySection(keyword lexer.Token) bool {
	switch p.tok.Kind {
	case lexer.Begin, lexer.Procedure, lexer.Function, lexer.Label, lexer.Const, lexer.Type, lexer.Var:
	default:
		return false
	}
	// A keyword that is used as a name, or is typed twice, is another mistake.
	if p.nextIs(lexer.Colon, lexer.Comma, lexer.Equal) || !p.startsLine() {
		return false
	}
	if keyword.Span.Start == keyword.Span.End && !p.trial { // A repair has put it there, and has been reported.
		return true
	}
	word := diag.Quote(p.source.Slice(keyword.Span))
	d := p.errorf(diag.EmptySection, keyword.Span, "this %s section is empty", word).WithHelp("declare something under it, or remove the %s", word)
	if !p.trial {
		d.WithFix(p.source.Remove(keyword.Span))
	}
	return true
}

// atNamelessDeclaration reports whether a line begins with the ':' of a declaration.
func (p *parser) atNamelessDeclaration() bool { return p.at(lexer.Colon) && p.startsLine() }

// missingName reports the name that is missing before the ':' here.
func (p *parser) missingName() []*ast.Ident {
	place := diag.At(p.start())
	p.errorf(diag.MissingToken, place, "this declaration has no name").WithHelp("write a name before the ':', or remove the line")
	return []*ast.Ident{p.newIdent(place, lexer.NoName)}
}

// startsLine reports whether the current token is the first on its line.
func (p *parser) startsLine() bool {
	before := strings.TrimRight(p.source.Before(p.start()), " \t")
	return strings.HasSuffix(before, "\n") || strings.HasSuffix(before, "\r")
}

// missingBody finishes a routine that recovery has found to lack its statements.
// A bare heading then counts as 'forward', which is what it is
// if the routine follows later.
func (p *parser) missingBody(routine *ast.Routine) {
	if len(routine.Block.Decls) == 0 {
		routine.Block, routine.Forward = nil, true
		p.doubtName(routine.Heading.Name.Name)
	}
}
