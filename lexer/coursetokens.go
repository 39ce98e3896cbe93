package lexer

import (
	"strings"
	"unicode/utf8"

	"pascalc/diag"
	"pascalc/internal/language/feature"
)

// This file scans what a course has changed. No other language comes this way.

// courseToken scans one token, or a comment.
func (s *Scanner) courseToken() (kind Kind, index int32) {
	start, first := s.pos, s.src[s.pos]
	switch {
	case s.courseComment():
		return noToken, 0
	case s.rules.Has(feature.Assembler) && s.atAssembly():
		return s.assembly()
	case isLetter(first) || first == '_':
		return s.courseWord()
	case first == '"' && s.rules.Has(feature.DoubleQuotes), first == '\'' && s.rules.Has(feature.Escapes):
		return s.courseString()
	case s.atTransferMark():
		s.pos++
		return Ident, int32(s.Tables.Names.Intern(s.src[start:s.pos]))
	case isDigit(first):
		kind, index = s.number()
		s.checkNumber(kind, start)
		return kind, index
	}
	if length, respelt := s.respeltSymbol(); length > 0 {
		return s.take(length, respelt), 0
	}
	reported := len(s.Diagnostics)
	kind, index = s.symbol()
	if len(s.Diagnostics) == reported { // one message is enough for one symbol
		s.checkSpelling(kind, start)
	}
	return kind, index
}

// atTransferMark reports whether PL/0's '?' or '!' is here. Each is a name, for 'read' or 'write'.
func (s *Scanner) atTransferMark() bool {
	isMark := s.src[s.pos] == '?' || s.src[s.pos] == '!'
	return isMark && s.peek(1) != '=' && s.rules.Has(feature.TransferMarks)
}

// respeltSymbol returns the longest of the course's own symbols that begins here.
// Its length is 0 if there is none, or if one of Pascal's is longer.
func (s *Scanner) respeltSymbol() (length int, kind Kind) {
	rest := s.src[s.pos:]
	for spelling, respelt := range s.Course.spelt {
		if len(spelling) > length && strings.HasPrefix(rest, spelling) {
			length, kind = len(spelling), respelt
		}
	}
	if length == 1 && len(rest) > 1 && s.goTogether(rest[:2]) {
		return 0, EOF
	}
	return length, kind
}

// goTogether reports whether two characters are one symbol of the language, or begin a comment.
func (s *Scanner) goTogether(two string) bool {
	if kind, isToken := tokenWritten(&s.rules, two); isToken {
		return !kind.isExtraSymbol() || s.rules.Has(feature.CompoundAssignment)
	}
	return two == "//" || two == "(*"
}

// checkSpelling reports a token that is written in Pascal's way, if the course has another.
func (s *Scanner) checkSpelling(kind Kind, start int) {
	text, right := s.src[start:s.pos], s.rules.Spelling(kind)
	if s.rules.Respells(kind) && !s.rules.Writes(kind, text) {
		s.errorf(diag.NotInDialect, start, s.pos, "%s is not part of %s", diag.Quote(text), &s.rules).
			WithHelp("write '%s'", right).WithFix(s.file.Replace(s.span(start, s.pos), right))
	}
}

// courseWord scans an identifier or a keyword.
func (s *Scanner) courseWord() (Kind, int32) {
	start := s.pos
	s.pos = s.unusualEnd(start)
	word := s.src[start:s.pos]
	kind, isReserved := s.courseKeyword(word)
	if isReserved || s.isMeantAsKeyword(kind) {
		s.checkSpelling(kind, start)
		return kind, int32(s.Tables.Names.Lookup(kind.String()))
	}
	name := s.Tables.Names.Intern(word)
	if s.isTooLong(word) && s.firstOddUse(name) {
		s.errorf(diag.NotInDialect, start, s.pos, "the name %s has %d characters, and %s allows only %d",
			diag.Quote(word), utf8.RuneCountInString(word), &s.rules, s.Course.changes.LongestName).
			WithHelp("choose a shorter name")
	}
	if strings.TrimLeftFunc(word, isLetterOrDigit) != "" {
		s.pos = start
		return s.unusualWord()
	}
	return Ident, int32(name)
}

func (s *Scanner) isTooLong(name string) bool {
	longest := s.Course.changes.LongestName
	return longest > 0 && len(name) > longest && !s.rules.Reserves(name)
}

// courseKeyword returns the token that a word is. For one of Pascal's keywords that the
// course leaves free, it returns that keyword and false.
func (s *Scanner) courseKeyword(word string) (kind Kind, isReserved bool) {
	lowerCase := strings.ToLower(word)
	if kind, isOwn := s.Course.spelt[lowerCase]; isOwn {
		if s.rules.Writes(kind, word) {
			return kind, true
		}
		return Ident, false
	}
	name := keywordNames().Lookup(lowerCase)
	hasWrongCase := word != lowerCase && s.rules.Has(feature.CaseSensitiveKeywords)
	if name == NoName || name >= s.keywords || hasWrongCase {
		return Ident, false
	}
	kind = keywordNamed(name)
	isInUse := s.rules.Uses(kind) && !s.rules.Respells(kind)
	return kind, isInUse || s.rules.Has(feature.UnusedKeywords)
}

// isMeantAsKeyword decides about the word just scanned, if Pascal reserves it and the course
// does not. A name is declared before it is used, and there no word or number follows it.
// So 'for i' is Pascal's loop, and gets a better message as that.
func (s *Scanner) isMeantAsKeyword(kind Kind) bool {
	if !kind.IsKeyword() || s.usedAsName[kind] {
		return false
	}
	if next := strings.TrimLeft(s.src[s.pos:], " \t\r\n"); next != "" && continuesWord(next[0]) {
		return true
	}
	if s.usedAsName == nil {
		s.usedAsName = map[Kind]bool{}
	}
	s.usedAsName[kind] = true
	return false
}

// checkNumber reports a number of a form that the course has removed.
func (s *Scanner) checkNumber(kind Kind, start int) {
	switch text := s.src[start:s.pos]; {
	case kind == Ident: // it has been reported
	case kind == RealConst && !s.rules.Has(feature.Reals):
		s.reject(feature.Reals, start, s.pos)
	case strings.ContainsAny(text, "eE") && !s.rules.Has(feature.Exponents):
		s.reject(feature.Exponents, start, s.pos)
	case len(text) > 1 && text[0] == '0' && isDigit(text[1]):
		s.require(feature.LeadingZeros, start, s.pos)
	}
}

// courseComment passes over a comment of the course's own kinds, if one is here.
func (s *Scanner) courseComment() bool {
	start, rest := s.pos, s.src[s.pos:]
	var marks Comment
	for _, kind := range s.Course.changes.Comments {
		if len(kind.Open) > len(marks.Open) && strings.HasPrefix(rest, kind.Open) {
			marks = kind
		}
	}
	if marks.Open == "" {
		return false
	}
	switch length := strings.Index(rest[len(marks.Open):], marks.Close); {
	case marks.Close == "":
		s.pos += len(firstLine(rest))
	case length >= 0:
		s.pos += len(marks.Open) + length + len(marks.Close)
	default:
		s.pos = len(s.src)
		s.errorf(diag.UnclosedComment, start, start+len(marks.Open), "this comment is never closed").
			WithHelp("end it with '%s'", marks.Close)
		return true
	}
	s.Comments = append(s.Comments, s.span(start, s.pos))
	return true
}

// courseString scans a string in double quotes, or one that may have escapes.
func (s *Scanner) courseString() (Kind, int32) {
	start, quote := s.pos, s.src[s.pos]
	var value []byte
	for s.pos++; s.isOnLine(); s.pos++ {
		c, next := s.src[s.pos], s.peek(1)
		switch {
		case c == '\\' && s.rules.Has(feature.Escapes) && next >= ' ':
			s.pos++
			c = escaped(next)
		case c == quote && next == quote:
			s.pos++
		case c == quote:
			s.pos++
			s.checkString(start, string(value))
			return StringConst, s.addString(string(value))
		}
		value = append(value, c)
	}
	s.errorf(diag.UnclosedString, start, s.pos, "this string has no closing quote on its line").
		WithHelp("end the string with a quote (%c)", quote)
	return StringConst, s.addString(string(value))
}

// escaped returns what a character stands for after a backslash, as in C.
func escaped(c byte) byte {
	if i := strings.IndexByte("0abtnvfr", c); i >= 0 {
		return "\x00\a\b\t\n\v\f\r"[i]
	}
	return c
}
