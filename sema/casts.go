package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// The standard has no casts. In Turbo Pascal, "t(x)" either converts a value to the type t,
// or takes the bytes of x for a value of t, if their sizes agree.

// castFault is the reason why a cast is wrong.
type castFault uint8

const (
	rightCast         castFault = iota
	convertsInteger             // to a real, where the mode only reinterprets
	pointsToCharacter           // a character variable is made a 'pchar'
	unrelatedTypes
)

// judgeCast says whether x can be cast to a type.
func (c *checker) judgeCast(to *symtab.Type, x operand) castFault {
	from := x.typ
	makesReal := to.Kind == symtab.Real && from.Kind == symtab.Integer && !c.haveOneSize(to, from)
	switch {
	case makesReal && !x.is(constant) && !c.has(feature.ConvertingCasts):
		return convertsInteger
	case isPChar(to) && from.Kind == symtab.Char && !x.is(constant):
		return pointsToCharacter
	case c.converts(to, from), c.reinterprets(to, x):
		return rightCast
	}
	return unrelatedTypes
}

// converts reports whether a cast converts between two types, whatever their sizes.
func (c *checker) converts(to, from *symtab.Type) bool {
	fitsRegister := func(t *symtab.Type) bool { return t.IsOrdinal() || isReference(t) }
	switch {
	case c.assignable(to, from), fitsRegister(to) && fitsRegister(from):
		return true
	case to.Kind == symtab.Pointer && from.Kind == symtab.String: // a long string is a pointer, and 'string' may be long
		return !isShortString(from) || from == stringType
	}
	return false
}

// reinterprets reports whether a cast can take the bytes of x for a value of another type.
func (c *checker) reinterprets(to *symtab.Type, x operand) bool {
	hasPlaceInMemory := x.is(variable) || x.typ.Kind == symtab.Pointer
	switch {
	case x.is(constant) && x.typ.Kind == symtab.Integer && hasParts(to):
		return false
	case x.typ.Form == symtab.Literal, to.Kind == symtab.String && !hasPlaceInMemory:
		return false
	}
	return c.haveOneSize(to, x.typ)
}

// haveOneSize reports whether two types may have the same number of bytes.
func (c *checker) haveOneSize(a, b *symtab.Type) bool {
	leastOfA, mostOfA, isAKnown := sizeRange(a)
	leastOfB, mostOfB, isBKnown := sizeRange(b)
	overlap := leastOfA <= mostOfB && leastOfB <= mostOfA
	if overlap || !isAKnown || !isBKnown {
		return true
	}
	mayAgreeUnderDOS := takenApartUnderDOS(a, b) || takenApartUnderDOS(b, a)
	return mayAgreeUnderDOS && c.has(feature.DOSSizes)
}

// takenApartUnderDOS reports whether an array or a record may hold the bytes of a type to which
// Turbo Pascal 7 gives another size than Free Pascal does.
func takenApartUnderDOS(t, bytes *symtab.Type) bool {
	isAddress := t.Kind == symtab.Pointer || t.Kind == symtab.Routine
	differs := isAddress || t == symtab.RealType || t.Kind == symtab.Enum
	return differs && hasParts(bytes)
}

func hasParts(t *symtab.Type) bool {
	return t.Kind == symtab.Array || t.Kind == symtab.Record
}

// cast checks "t(x)".
func (c *checker) cast(e *ast.Call, t *symtab.Type, want context) operand {
	if !c.has(feature.Casts) {
		c.reject(feature.Casts, e, "")
		c.unchecked(e.Args)
		return invalid()
	}
	if !c.checkCount(call{whole: e, name: e.Fun, args: e.Args}, 1, 1) {
		return invalid()
	}
	x := c.castOperand(e.Args[0], t, want.part())
	if x.isInvalid() {
		return x
	}
	fault := c.judgeCast(t, x)
	c.reportCast(fault, e, t, x)
	if fault == unrelatedTypes {
		return invalid()
	}
	return c.resultOfCast(t, x)
}

// castOperand checks what is cast. A procedural variable is called only if it holds a
// function that needs no arguments, and the cast is not to an address.
func (c *checker) castOperand(e ast.Expr, t *symtab.Type, want context) operand {
	x := c.meaning(e, want)
	isProcedural := x.typ.Kind == symtab.Routine && !x.is(namesType|namesRoutine)
	wantsAddress := t.Kind == symtab.Pointer || t.Kind == symtab.Routine
	staysUncalled := wantsAddress || !isBareFunction(x.typ)
	if isProcedural && staysUncalled {
		return x
	}
	want.typ = t
	return c.toValue(e, x, want)
}

// resultOfCast returns x as a value of type t. A variable stays one if the cast takes its bytes, or the first of them.
func (c *checker) resultOfCast(t *symtab.Type, x operand) operand {
	areOrdinal := t.IsOrdinal() && x.typ.IsOrdinal()
	takesFirstBytes := areOrdinal && sizeOf(t) < sizeOf(x.typ)
	staysInPlace := takesFirstBytes || c.haveOneSize(t, x.typ)
	switch {
	case x.is(known) && areOrdinal && t.Contains(x.bits):
		return ordinal(t, x.bits)
	case x.is(variable) && staysInPlace:
		c.alias(x) // its value can no longer be followed by its type
		return operand{typ: t, symbol: x.symbol, traits: x.traits & (variable | readOnly)}
	}
	return constantIf(t, x.traits)
}

// createdArray returns t if e is "t.create" and t is a dynamic array type, and else nil.
func (c *checker) createdArray(e ast.Expr) *symtab.Type {
	if selector, ok := e.(*ast.Selector); ok && c.names.Text(selector.Field.Name) == "create" {
		if id, ok := selector.X.(*ast.Ident); ok && c.namesType(id) && isDynamicArray(c.lookup(id).Type) {
			return c.name(id, anyValue).typ
		}
	}
	return nil
}

// arrayOf checks the arguments of "t.create", which become the elements of an array.
func (c *checker) arrayOf(array *symtab.Type, elems []ast.Expr) operand {
	for _, e := range elems {
		if x := c.expr(e, wanting(array.Elem)); !c.assignable(array.Elem, x.typ) {
			c.errorf(diag.ArgumentMismatch, e, "%s cannot hold %s", describe(array), describe(x.typ))
		}
	}
	return valueOfType(array)
}
