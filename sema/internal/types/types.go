// Package types has the words in which the checker's rules speak of types: the families,
// such as "an array of characters", and the few types that the rules themselves make values of.
package types

import (
	"math"

	"pascalc/ast"
	"pascalc/symtab"
)

// StringLength returns the length of a standard string type, and 0 for any other type.
// 6.4.3.2: that is a packed array of char, indexed from 1 to more than 1.
func StringLength(t *symtab.Type) int64 {
	if IsStringLiteral(t) {
		return t.High
	}
	if !IsFixedArray(t) || !t.Packed || t.Elem != symtab.CharType {
		return 0
	}
	isIntegerRange := t.Index.Kind == symtab.Integer && t.Index.Host != nil
	if !isIntegerRange || t.Index.Low != 1 || t.Index.High <= 1 {
		return 0
	}
	return t.Index.High
}

// IsStringLiteral reports whether a type is that of a string constant.
func IsStringLiteral(t *symtab.Type) bool { return t.Kind == symtab.String && t.Form == symtab.Literal }

// IsShortString reports whether a type is Turbo Pascal's string, which has a largest length.
func IsShortString(t *symtab.Type) bool { return t.Kind == symtab.String && t.Form == symtab.Plain }

// IsLongString reports whether a type is a string that grows as it needs to.
func IsLongString(t *symtab.Type) bool { return t.Kind == symtab.String && t.Form == symtab.Dynamic }

// IsText reports whether Free Pascal can take a value of the type as a string.
func IsText(t *symtab.Type) bool {
	if t.Kind == symtab.Array {
		return IsCharArray(t) && t.Form != symtab.Dynamic
	}
	return t.Kind == symtab.String || t.Kind == symtab.Char || IsPChar(t)
}

// IsScalar reports whether a type is what 6.4.2 calls simple: an ordinal type, or real.
func IsScalar(t *symtab.Type) bool { return t.IsOrdinal() || t.Kind == symtab.Real }

// IsSimple reports whether Free Pascal can write a value of the type as text.
func IsSimple(t *symtab.Type) bool { return IsScalar(t) || IsText(t) }

// IsStructured reports whether a type is an array, a record or a set.
func IsStructured(t *symtab.Type) bool {
	return t.Kind == symtab.Array || t.Kind == symtab.Record || t.Kind == symtab.Set
}

// HoldsChars reports whether a type's elements, or its targets, are characters.
func HoldsChars(t *symtab.Type) bool { return t.Elem != nil && t.Elem.Kind == symtab.Char }

// IsCharArray reports whether a type is a declared array of characters.
func IsCharArray(t *symtab.Type) bool {
	return t.Kind == symtab.Array && t.Form != symtab.Literal && HoldsChars(t)
}

// IsCharBuffer reports whether an array can stand for a pointer to its first character.
func IsCharBuffer(t *symtab.Type) bool {
	if !IsCharArray(t) || t.Form == symtab.Dynamic {
		return false
	}
	return t.Index.Low == 0 || t.Form == symtab.Open
}

// IsPChar reports whether a type is a pointer to a character.
func IsPChar(t *symtab.Type) bool { return t.Kind == symtab.Pointer && HoldsChars(t) }

// IsFixedArray reports whether a type is an array whose bounds are constants.
func IsFixedArray(t *symtab.Type) bool { return t.Kind == symtab.Array && t.Form == symtab.Plain }

// IsDynamicArray reports whether a type is an array whose length 'setlength' sets.
func IsDynamicArray(t *symtab.Type) bool { return t.Kind == symtab.Array && t.Form == symtab.Dynamic }

// IsList reports whether the type is that of a list in brackets.
func IsList(t *symtab.Type) bool {
	hasElements := t.Kind == symtab.Set || t.Kind == symtab.Array
	return hasElements && t.Form == symtab.Literal
}

// IsReference reports whether a value of the type can be nil.
func IsReference(t *symtab.Type) bool {
	return t.Kind == symtab.Pointer || t.Kind == symtab.Routine || IsDynamicArray(t)
}

// IsUntypedPointer reports whether a type is Turbo Pascal's 'pointer'.
func IsUntypedPointer(t *symtab.Type) bool {
	return t.Kind == symtab.Pointer && t.Elem == nil && t.Form == symtab.Plain
}

// HasTarget reports whether a type is a pointer to some one type.
func HasTarget(t *symtab.Type) bool { return t.Kind == symtab.Pointer && t.Elem != nil }

// IsBinaryFile reports whether a type is a file, but no text file.
func IsBinaryFile(t *symtab.Type) bool { return t.Kind == symtab.File && t.Form != symtab.Text }

// IsBareFunction reports whether a type is that of a function without parameters.
func IsBareFunction(t *symtab.Type) bool {
	return t.Kind == symtab.Routine && t.Result != nil && t.Params == nil
}

// EitherIsInvalid reports whether one of two types is that of a mistake, which fits everywhere.
func EitherIsInvalid(a, b *symtab.Type) bool {
	return a.Kind == symtab.Invalid || b.Kind == symtab.Invalid
}

// Descends reports whether an object can stand for another, of an ancestor's type. Either type may be nil.
func Descends(t, ancestor *symtab.Type) bool {
	if !isObject(t) || !isObject(ancestor) {
		return false
	}
	return t.DescendsFrom(ancestor) || t.HasUnknownAncestor()
}

func isObject(t *symtab.Type) bool { return t != nil && t.Form == symtab.Object }

// PointsToDescendant reports whether a pointer to an object can stand for another pointer.
func PointsToDescendant(t, ancestor *symtab.Type) bool {
	return t.Kind == symtab.Pointer && ancestor.Kind == symtab.Pointer && Descends(t.Elem, ancestor.Elem)
}

// HasParts reports whether a type is an array or a record.
func HasParts(t *symtab.Type) bool {
	return t.Kind == symtab.Array || t.Kind == symtab.Record
}

// HasGaps reports whether an enumerated type leaves out some numbers between its first and last.
func HasGaps(t *symtab.Type) bool { return t.Values != nil && Count(t) > int64(len(t.Values)) }

// Count returns the number of values of an ordinal type, or MaxInt64 if there are more.
func Count(t *symtab.Type) int64 {
	if n := t.High - t.Low + 1; n > 0 {
		return n
	}
	return math.MaxInt64
}

// SameBounds reports whether two ordinal types have the same first and last values.
func SameBounds(a, b *symtab.Type) bool {
	if EitherIsInvalid(a, b) {
		return true
	}
	return a.Low == b.Low && a.High == b.High
}

// DifferInLength reports whether two types are short strings that hold different numbers of characters.
func DifferInLength(a, b *symtab.Type) bool {
	return IsShortString(a) && IsShortString(b) && a.High != b.High
}

// RequiredArguments returns how many arguments a routine needs at least.
func RequiredArguments(signature *symtab.Type) (n int) {
	for n < len(signature.Params) && !signature.Params[n].Is(symtab.Optional) {
		n++
	}
	return n
}

// HasOwnRules reports whether a routine is a built-in one whose heading does not say how it is checked.
func HasOwnRules(routine *symtab.Symbol) bool {
	return routine.Builtin != symtab.NotBuiltin && routine.Builtin < symtab.Sin
}

// IsByReference reports whether a parameter is its argument's variable, and not a copy.
func IsByReference(p *symtab.Symbol) bool { return p.Mode == ast.ByVar || p.Mode == ast.ByOut }

// Subrange returns a range of a type. A range of integers gets the fewest bytes
// that hold it.
func Subrange(host *symtab.Type, low, high int64) *symtab.Type {
	t := &symtab.Type{Kind: host.Kind, Host: host, Low: low, High: high, Size: host.Size}
	if host.Kind != symtab.Integer {
		return t
	}
	t.Host = symtab.IntegerType
	for t.Size = 1; t.Size < 8; t.Size *= 2 {
		values := int64(1) << (8 * t.Size)
		fitsUnsigned := low >= 0 && high < values
		fitsSigned := low >= -values/2 && high < values/2
		if fitsUnsigned || fitsSigned {
			break
		}
	}
	return t
}

// StringLiteral returns the type of a string constant of some length.
func StringLiteral(length int) *symtab.Type {
	return &symtab.Type{Kind: symtab.String, Form: symtab.Literal, High: int64(length)}
}

// IsQWord reports whether a type has all the integers of 64 bits that have no sign.
func IsQWord(t *symtab.Type) bool {
	return t.Kind == symtab.Integer && t.Host == nil && t.Low == 0 && t.High == math.MaxInt64
}

// BothIntegers reports whether two types are integer types.
func BothIntegers(a, b *symtab.Type) bool {
	return a.Kind == symtab.Integer && b.Kind == symtab.Integer
}

// The types of the System unit that the checker itself makes values of.
var (
	String = &symtab.Type{Kind: symtab.String, Name: "string", High: math.MaxUint8}
	// LongString is what 'string' means under {$H+}.
	LongString = &symtab.Type{Kind: symtab.String, Name: "string", Form: symtab.Dynamic, Size: 8}
	// OpenString takes a short string of any length as a 'var' argument.
	OpenString = &symtab.Type{Kind: symtab.String, Name: "openstring", High: math.MaxUint8}
	Int64      = &symtab.Type{Kind: symtab.Integer, Name: "int64", Host: symtab.IntegerType, Low: math.MinInt64, High: math.MaxInt64, Size: 8}
	// QWord reaches further than its High can say.
	QWord   = &symtab.Type{Kind: symtab.Integer, Name: "qword", High: math.MaxInt64, Size: 8}
	Pointer = &symtab.Type{Kind: symtab.Pointer, Name: "pointer", Size: 8}
)

// Generic returns a type that stands for a family of types in the heading of a predeclared
// routine. Its name is what a message calls that family.
func Generic(description string, accepts func(*symtab.Type) bool) *symtab.Type {
	return &symtab.Type{Kind: symtab.Generic, Name: description, Accepts: accepts}
}

// The generic types that the rules know.
var (
	// Untyped is the type of the parameter in "(var x)".
	Untyped = Generic("anything", func(*symtab.Type) bool { return true })
	// SameAsArgument is the result type of a function that returns what it is given.
	SameAsArgument = Generic("the argument's type", Untyped.Accepts)
	// Reference takes a procedural variable itself, and not its result.
	Reference = Generic("a pointer", IsReference)
)
