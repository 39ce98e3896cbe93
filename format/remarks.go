package format

import (
	"strings"
	"unicode/utf8"
)

// remark is a comment that ends a line of code.
type remark struct {
	piece       *piece
	width, tabs int // of the code before it
}

// alignComments puts the comments that end neighbouring lines into one column.
func (l *layout) alignComments() {
	var run []remark
	for line := range l.lines {
		r, aligns := l.remarkOf(line)
		// Tabs have no fixed width, so only lines with as many can be aligned.
		hasOtherTabs := len(run) > 0 && run[0].tabs != r.tabs
		if !aligns || hasBlankLine(line[0].gap) || hasOtherTabs {
			align(run)
			run = run[:0]
		}
		if aligns {
			run = append(run, r)
		}
	}
	align(run)
}

// remarkOf returns the comment at the end of a line, if it is one to align.
func (l *layout) remarkOf(line []piece) (r remark, aligns bool) {
	const widest = 72 // a longer line would push its neighbours' comments out of sight
	last := &line[len(line)-1]
	if len(line) == 1 || !last.isComment || last.isConditional || l.isKept(last) {
		return r, false
	}
	var before strings.Builder
	for _, p := range line[:len(line)-1] {
		before.WriteString(p.gap + p.text)
	}
	code := strings.TrimLeft(before.String(), "\r\n")
	r = remark{last, utf8.RuneCountInString(code), strings.Count(code, "\t")}
	return r, r.width <= widest && !hasLineBreak(code+last.text)
}

func align(run []remark) {
	column := 0
	for _, r := range run {
		column = max(column, r.width)
	}
	for _, r := range run {
		r.piece.gap += strings.Repeat(" ", column-r.width)
	}
}
