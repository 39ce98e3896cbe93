package lexer

import (
	"strings"
	"unicode/utf8"

	"pascalc/diag"
)

// This file scans what a course has changed. No other language comes this way.

// courseToken scans one token, or a comment.
func (s *Scanner) courseToken() (kind Kind, index int32) {
	start, first := s.pos, s.src[s.pos]
	switch {
	case s.courseComment():
		return noToken, 0
	case charClasses[first] == letter || first == '_':
		return s.courseWord()
	case first == '"' && s.rules.Has(DoubleQuotes), first == '\'' && s.rules.Has(Escapes):
		return s.courseString()
	case isDigit(first):
		kind, index = s.number()
		s.checkNumber(kind, start)
		return kind, index
	}
	reported := len(s.Diagnostics)
	if length, respelt := s.respeltSymbol(start); length > 0 {
		return s.take(length, respelt), 0
	} else if singles[first] != EOF {
		kind = s.take(1, singles[first])
	} else {
		kind, index = s.symbol()
	}
	if len(s.Diagnostics) == reported {
		s.checkSpelling(kind, start)
	}
	return kind, index
}

// respeltSymbol returns the longest of the course's own symbols that begins at an
// offset. Its length is 0 if there is none, or if one of Pascal's is longer.
func (s *Scanner) respeltSymbol(start int) (length int, kind Kind) {
	rest := s.src[start:]
	for spelling, respelt := range s.Course.spelt {
		if len(spelling) > length && strings.HasPrefix(rest, spelling) {
			length, kind = len(spelling), respelt
		}
	}
	if length == 1 && len(rest) > 1 {
		if usual, ok := s.rules.Token(rest[:2]); ok && (usual <= At || s.rules.Has(CompoundAssignment)) || rest[:2] == "//" || rest[:2] == "(*" {
			return 0, EOF
		}
	}
	return length, kind
}

// checkSpelling reports a token that is written in Pascal's way, if the course has another.
func (s *Scanner) checkSpelling(kind Kind, start int) {
	if text := s.src[start:s.pos]; s.Course.changes.Spell[kind] != nil && !s.rules.writes(kind, text) {
		s.errorf(diag.NotInDialect, start, s.pos, "%s is not part of %s", diag.Quote(text), &s.rules).
			WithHelp("write '%s'", s.rules.Spelling(kind)).WithFix(s.file.Replace(s.span(start, s.pos), s.rules.Spelling(kind)))
	}
}

// courseWord scans an identifier or a keyword.
func (s *Scanner) courseWord() (Kind, int32) {
	start := s.pos
	word := s.src[start:s.unusualEnd(start)]
	s.pos += len(word)
	if kind, ok := s.courseKeyword(word); ok || kind.IsKeyword() && s.isMeantAsKeyword(kind) {
		s.checkSpelling(kind, start)
		return kind, int32(s.Tables.Names.Lookup(kind.String()))
	}
	if s.rules.Has(Assembler) && s.beginsAssembly(word) {
		return s.assembly(start)
	}
	name := s.Tables.Names.Intern(word)
	if longest := s.Course.changes.LongestName; longest > 0 && len(word) > longest && !s.rules.Reserves(word) && s.firstOddUse(name) {
		s.errorf(diag.NotInDialect, start, start+len(word), "the name %s has %d characters, and %s allows only %d",
			diag.Quote(word), utf8.RuneCountInString(word), &s.rules, longest).WithHelp("choose a shorter name")
	}
	if strings.ContainsFunc(word, func(r rune) bool { return r == '_' || r >= utf8.RuneSelf }) {
		s.pos = start
		return s.unusualWord()
	}
	return Ident, int32(name)
}

// courseKeyword returns the token that a word is. For one of Pascal's keywords that the
// course leaves free, ok is false.
func (s *Scanner) courseKeyword(word string) (kind Kind, ok bool) {
	lower := strings.ToLower(word)
	if kind, ok = s.Course.spelt[lower]; ok {
		if s.rules.writes(kind, word) {
			return kind, true
		}
		return Ident, false
	}
	name := keywordNames().Lookup(lower)
	kind = firstKeyword + Kind(name-firstKeywordName)
	if name == NoName || kind >= Integer && !s.rules.Has(ReservedTypeNames) || word != lower && s.rules.Has(CaseSensitiveKeywords) {
		return Ident, false
	}
	return kind, s.rules.Has(UnusedKeywords) || s.rules.Uses(kind) && s.Course.changes.Spell[kind] == nil
}

// isMeantAsKeyword decides about the word just scanned, which Pascal reserves and the course
// does not. A name is declared before it is used, and there no word or number follows it.
// So 'for i' is Pascal's loop, and gets a better message as that.
func (s *Scanner) isMeantAsKeyword(kind Kind) bool {
	next := strings.TrimLeft(s.src[s.pos:], " \t\r\n")
	s.usedAsName[kind-firstKeyword] = s.usedAsName[kind-firstKeyword] || next == "" || charClasses[next[0]] < digit
	return !s.usedAsName[kind-firstKeyword]
}

// checkNumber reports a number of a form that the course has removed.
func (s *Scanner) checkNumber(kind Kind, start int) {
	switch text := s.src[start:s.pos]; {
	case kind == Ident: // it has been reported
	case kind == RealConst && !s.rules.Has(Reals):
		s.require(Reals, start, s.pos)
	case strings.ContainsAny(text, "eE") && !s.rules.Has(Exponents):
		s.require(Exponents, start, s.pos)
	case len(text) > 1 && text[0] == '0' && isDigit(text[1]):
		s.require(LeadingZeros, start, s.pos)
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
		s.errorf(diag.UnclosedComment, start, start+len(marks.Open), "this comment is never closed").WithHelp("end it with '%s'", marks.Close)
		return true
	}
	s.Comments = append(s.Comments, s.span(start, s.pos))
	return true
}

// courseString scans a string in double quotes, or one that may have escapes.
func (s *Scanner) courseString() (Kind, int32) {
	start, quote := s.pos, s.src[s.pos]
	var value []byte
	for s.pos++; s.pos < len(s.src) && s.src[s.pos] != '\n' && s.src[s.pos] != '\r'; s.pos++ {
		c, next := s.src[s.pos], s.peek(1)
		switch {
		case c == '\\' && s.rules.Has(Escapes) && next >= ' ':
			s.pos, c = s.pos+1, next
			if i := strings.IndexByte("0abtnvfr", c); i >= 0 {
				c = "\x00\a\b\t\n\v\f\r"[i]
			}
		case c == quote && next == quote:
			s.pos++
		case c == quote:
			s.pos++
			s.checkString(start, string(value))
			return StringConst, s.addString(string(value))
		}
		value = append(value, c)
	}
	s.errorf(diag.UnclosedString, start, s.pos, "this string has no closing quote on its line").WithHelp("end the string with a quote (%c)", quote)
	return StringConst, s.addString(string(value))
}
