package problem

import (
	"strconv"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/symtab"
)

// Problems of calls of built-in routines.
var (
	NeedsVariable = Paired{code: diag.NotAVariable, says: "{other} needs a variable, and {it} is not one"}
	OutsideLoop   = Plain{
		code: diag.OutsideLoop, says: "{it} is not inside a loop",
		needs: []feature.Feature{feature.CaseStatements},
		names: []string{"exit"},
		help:  "'exit' leaves a routine, and an arm of a 'case' ends by itself",
	}
	NeedsUnpacked  = Paired{code: diag.ArgumentMismatch, says: "{other} needs an array that is not packed here"}
	NeedsPacked    = Paired{code: diag.ArgumentMismatch, says: "{other} needs a packed array here"}
	UnlikeElements = Paired{
		code: diag.ArgumentMismatch, says: "the arrays of {other} need elements of one type, which can be assigned",
	}
	UntypedAllocation = Plain{
		code: diag.NotInDefaultMode, mode: feature.UntypedAllocation,
		says: "{it} is a pointer without a type",
		help: "use 'getmem' and 'freemem', with a size",
	}
	NoVariantPart = Plain{
		code: diag.ArgumentCount, says: "there is no variant part for {it} to select from",
		help: "the arguments after the pointer are the labels of nested variants",
	}
	NoSuchVariant = Typed{code: diag.ArgumentMismatch, says: "{it} is not the label of a variant of {type}"}
)

// ArgumentCount is a call that has fewer arguments than Least, or more than Most.
type ArgumentCount struct {
	Call        operand.Call
	Least, Most int
}

func (p ArgumentCount) word(r *Reporter) {
	wanted := plural(p.Least, "argument")
	if len(p.Call.Args) > p.Most && p.Least < p.Most {
		wanted = "at most " + plural(p.Most, "argument")
	} else if p.Least < p.Most {
		wanted = "at least " + wanted
	}
	given := "none"
	if len(p.Call.Args) > 0 {
		given = strconv.Itoa(len(p.Call.Args))
	}
	d := r.errorf(diag.ArgumentCount, p.Call.Whole, "%s takes %s, but is given %s", r.quote(p.Call.Name), wanted, given)
	if routine := p.Call.Named(); routine != nil && !routine.Is(symtab.Predeclared) {
		d.WithRelated(routine.Decl, "declared here").WithHelp("its heading is: %s", routine)
	}
	r.mentionHidden(d, p.Call, func(*symtab.Type) bool { return true })
}

// NoResult is a procedure that stands where a value is needed.
type NoResult struct{ Call operand.Call }

func (p NoResult) word(r *Reporter) {
	d := r.errorf(diag.WrongKind, p.Call.Name, "%s is a procedure, so it has no value", r.quote(p.Call.Name)).
		WithHelp("call it as a statement of its own, or make it a function")
	switch symbol := p.Call.Routine.Symbol; {
	case symbol == nil:
	case symbol.Is(symtab.Predeclared):
		d.WithHelp("call it as a statement of its own: %s", symbol)
	default:
		d.WithRelated(symbol.Decl, "declared here")
	}
	r.mentionHidden(d, p.Call, func(hidden *symtab.Type) bool { return hidden.Result != nil })
}

// LostResult is a function that stands as a statement.
type LostResult struct{ Call operand.Call }

func (p LostResult) word(r *Reporter) {
	example := r.text(p.Call.Name)
	if p.Call.Args != nil {
		example += "(...)"
	}
	r.wrongKind(p.Call.Name, p.Call.Routine.Symbol, "a procedure").WithHelp("use its result, as in 'x := %s'", example)
}

// NotCallable is a call of something that is not the kind of routine that is wanted.
type NotCallable struct {
	Call   operand.Call
	Wanted Kind
}

func (p NotCallable) word(r *Reporter) {
	x := p.Call.Routine
	if x.IsInvalid() && !x.Is(operand.NamesUnit) {
		return
	}
	id, isName := p.Call.Name.(*ast.Ident)
	if !isName || r.Facts.SymbolOf(id) == nil {
		r.errorf(diag.WrongKind, p.Call.Name, "%s is %s, not %s", r.quote(p.Call.Name), describe(x.Type), p.Wanted)
		return
	}
	d := r.wrongKind(id, r.Facts.SymbolOf(id), p.Wanted)
	if p.Call.Args == nil && x.Is(operand.Variable) {
		d.WithHelp("to give it a value, write '%s := ...'", r.text(id))
	} else if len(p.Call.Args) == 1 && x.Type.IsNumeric() {
		d.Needing(feature.TimesOperator).WithHelp("to multiply, write '*' before the '('")
	}
}

// PackingIndex is an index for 'pack' or 'unpack' that does not suit the array.
type PackingIndex struct {
	At, Array    ast.Node
	Type, Wanted *symtab.Type
}

func (p PackingIndex) word(r *Reporter) {
	r.errorf(diag.IndexMismatch, p.At, "the index of %s must be %s, but this is %s",
		r.quote(p.Array), describe(p.Wanted), describe(p.Type))
}

// NoParentheses is a call by a bare name, in a language that wants '()' after it.
type NoParentheses struct {
	Name ast.Expr
	// MayMeanResult is set inside the function itself, where '()' might make a recursion that nobody meant.
	MayMeanResult bool
}

func (p NoParentheses) word(r *Reporter) {
	help := "write '()' after %s"
	if p.MayMeanResult {
		help = "here %s calls itself; write '()' if you mean that, or else keep the result so far in a variable"
	}
	r.errorf(diag.NotInDialect, p.Name, "in %s a call needs '()' even without arguments", r.rules.String()).
		WithHelp(help, r.quote(p.Name)).WithFix(diag.Insert(p.Name.Span().End, "()")).SafeIf(!p.MayMeanResult)
}
