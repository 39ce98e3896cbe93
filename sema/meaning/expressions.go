package meaning

import (
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/symtab"
)

// Expr is an expression. Parentheses have left no node.
type Expr interface {
	Node
	// Facts returns its type, and its value if it is constant.
	Facts() *Typed
}

// Typed is embedded in every expression.
type Typed struct {
	Source
	Type *symtab.Type `json:"type"`
	// Value is nil unless the expression is constant, and its value is known exactly.
	Value *Value `json:"value"`
}

// Facts returns t itself.
func (t *Typed) Facts() *Typed { return t }

// Value is the value of a constant. Its type says which field holds it.
type Value struct {
	symtab.Value
	Members constant.Set
}

// Constant is a literal, or the name of a constant. If it has no value, that must be
// worked out from the Initial of the name's [Declaration].
type Constant struct {
	Typed
	Symbol *symtab.Symbol `json:"symbol"` // nil for a literal
}

// Nil is the pointer that leads nowhere.
type Nil struct{ Typed }

// Variable is a variable, a parameter, a bound of a conformant array, or a function's
// result. The kind of its symbol says which.
type Variable struct {
	Typed
	Symbol *symtab.Symbol `json:"symbol"`
}

// StandardFile is 'input' or 'output'.
type StandardFile struct {
	Typed
	Output  bool `json:"output"`
	Implied bool `json:"implied"` // the call does not name it
}

// RoutineName is a routine as a value, and not a call of it.
type RoutineName struct {
	Typed
	Routine *symtab.Symbol `json:"routine"`
}

// TypeName is a type as the argument of a built-in routine, such as 'sizeof'.
type TypeName struct{ Typed }

// Element is an element of an array, or a character of a string. Index must lie within the bounds.
type Element struct {
	Typed
	Array Expr `json:"array"`
	Index Expr `json:"index"`
}

// Field is a field of a record.
type Field struct {
	Typed
	Record Expr           `json:"record"`
	Field  *symtab.Symbol `json:"field"`
}

// OpenRecord is the record of a 'with', for a field that is named alone.
type OpenRecord struct {
	Typed
	With *With `json:"with"`
}

// Target is the variable that Pointer leads to.
type Target struct {
	Typed
	Pointer Expr `json:"pointer"`
}

// Buffer is the buffer variable of File.
type Buffer struct {
	Typed
	File Expr `json:"file"`
}

// Unary is a sign or 'not'. On an integer, 'not' flips the bits of the result's type.
type Unary struct {
	Typed
	Operator lexer.Kind `json:"operator"`
	Operand  Expr       `json:"operand"`
}

// Binary is an operator with two operands, of which the left is worked out first. Conversions have
// given both one kind of type, except for 'in'. Where a comparison gives an integer, that is 0 or 1.
type Binary struct {
	Typed
	Operator lexer.Kind `json:"operator"`
	Left     Expr       `json:"left"`
	Right    Expr       `json:"right"`
	// ShortCircuit is true of an 'and' or 'or' that skips Right if Left decides it.
	ShortCircuit bool `json:"shortCircuit"`
}

// SetOf is a set in brackets.
type SetOf struct {
	Typed
	Members []Members `json:"members"`
}

// Members is one value of a [SetOf], or a range of them.
type Members struct {
	First Expr `json:"first"`
	Last  Expr `json:"last"` // or nil
}

// Aggregate is the first value of an array, or of some fields of a record.
type Aggregate struct {
	Typed
	Parts  []Expr           `json:"parts"`
	Fields []*symtab.Symbol `json:"fields"` // one for each part; nil for an array
}

// Convert makes a value of the node's type from Operand.
type Convert struct {
	Typed
	Conversion Conversion `json:"conversion"`
	Operand    Expr       `json:"operand"`
}

// Conversion is a way to make a value of one type from a value of another.
type Conversion uint8

// The conversions.
const (
	// Keep needs no work. No [Convert] has it.
	Keep Conversion = iota
	IntegerToReal
	// RealToInteger drops the fraction.
	RealToInteger
	// RealToSingle rounds to a real of four bytes.
	RealToSingle
	// IntegerToBoolean gives true for any ordinal number but 0.
	IntegerToBoolean
	// CheckRange keeps an ordinal number, which must lie in the new type.
	CheckRange
	// CheckMembers keeps a set, whose members must lie in the type of the new one's elements.
	CheckMembers
	// Wrap keeps as many bytes of an ordinal number as the new type has. Only a cast does that.
	Wrap
	// ToString makes a string of a character, of an array of them or of a string, and cuts it to
	// the new type's length. An array whose first index is 0 ends at its first chr(0).
	ToString
	// ToCharacters makes an array of a string, which is cut or filled up with chr(0).
	ToCharacters
)

// String returns the name that the conversion has in JSON.
func (c Conversion) String() string {
	names := [...]string{
		"keep", "integer-to-real", "real-to-integer", "real-to-single", "integer-to-boolean",
		"check-range", "check-members", "wrap", "to-string", "to-characters",
	}
	return names[min(c, ToCharacters)]
}

// Call is a call, with or without parentheses. That of a procedure has [symtab.NoValueType].
type Call struct {
	Typed
	// Routine is the one that was chosen. It is nil if the call goes through Callee, a parameter or variable that holds one.
	Routine *symtab.Symbol `json:"routine"`
	Callee  Expr           `json:"callee"`
	// Builtin says which standard routine it is, under whatever name a course gives it.
	Builtin symtab.Builtin `json:"builtin"`
	// File is the one that a standard routine works on, or nil. It is not among the arguments.
	File Expr `json:"file"`
	// Arguments include the defaults of those that were left out.
	Arguments []Argument `json:"arguments"`
}

// Argument is one argument of a [Call].
type Argument struct {
	Value     Expr           `json:"value"`
	Parameter *symtab.Symbol `json:"parameter"` // nil for a built-in routine, and beyond those of a 'varargs' one
	// ByReference is true if the routine gets the variable itself. Otherwise it gets a copy.
	ByReference bool `json:"byReference"`
	// Width and Decimals say how the value is written. Either may be nil.
	Width    Expr `json:"width"`
	Decimals Expr `json:"decimals"`
	// Reading is what 'read' does to the value that it has read, before the variable gets it.
	Reading Conversion `json:"reading"`
}
