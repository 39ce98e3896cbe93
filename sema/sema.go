// Package sema checks the names and types of a parsed Pascal program, and
// records what it finds beside the tree.
//
// Whatever has been reported as wrong gets the invalid type, which fits
// everywhere, so that one mistake draws one message.
package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// Check checks a tree from the parser, which may be that of a wrong program.
// It returns the diagnostics in order of position.
func Check(file *ast.File) (*Info, diag.List) {
	var k Checker
	info, _ := k.Check(file)
	return info, k.Diagnostics()
}

// Referee is a quicker [Check] that offers no spellings. It is made for
// parser.Config.
func Referee(file *ast.File) diag.List {
	c := newChecker(file)
	c.program(file.Program)
	return c.diagnostics
}

// checker is the state of one pass over a tree.
type checker struct {
	*Info
	source      *diag.File
	language    lexer.Language
	names       *lexer.Names
	table       symtab.Table
	diagnostics diag.List

	units      []*symtab.Scope // where predeclared names are sought, in order
	anyName    bool            // the program uses a unit that is not known
	inUnit     bool            // the file is one that declares predeclared names
	hasInput   bool
	hasOutput  bool
	otherFiles []*ast.Ident // in the heading, besides those two
	progress
	memory

	block    *block
	pointers *[]pendingPointer       // in a 'type' section, those whose targets must wait
	forwards map[*symtab.Symbol]bool // the routines that await their bodies
	labels   map[*symtab.Symbol]*label
	threats  map[*symtab.Symbol]diag.Span // where an inner routine changes a variable

	// The statements that enclose the one being checked.
	withs []operand // the records whose fields are visible
	loops []loop

	texts            []string                      // of string constants that are not literals; see operand.bits
	stringTypes      map[int]*symtab.Type          // of string constants, by length
	setTypes         map[*symtab.Type]*symtab.Type // of set values, by their elements' type
	congruence       map[[2]*symtab.Type]bool
	comparing        int         // how many signatures are being compared
	caseLabels       []caseLabel // reused by every 'case'
	suggestionBudget int
}

func newChecker(file *ast.File) *checker {
	c := &checker{
		Info:        &Info{},
		source:      file.Source,
		language:    file.Language,
		forwards:    map[*symtab.Symbol]bool{},
		labels:      map[*symtab.Symbol]*label{},
		threats:     map[*symtab.Symbol]diag.Span{},
		stringTypes: map[int]*symtab.Type{},
		congruence:  map[[2]*symtab.Type]bool{},
		setTypes:    map[*symtab.Type]*symtab.Type{},
	}
	c.makeRoom(file)
	return c
}

// makeRoom readies the tables for the nodes and names of a file.
func (c *checker) makeRoom(file *ast.File) {
	c.File, c.names = file, &file.Tables.Names
	c.symbols = append(c.symbols, make([]*symtab.Symbol, file.Idents-len(c.symbols))...)
	c.types = append(c.types, make([]*symtab.Type, file.Operations)...)
	c.table.MakeRoom(c.names)
}

func (c *checker) has(f lexer.Feature) bool { return c.language.Has(f) }

// loose reports whether types are matched as Free Pascal does, by their shape.
func (c *checker) loose() bool { return c.has(lexer.LooseCompatibility) }

// inDoubt reports whether the parser had to guess at a node.
func (c *checker) inDoubt(n ast.Node) bool {
	return c.File.Doubts.Spans != nil && c.File.Doubts.Touch(n.Span())
}

// errorf reports a node, unless the fault may be the parser's guess.
func (c *checker) errorf(code diag.Code, at ast.Node, format string, args ...any) *diag.Diagnostic {
	if c.inDoubt(at) {
		return &diag.Diagnostic{}
	}
	return c.diagnostics.Add(code, at.Span(), format, args...)
}

// reject reports a node that needs a feature which the dialect lacks.
func (c *checker) reject(f lexer.Feature, at ast.Node, what string) {
	if !c.inDoubt(at) {
		c.language.Reject(&c.diagnostics, f, at.Span(), what)
	}
}

// text returns a node as it was written.
func (c *checker) text(n ast.Node) string { return c.source.Slice(n.Span()) }

// quote returns a node as a message shows it.
func (c *checker) quote(n ast.Node) string { return diag.Quote(c.text(n)) }
