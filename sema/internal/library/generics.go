package library

import (
	"slices"
	"sync"

	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

func ofKind(kinds ...symtab.Kind) func(*symtab.Type) bool {
	return func(t *symtab.Type) bool { return slices.Contains(kinds, t.Kind) }
}

func listOf(kinds ...symtab.Kind) func(*symtab.Type) bool {
	return func(t *symtab.Type) bool {
		isRow := t.Kind == symtab.Array || t.Kind == symtab.Pointer || types.IsList(t)
		return isRow && t.Elem != nil && slices.Contains(kinds, t.Elem.Kind)
	}
}

// genericTypes returns the scope of generic types that the files under units/ see.
var genericTypes = sync.OnceValue(func() *symtab.Scope {
	scope := &symtab.Scope{}
	for name, t := range map[string]*symtab.Type{
		"same":         types.SameAsArgument,
		"reference":    types.Reference,
		"unchecked":    symtab.InvalidType, // for what is beyond scope, which may be used in any way
		"ordinal":      types.Generic("an ordinal value", (*symtab.Type).IsOrdinal),
		"number":       types.Generic("a number", (*symtab.Type).IsNumeric),
		"anyinteger":   types.Generic("an integer", ofKind(symtab.Integer)),
		"anyreal":      types.Generic("a real", ofKind(symtab.Real)),
		"scalar":       types.Generic("a number", ofKind(symtab.Integer, symtab.Real, symtab.Enum)),
		"anyset":       types.Generic("a set", ofKind(symtab.Set)),
		"anyarray":     types.Generic("an array", ofKind(symtab.Array)),
		"anyfile":      types.Generic("a file", ofKind(symtab.File)),
		"anypointer":   types.Generic("a pointer", ofKind(symtab.Pointer)),
		"sequence":     types.Generic("a string or an array", func(t *symtab.Type) bool { return t.Kind == symtab.Array || types.IsText(t) }),
		"steppable":    types.Generic("an ordinal value or a pointer", func(t *symtab.Type) bool { return t.IsOrdinal() || t.Kind == symtab.Pointer }),
		"resizable":    types.Generic("a string or a dynamic array", func(t *symtab.Type) bool { return t.Kind == symtab.String || types.IsDynamicArray(t) }),
		"dynamicarray": types.Generic("a dynamic array", func(t *symtab.Type) bool { return types.IsDynamicArray(t) || t.Form == symtab.Open }),
		"binaryfile":   types.Generic("a file that is not a text file", types.IsBinaryFile),
		"typedpointer": types.Generic("a pointer to some type", func(t *symtab.Type) bool { return t.Kind == symtab.Pointer && !types.IsUntypedPointer(t) }),
		"integers":     types.Generic("an array of integers", listOf(symtab.Integer)),
		"reals":        types.Generic("an array of reals", listOf(symtab.Real)),
		"numbers":      types.Generic("an array of numbers", listOf(symtab.Integer, symtab.Real)),
	} {
		scope.Insert(&symtab.Symbol{Name: name, Kind: symtab.TypeName, Type: t, Flags: symtab.Predeclared})
	}
	return scope
})
