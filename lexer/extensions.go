package lexer

import (
	"strings"
	"unicode/utf8"

	"pascalc/diag"
	"pascalc/internal/language/feature"
)

// This file scans the tokens that the subset lacks, and other dialects have. They are
// scanned in every dialect, so that a message can say which one has them.

// extendedToken scans a token whose first character is of the class extended.
func (s *Scanner) extendedToken() (Kind, int32) {
	switch {
	case s.Course != nil:
		return s.courseToken()
	case s.atAssembly():
		return s.assembly()
	}
	return s.word()
}

// extraOperators are Free Pascal's further symbols. The parser says whether the language has each.
var extraOperators = map[pair]Kind{
	{'<', '<'}: Shl,
	{'>', '>'}: Shr,
	{'>', '<'}: SymmetricDifference,
	{'*', '*'}: Power,
	{'+', '='}: PlusAssign,
	{'-', '='}: MinusAssign,
	{'*', '='}: StarAssign,
	{'/', '='}: SlashAssign,
}

// mayBeExtraPair is a quick test that spares most symbols from extraPair.
func (s *Scanner) mayBeExtraPair() bool {
	return s.src[s.pos] == '.' || charClasses[s.peek(1)] == other
}

// extraPair scans what begins with two characters that the subset would take apart.
// It returns false if they are not such a pair.
func (s *Scanner) extraPair() (kind Kind, index int32, ok bool) {
	switch two := s.pair(); {
	case two == pair{'(', '*'}:
		kind, index = s.comment()
	case two == pair{'/', '/'}:
		kind = s.lineComment()
	case two == pair{'/', '*'}:
		return noToken, 0, s.cComment()
	case two == pair{'(', '.'} && !s.beginsBareFraction():
		s.require(feature.AlternativeSymbols, s.pos, s.pos+2) // this one message serves the '.)' too
		kind = s.take(2, LBracket)
	case two == pair{'.', ')'}:
		kind = s.take(2, RBracket)
	case two == pair{'=', '='}:
		kind = s.foreignOperator(2, Equal)
	case two.first == '.' && isDigit(two.second) && s.mayBeginNumber():
		kind, index = s.number()
	default:
		if kind, ok = extraOperators[two]; ok {
			s.pos += 2
		}
		return kind, 0, ok
	}
	return kind, index, true
}

// turboSymbol scans what Turbo and Free Pascal begin with a character that ISO 7185
// does not use. It returns false if no such thing is here.
func (s *Scanner) turboSymbol() (kind Kind, index int32, ok bool) {
	first, next := s.src[s.pos], s.peek(1)
	isPrefix := !s.afterOperand() // between operands, '&' and '%' are C's operators
	switch {
	case first == '_':
		kind, index = s.unusualWord()
	case s.atCharacterCode():
		kind, index = s.characterString()
	case first == '$' && isDigitIn(16, next):
		kind, index = s.radixNumber(16)
	case first == '&' && isPrefix && isDigitIn(8, next):
		kind, index = s.radixNumber(8)
	case first == '%' && isPrefix && isDigitIn(2, next):
		kind, index = s.radixNumber(2)
	case isPrefix && s.atEscapedKeyword():
		s.pos++
		_, index = s.word()
		kind = Ident
	case s.atControlSign():
		kind = s.take(1, Illegal) // the parser joins it to the '^'
	case first == 0 && s.rules.Has(feature.NULBlanks):
		kind = s.take(1, noToken)
	case first == ctrlZ:
		s.src = s.src[:s.pos]
		kind = noToken
	default:
		return EOF, 0, false
	}
	return kind, index, true
}

// atEscapedKeyword reports whether a word with '&' before it is here, which is a name whatever it spells.
func (s *Scanner) atEscapedKeyword() bool {
	return s.src[s.pos] == '&' && isLetter(s.peek(1)) && s.rules.Has(feature.EscapedKeywords)
}

// atControlSign reports whether the second half of the control character ^\ or ^? is here.
func (s *Scanner) atControlSign() bool {
	isSign := s.src[s.pos] == '\\' || s.src[s.pos] == '?'
	touchesCaret := s.last == Caret && strings.HasSuffix(s.src[:s.pos], "^")
	return isSign && touchesCaret && s.rules.Has(feature.CharacterCodes)
}

// goesOnUnusually reports whether a word goes on at an offset, with '_' or a letter that is not English.
func (s *Scanner) goesOnUnusually(at int) bool {
	if at == len(s.src) {
		return false
	}
	c := s.src[at]
	if c < utf8.RuneSelf {
		return c == '_'
	}
	return s.unusualEnd(at) > at
}

// unusualEnd returns the end of the word at pos, counting '_' and the letters
// of every alphabet.
func (s *Scanner) unusualEnd(pos int) int {
	for pos < len(s.src) && continuesWord(s.src[pos]) {
		pos++
	}
	return len(s.src) - len(strings.TrimLeftFunc(s.src[pos:], mayBeInName))
}

// unusualWord scans a name with an underscore or a letter that is not English.
func (s *Scanner) unusualWord() (Kind, int32) {
	start := s.pos
	s.pos = s.unusualEnd(start)
	word := s.src[start:s.pos]
	name := s.Tables.Names.Intern(word)
	foreign := strings.IndexFunc(word, func(r rune) bool { return r >= utf8.RuneSelf })
	switch {
	case foreign >= 0 && s.firstOddUse(name):
		r, _ := utf8.DecodeRuneInString(word[foreign:])
		s.errorf(diag.StrayCharacter, start, s.pos, "the name %s cannot contain '%c'", diag.Quote(word), r).
			WithHelp("use only the letters a to z, and digits")
	case !s.rules.Has(feature.Underscores) && s.firstOddUse(name):
		s.require(feature.Underscores, start, s.pos)
	case word[0] == '_' && !s.rules.Has(feature.LeadingUnderscores) && s.firstOddUse(name):
		s.require(feature.LeadingUnderscores, start, s.pos)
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

// radixNumber scans $FF, &17 or %101.
func (s *Scanner) radixNumber(base int) (Kind, int32) {
	start := s.pos
	s.pos++
	s.digitsIn(base)
	s.require(feature.RadixNumbers, start, s.pos)
	if base != 16 && s.rules.Has(feature.RadixNumbers) {
		s.require(feature.BinaryNumbers, start, s.pos)
	}
	return s.addNumber(IntConst, start, base)
}

func (s *Scanner) digitsIn(base int) {
	for isDigitIn(base, s.peek(0)) {
		s.pos++
	}
}

func isDigitIn(base int, c byte) bool {
	if isLetter(c) {
		return base == 16 && lower(c) <= 'f'
	}
	return isDigit(c) && int(c-'0') < base
}
