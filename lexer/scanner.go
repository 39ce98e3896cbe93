package lexer

import (
	"strings"

	"pascalc/diag"
)

// Result is what scanning finds besides the tokens.
type Result struct {
	Language    Language // the dialect, with the file's {$mode}
	Course      *Course  // or nil
	Tables      *Tables
	Comments    []diag.Span // with their delimiters
	Inactive    []diag.Span // the branches of conditionals that were passed over, without their directives
	Diagnostics diag.List
	Switches    Switches
}

// Config says how to scan. Its zero value scans the common dialect.
type Config struct {
	Dialect Dialect
	// Course, if it is set, changes the dialect.
	Course *Course
	// Defines are the symbols that are defined before the file begins, as by {$define}.
	Defines []string
	// IsPredeclared, if it is set, tells {$if declared(name)} which names need no
	// declaration. The name is in lower case. sema.IsPredeclared is made for this.
	IsPredeclared func(name string) bool
}

// Rules returns the rules of a file that chooses no mode.
func (c Config) Rules() Rules { return c.Dialect.Language().With(c.Course) }

// Rules returns the rules that the file is held to.
func (r *Result) Rules() Rules { return r.Language.With(r.Course) }

// Scanner reads the tokens of one file. It reports each lexical error and goes
// on, with the token that was probably meant.
type Scanner struct {
	Result

	rules    Rules
	file     *diag.File
	src      string
	base     diag.Pos // the position of src[0]
	pos      int      // in src
	last     Kind     // of the token before this one
	keywords Name     // the names below this are reserved

	numbers, strings map[string]int32                     // table indexes, by spelling and by value
	smallNumbers     [smallNumbers]int32                  // table indexes plus one, by value
	oddNames         map[Name]bool                        // names already reported for their characters
	noMoreCComments  bool                                 // no '*/' lies ahead
	flatComments     bool                                 // comments do not nest in this file, though they may in its language
	asmIsName        bool                                 // the file uses the word 'asm' as a name
	usedAsName       [lastKeyword - firstKeyword + 1]bool // the keywords that a course leaves free, and the file has taken
	conditionals
	isPredeclared func(name string) bool
	heading       heading
	expander      *expander // nil unless the scanner is looking for include files
}

// Scan returns all the tokens of a file. The last one is [EOF].
func Scan(file *diag.File, dialect Dialect) ([]Token, *Result) {
	return Config{Dialect: dialect}.Scan(file)
}

// Scan returns all the tokens of a file. The last one is [EOF].
func (c Config) Scan(file *diag.File) ([]Token, *Result) {
	s := c.NewScanner(file)
	var tokens []Token
	for {
		tokens = append(tokens, s.Next())
		if s.last == EOF {
			return tokens, &s.Result
		}
	}
}

// NewScanner returns a scanner at the start of a file.
func NewScanner(file *diag.File, dialect Dialect) *Scanner {
	return Config{Dialect: dialect}.NewScanner(file)
}

// NewScanner returns a scanner at the start of a file.
func (c Config) NewScanner(file *diag.File) *Scanner {
	s := &Scanner{
		Result:   Result{Language: c.Dialect.Language(), Course: c.Course, Tables: &Tables{Names: newNames(len(file.Text))}},
		rules:    c.Rules(),
		file:     file,
		src:      file.Text,
		base:     file.Span().Start,
		keywords: firstKeywordName + Name(Integer-firstKeyword),
		numbers:  map[string]int32{},
		strings:  map[string]int32{},
	}
	s.Switches.reset(s.base, s.Language)
	s.Tables.Names.exact = s.rules.Has(CaseSensitiveNames)
	if s.isPredeclared = c.IsPredeclared; s.rules.Has(Directives) && mayAsk(s.src) {
		s.glimpse = newGlimpse()
	}
	if mode, ok := s.Language.Mode(); ok && mode != FPC {
		s.define("fpc_"+mode.String(), true)
	}
	for _, symbol := range c.Defines {
		s.define(strings.ToLower(symbol), true)
	}
	if s.rules.Has(ReservedTypeNames) {
		s.keywords = firstKeywordName + Name(lastKeyword-firstKeyword) + 1
	}
	if isBinary(s.src) {
		s.errorf(diag.BinaryFile, 0, 0, "this is a binary file, not Pascal source text")
		s.src = ""
	}
	return s
}

// isBinary reports whether the start of a text is thick with control characters.
func isBinary(text string) bool {
	sample, controls := strings.TrimRight(text[:min(len(text), 4096)], "\x00\x1a"), 0
	for i := range len(sample) {
		if sample[i] < ' ' && charClasses[sample[i]] != blank {
			controls++
		}
	}
	return controls*20 > len(sample) && controls > 1 || strings.HasPrefix(text, "\x00")
}

// charClass says what a byte can begin.
type charClass uint8

const (
	other charClass = iota
	blank
	single // a token by itself, whatever follows
	digit
	letter
)

// singles holds the tokens whose class is single.
var singles = [256]Kind{';': Semicolon, ',': Comma, ')': RParen, '[': LBracket, ']': RBracket, '^': Caret, '@': At}

var charClasses = func() (table [256]charClass) {
	for c := range table {
		switch {
		case 'a' <= c|0x20 && c|0x20 <= 'z':
			table[c] = letter
		case '0' <= c && c <= '9':
			table[c] = digit
		case c == ' ' || '\t' <= c && c <= '\r':
			table[c] = blank
		case singles[c] != EOF:
			table[c] = single
		}
	}
	return table
}()

// noToken is the kind returned for a comment, or anything else to pass over.
const noToken Kind = 0xff

// Next returns the next token. At the end of the file it keeps returning [EOF].
func (s *Scanner) Next() Token {
	for {
		src, start := s.src, s.pos
		for start < len(src) && charClasses[src[start]] == blank {
			start++
		}
		s.pos = start

		kind, index := EOF, int32(0)
		if start == len(src) {
			s.closeConditionals()
		} else if s.Course != nil {
			kind, index = s.courseToken()
		} else {
			switch c := src[start]; charClasses[c] {
			case letter:
				kind, index = s.word()
			case digit:
				kind, index = s.number()
			case single:
				kind = singles[c]
				s.pos++
			default:
				kind, index = s.symbol()
			}
		}
		if kind != noToken {
			if s.last = kind; s.heading != pastHeading {
				s.followHeading(kind, index)
			}
			if s.glimpse != nil {
				s.watch(s.termOf(kind, index))
			}
			return Token{s.span(start, s.pos), index, kind}
		}
	}
}

// word scans an identifier or a keyword.
//
//	id = letter { letter | digit }
func (s *Scanner) word() (Kind, int32) {
	src, start, end := s.src, s.pos, s.pos
	for end < len(src) && charClasses[src[end]] >= digit {
		end++
	}
	if end < len(src) && (src[end] == '_' || src[end] >= 0x80) && s.unusualEnd(end) > end {
		return s.unusualWord()
	}
	if s.pos = end; end-start == len("asm") && src[start+1]|0x20 == 's' && s.beginsAssembly(src[start:end]) {
		return s.assembly(start)
	}
	name := s.Tables.Names.intern(src[start:end], headOf(src[start:], end-start))
	return s.kindOf(name), int32(name)
}

func (s *Scanner) kindOf(name Name) Kind {
	if name < s.keywords {
		return firstKeyword + Kind(name-firstKeywordName)
	}
	return Ident
}

// symbol scans whatever begins with neither a letter nor a digit.
func (s *Scanner) symbol() (Kind, int32) {
	switch next := s.peek(1); s.src[s.pos] {
	case ':':
		return s.either('=', Assign, Colon), 0
	case '=':
		if next == '=' {
			return s.foreignOperator(2, Equal), 0
		}
		return s.take(1, Equal), 0
	case '<':
		switch next {
		case '>':
			return s.take(2, NotEqual), 0
		case '<':
			return s.take(2, Shl), 0
		}
		return s.either('=', LessEqual, Less), 0
	case '>':
		switch next {
		case '<':
			return s.take(2, SymmetricDifference), 0
		case '>':
			return s.take(2, Shr), 0
		}
		return s.either('=', GreaterEqual, Greater), 0
	case '+':
		return s.either('=', PlusAssign, Plus), 0
	case '-':
		return s.either('=', MinusAssign, Minus), 0
	case '*':
		if next == '*' {
			return s.take(2, Power), 0
		}
		return s.either('=', StarAssign, Star), 0
	case '/':
		if next == '/' {
			return s.lineComment(), 0
		}
		if next == '*' && s.cComment() {
			return noToken, 0
		}
		return s.either('=', SlashAssign, Slash), 0
	case '(':
		switch next {
		case '*':
			return s.comment()
		case '.':
			return s.leftParenDot(), 0
		}
		return s.take(1, LParen), 0
	case '.':
		if next == ')' {
			return s.alternative(RBracket), 0
		}
		if isDigit(next) && !s.afterOperand() && s.last != End && (s.last != DotDot || s.src[s.pos-1] != '.') {
			return s.number()
		}
		return s.either('.', DotDot, Dot), 0
	case '{':
		return s.comment()
	case '\'':
		return s.characterString()
	case '_':
		return s.unusualWord()
	case ctrlZ:
		s.src = s.src[:s.pos]
		return noToken, 0
	}
	return s.unusualSymbol()
}

// ctrlZ ends a file saved under DOS.
const ctrlZ = 0x1a

// leftParenDot scans '(.', which is '[' unless it begins a slip such as sqrt(.5).
func (s *Scanner) leftParenDot() Kind {
	ahead := s.restOfLine(s.pos + 2)
	if closer := strings.IndexByte(ahead, ')'); closer > 0 && isDigit(ahead[0]) && !strings.Contains(ahead, ".)") &&
		!strings.Contains(ahead[:closer], "]") {
		return s.take(1, LParen)
	}
	return s.alternative(LBracket)
}

func (s *Scanner) alternative(kind Kind) Kind {
	if kind == LBracket { // one message for the pair
		s.require(AlternativeSymbols, s.pos, s.pos+2)
	}
	return s.take(2, kind)
}

func (s *Scanner) take(length int, kind Kind) Kind {
	s.pos += length
	return kind
}

// either scans a two-character token if second follows, else a one-character one.
func (s *Scanner) either(second byte, long, short Kind) Kind {
	if s.peek(1) == second {
		return s.take(2, long)
	}
	return s.take(1, short)
}

// peek returns the byte that lies ahead of the current one, or 0 past the end.
func (s *Scanner) peek(ahead int) byte {
	if s.pos+ahead < len(s.src) {
		return s.src[s.pos+ahead]
	}
	return 0
}

// restOfLine returns the line from pos on, for guessing at a mistake. It is
// cut short, so that many guesses on one huge line stay cheap.
func (s *Scanner) restOfLine(pos int) string {
	return firstLine(s.src[pos:min(pos+512, len(s.src))])
}

func firstLine(text string) string {
	if end := strings.IndexAny(text, "\r\n"); end >= 0 {
		return text[:end]
	}
	return text
}

// afterOperand reports whether the last token can end an operand.
func (s *Scanner) afterOperand() bool {
	switch s.last {
	case Ident, IntConst, RealConst, StringConst, RParen, RBracket, Caret, Assembly:
		return true
	}
	return false
}

func isDigit(c byte) bool { return charClasses[c] == digit }

// at returns the position of an offset into the text.
func (s *Scanner) at(offset int) diag.Pos { return s.base + diag.Pos(offset) }

// span returns the span between two offsets into the text.
func (s *Scanner) span(start, end int) diag.Span {
	return diag.Span{Start: s.at(start), End: s.at(end)}
}

func (s *Scanner) errorf(code diag.Code, start, end int, format string, args ...any) *diag.Diagnostic {
	return s.Diagnostics.Add(code, s.span(start, end), format, args...)
}

// require reports the text from start to end if the language lacks a feature.
func (s *Scanner) require(f Feature, start, end int) {
	if !s.rules.Has(f) {
		s.rules.Reject(&s.Diagnostics, f, s.span(start, end), "")
	}
}
