package symtab

import "math"

// Type is a Pascal type. Two types are the same if their pointers are.
type Type struct {
	Kind   Kind
	Form   Form
	Packed bool
	// HasFile is true for a file, and for an array or record with a file in it.
	HasFile bool
	// Name is the first name that the type was given, if any.
	Name string

	// Low and High bound the values of an ordinal type. High is also the
	// length of a string.
	Low, High int64
	// Size is the number of bytes that Free Pascal gives a simple value or a
	// fixed array of them, and else 0.
	Size int
	// Host is the type that a subrange is cut from.
	Host *Type
	// Values are the constants of an enumerated type.
	Values []*Symbol

	// Index is the index type of an array.
	Index *Type
	// Elem is the element of an array, set or file, or the target of a pointer.
	// It is nil where any type will do, as for nil, [] and an untyped file.
	Elem *Type

	// Fields holds every field of a record, and Variants its variant part.
	Fields   *Scope
	Variants *Variants

	// Params and Result are the signature of a routine. A procedure has no Result.
	Params []*Symbol
	Result *Type

	// Accepts says which arguments a generic parameter takes.
	Accepts func(*Type) bool
}

// Kind is the broad class of a type. A subrange has the kind of its host.
type Kind uint8

// The kinds of type. The ordinal ones run from Integer to Enum.
const (
	// Invalid is the kind of whatever has been reported as wrong. It fits everywhere.
	Invalid Kind = iota
	Integer
	Boolean
	Char
	Enum
	Real
	String
	Array
	Record
	Set
	File
	Pointer
	Routine
	// Variant is Free Pascal's type that holds any simple value.
	Variant
	// Generic is the kind of a parameter that takes arguments of many types.
	Generic
)

// Form tells apart the types of one kind that have rules of their own.
type Form uint8

const (
	// Plain is the form of most types.
	Plain Form = iota
	// Literal is the form of a string constant, nil, and a list in brackets.
	Literal
	// Text is the form of a text file.
	Text
	// Dynamic is the form of an array or string whose length has no fixed limit.
	Dynamic
	// Open is the form of the parameter type "array of T".
	Open
	// Conformant is the form of the parameter type "array [a..b: I] of T".
	Conformant
)

// Variants is the variant part of a record, or of one of its variants.
type Variants struct {
	Tag *Type
	// Inner gives, for each label, the variant part of its variant, or nil.
	Inner map[int64]*Variants
}

// The types that every dialect has.
var (
	InvalidType = &Type{Name: "?"}
	IntegerType = &Type{Kind: Integer, Name: "integer", Low: math.MinInt32, High: math.MaxInt32, Size: 4}
	RealType    = &Type{Kind: Real, Name: "real", Size: 8}
	BooleanType = &Type{Kind: Boolean, Name: "boolean", High: 1, Size: 1}
	CharType    = &Type{Kind: Char, Name: "char", High: math.MaxUint8, Size: 1}
	TextType    = &Type{Kind: File, Form: Text, Name: "text", Elem: CharType, HasFile: true}
	NilType     = &Type{Kind: Pointer, Form: Literal, Name: "nil", Size: 8}
)

// IsOrdinal reports whether the type's values can be counted.
func (t *Type) IsOrdinal() bool { return Integer <= t.Kind && t.Kind <= Enum }

// IsNumeric reports whether the type is an integer or a real type.
func (t *Type) IsNumeric() bool { return t.Kind == Integer || t.Kind == Real }

// Base returns the host of a subrange, and any other type itself.
func (t *Type) Base() *Type {
	if t.Host != nil {
		return t.Host
	}
	return t
}

// Contains reports whether an ordinal number is among the type's values.
func (t *Type) Contains(n int64) bool { return t.Low <= n && n <= t.High }
