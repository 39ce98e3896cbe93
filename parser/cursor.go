package parser

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// parser is the state of one pass over the tokens.
type parser struct {
	source  *diag.File
	scanned *lexer.Result
	rules   language.Rules
	goal    Goal

	tok      lexer.Token // the current token
	end      diag.Pos    // the end of the one before it
	previous lexer.Kind  // and its kind
	window   []lexer.Token
	pos      int // of tok in window
	passed   int // tokens that have left the window
	// more appends more than lookahead tokens. After the last come EOFs.
	more func([]lexer.Token) []lexer.Token

	stop      stop
	stoppedAt lexer.Token
	stopIndex int
	expected  repair.Expectation

	file *ast.File
	arena
	depth, deepest int
	block          *openBlock
	part           unitPart
	inInitialValue bool
	inTypeSection  bool
	inObject       bool // among the members of an object type
	hasNestedTypes bool // some object declares a type, so "a.b" may name one
	inlineIsName   bool // a routine is called 'inline'
	namedLabels    map[lexer.Name]bool

	diagnostics        diag.List
	rejected           map[feature.Feature]bool
	misplacedVariables language.Report // the one message about them all
	muted              bool            // inside a section that the dialect lacks as a whole
	doubts             []diag.Span
	repaired           bool

	recovery
	derivation []*Derivation // the open rules, if the parse is traced
}

// stop says why a parse ended.
type stop uint8

const (
	running stop = iota
	finished
	wrongToken
	tooDeep
)

// lookahead is how many tokens beyond the current one the grammar may see.
const lookahead = 3

// windowSize is how many tokens are scanned at a time.
const windowSize = 128

func newParser(source *diag.File, scanned *lexer.Result, trace bool) *parser {
	p := &parser{source: source, scanned: scanned, rules: language.Rules(scanned.Features)}
	if trace {
		p.derivation = []*Derivation{{}}
	}
	p.file = &ast.File{Source: source, Course: scanned.Course, Tables: scanned.Tables, Program: &ast.Program{}}
	return p
}

// run parses the tokens of window and then those that more supplies.
func (p *parser) run(window []lexer.Token, more func([]lexer.Token) []lexer.Token) {
	p.window, p.more, p.passed, p.end, p.stop = window, more, 0, p.source.Span().Start, running
	if len(window) <= lookahead {
		p.window = more(window)
	}
	p.pos, p.tok, p.inObject = 0, p.window[0], false
	*p.file.Program = ast.Program{}
	if p.goal == Program {
		p.program(p.file.Program)
	} else {
		p.fragment()
	}
	p.file.Language, p.file.Features = p.scanned.Language, p.scanned.Features
	p.file.Comments, p.file.Switches = p.scanned.Comments, p.scanned.Switches
	if p.stop == running {
		p.stop, p.stopIndex = finished, p.index()
	}
}

// runScanning parses the tokens as they are scanned, through a small window.
func (p *parser) runScanning(scanner *lexer.Scanner) {
	p.run(make([]lexer.Token, 0, windowSize), func(window []lexer.Token) []lexer.Token {
		for len(window) < cap(window) {
			window = append(window, scanner.Next())
		}
		return window
	})
}

// runOn parses a whole slice of tokens, of which the last is EOF.
func (p *parser) runOn(tokens []lexer.Token) {
	next := 0
	p.run(make([]lexer.Token, 0, windowSize), func(window []lexer.Token) []lexer.Token {
		for ; len(window) < cap(window); next++ {
			window = append(window, tokens[min(next, len(tokens)-1)])
		}
		return window
	})
}

// next moves to the next token.
func (p *parser) next() {
	if p.derivation != nil {
		p.traceToken()
	}
	p.end, p.previous = p.tok.Span.End, p.tok.Kind
	p.pos++
	if p.pos+lookahead >= len(p.window) {
		p.refill()
	}
	p.tok = p.window[p.pos]
}

func (p *parser) refill() {
	if p.stop != running {
		p.pos--
		return
	}
	kept := copy(p.window, p.window[p.pos:])
	p.window, p.passed, p.pos = p.more(p.window[:kept]), p.passed+p.pos, 0
}

// index returns the number of tokens before the current one.
func (p *parser) index() int { return p.passed + p.pos }

func (p *parser) at(kind lexer.Kind) bool { return p.tok.Kind == kind }

// peek returns the kind of the token that lies ahead of the current one.
func (p *parser) peek(ahead int) lexer.Kind { return p.window[p.pos+ahead].Kind }

// nextIs reports whether the token after the current one is of one of some kinds.
func (p *parser) nextIs(kinds ...lexer.Kind) bool { return slices.Contains(kinds, p.peek(1)) }

// adoptMode takes on the rules that the scanner has arrived at. No {$mode} counts after the heading.
func (p *parser) adoptMode() { p.rules = language.Rules(p.scanned.Features) }

// got takes the current token if it is of the given kind.
func (p *parser) got(kind lexer.Kind) bool {
	if p.tok.Kind != kind {
		return false
	}
	p.next()
	return true
}

// want takes the current token, which must be of the given kind.
func (p *parser) want(kind lexer.Kind) {
	if p.tok.Kind == kind {
		p.next()
	} else {
		p.fail(repair.Expect(kind))
	}
}

// word returns the current identifier in lower case, or "" for another token.
// The words that only Turbo Pascal reserves are identifiers, known by their place.
func (p *parser) word() string {
	if p.tok.Kind != lexer.Ident {
		return ""
	}
	return p.scanned.Tables.Names.Text(p.tok.Name())
}

// gotWord takes the current token if it is the given identifier.
func (p *parser) gotWord(word string) bool { return p.word() == word && p.got(lexer.Ident) }

// fail stops the parse at the current token.
func (p *parser) fail(expected repair.Expectation) {
	if p.stop == running {
		p.expected = expected
		p.halt(wrongToken)
	}
}

// halt makes every further token EOF, so that the grammar's functions return
// by themselves with as much of a tree as there is.
func (p *parser) halt(why stop) {
	p.stop, p.stoppedAt, p.stopIndex = why, p.tok, p.index()
	p.tok = lexer.Token{Span: diag.At(p.end), Kind: lexer.EOF}
	p.window = p.window[:p.pos]
	for range lookahead + 1 {
		p.window = append(p.window, p.tok)
	}
}

// from returns the extent from start to the end of the last token taken.
func (p *parser) from(start diag.Pos) ast.Extent {
	return ast.Extent{Start: min(start, p.end), End: p.end}
}

// start returns where the current token begins.
func (p *parser) start() diag.Pos { return p.tok.Span.Start }

// quoteToken returns the current token as a message shows it.
func (p *parser) quoteToken() string { return diag.Quote(p.source.Slice(p.tok.Span)) }

// nextWord is word for the token after the current one.
func (p *parser) nextWord() string {
	if p.peek(1) != lexer.Ident {
		return ""
	}
	return p.scanned.Tables.Names.Text(p.window[p.pos+1].Name())
}
