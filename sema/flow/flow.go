// Package flow finds bugs in a legal program without running it.
//
// Each routine becomes a graph of blocks. One engine carries what is known of
// the routine's own variables along the edges until nothing changes, and every
// check reads that state. Whatever a call or a pointer might change is forgotten,
// since a false alarm costs more than a miss.
package flow

import (
	"cmp"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/symtab"
)

// Check returns the warnings about a checked program, in order of position. It
// returns none unless [sema.Info.Sound] is true.
func Check(info *sema.Info) diag.List {
	var c Checker
	c.Add(info)
	return c.Warnings()
}

// Checker analyses one program that comes in parts, from a [sema.Checker]. Its
// zero value is ready for the first.
type Checker struct{ state analyser }

// Add analyses the bodies of the next part. If that is not sound, there will be
// no warnings about any part.
func (c *Checker) Add(info *sema.Info) {
	a := &c.state
	if !info.Sound {
		a.warnings = nil
		return
	}
	a.Info, a.source, a.standard = info, info.File.Source, info.File.Language.Dialect() != lexer.Common
	for _, scope := range info.Bodies {
		a.routine(scope)
	}
}

// Warnings returns the warnings about all the parts, in order of position.
func (c *Checker) Warnings() diag.List {
	a := &c.state
	if len(a.warnings) > 0 && a.File.Tables.Names.Lookup("ioresult") != lexer.NoName {
		// The program may well expect a file to fail.
		a.warnings = slices.DeleteFunc(a.warnings, func(d *diag.Diagnostic) bool { return d.Code == diag.FaultFile })
	}
	// By code too, so that the order at one place does not rest on that of the checks.
	slices.SortStableFunc(a.warnings, func(x, y *diag.Diagnostic) int {
		return cmp.Or(cmp.Compare(x.Span.Start, y.Span.Start), cmp.Compare(y.Code, x.Code))
	})
	return a.warnings
}

// program is what holds beyond one routine.
type program struct {
	*sema.Info
	source   *diag.File
	standard bool // ISO 7185 says what is an error, and not Free Pascal
	// longStrings is true once 'string' may be the kind that starts empty.
	longStrings  bool
	commentsRead int
}

// readDirectives looks for {$H+} or {$longstrings on} before a place.
func (p *program) readDirectives(before diag.Pos) {
	p.longStrings = p.longStrings || p.has(lexer.ResultVariable)
	for comments := p.File.Comments; p.commentsRead < len(comments) && comments[p.commentsRead].Start < before; p.commentsRead++ {
		p.longStrings = p.longStrings || !p.standard && turnsOnLongStrings(p.source.Slice(comments[p.commentsRead]))
	}
}

func turnsOnLongStrings(comment string) bool {
	if !strings.HasPrefix(comment, "{$") && !strings.HasPrefix(comment, "(*$") {
		return false
	}
	directive := strings.ToLower(strings.Join(strings.Fields(comment), ""))
	return strings.Contains(directive, "$h+") || strings.Contains(directive, ",h+") ||
		strings.Contains(directive, "$longstringson") || strings.Contains(directive, "$longstrings+")
}

func (p *program) has(f lexer.Feature) bool { return p.File.Language.Has(f) }

func (p *program) quote(n ast.Node) string { return diag.Quote(p.source.Slice(n.Span())) }

// analyser analyses one routine after another, and reuses its memory.
type analyser struct {
	program
	scope    *symtab.Scope
	warnings diag.List
	graph
	engine
}

func (a *analyser) routine(scope *symtab.Scope) {
	a.scope = scope
	a.checkUnused()
	if body := scope.Block.Body; body.End-body.Start > parser.LongBody {
		return // it may not all be here, and its graph would be huge
	}
	a.readDirectives(scope.Block.End)
	a.build(scope.Block.Body)
	if a.solve() {
		a.collectFindings()
		a.checkEndlessLoops()
	}
}
