package compat

import (
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// This file has what other languages than the standard's allow in an assignment.

// conversion is a kind of assignment that a feature allows.
type conversion struct {
	feature feature.Feature
	applies func(to, from *symtab.Type) bool
}

var conversions = [...]conversion{
	{feature.RealToInteger, realToInteger},
	{feature.LooseFiles, fileToFile},
	{feature.Objects, descendantToAncestor},

	{feature.ImplicitConversions, throughVariant},
	{feature.ImplicitConversions, textToCharArray},
	{feature.ImplicitConversions, textToPChar},
	{feature.ImplicitConversions, referenceToPointer},
	{feature.ImplicitConversions, nilToReference},

	{feature.RoutinePointers, routineToPointer},
	{feature.UntypedRoutineValues, pointerToRoutine},
	{feature.BufferPointers, bufferToPointer},
}

// isConverted reports whether a value that the standard would refuse can be assigned all the same.
func (r *Relations) isConverted(to, from *symtab.Type) bool {
	// These types are not the standard's. A language that lacks them has had them reported.
	switch {
	case to.Kind == symtab.Generic:
		return to.Accepts(from) || from.Kind == symtab.Variant
	case to.Kind == symtab.String && types.IsText(from), to.Kind == symtab.Real && from.Kind == symtab.Real:
		return true
	case types.IsDynamicArray(to) && types.IsList(from):
		return r.Has(feature.ListValues) && r.listFits(to.Elem, from)
	}
	for _, conversion := range &conversions {
		if r.Has(conversion.feature) && conversion.applies(to, from) {
			return true
		}
	}
	return false
}

func realToInteger(to, from *symtab.Type) bool {
	return to.Kind == symtab.Integer && from.Kind == symtab.Real
}

func fileToFile(to, from *symtab.Type) bool { return to == from && to.HasFile }

func descendantToAncestor(to, from *symtab.Type) bool {
	if to == from { // the standard's rule has refused it, so it holds a file
		return false
	}
	return types.Descends(from, to) || types.PointsToDescendant(from, to)
}

// throughVariant lets a variant take, and give, any simple value or dynamic array.
func throughVariant(to, from *symtab.Type) bool {
	fitsVariant := func(t *symtab.Type) bool { return types.IsSimple(t) || types.IsDynamicArray(t) }
	if to.Kind == symtab.Variant {
		return fitsVariant(from)
	}
	return from.Kind == symtab.Variant && fitsVariant(to)
}

func textToCharArray(to, from *symtab.Type) bool {
	isCopied := types.IsText(from) && from.Kind != symtab.Array
	return types.IsFixedArray(to) && types.HoldsChars(to) && isCopied
}

// textToPChar takes only text whose characters stay where they are.
func textToPChar(to, from *symtab.Type) bool {
	staysInPlace := types.IsStringLiteral(from) || from.Kind == symtab.Char || types.IsCharBuffer(from)
	return types.IsPChar(to) && staysInPlace
}

func referenceToPointer(to, from *symtab.Type) bool {
	return types.IsUntypedPointer(to) && types.IsReference(from)
}

func nilToReference(to, from *symtab.Type) bool {
	return types.IsReference(to) && from == symtab.NilType
}

// routineToPointer follows Turbo Pascal, to which the address of a routine has no type.
func routineToPointer(to, from *symtab.Type) bool {
	return to.Kind == symtab.Pointer && from.Kind == symtab.Routine
}

func pointerToRoutine(to, from *symtab.Type) bool {
	return to.Kind == symtab.Routine && types.IsUntypedPointer(from)
}

func bufferToPointer(to, from *symtab.Type) bool {
	return types.IsUntypedPointer(to) && types.IsCharBuffer(from)
}

// listFits reports whether a list in brackets can become an array of elem. A nil elem takes anything.
func (r *Relations) listFits(elem, list *symtab.Type) bool {
	isEmptyOrMixed := list.Elem == nil || list.Elem == types.Untyped
	return elem == nil || isEmptyOrMixed || r.Assignable(elem, list.Elem)
}

// KeepsApart reports whether two numbers are an integer and a real, in a language that never mixes them.
func (r *Relations) KeepsApart(x, y *symtab.Type) bool {
	return x.Kind != y.Kind && !r.Has(feature.IntegerToReal) && !r.Has(feature.RealToInteger)
}
