package compat

import (
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// This file is about the parameters that the standard lacks.

func (r *Relations) fitsByExtension(p *symtab.Symbol, t *symtab.Type) bool {
	switch {
	case p.Type.Form == symtab.Conformant:
		return false
	case p.Type.Form == symtab.Open:
		return r.fitsOpenArray(p.Type.Elem, t)
	case p.Type.Kind == symtab.Generic:
		return r.Assignable(p.Type, t)
	case r.fitsWrittenArray(p, t):
		return true
	}
	return types.IsByReference(p) && r.mayStandFor(t, p)
}

// fitsWrittenArray is the subset's one addition: an array that is written out in a
// heading takes any of its shape. By value, so does an array whose type has a name.
func (r *Relations) fitsWrittenArray(p *symtab.Symbol, t *symtab.Type) bool {
	if p.Type.Kind != symtab.Array || !r.Has(feature.ArrayParameters) {
		return false
	}
	needsItsOwnType := types.IsByReference(p) && p.Type.Name != ""
	return !needsItsOwnType && r.sameShape(p.Type, t)
}

// sameShape reports whether two arrays have the same bounds and the same element type.
func (r *Relations) sameShape(a, b *symtab.Type) bool {
	switch {
	case b.Kind != symtab.Array, b.Form != a.Form, b.Elem == nil, !types.SameBounds(a.Index, b.Index):
		return false
	case r.Same(a.Elem, b.Elem):
		return true
	}
	return a.Elem.Kind == symtab.Array && r.sameShape(a.Elem, b.Elem)
}

// mayStandFor reports whether Free Pascal lets a routine work on a variable as if it had another type.
func (r *Relations) mayStandFor(t *symtab.Type, p *symtab.Symbol) bool {
	wanted := p.Type
	switch {
	case types.Descends(t, wanted):
		return true
	case t.Kind == symtab.String && wanted.Kind == symtab.String:
		return !r.storedOtherwise(p, t)
	case !r.Has(feature.LooseCompatibility):
		return false
	case t == types.Untyped:
		return true
	case wanted.Kind == symtab.Pointer:
		return r.Compatible(wanted, t) || types.PointsToDescendant(t, wanted)
	}
	isUntypedFile := wanted.Kind == symtab.File && wanted.Elem == nil
	return isUntypedFile && types.IsBinaryFile(t)
}

// storedOtherwise reports whether a 'var' parameter and its argument are a short and a
// long string. The predeclared routines have a version for each.
func (r *Relations) storedOtherwise(p *symtab.Symbol, t *symtab.Type) bool {
	areStrings := p.Type.Kind == symtab.String && t.Kind == symtab.String
	if !areStrings || p.Is(symtab.Predeclared) {
		return false
	}
	isUTF8 := func(t *symtab.Type) bool { return t == r.SystemType("utf8string") }
	takesAnyCodePage := p.Type == r.SystemType("rawbytestring")
	if types.IsLongString(p.Type) && types.IsLongString(t) && isUTF8(p.Type) != isUTF8(t) {
		return !takesAnyCodePage
	}
	return !r.SameStorage(p.Type, t)
}

// fitsOpenArray reports whether a type suits the parameter "array of elem". Free
// Pascal takes any array of such elements, a list in brackets, or a single one. A nil
// elem means "array of const".
func (r *Relations) fitsOpenArray(elem, t *symtab.Type) bool {
	isArray := t.Kind == symtab.Array
	switch {
	case types.IsList(t):
		return r.listFits(elem, t)
	case isArray && t.Elem == nil:
		return elem == nil
	case elem == nil:
		return t == r.SystemType("tvarrec")
	case isArray && r.Same(elem, t.Elem), r.Same(elem, t):
		return true
	case t.IsOrdinal():
		return t.Kind == elem.Kind && r.Compatible(elem, t)
	}
	mayBeLongString := t == types.String && r.Has(feature.EitherStringType)
	isRowOfChars := types.IsStringLiteral(t) || mayBeLongString
	return elem.Kind == symtab.Char && isRowOfChars
}

// needsItsRounding reports whether a real goes to an integer parameter, in a course that converts it only in an assignment.
func (r *Relations) needsItsRounding(to, from *symtab.Type) bool {
	return realToInteger(to, from) && !r.Has(feature.RealToIntegerArguments)
}
