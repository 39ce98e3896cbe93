package lexer

import (
	"math"
	"strconv"
	"strings"

	"pascalc/diag"
)

// number scans a decimal constant.
//
//	num = digits [ "." digits ] [ "e" [ sign ] digits ]
func (s *Scanner) number() (Kind, int32) {
	start, reported := s.pos, len(s.Diagnostics)
	kind := IntConst
	s.digits()
	if next := s.peek(0); next != '.' && charClasses[next] != letter && s.pos-start <= 2 && (s.src[start] != '0' || s.pos-start == 1) {
		return IntConst, s.smallNumber(start)
	}
	// Two characters of lookahead tell 715..816 and a(.1.) from a fraction.
	if s.peek(0) == '.' && s.peek(1) != '.' && !(s.peek(1) == ')' && s.inAlternativeBrackets()) {
		kind = RealConst
		s.fraction(start)
	}
	if s.peek(0)|0x20 == 'e' && s.exponent(start) {
		kind = RealConst
	}
	if charClasses[s.peek(0)] == letter && reported == len(s.Diagnostics) {
		if name, ok := s.wordAfterNumber(start); ok {
			return Ident, int32(name)
		}
	}
	return s.addNumber(kind, start, 10)
}

// Most constants are below smallNumbers, and are found in the table without hashing.
const smallNumbers = 100

func (s *Scanner) smallNumber(start int) int32 {
	value := 0
	for _, c := range []byte(s.src[start:s.pos]) {
		value = 10*value + int(c-'0')
	}
	if s.smallNumbers[value] == 0 {
		_, index := s.addNumber(IntConst, start, 10)
		s.smallNumbers[value] = index + 1
	}
	return s.smallNumbers[value] - 1
}

func (s *Scanner) digits() {
	for isDigit(s.peek(0)) {
		s.pos++
	}
}

// inAlternativeBrackets tells the '.)' of a(.1.) from the slip in sqrt(2.).
func (s *Scanner) inAlternativeBrackets() bool {
	before, depth := s.src[max(0, s.pos-512):s.pos], 0
	for i := len(before) - 1; i >= 0; i-- {
		switch before[i] {
		case ')', ']':
			depth++
		case '(', '[':
			if depth--; depth < 0 {
				return !s.rules.Has(LooseNumbers) || before[i] == '[' || strings.HasPrefix(before[i:], "(.")
			}
		}
	}
	return true
}

func (s *Scanner) fraction(start int) {
	point := s.pos
	s.pos++
	s.digits()
	switch {
	case point == start:
		s.errorf(diag.MalformedNumber, start, s.pos, "a real number needs a digit before its '.'").
			WithHelp("write %s", diag.Quote("0"+s.src[start:s.pos])).WithFix(diag.Insert(s.at(start), "0"))
	case s.pos == point+1 && !s.rules.Has(LooseNumbers):
		s.errorf(diag.MalformedNumber, start, s.pos, "a real number needs a digit after its '.'").
			WithHelp("write %s", diag.Quote(s.src[start:s.pos]+"0")).WithFix(diag.Insert(s.at(s.pos), "0"))
	}
}

// exponent scans an exponent and reports whether there was one. The 'e' of
// '1else' or '2end' is none.
func (s *Scanner) exponent(start int) bool {
	if charClasses[s.peek(1)] == letter {
		return false
	}
	s.pos++
	if s.peek(0) == '+' || s.peek(0) == '-' {
		s.pos++
	}
	if !isDigit(s.peek(0)) {
		s.errorf(diag.MalformedNumber, start, s.pos, "the exponent of %s has no digits", diag.Quote(s.src[start:s.pos])).
			WithHelp("write the power of ten after the 'e', as in 1e+3")
	}
	s.digits()
	return true
}

// wordAfterNumber deals with letters that touch a number. If they are no
// keyword, it takes the whole as a name that wrongly begins with a digit.
func (s *Scanner) wordAfterNumber(start int) (name Name, isName bool) {
	end := s.unusualEnd(s.pos)
	word := s.src[s.pos:end]
	found := s.Tables.Names.Lookup(word)
	isKeyword := found != NoName && found < s.keywords
	if s.Course != nil {
		_, isKeyword = s.courseKeyword(word)
	}
	isOperator := strings.EqualFold(word, "shl") || strings.EqualFold(word, "shr") || strings.EqualFold(word, "xor")
	switch {
	case !isKeyword && !isOperator:
		s.pos = end
		name = s.Tables.Names.Intern(s.src[start:end])
		if s.firstOddUse(name) {
			s.errorf(diag.MalformedNumber, start, end, "%s is neither a number nor a name", diag.Quote(s.src[start:end])).
				WithHelp("a name begins with a letter; to multiply, write '*'")
		}
		return name, true
	case !s.rules.Has(LooseNumbers) || word[0]|0x20 == 'e' && s.rules.Has(Exponents): // Free Pascal, too, reads that as an exponent
		s.errorf(diag.MissingSeparator, start, end, "a space must separate %s from %s", diag.Quote(s.src[start:s.pos]), diag.Quote(word)).
			WithHelp("add a space").WithFix(diag.Insert(s.at(s.pos), " "))
	}
	return NoName, false
}

// radixNumber scans $FF, &17 or %101.
func (s *Scanner) radixNumber(base int) (Kind, int32) {
	start := s.pos
	s.pos++
	s.digitsIn(base)
	if s.require(RadixNumbers, start, s.pos); base != 16 && s.rules.Has(RadixNumbers) {
		s.require(BinaryNumbers, start, s.pos)
	}
	return s.addNumber(IntConst, start, base)
}

func (s *Scanner) digitsIn(base int) {
	for isDigitIn(base, s.peek(0)) {
		s.pos++
	}
}

func isDigitIn(base int, c byte) bool {
	return isDigit(c) && int(c-'0') < base || base == 16 && 'a' <= c|0x20 && c|0x20 <= 'f'
}

// addNumber enters the number that ends here in the table.
func (s *Scanner) addNumber(kind Kind, start, base int) (Kind, int32) {
	text := s.src[start:s.pos]
	index, known := s.numbers[text]
	if !known {
		index = int32(len(s.Tables.Numbers))
		s.numbers[text] = index
		s.Tables.Numbers = append(s.Tables.Numbers, s.evaluate(kind, text, base))
	}
	if !s.Tables.Numbers[index].Invalid {
		return kind, index
	}
	switch {
	case s.rules.LargestInteger() == math.MaxUint64 && base == 10:
		kind = RealConst // Free Pascal has wider reals, and takes huge integers for them
	case kind == RealConst:
		s.errorf(diag.NumberOutOfRange, start, s.pos, "%s is too large for a real", diag.Quote(text)).
			WithHelp("the largest real is about 1.8e308")
	case base != 10:
		s.errorf(diag.NumberOutOfRange, start, s.pos, "%s does not fit in 64 bits", diag.Quote(text))
	case s.Course != nil:
		s.errorf(diag.NumberOutOfRange, start, s.pos, "%s is too large for an integer", diag.Quote(text)).
			WithHelp("the largest integer is %d", s.rules.LargestInteger())
	default:
		s.errorf(diag.NumberOutOfRange, start, s.pos, "%s is too large for an integer", diag.Quote(text)).
			WithHelp("the largest integer, maxint, is %d; add '.0' to make this a real", math.MaxInt32).
			WithSuggestion(diag.Insert(s.at(s.pos), ".0"))
	}
	return kind, index
}

func (s *Scanner) evaluate(kind Kind, text string, base int) Number {
	n, digits := Number{Text: text}, text
	var err error
	if kind == RealConst {
		n.Real, err = strconv.ParseFloat(strings.TrimRight(text, "eE+-"), 64)
	} else {
		if base != 10 {
			digits = text[1:]
		}
		n.Int, err = strconv.ParseUint(digits, base, 64)
		n.Real = float64(n.Int)
	}
	if err != nil || base == 10 && n.Int > s.rules.LargestInteger() {
		return Number{Text: text, Invalid: true}
	}
	return n
}
