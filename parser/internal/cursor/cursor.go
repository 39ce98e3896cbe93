// Package cursor has the few verbs in which the grammar's functions are written: [Cursor.At] tests the
// current token, [Cursor.Got] takes it if it fits, and [Cursor.Want] insists on it.
//
// Whatever else a parse needs is done inside those verbs, so that a grammar function only parses.
// Entering a rule traces it and counts its depth (rules.go). Going round a list tells recovery
// where its items begin (lists.go). Taking a keyword asks whether the language has it (reports.go).
package cursor

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// Cursor is the state of one pass over the tokens.
type Cursor struct {
	Source  *diag.File
	Scanned *lexer.Result
	Rules   language.Rules

	Tok      lexer.Token // the current token
	End      diag.Pos    // the end of the one before it
	Previous lexer.Kind  // and its kind
	window   []lexer.Token
	pos      int // of Tok in window
	passed   int // tokens that have left the window
	more     Supply

	Stop      Stop
	StoppedAt lexer.Token
	StopIndex int
	Expected  repair.Expectation

	nesting
	Reports
	// Trial is nil unless the parse only tries out a repair.
	Trial *Trial
}

// Supply appends more tokens than the grammar may look ahead. After the last come EOFs.
type Supply func([]lexer.Token) []lexer.Token

// Stop says why a parse ended.
type Stop uint8

// The reasons.
const (
	Running Stop = iota
	Finished
	WrongToken
	TooDeep
)

// lookahead is how many tokens beyond the current one the grammar may see.
const lookahead = 3

// Run has a rule parse the tokens of window, and then those that more supplies.
func (c *Cursor) Run(rule func(), window []lexer.Token, more Supply) {
	c.window, c.more, c.passed, c.End, c.Stop = window, more, 0, c.Source.Span().Start, Running
	if len(window) <= lookahead {
		c.window = more(window)
	}
	c.pos, c.Tok = 0, c.window[0]
	rule()
	if c.Stop == Running {
		c.Stop, c.StopIndex = Finished, c.index()
	}
}

// Next moves to the next token.
func (c *Cursor) Next() {
	if c.Tracer != nil {
		c.Tracer.Token(c.Tok)
	}
	c.End, c.Previous = c.Tok.Span.End, c.Tok.Kind
	c.pos++
	if c.pos+lookahead >= len(c.window) {
		c.refill()
	}
	c.Tok = c.window[c.pos]
}

func (c *Cursor) refill() {
	if c.Stop != Running {
		c.pos--
		return
	}
	kept := copy(c.window, c.window[c.pos:])
	c.window, c.passed, c.pos = c.more(c.window[:kept]), c.passed+c.pos, 0
}

// index returns the number of tokens before the current one.
func (c *Cursor) index() int { return c.passed + c.pos }

// At reports whether the current token is of the given kind.
func (c *Cursor) At(kind lexer.Kind) bool { return c.Tok.Kind == kind }

// Peek returns the kind of the token that lies ahead of the current one.
func (c *Cursor) Peek(ahead int) lexer.Kind { return c.window[c.pos+ahead].Kind }

// Ahead returns the token that lies some way ahead of the current one.
func (c *Cursor) Ahead(n int) lexer.Token { return c.window[c.pos+n] }

// NextIs reports whether the token after the current one is of one of some kinds.
func (c *Cursor) NextIs(kinds ...lexer.Kind) bool { return slices.Contains(kinds, c.Peek(1)) }

// Got takes the current token if it is of the given kind.
func (c *Cursor) Got(kind lexer.Kind) bool {
	if c.Tok.Kind != kind {
		return false
	}
	c.Next()
	return true
}

// Want takes the current token, which must be of the given kind.
func (c *Cursor) Want(kind lexer.Kind) {
	if c.Tok.Kind == kind {
		c.Next()
	} else {
		c.Fail(repair.Expect(kind))
	}
}

// Word returns the current identifier in lower case, or "" for another token.
// The words that only Turbo Pascal reserves are identifiers, known by their place.
func (c *Cursor) Word() string {
	if c.Tok.Kind != lexer.Ident {
		return ""
	}
	return c.Scanned.Tables.Names.Text(c.Tok.Name())
}

// NextWord is [Cursor.Word] for the token after the current one.
func (c *Cursor) NextWord() string {
	if c.Peek(1) != lexer.Ident {
		return ""
	}
	return c.Scanned.Tables.Names.Text(c.Ahead(1).Name())
}

// GotWord takes the current token if it is the given identifier.
func (c *Cursor) GotWord(word string) bool { return c.Word() == word && c.Got(lexer.Ident) }

// Fail stops the parse at the current token.
func (c *Cursor) Fail(expected repair.Expectation) {
	if c.Stop == Running {
		c.Expected = expected
		c.halt(WrongToken)
	}
}

// halt makes every further token EOF, so that the grammar's functions return
// by themselves with as much of a tree as there is.
func (c *Cursor) halt(why Stop) {
	c.Stop, c.StoppedAt, c.StopIndex = why, c.Tok, c.index()
	c.Tok = lexer.Token{Span: diag.At(c.End), Kind: lexer.EOF}
	c.window = c.window[:c.pos]
	for range lookahead + 1 {
		c.window = append(c.window, c.Tok)
	}
}

// From returns the extent from start to the end of the last token taken.
func (c *Cursor) From(start diag.Pos) ast.Extent {
	return ast.Extent{Start: min(start, c.End), End: c.End}
}

// Start returns where the current token begins.
func (c *Cursor) Start() diag.Pos { return c.Tok.Span.Start }

// QuoteToken returns the current token as a message shows it.
func (c *Cursor) QuoteToken() string { return diag.Quote(c.Source.Slice(c.Tok.Span)) }

// AdoptMode takes on the rules that the scanner has arrived at. No {$mode} counts after the heading.
func (c *Cursor) AdoptMode() { c.Rules = language.Rules(c.Scanned.Features) }

// StartsLine reports whether the current token is the first on its line.
func (c *Cursor) StartsLine() bool {
	before := strings.TrimRight(c.Source.Before(c.Start()), " \t")
	return strings.HasSuffix(before, "\n") || strings.HasSuffix(before, "\r")
}
