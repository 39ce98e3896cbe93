package repair

import (
	"strings"

	"pascalc/lexer"
)

// The outline of a routine is what a reader sees of it at a glance: where each line
// begins, and the words that open and close its blocks.

// outline returns the marks of a segment.
func (r *repairer) outline(s segment) (marks []mark) {
	indent, lineStart := 0, 0
	column := func(i int) int { return indent + int(r.At(i).Span.Start) - lineStart }
	records := 0 // that are open
	for i := s.start; i < s.end; i++ {
		token, first := r.At(i), r.StartsLine(i)
		if first {
			gap := r.GapBefore(i)
			indent = width(gap[strings.LastIndexAny(gap, "\r\n")+1:])
			lineStart = int(token.Span.Start)
		}
		kind := token.Kind
		switch {
		case r.IsWord(i, "initialization"), r.IsWord(i, "finalization") && balance(marks) == 0:
			kind = lexer.Begin
		case kind == lexer.End && r.endsBareUnit(i, marks):
			continue
		case kind == lexer.Record || r.beginsObjectType(i):
			kind = lexer.Record
			records++
		case kind == lexer.Begin:
			records = 0
		case kind == lexer.End && records > 0:
			records--
		case kind == lexer.Case && records > 0: // a variant part has no 'end'
			kind = lexer.Ident
		}
		if !first && nesting(kind) == 0 {
			continue
		}
		m := mark{
			index: i, kind: kind, first: first, indent: indent, column: column(i), inline: -1,
			supposed:  token.Span.Start == token.Span.End,
			statement: first && r.beginsItem(i),
		}
		if opens(kind) && kind != lexer.Case && !r.StartsLine(i+1) {
			m.inline = column(i + 1)
		}
		marks = append(marks, m)
	}
	return marks
}

// beginsItem reports whether token i begins an item of a list. A label does not count, since it is often outdented.
func (r *repairer) beginsItem(i int) bool {
	return r.Is(i-1, lexer.Semicolon, lexer.Begin, lexer.Repeat, lexer.Record) &&
		!r.Is(i, lexer.Semicolon, lexer.Else, lexer.IntConst)
}

// endsBareUnit reports whether the 'end' at token i closes a unit that has no
// statements of its own, and so needs no 'begin'. Statements would show as a
// 'begin' that no heading or 'then' accounts for.
func (r *repairer) endsBareUnit(i int, earlier []mark) bool {
	if !r.IsWord(0, "unit") || !r.Is(i+1, lexer.Dot) {
		return false
	}
	depth, hasBody := 0, false
	for _, m := range earlier {
		if m.kind == lexer.Begin {
			isInitialization := !r.Is(m.index, lexer.Begin)
			followsBody := hasBody && depth <= 0
			if isInitialization || followsBody {
				return false
			}
			hasBody = true
		}
		depth += nesting(m.kind)
	}
	alignsWithLastEnd := r.Is(i-2, lexer.End) && r.indentOf(i-2) == r.indentOf(i)
	return depth <= 0 || alignsWithLastEnd
}

// nesting is 1 for a word that opens a block, -1 for one that closes any, and else 0.
func nesting(kind lexer.Kind) int {
	switch kind {
	case lexer.Begin, lexer.Case, lexer.Record, lexer.Repeat:
		return 1
	case lexer.End, lexer.Until:
		return -1
	}
	return 0
}

func opens(kind lexer.Kind) bool { return nesting(kind) > 0 }

func closes(kind lexer.Kind) bool { return nesting(kind) < 0 }

// balance returns how many more blocks open than close.
func balance(marks []mark) (surplus int) {
	for _, m := range marks {
		surplus += nesting(m.kind)
	}
	return surplus
}

// mark is a token that the layout shows: the first on a line, or a block word.
type mark struct {
	index     int
	kind      lexer.Kind
	first     bool // on its line
	indent    int  // of its line
	column    int
	statement bool // it begins an item of a list
	supposed  bool // it is not in the source, so it has no column
	// inline is the column of what follows an opening word on its line, or -1.
	inline int
}

// segment is the tokens from one routine heading to the next. Its block words
// must balance.
type segment struct{ start, end int }

func (r *repairer) segmentAround(i int) segment {
	s := segment{max(i, 0), i + 1}
	for s.start > max(0, i-segmentReach) && !r.isRoutineHeading(s.start) {
		s.start--
	}
	isPastProgram := func(i int) bool { return i > r.err && r.Reads(i-2, lexer.End, lexer.Dot) }
	for s.end < min(r.Count()-1, i+segmentReach) && !r.isRoutineHeading(s.end) && !isPastProgram(s.end) {
		s.end++
	}
	r.Work += s.end - s.start
	return s
}

func (r *repairer) indentOf(i int) string {
	indent, _ := r.source.Indent(r.At(i).Span.Start)
	return indent
}

// width returns how many columns the start of a line takes up.
func width(lead string) (columns int) {
	const tabStop = 8
	for _, c := range lead {
		if c == '\t' {
			columns += tabStop - columns%tabStop
		} else {
			columns++
		}
	}
	return columns
}
