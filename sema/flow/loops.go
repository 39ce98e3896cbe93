package flow

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// checkEndlessLoops reports the loops that change nothing which their conditions read.
func (a *analyser) checkEndlessLoops() {
	for _, l := range a.loops {
		if a.plainlyEnds(l) || a.mayChange(a.effectsOf(l.statement), l.cond) {
			continue
		}
		a.report(diag.EndlessLoop, l.cond.Span(), "nothing in the loop changes this condition, so the loop may never end").
			WithHelp("change one of the condition's variables inside the loop")
	}
}

// plainlyEnds reports whether the blocks have already shown why a loop may end. Most loops
// assign to a variable of their condition, and need no second look.
func (a *analyser) plainlyEnds(l loop) bool {
	test := &a.blocks[l.test]
	isRepeat := l.test != l.first
	switch {
	case test.exit != branch, test.tests&outsideWorld != 0:
		return true
	case !a.blocks[l.first+1].reached, isRepeat && !test.repeats: // There is no second round.
		return true
	}
	return slices.ContainsFunc(a.blocks[l.first:l.end], func(b block) bool {
		hasUnseenSteps := !b.reached && b.first < b.end
		return hasUnseenSteps || b.changes&test.tests != 0
	})
}

// mayChange reports whether some effects may change the value of a condition.
// That is taken to be so for one that reads no variable at all.
func (a *analyser) mayChange(e *effects, cond ast.Expr) (may bool) {
	reads := false
	a.inspect(cond, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Deref:
			may = may || e.mayChangeTargets()
		case *ast.Ident:
			if symbol := a.SymbolOf(n); symbol == nil {
				may = true
			} else if symbol.IsVariable() || symbol.Kind == symtab.Field {
				reads = true
				may = may || a.mayChangeVariable(e, symbol)
			}
		case *ast.Selector:
			if !a.isQualified(n) && a.TypeOf(n.X).Kind == symtab.Record { // The record's name says all.
				reads = true
				may = may || a.mayChange(e, n.X)
				return false
			}
		}
		return true
	})
	return may || !reads || a.walked >= mostWalked
}

// mayChangeVariable reports whether some effects may change a variable, or the field of a 'with'.
func (a *analyser) mayChangeVariable(e *effects, symbol *symtab.Symbol) bool {
	hasOtherName := symbol.Kind == symtab.Field || symbol.Mode != ast.ByValue
	isInReachOfCalls := hasOtherName || symbol.Scope != a.scope || symbol.Is(symtab.ChangedByInner)
	switch {
	case e.writes[symbol], symbol.Is(symtab.Aliased | symtab.Imported | symtab.Exported):
		return true
	case e.opaque && isInReachOfCalls:
		return true
	case e.indirect && isInReachOfCalls, e.indirect && isStructured(symbol.Type):
		return true
	}
	return hasOtherName && a.writesSharedVariable(e, symbol)
}

// mayChangeTargets reports whether the effects may change what some pointer points to.
func (e *effects) mayChangeTargets() bool {
	for variable := range e.writes {
		if variable.Is(symtab.Aliased) {
			return true
		}
	}
	return e.indirect || e.opaque
}

// writesSharedVariable reports whether the effects change a variable that a 'var'
// parameter, or the field of a 'with', may stand for.
func (a *analyser) writesSharedVariable(e *effects, other *symtab.Symbol) bool {
	for variable := range e.writes {
		mayHoldField := other.Kind == symtab.Field && isStructured(variable.Type)
		if mayHoldField || variable.Scope != a.scope {
			return true
		}
	}
	return false
}

// checkListWalk reports a loop that moves along a list and follows the pointer in
// its condition, before any test for nil. A search may know that it will stop in
// time, so the program must show elsewhere that the list can end: by a test later
// in this condition, or in the condition of a loop around this one.
func (a *analyser) checkListWalk(s *ast.While) {
	first := a.firstPointerUse(s.Cond)
	follow, isFollowed := first.(*ast.Deref)
	if !isFollowed {
		return
	}
	pointer := follow.X
	endsAtNil := func(outer loopTargets) bool { return outer.cond != nil && a.testsForNil(outer.cond, pointer) }
	canEnd := a.testsForNil(s.Cond, pointer) || slices.ContainsFunc(a.inside, endsAtNil)
	if !canEnd || a.testsForNil(s.Body, pointer) || a.looksAhead(s.Cond, pointer) {
		return
	}
	var step *ast.Assign
	a.inspect(s.Body, func(n ast.Node) bool {
		if assign, ok := n.(*ast.Assign); ok && a.same(assign.Target, pointer) && a.isLinkOf(assign.Value, pointer) {
			step = assign
		}
		return step == nil
	})
	if step != nil {
		a.report(diag.MissingNilTest, follow.Span(), "%s is nil at the end of the list, but is followed here without a test", a.quote(pointer)).
			WithRelated(step.Span(), "the loop moves along the list here").
			WithHelp("begin the condition with '(%s <> nil) and'", a.source.Slice(pointer.Span()))
	}
}

// firstPointerUse returns the first "p^" of a condition, unless a comparison with nil comes before it.
func (a *analyser) firstPointerUse(cond ast.Expr) ast.Expr {
	switch x := cond.(type) {
	case *ast.Paren:
		return a.firstPointerUse(x.X)
	case *ast.Unary:
		return a.firstPointerUse(x.X)
	case *ast.Selector:
		return a.firstPointerUse(x.X)
	case *ast.Deref:
		if _, isName := x.X.(*ast.Ident); isName {
			return x
		}
		return a.firstPointerUse(x.X)
	case *ast.Call:
		return x // it may be the test, as 'assigned' is
	case *ast.Binary:
		if first := a.firstPointerUse(x.X); first != nil {
			return first
		}
		if isNil(x.X) || isNil(x.Y) {
			return x
		}
		return a.firstPointerUse(x.Y)
	}
	return nil
}

func isNil(x ast.Expr) bool {
	literal, ok := ast.Unparen(x).(*ast.Literal)
	return ok && literal.Kind == lexer.Nil
}

// comparesWithNil reports whether a node holds a comparison of nil with something that is wanted.
func (a *analyser) comparesWithNil(n ast.Node, wanted func(ast.Expr) bool) (found bool) {
	isTest := func(pointer, other ast.Expr) bool { return isNil(other) && wanted(pointer) }
	a.inspect(n, func(n ast.Node) bool {
		if x, ok := n.(*ast.Binary); ok {
			found = found || isTest(x.X, x.Y) || isTest(x.Y, x.X)
		}
		return !found
	})
	return found
}

func (a *analyser) testsForNil(n ast.Node, pointer ast.Expr) bool {
	return a.comparesWithNil(n, func(x ast.Expr) bool { return a.same(x, pointer) })
}

// looksAhead reports whether a condition tests the next link, as in "p^.next <> nil".
func (a *analyser) looksAhead(cond, pointer ast.Expr) bool {
	return a.comparesWithNil(cond, func(x ast.Expr) bool { return a.isLinkOf(x, pointer) })
}

// isLinkOf reports whether x is "pointer^.field".
func (a *analyser) isLinkOf(x, pointer ast.Expr) bool {
	if link, ok := ast.Unparen(x).(*ast.Selector); ok {
		node, ok := link.X.(*ast.Deref)
		return ok && a.same(node.X, pointer)
	}
	return false
}
