package analysis

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
)

// withoutSilenced drops the warnings that the settings or a comment switch off.
func withoutSilenced(file *ast.File, list diag.List, disabled []diag.Code) diag.List {
	if list.Count(diag.Warning) == 0 {
		return list
	}
	ignored := ignoredCodes(file)
	return slices.DeleteFunc(list, func(d *diag.Diagnostic) bool {
		if d.Severity != diag.Warning {
			return false
		}
		isIgnored := len(ignored) > 0 && ignored[ignore{file.Source.Line(d.Span.Start), d.Code}]
		return isIgnored || slices.Contains(disabled, d.Code)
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
		rest := source.Slice(diag.Span{Start: min(comment.End, end), End: end})
		if _, first := source.Indent(comment.Start); first && strings.TrimSpace(rest) == "" {
			line = source.Line(comment.End) + 1
		}
		for code := range strings.FieldsSeq(strings.ReplaceAll(codes, ",", " ")) {
			ignored[ignore{line, diag.Code(code)}] = true
		}
	}
	return ignored
}
