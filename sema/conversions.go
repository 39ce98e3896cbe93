package sema

import (
	"pascalc/internal/language/feature"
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
func (c *checker) isConverted(to, from *symtab.Type) bool {
	// These types are not the standard's. A language that lacks them has had them reported.
	switch {
	case to.Kind == symtab.Generic:
		return to.Accepts(from) || from.Kind == symtab.Variant
	case to.Kind == symtab.String && isText(from), to.Kind == symtab.Real && from.Kind == symtab.Real:
		return true
	case isDynamicArray(to) && isList(from):
		return c.has(feature.ListValues) && c.listFits(to.Elem, from)
	}
	for _, conversion := range &conversions {
		if c.has(conversion.feature) && conversion.applies(to, from) {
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
	return descends(from, to) || pointsToDescendant(from, to)
}

// throughVariant lets a variant take, and give, any simple value or dynamic array.
func throughVariant(to, from *symtab.Type) bool {
	fitsVariant := func(t *symtab.Type) bool { return isSimple(t) || isDynamicArray(t) }
	if to.Kind == symtab.Variant {
		return fitsVariant(from)
	}
	return from.Kind == symtab.Variant && fitsVariant(to)
}

func textToCharArray(to, from *symtab.Type) bool {
	isCopied := isText(from) && from.Kind != symtab.Array
	return isFixedArray(to) && holdsChars(to) && isCopied
}

// textToPChar takes only text whose characters stay where they are.
func textToPChar(to, from *symtab.Type) bool {
	staysInPlace := isStringLiteral(from) || from.Kind == symtab.Char || isCharBuffer(from)
	return isPChar(to) && staysInPlace
}

func referenceToPointer(to, from *symtab.Type) bool { return isUntypedPointer(to) && isReference(from) }

func nilToReference(to, from *symtab.Type) bool { return isReference(to) && from == symtab.NilType }

// routineToPointer follows Turbo Pascal, to which the address of a routine has no type.
func routineToPointer(to, from *symtab.Type) bool {
	return to.Kind == symtab.Pointer && from.Kind == symtab.Routine
}

func pointerToRoutine(to, from *symtab.Type) bool {
	return to.Kind == symtab.Routine && isUntypedPointer(from)
}

func bufferToPointer(to, from *symtab.Type) bool { return isUntypedPointer(to) && isCharBuffer(from) }

// listFits reports whether a list in brackets can become an array of elem. A nil elem takes anything.
func (c *checker) listFits(elem, list *symtab.Type) bool {
	isEmptyOrMixed := list.Elem == nil || list.Elem == untyped
	return elem == nil || isEmptyOrMixed || c.assignable(elem, list.Elem)
}
