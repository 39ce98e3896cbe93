package parser

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// recovery is the state of a parser that only tries out repairs.
type recovery struct {
	trial        bool
	countFrom    int // the index of the first token whose complaints count
	complaints   int
	onItem       func(list, item int)
	openRoutines []int // the index of the first token of each
}

// errorf reports an error that does not stop the parse.
func (p *parser) errorf(code diag.Code, span diag.Span, format string, args ...any) language.Report {
	if !p.reporting() {
		return p.rules.Unsaid()
	}
	return p.rules.Report(&p.diagnostics, code, span, format, args...)
}

// reporting tells whether an error is to be worded. A trial only counts it,
// and after a wrong token the grammar sees nothing that was written.
func (p *parser) reporting() bool {
	if p.trial && p.stop == running && p.index() >= p.countFrom {
		p.complaints++
	}
	return !p.trial && p.stop != wrongToken
}

// item marks the start of an item in the list that began at token number
// list. A trial leaves out the items before it, which cannot matter any more.
func (p *parser) item(list int) {
	if p.onItem != nil && p.stop == running {
		p.onItem(list, p.index())
	}
}

// finishedList marks the end of the list that began at token number list, if a token that may
// close it is here. A trial from there on leaves out the whole list.
func (p *parser) finishedList(list int, closers ...lexer.Kind) {
	if p.onItem != nil && slices.Contains(closers, p.tok.Kind) {
		p.item(list)
	}
}

// finishedDeclarations is finishedList for declarations, which a body or the next part of a unit closes.
func (p *parser) finishedDeclarations(list int) {
	if p.atUnitWord() {
		p.item(list)
	}
	p.finishedList(list, lexer.Begin, lexer.Assembly)
}

// finishedOpening is finishedList for a program's heading and 'uses', which its block does not depend on.
func (p *parser) finishedOpening() {
	const firstToken = 0
	p.finishedList(firstToken, lexer.Const, lexer.Type, lexer.Var, lexer.Procedure, lexer.Function, lexer.Begin)
}

// leaveRoutine ends the innermost open routine. After an error it stays open,
// since recovery wants to know where the parse was.
func (p *parser) leaveRoutine() {
	if p.stop == running {
		p.openRoutines = p.openRoutines[:len(p.openRoutines)-1]
	}
}

// skipped takes a stretch of tokens that recovery gave up on, if one is here.
func (p *parser) skipped() (bad *ast.Bad, ok bool) {
	span := p.tok.Span
	if !p.got(repair.Skipped) {
		return nil, false
	}
	return p.bads.new(ast.Bad{Extent: ast.Extent(span)}), true
}

// skippedItem takes such a stretch if it stands for a whole item of a list.
func (p *parser) skippedItem() bool {
	switch p.peek(1) {
	case lexer.Semicolon, lexer.RParen, lexer.End:
		return p.got(repair.Skipped)
	}
	return false
}

// bad returns the node for a construct that is not here, and stops the parse
// unless recovery has already given up on it.
func (p *parser) bad(expected repair.Expectation) *ast.Bad {
	if bad, ok := p.skipped(); ok {
		return bad
	}
	p.fail(expected)
	return p.bads.new(ast.Bad{Extent: p.from(p.end)})
}

// atName reports whether an identifier is here, or something in place of one.
func (p *parser) atName() bool {
	if !p.at(lexer.Ident) {
		return p.at(repair.Skipped)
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
	o.countFrom, o.complaints, o.onItem = trial.Context, 0, trial.OnItem
	o.openRoutines = o.openRoutines[:0]
	o.reuse()
	o.run(trial.Tokens, trial.More)
	return repair.Outcome{
		Stop: o.stopIndex, Finished: o.stop == finished, TooDeep: o.stop == tooDeep,
		Expected: o.expected, Open: o.openRoutines, Complaints: o.complaints,
	}
}

// Judge implements [repair.Grammar].
func (o *oracle) Judge(tokens []lexer.Token) diag.List {
	if o.referee == nil {
		return nil
	}
	p := newParser(o.source, o.scanned, false)
	o.spare.reuse()
	p.trial, p.arena = true, o.spare
	p.runOn(tokens)
	o.spare = p.arena
	return o.referee(p.file)
}
