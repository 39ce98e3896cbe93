package judge

import (
	"fmt"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
)

// longestShown is the most lines that a program may have, to be shown beside a wrong verdict.
const longestShown = 24

// evidence shows the rule, the program or pascalc's error in it, and what the compiler printed.
func evidence(c *Case, f finding, got answer) string {
	text := showRule(c)
	isOwnError := f.about != nil && !c.want.isOverruled
	switch {
	case isOwnError:
		text += "  pascalc says:\n" + quote(diag.Renderer{}.Text(f.about.Source, f.about.Diagnostic))
	case c.want.isOverruled:
		text += fmt.Sprintf("  the verdict is that of %s, not pascalc's\n", verdict.SheetName)
	case c.want.row.Rule == "":
		text += fmt.Sprintf("  pascalc finds no error%s\n", c.want.scope())
	}
	if !isOwnError && c.lastLine() <= longestShown {
		text += showProgram(c)
	} else if f.line > 0 && f.line <= c.lastLine() {
		text += "  the line at issue:\n" + quoteLines(c.text.source, f.line, f.line)
	}
	if f.cause.kind == mislisted && f.line > 0 { // The reason has quoted the listing.
		return text
	}
	return text + printed("the compiler", got.run)
}

func (c *Case) lastLine() int { return c.text.source.Line(max(c.text.source.Span().End-1, 0)) }

func showRule(c *Case) string {
	if c.want.row.Rule == "" {
		return ""
	}
	return "  the rule: " + diag.Visible(c.want.row.Rule) + "\n"
}

func showProgram(c *Case) string {
	const mostLines = 60
	text := "  the program:\n" + quoteLines(c.text.source, 1, min(c.lastLine(), mostLines))
	if c.lastLine() > mostLines {
		text += quote(fmt.Sprintf("(%d more lines)", c.lastLine()-mostLines))
	}
	return text
}

func showInput(c *Case) string {
	input, err := readText(c.input, largestOutput)
	if err != nil || input == "" { // Most programs have none.
		return ""
	}
	return "  its input:\n" + excerpt(input)
}

func printed(who string, r run) string {
	heading := fmt.Sprintf("  %s exited with %d, and printed", who, r.status)
	if r.mishap != "" {
		heading = "  " + who + " printed"
	}
	if r.output == "" {
		return heading + " nothing\n"
	}
	return heading + ":\n" + excerpt(r.output)
}

// excerpt quotes both ends of a text, since a trace has its point at one or the other.
func excerpt(text string) string {
	const mostLines = 12
	lines := slices.Collect(strings.Lines(text))
	if len(lines) > mostLines {
		gap := fmt.Sprintf("(%d more lines)\n", len(lines)-mostLines)
		lines = slices.Concat(lines[:mostLines/2], []string{gap}, lines[len(lines)-mostLines/2:])
	}
	return quote(strings.Join(lines, ""))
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
