package language

import (
	"fmt"
	"slices"
	"strings"
)

// A message is written once, for Pascal, and a course may spell its tokens in another
// way. So each part of a message says what it is:
//
//   - The format is pascalc's own words. What it has between quotes is code.
//   - An argument that is a [Token] is that token.
//   - An argument that is a [Phrase] is more of pascalc's own words.
//   - Any other argument, such as a string, is the user's text. It is never changed.

// Phrase is a piece of a message in pascalc's own words, with any code between quotes.
type Phrase string

// Sprintf formats a message in the language's own spelling.
func (r *Rules) Sprintf(format string, args ...any) string {
	if r.course == nil {
		return fmt.Sprintf(format, args...)
	}
	return fmt.Sprintf(r.respellQuoted(format, escapePercent), r.respellArguments(args)...)
}

// Code is [Rules.Sprintf] for a format that is code from end to end, as the text of a fix is.
func (r *Rules) Code(format string, args ...any) string {
	if r.course == nil {
		return fmt.Sprintf(format, args...)
	}
	return fmt.Sprintf(r.respell(format, escapePercent), r.respellArguments(args)...)
}

// escaper prepares a spelling for the text that it goes into.
type escaper func(spelling string) string

func escapePercent(spelling string) string { return strings.ReplaceAll(spelling, "%", "%%") }

func escapeNothing(spelling string) string { return spelling }

func (r *Rules) respellArguments(args []any) []any {
	respelt := slices.Clone(args)
	for i, arg := range args {
		switch arg := arg.(type) {
		case Token:
			respelt[i] = r.ownSpelling(arg.String())
		case Phrase:
			respelt[i] = r.respellQuoted(string(arg), escapeNothing)
		}
	}
	return respelt
}

// ownSpelling returns Pascal's spelling of a token if the course allows that, and else the course's.
func (r *Rules) ownSpelling(pascal string) string {
	own := r.spellings(pascal)
	if own == nil || slices.Contains(own, pascal) {
		return pascal
	}
	return own[0]
}

// respellQuoted respells the code that stands between quotes in a sentence.
func (r *Rules) respellQuoted(sentence string, escape escaper) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(sentence, "'")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		out.WriteByte('\'')
		isApostrophe := strings.TrimRight(before, wordCharacters) != before
		if code, after, isClosed := strings.Cut(rest, "'"); isClosed && !isApostrophe {
			out.WriteString(r.respell(code, escape) + "'")
			rest = after
		}
		sentence = rest
	}
}

// respell puts each token of some Pascal code into the course's spelling.
func (r *Rules) respell(code string, escape escaper) string {
	var out strings.Builder
	for code != "" {
		piece := firstPiece(code)
		if own := r.ownSpelling(piece); own != piece {
			out.WriteString(escape(own))
		} else {
			out.WriteString(piece)
		}
		code = code[len(piece):]
	}
	return out.String()
}

// longPieces are the symbols of several characters, the ellipsis, and the verb with an index.
var longPieces = [...]string{"...", "..", ":=", "<>", "<=", ">=", "**", "%[1]s"}

// firstPiece returns the word, symbol, verb of a format or other character that begins some code.
func firstPiece(code string) string {
	for _, piece := range longPieces {
		if strings.HasPrefix(code, piece) {
			return piece
		}
	}
	afterWord := strings.TrimLeft(code, wordCharacters)
	return code[:max(1, len(code)-len(afterWord))]
}
