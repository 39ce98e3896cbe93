// Package analysis runs the passes over one file, for every part of the command.
package analysis

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/config"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/sema/flow"
)

// Depth says how many of the passes to run.
type Depth uint8

const (
	// Syntax scans and parses.
	Syntax Depth = iota
	// Types also checks names and types.
	Types
	// Flow also looks for bugs, if the program has no errors.
	Flow
)

// Result is what the passes found.
type Result struct {
	File         *ast.File
	Info         *sema.Info // nil at depth Syntax
	Diagnostics  diag.List  // in order, without the warnings that are switched off
	SyntaxErrors int        // how many of them come from the scanner and the parser
}

// ParserConfig returns how every part of the command parses a file.
func ParserConfig(settings config.Settings) parser.Config {
	return parser.Config{Dialect: settings.Dialect, Referee: sema.Referee}
}

// Run checks a file.
func Run(source *diag.File, settings config.Settings, depth Depth) *Result {
	r := &Result{}
	r.File, r.Diagnostics = parser.Parse(source, ParserConfig(settings))
	r.SyntaxErrors = len(r.Diagnostics)
	if depth >= Types {
		var more diag.List
		r.Info, more = sema.Check(r.File)
		r.Diagnostics = append(r.Diagnostics, more...)
	}
	if depth >= Flow && r.SyntaxErrors == 0 {
		r.Diagnostics = append(r.Diagnostics, flow.Check(r.Info)...)
	}
	r.dropSilenced(settings.Disable)
	r.Diagnostics.Sort()
	return r
}

// dropSilenced drops the warnings that the settings or a comment switch off.
func (r *Result) dropSilenced(disabled []diag.Code) {
	if r.Diagnostics.Count(diag.Warning) == 0 {
		return
	}
	source, ignored := r.File.Source, ignoredCodes(r.File)
	r.Diagnostics = slices.DeleteFunc(r.Diagnostics, func(d *diag.Diagnostic) bool {
		return d.Severity == diag.Warning &&
			(slices.Contains(disabled, d.Code) || len(ignored) > 0 && ignored[ignore{source.Line(d.Span.Start), d.Code}])
	})
}

type ignore struct {
	line int
	code diag.Code
}

// ignoredCodes reads the comments {pascalc:ignore CODE, ...}. One that has a
// line to itself speaks of the next line.
func ignoredCodes(file *ast.File) map[ignore]bool {
	ignored, source := map[ignore]bool{}, file.Source
	for _, comment := range file.Comments {
		codes, ok := strings.CutPrefix(strings.Trim(source.Slice(comment), "{}(*)/ \t"), "pascalc:ignore")
		if !ok {
			continue
		}
		line := source.Line(comment.Start)
		end := source.LineSpan(source.Line(comment.End)).End
		if _, first := source.Indent(comment.Start); first && strings.TrimSpace(source.Text[min(comment.End, end):end]) == "" {
			line = source.Line(comment.End) + 1
		}
		for code := range strings.FieldsSeq(strings.ReplaceAll(codes, ",", " ")) {
			ignored[ignore{line, diag.Code(code)}] = true
		}
	}
	return ignored
}
