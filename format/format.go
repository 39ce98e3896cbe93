// Package format lays out a Pascal program or unit.
//
// It does not print the tree. It keeps the text, and rewrites only the white
// space between tokens and the case of keywords, so nothing else can be lost.
// That takes three steps: the tree says where each token belongs (structure.go),
// that gives each its level of indentation (levels.go), and the gaps are then
// written anew around the comments (gaps.go).
package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser"
)

// Style holds the only two choices. Its zero value gives two spaces and lower case.
type Style struct {
	// Indent is the white space of one level.
	Indent   string
	Keywords Case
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
	file, problems := parser.Parse(source, config)
	if problems.Count(diag.Error) > 0 {
		return nil, &SyntaxError{problems}
	}
	scanning := config.Scanning()
	tokens, _ := scanning.Scan(source)
	style.Indent = cmp.Or(style.Indent, "  ")

	l := newLayout(file, tokens)
	l.program(file.Program)
	l.findLevels()
	edits := append(l.gapEdits(style.Indent), l.keywordEdits(style.Keywords)...)
	slices.SortStableFunc(edits, func(a, b diag.Edit) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	if err := prove(source, edits, tokens, scanning); err != nil {
		return nil, err
	}
	return edits, nil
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
		if now := scanner.Next(); now.Kind != old.Kind || !strings.EqualFold(result.Slice(now.Span), source.Slice(old.Span)) {
			return changed(old.Span.Start)
		}
	}
	return nil
}
