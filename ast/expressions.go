package ast

import (
	"pascalc/diag"
	"pascalc/lexer"
)

// Ident is a name.
type Ident struct {
	Extent
	ID   int32      // below [File.Idents]
	Name lexer.Name // [lexer.NoName] where the name is missing
}

// Literal is a number, a string or 'nil'.
type Literal struct {
	Extent
	Index int32 // into the table of numbers or of strings
	Kind  lexer.Kind
}

// Operation is embedded in each expression that has a type of its own making.
type Operation struct {
	Extent
	ID int32 // below [File.Operations]
}

// OperationID returns the ID.
func (o *Operation) OperationID() int32 { return o.ID }

// Unary is a sign, 'not' or '@' before X.
type Unary struct {
	Operation
	Op lexer.Kind
	X  Expr
}

// Binary is "X Op Y".
type Binary struct {
	Operation
	OpPos diag.Pos
	X, Y  Expr
	Op    lexer.Kind
}

// Paren is "(X)".
type Paren struct {
	Operation
	X Expr
}

// Index is "X[Indexes]".
type Index struct {
	Operation
	X       Expr
	Indexes []Expr
}

// Selector is "X.Field".
type Selector struct {
	Operation
	X     Expr
	Field *Ident
}

// Deref is "X^".
type Deref struct {
	Operation
	X Expr
}

// Call is "Fun(Args)": a call or, if Fun names a type, a cast.
type Call struct {
	Operation
	Fun  Expr
	Args []Expr
}

// SetValue is "[Elems]".
type SetValue struct {
	Operation
	Elems []Expr
}

// Range is "Low..High", in a set or among case labels.
type Range struct {
	Extent
	Low, High Expr
}

// Formatted is "X:Width:Decimals", an argument of write.
type Formatted struct {
	Extent
	X, Width Expr
	Decimals Expr // or nil
}

// Aggregate is "(Elems)", the initial value of an array or a record.
type Aggregate struct {
	Extent
	Elems []Expr // for a record, each is a *FieldValue
}

// FieldValue is "Field: Value" in the initial value of a record.
type FieldValue struct {
	Extent
	Field *Ident
	Value Expr
}

// Inherited is "inherited Name": a method of the parent of the current object.
type Inherited struct {
	Operation
	Name *Ident // nil for the method of the current one's name
}

// FarAddress is "Segment:Offset", an address under DOS.
type FarAddress struct {
	Extent
	Segment, Offset Expr
}

// Unparen returns x without the parentheses around it.
func Unparen(x Expr) Expr {
	for {
		paren, ok := x.(*Paren)
		if !ok {
			return x
		}
		x = paren.X
	}
}

func (*Inherited) exprNode()  {}
func (*FarAddress) exprNode() {}
func (*Ident) exprNode()      {}
func (*Literal) exprNode()    {}
func (*Unary) exprNode()      {}
func (*Binary) exprNode()     {}
func (*Paren) exprNode()      {}
func (*Index) exprNode()      {}
func (*Selector) exprNode()   {}
func (*Deref) exprNode()      {}
func (*Call) exprNode()       {}
func (*SetValue) exprNode()   {}
func (*Range) exprNode()      {}
func (*Formatted) exprNode()  {}
func (*Aggregate) exprNode()  {}
func (*FieldValue) exprNode() {}
