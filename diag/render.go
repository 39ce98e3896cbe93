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
	f, span := f.Locate(d.Span)
	at := f.Position(span.Start)
	place := fmt.Sprintf("%s:%d:%d:", Visible(f.Name), at.Line, at.Column)
	severity := r.paint(d.Severity.style(), d.Severity.String()+":")
	return fmt.Sprintf("%s %s %s [%s]\n", r.paint(bold, place), severity, r.paint(bold, Visible(d.Message)), d.Code)
}

// Text returns a diagnostic with its source lines, labels and help.
func (r Renderer) Text(f *File, d *Diagnostic) string {
	lastLine := f.Place(d.Span.Start).Line
	for _, related := range d.Related {
		lastLine = max(lastLine, f.Place(related.Span.Start).Line)
	}
	e := excerpts{Renderer: r, source: f, margin: strings.Repeat(" ", 2+len(strconv.Itoa(lastLine)))}
	e.out.WriteString(r.Short(f, d))
	e.mark(d.Span, d.Severity.style(), "^", "~", d.Label)
	for _, related := range d.Related {
		e.mark(related.Span, blue, "-", "-", related.Label)
	}
	if d.Help != "" {
		fmt.Fprintf(&e.out, "%s %s %s\n", e.margin, r.paint(blue, "= help:"), Visible(d.Help))
	}
	return e.out.String()
}

// Listing returns every line of a file with its number, and each diagnostic under its
// line. The diagnostics are in order of position, and source locates their spans.
func (r Renderer) Listing(source, file *File, list List) string {
	last := file.Line(file.Span().End)
	if end := file.LineSpan(last); end.Start == end.End && last > 1 {
		last-- // nothing follows the last line end
	}
	var out strings.Builder
	margin := strings.Repeat(" ", max(4, len(strconv.Itoa(last))))
	for line := 1; line <= last; line++ {
		whole := file.LineSpan(line)
		out.WriteString(strings.TrimRight(r.paint(blue, fmt.Sprintf("%*d |", len(margin), line))+" "+Visible(file.Slice(whole)), " ") + "\n")
		for ; len(list) > 0; list = list[1:] {
			d := list[0]
			_, span := source.Locate(d.Span)
			if span.Start > whole.End && line < last {
				break
			}
			lead := uniseg.StringWidth(Visible(file.Slice(Span{whole.Start, max(whole.Start, min(span.Start, whole.End, whole.Start+windowSize))})))
			fmt.Fprintf(&out, "%s %s %*s%s %s [%s]\n", margin, r.paint(blue, "|"), lead, "", r.paint(d.Severity.style(), "^ "+d.Severity.String()+":"), Visible(d.Message), d.Code)
			if d.Help != "" {
				fmt.Fprintf(&out, "%s %s %*s  help: %s\n", margin, r.paint(blue, "|"), lead, "", Visible(d.Help))
			}
		}
	}
	return out.String()
}

// excerpts writes the source lines of one diagnostic.
type excerpts struct {
	Renderer
	source *File
	margin string // as wide as the line numbers
	out    strings.Builder

	// What was shown last, which need not be shown again.
	file *File
	view Span
}

// mark shows a span's line, and underlines the span with first and then rest.
func (e *excerpts) mark(span Span, s style, first, rest, label string) {
	f, span := e.source.Locate(span)
	if e.file != nil && f != e.file {
		at := f.Position(span.Start)
		fmt.Fprintf(&e.out, "%s %s %s\n", e.margin, e.paint(blue, "in"), Place{f.Name, at})
	}
	line := f.Line(span.Start)
	view := window(f, f.LineSpan(line), span.Start)
	cut := ""
	if view.Start > f.LineSpan(line).Start {
		cut = "…"
	}
	if f != e.file || view != e.view {
		source := cut + Visible(f.Slice(view))
		if view.End < f.LineSpan(line).End {
			source += "…"
		}
		gutter := e.paint(blue, fmt.Sprintf("%*d |", len(e.margin), line))
		e.out.WriteString(strings.TrimRight(gutter+" "+source, " ") + "\n")
		e.file, e.view = f, view
	}
	start := min(span.Start, view.End)
	lead := uniseg.StringWidth(cut + Visible(f.Slice(Span{view.Start, start})))
	width := uniseg.StringWidth(Visible(f.Slice(Span{start, max(start, min(span.End, view.End))})))
	marks := strings.TrimRight(first+strings.Repeat(rest, max(width-1, 0))+" "+Visible(label), " ")
	fmt.Fprintf(&e.out, "%s %s %*s%s\n", e.margin, e.paint(blue, "|"), lead, "", e.paint(s, marks))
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
