package flow

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/sema/constant"
	"pascalc/symtab"
)

// Each check here returns false if it has found a fault.

// outside returns a value that v certainly has and that t lacks.
func outside(v value, t *symtab.Type) (n int64, found bool) {
	switch {
	case !t.IsOrdinal() || t == symtab.CharType: // a character beyond Latin-1 counts as one
	case v.low < t.Low:
		return v.low, true
	case v.high > t.High:
		return v.high, true
	}
	return 0, false
}

func format(t *symtab.Type, n int64) string { return t.Format(symtab.Value{Int: n}) }

func bounds(t *symtab.Type) string { return format(t, t.Low) + ".." + format(t, t.High) }

// checkRange checks the value of x, which is to be held by something of type t.
func (a *analyser) checkRange(x ast.Expr, v value, t *symtab.Type, holder ast.Node) bool {
	what := "the value"
	if v.kind() == members && t.Kind == symtab.Set && t.Elem != nil {
		what, t = "the set's member", t.Elem
	} else if !v.isOrdinal() {
		return true
	}
	n, found := outside(v, t)
	if found {
		a.showOrigin(a.warn(diag.FaultRange, x, nil, "%s %s is outside the range %s of %s", what, format(t, n), bounds(t), a.quote(holder)), v)
	}
	return !found
}

func (a *analyser) checkIndexes(x *ast.Index, t *symtab.Type) {
	for _, index := range x.Indexes {
		v := a.eval(index)
		if t.Kind != symtab.Array || t.Elem == nil {
			t = symtab.InvalidType
			continue
		}
		if v.isOrdinal() {
			a.checkIndex(index, v, t, x.X)
		}
		t = t.Elem
	}
}

func (a *analyser) checkIndex(x ast.Expr, v value, array *symtab.Type, name ast.Expr) bool {
	if !a.standard && array.Index.Low == array.Index.High {
		return true // That is Turbo Pascal's way to declare an array of any length.
	}
	n, isOutside := outside(v, array.Index)
	startsAtZero := array.Form == symtab.Dynamic || array.Form == symtab.Open
	switch {
	case isOutside && array.Form == symtab.Plain:
		a.showOrigin(a.warn(diag.FaultIndex, x, nil, "the index %s is outside the bounds %s of %s", format(array.Index, n), bounds(array.Index), a.quote(name)), v)
	case startsAtZero && v.low < 0:
		a.showOrigin(a.warn(diag.FaultIndex, x, nil, "the index %d is below 0, where %s begins", v.low, a.quote(name)), v)
	default:
		return true
	}
	return false
}

// checkDivisor checks the right operand of any operator.
func (a *analyser) checkDivisor(x *ast.Binary, v value) bool {
	first, last, known := v.ends()
	if !known {
		return true
	}
	switch atFirst := a.arithmetic.CheckDivisor(x.Op, first); {
	case atFirst == constant.DivisionByZero, a.arithmetic.CheckDivisor(x.Op, last) == constant.DivisionByZero:
		a.showOrigin(a.warn(diag.FaultDivision, x.Y, nil, "this divides by zero"), v)
	case atFirst == constant.NegativeModulus:
		a.showOrigin(a.warn(diag.FaultDivision, x.Y, nil, "'mod' needs a positive divisor, but this is %d", v.low), v)
	default:
		return true
	}
	return false
}

// pointerUse is what a program does with the target of a pointer. It completes "cannot ... p".
type pointerUse string

const (
	following pointerUse = "follow"
	disposing pointerUse = "dispose of"
)

// checkOverflow checks the result of integer arithmetic. Free Pascal does that in 64 bits.
func (a *analyser) checkOverflow(x ast.Expr, v value) bool {
	n, found := outside(v, symtab.IntegerType)
	if found && a.standard {
		a.showOrigin(a.warn(diag.FaultOverflow, x, nil, "the result, %d, is too large for an integer", n), v).
			WithHelp("integers run from -maxint to maxint, which is %d", symtab.IntegerType.High)
	}
	return !found || !a.standard
}

func (a *analyser) checkWidth(x ast.Expr, what string) {
	if v := a.eval(x); a.standard && v.isOrdinal() && v.low < 1 {
		a.showOrigin(a.warn(diag.FaultWidth, x, nil, "a %s must be at least 1, but this is %d", what, v.low), v)
	}
}

// checkPointer checks a pointer whose target is needed.
func (a *analyser) checkPointer(x ast.Expr, use pointerUse) {
	var symbol *symtab.Symbol
	if id, ok := x.(*ast.Ident); ok {
		symbol = a.SymbolOf(id)
	}
	if slot := a.slotOf(symbol); slot >= 0 && !a.now[slot].has(set) && symbol.Kind != symtab.Result {
		a.warn(diag.FaultPointer, x, symbol, "cannot %s %s, which has not been set to point to anything", use, a.quote(x)).
			WithRelated(symbol.Decl, "declared here, with no value").
			NeedingThat(a.rules.KeepsNames("new")).
			WithHelp("call 'new(%s)' first, or assign another pointer to it", symbol.Name)
		return
	}
	allowsNil := use == disposing && !a.standard // Free Pascal then does nothing.
	switch v := a.eval(x); {
	case v.kind() == null && !allowsNil:
		a.showOrigin(a.warn(diag.FaultPointer, x, symbol, "cannot %s %s, which is nil here", use, a.quote(x)), v)
	case v.kind() == disposed:
		a.warn(diag.FaultPointer, x, symbol, "cannot %s %s, whose target has been disposed of", use, a.quote(x)).
			WithRelated(v.origin, "since here")
	}
}
