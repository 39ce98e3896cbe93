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
		test := &a.blocks[l.test]
		// Most loops plainly assign to a variable of their condition, which the blocks have seen.
		mayEnd := slices.ContainsFunc(a.blocks[l.first:l.end], func(b block) bool { return b.changes&test.tests != 0 || !b.reached && b.first < b.end })
		if mayEnd || test.exit != branch || test.tests&outsideWorld != 0 || !a.blocks[l.first+1].reached || l.test != l.first && !test.repeats {
			continue
		}
		if !a.mayChange(a.effectsOf(l.statement), l.cond) {
			a.warnings.Add(diag.EndlessLoop, l.cond.Span(), "nothing in the loop changes this condition, so the loop may never end").
				WithHelp("change one of the condition's variables inside the loop")
		}
	}
}

// mayChange reports whether some effects may change the value of a condition.
// That is taken to be so for one that reads no variable at all.
func (a *analyser) mayChange(e *effects, cond ast.Expr) (may bool) {
	reads := false
	a.inspect(cond, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Deref:
			may = may || e.indirect || e.opaque || len(e.writes) > 0 && a.anyAliased(e)
		case *ast.Ident:
			symbol := a.SymbolOf(n)
			if symbol == nil || !symbol.IsVariable() && symbol.Kind != symtab.Field {
				may = may || symbol == nil
				break
			}
			reads = true
			shared := symbol.Kind == symtab.Field || symbol.Mode != ast.ByValue // another name may stand for it
			may = may || e.writes[symbol] || symbol.Is(symtab.Aliased|symtab.Imported|symtab.Exported) ||
				e.indirect && (shared || symbol.Scope != a.scope || isStructured(symbol.Type) || symbol.Is(symtab.ChangedByInner)) ||
				e.opaque && (shared || symbol.Scope != a.scope || symbol.Is(symtab.ChangedByInner)) ||
				shared && a.writesSharedVariable(e, symbol)
		case *ast.Selector:
			if !a.isQualified(n) && a.TypeOf(n.X).Kind == symtab.Record { // the record's name says all
				may, reads = may || a.mayChange(e, n.X), true
				return false
			}
		}
		return true
	})
	return may || !reads || a.walked >= mostWalked
}

func (a *analyser) anyAliased(e *effects) bool {
	for variable := range e.writes {
		if variable.Is(symtab.Aliased) {
			return true
		}
	}
	return false
}

// writesSharedVariable reports whether the effects change a variable that a 'var'
// parameter, or the field of a 'with', may stand for.
func (a *analyser) writesSharedVariable(e *effects, other *symtab.Symbol) bool {
	for variable := range e.writes {
		if isStructured(variable.Type) && other.Kind == symtab.Field || variable.Scope != a.scope {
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
	canEnd := a.testsForNil(s.Cond, pointer) || slices.ContainsFunc(a.inside, func(l loopTargets) bool { return l.cond != nil && a.testsForNil(l.cond, pointer) })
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
		a.warnings.Add(diag.MissingNilTest, follow.Span(), "%s is nil at the end of the list, but is followed here without a test", a.quote(pointer)).
			WithRelated(step.Span(), "the loop moves along the list here").
			WithHelp("begin the condition with '(%s <> nil) and'", a.source.Slice(pointer.Span()))
	}
}

// firstPointerUse returns the first "p^" of a condition, unless a comparison with nil comes before it.
func (a *analyser) firstPointerUse(cond ast.Expr) (first ast.Expr) {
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
		if first = a.firstPointerUse(x.X); first == nil && (isNil(x.X) || isNil(x.Y)) {
			return x
		} else if first == nil {
			return a.firstPointerUse(x.Y)
		}
	}
	return first
}

func isNil(x ast.Expr) bool {
	literal, ok := ast.Unparen(x).(*ast.Literal)
	return ok && literal.Kind == lexer.Nil
}

// comparesWithNil reports whether a node holds a comparison of nil with something that is wanted.
func (a *analyser) comparesWithNil(n ast.Node, wanted func(ast.Expr) bool) (found bool) {
	a.inspect(n, func(n ast.Node) bool {
		if x, ok := n.(*ast.Binary); ok && (isNil(x.Y) && wanted(x.X) || isNil(x.X) && wanted(x.Y)) {
			found = true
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
