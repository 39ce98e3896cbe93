package flow

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// checkLoopEnd reports a 'for' loop that counts up to the length of a dynamic or open
// array, and takes that element on every round.
func (a *analyser) checkLoopEnd(s *ast.For) {
	top := s.Last
	if s.Down {
		top = s.First
	}
	measured := a.arrayMeasuredBy(top)
	if measured == nil && a.sizings == nil {
		return
	}
	for _, inner := range statementsOf(s.Body) {
		if element := a.elementPastEnd(inner, s.Var, top, measured); element != nil {
			last := a.source.Slice(element.X.Span())
			a.report(diag.LoopPastEnd, top.Span(), "this is one past the last element of %s, which counts from 0", a.quote(element.X)).
				WithRelated(element.Span(), "the loop takes that element here").WithHelp("count from 0 to 'high(%s)'", last)
			return
		}
	}
}

// arrayMeasuredBy returns the array in "length(array)", or nil.
func (a *analyser) arrayMeasuredBy(x ast.Expr) ast.Expr {
	routine, args := a.callee(ast.Unparen(x))
	if routine == nil || routine.Builtin != symtab.Length || len(args) != 1 {
		return nil
	}
	return args[0]
}

// elementPastEnd returns an element that a statement is sure to take, whose index is the
// counter and whose array has the length top.
func (a *analyser) elementPastEnd(s ast.Stmt, counter *ast.Ident, top, measured ast.Expr) (found *ast.Index) {
	var always ast.Node = s
	switch s := s.(type) {
	case *ast.Assign, *ast.CallStmt:
	case *ast.If:
		always = s.Cond
		if test, isBinary := ast.Unparen(s.Cond).(*ast.Binary); isBinary && test.Op.Class() != lexer.ClassRelop {
			return nil // The first part of an 'and' may guard the second.
		}
	default:
		return nil
	}
	a.inspect(always, func(n ast.Node) bool {
		element, isIndex := n.(*ast.Index)
		if !isIndex || !a.same(element.Indexes[0], counter) || !countsFromZero(a.TypeOf(element.X)) {
			return found == nil
		}
		isMeasured := measured != nil && a.same(measured, element.X)
		if isMeasured || a.wasSizedTo(element.X, top) {
			found = element
		}
		return found == nil
	})
	return found
}

func countsFromZero(t *symtab.Type) bool {
	isSized := t.Form == symtab.Dynamic || t.Form == symtab.Open
	return t.Kind == symtab.Array && isSized
}

// sizing is a call of 'setlength'.
type sizing struct {
	call          *ast.CallStmt
	array, length ast.Expr
}

// noteSizing remembers a statement if it sets the length of an array.
func (a *analyser) noteSizing(s *ast.CallStmt) {
	if routine, args := a.builtinCall(s); routine == symtab.SetLength && len(args) >= 2 {
		const mostKept = 64
		a.sizings = append(a.sizings[max(0, len(a.sizings)-mostKept):], sizing{s, args[0], args[1]})
	}
}

// wasSizedTo reports whether the last 'setlength' of an array gave it the length top, and
// nothing between the two may have changed either.
func (a *analyser) wasSizedTo(array, top ast.Expr) bool {
	for _, s := range slices.Backward(a.sizings) {
		if a.same(s.array, array) {
			between := diag.Span{Start: s.call.End, End: top.Span().Start}
			return a.same(s.length, top) && !a.calls(top) && !a.mayChangeBetween(between, array, top)
		}
	}
	return false
}

// mayChangeBetween reports whether a simple statement in some stretch may give an array a new length, or change a value.
func (a *analyser) mayChangeBetween(stretch diag.Span, array, value ast.Expr) bool {
	root, _ := a.rootOf(array)
	_, isConstant := a.ValueOf(value)
	for _, s := range slices.Backward(a.steps) {
		if s.Span().Start < stretch.Start {
			break
		}
		if assign, ok := s.(*ast.Assign); ok && a.same(assign.Target, array) {
			return true
		}
		e := a.effectsOf(s)
		mayResize := e.calls != nil && e.writes[root]
		mayChangeValue := !isConstant && a.mayChange(e, value)
		if e.opaque || mayResize || mayChangeValue {
			return true
		}
	}
	return false
}
