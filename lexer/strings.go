package lexer

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"pascalc/diag"
)

// characterString scans a string constant.
//
//	string = piece { piece }
//	piece  = "'" { character | "''" } "'" | "#" code
func (s *Scanner) characterString() (Kind, int32) {
	start, reported := s.pos, len(s.Diagnostics)
	pieces := make([]string, 0, 4)
	hasCodes := false
	for {
		if s.peek(0) == '\'' {
			pieces = append(pieces, s.quoted())
		} else if s.atCharacterCode() {
			pieces, hasCodes = append(pieces, s.characterCode()), true
		} else {
			break
		}
	}
	value := strings.Join(pieces, "")
	switch {
	case len(s.Diagnostics) > reported:
	case hasCodes:
		s.require(CharacterCodes, start, s.pos)
	default:
		s.checkString(start, value)
	}
	return StringConst, s.addString(value)
}

// checkString reports the string that ends here, if the language has none like it.
func (s *Scanner) checkString(start int, value string) {
	switch {
	case value == "" && (s.Course == nil || s.rules.Has(Strings)) && !s.rules.Has(EmptyStrings):
		s.require(EmptyStrings, start, s.pos)
	case !s.rules.Has(Strings):
		s.require(Strings, start, s.pos)
	case s.src[start] == '\'' && !s.rules.Has(SingleQuotes):
		d := s.rules.Reject(&s.Diagnostics, SingleQuotes, s.span(start, s.pos), "").WithHelp(`write it in double quotes: "text"`)
		if !strings.ContainsAny(value, `'"\`) {
			d.WithFix(diag.Edit{Span: s.span(start, start+1), Text: `"`}, diag.Edit{Span: s.span(s.pos-1, s.pos), Text: `"`})
		}
	}
}

// quoted scans one piece in quotes and returns its characters.
func (s *Scanner) quoted() string {
	open := s.pos
	for s.pos++; s.pos < len(s.src) && s.src[s.pos] != '\n' && s.src[s.pos] != '\r'; s.pos++ {
		if s.src[s.pos] != '\'' {
			continue
		}
		if s.peek(1) == '\'' {
			s.pos++
		} else if !s.apostrophe() {
			s.pos++
			return strings.ReplaceAll(s.src[open+1:s.pos-1], "''", "'")
		}
	}
	return s.unclosedString(open)
}

// apostrophe reports the quote in 'don't', which was not meant to end the string.
func (s *Scanner) apostrophe() bool {
	if charClasses[s.peek(1)] != letter || charClasses[s.src[s.pos-1]] != letter {
		return false
	}
	word := s.Tables.Names.Lookup(s.src[s.pos+1 : s.unusualEnd(s.pos+1)])
	if word != NoName && word < s.keywords || strings.Count(s.restOfLine(s.pos+1), "'")%2 == 0 {
		return false
	}
	s.errorf(diag.UnclosedString, s.pos, s.pos+1, "this apostrophe ends the string too early").
		WithHelp("write it twice to put an apostrophe in a string").WithFix(diag.Insert(s.at(s.pos), "'"))
	return true
}

// unclosedString reports a string that has reached the end of its line. It
// leaves the code that seems to follow the string to be scanned.
func (s *Scanner) unclosedString(open int) string {
	if s.wronglyQuoted(open) {
		return s.stringInside(open)
	}
	line := strings.TrimRight(s.src[open+1:s.pos], " \t")
	text := line
	for _, ending := range [...]string{";", " then", " do"} {
		text = strings.TrimSuffix(text, ending)
	}
	if strings.Count(text, ")") > strings.Count(text, "(") {
		text = strings.TrimSuffix(text, ")")
	}
	s.pos = open + 1 + len(text)
	d := s.errorf(diag.UnclosedString, open, s.pos, "this string has no closing quote on its line").
		WithHelp("end the string with a quote (')").WithSuggestion(diag.Insert(s.at(s.pos), "'"))
	// A comma or a second quote suggests that the string was to end sooner.
	d.Fix.Safe = text != line && text != "" && !strings.ContainsAny(text, ",';") &&
		s.last != Ident && !strings.Contains(s.src[max(0, open-2):open], "'")
	return text
}

// quotes are the characters that people put round a string.
const quotes = "'\"‘’“”„´`"

// wronglyQuoted scans and reports a string at open that has other quotes than
// Pascal's. It returns false if no such string is there.
func (s *Scanner) wronglyQuoted(open int) bool {
	opener, size := utf8.DecodeRuneInString(s.src[open:])
	closers := "'‘’´`"
	switch opener {
	case '\'':
		closers = "‘’´"
	case '"', '“', '”', '„':
		closers = "\"“”"
	}
	line := s.restOfLine(open + size)
	length := strings.IndexAny(line, closers)
	if length < 0 {
		return false
	}
	_, closerSize := utf8.DecodeRuneInString(line[length:])
	s.pos = open + size + length + closerSize

	if s.Course != nil && !s.rules.Has(Strings) {
		s.require(Strings, open, s.pos)
		return true
	}
	code, name := diag.TypographicCharacter, "curly quotes"
	switch opener {
	case '"':
		code, name = diag.WrongQuotes, "double quotes"
	case '`', '´':
		code, name = diag.WrongQuotes, "accent marks"
	}
	quote := s.rules.Quote()
	mended := quote + strings.ReplaceAll(line[:length], quote, quote+quote) + quote
	// Only quotes are edited: the text between them may not survive being encoded again.
	edits := []diag.Edit{{Span: s.span(open, open+size), Text: quote}, {Span: s.span(s.pos-closerSize, s.pos), Text: quote}}
	for i := range length {
		if line[i] == quote[0] {
			edits = append(edits, diag.Insert(s.at(open+size+i), quote))
		}
	}
	s.errorf(code, open, s.pos, "a string is written in plain %s, not %s", s.quotesName(), name).
		WithHelp("write %s", diag.Quote(mended)).WithFix(edits...)
	return true
}

func (s *Scanner) quotesName() string {
	if s.rules.Quote() == `"` {
		return "double quotes"
	}
	return "single quotes"
}

// stringInside returns the text from open to here, without a quote at each end.
func (s *Scanner) stringInside(open int) string {
	text := s.src[open:s.pos]
	_, first := utf8.DecodeRuneInString(text)
	_, last := utf8.DecodeLastRuneInString(text)
	return text[first : len(text)-last]
}

func (s *Scanner) atCharacterCode() bool {
	return s.peek(0) == '#' && (isDigit(s.peek(1)) || s.peek(1) == '$' && isDigitIn(16, s.peek(2)))
}

// characterCode scans #13 or #$0D.
func (s *Scanner) characterCode() string {
	start, base := s.pos, 10
	if s.pos++; s.peek(0) == '$' {
		s.pos, base = s.pos+1, 16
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
