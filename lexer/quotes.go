package lexer

import (
	"strings"
	"unicode/utf8"

	"pascalc/diag"
	"pascalc/internal/language/feature"
)

// This file guesses what was meant by a string whose quotes are wrong or missing.

// atApostrophe reports whether the quote here is that of 'don't', and was not meant to end the string.
func (s *Scanner) atApostrophe() bool {
	if !isLetter(s.peek(1)) || !isLetter(s.src[s.pos-1]) {
		return false
	}
	wordAfter := s.Tables.Names.Lookup(s.src[s.pos+1 : s.unusualEnd(s.pos+1)])
	keywordFollows := wordAfter != NoName && wordAfter < s.keywords
	leavesQuoteOver := strings.Count(s.restOfLine(s.pos+1), "'")%2 == 1
	return leavesQuoteOver && !keywordFollows
}

// unclosedString reports a string that has reached the end of its line. It
// leaves the code that seems to follow the string to be scanned.
func (s *Scanner) unclosedString(open int) string {
	if s.wronglyQuoted(open) {
		return s.stringInside(open)
	}
	line := strings.TrimRight(s.src[open+1:s.pos], " \t")
	text := withoutTrailingCode(line)
	s.pos = open + 1 + len(text)

	codeFollows := text != line && text != ""
	mayEndSooner := strings.ContainsAny(text, ",';")
	mayBeCloser := s.last == Ident || strings.Contains(s.src[max(0, open-2):open], "'")
	s.errorf(diag.UnclosedString, open, s.pos, "this string has no closing quote on its line").
		WithHelp("end the string with a quote (')").
		WithFix(diag.Insert(s.at(s.pos), "'")).SafeIf(codeFollows && !mayEndSooner && !mayBeCloser)
	return text
}

// withoutTrailingCode returns the text of an unclosed string, without what seems to end its statement.
func withoutTrailingCode(text string) string {
	for _, ending := range [...]string{";", " then", " do"} {
		text = strings.TrimSuffix(text, ending)
	}
	if strings.Count(text, ")") > strings.Count(text, "(") {
		text = strings.TrimSuffix(text, ")")
	}
	return text
}

// quotes are the characters that people put round a string.
const quotes = "'\"‘’“”„´`"

// closersOf returns the characters that may close a wrongly quoted string.
func closersOf(opener rune) string {
	switch opener {
	case '\'':
		return "‘’´"
	case '"', '“', '”', '„':
		return "\"“”"
	}
	return "'‘’´`"
}

// wronglyQuoted scans and reports a string at open that has other quotes than
// Pascal's. It returns false if no such string is there.
func (s *Scanner) wronglyQuoted(open int) bool {
	opener, openerSize := utf8.DecodeRuneInString(s.src[open:])
	line := s.restOfLine(open + openerSize)
	length := strings.IndexAny(line, closersOf(opener))
	if length < 0 {
		return false
	}
	_, closerSize := utf8.DecodeRuneInString(line[length:])
	s.pos = open + openerSize + length + closerSize
	if s.Course != nil && !s.rules.Has(feature.Strings) {
		s.reject(feature.Strings, open, s.pos)
		return true
	}

	// Only quotes are edited: the text between them may not survive being encoded again.
	quote, inside := s.rules.Quote(), line[:length]
	edits := []diag.Edit{
		{Span: s.span(open, open+openerSize), Text: quote},
		{Span: s.span(s.pos-closerSize, s.pos), Text: quote},
	}
	for i := range length {
		if inside[i] == quote[0] {
			edits = append(edits, diag.Insert(s.at(open+openerSize+i), quote))
		}
	}
	code, name := wrongQuotesOf(opener)
	mended := quote + strings.ReplaceAll(inside, quote, quote+quote) + quote
	s.errorf(code, open, s.pos, "a string is written in plain %s, not %s", s.quotesName(), name).
		WithHelp("write %s", diag.Quote(mended)).WithFix(edits...)
	return true
}

// wrongQuotesOf returns the code for a string that begins with a character, and what to call its quotes.
func wrongQuotesOf(opener rune) (code diag.Code, name string) {
	switch opener {
	case '"':
		return diag.WrongQuotes, "double quotes"
	case '`', '´':
		return diag.WrongQuotes, "accent marks"
	}
	return diag.TypographicCharacter, "curly quotes"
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
