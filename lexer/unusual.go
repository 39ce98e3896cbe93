package lexer

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"pascalc/diag"
	"pascalc/internal/language/feature"
)

// This file scans the characters that no Pascal has: those of other languages, and
// those that are pasted from slides.

// unusualSymbol scans what begins with a character that ISO 7185 does not use.
func (s *Scanner) unusualSymbol() (Kind, int32) {
	if kind, index, ok := s.turboSymbol(); ok {
		return kind, index
	}
	if length, meant := s.operatorOfC(); length > 0 {
		return s.foreignOperator(length, meant), 0
	}
	start := s.pos
	r, _ := utf8.DecodeRuneInString(s.src[start:])
	if strings.ContainsRune(quotes, r) && s.wronglyQuoted(start) {
		return StringConst, s.addString(s.stringInside(start))
	}
	if unicode.IsLetter(r) {
		return s.unusualWord()
	}
	if name, meant, ok := typographic(r); ok {
		return s.typographicCharacter(r, name, meant), 0
	}
	return s.strayCharacters(), 0
}

// operatorOfC returns the length of the operator of C that is here, and Pascal's
// word for it. The length is 0 if there is none.
func (s *Scanner) operatorOfC() (length int, meant Kind) {
	switch two := s.pair(); {
	case two == pair{'!', '='}:
		return 2, NotEqual
	case two == pair{'&', '&'}:
		return 2, And
	case two == pair{'|', '|'}:
		return 2, Or
	case two.first == '!' && !s.afterOperand():
		return 1, Not
	case two.first == '%' && two.second != '=' && s.afterOperand():
		return 1, Mod
	}
	return 0, EOF
}

func (s *Scanner) foreignOperator(length int, meant Kind) Kind {
	start, spelling := s.pos, s.rules.Spelling(meant)
	s.pos += length
	s.errorf(diag.ForeignOperator, start, s.pos, "'%s' is not a Pascal operator", s.src[start:s.pos]).
		NeedingThat(s.rules.Uses(meant)).
		WithHelp("write '%s'", spelling).
		WithFix(s.file.Replace(s.span(start, s.pos), spelling))
	return meant
}

// afterOperand reports whether the last token can end an operand.
func (s *Scanner) afterOperand() bool {
	switch s.last {
	case Ident, IntConst, RealConst, StringConst, RParen, RBracket, Caret, Assembly:
		return true
	}
	return false
}

// restOfLine returns the line from pos on, for guessing at a mistake. It is
// cut short, so that many guesses on one huge line stay cheap.
func (s *Scanner) restOfLine(pos int) string {
	return firstLine(s.src[pos:min(pos+longestGuess, len(s.src))])
}

// longestGuess is how many bytes are read, either way, to guess at a mistake.
const longestGuess = 512

// typographic returns the name of a character that word processors put in,
// and the token that it stands for.
func typographic(r rune) (name string, meant Kind, ok bool) {
	switch r {
	case '\u00a0', '\u202f', '\u2007':
		return "a no-break space", noToken, true
	case '\u200b', '\u2060', '\ufeff', '\u00ad':
		return "an invisible character", noToken, true
	case '–', '—', '‒', '―':
		return "a long dash", Minus, true
	case '−', '‐', '‑':
		return "a typographic minus", Minus, true
	case '×', '∗':
		return "a multiplication sign", Star, true
	case '≤':
		return "the sign '≤'", LessEqual, true
	case '≥':
		return "the sign '≥'", GreaterEqual, true
	case '≠':
		return "the sign '≠'", NotEqual, true
	case '←':
		return "an arrow", Assign, true
	case '↑':
		return "an arrow", Caret, true
	case '…':
		return "an ellipsis", DotDot, true
	case '；', '\u037e':
		return "a lookalike of ';'", Semicolon, true
	}
	return "a typographic space", noToken, unicode.Is(unicode.Zs, r)
}

func (s *Scanner) typographicCharacter(r rune, name string, meant Kind) Kind {
	start := s.pos
	s.pos += utf8.RuneLen(r)
	plain := s.rules.Spelling(meant)
	help := "write '" + plain + "'"
	if meant == noToken {
		// One message serves a whole run, such as the indentation of a line.
		s.pos = len(s.src) - len(strings.TrimLeft(s.src[start:], string(r)+" "))
		plain = strings.ReplaceAll(s.src[start:s.pos], string(r), " ")
		help = "replace it with an ordinary space"
	}
	s.errorf(diag.TypographicCharacter, start, s.pos, "%s (%U) cannot be used in Pascal code", name, r).
		NeedingThat(s.rules.Uses(meant)).
		WithHelp("%s", help).
		WithFix(diag.Edit{Span: s.span(start, s.pos), Text: plain})
	return meant
}

// strayCharacters reports a run of one character that has no use.
func (s *Scanner) strayCharacters() Kind {
	start := s.pos
	r, size := utf8.DecodeRuneInString(s.src[start:])
	for strings.HasPrefix(s.src[s.pos:], s.src[start:start+size]) {
		s.pos += size
	}
	name := fmt.Sprintf("'%c'", r)
	if !unicode.IsGraphic(r) {
		name = fmt.Sprintf("%U", r)
	}
	d := s.errorf(diag.StrayCharacter, start, s.pos, "the character %s cannot be used here", name)
	switch {
	case r == '}':
		d.Saying("this '}' closes no comment")
	case r == '&':
		d.Needing(feature.AndOperator).WithHelp("if you mean the operator, write 'and'")
	case r == '|':
		d.Needing(feature.OrOperator).WithHelp("if you mean the operator, write 'or'")
	case r == '#':
		if marks, ok := s.rules.Comment(); ok {
			d.WithHelp("if you mean a comment, write it %s", howToWrite(marks))
		}
	case strings.ContainsRune(quotes, r):
		d.WithHelp("a string is written between two plain %s: %stext%[2]s", s.quotesName(), s.rules.Quote())
	}
	return Illegal
}
