// Package sema checks the names and types of a parsed Pascal program or unit,
// and records what it finds beside the tree.
//
// The checker goes through the tree once, in the order of the source, since
// Pascal declares every name before it is used. A number in a comment, such as
// 6.4.6, is the clause of ISO 7185 that the code enforces.
//
// Whatever has been reported as wrong gets the invalid type, which fits
// everywhere, so that one mistake draws one message.
package sema

import (
	"fmt"
	"sync"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// Check checks a tree from the parser, which may be that of a wrong program.
// It returns the diagnostics in order of position.
func Check(file *ast.File) (*Info, diag.List) { return Config{}.Check(file) }

// Check is like the function [Check], with the configuration's units.
func (config Config) Check(file *ast.File) (*Info, diag.List) {
	_, finish := config.CheckInterface(file)
	return finish()
}

// CheckInterface checks just enough of a unit for others to use it. The rest
// waits until finish is called, so two units whose implementations use each
// other can both get this far first. No other file may be checked against the
// unit while finish runs.
func (config Config) CheckInterface(file *ast.File) (unit *Unit, finish func() (*Info, diag.List)) {
	c := newChecker(file, config)
	c.suggestionBudget = suggestionBudget
	unit = c.unitInterface()
	return unit, sync.OnceValues(func() (*Info, diag.List) {
		c.mainBlock()
		c.judgeSoundness()
		c.diagnostics.Sort()
		return c.Info, c.diagnostics
	})
}

// Referee is a quicker [Check] that offers no spellings. It is made for
// parser.Config.
func Referee(file *ast.File) diag.List { return Config{}.Referee(file) }

// Referee is like the function [Referee], with the configuration's prelude. It imports nothing.
func (config Config) Referee(file *ast.File) diag.List {
	c := newChecker(file, Config{Prelude: config.Prelude})
	c.unitInterface()
	c.mainBlock()
	return c.diagnostics
}

// checker is the state of one pass over a tree.
type checker struct {
	*Info
	source      *diag.File
	rules       lexer.Rules
	names       *lexer.Names
	table       symtab.Table
	diagnostics diag.List

	imports
	predeclaring bool // the file is a standard unit
	inInterface  bool
	hasInput     bool
	hasOutput    bool
	otherFiles   []*ast.Ident    // in the heading, besides those two
	spareSymbols []symtab.Symbol // allocated together, which is quicker than one by one

	block         *block
	pointers      *[]pendingPointer       // in a 'type' section, those whose targets must wait
	forwards      map[*symtab.Symbol]bool // the routines that await their bodies
	labels        map[*symtab.Symbol]*label
	threats       map[*symtab.Symbol]diag.Span    // where an inner routine changes a variable
	missing       map[lexer.Name]*diag.Diagnostic // the message about each undeclared name
	misused       map[*symtab.Symbol]misuse       // the names whose declarations seem to be what is wrong
	missingFields map[missingField]*diag.Diagnostic
	place         place // what is wanted of the name that is about to be looked up

	object    *symtab.Type     // whose type or method is being checked, or nil
	methods   []*symtab.Symbol // those that need a body
	strays    []strayBody
	ancestors map[inheritedName]*symtab.Type
	excused   map[*symtab.Symbol]bool // the routines of which enough has been said

	defining      lexer.Name            // of the record type that is being defined
	plainPointers map[*symtab.Type]bool // the pointer types that have no arithmetic
	inTarget      bool                  // before a ':='
	inInquiry     bool                  // in the argument of 'sizeof' or its kin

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

func newChecker(file *ast.File, config Config) *checker {
	c := &checker{
		Info:          &Info{File: file, symbols: make([]*symtab.Symbol, file.Idents), types: make([]*symtab.Type, file.Operations)},
		source:        file.Source,
		rules:         file.Rules(),
		names:         &file.Tables.Names,
		imports:       imports{importer: config.Importer, prelude: config.Prelude, copies: map[*symtab.Symbol]*symtab.Symbol{}},
		forwards:      map[*symtab.Symbol]bool{},
		labels:        map[*symtab.Symbol]*label{},
		threats:       map[*symtab.Symbol]diag.Span{},
		missing:       map[lexer.Name]*diag.Diagnostic{},
		misused:       map[*symtab.Symbol]misuse{},
		missingFields: map[missingField]*diag.Diagnostic{},
		stringTypes:   map[int]*symtab.Type{},
		ancestors:     map[inheritedName]*symtab.Type{},
		excused:       map[*symtab.Symbol]bool{},
		plainPointers: map[*symtab.Type]bool{},
		congruence:    map[[2]*symtab.Type]bool{},
		setTypes:      map[*symtab.Type]*symtab.Type{},
	}
	c.table.MakeRoom(c.names)
	return c
}

// warnOfMode warns of something that only the union of the modes lets pass:
// Free Pascal refuses it unless it is told to use another mode.
func (c *checker) warnOfMode(f lexer.Feature, at ast.Node, format string, args ...any) *diag.Diagnostic {
	if c.rules.Language != lexer.Common.Language() || f.InDefaultMode() || c.rules.Course != nil {
		return &diag.Diagnostic{}
	}
	return c.errorf(diag.NotInDefaultMode, at, format+", which Free Pascal's default mode refuses", args...)
}

// unexpected is for the default of a switch that must know every kind of node.
// No input can get there, but a test of a new kind does.
func unexpected(n ast.Node) string { return fmt.Sprintf("sema: no rule for %T", n) }

func (c *checker) has(f lexer.Feature) bool { return c.rules.Has(f) }

// isOn reports whether a compiler switch is on at a node.
func (c *checker) isOn(which lexer.Switch, at ast.Node) bool {
	return c.File.Switches.On(which, at.Span().Start)
}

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
func (c *checker) reject(f lexer.Feature, at ast.Node, what string) *diag.Diagnostic {
	if c.inDoubt(at) {
		return &diag.Diagnostic{}
	}
	return c.rules.Reject(&c.diagnostics, f, at.Span(), what)
}

// text returns a node as it was written.
func (c *checker) text(n ast.Node) string { return c.source.Slice(n.Span()) }

// quote returns a node as a message shows it.
func (c *checker) quote(n ast.Node) string { return diag.Quote(c.text(n)) }

// Config says how to check. Its zero value knows the standard units only.
type Config struct {
	// Importer finds the units that a file uses.
	Importer Importer
	// Prelude, if it is set, has further names that every file sees. [CheckPrelude] makes one.
	Prelude *Unit
}
