package ast

import "pascalc/lexer"

// Empty is an empty statement in a place that needs one, as after 'then'.
// Lists leave their empty statements out.
type Empty struct{ Extent }

// Assign is "Target := Value", or a form such as "Target += Value".
type Assign struct {
	Extent
	Target, Value Expr
	Op            lexer.Kind
}

// CallStmt calls a routine. Without arguments, X is just the routine.
type CallStmt struct {
	Extent
	X Expr
}

// Compound is "begin List end", or the 'else' part of a 'case'.
type Compound struct {
	Extent
	List []Stmt
}

// If is "if Cond then Then else Else".
type If struct {
	Extent
	Cond Expr
	Then Stmt
	Else Stmt // or nil
}

// While is "while Cond do Body".
type While struct {
	Extent
	Cond Expr
	Body Stmt
}

// Repeat is "repeat List until Cond".
type Repeat struct {
	Extent
	List []Stmt
	Cond Expr
}

// For is "for Var := First to Last do Body".
type For struct {
	Extent
	Var         *Ident
	First, Last Expr
	Body        Stmt
	Down        bool       // 'downto'
	Declares    *InlineVar // for "for var ...", whose one name is Var; else nil
}

// ForIn is "for Var in Values do Body".
type ForIn struct {
	Extent
	Var      *Ident
	Values   Expr
	Body     Stmt
	Declares *InlineVar // as in [For]
}

// InlineVar is "var Names: Type := Value" among statements. The names can be used
// until their list of statements ends. Either the type or the value may be nil.
type InlineVar struct {
	Extent
	Names []*Ident
	Type  Type
	Value Expr
}

// Case is "case Selector of Arms else Else end".
type Case struct {
	Extent
	Selector Expr
	Arms     []*CaseArm
	Else     *Compound // or nil
}

// CaseArm is "Labels: Body".
type CaseArm struct {
	Extent
	Labels []Expr
	Body   Stmt
}

// With is "with Records do Body".
type With struct {
	Extent
	Records []Expr
	Body    Stmt
}

// Goto is "goto Label".
type Goto struct {
	Extent
	Label *Ident
}

// Labeled is "Label: Body".
type Labeled struct {
	Extent
	Label *Ident
	Body  Stmt
}

// Asm is "asm ... end", or Turbo Pascal's "inline(...)". Only its words are kept.
type Asm struct {
	Extent
	Words []*Ident
}

func (*Asm) stmtNode()       {}
func (*Empty) stmtNode()     {}
func (*Assign) stmtNode()    {}
func (*CallStmt) stmtNode()  {}
func (*Compound) stmtNode()  {}
func (*If) stmtNode()        {}
func (*While) stmtNode()     {}
func (*Repeat) stmtNode()    {}
func (*For) stmtNode()       {}
func (*ForIn) stmtNode()     {}
func (*InlineVar) stmtNode() {}
func (*Case) stmtNode()      {}
func (*With) stmtNode()      {}
func (*Goto) stmtNode()      {}
func (*Labeled) stmtNode()   {}
