package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
	"pascalc/parser/internal/cursor"
	"pascalc/parser/internal/repair"
)

// skipped takes a stretch of tokens that recovery gave up on, if one is here.
func (p *parser) skipped() (bad *ast.Bad, ok bool) {
	span := p.Tok.Span
	if !p.Got(repair.Skipped) {
		return nil, false
	}
	return p.bads.new(ast.Bad{Extent: ast.Extent(span)}), true
}

// skippedItem takes such a stretch if it stands for a whole item of a list.
func (p *parser) skippedItem() bool {
	switch p.Peek(1) {
	case lexer.Semicolon, lexer.RParen, lexer.End:
		return p.Got(repair.Skipped)
	}
	return false
}

// bad returns the node for a construct that is not here, and stops the parse
// unless recovery has already given up on it.
func (p *parser) bad(expected repair.Expectation) *ast.Bad {
	if bad, ok := p.skipped(); ok {
		return bad
	}
	p.Fail(expected)
	return p.bads.new(ast.Bad{Extent: p.From(p.End)})
}

// atName reports whether an identifier is here, or something in place of one.
func (p *parser) atName() bool {
	if !p.At(lexer.Ident) {
		return p.At(repair.Skipped)
	}
	return !p.atUnitWord() && p.role() == ast.Ordinary && !p.atVisibility()
}

// oracle answers the questions that the search for a repair puts to the grammar.
type oracle struct {
	*parser
	referee func(*ast.File) diag.List
	spare   arena // of the last tree that the referee saw
}

// Try implements [repair.Grammar].
func (o *oracle) Try(trial repair.Trial) repair.Outcome {
	*o.Trial = cursor.Trial{OnItem: trial.OnItem, CountFrom: trial.Context, OpenRoutines: o.Trial.OpenRoutines[:0]}
	o.reuse()
	o.run(trial.Tokens, trial.More)
	return repair.Outcome{
		Stop: o.StopIndex, Finished: o.Stop == cursor.Finished, TooDeep: o.Stop == cursor.TooDeep,
		Expected: o.Expected, Open: o.Trial.OpenRoutines, Complaints: o.Trial.Complaints,
	}
}

// Judge implements [repair.Grammar].
func (o *oracle) Judge(tokens []lexer.Token) diag.List {
	if o.referee == nil {
		return nil
	}
	p := newParser(o.Source, o.Scanned, false)
	o.spare.reuse()
	p.Trial, p.arena = &cursor.Trial{}, o.spare
	p.runOn(tokens)
	o.spare = p.arena
	return o.referee(p.file)
}

// reportStop reports the token at which a parse without repairs has stopped.
func (p *parser) reportStop() language.Report {
	span, found := p.StoppedAt.Span, diag.Quote(p.Source.Slice(p.StoppedAt.Span))
	if p.StoppedAt.Kind == lexer.EOF {
		span, found = diag.At(p.End), "the end of the text"
	}
	return p.Rules.Report(&p.Diagnostics, diag.SyntaxError, span, "expected %s, but found %s", p.Expected.Phrase(), found)
}
