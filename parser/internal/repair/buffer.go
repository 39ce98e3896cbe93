package repair

import (
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// buffer is a gap buffer of tokens: edits near one another cost little,
// however long the file.
type buffer struct {
	tokens   []lexer.Token
	gap, len int      // where the gap begins, and its length
	start    diag.Pos // of the file
}

func (b *buffer) count() int { return len(b.tokens) - b.len }

// at returns a token. Before the first, and after the last, comes EOF.
func (b *buffer) at(i int) lexer.Token {
	if i < 0 {
		return lexer.Token{Span: diag.At(b.start)}
	}
	if i = min(i, b.count()-1); i >= b.gap {
		i += b.len
	}
	return b.tokens[i]
}

func (b *buffer) kind(i int) lexer.Kind { return b.at(i).Kind }

// is reports whether token i is of one of some kinds.
func (b *buffer) is(i int, kinds ...lexer.Kind) bool { return slices.Contains(kinds, b.kind(i)) }

// reads reports whether the tokens from i on are of these kinds, one after another.
func (b *buffer) reads(i int, kinds ...lexer.Kind) bool {
	for k, kind := range kinds {
		if b.kind(i+k) != kind {
			return false
		}
	}
	return true
}

// appendTo appends the tokens from one index up to another.
func (b *buffer) appendTo(tokens []lexer.Token, from, to int) []lexer.Token {
	to = min(to, b.count())
	if from < b.gap {
		tokens = append(tokens, b.tokens[from:max(from, min(to, b.gap))]...)
	}
	if from = max(from, b.gap); from < to {
		tokens = append(tokens, b.tokens[from+b.len:to+b.len]...)
	}
	return tokens
}

// splice replaces drop tokens from index at on.
func (b *buffer) splice(at, drop int, put []lexer.Token) {
	b.moveGap(at)
	if b.len += drop; b.len < len(put) {
		wider := len(put) + len(b.tokens)/16
		b.tokens = slices.Insert(b.tokens, at, make([]lexer.Token, wider)...)
		b.len += wider
	}
	b.gap += copy(b.tokens[at:], put)
	b.len -= len(put)
}

func (b *buffer) moveGap(to int) {
	if to < b.gap {
		copy(b.tokens[to+b.len:], b.tokens[to:b.gap])
	} else {
		copy(b.tokens[b.gap:], b.tokens[b.gap+b.len:to+b.len])
	}
	b.gap = to
}

// close returns the tokens without the gap.
func (b *buffer) close() []lexer.Token {
	b.moveGap(b.count())
	return b.tokens[:b.gap]
}

// text returns a token as it was written.
func (r *repairer) text(i int) string { return r.source.Slice(r.at(i).Span) }

// word returns an identifier in lower case, or "" for another token.
func (r *repairer) word(i int) string {
	if token := r.at(i); token.Kind == lexer.Ident {
		return r.names.Text(token.Name())
	}
	return ""
}

// gapBefore returns the blanks and comments before a token.
func (r *repairer) gapBefore(i int) string {
	start := r.at(i).Span.Start
	return r.source.Slice(diag.Span{Start: min(r.at(i-1).Span.End, start), End: start})
}

// isWord reports whether token i is an identifier that spells one of some words.
func (r *repairer) isWord(i int, words ...string) bool { return slices.Contains(words, r.word(i)) }

// hasBlankLineBefore reports whether an empty line stands before a token.
func (r *repairer) hasBlankLineBefore(i int) bool {
	return strings.Count(r.gapBefore(i), r.source.LineEnd()) > 1
}

// startsLine reports whether a token is the first on its line.
func (r *repairer) startsLine(i int) bool {
	return i == 0 || strings.ContainsAny(r.gapBefore(i), "\r\n")
}

// startsStatement reports whether a statement could begin with token i.
func (r *repairer) startsStatement(i int) bool {
	switch r.kind(i - 1) {
	case lexer.Semicolon, lexer.Begin, lexer.Repeat, lexer.Then, lexer.Else, lexer.Do, lexer.Colon:
		return true
	}
	return false
}

// endsStatement reports whether a statement could end before token i.
func (r *repairer) endsStatement(i int) bool {
	switch r.kind(i) {
	case lexer.Semicolon, lexer.End, lexer.Else, lexer.Until, lexer.EOF:
		return true
	}
	return r.startsLine(i)
}

// passesStatement reports whether a line or a statement begins after token from, and by token to.
func (r *repairer) passesStatement(from, to int) bool {
	for i := from + 1; i <= to; i++ {
		if r.startsLine(i) || r.kind(i-1) == lexer.Semicolon {
			return true
		}
	}
	return false
}

// bracketReach is how many tokens away a bracket's partner is looked for.
const bracketReach = 120

// partner returns the index of the first bracket from i on, going in the
// direction step, that has no partner in between. It returns -1 if there is none.
func (r *repairer) partner(i, step int) int {
	for depth, limit := 0, bracketReach; limit > 0; i, limit = i+step, limit-1 {
		switch r.kind(i) {
		case lexer.LParen, lexer.LBracket:
			depth += step
		case lexer.RParen, lexer.RBracket:
			depth -= step
		case lexer.Begin, lexer.End, lexer.EOF:
			return -1
		}
		if depth < 0 {
			return i
		}
	}
	return -1
}
