package symtab

import "math"

// Type is a Pascal type. Two types are the same if their pointers are.
//
// Every type has the first group of fields. Each other group belongs to the
// kinds that its comment names, and is zero in a type of any other kind.
type Type struct {
	Kind Kind
	Form Form
	// Name is the first name that the type was given, if any.
	Name string
	// Size is the number of bytes that Free Pascal gives a simple value or a
	// fixed array of them, and else 0.
	Size int
	// Distinct is true of a type made by "type T". It is like T, but can tell overloads apart.
	Distinct bool

	// Integer, Boolean, Char, Enum and String:

	Low, High int64 // the first and last ordinal numbers; for a string, 0 and its length
	Host      *Type // the type that a subrange is cut from, or nil

	// Enum:

	Values []*Symbol // its constants, in order; a subrange leaves them to its host

	// Array, Record, Set and File:

	Packed  bool
	HasFile bool // it is a file, or has one in it

	// Array, Set, File and Pointer:

	// Elem is the element, or the target of a pointer. It is nil where any type
	// will do, as for nil, [] and an untyped file. A string of wide characters has one too.
	Elem *Type

	// Array:

	Index *Type

	// Record:

	Fields   *Scope    // all of them, those of the variants too
	Variants *Variants // or nil
	// Parent is the ancestor of an object, or nil. It is [InvalidType] if it is not known.
	Parent *Type
	Sealed bool // the object may have no descendants

	// Routine:

	Params     []*Symbol
	Result     *Type  // nil for a procedure
	Convention string // as in [ast.Heading]

	// Generic:

	Accepts func(*Type) bool // which arguments it takes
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
	// NoValue is the kind of a call of a procedure.
	NoValue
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
	// Object is the form of a record that is an object. Its Fields hold its own
	// methods too, but nothing that it inherits.
	Object
	// Method is the form of a routine that is called for an object.
	Method
	// Variadic is the form of a routine that takes any arguments after those of its parameters.
	Variadic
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
	NoValueType = &Type{Kind: NoValue, Name: "no value"}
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
