package format

import (
	"sort"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// blanks are the characters that the scanner passes over.
const blanks = " \t\n\v\f\r"

// layout is a program's tokens, up to its final '.', with what has been decided of each.
type layout struct {
	formatter
	file   *ast.File
	tokens []token
	pieces []piece
	tables []table
	// endOfValue is the last token of the last initial value that was looked at.
	endOfValue int
}

// margin is the anchor of what stands at the left edge.
const margin = -1

// token is a token and its place.
type token struct {
	lexer.Token
	// If it begins a line, it stands some steps to the right of an earlier token, its
	// anchor. That holds only if it is placed; any other token continues a construct.
	anchor, steps int
	// If a construct begins with it, that runs to the token last, and its further lines hang by some steps.
	last, hang int
	level      int // the result: how far it is indented, or would be
	brackets   int // how many are open before it

	lines, size int // how many line breaks there are before it, and how many bytes of tokens

	placed      bool
	beginsLine  bool
	joinsLine   bool // it goes on the line of the token before it
	tight       bool // no space goes before it
	verbatim    bool // the space before it stays as it is
	keepsColumn bool // the same, unless it begins a line
	keepsRow    bool // no wrapping puts it on another line
	isName      bool // it is not a keyword, whatever it spells
	isClosing   bool // a comment before it belongs to what it closes
	isFrozen    bool // it stands under {pascalc:fmt off}
	joint       joint

	// A token's comments stand before it, so several gaps lie between it and the last token.
	wantsBlank       bool // one of those is a blank line
	avoidsBlankFirst bool // the first is none
	avoidsBlankLast  bool // the last is none
}

// authorsBreaks reports, for each token up to the program's end, whether a line ends before it.
func authorsBreaks(file *ast.File, scanned []lexer.Token) (breaks []bool) {
	end := file.Source.Span().Start
	for i, t := range scanned {
		if t.Span.Start >= file.Program.End {
			break
		}
		breaks = append(breaks, i == 0 || hasLineBreak(file.Source.Slice(diag.Span{Start: end, End: t.Span.Start})))
		end = t.Span.End
	}
	return breaks
}

func newLayout(f formatter, file *ast.File, scanned []lexer.Token, breaks []bool) *layout {
	l := &layout{formatter: f, file: file, tokens: make([]token, len(breaks))}
	lines, size := 0, 0
	for i, t := range scanned[:len(breaks)] {
		if breaks[i] {
			lines++
		}
		l.tokens[i] = token{Token: t, beginsLine: breaks[i], lines: lines, size: size}
		if t.Kind == lexer.Assembly && hasLineBreak(file.Source.Slice(t.Span)) {
			lines++
		}
		size += int(t.Span.End - t.Span.Start)
	}
	return l
}

func hasLineBreak(text string) bool { return strings.ContainsAny(text, "\r\n") }

// from returns the number of the first token at or after a position.
func (l *layout) from(pos diag.Pos) int {
	return sort.Search(len(l.tokens), func(i int) bool { return l.tokens[i].Span.Start >= pos })
}

// first, last and after return the numbers of a node's first and last tokens, and of the one that follows it.
func (l *layout) first(n ast.Node) int { return l.from(n.Span().Start) }
func (l *layout) last(n ast.Node) int  { return l.after(n) - 1 }
func (l *layout) after(n ast.Node) int { return l.from(n.Span().End) }

// longest is how many bytes of tokens a construct may have and still keep to one line.
// Spaces do not count, so that a second run decides as the first did.
const longest = 90

// isOpen reports whether the tokens from first to last take more than one line.
func (l *layout) isOpen(first, last int) bool {
	a, b := &l.tokens[first], &l.tokens[last]
	return a.lines != b.lines || b.size-a.size > longest
}

// place says where a token stands if it begins a line, and whether it must.
func (l *layout) place(i, anchor, steps int, mustBreak bool) {
	t := &l.tokens[i]
	t.placed, t.anchor, t.steps = true, anchor, steps
	t.beginsLine = t.beginsLine || mustBreak
}

// close places the token that ends a construct under the one that began it.
func (l *layout) close(i, opener int, mustBreak bool) {
	l.place(i, opener, 0, mustBreak)
	l.tokens[i].isClosing = true
	l.endsBlock(i)
}

// beginsBlock and endsBlock keep blank lines from the edges of a block.
func (l *layout) beginsBlock(i int) { l.tokens[i].avoidsBlankFirst = true }

func (l *layout) endsBlock(i int) { l.tokens[i].avoidsBlankLast = true }
