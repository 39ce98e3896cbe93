// Package operand describes what the checker has found out about an expression: its type,
// whether it is a variable, and its value if it is a constant. A textbook calls these its
// synthesised attributes.
package operand

import (
	"pascalc/ast"
	"pascalc/symtab"
)

// Info is what is known of an expression. It is small enough to stay in registers.
type Info struct {
	Type *symtab.Type
	// Symbol is the routine, type or unit that is named, or the variable that
	// the operand is part of.
	Symbol *symtab.Symbol
	// Bits holds a known value: an ordinal number, the bits of a real, or an
	// index into [Constants].
	Bits int64
	Traits
}

// Traits is a set of facts about an operand.
type Traits uint16

// The traits.
const (
	Variable Traits = 1 << iota
	Entire          // a whole variable, given by its name
	ReadOnly        // a 'const' parameter, or part of one
	InPacked        // a component of a packed variable
	TagField
	Constant
	Known    // a constant whose value has been worked out
	LongReal // a known real that has more digits than Bits can hold

	NamesRoutine
	NamesType
	NamesUnit

	RoutineAddress // "@routine"
	Direct         // a method that is named through its type or 'inherited', so that no descendant replaces it
	LacksObject    // a method that is named through its type, where there is no Self
)

// Is reports whether the set has any of some traits.
func (t Traits) Is(some Traits) bool { return t&some != 0 }

// Invalid is the operand of an expression that has been reported.
func Invalid() Info { return Info{Type: symtab.InvalidType, Traits: Variable | Constant} }

// IsInvalid reports whether the expression is wrong, and has been reported.
func (x Info) IsInvalid() bool { return x.Type.Kind == symtab.Invalid }

// OfType returns a value of which only the type is known.
func OfType(t *symtab.Type) Info { return Info{Type: t} }

// ConstantIf returns a value that is constant if its operands are, but is not known.
func ConstantIf(t *symtab.Type, operands Traits) Info {
	return Info{Type: t, Traits: operands & Constant}
}

// Ordinal returns a known constant of an ordinal type.
func Ordinal(t *symtab.Type, n int64) Info {
	return Info{Type: t, Bits: n, Traits: Constant | Known}
}

// Component returns an element or field, of type t, of a whole.
func Component(whole Info, t *symtab.Type) Info {
	x := Info{Type: t, Symbol: whole.Symbol, Traits: whole.Traits & (Variable | ReadOnly)}
	if whole.Type.Packed {
		x.Traits |= InPacked
	}
	return x
}

// Elsewhere returns a variable that is no part of any named one.
func Elsewhere(t *symtab.Type) Info { return Info{Type: t, Traits: Variable} }

// Role is what kind of thing a place in the program needs.
type Role uint8

// The roles.
const (
	ValueRole Role = iota
	VariableRole
	WholeRole // something with elements, fields or a target
	TypeRole
	ProcedureRole
	FunctionRole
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
