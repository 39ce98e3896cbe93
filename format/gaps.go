package format

import (
	"cmp"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// chooseGaps gives each piece its new white space.
func (l *layout) chooseGaps() {
	var conditionals []string // the indentation of each that is open
	broken := false           // a line has begun since the last token
	firstOfToken := 0         // the first of the token's comments, or else the token
	for i := range l.pieces {
		p := &l.pieces[i]
		indentation := l.indentation(p)
		if inner := len(conditionals) - 1; p.closes && inner >= 0 {
			indentation, conditionals = conditionals[inner], conditionals[:inner]
		}
		if p.opens {
			conditionals = append(conditionals, indentation)
		}
		p.gap = l.gapBefore(i, indentation, broken)
		broken = broken || i == 0 || hasLineBreak(p.gap) || hasLineBreak(p.text)
		if !p.isComment {
			l.settleBlankLines(l.pieces[max(firstOfToken, 1) : i+1])
			broken, firstOfToken = false, i+1
		}
	}
}

func (l *layout) gapBefore(i int, indentation string, broken bool) string {
	p := &l.pieces[i]
	t := &l.tokens[p.token]
	breaks := lineBreaks(p.old, 2) // so at most one blank line stays
	switch {
	case l.isKept(p):
		return p.old
	case i == 0:
		return indentation
	case t.joinsLine:
		return " "
	case breaks != "":
		return breaks + indentation
	case !p.isComment && t.beginsLine && !broken:
		return l.file.Source.Origin().LineEnd() + indentation
	case t.keepsColumn && !p.isComment:
		return p.old
	case l.isApart(&l.pieces[i-1], p):
		return " "
	}
	return ""
}

// isKept reports whether the gap before a piece stays as it is.
func (l *layout) isKept(p *piece) bool {
	hasNUL := strings.Trim(p.old, blanks) != "" // The scanner passes over that too.
	return p.isFrozen || l.tokens[p.token].verbatim || hasNUL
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

func hasBlankLine(gap string) bool { return lineBreaks(gap, 2) != lineBreaks(gap, 1) }

// indentation returns the white space before a piece that begins a line.
func (l *layout) indentation(p *piece) string {
	const deepest = 40 // keeps the size of the result in proportion
	t := &l.tokens[p.token]
	level := t.level
	if p.isComment && t.isClosing {
		level++
	}
	return strings.Repeat(l.style.Indent, min(level, deepest))
}

// isApart reports whether a space goes between two pieces on one line.
func (l *layout) isApart(left, right *piece) bool {
	switch {
	case left.isConditional, right.isConditional: // Their branches may be parts of any construct.
		kind := l.tokens[left.token].Kind
		isAfterSpacedMark := !left.isComment && slices.Contains([]lexer.Kind{lexer.Assign, lexer.Equal, lexer.Comma}, kind)
		return right.old != "" || isAfterSpacedMark
	case !left.isComment && !right.isComment:
		return l.isSpaced(&l.tokens[left.token], &l.tokens[right.token])
	}
	return right.isComment || !leansBack(l.tokens[right.token].Kind)
}

// settleBlankLines adds and removes the blank lines in a run of comments and their token.
func (l *layout) settleBlankLines(run []piece) {
	beginsLine := func(p piece) bool { return hasLineBreak(p.gap) }
	first := slices.IndexFunc(run, beginsLine)
	if first < 0 {
		return
	}
	last := &run[len(run)-1]
	t := &l.tokens[last.token]
	if t.avoidsBlankFirst {
		l.setLineBreaks(&run[first], 1)
	}
	if t.avoidsBlankLast && beginsLine(*last) {
		l.setLineBreaks(last, 1)
	}
	if !t.wantsBlank || slices.ContainsFunc(run, func(p piece) bool { return hasBlankLine(p.gap) }) {
		return
	}
	// An "{$endif}" belongs to what is before it, and after an "{$else}" the routine is the first thing.
	for i, p := range slices.Backward(run) {
		if p.closes && p.opens {
			return
		} else if p.closes {
			run = run[i+1:]
			break
		}
	}
	if first = slices.IndexFunc(run, beginsLine); first >= 0 {
		l.setLineBreaks(&run[first], 2)
	}
}

func (l *layout) setLineBreaks(p *piece, count int) {
	if !l.isKept(p) {
		p.gap = strings.Repeat(lineBreaks(p.gap, 1), count) + lastLine(p.gap)
	}
}

// breaks reports, for each token, whether a line now ends before it.
func (l *layout) breaks() []bool {
	breaks := make([]bool, len(l.tokens))
	for i, t := range l.tokens {
		breaks[i] = t.beginsLine
	}
	broken := true
	for i, p := range l.pieces {
		followsInclude := i > 0 && p.token > l.pieces[i-1].token+1
		followsComment := i > 0 && l.pieces[i-1].isComment && p.token > l.pieces[i-1].token
		broken = broken || hasLineBreak(p.gap) || followsInclude || followsComment
		if p.isComment {
			broken = broken || hasLineBreak(p.text)
		} else {
			breaks[p.token], broken = broken, false
		}
	}
	return breaks
}

// gapEdits returns the edits that give the pieces their gaps and their texts.
func (l *layout) gapEdits() (edits []diag.Edit) {
	source := l.file.Source.Origin()
	for _, p := range l.pieces {
		if p.gap != p.old {
			edits = append(edits, diag.Edit{Span: diag.Span{Start: p.Start - diag.Pos(len(p.old)), End: p.Start}, Text: p.gap})
		}
		if old := source.Slice(p.Span); p.text != old {
			edits = append(edits, editsBetween(old, p.text, p.Start)...)
		}
	}
	// Whatever follows the program stays, unless it is only white space.
	if last := len(l.pieces) - 1; last >= 0 {
		tail := source.After(l.pieces[last].End)
		if end := cmp.Or(lineBreaks(tail, 1), source.LineEnd()); strings.Trim(tail, blanks) == "" && tail != end {
			edits = append(edits, diag.Edit{Span: diag.Span{Start: l.pieces[last].End, End: source.Span().End}, Text: end})
		}
	}
	return edits
}

// editsBetween returns the least edits between two texts that differ only in white space and
// in case. To replace the whole would lose the bytes that the file's encoding cannot decode.
func editsBetween(old, now string, start diag.Pos) (edits []diag.Edit) {
	for old != "" && now != "" {
		oldLength, nowLength := len(old)-len(strings.TrimLeft(old, blanks)), len(now)-len(strings.TrimLeft(now, blanks))
		if oldLength == 0 && nowLength == 0 {
			oldLength, nowLength = 1, 1
		}
		end := start + diag.Pos(oldLength)
		if old[:oldLength] != now[:nowLength] {
			edits = append(edits, diag.Edit{Span: diag.Span{Start: start, End: end}, Text: now[:nowLength]})
		}
		old, now, start = old[oldLength:], now[nowLength:], end
	}
	return edits
}
