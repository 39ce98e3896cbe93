package flow

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// The engine takes a record as set once any field is, and a variable as set once it has gone
// to a 'var' parameter. This file finds the plain cases in which neither is true.

// checkUnsetFields reports a field of a local record that is read, though nothing in the routine could set it.
func (a *analyser) checkUnsetFields(body *ast.Compound) {
	for _, record := range a.variables {
		t := record.Type
		isLocalRecord := record.Kind == symtab.Variable && a.scope.Owner != nil && t.Kind == symtab.Record
		isPlain := t.Form != symtab.Object && t.Variants == nil && !record.Is(symtab.Initialised|symtab.ChangedByInner)
		if isLocalRecord && isPlain {
			a.checkFieldsOf(record, body)
		}
	}
}

func (a *analyser) checkFieldsOf(record *symtab.Symbol, body *ast.Compound) {
	isRecord := func(x ast.Node) bool {
		id, isName := x.(*ast.Ident)
		return isName && a.SymbolOf(id) == record
	}
	var uses []*ast.Selector
	isUsedWhole := false
	sawAll := a.inspect(body, func(n ast.Node) bool {
		if field, isSelector := n.(*ast.Selector); isSelector && isRecord(field.X) {
			uses = append(uses, field)
			return false
		}
		isUsedWhole = isUsedWhole || isRecord(n) || a.fillsFromField(n, record)
		return !isUsedWhole
	})
	if isUsedWhole || !sawAll {
		return
	}
	mayBeSet := map[*symtab.Symbol]bool{}
	for _, target := range a.ownEffects(body).targets {
		for _, use := range uses {
			if target.Span().Start == use.Start {
				mayBeSet[a.SymbolOf(use.Field)] = true
			}
		}
		a.walked += len(uses)
	}
	for _, use := range uses {
		field := a.SymbolOf(use.Field)
		if len(mayBeSet) > 0 && isSimple(a.TypeOf(use)) && !mayBeSet[field] { // With no field set, the engine has spoken.
			a.report(diag.FaultUnset, use.Span(), "%s is used, but is never given a value", a.quote(use)).
				WithRelated(record.Decl, "declared here, with no value").WithHelp("assign to this field too")
			return
		}
	}
}

// fillsFromField reports whether n is a call such as 'move' or 'blockread', which is given
// one field of a record and may fill the following ones too.
func (a *analyser) fillsFromField(n ast.Node, record *symtab.Symbol) bool {
	call, isCall := n.(*ast.Call)
	if !isCall {
		return false
	}
	routine, args := a.callee(call)
	for i, arg := range args {
		isUntyped := routine != nil && i < len(routine.Type.Params) && routine.Type.Params[i].Type.Kind == symtab.Generic
		if root, _ := a.rootOf(arg); root == record && isUntyped && isByReference(routine.Type.Params[i]) {
			return true
		}
	}
	return false
}

// readsFirst reports whether a routine is sure to read its 'var' parameter before anything sets it.
func (a *analyser) readsFirst(routine, parameter *symtab.Symbol) bool {
	body := routine.Body
	if body == nil || body.Block == nil || body.Children != nil {
		return false
	}
	if !isSimple(parameter.Type) || parameter.Mode != ast.ByVar || !a.IsSound(body) {
		return false
	}
	reads, isKnown := a.firstReads[parameter]
	if !isKnown && a.source.Span().Contains(parameter.Decl.Start) {
		reads, _ = a.firstMention(body.Block.Body, body.Lookup(parameter.Name))
		if a.firstReads == nil {
			a.firstReads = map[*symtab.Symbol]bool{}
		}
		a.firstReads[parameter] = reads
	}
	return reads
}

// firstMention reports whether a statement mentions a variable, and whether it first reads it as an operand.
func (a *analyser) firstMention(s ast.Stmt, variable *symtab.Symbol) (isRead, isMentioned bool) {
	var inner []ast.Stmt
	switch s := s.(type) {
	case *ast.Compound:
		inner = s.List
	case *ast.Repeat:
		inner = s.List
	case *ast.For:
		inner = []ast.Stmt{s.Body}
	case *ast.While:
		inner = []ast.Stmt{s.Body}
	case *ast.Assign:
		if a.hasOperand(s.Value, variable) {
			return true, true
		}
	}
	for _, s := range inner {
		if isRead, isMentioned = a.firstMention(s, variable); isMentioned {
			return isRead, true
		}
	}
	sawAll := a.inspect(s, func(n ast.Node) bool {
		if id, isName := n.(*ast.Ident); isName && a.SymbolOf(id) == variable {
			isMentioned = true
		}
		return !isMentioned
	})
	return false, isMentioned || !sawAll
}

// hasOperand reports whether a variable is an operand in the arithmetic of an expression.
func (a *analyser) hasOperand(x ast.Expr, variable *symtab.Symbol) bool {
	switch x := ast.Unparen(x).(type) {
	case *ast.Ident:
		return a.SymbolOf(x) == variable
	case *ast.Binary:
		return a.hasOperand(x.X, variable) || a.hasOperand(x.Y, variable)
	}
	return false
}

// checkSetBeforeCall reports a variable that has no value when it goes to a parameter that is read first.
func (a *analyser) checkSetBeforeCall(routine, parameter *symtab.Symbol, arg ast.Expr) {
	id, isName := arg.(*ast.Ident)
	if !isName {
		return
	}
	symbol := a.SymbolOf(id)
	slot := a.slotOf(symbol)
	if slot >= 0 && !a.now[slot].has(set) && a.readsFirst(routine, parameter) {
		a.warn(diag.FaultUnset, id, symbol, "%s has no value yet, but %s uses it before setting it", a.quote(id), diag.Quote(routine.Name)).
			WithRelated(parameter.Decl, "it becomes this parameter").WithHelp("assign to it before the call")
	}
}
