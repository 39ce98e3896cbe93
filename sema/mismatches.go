package sema

import (
	"slices"
	"strconv"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// This file words the faults that the rules for calls and casts find.

// mismatch is an argument that does not suit its parameter.
type mismatch struct {
	argument int
	fault    argumentFault
}

// reportMismatch reports an argument, of which x is the operand.
func (c *checker) reportMismatch(k call, m mismatch, x operand) {
	p, e := k.routine.typ.Params[m.argument], k.args[m.argument]
	parameter := diag.Quote(p.Name)
	var d language.Report
	switch m.fault {
	case wrongType:
		c.reportArgumentType(k, p, e, x)
		return
	case readOnlyVariable:
		c.notAVariable(e, x, "change")
		return
	case noVariable:
		if p.Is(symtab.Predeclared) {
			c.needsVariable(k, e)
			return
		}
		d = c.errorf(diag.NotAVariable, e, "the '%s' parameter %s of %s needs a variable, and %s is not one", p.Mode, parameter, c.quote(k.name), c.quote(e)).
			WithHelp("assign the value to a variable, and pass that")
	case packedComponent:
		what := "part of a packed variable"
		if x.is(tagField) {
			what = "the tag of a record"
		}
		d = c.errorf(diag.NotAVariable, e, "%s is %s, so it cannot go to the 'var' parameter %s", c.quote(e), what, parameter).
			WithHelp("pass a variable of its own, and assign that afterwards")
	case otherStringLength:
		d = c.errorf(diag.ArgumentMismatch, e, "the 'var' parameter %s of %s needs a string of %d characters, but this one holds %d",
			parameter, c.quote(k.name), p.Type.High, x.typ.High).
			WithHelp("give both one type, or write '{$V-}' to allow any length")
	case passedOnByValue:
		d = c.errorf(diag.ArgumentMismatch, e, "a conformant array cannot be passed on by value").
			WithHelp("make %s a 'var' parameter", parameter)
	case unlikeItsGroup:
		d = c.errorf(diag.ArgumentMismatch, e, "this array must have the same type as %s, because their parameters share their bounds",
			c.quote(k.args[m.argument-1]))
	case noRoutine:
		d = c.errorf(diag.ArgumentMismatch, e, "the parameter %s needs the name of a %s, but this is %s", parameter, p.Kind, describe(x.typ))
	case predeclaredRoutine:
		d = c.errorf(diag.ArgumentMismatch, e, "%s is predeclared, so it cannot be passed as an argument", c.quote(e)).
			WithHelp("declare a %s of your own that calls it", x.symbol.Kind)
	case otherHeading:
		d = c.errorf(diag.ArgumentMismatch, e, "the heading of %s does not match the parameter %s", c.quote(e), parameter).
			WithHelp("it needs the same result, and the same parameters in the same groups, as: %s", p)
	}
	d.WithRelated(p.Decl, "declared here")
}

// reportArgumentType reports an argument whose type does not suit its parameter.
func (c *checker) reportArgumentType(k call, p *symtab.Symbol, e ast.Expr, x operand) {
	if c.isMisdeclaredAs(e, x, p.Type) {
		return
	}
	taker := c.quote(k.name)
	if !p.Is(symtab.Predeclared) {
		taker = "the parameter " + diag.Quote(p.Name) + " of " + taker
	}
	d := c.errorf(diag.ArgumentMismatch, e, "%s needs %s, but this is %s", taker, describe(p.Type), describe(x.typ)).
		WithRelated(p.Decl, "declared here")
	c.noteMisdeclared(d, x, p.Type)
	needsDynamicArray := k.isOf(symtab.SetLength) || isDynamicArray(p.Type)
	switch {
	case x.typ.Form == symtab.Open && needsDynamicArray:
		d.Saying("%s needs a dynamic array, but %s is an open array", taker, c.quote(e))
		c.explainOpenArray(d, x)
	case byReference(p) && p.Type.Kind != symtab.Generic && c.assignable(p.Type, x.typ):
		d.Saying("%s needs a variable of type %s, but this has type %s", taker, diag.Quote(p.Type.String()), diag.Quote(x.typ.String())).
			WithHelp("the argument of a 'var' parameter must have the very same type, declared once")
	case p.Type.Form == symtab.Conformant && x.typ.Kind == symtab.Array && p.Type.Packed != x.typ.Packed:
		d.WithHelp("both arrays must be packed, or neither")
	case byReference(p) && p.Type.IsNumeric() && x.typ.IsNumeric(): // What 'round' gives is no variable.
		d.WithHelp("pass a variable of type '%s', since the routine may change it", p.Type)
	default:
		c.explainMismatch(d, e, x, p.Type)
	}
	i := slices.Index(k.args, e)
	c.mentionHidden(d, k, func(hidden *symtab.Type) bool { return i < len(hidden.Params) && c.fits(hidden.Params[i], x.typ) })
}

// reportExchange reports two arguments that would each suit the other's parameter, if that explains all the mismatches.
func (c *checker) reportExchange(k call, args []operand, mismatches []mismatch) (reported bool) {
	const mostArguments = 16
	params, first := k.routine.typ.Params, mismatches[0].argument
	if mismatches[0].fault != wrongType || len(mismatches) > 2 || len(args) > mostArguments {
		return false
	}
	suits := func(i, parameter int) bool {
		lacksVariable := byReference(params[parameter]) && !args[i].is(variable)
		return !args[i].isInvalid() && !lacksVariable && c.fits(params[parameter], args[i].typ)
	}
	var partners []int
	for other := range args {
		isAtFault := len(mismatches) == 1 || other == mismatches[1].argument
		if isAtFault && suits(first, other) && suits(other, first) {
			partners = append(partners, other)
		}
	}
	// With one mismatch, a real in place of an integer by value more likely lacks its 'round'.
	isOnlyUnrounded := len(mismatches) == 1 && !byReference(params[first])
	if len(partners) != 1 || isOnlyUnrounded {
		return false
	}
	a, b := k.args[min(first, partners[0])], k.args[max(first, partners[0])]
	c.errorf(diag.ArgumentMismatch, k.args[first], "%s and %s seem to be in the wrong order for %s", c.quote(a), c.quote(b), c.quote(k.name)).
		WithLabel("this is %s, but %s needs %s", describe(args[first].typ), diag.Quote(params[first].Name), describe(params[first].Type)).
		WithRelated(params[first].Decl, "declared here").WithHelp("exchange them").
		WithSuggestion(diag.Edit{Span: a.Span(), Text: c.text(b)}, diag.Edit{Span: b.Span(), Text: c.text(a)})
	return true
}

// mentionHidden makes the help of a wrong call name an earlier unit, if the routine that it has of that name would do.
func (c *checker) mentionHidden(d language.Report, k call, wouldDo func(signature *symtab.Type) bool) {
	id, isName := k.name.(*ast.Ident)
	if routine := k.named(); !isName || routine == nil || !routine.Is(symtab.Imported) {
		return
	}
	var winner *Unit
	for _, unit := range slices.Backward(c.units) {
		if unit.Unit == nil {
			continue
		}
		symbol := unit.lookup(c.names.Text(id.Name))
		if symbol != nil && winner == nil {
			winner = unit.Unit
			continue
		}
		for ; symbol != nil && symbol.IsRoutine() && unit.id != nil; symbol = symbol.Overload {
			takesSoMany := required(symbol.Type) <= len(k.args) && len(k.args) <= len(symbol.Type.Params)
			if takesSoMany && wouldDo(symbol.Type) {
				d.WithHelp("this is the one of %s, which hides that of %s; write '%[2]s.%s', or put %[2]s later in 'uses'", winner.name, unit.name, c.text(id)).
					WithSuggestion(diag.Insert(id.Start, unit.name+"."))
				return
			}
		}
	}
}

func (c *checker) needsVariable(k call, e ast.Expr) {
	c.errorf(diag.NotAVariable, e, "%s needs a variable, and %s is not one", c.quote(k.name), c.quote(e))
}

// reportCount reports a call that has fewer arguments than least, or more than most.
func (c *checker) reportCount(k call, least, most int) {
	wanted := plural(least, "argument")
	if len(k.args) > most && least < most {
		wanted = "at most " + plural(most, "argument")
	} else if least < most {
		wanted = "at least " + wanted
	}
	given := "none"
	if len(k.args) > 0 {
		given = strconv.Itoa(len(k.args))
	}
	d := c.errorf(diag.ArgumentCount, k.whole, "%s takes %s, but is given %s", c.quote(k.name), wanted, given)
	if routine := k.named(); routine != nil && !routine.Is(symtab.Predeclared) {
		d.WithRelated(routine.Decl, "declared here").WithHelp("its heading is: %s", routine)
	}
	c.mentionHidden(d, k, func(*symtab.Type) bool { return true })
}

// reportNoResult reports a procedure that stands where a value is needed.
func (c *checker) reportNoResult(k call) {
	d := c.errorf(diag.WrongKind, k.name, "%s is a procedure, so it has no value", c.quote(k.name)).
		WithHelp("call it as a statement of its own, or make it a function")
	switch symbol := k.routine.symbol; {
	case symbol == nil:
	case symbol.Is(symtab.Predeclared):
		d.WithHelp("call it as a statement of its own: %s", symbol)
	default:
		d.WithRelated(symbol.Decl, "declared here")
	}
	c.mentionHidden(d, k, func(hidden *symtab.Type) bool { return hidden.Result != nil })
}

// reportLostResult reports a function that stands as a statement.
func (c *checker) reportLostResult(k call) {
	example := c.text(k.name)
	if k.args != nil {
		example += "(...)"
	}
	c.wrongKind(k.name, k.routine.symbol, "a procedure").WithHelp("use its result, as in 'x := %s'", example)
}

// reportNoRoutine reports a call of something that is not the kind of routine that is wanted.
func (c *checker) reportNoRoutine(k call, wanted string) {
	x := k.routine
	if x.isInvalid() && !x.is(namesUnit) {
		return
	}
	id, isName := k.name.(*ast.Ident)
	if !isName || c.SymbolOf(id) == nil {
		c.errorf(diag.WrongKind, k.name, "%s is %s, not %s", c.quote(k.name), describe(x.typ), wanted)
		return
	}
	d := c.wrongKind(id, c.SymbolOf(id), wanted)
	if k.args == nil && x.is(variable) {
		d.WithHelp("to give it a value, write '%s := ...'", c.text(id))
	} else if len(k.args) == 1 && x.typ.IsNumeric() {
		d.Needing(feature.TimesOperator).WithHelp("to multiply, write '*' before the '('")
	}
}

// reportCast reports the cast of x to a type, unless it is right.
func (c *checker) reportCast(fault castFault, e *ast.Call, to *symtab.Type, x operand) {
	switch fault {
	case convertsInteger:
		c.reject(feature.ConvertingCasts, e, "").WithHelp("assign the integer to a real variable; no cast is needed")
	case pointsToCharacter:
		c.errorf(diag.InvalidCast, e, "cannot convert a character variable to %s", c.quote(e.Fun)).
			WithHelp("'@' gives the address of a variable")
	case unrelatedTypes:
		d := c.errorf(diag.InvalidCast, e, "cannot convert %s to %s", describe(x.typ), c.quote(e.Fun))
		c.explainMismatch(d, e.Args[0], x, to)
		if d.Help == "" && hasParts(to) != hasParts(x.typ) {
			d.WithHelp("such a cast needs a variable with the same number of bytes")
		}
		d.Fix = nil // it would leave the cast standing
	}
}
