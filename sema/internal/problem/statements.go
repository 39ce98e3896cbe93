package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Problems of 'case' and 'with'.
var (
	WithOfValue     = Plain{code: diag.NotAVariable, says: "'with' needs a variable, and {it} is not one"}
	EmptyLabelRange = Plain{code: diag.BadRange, says: "the range {it} is empty: its lower bound is above its upper one"}
	ForeignDefault  = Plain{
		code: diag.ForeignStatement, says: "Pascal has no 'default' arm",
		needs: []feature.Feature{feature.CaseElse},
		help:  "write 'else', with no ':' after it",
	}
	LabelMismatch = Misfit{code: diag.CaseMismatch, says: "this label is {type}, but the 'case' selects on {wanted}"}
)

// WithoutRecord is a 'with' of something that is no record.
type WithoutRecord struct {
	Expr ast.Expr
	Type *symtab.Type
}

func (p WithoutRecord) word(r *Reporter) {
	d := r.errorf(diag.BadSelector, p.Expr, "'with' needs a record, but %s is %s", r.quote(p.Expr), describe(p.Type))
	r.suggestCaret(d, p.Expr, p.Type)
}

// TooManyOpenRecords is a 'with' beyond the most that may be open.
type TooManyOpenRecords struct {
	At   ast.Node
	Most int
}

func (p TooManyOpenRecords) word(r *Reporter) {
	r.errorf(diag.PartlyChecked, p.At, "only the fields of the innermost records are checked from here on, since over %d are open", p.Most).
		WithHelp("write fewer 'with' statements inside each other")
}

// BadCaseSelector is a 'case' on a value that is not ordinal.
type BadCaseSelector struct {
	At   ast.Node
	Type *symtab.Type
}

func (p BadCaseSelector) word(r *Reporter) {
	r.errorf(diag.CaseMismatch, p.At, "a 'case' cannot select on %s", describe(p.Type)).
		WithHelp("it needs an integer, a character, a Boolean or an enumerated value").
		Needing(feature.IfStatements).AndHelp("otherwise use 'if'")
}

// DuplicateLabel is two labels that share a value.
type DuplicateLabel struct {
	First, Second ast.Expr
	Type          *symtab.Type
	Value         symtab.Value
}

func (p DuplicateLabel) word(r *Reporter) {
	if !r.inDoubt(p.First) {
		r.errorf(diag.DuplicateCaseLabel, p.Second, "the value %s already has a label", diag.Quote(p.Type.Format(p.Value))).
			WithRelated(p.First.Span(), "first here")
	}
}

// Assignment is a value that cannot be assigned to its target.
type Assignment struct {
	Statement     *ast.Assign
	Target, Value operand.Info
}

func (p Assignment) word(r *Reporter) {
	d := r.errorf(diag.AssignmentMismatch, p.Statement.Value, "cannot assign %s to %s, which is %s", describe(p.Value.Type), r.quote(p.Statement.Target), describe(p.Target.Type))
	switch {
	case p.Target.Type == p.Value.Type:
		d.Saying("a file, or a variable that holds one, cannot be assigned").
			NeedingThat(r.offers("read", "write")).WithHelp("copy the contents with 'read' and 'write'")
		return
	case p.Value.Type.Form == symtab.Open && types.IsDynamicArray(p.Target.Type):
		d.Saying("cannot assign the open array %s to the dynamic array %s", r.quote(p.Statement.Value), r.quote(p.Statement.Target))
		r.explainOpenArray(d, p.Value)
		return
	case p.Target.Type.Form == symtab.Open && p.Value.Type.Kind == symtab.Array:
		d.Saying("cannot assign to the whole of %s, which is an open array", r.quote(p.Statement.Target))
		r.explainOpenArray(d, p.Target)
		return
	case describe(p.Value.Type) == describe(p.Target.Type):
		d.Saying("cannot assign this to %s: the two types look alike, but are not the same", r.quote(p.Statement.Target))
	}
	if p.Target.Is(operand.Entire) {
		d.WithRelated(p.Target.Symbol.Decl, "declared here")
	}
	r.explainMismatch(d, p.Statement.Value, p.Value, p.Target.Type)
	if d.Help == "" {
		r.explainMissingSelector(d, p.Statement, p.Target.Type, p.Value)
	}
}

// explainMissingSelector says which part of an assignment's target could take its value.
func (r *Reporter) explainMissingSelector(d language.Report, s *ast.Assign, t *symtab.Type, x operand.Info) {
	written, end := r.text(s.Target), s.Target.Span().End
	switch {
	case types.HasTarget(t) && t.Kind == symtab.Pointer && r.Compat.Assignable(t.Elem, x.Type):
		// A variable may lack its '@' instead, and 0 may stand for nil.
		hasOtherReading := x.Is(operand.Variable) || x.Type.Kind == symtab.Pointer || r.text(s.Value) == "0"
		caret := r.rules.Code("^")
		d.WithHelp("to store it where the pointer leads, write %s", diag.Quote(written+caret)).
			WithFix(diag.Insert(end, caret)).SafeIf(!hasOtherReading)
	case t.Kind == symtab.Array && t.Elem != nil && r.Compat.Assignable(t.Elem, x.Type):
		d.WithHelp("choose one element, as in %s", diag.Quote(r.rules.Code("%s[i]", written)))
	default:
		r.suggestField(d, s.Target, t, func(field *symtab.Type) bool { return r.Compat.Assignable(field, x.Type) })
	}
}

// Condition is an expression after a keyword that is not a Boolean.
type Condition struct {
	Expr    ast.Expr
	Keyword lexer.Kind
	Type    *symtab.Type
}

func (p Condition) word(r *Reporter) {
	d := r.errorf(diag.ConditionNotBoolean, p.Expr, "the condition of '%s' must be true or false, but this is %s", p.Keyword, describe(p.Type)).
		Needing(feature.NotEqualOperator)
	if p.Type.IsNumeric() {
		d.WithHelp("compare it with something, as in %s", diag.Quote(r.rules.Code("%s <> 0", r.text(p.Expr))))
	} else if p.Type.Kind == symtab.Pointer {
		d.WithHelp("compare it with nil: %s", diag.Quote(r.rules.Code("%s <> nil", r.text(p.Expr))))
	}
}

// ForeignReturn is "return" or "return(x)".
type ForeignReturn struct {
	Call      operand.Call
	Statement *ast.CallStmt
}

func (p ForeignReturn) word(r *Reporter) {
	d := r.errorf(diag.ForeignStatement, p.Call.Name, "Pascal has no 'return'")
	hasParentheses := p.Call.Whole != p.Call.Name
	switch {
	case hasParentheses && r.here.Block.Result != nil:
		function, statements := r.here.Block.Owner.Name, r.here.Block.Block.Body.List
		isLast := statements[len(statements)-1] == p.Statement // assigning does not leave the function
		d.WithHelp("assign the result to the function's name: '%s := ...'", function).
			WithFix(r.source.Replace(p.Call.Name.Span(), r.rules.Code("%s := ", function))).
			SafeIf(isLast && len(p.Call.Args) == 1)
	case r.offers("exit"):
		d.WithHelp("write 'exit' to leave a routine").WithSuggestion(diag.Edit{Span: p.Call.Name.Span(), Text: "exit"})
	}
}
