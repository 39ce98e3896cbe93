// Package flow finds bugs in a legal program without running it.
//
// Each routine becomes a graph of blocks. One engine carries what is known of
// the routine's own variables along the edges until nothing changes, and every
// check reads that state. Whatever a call or a pointer might change is forgotten,
// since a false alarm costs more than a miss.
package flow

import (
	"cmp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema"
	"pascalc/symtab"
)

// Check returns the warnings about a checked program, in order of position. It
// returns none unless [sema.Info.Sound] is true.
func Check(info *sema.Info) diag.List {
	if !info.Sound {
		return nil
	}
	p := newProgram(info)
	scopes := withBodies(nil, info.Scope)

	// Routines are independent, so each core takes the next few that are left.
	const batch = 64
	found := make([]diag.List, min(runtime.GOMAXPROCS(0), 1+len(scopes)/batch))
	var next atomic.Int64
	inParallel(len(found), func(worker int) {
		a := &analyser{program: p}
		for first := int(next.Add(batch) - batch); first < len(scopes); first = int(next.Add(batch) - batch) {
			for _, scope := range scopes[first:min(first+batch, len(scopes))] {
				a.routine(scope)
			}
		}
		found[worker] = a.warnings
	})
	warnings := slices.Concat(found...)
	// By code too, since which core found a warning must not decide its place.
	slices.SortStableFunc(warnings, func(a, b *diag.Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(b.Code, a.Code))
	})
	return warnings[:min(len(warnings), diag.MaxDiagnostics)]
}

// inParallel runs work n times at once. A panic goes on in the caller's goroutine.
func inParallel(n int, work func(worker int)) {
	var group sync.WaitGroup
	faults := make(chan func(), n)
	for worker := 1; worker < n; worker++ {
		group.Go(func() {
			defer func() {
				if fault := recover(); fault != nil {
					faults <- func() { panic(fault) }
				}
			}()
			work(worker)
		})
	}
	work(0)
	group.Wait()
	if len(faults) > 0 {
		(<-faults)()
	}
}

func withBodies(list []*symtab.Scope, scope *symtab.Scope) []*symtab.Scope {
	if scope.Block != nil {
		list = append(list, scope)
	}
	for _, child := range scope.Children {
		list = withBodies(list, child)
	}
	return list
}

// program is what holds for every routine.
type program struct {
	*sema.Info
	source   *diag.File
	standard bool // ISO 7185 says what is an error, and not Free Pascal
	// longStrings is true if 'string' may be the kind that starts empty.
	longStrings bool
	// catchesIO is true if the program may ask ioresult whether a file failed.
	catchesIO bool
}

func newProgram(info *sema.Info) *program {
	file := info.File
	p := &program{Info: info, source: file.Source, standard: file.Language.Dialect() != lexer.Common}
	p.catchesIO = file.Tables.Names.Lookup("ioresult") != lexer.NoName
	p.longStrings = p.has(lexer.ResultVariable) || !p.standard && slices.ContainsFunc(file.Comments, func(comment diag.Span) bool {
		text := file.Source.Slice(comment)
		return strings.HasPrefix(text, "{$") && strings.ContainsAny(text, "HhLl")
	})
	return p
}

func (p *program) has(f lexer.Feature) bool { return p.File.Language.Has(f) }

func (p *program) quote(n ast.Node) string { return diag.Quote(p.source.Slice(n.Span())) }

// analyser analyses one routine after another, and reuses its memory.
type analyser struct {
	*program
	scope    *symtab.Scope
	warnings diag.List
	graph
	engine
}

// longestBody is the size in bytes past which no graph is built.
const longestBody = 8 << 20

func (a *analyser) routine(scope *symtab.Scope) {
	a.scope = scope
	a.checkUnused()
	if body := scope.Block.Body; body.End-body.Start > longestBody {
		return
	}
	a.build(scope.Block.Body)
	if a.solve() {
		a.collectFindings()
		a.checkEndlessLoops()
	}
}
