package sema

import (
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// Free Pascal asks how values are stored, where the standard asks where their types are declared.

// alike reports whether Free Pascal stores two types in the same way. The depth counts
// the pointers and arrays that lead here.
func (c *checker) alike(a, b *symtab.Type, depth int) bool {
	const deepest = 16 // pointer types can be circular
	if a == b || eitherIsInvalid(a, b) || depth > deepest {
		return true
	}
	if a.Kind != b.Kind {
		return false
	}
	switch a.Kind {
	case symtab.Integer:
		return a.Size == b.Size && isSignedType(a) == isSignedType(b)
	case symtab.Boolean, symtab.Char, symtab.Real:
		return a.Size == b.Size
	case symtab.Enum:
		return a.Base() == b.Base()
	case symtab.String: // any string may go to a 'var' parameter, but as an element its length counts
		return depth == 0 || !differInLength(a, b)
	case symtab.Variant:
		return true
	case symtab.Array:
		haveOneForm := a.Form == b.Form && a.Form != symtab.Conformant
		return haveOneForm && sameBounds(a.Index, b.Index) && c.haveAlikeElements(a, b, depth)
	case symtab.Set:
		return c.haveCompatibleElements(a, b)
	case symtab.File, symtab.Pointer:
		return a.Form == b.Form && c.haveAlikeElements(a, b, depth)
	case symtab.Routine:
		areCalledAlike := a.Convention == b.Convention || !c.has(feature.StrictConventions)
		return c.congruent(a, b) && a.Form == b.Form && areCalledAlike
	case symtab.Record:
		return a.Fields == b.Fields
	case symtab.Invalid, symtab.Generic: // each of these is like itself only
	}
	return false
}

func (c *checker) haveAlikeElements(a, b *symtab.Type, depth int) bool {
	if a.Elem == nil || b.Elem == nil {
		return a.Elem == b.Elem
	}
	return c.alike(a.Elem, b.Elem, depth+1)
}

// differInLength reports whether two types are short strings that hold different numbers of characters.
func differInLength(a, b *symtab.Type) bool {
	return isShortString(a) && isShortString(b) && a.High != b.High
}

// isSignedType reports whether Free Pascal stores an integer type with a sign,
// as it does every subrange that leaves room for one.
func isSignedType(t *symtab.Type) bool {
	if t.Low < 0 || t.Host == nil {
		return t.Low < 0
	}
	return t.Size == 8 || t.High < 1<<(8*t.Size-1)
}

func sameBounds(a, b *symtab.Type) bool {
	if eitherIsInvalid(a, b) {
		return true
	}
	return a.Low == b.Low && a.High == b.High
}

// sizeOf returns the number of bytes that Free Pascal gives a type, or 0 if that is not known.
func sizeOf(t *symtab.Type) int64 {
	switch {
	case t.Form == symtab.Dynamic:
		return int64(pointerType.Size)
	case isShortString(t):
		return t.High + 1
	}
	return int64(t.Size)
}
