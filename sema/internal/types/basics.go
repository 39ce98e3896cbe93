package types

import (
	"math"

	"pascalc/symtab"
)

// The types of the System unit that the checker itself makes values of.
var (
	String = &symtab.Type{Kind: symtab.String, Name: "string", High: math.MaxUint8}
	// LongString is what 'string' means under {$H+}.
	LongString = &symtab.Type{Kind: symtab.String, Name: "string", Form: symtab.Dynamic, Size: 8}
	// OpenString takes a short string of any length as a 'var' argument.
	OpenString = &symtab.Type{Kind: symtab.String, Name: "openstring", High: math.MaxUint8}
	Pointer    = &symtab.Type{Kind: symtab.Pointer, Name: "pointer", Size: 8}
)

// Generic returns a type that stands for a family of types in the heading of a predeclared
// routine. Its name is what a message calls that family.
func Generic(description string, accepts func(*symtab.Type) bool) *symtab.Type {
	return &symtab.Type{Kind: symtab.Generic, Name: description, Accepts: accepts}
}

// The generic types that the rules know.
var (
	// Untyped is the type of the parameter in "(var x)".
	Untyped = Generic("anything", func(*symtab.Type) bool { return true })
	// SameAsArgument is the result type of a function that returns what it is given.
	SameAsArgument = Generic("the argument's type", Untyped.Accepts)
	// Reference takes a procedural variable itself, and not its result.
	Reference = Generic("a pointer", IsReference)
)
