package flow

import (
	"slices"
	"strings"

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

// isWorkedWith reports whether a routine uses a parameter as a variable of its own, so that a
// last assignment is only needless. It does not if it just saves the value, as an exchange does.
func (a *analyser) isWorkedWith(body *ast.Compound, parameter *symtab.Symbol) (found bool) {
	routine := a.scope.Routine
	directives := a.source.Slice(diag.Span{Start: routine.Heading.End, End: routine.Block.Start})
	if strings.Contains(strings.ToLower(directives), "interrupt") {
		return true // Its parameters are the registers, which do go back.
	}
	a.inspect(body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Assign:
			target, _ := a.rootOf(n.Target)
			value, _ := n.Value.(*ast.Ident)
			isSaved := value != nil && a.SymbolOf(value) == parameter
			return target != parameter && !isSaved
		case *ast.Ident:
			found = found || a.SymbolOf(n) == parameter
		}
		return !found
	})
	return found
}

// noteInputs remembers the parts of value parameters that a statement reads into.
func (a *analyser) noteInputs(s *ast.CallStmt) {
	if routine, args := a.callee(s.X); routine != nil && isInput(routine) {
		for _, arg := range args {
			a.noteStore(arg, nil)
		}
	}
}

// noteStore remembers a target if it is part of a value parameter. A function has its
// result to hand back, so what it assigns to a parameter is seldom meant for the caller.
func (a *analyser) noteStore(target ast.Expr, assignment *ast.Assign) {
	if a.scope.Owner == nil {
		return
	}
	if assignment != nil && a.scope.Result != nil {
		return
	}
	root, direct := a.rootOf(target)
	isOwnCopy := direct && root.Kind == symtab.Parameter && root.Scope == a.scope
	if !isOwnCopy || a.TypeOf(target).Kind == symtab.File {
		return
	}
	s := store{target: target, assignment: assignment}
	if len(a.inside) > 0 {
		s.loop = a.inside[0].statement
	}
	a.stores = append(a.stores, s)
}

// isUsedAfter reports whether what is stored may be used: by a mention of
// the parameter that can run later, and that neither overwrites it nor picks another field.
func (a *analyser) isUsedAfter(body *ast.Compound, in store, parameter *symtab.Symbol) (used bool) {
	from := in.target.Span().End
	if in.assignment != nil {
		from = in.assignment.End
	}
	if in.loop != nil {
		from = in.loop.Span().Start
	}
	if a.labels != nil { // a 'goto' can lead anywhere
		from = body.Start
	}
	stored := map[ast.Node]bool{}
	for _, other := range a.stores {
		stored[other.target] = true
	}
	a.walked += len(a.stores)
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

// store is a place where a value parameter, or a part of one, is given a value.
type store struct {
	target     ast.Expr
	assignment *ast.Assign // nil if 'read' or 'readln' fills it
	loop       ast.Stmt    // the outermost one around it, or nil
}

// checkLostValues reports a value parameter that is given a value and then not used.
// The routine has only a copy, so the caller never gets that value.
func (a *analyser) checkLostValues(body *ast.Compound) {
	var reported []*symtab.Symbol
	for _, s := range a.stores {
		parameter, _ := a.rootOf(s.target)
		mayBeUsedUnseen := parameter.Is(symtab.Aliased) || len(a.scope.Children) > 0
		if slices.Contains(reported, parameter) || mayBeUsedUnseen || a.isUsedAfter(body, s, parameter) {
			continue
		}
		if s.assignment != nil && a.isWorkedWith(body, parameter) {
			continue
		}
		reported = append(reported, parameter)
		code, verb := diag.LostInput, "read into"
		if s.assignment != nil {
			code, verb = diag.LostAssignment, "assigned to"
		}
		a.report(code, s.target.Span(), "what is %s %s is lost, since the routine has only a copy of %s", verb, a.quote(s.target), diag.Quote(parameter.Name)).
			WithRelated(parameter.Decl, "passed by value").
			Needing(feature.VarParameters).WithHelp("write 'var' before the parameter, so that the caller gets the value")
	}
}
