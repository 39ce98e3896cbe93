// Package problem has the words for all that the checker can find wrong.
//
// A rule of the checker states what failed, as a value of one of this package's types. The
// [Reporter] turns that into a message, a help line and a fix, or into nothing if the mistake
// has been reported already. No verdict is made here, so a reader of the rules can skip it all.
//
// A problem that fixed sentences can word is a row of a table (sentences.go). Any other is a
// type of its own, with a method 'word'.
package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/block"
	"pascalc/sema/internal/compat"
	"pascalc/sema/internal/library"
	"pascalc/sema/internal/operand"
	"pascalc/symtab"
)

// Problem is a rule that has been broken, with the facts of the case.
type Problem interface{ word(*Reporter) }

// Facts is what the checker has recorded so far.
type Facts interface {
	TypeOf(ast.Expr) *symtab.Type
	SymbolOf(*ast.Ident) *symtab.Symbol
}

// Here is where the checker stands when it finds a problem.
type Here struct {
	Block       *block.Open
	Withs       []operand.Info // the records whose fields are visible, the outermost first
	InInterface bool
	Finished    []*symtab.Scope  // the routines whose statements have been checked
	Methods     []*symtab.Symbol // those that need a body
}

// Scene is what a [Reporter] may look at in one file.
type Scene struct {
	File    *ast.File
	Facts   Facts
	Table   *symtab.Table
	Imports *library.Imports
	Compat  *compat.Relations
}

// Reporter collects the diagnostics of one file.
type Reporter struct {
	Scene
	Diagnostics diag.List
	// Repeats are the places of mistakes for which a message at another place stands.
	Repeats []diag.Span
	// Budget is how many more names may be compared to find a spelling.
	Budget int

	source *diag.File
	rules  *language.Rules
	names  *lexer.Names
	here   Here

	// These keep one mistake from drawing a message in every routine.
	hasExcusedInput, hasExcusedOutput bool
	missing                           map[lexer.Name]language.Report // about each undeclared name
	missingFields                     map[missingField]language.Report
	misused                           map[*symtab.Symbol]misuse
	strays                            []strayBody
	unknownUnits                      []unknownUnit
}

// NewReporter returns a reporter that has no budget for spellings.
func NewReporter(scene Scene) Reporter {
	return Reporter{
		Scene:         scene,
		source:        scene.File.Source,
		rules:         scene.Compat.Rules,
		names:         &scene.File.Tables.Names,
		missing:       map[lexer.Name]language.Report{},
		missingFields: map[missingField]language.Report{},
		misused:       map[*symtab.Symbol]misuse{},
	}
}

// Report words a problem.
func (r *Reporter) Report(p Problem, here Here) {
	r.here = here
	p.word(r)
}

// errorf reports a node, unless the fault may be the parser's guess.
func (r *Reporter) errorf(code diag.Code, at ast.Node, format string, args ...any) language.Report {
	if r.inDoubt(at) {
		return r.rules.Unsaid()
	}
	return r.rules.Report(&r.Diagnostics, code, at.Span(), format, args...)
}

// warnOfMode warns of something that only the union of the modes lets pass:
// Free Pascal refuses it unless it is told to use another mode.
func (r *Reporter) warnOfMode(f feature.Feature, at ast.Node, format string, args ...any) language.Report {
	if !r.rules.IsUnion() || feature.FPC.Has(f) || r.rules.Course() != nil {
		return r.rules.Unsaid()
	}
	return r.errorf(diag.NotInDefaultMode, at, format+", which Free Pascal's default mode refuses", args...)
}

// mostRelated is how many other places one message shows.
const mostRelated = 10

// repeat notes a mistake that an earlier message stands for, and shows it there.
func (r *Reporter) repeat(first language.Report, at ast.Node, label string) {
	r.Repeats = append(r.Repeats, at.Span())
	if len(first.Related) < mostRelated && !r.inDoubt(at) {
		first.WithRelated(at.Span(), "%s", label)
	}
}

func (r *Reporter) has(f feature.Feature) bool { return r.rules.Has(f) }

func (r *Reporter) inDoubt(n ast.Node) bool { return r.File.Doubts.Touch(n.Span()) }

// text returns a node as it was written.
func (r *Reporter) text(n ast.Node) string { return r.source.Slice(n.Span()) }

// quote returns a node as a message shows it.
func (r *Reporter) quote(n ast.Node) string { return diag.Quote(r.text(n)) }
