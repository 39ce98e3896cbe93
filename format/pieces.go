package format

import (
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
)

// piece is a token or a comment of the file itself, with the gap that goes before it.
type piece struct {
	diag.Span     // in the file as it was read
	token     int // its number; for a comment, that of the token which follows
	isComment bool
	isFrozen  bool // it stays as it is, and so does its gap
	// opens and closes say whether it begins a conditional that goes on after it, and whether it ends one.
	// An "{$else}" does both.
	opens, closes bool
	hasInactive   bool // it is a directive, the text that this skips, and the directive that ends that
	isConditional bool

	old, gap string // the white space before it, as it was and as it will be
	text     string // as it will be
}

// own returns where a span lies in the file itself, unless it is in an include file.
func (l *layout) own(span diag.Span) (diag.Span, bool) {
	file, located := l.file.Source.Locate(span)
	return located, file == l.file.Source.Origin()
}

// findPieces lists the tokens and comments in order.
func (l *layout) findPieces() {
	comments := l.file.Comments
	l.pieces = make([]piece, 0, len(l.tokens)+len(comments))
	for i, t := range l.tokens {
		for ; len(comments) > 0 && comments[0].Start < t.Span.Start; comments = comments[1:] {
			l.addPiece(comments[0], i, true)
		}
		l.addPiece(t.Span, i, false)
	}
	source, end, isOff := l.file.Source.Origin(), diag.Pos(0), false
	for i := range l.pieces {
		p := &l.pieces[i]
		p.old, p.text = source.Slice(diag.Span{Start: end, End: p.Start}), source.Slice(p.Span)
		end = p.End
		if !p.isComment {
			p.isFrozen, l.tokens[p.token].isFrozen = isOff, isOff
			continue
		}
		p.classify()
		command := strings.Join(strings.Fields(strings.Trim(p.text, "{}(*)/#- \t")), " ")
		p.isFrozen = isOff && command != "pascalc:fmt on"
		isOff = p.isFrozen || command == "pascalc:fmt off"
	}
}

// addPiece also extends the last piece over any inactive text, which is neither token nor comment.
func (l *layout) addPiece(span diag.Span, token int, isComment bool) {
	span, isOwn := l.own(span)
	last := len(l.pieces) - 1
	isInsideLast := last >= 0 && span.Start < l.pieces[last].End // as a comment in assembler is
	if !isOwn || isInsideLast {
		return
	}
	if last >= 0 {
		between := l.file.Source.Origin().Slice(diag.Span{Start: l.pieces[last].End, End: span.Start})
		skipped := strings.TrimRight(between, blanks)
		l.pieces[last].End += diag.Pos(len(skipped))
		l.pieces[last].hasInactive = skipped != ""
	}
	l.pieces = append(l.pieces, piece{Span: span, token: token, isComment: isComment})
}

// classify finds what a comment does to the open conditionals, by its first and its last directive.
func (p *piece) classify() {
	first := directiveName(p.text)
	last := first
	if p.hasInactive {
		last = directiveName(p.text[max(strings.LastIndex(p.text, "{$"), strings.LastIndex(p.text, "(*$"), 0):])
	}
	isEnd := func(name string) bool { return name == "endif" || name == "ifend" }
	switch first {
	case "if", "ifdef", "ifndef", "ifopt":
		p.isConditional, p.opens = true, !isEnd(last)
	case "else", "elseif", "endif", "ifend":
		p.isConditional, p.closes, p.opens = true, true, !isEnd(last)
	}
}

// directiveName returns, in lower case, the name of the directive that begins a text, or "".
func directiveName(text string) string {
	rest, isDirective := strings.CutPrefix(strings.TrimLeft(text, "{(*"), "$")
	end := 0
	for isDirective && end < len(rest) && language.InWord(rest[end]) {
		end++
	}
	return strings.ToLower(rest[:end])
}

// lines yields the pieces line by line. A piece that has line breaks of its own does not end a line.
func (l *layout) lines(yield func([]piece) bool) {
	for start, end := 0, 0; start < len(l.pieces); start = end {
		end = start + 1
		for end < len(l.pieces) && !hasLineBreak(l.pieces[end].gap) {
			end++
		}
		if !yield(l.pieces[start:end]) {
			return
		}
	}
}
