package operand

import (
	"pascalc/ast"
	"pascalc/symtab"
)

// Call is a use of a routine, with or without parentheses.
type Call struct {
	Whole, Name ast.Expr
	Routine     Info
	Args        []ast.Expr
}

// Named returns the routine that the call names, or nil if it goes through a variable.
func (k Call) Named() *symtab.Symbol {
	if !k.Routine.Is(NamesRoutine) {
		return nil
	}
	return k.Routine.Symbol
}

// IsOf reports whether the call is of one of the built-in routines.
func (k Call) IsOf(routine symtab.Builtin) bool {
	return k.Named() != nil && k.Named().Builtin == routine
}
