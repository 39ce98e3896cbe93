package problem

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/sema/internal/library"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Arguments is a call with arguments that do not suit their parameters.
type Arguments struct {
	Call       operand.Call
	Values     []operand.Info
	Mismatches []Mismatch
}

// Mismatch is an argument, by its number, that does not suit its parameter.
type Mismatch struct {
	Argument int
	Fault    ArgumentFault
}

// ArgumentFault is the reason why an argument does not suit its parameter.
type ArgumentFault uint8

// The faults.
const (
	RightArgument ArgumentFault = iota
	WrongType

	// For a 'var' parameter.
	NoVariable
	ReadOnlyVariable
	PackedComponent
	OtherStringLength

	// For a conformant array.
	PassedOnByValue
	UnlikeItsGroup

	// For a procedural or functional parameter.
	NoRoutine
	PredeclaredRoutine
	OtherHeading
)

func (p Arguments) word(r *Reporter) {
	if !r.reportExchange(p.Call, p.Values, p.Mismatches) {
		for _, m := range p.Mismatches {
			r.reportMismatch(p.Call, m, p.Values[m.Argument])
		}
	}
}

// reportMismatch reports an argument, of which x is the operand.
func (r *Reporter) reportMismatch(k operand.Call, m Mismatch, x operand.Info) {
	p, e := k.Routine.Type.Params[m.Argument], k.Args[m.Argument]
	parameter := diag.Quote(p.Name)
	var d language.Report
	switch m.Fault {
	case WrongType:
		r.reportArgumentType(k, p, e, x)
		return
	case ReadOnlyVariable:
		NotAVariable{Expr: e, Value: x, Attempt: ToChange}.word(r)
		return
	case NoVariable:
		if p.Is(symtab.Predeclared) {
			NeedsVariable.At(e, k.Name).word(r)
			return
		}
		d = r.errorf(diag.NotAVariable, e, "the '%s' parameter %s of %s needs a variable, and %s is not one", p.Mode, parameter, r.quote(k.Name), r.quote(e)).
			WithHelp("assign the value to a variable, and pass that")
	case PackedComponent:
		what := "part of a packed variable"
		if x.Is(operand.TagField) {
			what = "the tag of a record"
		}
		d = r.errorf(diag.NotAVariable, e, "%s is %s, so it cannot go to the 'var' parameter %s", r.quote(e), what, parameter).
			WithHelp("pass a variable of its own, and assign that afterwards")
	case OtherStringLength:
		d = r.errorf(diag.ArgumentMismatch, e, "the 'var' parameter %s of %s needs a string of %d characters, but this one holds %d",
			parameter, r.quote(k.Name), p.Type.High, x.Type.High).
			WithHelp("give both one type, or write '{$V-}' to allow any length")
	case PassedOnByValue:
		d = r.errorf(diag.ArgumentMismatch, e, "a conformant array cannot be passed on by value").
			WithHelp("make %s a 'var' parameter", parameter)
	case UnlikeItsGroup:
		d = r.errorf(diag.ArgumentMismatch, e, "this array must have the same type as %s, because their parameters share their bounds",
			r.quote(k.Args[m.Argument-1]))
	case NoRoutine:
		d = r.errorf(diag.ArgumentMismatch, e, "the parameter %s needs the name of a %s, but this is %s", parameter, p.Kind, describe(x.Type))
	case PredeclaredRoutine:
		d = r.errorf(diag.ArgumentMismatch, e, "%s is predeclared, so it cannot be passed as an argument", r.quote(e)).
			WithHelp("declare a %s of your own that calls it", x.Symbol.Kind)
	case OtherHeading:
		d = r.errorf(diag.ArgumentMismatch, e, "the heading of %s does not match the parameter %s", r.quote(e), parameter).
			WithHelp("it needs the same result, and the same parameters in the same groups, as: %s", p)
	}
	d.WithRelated(p.Decl, "declared here")
}

// reportArgumentType reports an argument whose type does not suit its parameter.
func (r *Reporter) reportArgumentType(k operand.Call, p *symtab.Symbol, e ast.Expr, x operand.Info) {
	if r.isMisdeclaredAs(e, x, p.Type) {
		return
	}
	taker := r.quote(k.Name)
	if !p.Is(symtab.Predeclared) {
		taker = "the parameter " + diag.Quote(p.Name) + " of " + taker
	}
	d := r.errorf(diag.ArgumentMismatch, e, "%s needs %s, but this is %s", taker, describe(p.Type), describe(x.Type)).
		WithRelated(p.Decl, "declared here")
	r.noteMisdeclared(d, x, p.Type)
	needsDynamicArray := k.IsOf(symtab.SetLength) || types.IsDynamicArray(p.Type)
	switch {
	case x.Type.Form == symtab.Open && needsDynamicArray:
		d.Saying("%s needs a dynamic array, but %s is an open array", taker, r.quote(e))
		r.explainOpenArray(d, x)
	case types.IsByReference(p) && p.Type.Kind != symtab.Generic && r.Compat.Assignable(p.Type, x.Type):
		d.Saying("%s needs a variable of type %s, but this has type %s", taker, diag.Quote(p.Type.String()), diag.Quote(x.Type.String())).
			WithHelp("the argument of a 'var' parameter must have the very same type, declared once")
	case p.Type.Form == symtab.Conformant && x.Type.Kind == symtab.Array && p.Type.Packed != x.Type.Packed:
		d.WithHelp("both arrays must be packed, or neither")
	case types.IsByReference(p) && p.Type.IsNumeric() && x.Type.IsNumeric(): // What 'round' gives is no variable.
		d.WithHelp("pass a variable of type '%s', since the routine may change it", p.Type)
	default:
		r.explainMismatch(d, e, x, p.Type)
	}
	i := slices.Index(k.Args, e)
	r.mentionHidden(d, k, func(hidden *symtab.Type) bool {
		return i < len(hidden.Params) && r.Compat.Fits(hidden.Params[i], x.Type)
	})
}

// reportExchange reports two arguments that would each suit the other's parameter, if that explains all the mismatches.
func (r *Reporter) reportExchange(k operand.Call, args []operand.Info, mismatches []Mismatch) (reported bool) {
	const mostArguments = 16
	params, first := k.Routine.Type.Params, mismatches[0].Argument
	if mismatches[0].Fault != WrongType || len(mismatches) > 2 || len(args) > mostArguments {
		return false
	}
	suits := func(i, parameter int) bool {
		lacksVariable := types.IsByReference(params[parameter]) && !args[i].Is(operand.Variable)
		return !args[i].IsInvalid() && !lacksVariable && r.Compat.Fits(params[parameter], args[i].Type)
	}
	var partners []int
	for other := range args {
		isAtFault := len(mismatches) == 1 || other == mismatches[1].Argument
		if isAtFault && suits(first, other) && suits(other, first) {
			partners = append(partners, other)
		}
	}
	// With one mismatch, a real in place of an integer by value more likely lacks its 'round'.
	isOnlyUnrounded := len(mismatches) == 1 && !types.IsByReference(params[first])
	if len(partners) != 1 || isOnlyUnrounded {
		return false
	}
	a, b := k.Args[min(first, partners[0])], k.Args[max(first, partners[0])]
	r.errorf(diag.ArgumentMismatch, k.Args[first], "%s and %s seem to be in the wrong order for %s", r.quote(a), r.quote(b), r.quote(k.Name)).
		WithLabel("this is %s, but %s needs %s", describe(args[first].Type), diag.Quote(params[first].Name), describe(params[first].Type)).
		WithRelated(params[first].Decl, "declared here").WithHelp("exchange them").
		WithSuggestion(diag.Edit{Span: a.Span(), Text: r.text(b)}, diag.Edit{Span: b.Span(), Text: r.text(a)})
	return true
}

// mentionHidden makes the help of a wrong call name an earlier unit, if the routine that it has of that name would do.
func (r *Reporter) mentionHidden(d language.Report, k operand.Call, wouldDo func(signature *symtab.Type) bool) {
	id, isName := k.Name.(*ast.Ident)
	if routine := k.Named(); !isName || routine == nil || !routine.Is(symtab.Imported) {
		return
	}
	var winner *library.Unit
	for _, unit := range slices.Backward(r.Imports.Used) {
		if unit.Unit == nil {
			continue
		}
		symbol := unit.Lookup(r.names.Text(id.Name))
		if symbol != nil && winner == nil {
			winner = unit.Unit
			continue
		}
		for ; symbol != nil && symbol.IsRoutine() && unit.ID != nil; symbol = symbol.Overload {
			takesSoMany := types.RequiredArguments(symbol.Type) <= len(k.Args) && len(k.Args) <= len(symbol.Type.Params)
			if takesSoMany && wouldDo(symbol.Type) {
				d.WithHelp("this is the one of %s, which hides that of %s; write '%[2]s.%s', or put %[2]s later in 'uses'", winner.Name(), unit.Name(), r.text(id)).
					WithSuggestion(diag.Insert(id.Start, unit.Name()+"."))
				return
			}
		}
	}
}
