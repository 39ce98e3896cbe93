package sema

import (
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// context is what a place in the program wants of the expression that stands there.
// It decides whether the name of a routine is a call or a value, and which names
// could be meant by one that is not declared. Whether the expression's type is right
// is still for the place to judge.
type context struct {
	typ     *symtab.Type // that the place has a use for, or nil
	role    operand.Role
	purpose purpose
}

// purpose is what the whole of an expression is for. It holds for all of its parts.
type purpose uint8

const (
	reading   purpose = iota
	assigning         // it stands before ':='
	measuring         // it is the argument of 'sizeof' or its kin, so it is never worked out
)

// anyValue is the context of a place that takes values of several types.
var anyValue = context{}

// wanting returns the context of a place for a value of one type.
func wanting(t *symtab.Type) context { return context{typ: t} }

// contextOfArgument returns what a parameter wants.
func contextOfArgument(parameter *symtab.Symbol) context {
	switch t := parameter.Type; {
	case t.Kind == symtab.Routine:
		return context{typ: t, role: operand.ProcedureRole}
	case types.IsByReference(parameter):
		return context{typ: t, role: operand.VariableRole}
	default:
		return wanting(t)
	}
}

// part returns the context of an operand or an index inside an expression.
func (want context) part() context { return context{purpose: want.purpose} }

// whole returns the context of what a selector inside an expression is applied to.
func (want context) whole() context { return context{role: operand.WholeRole, purpose: want.purpose} }

// isUnknown reports whether the place is itself wrong, so that there is no telling what it wants.
func (want context) isUnknown() bool { return want.typ != nil && want.typ.Kind == symtab.Invalid }

// takesRoutine reports whether a routine itself could be the value.
func (want context) takesRoutine() bool { return want.typ != nil && holdsRoutine(want.typ) }

func holdsRoutine(t *symtab.Type) bool { return t.Kind == symtab.Routine || t == types.Reference }
