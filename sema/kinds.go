package sema

import "pascalc/symtab"

// This file has the names for the families of types that rules speak of.

// stringLength returns the length of a standard string type, and 0 for any other type.
// 6.4.3.2: that is a packed array of char, indexed from 1 to more than 1.
func stringLength(t *symtab.Type) int64 {
	if isStringLiteral(t) {
		return t.High
	}
	if !isFixedArray(t) || !t.Packed || t.Elem != symtab.CharType {
		return 0
	}
	isIntegerRange := t.Index.Kind == symtab.Integer && t.Index.Host != nil
	if !isIntegerRange || t.Index.Low != 1 || t.Index.High <= 1 {
		return 0
	}
	return t.Index.High
}

func isStringLiteral(t *symtab.Type) bool { return t.Kind == symtab.String && t.Form == symtab.Literal }

// isShortString reports whether a type is Turbo Pascal's string, which has a largest length.
func isShortString(t *symtab.Type) bool { return t.Kind == symtab.String && t.Form == symtab.Plain }

func isLongString(t *symtab.Type) bool { return t.Kind == symtab.String && t.Form == symtab.Dynamic }

// isText reports whether Free Pascal can take a value of the type as a string.
func isText(t *symtab.Type) bool {
	if t.Kind == symtab.Array {
		return isCharArray(t) && t.Form != symtab.Dynamic
	}
	return t.Kind == symtab.String || t.Kind == symtab.Char || isPChar(t)
}

// isScalar reports whether a type is what 6.4.2 calls simple: an ordinal type, or real.
func isScalar(t *symtab.Type) bool { return t.IsOrdinal() || t.Kind == symtab.Real }

// isSimple reports whether Free Pascal can write a value of the type as text.
func isSimple(t *symtab.Type) bool { return isScalar(t) || isText(t) }

func isStructured(t *symtab.Type) bool {
	return t.Kind == symtab.Array || t.Kind == symtab.Record || t.Kind == symtab.Set
}

func holdsChars(t *symtab.Type) bool { return t.Elem != nil && t.Elem.Kind == symtab.Char }

func isCharArray(t *symtab.Type) bool {
	return t.Kind == symtab.Array && t.Form != symtab.Literal && holdsChars(t)
}

// isCharBuffer reports whether an array can stand for a pointer to its first character.
func isCharBuffer(t *symtab.Type) bool {
	if !isCharArray(t) || t.Form == symtab.Dynamic {
		return false
	}
	return t.Index.Low == 0 || t.Form == symtab.Open
}

func isPChar(t *symtab.Type) bool { return t.Kind == symtab.Pointer && holdsChars(t) }

// isFixedArray reports whether a type is an array whose bounds are constants.
func isFixedArray(t *symtab.Type) bool { return t.Kind == symtab.Array && t.Form == symtab.Plain }

func isDynamicArray(t *symtab.Type) bool { return t.Kind == symtab.Array && t.Form == symtab.Dynamic }

// isList reports whether the type is that of a list in brackets.
func isList(t *symtab.Type) bool {
	hasElements := t.Kind == symtab.Set || t.Kind == symtab.Array
	return hasElements && t.Form == symtab.Literal
}

// isReference reports whether a value of the type can be nil.
func isReference(t *symtab.Type) bool {
	return t.Kind == symtab.Pointer || t.Kind == symtab.Routine || isDynamicArray(t)
}

func isUntypedPointer(t *symtab.Type) bool {
	return t.Kind == symtab.Pointer && t.Elem == nil && t.Form == symtab.Plain
}

// hasTarget reports whether a type is a pointer to some one type.
func hasTarget(t *symtab.Type) bool { return t.Kind == symtab.Pointer && t.Elem != nil }

func isBinaryFile(t *symtab.Type) bool { return t.Kind == symtab.File && t.Form != symtab.Text }

// isBareFunction reports whether a type is that of a function without parameters.
func isBareFunction(t *symtab.Type) bool {
	return t.Kind == symtab.Routine && t.Result != nil && t.Params == nil
}

func eitherIsInvalid(a, b *symtab.Type) bool {
	return a.Kind == symtab.Invalid || b.Kind == symtab.Invalid
}

// descends reports whether an object can stand for another, of an ancestor's type. Either type may be nil.
func descends(t, ancestor *symtab.Type) bool {
	if !isObject(t) || !isObject(ancestor) {
		return false
	}
	return t.DescendsFrom(ancestor) || t.HasUnknownAncestor()
}

func isObject(t *symtab.Type) bool { return t != nil && t.Form == symtab.Object }

// pointsToDescendant reports whether a pointer to an object can stand for another pointer.
func pointsToDescendant(t, ancestor *symtab.Type) bool {
	return t.Kind == symtab.Pointer && ancestor.Kind == symtab.Pointer && descends(t.Elem, ancestor.Elem)
}
