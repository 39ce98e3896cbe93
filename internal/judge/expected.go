package judge

import (
	"fmt"
	"slices"

	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/files"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema/project"
)

// Stage is a stage of a front end.
type Stage string

// The stages.
const (
	Scan  Stage = "scan"
	Parse Stage = "parse"
	Check Stage = "check"
)

var stages = []Stage{Scan, Parse, Check}

func (s Stage) rank() int { return slices.Index(stages, s) }

// expectation is an error that the compiler should find.
type expectation struct {
	*diag.Diagnostic
	source *diag.File
	stage  Stage
	// lines are those that a compiler may fairly name for it, pascalc's own first.
	lines []int
}

// expected returns pascalc's errors in a program, as far as a stage, in order of position.
func expected(source *diag.File, settings config.Settings, last Stage) (all []expectation, err error) {
	passes := project.ThroughTypes
	if last != Check {
		passes = project.ThroughSyntax
	}
	workspace := analysis.Workspace{Passes: passes, OnlySuggest: true, Name: analysis.NamesLike(source.Name, settings.File)}
	result, err := workspace.Check(source, settings)
	if err != nil {
		return nil, err
	}
	text := result.File.Source
	tokens, scanned := settings.Scanning().Scan(text)
	found := analysis.Errors(result.Diagnostics)
	if last == Scan {
		found = analysis.Errors(scanned.Diagnostics)
		found.Sort()
	}
	lexical := map[diag.Span]bool{}
	for _, d := range scanned.Diagnostics {
		lexical[d.Span] = true
	}
	for _, d := range found {
		e := expectation{d, text, Check, nil}
		for line := text.Place(d.Span.Start).Line; line <= text.Place(d.Span.End).Line || e.lines == nil; line++ {
			e.lines = append(e.lines, line)
		}
		if lexical[d.Span] {
			e.stage = Scan
		} else if slices.Contains(result.File.Mistakes, d.Span) {
			// A parser notices a mistake only at the token after it.
			next, _ := slices.BinarySearchFunc(tokens, d.Span.End, func(t lexer.Token, pos diag.Pos) int { return int(t.Span.Start) - int(pos) })
			e.stage, e.lines = Parse, append(e.lines, text.Place(tokens[min(next, len(tokens)-1)].Span.Start).Line)
		}
		all = append(all, e)
	}
	if first := slices.IndexFunc(all, func(e expectation) bool { return e.stage == Parse }); first >= 0 {
		all[first].lines = append(all[first].lines, stopLines(text, workspace.Project(settings).Parsing())...)
	}
	for _, unit := range result.Units() { // a compiler names a line of the unit, which cannot be told apart
		for _, d := range analysis.Errors(unit.Diagnostics) {
			if unit.Path == files.ToReach(settings.Prelude) {
				return nil, fmt.Errorf("%s has errors, which 'pascalc language' shows", unit.File.Source.Name)
			}
			all = append(all, expectation{d, unit.File.Source, Check, []int{unit.File.Source.Place(d.Span.Start).Line}})
		}
	}
	return all, nil
}

// stopLines returns where a parser without recovery stops. For a missing 'end' that may be far from the mistake.
func stopLines(text *diag.File, parsing parser.Config) (lines []int) {
	parsing.StopEarly = true
	_, problems := parser.Parse(text, parsing)
	for _, d := range problems {
		if d.Code == diag.SyntaxError {
			if lines = append(lines, text.Place(d.Span.Start).Line); d.Span.Start == d.Span.End { // the text ran out
				lines = append(lines, text.Place(text.Span().End).Line)
			}
		}
	}
	return lines
}
