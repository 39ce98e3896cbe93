// Package meaning publishes what the checker has decided about a right program, so that a
// back end never has to work out a rule of the language again.
//
// The decisions come as a second tree. The syntax tree says what was written, and this one
// what it means: each name has become a variable, a constant or a call; each conversion that
// is implied is a node; "a[i, j]" is two indexings; and each jump names where it goes.
// Only [Of] builds that tree, so a plain check pays nothing for it.
//
//	meaning.go      blocks and declarations
//	statements.go   the kinds of statement
//	expressions.go  the kinds of expression
//	build_*.go      how they are made from the syntax tree and the checker's results
//
// The tags of the fields are their names in the output of 'pascalc meaning'.
package meaning

import (
	"errors"

	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/symtab"
)

// ErrUnchecked is the error for a program that has no sure meaning.
var ErrUnchecked = errors.New("the program has errors, or uses a unit that is not known")

// Program is the meaning of a program.
type Program struct {
	// Source locates every span, those of the prelude too.
	Source *diag.File
	// Blocks are the program's own, which is the first, and one for each routine that has a body.
	Blocks []*Block
	// Declarations has each symbol that the program or its prelude declares. A symbol
	// of the language or of a unit has none.
	Declarations map[*symtab.Symbol]*Declaration
	// Variants has the variant part of each record that has one, by the record's fields.
	Variants map[*symtab.Scope]*VariantPart
	// Bounds has the bounds of each conformant array.
	Bounds map[*symtab.Type]Bounds
	// Gaps are the places that the tree does not describe, in order.
	Gaps []*Gap
}

// Block is the program, or the body of a routine.
type Block struct {
	Routine *symtab.Symbol `json:"routine"` // nil for the program
	Outer   *Block         `json:"outer"`   // nil for the program
	Depth   int            `json:"depth"`   // 0 for the program
	// Variables are those under 'var', and the constants that have a type. The parameters are in the routine's type.
	Variables []*symtab.Symbol `json:"variables"`
	Result    *symtab.Symbol   `json:"result"` // nil unless it is a function
	Rules     Rules            `json:"rules"`
	Body      *Sequence        `json:"body"`
}

// Rules are the choices of a block's language that no node of the tree shows.
type Rules struct {
	// SignedMod and EvenRounding are as in [constant.Arithmetic].
	SignedMod    bool `json:"signedMod"`
	EvenRounding bool `json:"evenRounding"`
	// PaddedOutput is true if an integer without a width is written 11 characters wide and
	// a Boolean 5, letters are in lower case, and a width cuts a string that is longer.
	PaddedOutput bool `json:"paddedOutput"`
	// Standard is true if what only ISO 7185 calls an error is one, such as a width of 0.
	Standard bool `json:"standard"`
	// ZeroedHeap is true if a variable from 'new' starts at zero.
	ZeroedHeap bool `json:"zeroedHeap"`
}

// Declaration is what is decided about a declared name.
type Declaration struct {
	// Block is the one that declares it. It is nil for a field, and for a parameter of a heading without a body.
	Block *Block `json:"block"`
	// Body is that of a routine, if it has one.
	Body *Block `json:"body"`
	// Captured is true if a routine inside its block uses it.
	Captured bool `json:"captured"`
	// Static is true of a variable that keeps its value from one call to the next.
	Static bool `json:"static"`
	// Zeroed is true of a variable or a result that starts at zero. Without this or Initial, it starts with no value.
	Zeroed bool `json:"zeroed"`
	// Initial is the value of a constant, the first value of a variable or a field, or the default of a parameter. It may be nil.
	Initial Expr `json:"initial"`
	// Variant is the innermost one that a field belongs to, or nil.
	Variant *Variant `json:"variant"`
}

// VariantPart is the variants of a record, of which one is active at a time.
type VariantPart struct {
	Tag      *symtab.Symbol `json:"tag"` // nil if no field tells which
	Type     *symtab.Type   `json:"type"`
	Variants []*Variant     `json:"variants"`
	Within   *Variant       `json:"within"` // nil for the record's outermost part
}

// Variant is one alternative of a variant part.
type Variant struct {
	Of     *VariantPart     `json:"-"`
	Labels constant.Set     `json:"labels"`
	Fields []*symtab.Symbol `json:"fields"` // without those of Part, but with its tag
	Part   *VariantPart     `json:"part"`   // or nil
}

// Bounds are the two names that hold the bounds of a conformant array's argument.
type Bounds struct {
	Low  *symtab.Symbol `json:"low"`
	High *symtab.Symbol `json:"high"`
}

// Gap stands for a declaration, a statement or an expression that the tree does not
// describe, such as a method or a block of assembler.
type Gap struct {
	Typed
	// Feature is the one that it uses.
	Feature lexer.Feature `json:"feature"`
}

// Node is a statement or an expression.
type Node interface {
	// Span returns the source text that the node stands for.
	Span() diag.Span
}

// Source is embedded in every node.
type Source struct {
	At diag.Span `json:"at"`
}

// Span returns the source text that the node stands for.
func (s *Source) Span() diag.Span { return s.At }
