package lexer

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// charClass says what kind of token a byte can begin.
type charClass uint8

const (
	other charClass = iota
	blank
	single   // a token by itself, whatever follows
	extended // it may begin a token that standard Pascal lacks
	endOfText
	digit
	letter
)

// singles holds the symbols of one character.
var singles = [256]Kind{
	';': Semicolon, ',': Comma, ')': RParen, '[': LBracket, ']': RBracket, '^': Caret, '@': At,
	':': Colon, '=': Equal, '<': Less, '>': Greater, '(': LParen, '.': Dot,
	'+': Plus, '-': Minus, '*': Star, '/': Slash,
}

// charClasses holds the class of each byte in standard Pascal.
var charClasses = func() (table [256]charClass) {
	set := func(class charClass, members string) {
		for _, c := range members {
			table[c] = class
		}
	}
	set(letter, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
	set(digit, "0123456789")
	set(blank, " \t\n\v\f\r")
	set(single, ";,)[]^@")
	return table
}()

// usualClasses steer the scanner. An 'a' is marked, since it may begin 'asm'.
var usualClasses = func() [256]charClass {
	table := charClasses
	table['a'], table['A'] = extended, extended
	return table
}()

// courseClasses steer the scanner for a course, which may have changed any token.
var courseClasses = func() (table [256]charClass) {
	for c := range table {
		table[c] = extended
	}
	return table
}()

func isLetter(c byte) bool { return charClasses[c] == letter }

func isDigit(c byte) bool { return charClasses[c] == digit }

// continuesWord reports whether a byte is a letter or a digit.
func continuesWord(c byte) bool { return charClasses[c] >= digit }

// isLetterOrDigit is continuesWord for any character.
func isLetterOrDigit(r rune) bool { return r < utf8.RuneSelf && continuesWord(byte(r)) }

// mayBeInName reports whether people put a character into names, in any alphabet.
func mayBeInName(r rune) bool {
	return r == '_' || unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark)
}

// lower returns a letter in lower case.
func lower(letter byte) byte { return letter | 0x20 }

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

func firstLine(text string) string {
	if end := strings.IndexAny(text, "\r\n"); end >= 0 {
		return text[:end]
	}
	return text
}

// ctrlZ ends a file that was saved under DOS.
const ctrlZ = 0x1a

// isBinary reports whether a text begins with a NUL, or its start is thick with control characters.
func isBinary(text string) bool {
	const sampleSize, bytesPerControl = 4096, 20
	sample := strings.TrimRight(text[:min(len(text), sampleSize)], "\x00\x1a")
	controls := 0
	for i := range len(sample) {
		if sample[i] < ' ' && charClasses[sample[i]] != blank {
			controls++
		}
	}
	isThick := controls > 1 && controls*bytesPerControl > len(sample)
	return isThick || strings.HasPrefix(text, "\x00")
}
