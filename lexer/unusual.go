package lexer

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"pascalc/diag"
)

// This file scans the characters that standard Pascal lacks: those of Turbo
// Pascal, those of other languages, and those pasted from slides.

// unusualSymbol scans what begins with a character that ISO 7185 does not use.
func (s *Scanner) unusualSymbol() (Kind, int32) {
	start, next := s.pos, s.peek(1)
	r, size := utf8.DecodeRuneInString(s.src[start:])
	infix := s.afterOperand()
	switch {
	case s.atCharacterCode():
		return s.characterString()
	case r == '$' && isDigitIn(16, next):
		return s.radixNumber(16)
	case r == '&' && !infix && isDigitIn(8, next):
		return s.radixNumber(8)
	case r == '%' && !infix && isDigitIn(2, next):
		return s.radixNumber(2)
	case r == '&' && !infix && charClasses[next] == letter && s.rules.Has(Underscores):
		s.pos++      // Free Pascal's way to use a keyword as a name
		s.last = Dot // after which no word begins assembler
		_, name := s.word()
		return Ident, name
	case (r == '\\' || r == '?') && s.last == Caret && s.src[max(0, start-1)] == '^' && s.rules.Has(CharacterCodes):
		return s.take(1, Illegal), 0 // the parser takes it as a control character
	case r == 0 && s.rules.Has(CharacterCodes): // Free Pascal passes over it
		return s.take(1, noToken), 0
	case r == '!' && next == '=':
		return s.foreignOperator(2, NotEqual), 0
	case r == '!' && !infix:
		return s.foreignOperator(1, Not), 0
	case r == '%' && infix && next != '=':
		return s.foreignOperator(1, Mod), 0
	case r == '&' && next == '&':
		return s.foreignOperator(2, And), 0
	case r == '|' && next == '|':
		return s.foreignOperator(2, Or), 0
	case strings.ContainsRune(quotes, r) && s.wronglyQuoted(start):
		return StringConst, s.addString(s.stringInside(start))
	case unicode.IsLetter(r):
		return s.unusualWord()
	}
	if name, kind, ok := typographic(r); ok {
		return s.typographicCharacter(r, name, kind), 0
	}
	s.pos += size
	return s.strayCharacters(start, r), 0
}

func (s *Scanner) foreignOperator(length int, meant Kind) Kind {
	start := s.pos
	s.pos += length
	s.errorf(diag.ForeignOperator, start, s.pos, "'%s' is not a Pascal operator", s.src[start:s.pos]).
		WithHelp("write '%s'", s.rules.Spelling(meant)).WithFix(s.file.Replace(s.span(start, s.pos), s.rules.Spelling(meant)))
	return meant
}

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
		run := s.src[start : len(s.src)-len(strings.TrimLeft(s.src[start:], string(r)+" "))]
		s.pos = start + len(run)
		plain, help = strings.ReplaceAll(run, string(r), " "), "replace it with an ordinary space"
	}
	s.errorf(diag.TypographicCharacter, start, s.pos, "%s (%U) cannot be used in Pascal code", name, r).
		WithHelp("%s", help).WithFix(diag.Edit{Span: s.span(start, s.pos), Text: plain})
	return meant
}

// strayCharacters reports a run of one character that has no use.
func (s *Scanner) strayCharacters(start int, r rune) Kind {
	for first := s.src[start:s.pos]; strings.HasPrefix(s.src[s.pos:], first); {
		s.pos += len(first)
	}
	name := fmt.Sprintf("'%c'", r)
	if !unicode.IsGraphic(r) {
		name = fmt.Sprintf("%U", r)
	}
	d := s.errorf(diag.StrayCharacter, start, s.pos, "the character %s cannot be used here", name)
	switch {
	case r == '}':
		d.Message = "this '}' closes no comment"
	case r == '&':
		d.WithHelp("if you mean the operator, write 'and'")
	case r == '|':
		d.WithHelp("if you mean the operator, write 'or'")
	case r == '#':
		if marks, ok := s.rules.Comment(); ok {
			d.WithHelp("if you mean a comment, write it %s", marks.advice())
		}
	case strings.ContainsRune(quotes, r):
		d.WithHelp("a string is written between two plain %s: %stext%[2]s", s.quotesName(), s.rules.Quote())
	}
	return Illegal
}

// unusualEnd returns the end of the word at pos, counting '_' and the letters
// of every alphabet.
func (s *Scanner) unusualEnd(pos int) int {
	return len(s.src) - len(strings.TrimLeftFunc(s.src[pos:], func(r rune) bool {
		return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
	}))
}

// unusualWord scans a name with an underscore or a letter that is not English.
func (s *Scanner) unusualWord() (Kind, int32) {
	start := s.pos
	s.pos = s.unusualEnd(start)
	word := s.src[start:s.pos]
	name := s.Tables.Names.Intern(word)
	foreign := strings.IndexFunc(word, func(r rune) bool { return r > unicode.MaxASCII })
	switch {
	case foreign >= 0 && s.firstOddUse(name):
		r, _ := utf8.DecodeRuneInString(word[foreign:])
		s.errorf(diag.StrayCharacter, start, s.pos, "the name %s cannot contain '%c'", diag.Quote(word), r).
			WithHelp("use only the letters a to z, and digits")
	case !s.rules.Has(Underscores) && s.firstOddUse(name):
		s.require(Underscores, start, s.pos)
	}
	return Ident, int32(name)
}

// firstOddUse is true once for each name: a badly made name is one mistake.
func (s *Scanner) firstOddUse(name Name) bool {
	if s.oddNames == nil {
		s.oddNames = map[Name]bool{}
	}
	seen := s.oddNames[name]
	s.oddNames[name] = true
	return !seen
}
