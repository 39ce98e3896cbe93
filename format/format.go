// Package format lays out a Pascal program or unit.
//
// It does not print the tree. It keeps the text, and rewrites only the white
// space between tokens and the case of keywords, so nothing else can be lost.
//
// The tree says where each token belongs (structure.go). That gives each its level of
// indentation (levels.go), and the gaps are then written anew around the comments (gaps.go).
// If a line is too long, it gets further breaks (wrap.go) and those steps are taken again.
// Last, what has a shape of its own moves along with the code: tables of constants
// (tables.go), and comments, assembler and inactive text of several lines (shift.go).
package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser"
)

// Style holds the only choices. Its zero value gives two spaces, lower case and 100 columns.
type Style struct {
	// Indent is the white space of one level.
	Indent   string
	Keywords Case
	// Width is how many columns a line may have before it is wrapped.
	Width int
}

// Case says how keywords are written.
type Case uint8

// The cases of keywords. A language in which case matters always keeps it.
const (
	Lower Case = iota
	Upper
	Keep
)

// UnmarshalText sets the case from its name.
func (c *Case) UnmarshalText(name []byte) error {
	i := slices.Index([]string{Lower: "lower", Upper: "upper", Keep: "keep"}, string(name))
	if i < 0 {
		return fmt.Errorf("unknown case of keywords %q: choose lower, upper or keep", name)
	}
	*c = Case(i)
	return nil
}

// SyntaxError refuses a file whose structure is not certain.
type SyntaxError struct {
	Diagnostics diag.List // of the scanner and the parser
}

// Error says why the file is refused.
func (e *SyntaxError) Error() string {
	if e.Diagnostics[0].Code == diag.Unsupported {
		return "it is not laid out, since it has code that pascalc does not support"
	}
	return "it is not laid out, since it has a syntax error"
}

// Edits returns the edits that lay out a file, ready for [diag.File.Rewrite]. A file
// that is laid out already needs none.
//
// The source may have its include files spliced in. Those are only read: the
// edits are then for [diag.File.Origin].
func Edits(source *diag.File, config parser.Config, style Style) ([]diag.Edit, error) {
	config.Goal = parser.Program
	style.Indent, style.Width = cmp.Or(style.Indent, "  "), cmp.Or(style.Width, 100)
	return formatter{config: config, style: style}.edits(source)
}

// formatter lays out a file, or an inactive branch of one.
type formatter struct {
	config parser.Config
	style  Style
	depth  int // how many inactive branches are round the text
}

func (f formatter) edits(source *diag.File) ([]diag.Edit, error) {
	file, problems := parser.Parse(source, f.config)
	if slices.ContainsFunc(problems, obscuresStructure) {
		return nil, &SyntaxError{problems}
	}
	scanning := f.config.Scanning()
	tokens, _ := scanning.Scan(source)
	l := f.settledLayout(file, tokens)
	l.shiftAll()
	l.alignComments()
	edits := slices.Concat(l.gapEdits(), l.keywordEdits())
	slices.SortStableFunc(edits, func(a, b diag.Edit) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	if err := prove(source, edits, tokens, scanning); err != nil {
		return nil, err
	}
	return edits, nil
}

// obscuresStructure reports whether an error leaves in doubt where the tokens belong.
func obscuresStructure(d *diag.Diagnostic) bool {
	return d.Severity == diag.Error && d.Code != diag.MissingInclude && d.Code != diag.MissingBody
}

// settledLayout lays out a file until its line breaks stay as they are. A new break can open a
// construct, which then needs more. Going on to the end is why a second run changes nothing.
func (f formatter) settledLayout(file *ast.File, tokens []lexer.Token) *layout {
	breaks := authorsBreaks(file, tokens)
	const mostRounds = 50 // far more than real files need
	for round := 1; ; round++ {
		l := newLayout(f, file, tokens, breaks)
		l.program(file.Program)
		l.findLevels()
		l.findPieces()
		l.chooseGaps()
		next := l.breaks()
		isSettled := slices.Equal(next, breaks) && !l.wrap(next)
		if isSettled || round == mostRounds {
			return l
		}
		breaks = next
	}
}

// prove checks that the edits change only white space and case, and that the
// scanner then finds the same tokens.
func prove(source *diag.File, edits []diag.Edit, before []lexer.Token, scanning lexer.Config) error {
	changed := func(pos diag.Pos) error {
		return fmt.Errorf("it is not laid out, since that would change the code at %s; this is a fault in pascalc", source.Place(pos))
	}
	var text strings.Builder
	text.Grow(len(source.Text))
	done := source.Span().Start
	for _, edit := range edits {
		start := source.PosOf(edit.Span.Start)
		span := diag.Span{Start: start, End: start + edit.Span.End - edit.Span.Start}
		if !strings.EqualFold(strings.Trim(source.Slice(span), blanks), strings.Trim(edit.Text, blanks)) {
			return changed(start)
		}
		text.WriteString(source.Slice(diag.Span{Start: done, End: start}))
		text.WriteString(edit.Text)
		done = span.End
	}
	text.WriteString(source.After(done))

	result := diag.NewFile("", text.String())
	scanner := scanning.NewScanner(result)
	for _, old := range before {
		if now := scanner.Next(); now.Kind != old.Kind || !isSameToken(old.Kind, source.Slice(old.Span), result.Slice(now.Span)) {
			return changed(old.Span.Start)
		}
	}
	return nil
}

// isSameToken lets the case differ, and the indentation of assembler's lines.
func isSameToken(kind lexer.Kind, before, after string) bool {
	if kind != lexer.Assembly {
		return strings.EqualFold(before, after)
	}
	return slices.EqualFunc(splitLines(before), splitLines(after), func(a, b string) bool {
		return strings.EqualFold(strings.TrimLeft(a, " \t"), strings.TrimLeft(b, " \t"))
	})
}
