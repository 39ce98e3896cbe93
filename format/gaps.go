package format

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"pascalc/diag"
)

// piece is a token or a comment of the file itself, with the gap that goes before it.
type piece struct {
	diag.Span        // in the file as it was read
	token     *token // for a comment, the token that follows it
	isComment bool
	gap       string
}

// own returns where a span lies in the file itself, unless it is in an include file.
func (l *layout) own(span diag.Span) (diag.Span, bool) {
	file, located := l.file.Source.Locate(span)
	return located, file == l.file.Source.Origin()
}

// pieces lists the tokens and comments in order. Inactive text is neither, and
// counts as part of the directive before it.
func (l *layout) pieces() (pieces []piece) {
	source, comments := l.file.Source.Origin(), l.file.Comments
	pieces = make([]piece, 0, len(l.tokens)+len(comments))
	add := func(span diag.Span, t *token, isComment bool) {
		span, ok := l.own(span)
		last := len(pieces) - 1
		isInsideLast := last >= 0 && span.Start < pieces[last].End // as a comment in assembler is
		if !ok || isInsideLast {
			return
		} else if last >= 0 {
			pieces[last].End += diag.Pos(len(strings.TrimRight(source.Slice(diag.Span{Start: pieces[last].End, End: span.Start}), blanks)))
		}
		pieces = append(pieces, piece{Span: span, token: t, isComment: isComment})
	}
	for i := range l.tokens {
		t := &l.tokens[i]
		for ; len(comments) > 0 && comments[0].Start < t.Span.Start; comments = comments[1:] {
			add(comments[0], t, true)
		}
		add(t.Span, t, false)
	}
	return pieces
}

// gapEdits returns the edits that give each gap its new white space.
func (l *layout) gapEdits(indent string) (edits []diag.Edit) {
	source, pieces := l.file.Source.Origin(), l.pieces()
	gapBefore := func(i int) diag.Span {
		if i == 0 {
			return diag.Span{End: pieces[0].Start}
		}
		return diag.Span{Start: pieces[i-1].End, End: pieces[i].Start}
	}
	broken := false // a line has begun since the last token
	for i := range pieces {
		p, old := &pieces[i], source.Slice(gapBefore(i))
		switch breaks := lineBreaks(old, 2); { // so at most one blank line stays
		case p.token.verbatim, strings.Trim(old, blanks) != "": // the scanner passes over a NUL too
			p.gap = old
		case i == 0:
			p.gap = p.indentation(source, old, indent)
		case breaks != "":
			p.gap = breaks + p.indentation(source, old, indent)
		case !p.isComment && p.token.beginsLine && !broken:
			p.gap = source.LineEnd() + p.indentation(source, old, indent)
		case l.isApart(&pieces[i-1], p):
			p.gap = " "
		}
		if !p.isComment {
			broken = false
		} else if i == 0 || hasLineBreak(p.gap) || hasLineBreak(source.Slice(p.Span)) {
			broken = true
		}
	}
	alignComments(source, pieces)

	for i, p := range pieces {
		if old := gapBefore(i); source.Slice(old) != p.gap {
			edits = append(edits, diag.Edit{Span: old, Text: p.gap})
		}
	}
	// Whatever follows the program stays, unless it is only white space.
	if last := len(pieces) - 1; last >= 0 {
		tail := source.After(pieces[last].End)
		if end := cmp.Or(lineBreaks(tail, 1), source.LineEnd()); strings.Trim(tail, blanks) == "" && tail != end {
			edits = append(edits, diag.Edit{Span: diag.Span{Start: pieces[last].End, End: source.Span().End}, Text: end})
		}
	}
	return edits
}

// lineBreaks returns the first few line ends of a gap, as they were saved.
func lineBreaks(gap string, most int) (breaks string) {
	for range most {
		at := strings.IndexAny(gap, "\r\n")
		if at < 0 {
			break
		}
		end := at + 1
		if strings.HasPrefix(gap[at:], "\r\n") {
			end++
		}
		breaks, gap = breaks+gap[at:end], gap[end:]
	}
	return breaks
}

// indentation returns the white space before a piece that begins a line.
func (p *piece) indentation(source *diag.File, oldGap, indent string) string {
	const deepest = 40 // keeps the size of the result in proportion
	level := p.token.level
	if p.isComment && isPinned(source.Slice(p.Span)) {
		return oldGap[strings.LastIndexAny(oldGap, "\r\n")+1:]
	} else if p.isComment && p.token.isClosing {
		level++
	}
	return strings.Repeat(indent, min(level, deepest))
}

// isPinned reports whether a comment must stay in line with text that cannot move: its
// own further lines, or the inactive partner of a conditional directive.
func isPinned(comment string) bool {
	start := strings.ToLower(strings.TrimLeft(comment[:min(len(comment), 8)], "{(*"))
	begins := func(directive string) bool { return strings.HasPrefix(start, directive) }
	return hasLineBreak(comment) || slices.ContainsFunc([]string{"$if", "$else", "$endif"}, begins)
}

// isApart reports whether a space goes between two pieces on one line.
func (l *layout) isApart(left, right *piece) bool {
	if !left.isComment && !right.isComment {
		return l.isSpaced(left.token, right.token)
	}
	return right.isComment || !leansBack(right.token.Kind)
}

// alignComments puts the comments that end neighbouring lines into one column.
func alignComments(source *diag.File, pieces []piece) {
	const widest = 72 // a longer line would push its neighbours' comments out of sight
	type remark struct {
		piece       *piece
		width, tabs int // of the code before it
	}
	var run []remark
	finish := func() {
		column := 0
		for _, r := range run {
			column = max(column, r.width)
		}
		for _, r := range run {
			r.piece.gap += strings.Repeat(" ", column-r.width)
		}
		run = run[:0]
	}
	for start, end := 0, 0; start < len(pieces); start = end {
		for end = start + 1; end < len(pieces) && !hasLineBreak(pieces[end].gap); end++ {
		}
		if !pieces[end-1].isComment {
			finish()
			continue
		}
		var code strings.Builder
		for _, p := range pieces[start : end-1] {
			code.WriteString(p.gap + source.Slice(p.Span))
		}
		last, line := &pieces[end-1], strings.TrimLeft(code.String(), "\r\n")
		width := utf8.RuneCountInString(line)
		followsCode := !last.token.verbatim && end-start > 1
		aligns := followsCode && width <= widest && !hasLineBreak(line+source.Slice(last.Span))
		afterBlankLine := lineBreaks(pieces[start].gap, 2) != lineBreaks(pieces[start].gap, 1)
		tabs := strings.Count(line, "\t") // they have no fixed width, so only lines with as many can be aligned
		hasOtherTabs := len(run) > 0 && run[0].tabs != tabs
		if !aligns || afterBlankLine || hasOtherTabs {
			finish()
		}
		if aligns {
			run = append(run, remark{last, width, tabs})
		}
	}
	finish()
}
