package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// These are the error productions: forms that no dialect allows, but that
// learners write often enough to deserve a sentence of their own.

func (p *parser) checkResult(heading *ast.Heading) {
	switch {
	case !heading.IsFunction && heading.Result != nil:
		keyword := diag.Span{Start: heading.Start, End: heading.Start + diag.Pos(len("procedure"))}
		d := p.errorf(diag.BadHeading, heading.Result.Span(), "a procedure has no result type").
			WithHelp("write 'function' for a routine that returns a value")
		if keyword.End <= heading.End {
			d.WithSuggestion(diag.Edit{Span: keyword, Text: "function"})
		}
		heading.IsFunction = true
		p.doubt(heading.Span())
	case heading.IsFunction && heading.Result == nil && (heading.Params != nil || heading.Name == nil):
		p.errorf(diag.BadHeading, diag.At(heading.End), "this function has no result type").
			WithHelp("add ':' and the type of the result, or write 'procedure'")
		heading.Result = &ast.Bad{Extent: p.from(p.end)}
		p.doubt(heading.Span())
	}
}

func (p *parser) checkParameterType(denoter ast.Type, isParameter bool) {
	switch t := denoter.(type) {
	case *ast.Ident, *ast.Selector, *ast.Bad:
		return
	case *ast.FileType:
		if t.Elem == nil {
			return
		}
	case *ast.ArrayType:
		if !isParameter {
			break
		}
		if t.Indexes == nil && t.Elem != nil {
			p.checkOpenArray(t)
		} else if t.Indexes != nil && !isConformant(t) && !p.rules.Has(lexer.ArrayParameters) {
			d := p.reject(lexer.ArrayParameters, t.Span(), "").WithHelp("name the type in a 'type' section%s", p.rules.OrUse(lexer.Common))
			if _, isMode := p.rules.Language.Mode(); isMode {
				d.WithHelp("name the type in a 'type' section, and write its name here")
			}
			p.doubt(t.Span())
		}
		return
	}
	role := "a function's result"
	if isParameter {
		role = "a parameter"
	}
	p.errorf(diag.BadHeading, denoter.Span(), "the type of %s must be given by its name", role).
		WithHelp("declare it in a 'type' section, and write its name here")
	p.doubt(denoter.Span())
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
	if array.Packed && (len(array.Indexes) > 1 || isConformant(array.Elem)) {
		p.errorf(diag.BadHeading, array.Span(), "only the last dimension of a conformant array can be packed").
			WithHelp("write 'array [...] of packed array [...] of ...'")
	}
}

// loopVariable parses the name after 'for', and refuses any selectors after it.
func (p *parser) loopVariable() *ast.Ident {
	if next := p.peek(1); !p.at(lexer.Ident) || next != lexer.LBracket && next != lexer.Dot && next != lexer.Caret {
		return p.identifier()
	}
	span := p.variable().Span()
	p.errorf(diag.BadLoopVariable, span, "a 'for' loop needs a whole variable, not an element, a field or a pointer's target").
		WithHelp("declare a variable for the loop")
	return p.newIdent(span, lexer.NoName)
}

func (p *parser) checkChain(x *ast.Binary) {
	if !p.rules.Has(lexer.ChainedComparisons) && p.reporting() {
		ExplainComparison(&p.diagnostics, p.source, x)
	}
}

func (p *parser) checkOpenArray(array *ast.ArrayType) {
	switch array.Elem.(type) {
	case *ast.Ident, *ast.Selector, *ast.Bad, *ast.FileType:
	default:
		p.errorf(diag.BadHeading, array.Elem.Span(), "the elements of an open array must be given by the name of their type").
			WithHelp("declare the type in a 'type' section, and write its name here")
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
	if next := p.peek(1); next == lexer.Colon || next == lexer.Comma || next == lexer.Equal || !p.startsLine() {
		return false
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
