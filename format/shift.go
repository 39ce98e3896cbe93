package format

import (
	"math"
	"strings"

	"pascalc/lexer"
)

// cursor follows the text along, before and after its layout.
type cursor struct {
	oldColumn, column int
	indentation       string // of the new line
}

// shiftAll moves the rows of tables, and the further lines of pieces, by as much as their beginnings have moved.
func (l *layout) shiftAll() {
	var at cursor
	tables, tableEdge := l.tables, "" // the new white space up to the edge of the table that is open
	for i := range l.pieces {
		p := &l.pieces[i]
		for len(tables) > 0 && tables[0].last <= p.token {
			tables, tableEdge = tables[1:], ""
		}
		at.oldColumn = columnAfter(at.oldColumn, p.old)
		isInTable := len(tables) > 0 && tables[0].first < p.token
		if isInTable && !p.isComment && hasLineBreak(p.old) && !l.isKept(p) {
			if !tables[0].hangs && tableEdge == "" {
				tableEdge = lastLine(p.gap)
			}
			p.gap = strings.TrimRight(p.gap, " \t") + tableEdge + spaces(at.oldColumn-tables[0].edge)
		}
		if i == 0 || hasLineBreak(p.gap) {
			at.indentation = lastLine(p.gap)
		}
		at.column = columnAfter(at.column, p.gap)
		if len(tables) > 0 && tables[0].hangs && tables[0].first == p.token {
			tableEdge = at.upTo(at.column)
		}
		old := p.text
		if hasLineBreak(p.text) && !p.isFrozen {
			p.text = l.shifted(p, at)
		}
		at.oldColumn, at.column = columnAfter(at.oldColumn, old), columnAfter(at.column, p.text)
	}
}

// upTo returns the white space that reaches a column. It begins as the line's own, which may have tabs.
func (c cursor) upTo(column int) string {
	if rest := column - columnAfter(0, c.indentation); rest >= 0 {
		return c.indentation + spaces(rest)
	}
	return spaces(column)
}

// shifted returns the new text of a piece that has several lines.
func (l *layout) shifted(p *piece, at cursor) string {
	lines := splitLines(p.text)
	first, inner, last := lines[0], lines[1:len(lines)-1], strings.TrimLeft(lines[len(lines)-1], " \t")
	isAssembler := !p.isComment && l.tokens[p.token].Kind == lexer.Assembly
	switch {
	case isAssembler && isFrame(first, "asm") && isFrame(last, "end"):
		return first + indented(inner, at.indentation+l.style.Indent) + at.indentation + last
	case p.hasInactive && isOnlyDirective(first) && isOnlyDirective(last):
		return first + l.inactiveBranch(p, inner, at.indentation) + at.indentation + last
	}
	// The lines move together, so none may go further left than the leftmost can.
	distance := max(at.column-at.oldColumn, -leftEdge(lines[1:]))
	if distance == 0 {
		return p.text
	}
	var text strings.Builder
	text.WriteString(first)
	for _, line := range lines[1:] {
		text.WriteString(withIndentation(line, at.upTo(indentationOf(line)+distance)))
	}
	return text.String()
}

func isFrame(line, word string) bool { return strings.EqualFold(strings.Trim(line, blanks), word) }

func isOnlyDirective(line string) bool {
	line = strings.Trim(line, blanks)
	closer := "}"
	if strings.HasPrefix(line, "(") {
		closer = "*)"
	}
	_, rest, isClosed := strings.Cut(line, closer)
	return directiveName(line) != "" && isClosed && rest == ""
}

// indented moves some lines together, so that the leftmost has an indentation.
func indented(lines []string, indentation string) string {
	var text strings.Builder
	edge := leftEdge(lines)
	for _, line := range lines {
		beyond := indentationOf(line) - edge
		// A line that is there already keeps its tabs.
		if own, isThere := strings.CutPrefix(line, indentation); isThere && edge == columnAfter(0, indentation) {
			text.WriteString(indentation + own)
		} else {
			text.WriteString(withIndentation(line, indentation+spaces(beyond)))
		}
	}
	return text.String()
}

// leftEdge returns the least indentation of the lines that have any text.
func leftEdge(lines []string) int {
	edge := math.MaxInt32
	for _, line := range lines {
		if strings.Trim(line, blanks) != "" {
			edge = min(edge, indentationOf(line))
		}
	}
	return edge
}

// withIndentation leaves an empty line as it is.
func withIndentation(line, indentation string) string {
	if strings.Trim(line, blanks) == "" {
		return line
	}
	return indentation + strings.TrimLeft(line, " \t")
}

func indentationOf(line string) int {
	return columnAfter(0, line[:len(line)-len(strings.TrimLeft(line, " \t"))])
}

// columnAfter returns the column, counted from 0, that a text ends in if it begins in another.
func columnAfter(column int, text string) int {
	const tabStop = 8 // as in the old files that mix tabs with spaces
	for _, r := range text {
		switch r {
		case '\r', '\n':
			column = 0
		case '\t':
			column += tabStop - column%tabStop
		default:
			column++
		}
	}
	return column
}

// spaces returns some spaces, but never so many that a small file could grow huge.
func spaces(count int) string {
	const most = 400
	return strings.Repeat(" ", min(max(count, 0), most))
}

func lastLine(text string) string { return text[strings.LastIndexAny(text, "\r\n")+1:] }

// splitLines returns the lines of a text, each with its end. The last has none.
func splitLines(text string) (lines []string) {
	for {
		at := strings.IndexAny(text, "\r\n")
		if at < 0 {
			return append(lines, text)
		}
		end := at + len(lineBreaks(text[at:], 1))
		lines, text = append(lines, text[:end]), text[end:]
	}
}
