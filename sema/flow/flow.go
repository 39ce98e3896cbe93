// Package flow finds bugs in a legal program without running it.
//
// Each routine becomes a graph (graph.go). A block is statements that run one
// after another, and an edge leads to a block that can run next. The engine
// (engine.go) keeps, for the start of each block, what is known of the routine's
// own variables: "i is 0", "p is nil", "sum has no value". It runs a block on that
// state, and passes the result along the edges. Where two paths meet, only what
// holds on both is kept, and a block whose state has changed is run again. Since
// knowledge is only ever lost, this ends. A block's last run then covers every
// path, so what it found holds.
//
// Whatever a call or a pointer might change is forgotten, since a false alarm
// costs more than a miss. Some bugs show in the shape of the code alone, and need
// no state: see conditions.go, layout.go, lengths.go, lines.go, loops.go, needless.go and results.go.
package flow

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema"
	"pascalc/sema/constant"
	"pascalc/symtab"
)

// Check returns the warnings about a checked program or unit, in order of position. A
// routine that has an error draws none; see [sema.Info.IsSound].
func Check(info *sema.Info) diag.List {
	// The routines of a long file are shared out. How does not depend on the machine, so results repeat.
	const bytesPerShare, mostShares = 128 << 10, 8
	shares := make([]analyser, min(1+len(info.File.Source.Text)/bytesPerShare, mostShares, max(len(info.Bodies), 1)))
	sideBySide(len(shares), func(i int) {
		a := &shares[i]
		a.program = newProgram(info)
		a.walked = mostWalked - mostWalked/len(shares)
		a.routines(info.Bodies[i*len(info.Bodies)/len(shares) : (i+1)*len(info.Bodies)/len(shares)])
	})
	var warnings diag.List
	for i := range shares {
		warnings = append(warnings, shares[i].warnings...)
	}
	// By code too, so that the order at one place does not rest on that of the checks.
	slices.SortStableFunc(warnings, func(x, y *diag.Diagnostic) int {
		return cmp.Or(cmp.Compare(x.Span.Start, y.Span.Start), cmp.Compare(y.Code, x.Code))
	})
	return warnings[:min(len(warnings), diag.MaxDiagnostics)]
}

// sideBySide does some numbered jobs on all cores. A panic in one reaches the caller, who may recover.
func sideBySide(jobs int, do func(int)) {
	var others sync.WaitGroup
	replays := make([]func(), jobs)
	for i := 1; i < jobs; i++ {
		replays[i] = sync.OnceFunc(func() { do(i) }) // which panics again each time that it is called
		others.Go(func() {
			defer func() { _ = recover() }()
			replays[i]()
		})
	}
	do(0)
	others.Wait()
	for _, replay := range replays[1:] {
		replay()
	}
}

func (a *analyser) routines(bodies []*symtab.Scope) {
	for _, scope := range bodies {
		if a.scope = scope; !a.IsSound(scope) {
			continue
		}
		a.checkUnused()
		a.body(scope.Block.Body)
		if last := a.File.Program.Finalization; last != nil && scope == a.Scope {
			a.resumed = true
			a.body(last)
		}
	}
}

// program is what holds beyond one routine.
type program struct {
	*sema.Info
	source     *diag.File
	rules      language.Rules
	standard   bool // ISO 7185 says what is an error, and not Free Pascal
	arithmetic constant.Arithmetic
}

func newProgram(info *sema.Info) program {
	rules := language.Rules(info.File.Rules().Features)
	return program{Info: info, source: info.File.Source, rules: rules, standard: rules.IsStandard(), arithmetic: constant.ArithmeticOf(info.File.Rules())}
}

// isOn reports whether a compiler switch is on at a node.
func (p *program) isOn(which lexer.Switch, at ast.Node) bool {
	return p.File.Switches.On(which, at.Span().Start)
}

// unexpected is for the default of a switch that must know every kind of node.
// No input can get there, but a test of a new kind does.
func unexpected(n ast.Node) string { return fmt.Sprintf("flow: no rule for %T", n) }

func (p *program) has(f feature.Feature) bool { return p.rules.Has(f) }

// quote returns a node as a message shows it. A parameter may lie in another unit.
func (p *program) quote(n ast.Node) string {
	file, span := p.source, n.Span()
	if !file.Span().Contains(span.Start) {
		file, span = file.Locate(span)
	}
	return diag.Quote(file.Slice(span))
}

// analyser analyses one routine after another, and reuses its memory.
type analyser struct {
	program
	scope    *symtab.Scope
	resumed  bool // the statements are a unit's finalization, so anything may have happened before
	warnings diag.List
	graph
	engine
	summaries  map[*symtab.Symbol]*effects // of the routines, made when first needed
	firstReads map[*symtab.Symbol]bool     // what readsFirst has found, by parameter
	tested     map[string]bool             // the names in conditional directives, found when first needed
	walked     int                         // nodes that checks of shape have visited, which is bounded
}

// report adds a warning that rests on the shape of the code, and on no state.
func (a *analyser) report(code diag.Code, span diag.Span, format string, args ...any) language.Report {
	return a.rules.Report(&a.warnings, code, span, format, args...)
}

// longestBody is the size in bytes past which a body's graph would be too large to hold.
const longestBody = 8 << 20

// body analyses the statements of the current scope.
func (a *analyser) body(body *ast.Compound) {
	if body.End-body.Start <= longestBody {
		if a.build(body); a.solve() {
			a.collectFindings()
			a.checkEndlessLoops()
			a.checkLostValues(body)
			a.checkUnsetFields(body)
			return
		}
	}
	a.report(diag.PartlyChecked, a.firstLine(body), "these statements are too many to search for bugs; only their names and types are checked").
		WithHelp("split them into smaller routines")
}
