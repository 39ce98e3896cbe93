package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
	"pascalc/parser/internal/cursor"
	"pascalc/parser/internal/dialect"
)

// parser is a cursor, and what the grammar's functions remember of the text so far.
type parser struct {
	cursor.Cursor
	check dialect.Checks
	goal  Goal
	file  *ast.File
	arena

	block          *openBlock
	part           unitPart
	inInitialValue bool
	inTypeSection  bool
	inObject       bool // among the members of an object type
	hasNestedTypes bool // some object declares a type, so "a.b" may name one
	inlineIsName   bool // a routine is called 'inline'
	namedLabels    map[lexer.Name]bool

	misplacedVariables language.Report // the one message about them all
	repaired           bool
}

func newParser(source *diag.File, scanned *lexer.Result, trace bool) *parser {
	p := &parser{file: &ast.File{Source: source, Course: scanned.Course, Tables: scanned.Tables, Program: &ast.Program{}}}
	p.Source, p.Scanned, p.Doubts = source, scanned, &p.file.Doubts
	p.check.Cursor = &p.Cursor
	p.AdoptMode()
	if trace {
		p.Tracer = &tracer{open: []*Derivation{{}}}
	}
	return p
}

// run parses the tokens of window and then those that more supplies.
func (p *parser) run(window []lexer.Token, more cursor.Supply) {
	*p.file.Program, p.inObject = ast.Program{}, false
	if p.goal == Program {
		p.Run(p.program, window, more)
	} else {
		p.Run(p.fragment, window, more)
	}
	p.file.Language, p.file.Features = p.Scanned.Language, p.Scanned.Features
	p.file.Comments, p.file.Switches = p.Scanned.Comments, p.Scanned.Switches
}

// windowSize is how many tokens are scanned at a time.
const windowSize = 128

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
