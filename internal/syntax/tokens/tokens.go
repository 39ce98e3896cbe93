// Package tokens answers questions about the tokens of a file that does not parse, and how they are laid out.
// Tokens go by their indexes.
package tokens

import (
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
)

// Buffer is all the tokens of a file. It has a gap, so that edits near one another cost little.
type Buffer struct {
	tokens   []lexer.Token
	gap, len int // where the gap begins, and its length
	source   *diag.File
	names    *lexer.Names

	// Work counts the tokens that have been gone through, so that a limit on it gives the same result on any machine.
	Work int
}

// NewBuffer returns a buffer of some tokens, of which the last is EOF. It may overwrite them.
func NewBuffer(source *diag.File, names *lexer.Names, tokens []lexer.Token) Buffer {
	return Buffer{tokens: tokens, source: source, names: names}
}

// Reach is how many tokens away anything is looked for.
const Reach = 60_000

// Mentions reports whether the file has a token of some kind.
func (b *Buffer) Mentions(kind lexer.Kind) bool {
	return slices.ContainsFunc(b.tokens, func(t lexer.Token) bool { return t.Kind == kind })
}

// Count returns the number of tokens.
func (b *Buffer) Count() int { return len(b.tokens) - b.len }

// At returns a token. Before the first, and after the last, comes EOF.
func (b *Buffer) At(i int) lexer.Token {
	if i < 0 {
		return lexer.Token{Span: diag.At(b.source.Span().Start)}
	}
	if i = min(i, b.Count()-1); i >= b.gap {
		i += b.len
	}
	return b.tokens[i]
}

// Kind returns the kind of a token.
func (b *Buffer) Kind(i int) lexer.Kind { return b.At(i).Kind }

// Is reports whether token i is of one of some kinds.
func (b *Buffer) Is(i int, kinds ...lexer.Kind) bool { return slices.Contains(kinds, b.Kind(i)) }

// Reads reports whether the tokens from i on are of these kinds, one after another.
func (b *Buffer) Reads(i int, kinds ...lexer.Kind) bool {
	for k, kind := range kinds {
		if b.Kind(i+k) != kind {
			return false
		}
	}
	return true
}

// AppendTo appends the tokens from one index up to another.
func (b *Buffer) AppendTo(tokens []lexer.Token, from, to int) []lexer.Token {
	to = min(to, b.Count())
	if from < b.gap {
		tokens = append(tokens, b.tokens[from:max(from, min(to, b.gap))]...)
	}
	if from = max(from, b.gap); from < to {
		tokens = append(tokens, b.tokens[from+b.len:to+b.len]...)
	}
	return tokens
}

// Splice replaces drop tokens from index at on.
func (b *Buffer) Splice(at, drop int, put []lexer.Token) {
	b.moveGap(at)
	if b.len += drop; b.len < len(put) {
		wider := len(put) + len(b.tokens)/16
		b.tokens = slices.Insert(b.tokens, at, make([]lexer.Token, wider)...)
		b.len += wider
	}
	b.gap += copy(b.tokens[at:], put)
	b.len -= len(put)
}

func (b *Buffer) moveGap(to int) {
	if to < b.gap {
		copy(b.tokens[to+b.len:], b.tokens[to:b.gap])
	} else {
		copy(b.tokens[b.gap:], b.tokens[b.gap+b.len:to+b.len])
	}
	b.gap = to
}

// Close returns the tokens without the gap.
func (b *Buffer) Close() []lexer.Token {
	b.moveGap(b.Count())
	return b.tokens[:b.gap]
}

// Text returns a token as it was written.
func (b *Buffer) Text(i int) string { return b.source.Slice(b.At(i).Span) }

// Word returns an identifier in lower case, or "" for another token.
func (b *Buffer) Word(i int) string {
	if token := b.At(i); token.Kind == lexer.Ident {
		return b.names.Text(token.Name())
	}
	return ""
}

// GapBefore returns the blanks and comments before a token.
func (b *Buffer) GapBefore(i int) string {
	start := b.At(i).Span.Start
	return b.source.Slice(diag.Span{Start: min(b.At(i-1).Span.End, start), End: start})
}

// IsWord reports whether token i is an identifier that spells one of some words.
func (b *Buffer) IsWord(i int, words ...string) bool { return slices.Contains(words, b.Word(i)) }

// HasBlankLineBefore reports whether an empty line stands before a token.
func (b *Buffer) HasBlankLineBefore(i int) bool {
	return strings.Count(b.GapBefore(i), b.source.LineEnd()) > 1
}

// StartsLine reports whether a token is the first on its line.
func (b *Buffer) StartsLine(i int) bool {
	return i == 0 || strings.ContainsAny(b.GapBefore(i), "\r\n")
}

// StartsStatement reports whether a statement could begin with token i.
func (b *Buffer) StartsStatement(i int) bool {
	switch b.Kind(i - 1) {
	case lexer.Semicolon, lexer.Begin, lexer.Repeat, lexer.Then, lexer.Else, lexer.Do, lexer.Colon:
		return true
	}
	return false
}

// EndsStatement reports whether a statement could end before token i.
func (b *Buffer) EndsStatement(i int) bool {
	switch b.Kind(i) {
	case lexer.Semicolon, lexer.End, lexer.Else, lexer.Until, lexer.EOF:
		return true
	}
	return b.StartsLine(i)
}

// PassesStatement reports whether a line or a statement begins after token from, and by token to.
func (b *Buffer) PassesStatement(from, to int) bool {
	for i := from + 1; i <= to; i++ {
		if b.StartsLine(i) || b.Kind(i-1) == lexer.Semicolon {
			return true
		}
	}
	return false
}

// bracketReach is how many tokens away a bracket's partner is looked for.
const bracketReach = 120

// Partner returns the index of the first bracket from i on, going in the
// direction step, that has no partner in between. It returns -1 if there is none.
func (b *Buffer) Partner(i, step int) int {
	for depth, limit := 0, bracketReach; limit > 0; i, limit = i+step, limit-1 {
		switch b.Kind(i) {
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

// WordsInARow counts, among some tokens, the names and numbers that come straight after another.
func (b *Buffer) WordsInARow(from, to int) (count int) {
	isWord := func(i int) bool {
		return b.Is(i, lexer.Ident, lexer.IntConst) && !IsCodeWord(b.Word(i))
	}
	for i := from + 1; i < to; i++ {
		if isWord(i) && isWord(i-1) {
			count++
		}
	}
	return count
}

// IsCodeWord reports whether an identifier can stand beside another in a program.
func IsCodeWord(name string) bool {
	word, _ := language.FindWord(name)
	return word.Is(language.BesideNames)
}

// IsDeclared reports whether the program seems to use the word at token i as
// a name of its own.
func (b *Buffer) IsDeclared(i int) bool {
	for k := i; k >= max(0, i-Reach); k-- {
		b.Work++
		if b.Is(k, lexer.Ident) && b.At(k).Index == b.At(i).Index && b.StandsAsName(k) {
			return true
		}
	}
	return false
}

// StandsAsName reports whether the word at token i is declared or assigned to there.
func (b *Buffer) StandsAsName(i int) bool {
	switch {
	case b.Is(i+1, lexer.Colon, lexer.Comma):
		return true
	case b.Is(i-1, lexer.Procedure, lexer.Function):
		return !b.Is(i+1, lexer.Less)
	}
	return b.Is(i+1, lexer.Equal, lexer.Assign) && !b.IsWord(i, "operator") // "operator =" declares one
}

// IsTypeWord reports whether a word names one of the usual types, of Pascal or of C.
func IsTypeWord(text string) bool {
	switch strings.ToLower(text) {
	case "integer", "real", "char", "boolean", "string", "array", "longint", "byte", "word", "double", "text", "int", "float", "bool":
		return true
	}
	return false
}

// IsOperand reports whether a kind of token is a name, a number or a string.
func IsOperand(kind lexer.Kind) bool {
	class := kind.Class()
	return class == lexer.ClassID || class == lexer.ClassNum || class == lexer.ClassString
}

// IsOperator reports whether a kind of token stands between two operands.
func IsOperator(kind lexer.Kind) bool {
	class := kind.Class()
	return class == lexer.ClassRelop || class == lexer.ClassAddop || class == lexer.ClassMulop
}
