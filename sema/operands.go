package sema

import (
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// This file has the words in which the tables of operators.go are written.

// The operands of the standard.

func bothIntegers(_ *checker, x, y *symtab.Type) bool {
	return x.Kind == symtab.Integer && y.Kind == symtab.Integer
}

// bothNumbers allows any mixture of integers and reals, unless a course keeps the two apart.
func bothNumbers(c *checker, x, y *symtab.Type) bool {
	return x.IsNumeric() && y.IsNumeric() && !c.keepsApart(x, y)
}

func bothBooleans(_ *checker, x, y *symtab.Type) bool {
	return x.Kind == symtab.Boolean && y.Kind == symtab.Boolean
}

func compatibleSets(c *checker, x, y *symtab.Type) bool {
	return x.Kind == symtab.Set && c.compatible(x, y)
}

func compatiblePointers(c *checker, x, y *symtab.Type) bool {
	return x.Kind == symtab.Pointer && c.compatible(x, y)
}

// haveOrder allows two numbers, two values of one ordinal type, and two strings of one length.
func haveOrder(c *checker, x, y *symtab.Type) bool {
	if x.IsNumeric() {
		return bothNumbers(c, x, y)
	}
	if x.Kind == symtab.Boolean && !c.has(feature.BooleanComparisons) {
		return false
	}
	isOrdered := x.IsOrdinal() || stringLength(x) > 0
	return isOrdered && c.compatible(x, y)
}

func elementAndSet(c *checker, x, y *symtab.Type) bool {
	if !x.IsOrdinal() || y.Kind != symtab.Set {
		return false
	}
	return y.Elem == nil || c.compatible(x, y.Elem)
}

// The operands of the extensions.

func numbersUnderMath(c *checker, x, y *symtab.Type) bool {
	return bothNumbers(c, x, y) && c.usesUnit(mathUnit)
}

// baseAndExponent allows two numbers. Free Pascal has its '**' from the Math unit.
func baseAndExponent(c *checker, x, y *symtab.Type) bool {
	if c.has(feature.FreePascalArithmetic) {
		return numbersUnderMath(c, x, y)
	}
	return bothNumbers(c, x, y)
}

func variantAndValue(_ *checker, x, y *symtab.Type) bool {
	isValue := y.Kind == symtab.Variant || isSimple(y)
	return x.Kind == symtab.Variant && isValue
}

func convertibleVariant(c *checker, x, y *symtab.Type) bool {
	hasVariant := x.Kind == symtab.Variant || y.Kind == symtab.Variant
	return hasVariant && c.assignable(x, y)
}

func convertibleReferences(c *checker, x, y *symtab.Type) bool {
	if !isReference(x) || !isReference(y) {
		return false
	}
	return c.assignable(x, y) || c.assignable(y, x)
}

// bothTexts leaves out two pointers to characters, which are taken as addresses.
func bothTexts(_ *checker, x, y *symtab.Type) bool {
	areAddresses := isPChar(x) && isPChar(y)
	return isText(x) && isText(y) && !areAddresses
}

func pointerAndOffset(c *checker, x, y *symtab.Type) bool {
	return c.hasArithmetic(x) && y.Kind == symtab.Integer
}

func bufferAndOffset(_ *checker, x, y *symtab.Type) bool {
	return isCharBuffer(x) && y.Kind == symtab.Integer
}

// twoAddresses allows two places whose distance can be asked for.
func twoAddresses(c *checker, x, y *symtab.Type) bool {
	switch {
	case isPChar(x) && isCharBuffer(y), isCharBuffer(x) && isPChar(y):
		return true
	}
	return compatiblePointers(c, x, y)
}

// relatedPointers allows two pointers that could lead to one variable.
func relatedPointers(c *checker, x, y *symtab.Type) bool {
	if x.Kind != symtab.Pointer || y.Kind != symtab.Pointer {
		return false
	}
	return c.compatible(x, y) || descends(x.Elem, y.Elem) || descends(y.Elem, x.Elem)
}

func arrayAndMore(c *checker, x, y *symtab.Type) bool { return isDynamicArray(x) && c.assignable(x, y) }

// swapped allows the same operands the other way round.
func swapped(operands func(*checker, *symtab.Type, *symtab.Type) bool) func(*checker, *symtab.Type, *symtab.Type) bool {
	return func(c *checker, x, y *symtab.Type) bool { return operands(c, y, x) }
}

// hasArithmetic reports whether a type is a pointer that can be indexed and added to.
// In Turbo Pascal's modes, those that the file itself declares cannot, but for characters.
func (c *checker) hasArithmetic(t *symtab.Type) bool {
	if t.Kind != symtab.Pointer || t == symtab.NilType || !c.has(feature.PointerArithmetic) {
		return false
	}
	return !c.plainPointers[t] || holdsChars(t)
}

// The results.

func givesInteger(*checker, *symtab.Type, *symtab.Type) *symtab.Type { return symtab.IntegerType }

func givesReal(*checker, *symtab.Type, *symtab.Type) *symtab.Type { return symtab.RealType }

func givesBoolean(*checker, *symtab.Type, *symtab.Type) *symtab.Type { return symtab.BooleanType }

func givesString(*checker, *symtab.Type, *symtab.Type) *symtab.Type { return stringType }

func givesPChar(*checker, *symtab.Type, *symtab.Type) *symtab.Type {
	return systemUnit.lookup("pchar").Type
}

func givesLeft(_ *checker, x, _ *symtab.Type) *symtab.Type { return x }

func givesRight(_ *checker, _, y *symtab.Type) *symtab.Type { return y }

// givesTruth gives a Boolean, unless a course has integers for truth.
func givesTruth(c *checker, _, _ *symtab.Type) *symtab.Type {
	if c.has(feature.IntegerComparisons) {
		return symtab.IntegerType
	}
	return symtab.BooleanType
}

func givesWiderNumber(c *checker, x, y *symtab.Type) *symtab.Type {
	if bothIntegers(c, x, y) {
		return symtab.IntegerType
	}
	return symtab.RealType
}

// givesSet prefers the type of a declared set to that of a list in brackets.
func givesSet(_ *checker, x, y *symtab.Type) *symtab.Type {
	if x.Form == symtab.Literal && y.Elem != nil {
		return y
	}
	return x
}
