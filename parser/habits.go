package parser

import (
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

func (p *parser) doubt(span diag.Span) {
	if !p.trial {
		p.doubts = append(p.doubts, span)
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
		if t.Indexes != nil && !isConformant(t) && !p.language.Has(lexer.ArrayParameters) {
			p.reject(lexer.ArrayParameters, t.Span(), "").
				WithHelp("name the type in a 'type' section, or use --dialect=common")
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
	if !p.language.Has(lexer.ChainedComparisons) && p.reporting() {
		ExplainComparison(&p.diagnostics, p.source, x)
	}
}
