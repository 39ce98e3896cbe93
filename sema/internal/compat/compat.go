// Package compat says how two types are related. Pascal has three relations, each looser than
// the one before: types may be the same, compatible, or assignable one to the other. This file
// has those three, and parameters.go what they mean for a call.
//
// Each function gives the standard's rule first and whole. What another dialect allows beyond
// that stands in a file whose name begins with turbo.
package compat

import (
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Relations answers for one language.
type Relations struct {
	*language.Rules
	// SystemType returns a type of the System unit, by its name.
	SystemType func(name string) *symtab.Type

	congruence map[[2]*symtab.Type]bool // the answers of Congruent so far
	comparing  int                      // how many signatures it is in the middle of
}

// Same reports whether two types are one. 6.4.1: each type that is written out is a
// new one, so the standard goes by declaration. Free Pascal goes by how values are stored.
func (r *Relations) Same(a, b *symtab.Type) bool {
	if a == b || types.EitherIsInvalid(a, b) {
		return true
	}
	return r.Has(feature.LooseCompatibility) && r.Alike(a, b, 0)
}

// Compatible reports whether values of two types can meet in an operation (6.4.5).
func (r *Relations) Compatible(a, b *symtab.Type) bool {
	switch {
	case a == b, types.EitherIsInvalid(a, b):
		return true
	case a.IsOrdinal() && b.IsOrdinal():
		return haveOneHost(a, b)
	case a.Kind == symtab.Set && b.Kind == symtab.Set:
		return r.haveCompatibleElements(a, b) && r.arePackedAlike(a, b)
	case a.Kind == symtab.Pointer && b.Kind == symtab.Pointer: // 6.4.4: 'nil' is a value of every pointer type
		return a.Elem == nil || b.Elem == nil || r.Same(a, b)
	case types.StringLength(a) > 0 && types.StringLength(a) == types.StringLength(b):
		return true
	}
	return r.Same(a, b)
}

// haveOneHost reports whether two ordinal types are one type, or ranges of one.
func haveOneHost(a, b *symtab.Type) bool {
	if a.Kind == symtab.Enum {
		return a.Base() == b.Base()
	}
	return a.Kind == b.Kind
}

// haveCompatibleElements is true of the empty set, which has elements of any type.
func (r *Relations) haveCompatibleElements(a, b *symtab.Type) bool {
	return a.Elem == nil || b.Elem == nil || r.Compatible(a.Elem, b.Elem)
}

// arePackedAlike reports whether two sets are both packed, or neither is. 6.7.1: a list in
// brackets is whichever it needs to be. To Free Pascal, packing makes no difference.
func (r *Relations) arePackedAlike(a, b *symtab.Type) bool {
	isEither := types.IsList(a) || types.IsList(b)
	return a.Packed == b.Packed || isEither || r.Has(feature.LooseCompatibility)
}

// Assignable reports whether a value of one type can be given to a variable of another.
func (r *Relations) Assignable(to, from *symtab.Type) bool {
	return r.assignableByStandard(to, from) || r.isConverted(to, from)
}

// assignableByStandard is 6.4.6. Whether the value lies in range is a question for run time.
func (r *Relations) assignableByStandard(to, from *symtab.Type) bool {
	switch {
	case to == from: // a file is never assigned, nor is anything that holds one
		return !to.HasFile
	case to.Kind == symtab.Real && from.Kind == symtab.Integer: // a course may forbid even this
		return r.Has(feature.IntegerToReal)
	}
	return r.Compatible(to, from)
}
