package lexer

import (
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer/internal/preprocess"
)

// Scanner reads the tokens of one file. It reports each lexical error and goes
// on, with the token that was probably meant.
type Scanner struct {
	Result

	file     *diag.File
	src      string
	base     diag.Pos // the position of src[0]
	pos      int      // in src
	last     Kind     // of the token before this one
	keywords Name     // the names below this are reserved
	classes  *[256]charClass

	rules        language.Rules
	preprocessor *preprocess.Preprocessor

	// Where each constant stands in the tables.
	numbers      map[string]int32    // by spelling
	strings      map[string]int32    // by value
	smallNumbers [smallNumbers]int32 // by value; each is one more than the index

	// What the file has shown of its habits.
	oddNames        map[Name]bool // the names that have been reported for their characters
	noMoreCComments bool          // no '*/' lies ahead
	flatComments    bool          // comments do not nest, though they may in its language
	asmIsName       bool
	usedAsName      map[Kind]bool // the keywords that a course leaves free, and the file has taken
}

// NewScanner returns a scanner at the start of a file.
func (c Config) NewScanner(file *diag.File) *Scanner { return c.newScanner(file, len(file.Text)) }

// newScanner returns a scanner with room for the names in so many bytes of the file.
func (c Config) newScanner(file *diag.File, bytes int) *Scanner {
	s := &Scanner{
		Result:   Result{Course: c.Course, Tables: &Tables{Names: newNames(bytes)}},
		file:     file,
		src:      file.Text,
		base:     file.Span().Start,
		keywords: nameOf(Integer),
		classes:  &usualClasses,
		rules:    c.rules(),
		numbers:  map[string]int32{},
		strings:  map[string]int32{},
	}
	s.publishRules()
	s.preprocessor = s.newPreprocessor(c)
	s.Tables.Names.exact = s.rules.Has(feature.CaseSensitiveNames)
	if s.rules.Has(feature.ReservedTypeNames) {
		s.keywords = nameOf(lastKeyword) + 1
	}
	if c.Course != nil {
		s.classes = &courseClasses
	}
	if isBinary(s.src) {
		s.errorf(diag.BinaryFile, 0, 0, "this is a binary file, not Pascal source text")
		s.src = ""
	}
	return s
}

// publishRules puts the rules, which a directive may have changed, into the result.
func (s *Scanner) publishRules() {
	s.Language = Language(s.rules.Column())
	s.Features = FeatureSet(s.rules)
}

// noToken is the kind returned for a comment, or anything else to pass over.
const noToken Kind = 0xff

// Next returns the next token. At the end of the file it keeps returning [EOF].
func (s *Scanner) Next() Token {
	for {
		start := s.skipBlanks()
		var token Token
		switch s.classAt(start) {
		case letter:
			token.Kind, token.Index = s.word()
		case digit:
			token.Kind, token.Index = s.number()
		case single:
			token.Kind = s.take(1, singles[s.src[start]])
		case other:
			token.Kind, token.Index = s.symbol()
		case extended:
			token.Kind, token.Index = s.extendedToken()
		case endOfText:
			s.preprocessor.EndFile()
		}
		if token.Kind == noToken {
			continue
		}
		token.Span = s.span(start, s.pos)
		s.last = token.Kind
		if s.preprocessor.IsWatching() {
			s.preprocessor.Watch(s.forPreprocessor(token))
		}
		return token
	}
}

// skipBlanks passes over spaces and line ends, and returns where the next token begins.
func (s *Scanner) skipBlanks() int {
	src, pos := s.src, s.pos
	for pos < len(src) && charClasses[src[pos]] == blank {
		pos++
	}
	s.pos = pos
	return pos
}

// classAt returns the class of the character that a token begins with.
func (s *Scanner) classAt(start int) charClass {
	if start == len(s.src) {
		return endOfText
	}
	return s.classes[s.src[start]]
}

// word scans an identifier or a keyword.
//
//	id = letter { letter | digit }
//
// The keywords are the first entries of the table of names. So one look-up tells
// which of the two a word is, and 'iffy' is never taken for 'if'.
func (s *Scanner) word() (Kind, int32) {
	src, start, end := s.src, s.pos, s.pos
	for end < len(src) && continuesWord(src[end]) {
		end++
	}
	mayGoOn := end < len(src) && src[end] >= '_' // Few words are followed by such a byte.
	if mayGoOn && s.goesOnUnusually(end) {
		return s.unusualWord()
	}
	s.pos = end
	name := s.Tables.Names.intern(src[start:end], headOf(src[start:], end-start))
	if name < s.keywords {
		return keywordNamed(name), int32(name)
	}
	return Ident, int32(name)
}

// symbol scans whatever begins with neither a letter nor a digit. Where one symbol is
// the start of another, as ':' is of ':=', the longer one wins.
func (s *Scanner) symbol() (Kind, int32) {
	switch s.pair() {
	case pair{':', '='}:
		return s.take(2, Assign), 0
	case pair{'<', '>'}:
		return s.take(2, NotEqual), 0
	case pair{'<', '='}:
		return s.take(2, LessEqual), 0
	case pair{'>', '='}:
		return s.take(2, GreaterEqual), 0
	case pair{'.', '.'}:
		return s.take(2, DotDot), 0
	}
	if s.mayBeExtraPair() {
		if kind, index, ok := s.extraPair(); ok {
			return kind, index
		}
	}
	switch first := s.src[s.pos]; {
	case singles[first] != EOF:
		return s.take(1, singles[first]), 0
	case first == '{':
		return s.comment()
	case first == '\'':
		return s.characterString()
	}
	return s.unusualSymbol()
}

// pair is two characters of the text.
type pair struct{ first, second byte }

// pair returns the current character and the next.
func (s *Scanner) pair() pair { return pair{s.src[s.pos], s.peek(1)} }

// take passes over the characters of a token, and returns its kind.
func (s *Scanner) take(length int, kind Kind) Kind {
	s.pos += length
	return kind
}

// peek returns the byte that lies ahead of the current one, or 0 past the end.
func (s *Scanner) peek(ahead int) byte {
	if s.pos+ahead < len(s.src) {
		return s.src[s.pos+ahead]
	}
	return 0
}

// at returns the position of an offset into the text.
func (s *Scanner) at(offset int) diag.Pos { return s.base + diag.Pos(offset) }

// span returns the span between two offsets into the text.
func (s *Scanner) span(start, end int) diag.Span {
	return diag.Span{Start: s.at(start), End: s.at(end)}
}

// errorf reports the text from start to end.
func (s *Scanner) errorf(code diag.Code, start, end int, format string, args ...any) language.Report {
	return s.rules.Report(&s.Diagnostics, code, s.span(start, end), format, args...)
}

// require reports the text from start to end if the language lacks a feature.
func (s *Scanner) require(f feature.Feature, start, end int) {
	if !s.rules.Has(f) {
		s.reject(f, start, end)
	}
}

// reject reports the text from start to end, which needs a feature that the language lacks.
func (s *Scanner) reject(f feature.Feature, start, end int) language.Report {
	return s.rules.Reject(&s.Diagnostics, f, s.span(start, end), "")
}
