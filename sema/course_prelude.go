package sema

import (
	"iter"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/internal/library"
	"pascalc/symtab"
)

// CheckPrelude checks a file that was parsed with the goal parser.Prelude. Its
// routines need no bodies, and it sees the names of System and the types that stand for a family, such as "ordinal".
// With exact set, programs must write its names in the case that it does.
func CheckPrelude(file *ast.File, exact bool) (*Unit, *Info, diag.List) {
	c := newChecker(file, Config{})
	c.predeclaring = true
	c.imports.Use(library.Used{Unit: library.Generics()})
	c.imports.UseLanguageUnits()
	c.openProgram(file.Program)
	exports := &symtab.Scope{Exact: exact}
	if part := file.Program.Interface; part != nil {
		c.declarations(part.Decls)
	}
	c.export(exports)
	c.problems.Diagnostics.Sort()
	c.Units = c.imports.Scopes
	c.judgeSoundness()
	return (*Unit)(library.Prelude(file, exports)), c.Info, c.problems.Diagnostics
}

// StandardNames returns the names that a program under some rules need not declare,
// without those of a prelude, in alphabetical order.
func StandardNames(rules lexer.Rules) (names []string) {
	nothing := &ast.File{
		Language: rules.Language, Course: rules.Course, Features: rules.Features,
		Tables: &lexer.Tables{}, Program: &ast.Program{},
	}
	imports := newChecker(nothing, Config{}).imports
	imports.UseLanguageUnits()
	names = imports.Names()
	slices.SortFunc(names, func(a, b string) int { return strings.Compare(strings.ToLower(a), strings.ToLower(b)) })
	return slices.CompactFunc(names, strings.EqualFold)
}

// LibraryNames yields the symbols of [Info.Units] that the file may use, the nearest first.
// A course can withhold some of them.
func (info *Info) LibraryNames() iter.Seq[*symtab.Symbol] {
	return func(yield func(*symtab.Symbol) bool) {
		for _, scope := range info.Units {
			for _, symbol := range scope.Symbols {
				if !info.imports.Withholds(symbol.Name, symbol) && !yield(symbol) {
					return
				}
			}
		}
	}
}
