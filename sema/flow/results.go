package flow

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// This file finds work whose outcome is thrown away.

// checkDiscardedResult reports a statement that calls a function of the program
// which does nothing but return its result.
func (a *analyser) checkDiscardedResult(s *ast.CallStmt) {
	function, _ := a.callee(s.X)
	if function == nil || function.Kind != symtab.Function || function.Is(symtab.Imported|symtab.Formal|symtab.MayNotReturn) {
		return
	}
	if a.effectsOf(s).areNone() && !a.isRepeatedForValue(s) {
		a.report(diag.DiscardedResult, s.Span(), "the result of %s is thrown away, and the call does nothing else", diag.Quote(function.Name)).
			WithRelated(function.Decl, "declared here").WithHelp("assign the result to a variable, or use it in an expression")
	}
}

// isRepeatedForValue reports whether the routine makes the same call again, and
// uses that one's result. The first is then needless, but does no harm.
func (a *analyser) isRepeatedForValue(s *ast.CallStmt) (found bool) {
	a.inspect(a.scope.Block.Body, func(n ast.Node) bool {
		if other, ok := n.(*ast.CallStmt); ok && a.same(other.X, s.X) {
			return false
		}
		if x, ok := n.(ast.Expr); ok && a.same(x, s.X) {
			found = true
		}
		return !found
	})
	return found
}

// input is a variable that a 'read' or 'readln' fills.
type input struct {
	target ast.Expr
	loop   ast.Stmt // the outermost one around it, or nil
}

// checkLostInput reports a value parameter that is read into and then not used.
// The routine has only a copy, so the caller never gets what was read.
func (a *analyser) checkLostInput(body *ast.Compound) {
	reported := map[*symtab.Symbol]bool{}
	for _, in := range a.inputs {
		parameter, _ := a.rootOf(in.target)
		mayBeUsedUnseen := parameter.Is(symtab.Aliased) || len(a.scope.Children) > 0
		if reported[parameter] || mayBeUsedUnseen || a.isUsedAfter(body, in, parameter) {
			continue
		}
		reported[parameter] = true
		a.report(diag.LostInput, in.target.Span(), "what is read into %s is lost, since the routine has only a copy of %s", a.quote(in.target), diag.Quote(parameter.Name)).
			WithRelated(parameter.Decl, "passed by value").
			Needing(feature.VarParameters).WithHelp("write 'var' before the parameter, so that the caller gets the value")
	}
}

// noteInputs remembers the parts of value parameters that a statement reads into.
func (a *analyser) noteInputs(s *ast.CallStmt) {
	routine, args := a.callee(s.X)
	if routine == nil || !isInput(routine) {
		return
	}
	for _, arg := range args {
		root, direct := a.rootOf(arg)
		isOwnCopy := direct && root.Kind == symtab.Parameter && root.Scope == a.scope
		if isOwnCopy && a.TypeOf(arg).Kind != symtab.File {
			in := input{target: arg}
			if len(a.inside) > 0 {
				in.loop = a.inside[0].statement
			}
			a.inputs = append(a.inputs, in)
		}
	}
}

// isUsedAfter reports whether what an input stores may be used: by a mention of
// the parameter that can run later, and that neither overwrites it nor picks another field.
func (a *analyser) isUsedAfter(body *ast.Compound, in input, parameter *symtab.Symbol) (used bool) {
	from := in.target.Span().End
	if in.loop != nil {
		from = in.loop.Span().Start
	}
	if a.labels != nil { // a 'goto' can lead anywhere
		from = body.Start
	}
	stored := map[ast.Node]bool{}
	for _, other := range a.inputs {
		stored[other.target] = true
	}
	a.walked += len(a.inputs)
	field, _ := in.target.(*ast.Selector)
	whole := a.inspect(body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Selector:
			isOtherField := field != nil && n.Field.Name != field.Field.Name && a.same(n.X, field.X)
			if root, _ := a.rootOf(n); root == parameter && isOtherField {
				return false
			}
		case *ast.Ident:
			if a.SymbolOf(n) == parameter && n.Start >= from && !stored[n] {
				used = true
			}
		}
		return !used && !stored[n]
	})
	return used || !whole
}
