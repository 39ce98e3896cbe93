package sema

import (
	"slices"
	"sync"

	"pascalc/symtab"
)

// A generic type stands for a family of types in the heading of a predeclared
// routine. Its name is what a message calls that family.
func generic(description string, accepts func(*symtab.Type) bool) *symtab.Type {
	return &symtab.Type{Kind: symtab.Generic, Name: description, Accepts: accepts}
}

var (
	// untyped is the type of the parameter in "(var x)".
	untyped = generic("anything", func(*symtab.Type) bool { return true })
	// sameAsArgument is the result type of a function that returns what it is given.
	sameAsArgument = generic("the argument's type", untyped.Accepts)
	// reference takes a procedural variable itself, and not its result.
	reference = generic("a pointer", isReference)
)

func ofKind(kinds ...symtab.Kind) func(*symtab.Type) bool {
	return func(t *symtab.Type) bool { return slices.Contains(kinds, t.Kind) }
}

func listOf(kinds ...symtab.Kind) func(*symtab.Type) bool {
	return func(t *symtab.Type) bool {
		isRow := t.Kind == symtab.Array || t.Kind == symtab.Pointer || isList(t)
		return isRow && t.Elem != nil && slices.Contains(kinds, t.Elem.Kind)
	}
}

// generics returns the scope of generic types that the files under units/ see.
var generics = sync.OnceValue(func() *symtab.Scope {
	scope := &symtab.Scope{}
	for name, t := range map[string]*symtab.Type{
		"same":         sameAsArgument,
		"reference":    reference,
		"unchecked":    symtab.InvalidType, // for what is beyond scope, which may be used in any way
		"ordinal":      generic("an ordinal value", (*symtab.Type).IsOrdinal),
		"number":       generic("a number", (*symtab.Type).IsNumeric),
		"anyinteger":   generic("an integer", ofKind(symtab.Integer)),
		"anyreal":      generic("a real", ofKind(symtab.Real)),
		"scalar":       generic("a number", ofKind(symtab.Integer, symtab.Real, symtab.Enum)),
		"anyset":       generic("a set", ofKind(symtab.Set)),
		"anyarray":     generic("an array", ofKind(symtab.Array)),
		"anyfile":      generic("a file", ofKind(symtab.File)),
		"anypointer":   generic("a pointer", ofKind(symtab.Pointer)),
		"sequence":     generic("a string or an array", func(t *symtab.Type) bool { return t.Kind == symtab.Array || isText(t) }),
		"steppable":    generic("an ordinal value or a pointer", func(t *symtab.Type) bool { return t.IsOrdinal() || t.Kind == symtab.Pointer }),
		"resizable":    generic("a string or a dynamic array", func(t *symtab.Type) bool { return t.Kind == symtab.String || isDynamicArray(t) }),
		"dynamicarray": generic("a dynamic array", func(t *symtab.Type) bool { return isDynamicArray(t) || t.Form == symtab.Open }),
		"binaryfile":   generic("a file that is not a text file", isBinaryFile),
		"typedpointer": generic("a pointer to some type", func(t *symtab.Type) bool { return t.Kind == symtab.Pointer && !isUntypedPointer(t) }),
		"integers":     generic("an array of integers", listOf(symtab.Integer)),
		"reals":        generic("an array of reals", listOf(symtab.Real)),
		"numbers":      generic("an array of numbers", listOf(symtab.Integer, symtab.Real)),
	} {
		scope.Insert(&symtab.Symbol{Name: name, Kind: symtab.TypeName, Type: t, Flags: symtab.Predeclared})
	}
	return scope
})
