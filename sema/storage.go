package sema

import (
	"cmp"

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

// growingPart reports whether a type has a part that is kept elsewhere so that it can
// grow, such as a long string. It returns the innermost field that is one, if any is.
func growingPart(t *symtab.Type, seen map[*symtab.Type]bool) (field *symtab.Symbol, found bool) {
	if seen[t] {
		return nil, false
	}
	seen[t] = true
	switch {
	case t.Form == symtab.Dynamic, t.Kind == symtab.Variant:
		return nil, true
	case t.Kind == symtab.Array && t.Elem != nil:
		return growingPart(t.Elem, seen)
	case t.Kind != symtab.Record:
		return nil, false
	}
	for _, member := range t.Members() {
		if member.Kind != symtab.Field {
			continue
		}
		if inner, found := growingPart(member.Type, seen); found {
			return cmp.Or(inner, member), true
		}
	}
	return nil, false
}

// sizeRange returns the fewest and the most bytes that a type may have, or false if
// that is not known. Those of a record depend on how its fields are aligned.
func sizeRange(t *symtab.Type) (least, most int64, isKnown bool) {
	if t.Kind != symtab.Record {
		return sizeOf(t), sizeOf(t), sizeOf(t) > 0 || t.Kind == symtab.String
	}
	if t.Variants != nil || t.Form == symtab.Object || t.Fields.Symbols == nil {
		return 0, 0, false
	}
	var widest int64
	for _, field := range t.Fields.Symbols {
		if !hasOneSizeEverywhere(field.Type) || field.Is(symtab.Predeclared) {
			return 0, 0, false
		}
		least += sizeOf(field.Type)
		widest = max(widest, sizeOf(field.Type))
	}
	if t.Packed {
		return least, least, true
	}
	return least, widest * int64(len(t.Fields.Symbols)), true
}

// hasOneSizeEverywhere reports whether no directive, and no kind of machine, changes the size of a field's type.
func hasOneSizeEverywhere(t *symtab.Type) bool {
	isWholeBytes := t.Kind == symtab.Integer || t.Kind == symtab.Char
	return isWholeBytes && t.Size > 0 && t.Name != ""
}
