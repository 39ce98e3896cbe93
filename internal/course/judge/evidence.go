package judge

import (
	"fmt"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
)

// evidence shows the rule, the program or pascalc's error in it, and what the compiler printed.
func (j *Judge) evidence(source *diag.File, want expectation, f finding, got answer) string {
	var out strings.Builder
	if want.rule != "" {
		fmt.Fprintf(&out, "  the rule: %s\n", diag.Visible(want.rule))
	}
	isOwnError := f.about != nil && !want.isOverruled
	switch {
	case isOwnError:
		out.WriteString("  pascalc says:\n" + quote(diag.Renderer{}.Text(f.about.Source, f.about.Diagnostic)))
	case want.isOverruled:
		fmt.Fprintf(&out, "  the verdict is that of %s, not pascalc's\n", verdict.SheetName)
	case want.rule == "":
		fmt.Fprintf(&out, "  pascalc finds no error%s\n", j.scope())
	}
	const longestShown = 20
	lastLine := source.Line(max(source.Span().End-1, 0))
	if !isOwnError && lastLine <= longestShown {
		out.WriteString("  the program:\n" + quoteLines(source, 1, lastLine))
	} else if f.line > 0 && f.line <= lastLine {
		out.WriteString("  the line at issue:\n" + quoteLines(source, f.line, f.line))
	}
	if f.cause.kind == mislisted && f.line > 0 { // The reason has quoted the listing.
		return out.String()
	}
	return out.String() + printed(got)
}

func printed(got answer) string {
	const mostLines = 12
	heading := fmt.Sprintf("  the compiler exited with %d, and printed", got.status)
	if got.mishap != "" {
		heading = "  the compiler printed"
	}
	lines := slices.Collect(strings.Lines(got.output))
	if lines == nil {
		return heading + " nothing\n"
	}
	if len(lines) > mostLines { // A trace has its point at one end or the other.
		gap := fmt.Sprintf("(%d more lines)\n", len(lines)-mostLines)
		lines = slices.Concat(lines[:mostLines/2], []string{gap}, lines[len(lines)-mostLines/2:])
	}
	return heading + ":\n" + quote(strings.Join(lines, ""))
}

func quoteLines(source *diag.File, first, last int) (text string) {
	for line := first; line <= last; line++ {
		text += quote(fmt.Sprintf("%3d | %s", line, source.Slice(source.LineSpan(line))))
	}
	return text
}

// quote indents some text, and makes it safe to show.
func quote(text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		out.WriteString(strings.TrimRight("    "+clipped(strings.TrimRight(line, "\r\n")), " ") + "\n")
	}
	return out.String()
}

func clipped(line string) string {
	const longest = 200
	return diag.Visible(strings.ToValidUTF8(line[:min(len(line), longest)], "?"))
}
