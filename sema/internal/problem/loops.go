package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// Problems of 'for' loops.
var (
	ElementMismatch   = Misfit{code: diag.AssignmentMismatch, says: "each value of this loop is {wanted}, but {it} is {type}"}
	LoopOverGaps      = Plain{code: diag.OperandMismatch, says: "'for ... in' cannot go through {it}, whose values have gaps"}
	NothingToLoopOver = Typed{
		code: diag.OperandMismatch, says: "'for ... in' cannot go through {type}",
		help: "it takes an array, a string, a set or an ordinal type",
	}
	CounterNotPlain = Named{
		code: diag.NotInDefaultMode, mode: feature.FieldLoopVariables,
		says:  "the loop counts with {it}, which is not a plain variable",
		there: "declared here",
		help:  declareCounter,
	}
	CounterChangedByRoutine = Paired{
		code: diag.LoopVariableChanged, says: "{it} cannot control a 'for' loop, because a routine can change it",
		there: "changed here",
		help:  "give the routine a variable of its own",
	}
	CounterChanged = Paired{
		code:  diag.LoopVariableChanged,
		says:  "{it} cannot be changed inside its own 'for' loop",
		there: "the loop counts with it",
		needs: []feature.Feature{feature.WhileLoops},
		help:  "use another variable here, or write a 'while' loop",
	}
	CounterChangedInSomeModes = Paired{
		code: diag.NotInDefaultMode, mode: feature.ChangeableLoopVariables,
		says:  "{it} is changed inside its own 'for' loop",
		there: "the loop counts with it",
		needs: []feature.Feature{feature.WhileLoops},
		help:  "use another variable here, or write a 'while' loop",
	}
	BoundMismatch = Unassignable{
		code: diag.AssignmentMismatch, says: "this bound is {type}, but the loop counts with {other}, which is {wanted}",
	}
)

// CounterNotOrdinal is the variable of a 'for' loop, whose type cannot count.
type CounterNotOrdinal struct {
	Name *ast.Ident
	Type *symtab.Type
}

func (p CounterNotOrdinal) word(r *Reporter) {
	r.errorf(diag.BadLoopVariable, p.Name, "a 'for' loop cannot count with %s, which is %s", r.quote(p.Name), describe(p.Type)).
		WithRelated(r.Facts.SymbolOf(p.Name).Decl, "declared here").
		Needing(feature.WhileLoops).WithHelp("use an integer, or write a 'while' loop")
}

// CounterOfOtherType is the variable of a loop whose bounds agree with each other, but not with it.
type CounterOfOtherType struct {
	Name         *ast.Ident
	Type, Bounds *symtab.Type
}

func (p CounterOfOtherType) word(r *Reporter) {
	r.errorf(diag.AssignmentMismatch, p.Name, "each bound of this loop is %s, but it counts with %s, which is %s",
		describe(p.Bounds), r.quote(p.Name), describe(p.Type)).
		WithRelated(r.Facts.SymbolOf(p.Name).Decl, "declared here").WithHelp("count with a variable of type '%s'", p.Bounds.Base())
}

// BoundOutOfRange is a constant bound that the variable of its loop cannot hold.
type BoundOutOfRange struct {
	At      ast.Node
	Ordinal int64
	Counter *ast.Ident
	Type    *symtab.Type
}

func (p BoundOutOfRange) word(r *Reporter) {
	r.errorf(diag.BadConstant, p.At, "the loop cannot count to %s, since %s holds only %s", p.Type.Format(symtab.Value{Int: p.Ordinal}), r.quote(p.Counter), boundsOf(p.Type)).
		WithRelated(r.Facts.SymbolOf(p.Counter).Decl, "declared here").
		NeedingThat(r.offers("longint")).WithHelp("give the variable a wider type, such as 'longint'")
}

const declareCounter = "declare a variable for the loop under this block's 'var'"

// UnfitCounter is a name that may not control a 'for' loop.
type UnfitCounter struct {
	Name   *ast.Ident
	Symbol *symtab.Symbol
	Reason Unfitness
}

// Unfitness is what keeps a symbol from controlling a loop.
type Unfitness uint8

// The reasons.
const (
	FitToCount Unfitness = iota
	ObjectField
	RecordField
	TypedConstant
	NotByValue
	NoVariableAtAll
	NotLocal
)

func (p UnfitCounter) word(r *Reporter) {
	reasons := [...]string{
		ObjectField:     "a field of an object",
		RecordField:     "a field of a record",
		TypedConstant:   "a constant with a type",
		NotByValue:      "a '" + p.Symbol.Mode.String() + "' parameter",
		NoVariableAtAll: describeKind(p.Symbol),
		NotLocal:        "declared outside this routine",
	}
	r.errorf(diag.BadLoopVariable, p.Name, "%s cannot control a 'for' loop, because it is %s", r.quote(p.Name), reasons[p.Reason]).
		WithRelated(p.Symbol.Decl, "declared here").WithHelp(declareCounter)
}
