package meaning

import (
	"pascalc/sema/constant"
	"pascalc/symtab"
)

// Stmt is a statement. A [Call] and a [Gap] can be one too.
type Stmt interface {
	Node
	stmtNode()
}

// Sequence runs its statements in order. An empty statement is a sequence of none.
type Sequence struct {
	Source
	List []Stmt `json:"list"`
}

// Assign works out Value, and then finds Target and gives it a copy. "a += b" has become "a := a + b".
type Assign struct {
	Source
	Target Expr `json:"target"`
	Value  Expr `json:"value"`
}

// If runs Then or Else. Every condition in the tree is a Boolean.
type If struct {
	Source
	Condition Expr `json:"condition"`
	Then      Stmt `json:"then"`
	Else      Stmt `json:"else"` // or nil
}

// While runs Body for as long as Condition holds before it.
type While struct {
	Source
	Condition Expr `json:"condition"`
	Body      Stmt `json:"body"`
}

// Repeat runs Body until Condition holds after it.
type Repeat struct {
	Source
	Body      Stmt `json:"body"`
	Condition Expr `json:"condition"`
}

// For works out First and Last once, and runs Body with Counter at each value between them.
// If it runs at all, both must lie in the counter's type.
type For struct {
	Source
	Counter Expr `json:"counter"`
	First   Expr `json:"first"`
	Last    Expr `json:"last"`
	Down    bool `json:"down"`
	// Unsets is true if the counter has no value once the loop has run to its end.
	Unsets bool `json:"unsets"`
	Body   Stmt `json:"body"`
}

// Case runs the arm that has the ordinal value of Selector among its labels.
type Case struct {
	Source
	Selector Expr  `json:"selector"`
	Arms     []Arm `json:"arms"`
	// Else runs if there is no such arm. If it is nil, that is an error.
	Else Stmt `json:"else"`
}

// Arm is one arm of a [Case].
type Arm struct {
	Labels constant.Set `json:"labels"`
	Body   Stmt         `json:"body"`
}

// With finds Record once. Inside Body, an [OpenRecord] stands for it.
type With struct {
	Source
	Record Expr `json:"record"`
	Body   Stmt `json:"body"`
}

// Labeled is a statement that a [Goto] may lead to.
type Labeled struct {
	Source
	Label *symtab.Symbol `json:"label"`
	Body  Stmt           `json:"body"`
}

// Goto goes on at Target, which lies in Block. If that is an outer one, the calls in between end.
type Goto struct {
	Source
	Target *Labeled `json:"target"`
	Block  *Block   `json:"block"`
	// Enters is true if Target lies inside a statement that the jump does not lie in. The standard forbids that.
	Enters bool `json:"enters"`
}

// Break leaves Loop.
type Break struct {
	Source
	Loop Stmt `json:"loop" meaning:"reference"`
}

// Continue ends the present round of Loop.
type Continue struct {
	Source
	Loop Stmt `json:"loop" meaning:"reference"`
}

// Exit leaves Block. One with a value has become an assignment to the result, and then this.
type Exit struct {
	Source
	Block *Block `json:"block"`
}

func (*Sequence) stmtNode() {}
func (*Assign) stmtNode()   {}
func (*Call) stmtNode()     {}
func (*If) stmtNode()       {}
func (*While) stmtNode()    {}
func (*Repeat) stmtNode()   {}
func (*For) stmtNode()      {}
func (*Case) stmtNode()     {}
func (*With) stmtNode()     {}
func (*Labeled) stmtNode()  {}
func (*Goto) stmtNode()     {}
func (*Break) stmtNode()    {}
func (*Continue) stmtNode() {}
func (*Exit) stmtNode()     {}
func (*Gap) stmtNode()      {}
