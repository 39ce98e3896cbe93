package lexer

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"pascalc/diag"
	"pascalc/internal/language/feature"
)

// characterString scans a string constant.
//
//	string = piece { piece }
//	piece  = "'" { character | "''" } "'" | "#" code
func (s *Scanner) characterString() (Kind, int32) {
	start, reported := s.pos, len(s.Diagnostics)
	pieces := make([]string, 0, 4)
	hasCodes := false
	for s.peek(0) == '\'' || s.atCharacterCode() {
		if s.peek(0) == '\'' {
			pieces = append(pieces, s.quoted())
		} else {
			pieces = append(pieces, s.characterCode())
			hasCodes = true
		}
	}
	value := strings.Join(pieces, "")
	switch {
	case len(s.Diagnostics) > reported: // one message is enough for one string
	case hasCodes:
		s.require(feature.CharacterCodes, start, s.pos)
	default:
		s.checkString(start, value)
	}
	return StringConst, s.addString(value)
}

// checkString reports the string that ends here, if the language has none like it.
func (s *Scanner) checkString(start int, value string) {
	switch {
	case s.Course != nil && !s.rules.Has(feature.Strings):
		s.reject(feature.Strings, start, s.pos)
	case value == "" && !s.rules.Has(feature.EmptyStrings): // a dialect's user is sent to one that has these
		s.reject(feature.EmptyStrings, start, s.pos)
	case !s.rules.Has(feature.Strings):
		s.reject(feature.Strings, start, s.pos)
	case s.src[start] == '\'' && !s.rules.Has(feature.SingleQuotes):
		d := s.reject(feature.SingleQuotes, start, s.pos).WithHelp(`write it in double quotes: "text"`)
		if !strings.ContainsAny(value, `'"\`) {
			d.WithFix(diag.Edit{Span: s.span(start, start+1), Text: `"`}, diag.Edit{Span: s.span(s.pos-1, s.pos), Text: `"`})
		}
	}
}

// quoted scans one piece in quotes and returns its characters.
func (s *Scanner) quoted() string {
	open := s.pos
	for s.pos++; s.isOnLine(); s.pos++ {
		switch {
		case s.src[s.pos] != '\'':
		case s.peek(1) == '\'':
			s.pos++
		case s.atApostrophe():
			s.errorf(diag.UnclosedString, s.pos, s.pos+1, "this apostrophe ends the string too early").
				WithHelp("write it twice to put an apostrophe in a string").WithFix(diag.Insert(s.at(s.pos), "'"))
		default:
			s.pos++
			return strings.ReplaceAll(s.src[open+1:s.pos-1], "''", "'")
		}
	}
	return s.unclosedString(open)
}

// isOnLine reports whether the current line has a character left.
func (s *Scanner) isOnLine() bool { return s.pos < len(s.src) && !isLineEnd(s.src[s.pos]) }

func (s *Scanner) atCharacterCode() bool {
	isHexadecimal := s.peek(1) == '$' && isDigitIn(16, s.peek(2))
	hasNumber := isDigit(s.peek(1)) || isHexadecimal
	return s.peek(0) == '#' && hasNumber
}

// characterCode scans #13 or #$0D.
func (s *Scanner) characterCode() string {
	start, base := s.pos, 10
	s.pos++
	if s.peek(0) == '$' {
		s.pos++
		base = 16
	}
	first := s.pos
	s.digitsIn(base)
	code, err := strconv.ParseUint(s.src[first:s.pos], base, 32)
	if err != nil || code > utf8.MaxRune {
		s.errorf(diag.NumberOutOfRange, start, s.pos, "no character has the code %s", diag.Quote(s.src[start:s.pos]))
		return "?"
	}
	return string(rune(code))
}

func (s *Scanner) addString(value string) int32 {
	index, known := s.strings[value]
	if !known {
		index = int32(len(s.Tables.Strings))
		s.strings[value] = index
		s.Tables.Strings = append(s.Tables.Strings, value)
	}
	return index
}
