package sema

import (
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// Pascal relates types in three ways, each looser than the one before: two
// types may be the same, compatible, or assignable one to the other.

// same reports whether two types are one. 6.4.1: each type that is written out is a
// new one, so the standard goes by declaration. Free Pascal goes by how values are stored.
func (c *checker) same(a, b *symtab.Type) bool {
	if a == b || eitherIsInvalid(a, b) {
		return true
	}
	return c.has(feature.LooseCompatibility) && c.alike(a, b, 0)
}

// compatible reports whether values of two types can meet in an operation (6.4.5).
func (c *checker) compatible(a, b *symtab.Type) bool {
	switch {
	case a == b, eitherIsInvalid(a, b):
		return true
	case a.IsOrdinal() && b.IsOrdinal():
		return haveOneHost(a, b)
	case a.Kind == symtab.Set && b.Kind == symtab.Set:
		return c.haveCompatibleElements(a, b) && c.arePackedAlike(a, b)
	case a.Kind == symtab.Pointer && b.Kind == symtab.Pointer: // 6.4.4: 'nil' is a value of every pointer type
		return a.Elem == nil || b.Elem == nil || c.same(a, b)
	case stringLength(a) > 0 && stringLength(a) == stringLength(b):
		return true
	}
	return c.same(a, b)
}

// haveOneHost reports whether two ordinal types are one type, or ranges of one.
func haveOneHost(a, b *symtab.Type) bool {
	if a.Kind == symtab.Enum {
		return a.Base() == b.Base()
	}
	return a.Kind == b.Kind
}

// haveCompatibleElements is true of the empty set, which has elements of any type.
func (c *checker) haveCompatibleElements(a, b *symtab.Type) bool {
	return a.Elem == nil || b.Elem == nil || c.compatible(a.Elem, b.Elem)
}

// arePackedAlike reports whether two sets are both packed, or neither is. 6.7.1: a list in
// brackets is whichever it needs to be. To Free Pascal, packing makes no difference.
func (c *checker) arePackedAlike(a, b *symtab.Type) bool {
	isEither := isList(a) || isList(b)
	return a.Packed == b.Packed || isEither || c.has(feature.LooseCompatibility)
}

// assignable reports whether a value of one type can be given to a variable of another.
func (c *checker) assignable(to, from *symtab.Type) bool {
	return c.assignableByStandard(to, from) || c.isConverted(to, from)
}

// assignableByStandard is 6.4.6. Whether the value lies in range is a question for run time.
func (c *checker) assignableByStandard(to, from *symtab.Type) bool {
	switch {
	case to == from: // a file is never assigned, nor is anything that holds one
		return !to.HasFile
	case to.Kind == symtab.Real && from.Kind == symtab.Integer: // a course may forbid even this
		return c.has(feature.IntegerToReal)
	}
	return c.compatible(to, from)
}
