// Package verdict says what a compiler should find in a program: by pascalc's own
// errors, or by a row of the expected.tsv that a suite has.
package verdict

import (
	"fmt"
	"slices"

	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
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

// Rank orders the stages. It is -1 for text that names none.
func (s Stage) Rank() int { return slices.Index(stages, s) }

// IsAfter reports whether a stage is later than another.
func (s Stage) IsAfter(other Stage) bool { return s.Rank() > other.Rank() }

// Error is an error that a compiler should find.
type Error struct {
	*diag.Diagnostic
	Source *diag.File
	Stage  Stage
	// MayBeLexical marks a syntax error that a scanner, too, may rightly find.
	MayBeLexical bool
	// Lines are those that a compiler may fairly name for it, pascalc's own first.
	Lines []int
}

// Finder finds errors as far as one stage. It is safe for concurrent use.
type Finder struct {
	last      Stage
	workspace analysis.Workspace
}

// NewFinder returns a finder that stops after a stage. It calls files what name returns for their paths.
func NewFinder(last Stage, name func(path string) string) *Finder {
	passes := project.ThroughTypes
	if last != Check {
		passes = project.ThroughSyntax
	}
	return &Finder{last, analysis.Workspace{Passes: passes, OnlySuggest: true, Name: name}}
}

// Errors returns the errors of a program in order of position, and then those of its units.
// For the stage Scan they include the syntax errors that may be lexical.
func (f *Finder) Errors(source *diag.File, settings config.Settings) ([]Error, error) {
	result, err := f.workspace.Check(source, settings)
	if err != nil {
		return nil, err
	}
	all := f.ownErrors(result, settings)
	for _, unit := range result.Units() { // A compiler names a line of the unit, which cannot be told apart.
		for _, d := range analysis.Errors(unit.Diagnostics) {
			if unit.Path == files.ToReach(settings.Prelude) {
				return nil, fmt.Errorf("%s has errors, which 'pascalc language' shows", unit.File.Source.Name)
			}
			line := unit.File.Source.Place(d.Span.Start).Line
			all = append(all, Error{Diagnostic: d, Source: unit.File.Source, Stage: Check, Lines: []int{line}})
		}
	}
	return all, nil
}

func (f *Finder) ownErrors(result *project.Result, settings config.Settings) (all []Error) {
	text := result.File.Source
	tokens, scanned := settings.Scanning().Scan(text)
	found := analysis.Errors(result.Diagnostics)
	isForeign := len(found) > 0 && hasForeignSymbol(tokens, settings.Scanning())
	if f.last == Scan && !isForeign {
		found = analysis.Errors(scanned.Diagnostics)
		found.Sort()
	}
	isLexical := map[diag.Span]bool{}
	for _, d := range scanned.Diagnostics {
		isLexical[d.Span] = true
	}
	for _, d := range found {
		e := Error{Diagnostic: d, Source: text, Stage: Check, Lines: linesOf(text, d.Span)}
		switch {
		case isLexical[d.Span] && !fallsIntoTokens(text.Slice(d.Span), settings.Scanning()):
			e.Stage = Scan
		case isLexical[d.Span], slices.Contains(result.File.Mistakes, d.Span):
			e.Stage, e.MayBeLexical = Parse, isLexical[d.Span] || isForeign
			// A parser notices a mistake only at the token after it.
			e.Lines = append(e.Lines, text.Place(tokenFrom(tokens, d.Span.End).Span.Start).Line)
		}
		e.Lines = append(e.Lines, lateLines(text, tokens, d)...)
		if f.last != Scan || e.Stage == Scan || e.MayBeLexical {
			all = append(all, e)
		}
	}
	if first := slices.IndexFunc(all, func(e Error) bool { return e.Stage == Parse }); first >= 0 {
		all[first].Lines = append(all[first].Lines, stopLines(text, f.workspace.Project(settings).Parsing())...)
	}
	return all
}

func linesOf(text *diag.File, span diag.Span) []int {
	lines := []int{text.Place(span.Start).Line}
	for line := lines[0] + 1; line <= text.Place(span.End).Line; line++ {
		lines = append(lines, line)
	}
	return lines
}

// lateLines returns where a compiler of one pass may be when it notices an error. If the line
// ends with an operand, it has had to look at the next token. In an open comment it has read to the end.
func lateLines(text *diag.File, tokens []lexer.Token, d *diag.Diagnostic) []int {
	if d.Code == diag.UnclosedComment {
		return linesOf(text, diag.Span{Start: d.Span.Start, End: text.Span().End})
	}
	lineEnd := text.LineSpan(text.Line(d.Span.End)).End
	next, _ := slices.BinarySearchFunc(tokens, lineEnd, startsAt)
	if next == 0 || next == len(tokens) || !slices.Contains(operandEnds, tokens[next-1].Kind) {
		return nil
	}
	return []int{text.Place(tokens[next].Span.Start).Line}
}

var operandEnds = []lexer.Kind{lexer.Ident, lexer.IntConst, lexer.RealConst, lexer.StringConst, lexer.Nil, lexer.RParen, lexer.RBracket, lexer.Caret}

func startsAt(t lexer.Token, pos diag.Pos) int { return int(t.Span.Start) - int(pos) }

// tokenFrom returns the first token at or after a position, or else the last.
func tokenFrom(tokens []lexer.Token, pos diag.Pos) lexer.Token {
	next, _ := slices.BinarySearchFunc(tokens, pos, startsAt)
	return tokens[min(next, len(tokens)-1)]
}

// stopLines returns where a parser without recovery stops. For a missing 'end' that may be far from the mistake.
func stopLines(text *diag.File, parsing parser.Config) (lines []int) {
	parsing.StopEarly = true
	_, problems := parser.Parse(text, parsing)
	for _, d := range problems {
		if d.Code != diag.SyntaxError {
			continue
		}
		lines = append(lines, text.Place(d.Span.Start).Line)
		if d.Span.Start == d.Span.End { // The text ran out.
			lines = append(lines, text.Place(text.Span().End).Line)
		}
	}
	return lines
}
