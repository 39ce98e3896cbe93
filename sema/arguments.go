package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// This file says which arguments a parameter takes.

// argumentFault is the reason why an argument does not suit its parameter.
type argumentFault uint8

const (
	rightArgument argumentFault = iota
	wrongType

	// For a 'var' parameter.
	noVariable
	readOnlyVariable
	packedComponent
	otherStringLength

	// For a conformant array.
	passedOnByValue
	unlikeItsGroup

	// For a procedural or functional parameter.
	noRoutine
	predeclaredRoutine
	otherHeading
)

func byReference(p *symtab.Symbol) bool { return p.Mode == ast.ByVar || p.Mode == ast.ByOut }

// judgeArgument says whether argument i of a call suits its parameter (6.6.3).
func (c *checker) judgeArgument(k call, args []operand, i int) argumentFault {
	p, x := k.routine.typ.Params[i], args[i]
	switch {
	case eitherIsInvalid(x.typ, p.Type):
		return rightArgument
	case p.Is(symtab.Formal):
		return c.judgeRoutine(p, x)
	case byReference(p) && !x.is(variable) && c.assignable(p.Type, x.typ):
		return noVariable // its type is not what is wrong
	case !c.fits(p, x.typ):
		return wrongType
	case p.Type == untyped && !p.Is(symtab.Predeclared) && c.hasNoAddress(k.args[i], x):
		return noVariable
	}
	if byReference(p) {
		if fault := c.judgeVariable(p, k.args[i], x); fault != rightArgument {
			return fault
		}
	}
	if p.Type.Form == symtab.Conformant {
		return c.judgeConformant(p, args, i)
	}
	return rightArgument
}

// fits reports whether an argument of type t suits a parameter.
func (c *checker) fits(p *symtab.Symbol, t *symtab.Type) bool {
	return c.fitsByStandard(p, t) || c.fitsByExtension(p, t)
}

func (c *checker) fitsByStandard(p *symtab.Symbol, t *symtab.Type) bool {
	switch {
	case p.Type == t:
		return true
	case p.Type.Form == symtab.Conformant:
		return c.conforms(p.Type, t)
	case p.Type.Form == symtab.Open: // the standard has none
		return false
	case byReference(p):
		// 6.6.3.3: the routine works on the variable itself, so that needs the very same type.
		return c.same(p.Type, t) && !c.storedOtherwise(p, t)
	}
	// 6.6.3.2: a value parameter takes whatever could be assigned to it.
	return c.assignable(p.Type, t) && !c.needsItsRounding(p.Type, t)
}

// conforms reports whether a type fits a conformant array schema. 6.6.3.8: it is an
// array, packed as the schema is, whose index is compatible and whose elements conform
// in turn.
func (c *checker) conforms(schema, t *symtab.Type) bool {
	switch {
	case schema.Form != symtab.Conformant || t.Kind == symtab.Invalid:
		return c.same(schema, t)
	case t.Kind == symtab.String:
		return schema.Packed && schema.Elem == symtab.CharType && c.compatible(schema.Index, symtab.IntegerType)
	case t.Kind != symtab.Array || t.Elem == nil:
		return false
	}
	return t.Packed == schema.Packed && c.compatible(schema.Index, t.Index) && c.conforms(schema.Elem, t.Elem)
}

// judgeVariable judges the argument of a 'var' parameter. 6.6.3.3: it is a
// variable, and neither the tag of a variant nor a part of a packed variable.
func (c *checker) judgeVariable(p *symtab.Symbol, e ast.Expr, x operand) argumentFault {
	takesAnyComponent := c.has(feature.PackedArguments) || p.Is(symtab.Predeclared)
	switch {
	case !x.is(variable):
		return noVariable
	case x.is(readOnly) && x.typ.Kind != symtab.File: // a 'const' file can still be read and written
		return readOnlyVariable
	case x.is(inPacked|tagField) && !takesAnyComponent:
		return packedComponent
	case c.breaksStrictStrings(p, e, x.typ):
		return otherStringLength
	}
	return rightArgument
}

// judgeConformant applies 6.6.3.7: a conformant array is not passed on by value, and
// arrays whose parameters share their bounds have one type.
func (c *checker) judgeConformant(p *symtab.Symbol, args []operand, i int) argumentFault {
	switch t := args[i].typ; {
	case p.Mode == ast.ByValue && t.Form == symtab.Conformant:
		return passedOnByValue
	case !p.Is(symtab.StartsGroup) && !c.same(t, args[i-1].typ):
		return unlikeItsGroup
	}
	return rightArgument
}

// judgeRoutine judges the argument of a procedural or functional parameter. 6.6.3.4
// and 6.6.3.5: it names a routine of the program's own, whose heading matches.
func (c *checker) judgeRoutine(p *symtab.Symbol, x operand) argumentFault {
	switch {
	case x.typ.Kind != symtab.Routine:
		return noRoutine
	case x.is(namesRoutine) && x.symbol.Is(symtab.Predeclared):
		return predeclaredRoutine
	case !c.congruent(p.Type, x.typ):
		return otherHeading
	}
	return rightArgument
}

// The rest of this file is about the parameters that the standard lacks.

func (c *checker) fitsByExtension(p *symtab.Symbol, t *symtab.Type) bool {
	switch {
	case p.Type.Form == symtab.Conformant:
		return false
	case p.Type.Form == symtab.Open:
		return c.fitsOpenArray(p.Type.Elem, t)
	case p.Type.Kind == symtab.Generic:
		return c.assignable(p.Type, t)
	case c.fitsWrittenArray(p, t):
		return true
	}
	return byReference(p) && c.mayStandFor(t, p)
}

// hasNoAddress reports whether an argument is a number or an address that is stored nowhere. A
// parameter without a type gets only the address of its argument, even if it is 'const'.
func (c *checker) hasNoAddress(e ast.Expr, x operand) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.Unary:
		return e.Op == lexer.At
	case *ast.Call:
		cast, isName := e.Fun.(*ast.Ident)
		return isName && len(e.Args) == 1 && c.namesType(cast) && isNilOrAddress(e.Args[0])
	}
	return x.is(constant) && x.typ.IsNumeric()
}

// fitsWrittenArray is the subset's one addition: an array that is written out in a
// heading takes any of its shape. By value, so does an array whose type has a name.
func (c *checker) fitsWrittenArray(p *symtab.Symbol, t *symtab.Type) bool {
	if p.Type.Kind != symtab.Array || !c.has(feature.ArrayParameters) {
		return false
	}
	needsItsOwnType := byReference(p) && p.Type.Name != ""
	return !needsItsOwnType && c.sameShape(p.Type, t)
}

// sameShape reports whether two arrays have the same bounds and the same element type.
func (c *checker) sameShape(a, b *symtab.Type) bool {
	switch {
	case b.Kind != symtab.Array, b.Form != a.Form, b.Elem == nil, !sameBounds(a.Index, b.Index):
		return false
	case c.same(a.Elem, b.Elem):
		return true
	}
	return a.Elem.Kind == symtab.Array && c.sameShape(a.Elem, b.Elem)
}

// mayStandFor reports whether Free Pascal lets a routine work on a variable as if it had another type.
func (c *checker) mayStandFor(t *symtab.Type, p *symtab.Symbol) bool {
	wanted := p.Type
	switch {
	case descends(t, wanted):
		return true
	case t.Kind == symtab.String && wanted.Kind == symtab.String:
		return !c.storedOtherwise(p, t)
	case !c.has(feature.LooseCompatibility):
		return false
	case t == untyped:
		return true
	case wanted.Kind == symtab.Pointer:
		return c.compatible(wanted, t) || pointsToDescendant(t, wanted)
	}
	isUntypedFile := wanted.Kind == symtab.File && wanted.Elem == nil
	return isUntypedFile && isBinaryFile(t)
}

// storedOtherwise reports whether a 'var' parameter and its argument are a short and a
// long string. The predeclared routines have a version for each.
func (c *checker) storedOtherwise(p *symtab.Symbol, t *symtab.Type) bool {
	areStrings := p.Type.Kind == symtab.String && t.Kind == symtab.String
	if !areStrings || p.Is(symtab.Predeclared) {
		return false
	}
	isUTF8 := func(t *symtab.Type) bool { return t == systemUnit.lookup("utf8string").Type }
	takesAnyCodePage := p.Type == systemUnit.lookup("rawbytestring").Type
	if isLongString(p.Type) && isLongString(t) && isUTF8(p.Type) != isUTF8(t) {
		return !takesAnyCodePage
	}
	return !c.sameStorage(p.Type, t)
}

// fitsOpenArray reports whether a type suits the parameter "array of elem". Free
// Pascal takes any array of such elements, a list in brackets, or a single one. A nil
// elem means "array of const".
func (c *checker) fitsOpenArray(elem, t *symtab.Type) bool {
	isArray := t.Kind == symtab.Array
	switch {
	case isList(t):
		return c.listFits(elem, t)
	case isArray && t.Elem == nil:
		return elem == nil
	case elem == nil:
		return t == systemUnit.lookup("tvarrec").Type
	case isArray && c.same(elem, t.Elem), c.same(elem, t):
		return true
	case t.IsOrdinal():
		return t.Kind == elem.Kind && c.compatible(elem, t)
	}
	mayBeLongString := t == stringType && c.has(feature.EitherStringType)
	isRowOfChars := isStringLiteral(t) || mayBeLongString
	return elem.Kind == symtab.Char && isRowOfChars
}
