package compat

import (
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/size"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// CastFault is the reason why a cast is wrong.
type CastFault uint8

// The faults.
const (
	RightCast         CastFault = iota
	ConvertsInteger             // to a real, where the mode only reinterprets
	PointsToCharacter           // a character variable is made a 'pchar'
	UnrelatedTypes
)

// JudgeCast says whether x can be cast to a type.
func (r *Relations) JudgeCast(to *symtab.Type, x operand.Info) CastFault {
	from := x.Type
	makesReal := to.Kind == symtab.Real && from.Kind == symtab.Integer && !r.HaveOneSize(to, from)
	switch {
	case makesReal && !x.Is(operand.Constant) && !r.Has(feature.ConvertingCasts):
		return ConvertsInteger
	case types.IsPChar(to) && from.Kind == symtab.Char && !x.Is(operand.Constant):
		return PointsToCharacter
	case r.converts(to, from), r.reinterprets(to, x):
		return RightCast
	}
	return UnrelatedTypes
}

// converts reports whether a cast converts between two types, whatever their sizes.
func (r *Relations) converts(to, from *symtab.Type) bool {
	fitsRegister := func(t *symtab.Type) bool { return t.IsOrdinal() || types.IsReference(t) }
	switch {
	case r.Assignable(to, from), fitsRegister(to) && fitsRegister(from):
		return true
	case to.Kind == symtab.Pointer && from.Kind == symtab.String: // a long string is a pointer, and 'string' may be long
		return !types.IsShortString(from) || from == types.String
	}
	return false
}

// reinterprets reports whether a cast can take the bytes of x for a value of another type.
func (r *Relations) reinterprets(to *symtab.Type, x operand.Info) bool {
	hasPlaceInMemory := x.Is(operand.Variable) || x.Type.Kind == symtab.Pointer
	switch {
	case x.Is(operand.Constant) && x.Type.Kind == symtab.Integer && types.HasParts(to):
		return false
	case x.Type.Form == symtab.Literal, to.Kind == symtab.String && !hasPlaceInMemory:
		return false
	}
	return r.HaveOneSize(to, x.Type)
}

// HaveOneSize reports whether two types may have the same number of bytes.
func (r *Relations) HaveOneSize(a, b *symtab.Type) bool {
	leastOfA, mostOfA, isAKnown := size.Range(a)
	leastOfB, mostOfB, isBKnown := size.Range(b)
	overlap := leastOfA <= mostOfB && leastOfB <= mostOfA
	if overlap || !isAKnown || !isBKnown {
		return true
	}
	mayAgreeUnderDOS := takenApartUnderDOS(a, b) || takenApartUnderDOS(b, a)
	return mayAgreeUnderDOS && r.Has(feature.DOSSizes)
}

// takenApartUnderDOS reports whether an array or a record may hold the bytes of a type to which
// Turbo Pascal 7 gives another size than Free Pascal does.
func takenApartUnderDOS(t, bytes *symtab.Type) bool {
	isAddress := t.Kind == symtab.Pointer || t.Kind == symtab.Routine
	differs := isAddress || t == symtab.RealType || t.Kind == symtab.Enum
	return differs && types.HasParts(bytes)
}
