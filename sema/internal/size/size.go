// Package size says how many bytes Free Pascal gives a type. Standard Pascal never asks that.
package size

import (
	"cmp"
	"math"

	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Of returns the number of bytes that Free Pascal gives a type, or 0 if that is not known.
func Of(t *symtab.Type) int64 {
	switch {
	case t.Form == symtab.Dynamic:
		return int64(types.Pointer.Size)
	case types.IsShortString(t):
		return t.High + 1
	}
	return int64(t.Size)
}

// Range returns the fewest and the most bytes that a type may have, or false if
// that is not known. Those of a record depend on how its fields are aligned.
func Range(t *symtab.Type) (least, most int64, isKnown bool) {
	if t.Kind != symtab.Record {
		return Of(t), Of(t), Of(t) > 0 || t.Kind == symtab.String
	}
	if t.Variants != nil || t.Form == symtab.Object || t.Fields.Symbols == nil {
		return 0, 0, false
	}
	var widest int64
	for _, field := range t.Fields.Symbols {
		if !hasOneSizeEverywhere(field.Type) || field.Is(symtab.Predeclared) {
			return 0, 0, false
		}
		least += Of(field.Type)
		widest = max(widest, Of(field.Type))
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

// IsSigned reports whether Free Pascal stores an integer type with a sign,
// as it does every subrange that leaves room for one.
func IsSigned(t *symtab.Type) bool {
	if t.Low < 0 || t.Host == nil {
		return t.Low < 0
	}
	return t.Size == 8 || t.High < 1<<(8*t.Size-1)
}

// GrowingPart reports whether a type has a part that is kept elsewhere so that it can
// grow, such as a long string. It returns the innermost field that is one, if any is.
func GrowingPart(t *symtab.Type) (field *symtab.Symbol, found bool) {
	return growingPart(t, map[*symtab.Type]bool{})
}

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

// OfArray returns the number of bytes of an array, or 0 if that is not known. It also says whether any memory could hold them.
func OfArray(array *symtab.Type) (bytes int, fits bool) {
	if array.Form != symtab.Plain || !array.Index.IsOrdinal() {
		return 0, true
	}
	length, elem := types.Count(array.Index), array.Elem
	switch {
	case array.Packed && elem.IsOrdinal() && elem.Kind != symtab.Char: // its elements may share bytes
		return 0, true
	case length < math.MaxInt/max(1, Of(elem)):
		return int(length * Of(elem)), true
	}
	return 0, length < math.MaxInt64/max(1, Of(elem))
}
