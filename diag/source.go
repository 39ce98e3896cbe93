// Package diag holds source files, positions, diagnostics and their fixes. It
// also has the catalogue of diagnostic codes and renders diagnostics with
// their source lines. Nothing in it but the catalogue is specific to Pascal.
package diag

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding"
)

// Pos is a byte offset into the text of a [File]. For a unit in a [FileSet], it
// counts on from the start of the unit's range.
type Pos uint32

// Span is the text from Start up to, but not including, End.
type Span struct{ Start, End Pos }

// At returns the empty span at pos: the place where something is missing.
func At(pos Pos) Span { return Span{pos, pos} }

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.Start, last.End} }

// Contains reports whether pos lies in s or at its end.
func (s Span) Contains(pos Pos) bool { return s.Start <= pos && pos <= s.End }

// Position is a place as people count it: from 1, a character to a column.
type Position struct {
	Line   int `json:"line"`
	Column int `json:"column"`
}

// File is a named source text. It is safe for concurrent use.
type File struct {
	// Name is what diagnostics call the file.
	Name string
	// Text is the content in UTF-8, without a byte-order mark. Its line ends
	// are as they were saved.
	Text string

	// How the file was saved, so that Rewrite can keep it that way.
	mark, saved string
	encoding    encoding.Encoding // nil for UTF-8

	// Where the file stands among others. A file on its own has none of these.
	set      *FileSet
	base     Pos           // the position of its first byte
	pieces   []piece       // where its text was written
	refusals map[Pos]error // by offset, the include files that are not there

	// Correct programs never ask for a line number, so these wait until then.
	indexLines, indexColumns sync.Once
	lineStarts               []Pos
	charsBefore              []uint32 // at each multiple of columnStride
}

// columnStride bounds the counting needed for a column, however long the line.
const columnStride = 256

// NewFile returns a file with the given UTF-8 text. Use [Decode] or [Read] for
// bytes whose encoding is not known.
func NewFile(name, text string) *File {
	return &File{Name: name, Text: text, saved: text}
}

// Slice returns the text of a span.
func (f *File) Slice(s Span) string { return f.Text[s.Start-f.base : s.End-f.base] }

// Span returns the span of the whole text.
func (f *File) Span() Span { return Span{f.base, f.base + Pos(len(f.Text))} }

// Before returns all the text before pos.
func (f *File) Before(pos Pos) string { return f.Text[:pos-f.base] }

// After returns all the text from pos on.
func (f *File) After(pos Pos) string { return f.Text[pos-f.base:] }

// Line returns the number of the line that holds pos. A line ends with LF,
// CRLF or CR.
func (f *File) Line(pos Pos) int {
	index, atStart := slices.BinarySearch(f.lines(), max(pos, f.base))
	if atStart {
		return index + 1
	}
	return index
}

// LineSpan returns a line without its line end. Past the last line it returns
// the end of the file.
func (f *File) LineSpan(line int) Span {
	starts, end := f.lines(), f.Span().End
	line = max(line, 1)
	if line > len(starts) {
		return At(end)
	}
	if line < len(starts) {
		end = starts[line]
	}
	start := starts[line-1]
	return Span{start, start + Pos(len(strings.TrimRight(f.Slice(Span{start, end}), "\r\n")))}
}

// Position returns the line and column of pos.
func (f *File) Position(pos Pos) Position {
	pos = min(max(pos, f.base), f.Span().End)
	line := f.Line(pos)
	start := f.lineStarts[line-1]
	if pos-start <= columnStride {
		return Position{line, utf8.RuneCountInString(f.Slice(Span{start, pos})) + 1}
	}
	return Position{line, f.chars(pos-f.base) - f.chars(start-f.base) + 1}
}

// Indent returns the blanks that begin the line of pos, and whether nothing
// else stands before pos on that line.
func (f *File) Indent(pos Pos) (indent string, first bool) {
	const deepest = 1024 // more is no layout, and too slow to count for each token
	start := f.lines()[f.Line(pos)-1]
	before := f.Slice(Span{start, start + min(pos-start, deepest)})
	indent = before[:len(before)-len(strings.TrimLeft(before, " \t\f"))]
	return indent, start+Pos(len(indent)) == pos
}

// LineEnd returns the line end that the file uses, for fixes that add a line.
func (f *File) LineEnd() string {
	starts := f.lines()
	if len(starts) == 1 {
		return "\n"
	}
	return f.Slice(Span{f.LineSpan(1).End, starts[1]})
}

func (f *File) lines() []Pos {
	f.indexLines.Do(func() {
		text := f.Text
		f.lineStarts = append(make([]Pos, 0, strings.Count(text, "\n")+1), f.base)
		for i := range len(text) {
			isLoneReturn := text[i] == '\r' && !strings.HasPrefix(text[i+1:], "\n")
			if text[i] == '\n' || isLoneReturn {
				f.lineStarts = append(f.lineStarts, f.base+Pos(i+1))
			}
		}
	})
	return f.lineStarts
}

// chars returns the number of characters before an offset into the text.
func (f *File) chars(pos Pos) int {
	f.indexColumns.Do(func() {
		total := 0
		for i := 0; i <= len(f.Text); i += columnStride {
			f.charsBefore = append(f.charsBefore, uint32(total))
			total += countCharStarts(f.Text[i:min(i+columnStride, len(f.Text))])
		}
	})
	stride := pos / columnStride
	return int(f.charsBefore[stride]) + countCharStarts(f.Text[stride*columnStride:pos])
}

func countCharStarts(text string) (n int) {
	for i := range len(text) {
		if utf8.RuneStart(text[i]) {
			n++
		}
	}
	return n
}
