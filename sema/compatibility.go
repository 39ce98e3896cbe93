package sema

import (
	"pascalc/lexer"
	"pascalc/symtab"
)

// Pascal relates types in three ways, each looser than the one before: two
// types may be the same, compatible, or assignable one to the other.

// same reports whether two types are one. 6.4.1: each type that is written out is a
// new one, so the standard goes by declaration. Free Pascal goes by how values are
// stored.
func (c *checker) same(a, b *symtab.Type) bool {
	return a == b || a.Kind == symtab.Invalid || b.Kind == symtab.Invalid || c.loose() && c.alike(a, b, 0)
}

// alike reports whether Free Pascal stores two types in the same way. The depth counts
// the pointers and arrays that lead here.
func (c *checker) alike(a, b *symtab.Type, depth int) bool {
	const deepest = 16 // pointer types can be circular
	switch {
	case a == b || a.Kind == symtab.Invalid || b.Kind == symtab.Invalid || depth > deepest:
		return true
	case a.Kind != b.Kind:
		return false
	}
	sameElem := func() bool {
		return a.Elem == b.Elem || a.Elem != nil && b.Elem != nil && c.alike(a.Elem, b.Elem, depth+1)
	}
	switch a.Kind {
	case symtab.Integer:
		return a.Size == b.Size && isSignedType(a) == isSignedType(b)
	case symtab.Boolean, symtab.Char, symtab.Real:
		return a.Size == b.Size
	case symtab.Enum:
		return a.Base() == b.Base()
	case symtab.String: // any string may go to a 'var' parameter, but as an element its length counts
		return depth == 0 || a.High == b.High || a.Form != symtab.Plain || b.Form != symtab.Plain
	case symtab.Variant:
		return true
	case symtab.Array:
		return a.Form == b.Form && a.Form != symtab.Conformant && sameBounds(a.Index, b.Index) && sameElem()
	case symtab.Set:
		return a.Elem == nil || b.Elem == nil || c.compatible(a.Elem, b.Elem)
	case symtab.File, symtab.Pointer:
		return a.Form == b.Form && sameElem()
	case symtab.Routine:
		_, exact := c.rules.Language.Mode()
		return c.congruent(a, b) && a.Form == b.Form && (!exact || a.Convention == b.Convention)
	case symtab.Record:
		return a.Fields == b.Fields
	case symtab.Invalid, symtab.Generic: // each of these is like itself only
	}
	return false
}

// isSignedType reports whether Free Pascal stores an integer type with a sign,
// as it does every subrange that leaves room for one.
func isSignedType(t *symtab.Type) bool {
	return t.Low < 0 || t.Host != nil && (t.Size == 8 || t.High < 1<<(8*t.Size-1))
}

func sameBounds(a, b *symtab.Type) bool {
	return a.Kind == symtab.Invalid || b.Kind == symtab.Invalid || a.Low == b.Low && a.High == b.High
}

// compatible reports whether values of two types can meet in an operation.
//
// 6.4.5: they can if the types are the same, are ranges of one type, are sets of
// compatible elements that are packed alike, or are strings of one length.
func (c *checker) compatible(a, b *symtab.Type) bool {
	switch {
	case a == b || a.Kind == symtab.Invalid || b.Kind == symtab.Invalid:
		return true
	case a.IsOrdinal() && b.IsOrdinal():
		return a.Kind == b.Kind && (a.Kind != symtab.Enum || a.Base() == b.Base())
	case a.Kind == symtab.Set && b.Kind == symtab.Set:
		return (a.Elem == nil || b.Elem == nil || c.compatible(a.Elem, b.Elem)) &&
			(a.Packed == b.Packed || a.Form == symtab.Literal || b.Form == symtab.Literal || c.loose())
	case a.Kind == symtab.Pointer && b.Kind == symtab.Pointer:
		return a.Elem == nil || b.Elem == nil || c.same(a, b)
	case stringLength(a) > 0 && stringLength(a) == stringLength(b):
		return true
	}
	return c.same(a, b)
}

// assignable reports whether a value of one type can be given to a variable of
// another.
//
// 6.4.6: it can if the types are compatible and hold no file. A real variable also
// takes an integer value. Whether the value lies in range is a question for run time.
func (c *checker) assignable(to, from *symtab.Type) bool {
	switch {
	case to == from:
		return !to.HasFile || c.has(lexer.LooseFiles)
	case to.Kind == symtab.Real && from.IsNumeric():
		return from.Kind == symtab.Real || c.has(lexer.IntegerToReal)
	case to.Kind == symtab.Integer && from.Kind == symtab.Real:
		return c.has(lexer.RealToInteger)
	case to.Kind == symtab.Generic:
		return from.Kind == symtab.Invalid || to.Accepts(from) || from.Kind == symtab.Variant
	case c.compatible(to, from):
		return true
	case to.Kind == symtab.String: // a dialect without 'string' has had it reported
		return isText(from) || from.Kind == symtab.Variant
	}
	return c.loose() && c.converts(to, from)
}

// converts reports whether Free Pascal converts one type to another unasked.
func (c *checker) converts(to, from *symtab.Type) bool {
	switch {
	case to.Kind == symtab.Variant:
		return isSimple(from) || isDynamicArray(from)
	case from.Kind == symtab.Variant:
		return isSimple(to) || isDynamicArray(to)
	case isCharArray(to) && to.Form == symtab.Plain:
		return from.Kind == symtab.String || from.Kind == symtab.Char || isPChar(from)
	case isPChar(to):
		return from.Form == symtab.Literal && from.Kind == symtab.String || from.Kind == symtab.Char ||
			isCharBuffer(from) || from.Kind == symtab.Routine && c.has(lexer.BareRoutineValues)
	case isDynamicArray(to):
		return from == symtab.NilType || isList(from) && c.listFits(to.Elem, from)
	case to.Kind == symtab.Routine:
		return from == symtab.NilType || isUntypedPointer(from) && c.has(lexer.UntypedRoutineValues)
	case isUntypedPointer(to):
		return from.Kind == symtab.Routine || isDynamicArray(from) || isCharBuffer(from) && c.has(lexer.BareRoutineValues)
	case to.Kind == symtab.Pointer && from.Kind == symtab.Pointer:
		return descends(from.Elem, to.Elem)
	case to.Kind == symtab.Pointer: // to Turbo Pascal, the address of a routine has no type
		return from.Kind == symtab.Routine && c.has(lexer.BareRoutineValues)
	}
	return descends(from, to)
}

// listFits reports whether a list in brackets can become an array of elem.
func (c *checker) listFits(elem, list *symtab.Type) bool {
	return elem == nil || list.Elem == nil || list.Elem == untyped || c.assignable(elem, list.Elem)
}

// stringLength returns the length of a standard string type, and 0 for any other type.
// 6.4.3.2: that is a packed array of char, indexed from 1 to more than 1.
func stringLength(t *symtab.Type) int64 {
	if t.Kind == symtab.String && t.Form == symtab.Literal {
		return t.High
	}
	if t.Kind == symtab.Array && t.Form == symtab.Plain && t.Packed && t.Elem == symtab.CharType &&
		t.Index.Kind == symtab.Integer && t.Index.Host != nil && t.Index.Low == 1 && t.Index.High > 1 {
		return t.Index.High
	}
	return 0
}

// isText reports whether Free Pascal can take a value of the type as a string.
func isText(t *symtab.Type) bool {
	return t.Kind == symtab.String || t.Kind == symtab.Char || isCharArray(t) && t.Form != symtab.Dynamic || isPChar(t)
}

// isSimple reports whether Free Pascal can write a value of the type as text.
func isSimple(t *symtab.Type) bool { return t.IsOrdinal() || t.Kind == symtab.Real || isText(t) }

func holdsChars(t *symtab.Type) bool { return t.Elem != nil && t.Elem.Kind == symtab.Char }

func isCharArray(t *symtab.Type) bool {
	return t.Kind == symtab.Array && t.Form != symtab.Literal && holdsChars(t)
}

func isPChar(t *symtab.Type) bool { return t.Kind == symtab.Pointer && holdsChars(t) }

func isDynamicArray(t *symtab.Type) bool { return t.Kind == symtab.Array && t.Form == symtab.Dynamic }

// isList reports whether the type is that of a list in brackets.
func isList(t *symtab.Type) bool {
	return t.Form == symtab.Literal && (t.Kind == symtab.Set || t.Kind == symtab.Array)
}

// isReference reports whether a value of the type can be nil.
func isReference(t *symtab.Type) bool {
	return t.Kind == symtab.Pointer || t.Kind == symtab.Routine || isDynamicArray(t)
}

func isUntypedPointer(t *symtab.Type) bool {
	return t.Kind == symtab.Pointer && t.Elem == nil && t.Form == symtab.Plain
}
