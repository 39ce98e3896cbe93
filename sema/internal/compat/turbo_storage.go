package compat

import (
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/size"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Free Pascal asks how values are stored, where the standard asks where their types are declared.

// Alike reports whether Free Pascal stores two types in the same way. The depth counts
// the pointers and arrays that lead here.
func (r *Relations) Alike(a, b *symtab.Type, depth int) bool {
	const deepest = 16 // pointer types can be circular
	if a == b || types.EitherIsInvalid(a, b) || depth > deepest {
		return true
	}
	if a.Kind != b.Kind {
		return false
	}
	switch a.Kind {
	case symtab.Integer:
		return a.Size == b.Size && size.IsSigned(a) == size.IsSigned(b)
	case symtab.Boolean, symtab.Char, symtab.Real:
		return a.Size == b.Size
	case symtab.Enum:
		return a.Base() == b.Base()
	case symtab.String: // any string may go to a 'var' parameter, but as an element its length counts
		return depth == 0 || !types.DifferInLength(a, b)
	case symtab.Variant:
		return true
	case symtab.Array:
		haveOneForm := a.Form == b.Form && a.Form != symtab.Conformant
		return haveOneForm && types.SameBounds(a.Index, b.Index) && r.haveAlikeElements(a, b, depth)
	case symtab.Set:
		return r.haveCompatibleElements(a, b)
	case symtab.File, symtab.Pointer:
		return a.Form == b.Form && r.haveAlikeElements(a, b, depth)
	case symtab.Routine:
		areCalledAlike := a.Convention == b.Convention || !r.Has(feature.StrictConventions)
		return r.Congruent(a, b) && a.Form == b.Form && areCalledAlike
	case symtab.Record:
		return a.Fields == b.Fields
	case symtab.Invalid, symtab.Generic, symtab.NoValue: // each of these is like itself only
	}
	return false
}

func (r *Relations) haveAlikeElements(a, b *symtab.Type, depth int) bool {
	if a.Elem == nil || b.Elem == nil {
		return a.Elem == b.Elem
	}
	return r.Alike(a.Elem, b.Elem, depth+1)
}

// SameStorage reports whether two string types are both short, or both long with one size of character.
func (r *Relations) SameStorage(a, b *symtab.Type) bool {
	if a.Elem != b.Elem {
		return false
	}
	mayBeEither := a == types.String || b == types.String
	if mayBeEither && r.Has(feature.EitherStringType) {
		return true
	}
	return a.Form == b.Form
}
