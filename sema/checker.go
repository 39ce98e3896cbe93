package sema

import (
	"fmt"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/internal/block"
	"pascalc/sema/internal/compat"
	"pascalc/sema/internal/library"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/operator"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// checker walks the tree of one file.
type checker struct {
	*Info
	source       *diag.File
	names        *lexer.Names
	rules        language.Rules
	importer     Importer // nil for the standard units alone
	predeclaring bool     // the file is a standard unit, or a prelude

	// The rules that need no walk, and the words for those that are broken.
	compat     compat.Relations
	operators  operator.Rules
	arithmetic constant.Arithmetic
	problems   problem.Reporter

	// Where the walk stands.
	table     symtab.Table
	block     *block.Open
	object    *symtab.Type // whose type or method is being checked, or nil
	declaring declaring
	body      body

	pending
	scratch
}

// declaring is the state of the declaration that is being checked.
type declaring struct {
	inInterface bool
	pointers    *[]pendingPointer // in a 'type' section, those whose targets must wait
	record      lexer.Name        // of the record type that is being defined
}

// body is the state of one routine's statements. It is empty before and after them.
type body struct {
	withs       []operand.Info // the records whose fields are visible, the outermost first
	loops       []loop
	regionStart diag.Pos    // of the innermost statements that declare variables
	caseLabels  []caseLabel // memory that every 'case' reuses
}

// pending is what one part of the file leaves for a later part to be checked against.
type pending struct {
	hasInput, hasOutput bool                    // the program may use the standard file
	otherFiles          []*ast.Ident            // in the heading, besides those two
	forwards            map[*symtab.Symbol]bool // the routines that await their bodies
	methods             []*symtab.Symbol        // those that need a body
	excused             map[*symtab.Symbol]bool // the routines of which enough has been said
	labels              map[*symtab.Symbol]*label
	threats             map[*symtab.Symbol]diag.Span // where an inner routine changes a variable
}

// scratch saves the walk work or memory.
type scratch struct {
	constants      operand.Constants
	longReals      map[*symtab.Symbol]operand.Info // the constants whose symbols cannot hold all their digits
	spareSymbols   []symtab.Symbol                 // allocated together, which is quicker than one by one
	setTypes       map[*symtab.Type]*symtab.Type   // of set values, by their elements' type
	ancestors      map[inheritedName]*symtab.Type
	cached         []lexer.Name // the names that the table has from units
	hasDottedUnits bool
}

func newChecker(file *ast.File, config Config) *checker {
	c := &checker{
		Info: &Info{
			File:    file,
			symbols: make([]*symtab.Symbol, file.Idents),
			types:   make([]*symtab.Type, file.Operations),

			isCalled: map[ast.Expr]bool{},
			updates:  map[*ast.Assign]*symtab.Type{},
		},
		source:   file.Source,
		names:    &file.Tables.Names,
		rules:    language.Rules(file.Rules().Features),
		importer: config.Importer,
		pending: pending{
			forwards: map[*symtab.Symbol]bool{},
			excused:  map[*symtab.Symbol]bool{},
			labels:   map[*symtab.Symbol]*label{},
			threats:  map[*symtab.Symbol]diag.Span{},
		},
		scratch: scratch{
			constants: operand.NewConstants(file.Tables),
			longReals: map[*symtab.Symbol]operand.Info{},
			setTypes:  map[*symtab.Type]*symtab.Type{},
			ancestors: map[inheritedName]*symtab.Type{},
		},
	}
	c.imports = library.NewImports(file, &c.rules, standard, (*library.Unit)(config.Prelude))
	c.compat = compat.Relations{Rules: &c.rules, SystemType: standard.SystemType}
	c.operators = operator.Rules{
		Relations:     &c.compat,
		UsesMath:      func() bool { return c.imports.MayUse(standard.Math) },
		PlainPointers: map[*symtab.Type]bool{},
	}
	c.arithmetic = constant.ArithmeticOf(file.Rules())
	c.arithmetic.Extended = c.has(feature.FreePascalArithmetic)
	c.problems = problem.NewReporter(problem.Scene{File: file, Facts: c.Info, Table: &c.table, Imports: c.imports, Compat: &c.compat})
	c.table.MakeRoom(c.names)
	return c
}

// report hands a broken rule over to be worded.
func (c *checker) report(p problem.Problem) {
	c.problems.Report(p, problem.Here{
		Block: c.block, Withs: c.body.withs, InInterface: c.declaring.inInterface,
		Finished: c.Bodies, Methods: c.methods,
	})
}

func (c *checker) has(f feature.Feature) bool { return c.rules.Has(f) }

// require reports a construct if the language lacks its feature.
func (c *checker) require(f feature.Feature, at ast.Node) {
	if !c.has(f) {
		c.report(problem.MissingFeature{Feature: f, At: at})
	}
}

// isOn reports whether a compiler switch is on at a node.
func (c *checker) isOn(which lexer.Switch, at ast.Node) bool {
	return c.File.Switches.On(which, at.Span().Start)
}

// inDoubt reports whether the parser had to guess at a node.
func (c *checker) inDoubt(n ast.Node) bool {
	return c.File.Doubts.Spans != nil && c.File.Doubts.Touch(n.Span())
}

// text returns a node as it was written.
func (c *checker) text(n ast.Node) string { return c.source.Slice(n.Span()) }

// unexpected is for the default of a switch that must know every kind of node.
// No input can get there, but a test of a new kind does.
func unexpected(n ast.Node) string { return fmt.Sprintf("sema: no rule for %T", n) }
