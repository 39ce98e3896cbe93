package format

import (
	"math"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
)

// table is an initial value of several lines whose author has put its parts into columns.
// The spaces in its rows stay, and the rows move together.
type table struct {
	first, last int // its outer brackets
	// hangs is true if its rows stand to the right of the first bracket, which shares its line with the first row.
	// They then move with that. Otherwise the leftmost goes where any further line would.
	hangs bool
	edge  int // the old column of that bracket, or of the leftmost row
}

// oldGap returns the text between token i and the one before it.
func (l *layout) oldGap(i int) string {
	return l.file.Source.Slice(diag.Span{Start: l.tokens[i-1].Span.End, End: l.tokens[i].Span.Start})
}

func (l *layout) oldColumn(i int) int {
	return columnAfter(0, lastLine(l.file.Source.Before(l.tokens[i].Span.Start)))
}

// noteTable finds out whether an initial value is a table.
func (l *layout) noteTable(value *ast.Aggregate) {
	t := table{first: l.first(value), last: l.last(value), edge: math.MaxInt}
	isInsideAnother := t.first < l.endOfValue
	if isInsideAnother {
		return
	}
	l.endOfValue = t.last
	isPadded, rows := false, 1
	for i := t.first + 1; i < t.last; i++ {
		if gap := l.oldGap(i); hasLineBreak(gap) {
			t.edge = min(t.edge, l.oldColumn(i))
			rows++
		} else if l.isBareGap(i) {
			isPadded = isPadded || len(gap) > 1 || gap == "\t"
		}
	}
	if rows == 1 {
		return
	}
	if bracket := l.oldColumn(t.first); t.edge > bracket && !hasLineBreak(l.oldGap(t.first+1)) {
		t.hangs, t.edge = true, bracket
	}
	isTable := t.hangs || isPadded
	if isTable {
		l.tables = append(l.tables, t)
	}
	const fewestRows = 3 // Fewer may be just a long list.
	for i := t.first + 1; i <= t.last; i++ {
		l.tokens[i].keepsColumn = isTable
		l.tokens[i].keepsRow = isTable || rows >= fewestRows
	}
}

// keepConstantsAligned keeps the '=' of neighbouring constants in one column, if they are so.
func (l *layout) keepConstantsAligned(section *ast.Section) {
	previous, previousWidth := 0, 0 // the last '=', and how far it stood from the start of its name
	for _, decl := range section.Decls {
		constant, isConstant := decl.(*ast.ConstDecl)
		if !isConstant || constant.Type != nil {
			previousWidth = 0
			continue
		}
		equals := l.first(constant) + 1
		width := int(l.tokens[equals].Span.Start - constant.Start)
		if gap := l.oldGap(equals); gap == "" || strings.Trim(gap, " ") != "" {
			width = 0
		}
		if width > 0 && width == previousWidth {
			l.tokens[previous].keepsColumn, l.tokens[equals].keepsColumn = true, true
		}
		previous, previousWidth = equals, width
	}
}
