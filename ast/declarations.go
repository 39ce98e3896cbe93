package ast

import "pascalc/lexer"

// Program is the root of the tree, for a program or a unit. In a unit, Uses and
// Block are those of the implementation, and the block's body is the
// initialization, which may be empty.
type Program struct {
	Extent
	Name   *Ident // nil without a heading; a dotted name is one identifier
	Params []*Ident
	Uses   []*Ident
	Block  *Block

	Interface    *Interface // nil for a program
	Finalization *Compound  // or nil
	// UnitFiles holds the string of each "unit in 'file'", in either 'uses'.
	UnitFiles map[*Ident]*Literal
}

// Interface is the part of a unit that its users see.
type Interface struct {
	Extent
	Uses  []*Ident
	Decls []Decl // each a *Section, or a *Routine whose block comes later
}

// Block is the declarations and the body of a program or routine.
type Block struct {
	Extent
	Decls []Decl    // each a *Section or a *Routine
	Body  *Compound // never nil
}

// Section is the declarations under one 'label', 'const', 'type' or 'var'.
type Section struct {
	Extent
	Keyword lexer.Kind
	Decls   []Decl
}

// LabelDecl declares labels. A numeric label is an identifier whose name is
// its value in decimal, so that 7 and 007 are the same.
type LabelDecl struct {
	Extent
	Labels []*Ident
}

// ConstDecl is "Name = Value", or "Name: Type = Value".
type ConstDecl struct {
	Extent
	Name  *Ident
	Type  Type // or nil
	Value Expr
	Hint  *Hint // or nil
}

// TypeDecl is "Name = Type".
type TypeDecl struct {
	Extent
	Name     *Ident
	Type     Type
	Hint     *Hint // or nil
	Distinct bool  // it is "Name = type Type"
}

// Hint is a word after a declaration, such as 'deprecated', that warns of using it.
type Hint struct {
	Extent
	Word   string   // in lower case
	Reason *Literal // or nil
}

// VarDecl is "Names: Type". It declares variables, or the fields of a record.
type VarDecl struct {
	Extent
	Names    []*Ident
	Type     Type  // nil only where a course has variables without types
	Value    Expr  // the initial value, or nil
	Absolute Expr  // the variable whose storage is shared, or an address, or nil
	Hint     *Hint // or nil
	External bool  // code in another language may use it
	Static   bool  // it is a field that all objects of its type share
}

// Routine declares a procedure or a function.
type Routine struct {
	Extent
	Heading  *Heading
	Forward  bool
	Overload bool   // it has the directive 'overload'
	External bool   // its body is in another language
	Varargs  bool   // it has the directive 'varargs'
	Block    *Block // nil if the routine is forward or external, or in an interface or an object type
	Hint     *Hint  // or nil

	// The directives of a method, each nil if it is absent.
	Virtual, Abstract, Static *Ident
}

// Heading is the name and signature of a routine. It is also the type of a
// procedural parameter and, without a name, a procedural type.
type Heading struct {
	Extent
	Name       *Ident // or nil
	Params     []*ParamGroup
	Result     Type // or nil
	IsFunction bool

	Owner      *Ident // the object type, before the name of a method's body; else nil
	Role       Role
	Convention string // a calling convention other than the default, in lower case
	OfObject   bool   // it is the procedural type of a method
}

// Role tells the two special kinds of method from all other routines.
type Role uint8

// The roles of a routine.
const (
	Ordinary Role = iota
	Constructor
	Destructor
)

// Keyword returns the word that begins the heading.
func (h *Heading) Keyword() string { return h.Role.Keyword(h.IsFunction) }

// Keyword returns the word that begins the heading of a routine with this role.
func (r Role) Keyword(isFunction bool) string {
	switch {
	case r == Constructor:
		return "constructor"
	case r == Destructor:
		return "destructor"
	case isFunction:
		return "function"
	}
	return "procedure"
}

// ParamMode says how an argument is passed.
type ParamMode uint8

// The modes of a parameter.
const (
	ByValue ParamMode = iota
	ByVar
	ByConst
	ByOut
)

// String returns the word that marks the mode, which is empty for [ByValue].
func (m ParamMode) String() string {
	switch m {
	case ByVar:
		return "var"
	case ByConst:
		return "const"
	case ByOut:
		return "out"
	}
	return ""
}

// ParamGroup is parameters that share a mode and a type.
type ParamGroup struct {
	Extent
	Names   []*Ident
	Type    Type // nil for untyped parameters
	Default Expr // or nil
	Mode    ParamMode
}

func (*Section) declNode()   {}
func (*LabelDecl) declNode() {}
func (*ConstDecl) declNode() {}
func (*TypeDecl) declNode()  {}
func (*VarDecl) declNode()   {}
func (*Routine) declNode()   {}
