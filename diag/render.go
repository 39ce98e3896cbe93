package diag

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// Renderer turns diagnostics into text. Its zero value uses no colour.
type Renderer struct {
	// Color adds ANSI escape sequences.
	Color bool
}

// style is the parameter of an ANSI colour sequence.
type style string

const (
	bold   style = "1"
	red    style = "1;31"
	yellow style = "1;33"
	blue   style = "1;34"
)

// A line of more than windowSize bytes is cut to that, starting windowLead
// bytes before the marked place.
const windowSize, windowLead = 160, 60

func (r Renderer) paint(s style, text string) string {
	if !r.Color {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

func (s Severity) style() style {
	if s == Warning {
		return yellow
	}
	return red
}

// Short returns a diagnostic as one line, with its line end.
func (r Renderer) Short(f *File, d *Diagnostic) string {
	at := f.Position(d.Span.Start)
	place := fmt.Sprintf("%s:%d:%d:", Visible(f.Name), at.Line, at.Column)
	severity := r.paint(d.Severity.style(), d.Severity.String()+":")
	return fmt.Sprintf("%s %s %s [%s]\n", r.paint(bold, place), severity, r.paint(bold, Visible(d.Message)), d.Code)
}

// Text returns a diagnostic with its source lines, labels and help.
func (r Renderer) Text(f *File, d *Diagnostic) string {
	lastLine := f.Line(d.Span.Start)
	for _, related := range d.Related {
		lastLine = max(lastLine, f.Line(related.Span.Start))
	}
	margin := strings.Repeat(" ", 2+len(strconv.Itoa(lastLine)))

	var out strings.Builder
	out.WriteString(r.Short(f, d))
	var shown Span
	mark := func(span Span, s style, first, rest, label string) {
		line := f.Line(span.Start)
		view := window(f, f.LineSpan(line), span.Start)
		cut := ""
		if view.Start > f.LineSpan(line).Start {
			cut = "…"
		}
		if view != shown || view == (Span{}) {
			source := cut + Visible(f.Slice(view))
			if view.End < f.LineSpan(line).End {
				source += "…"
			}
			gutter := r.paint(blue, fmt.Sprintf("%*d |", len(margin), line))
			out.WriteString(strings.TrimRight(gutter+" "+source, " ") + "\n")
			shown = view
		}
		start := min(span.Start, view.End)
		lead := uniseg.StringWidth(cut + Visible(f.Slice(Span{view.Start, start})))
		width := uniseg.StringWidth(Visible(f.Slice(Span{start, max(start, min(span.End, view.End))})))
		marks := strings.TrimRight(first+strings.Repeat(rest, max(width-1, 0))+" "+Visible(label), " ")
		fmt.Fprintf(&out, "%s %s %*s%s\n", margin, r.paint(blue, "|"), lead, "", r.paint(s, marks))
	}
	mark(d.Span, d.Severity.style(), "^", "~", d.Label)
	for _, related := range d.Related {
		mark(related.Span, blue, "-", "-", related.Label)
	}
	if d.Help != "" {
		fmt.Fprintf(&out, "%s %s %s\n", margin, r.paint(blue, "= help:"), Visible(d.Help))
	}
	return out.String()
}

// window returns the part of a line to show around pos.
func window(f *File, line Span, pos Pos) Span {
	if line.End-line.Start <= windowSize {
		return line
	}
	view := line
	if pos = min(pos, line.End); pos-line.Start > windowLead {
		view.Start = pos - windowLead
	}
	view.End = min(line.End, view.Start+windowSize)
	for view.Start < pos && !utf8.RuneStart(f.Text[view.Start]) {
		view.Start++
	}
	for pos < view.End && view.End < line.End && !utf8.RuneStart(f.Text[view.End]) {
		view.End--
	}
	return view
}

// Visible returns text that is safe to print: a tab becomes spaces, and any
// character that would steer a terminal, or hide, becomes a picture of itself.
func Visible(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return text
	}
	const controlPictures = 0x2400
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '\t':
			out.WriteString("    ")
		case r < ' ':
			out.WriteRune(controlPictures + r)
		case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp):
			fmt.Fprintf(&out, "<%U>", r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Quote returns source text in single quotes for a message, shortened if it is
// long or has several lines. A Pascal string keeps its own quotes.
func Quote(text string) string {
	const longest = 40
	count := 0
	for i, r := range text {
		if count++; count > longest || r == '\n' || r == '\r' {
			return "'" + strings.TrimPrefix(text[:i], "'") + "…'"
		}
	}
	if len(text) > 1 && text[0] == '\'' && text[len(text)-1] == '\'' {
		return text
	}
	return "'" + text + "'"
}
