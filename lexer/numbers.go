package lexer

import (
	"math"
	"strconv"
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
)

// number scans a decimal constant.
//
//	num = digits [ "." digits ] [ "e" [ sign ] digits ]
func (s *Scanner) number() (Kind, int32) {
	start, kind, isWellFormed := s.pos, IntConst, true
	s.digits()
	if s.atFraction() {
		kind = RealConst
		isWellFormed = s.fraction(start)
	}
	if s.atExponent() {
		kind = RealConst
		isWellFormed = s.exponent(start) && isWellFormed
	}
	if isLetter(s.peek(0)) && isWellFormed {
		if name, isName := s.wordAfterNumber(start); isName {
			return Ident, int32(name)
		}
	}
	return s.addNumber(kind, start, 10)
}

func (s *Scanner) digits() {
	for isDigit(s.peek(0)) {
		s.pos++
	}
}

// atFraction reports whether the '.' of a real number is here. It takes a second
// character of lookahead, since in 715..816 the '.' begins another token.
func (s *Scanner) atFraction() bool {
	switch {
	case s.peek(0) != '.':
		return false
	case s.rules.Has(feature.StatementBodies): // The program may end in "x := 0."
		return isDigit(s.peek(1))
	}
	return s.peek(1) != '.' && !s.atAlternativeCloser()
}

// fraction scans a '.' and its digits. It reports a point that lacks a digit on either side.
func (s *Scanner) fraction(start int) (isWellFormed bool) {
	point := s.pos
	s.pos++
	s.digits()
	written := s.src[start:s.pos]
	switch {
	case point == start:
		s.errorf(diag.MalformedNumber, start, s.pos, "a real number needs a digit before its '%c'", '.').
			WithHelp("write %s", diag.Quote("0"+written)).WithFix(diag.Insert(s.at(start), "0"))
	case s.pos == point+1 && !s.rules.Has(feature.LooseNumbers):
		s.errorf(diag.MalformedNumber, start, s.pos, "a real number needs a digit after its '%c'", '.').
			WithHelp("write %s", diag.Quote(written+"0")).WithFix(diag.Insert(s.at(s.pos), "0"))
	default:
		return true
	}
	return false
}

// atExponent reports whether an exponent is here. The 'e' of '1else' or '2end' is none.
func (s *Scanner) atExponent() bool { return lower(s.peek(0)) == 'e' && !isLetter(s.peek(1)) }

// exponent scans an 'e', its sign and its digits. It reports one that has no digits.
func (s *Scanner) exponent(start int) (isWellFormed bool) {
	s.pos++
	if s.peek(0) == '+' || s.peek(0) == '-' {
		s.pos++
	}
	if !isDigit(s.peek(0)) {
		s.errorf(diag.MalformedNumber, start, s.pos, "the exponent of %s has no digits", diag.Quote(s.src[start:s.pos])).
			WithHelp("write the power of ten after the 'e', as in 1e+3")
		return false
	}
	s.digits()
	return true
}

// addNumber enters the number that ends here in the table, unless it is there already.
func (s *Scanner) addNumber(kind Kind, start, base int) (Kind, int32) {
	text := s.src[start:s.pos]
	index := s.numberIndex(kind, text, base)
	if !s.Tables.Numbers[index].Invalid {
		return kind, index
	}
	if base == 10 && s.rules.LargestInteger() == math.MaxUint64 {
		return RealConst, index // Free Pascal has wider reals, and takes huge integers for them
	}
	s.reportHugeNumber(kind, start, base)
	return kind, index
}

// Most constants are below smallNumbers, and are found in the table without hashing.
const smallNumbers = 100

func (s *Scanner) numberIndex(kind Kind, text string, base int) int32 {
	value, isSmall := smallValue(text)
	if isSmall && s.smallNumbers[value] != 0 {
		return s.smallNumbers[value] - 1
	}
	index, known := s.numbers[text]
	if !known {
		index = int32(len(s.Tables.Numbers))
		s.numbers[text] = index
		s.Tables.Numbers = append(s.Tables.Numbers, s.evaluate(kind, text, base))
	}
	if isSmall {
		s.smallNumbers[value] = index + 1
	}
	return index
}

// smallValue returns the value of a number that is one digit, or two without a leading zero.
func smallValue(text string) (value int, isSmall bool) {
	switch {
	case !isDigit(text[0]):
	case len(text) == 1:
		return int(text[0] - '0'), true
	case len(text) == 2 && text[0] != '0' && isDigit(text[1]):
		return 10*int(text[0]-'0') + int(text[1]-'0'), true
	}
	return 0, false
}

func (s *Scanner) evaluate(kind Kind, text string, base int) Number {
	n := Number{Text: text}
	var err error
	if kind == RealConst {
		n.Real, err = strconv.ParseFloat(strings.TrimRight(text, "eE+-"), 64)
	} else {
		n.Int, err = strconv.ParseUint(strings.TrimLeft(text, "$&%"), base, 64)
		n.Real = float64(n.Int)
	}
	isAboveLimit := base == 10 && n.Int > s.rules.LargestInteger()
	if err != nil || isAboveLimit {
		return Number{Text: text, Invalid: true}
	}
	return n
}

// The rest of this file is about numbers that are wrongly written.

func (s *Scanner) reportHugeNumber(kind Kind, start, base int) {
	text := diag.Quote(s.src[start:s.pos])
	d := s.errorf(diag.NumberOutOfRange, start, s.pos, "%s is too large for an integer", text)
	switch {
	case kind == RealConst:
		d.Saying("%s is too large for a real", text).WithHelp("the largest real is about 1.8e308")
	case base != 10:
		d.Saying("%s does not fit in 64 bits", text)
	case s.Course != nil:
		d.WithHelp("the largest integer is %d", s.rules.LargestInteger())
	default:
		d.WithHelp("the largest integer, maxint, is %d; add '.0' to make this a real", math.MaxInt32).
			WithSuggestion(diag.Insert(s.at(s.pos), ".0"))
	}
}

// wordAfterNumber deals with letters that touch a number. If they are no
// keyword, it takes the whole as a name that wrongly begins with a digit.
func (s *Scanner) wordAfterNumber(start int) (name Name, isName bool) {
	end := s.unusualEnd(s.pos)
	word := s.src[s.pos:end]
	if !s.isKeyword(word) && !isOperatorWord(word) {
		s.pos = end
		name = s.Tables.Names.Intern(s.src[start:end])
		if s.firstOddUse(name) {
			s.errorf(diag.MalformedNumber, start, end, "%s is neither a number nor a name", diag.Quote(s.src[start:end])).
				WithHelp("a name begins with a letter").
				Needing(feature.TimesOperator).AndHelp("to multiply, write '*'")
		}
		return name, true
	}
	looksLikeExponent := lower(word[0]) == 'e' && s.rules.Has(feature.Exponents) // to Free Pascal too
	if looksLikeExponent || !s.rules.Has(feature.LooseNumbers) {
		s.errorf(diag.MissingSeparator, start, end, "a space must separate %s from %s", diag.Quote(s.src[start:s.pos]), diag.Quote(word)).
			WithHelp("add a space").WithFix(diag.Insert(s.at(s.pos), " "))
	}
	return NoName, false
}

// isKeyword reports whether the language reserves a word for a token.
func (s *Scanner) isKeyword(word string) bool {
	if s.Course != nil {
		_, ok := s.courseKeyword(word)
		return ok
	}
	name := s.Tables.Names.Lookup(word)
	return name != NoName && name < s.keywords
}

// isOperatorWord reports whether a word is 'shl' or one of its kin.
func isOperatorWord(text string) bool {
	word, found := language.FindWord(strings.ToLower(text))
	return found && word.Feature == feature.ExtraOperators
}

// atAlternativeCloser tells the '.)' of a(.1.) from the slip in sqrt(2.).
func (s *Scanner) atAlternativeCloser() bool {
	if s.peek(1) != ')' {
		return false
	}
	before, depth := s.src[max(0, s.pos-longestGuess):s.pos], 0
	for i := len(before) - 1; i >= 0; i-- {
		switch before[i] {
		case ')', ']':
			depth++
		case '(', '[':
			depth--
		}
		if depth < 0 {
			isBracket := before[i] == '[' || strings.HasPrefix(before[i:], "(.")
			return isBracket || !s.rules.Has(feature.LooseNumbers)
		}
	}
	return true
}

// beginsBareFraction tells the slip in sqrt(.5) from the '(.' of a(.5.).
func (s *Scanner) beginsBareFraction() bool {
	ahead := s.restOfLine(s.pos + len("(."))
	inside, _, isClosed := strings.Cut(ahead, ")")
	if !isClosed || inside == "" || !isDigit(inside[0]) {
		return false
	}
	return !strings.Contains(ahead, ".)") && !strings.Contains(inside, "]")
}

// mayBeginNumber reports whether the '.' here could be that of the slip .5.
func (s *Scanner) mayBeginNumber() bool {
	isThirdDot := s.last == DotDot && s.src[s.pos-1] == '.'
	return !s.afterOperand() && s.last != End && !isThirdDot
}
