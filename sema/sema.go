// Package sema checks the names and types of a parsed Pascal program or unit,
// and records what it finds beside the tree.
//
// The checker goes through the tree once, in the order of the source, since
// Pascal declares every name before it is used. A number in a comment, such as
// 6.4.6, is the clause of ISO 7185 that the code enforces.
//
// # How the functions fit together
//
// Four functions walk the tree, one for each family of nodes:
//
//	declarations  enters names in the symbol table        declarations.go
//	typeOf        makes a type of what a program writes   types.go
//	statement     checks a statement                      statements.go
//	expr          gives the operand of an expression      expressions.go
//
// An operand is what is known of an expression: its type, whether it is a variable,
// and its value if it is a constant. expr gets one in two steps. First meaning finds
// what the expression stands for, which may be a routine, a type or a unit. Then toValue
// makes a value of that, as a rule by calling a function (bare_names.go). The few places that
// take a routine or a type as it is, such as the operand of '@', call meaning alone. Both
// steps are told what the place wants, in a context (context.go).
//
// The walk puts its questions to packages under internal/, which see no tree and report nothing:
//
//	compat    may a value of this type go there?   6.4.5, 6.4.6, 6.6.3
//	operator  what does this operator give?        6.7.2
//	constant  what is this constant's value?
//	overload  which routine of this name is meant?
//	library   what does a name mean outside the file?
//
// When the answer is no, the walk calls report with a value that says what failed.
// Package problem finds the words for it, and the help and the fix.
//
// A reader of standard Pascal can skip the files whose names begin with turbo_ (Turbo and Free
// Pascal) or course_ (what a course's settings turn on), and guesses.go, which only wrong programs need.
//
// Whatever has been reported as wrong gets the invalid type, which fits
// everywhere, so that one mistake draws one message.
package sema

import (
	"sync"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/sema/internal/problem"
)

// Config says how to check. Its zero value knows the standard units only.
type Config struct {
	// Importer finds the units that a file uses.
	Importer Importer
	// Prelude, if it is set, has further names that every file sees. [CheckPrelude] makes one.
	Prelude *Unit
}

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
	c.problems.Budget = problem.SuggestionBudget
	unit = (*Unit)(c.unitInterface())
	return unit, sync.OnceValues(func() (*Info, diag.List) {
		c.mainBlock()
		c.Units, c.Repeats = c.imports.Scopes, c.problems.Repeats
		c.judgeSoundness()
		c.problems.Diagnostics.Sort()
		return c.Info, c.problems.Diagnostics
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
	return c.problems.Diagnostics
}
