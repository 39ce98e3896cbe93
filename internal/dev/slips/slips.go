// Package slips plants typing slips in valid programs, to measure what mending does with them.
package slips

import (
	"math/rand/v2"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// Words returns the tokens of a text, in lower case. Two
// texts with the same words are the same program.
func Words(text string, dialect lexer.Dialect) (words []string) {
	source := diag.NewFile("", text)
	tokens, _ := lexer.Scan(source, dialect)
	for _, token := range tokens {
		word := strings.ToLower(source.Slice(token.Span))
		if token.Kind.Class() == lexer.ClassPunctuation {
			word = token.Kind.String() // "(." is "["
		}
		words = append(words, word)
	}
	return words
}

// Plant returns a program with one slip of any kind in it, and says what that is.
// Any token may be dropped, doubled, misspelt, exchanged with the next, replaced
// by another of the program's tokens, or have such a token put before it. A key
// may be struck in place of a symbol's character, or after a token.
func Plant(text string, dialect lexer.Dialect, random *rand.Rand) (slipped, what string) {
	source := diag.NewFile("", text)
	tokens, _ := lexer.Scan(source, dialect)
	i := random.IntN(len(tokens) - 2)
	span := tokens[i].Span
	word, other := source.Slice(span), source.Slice(tokens[random.IntN(len(tokens)-1)].Span)
	put := " "
	switch random.IntN(8) {
	case 0:
		put = word + " " + word
	case 1:
		at := random.IntN(len(word))
		if put = word[:at] + word[at+1:]; !tokens[i].Kind.IsKeyword() && tokens[i].Kind != lexer.Ident {
			put = " " // in a number or a string, a lost character is no slip that could be seen
		}
	case 2:
		next := tokens[i+1].Span
		put, span = " "+source.Slice(next)+" "+source.Slice(diag.Span{Start: span.End, End: next.Start})+word+" ", span.To(next)
	case 3:
		put = " " + other + " "
	case 4:
		put = " " + other + " " + word
	case 5:
		put = withWrongKey(word, tokens[i].Kind, random)
	case 6:
		put = word + string(keys[random.IntN(len(keys))])
	}
	what = diag.Quote(source.Slice(span)) + " typed as " + diag.Quote(strings.Join(strings.Fields(put), " ")) + " at " + source.Place(span.Start).String()
	return text[:span.Start] + put + text[span.End:], what
}

// keys are those that are struck by mistake. Quotes and braces would hide the rest of the program.
const keys = `-+=:;,./<>()[]_*0l\`

// withWrongKey changes one character of a symbol. In any other token, that would be no slip that could be seen.
func withWrongKey(word string, kind lexer.Kind, random *rand.Rand) string {
	if kind.IsKeyword() || slices.Contains([]lexer.Kind{lexer.Ident, lexer.IntConst, lexer.RealConst, lexer.StringConst}, kind) {
		return " "
	}
	at := random.IntN(len(word))
	return word[:at] + string(keys[random.IntN(len(keys))]) + word[at+1:]
}
