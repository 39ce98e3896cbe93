package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// Checker checks a program and keeps its diagnostics. Its zero value is ready for use.
//
// Deprecated: Use [Check].
type Checker struct{ last *diag.List }

// Check checks a whole tree, in place of any earlier one. It is always ok.
func (k *Checker) Check(part *ast.File) (info *Info, ok bool) {
	info, problems := Check(part)
	k.last = &problems
	return info, true
}

// Diagnostics returns those of the last tree, in order of position.
func (k *Checker) Diagnostics() diag.List {
	if k.last == nil {
		return nil
	}
	return *k.last
}

// Withholds reports whether the file's course denies it a standard symbol that one of [Info.Units] has.
//
// Deprecated: Use [Info.LibraryNames].
func (info *Info) Withholds(symbol *symtab.Symbol) bool {
	return info.imports.Withholds(symbol.Name, symbol)
}
