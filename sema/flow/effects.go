package flow

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// effects is what some statements may do, with all the routines that they call.
type effects struct {
	writes  map[*symtab.Symbol]bool // the variables that they may change, in whole or in part
	targets []ast.Expr              // the variables and parts that they themselves store to, as written
	calls   []*symtab.Symbol        // the program's own routines

	indirect bool // they may change something through a pointer, a 'var' parameter or a 'with'
	external bool // they may read, write, or call a routine that does who knows what
	opaque   bool // they may call a routine of the program that cannot be seen
}

// areNone reports whether the statements do nothing that could be noticed.
func (e *effects) areNone() bool {
	reachesOut := e.indirect || e.external || e.opaque
	return len(e.writes) == 0 && !reachesOut
}

// mostWalked bounds the nodes that the checks of shape visit in one file. Nested
// loops would otherwise make that quadratic.
const mostWalked = 4 << 20

// inspect is [ast.Inspect] within that budget. It reports whether it saw everything.
func (a *analyser) inspect(n ast.Node, visit func(ast.Node) bool) bool {
	ast.Inspect(n, func(n ast.Node) bool {
		a.walked++
		return a.walked < mostWalked && visit(n)
	})
	return a.walked < mostWalked
}

// effectsOf returns the effects of a statement.
func (a *analyser) effectsOf(s ast.Stmt) *effects {
	all, seen := a.ownEffects(s), map[*symtab.Symbol]bool{}
	for i := 0; i < len(all.calls) && !all.opaque; i++ {
		if routine := all.calls[i]; !seen[routine] {
			seen[routine] = true
			its := a.summaryOf(routine)
			for variable := range its.writes {
				all.writes[variable] = true
			}
			a.walked += len(its.writes) + len(its.calls)
			all.calls = append(all.calls, its.calls...)
			all.indirect, all.external = all.indirect || its.indirect, all.external || its.external
			all.opaque = its.opaque || a.walked >= mostWalked
		}
	}
	return all
}

// summaryOf returns what a routine's own statements do that its caller can see.
func (a *analyser) summaryOf(routine *symtab.Symbol) *effects {
	if a.summaries[routine] != nil {
		return a.summaries[routine]
	}
	e := &effects{opaque: true}
	if body := routine.Body; body != nil && body.Block != nil && a.IsSound(body) {
		e = a.ownEffects(body.Block.Body)
		for variable := range e.writes {
			if variable.Scope == body {
				delete(e.writes, variable)
			}
		}
	}
	if a.summaries == nil {
		a.summaries = map[*symtab.Symbol]*effects{}
	}
	a.summaries[routine] = e
	return e
}

// ownEffects is effectsOf without following the calls.
func (a *analyser) ownEffects(s ast.Stmt) *effects {
	e := &effects{writes: map[*symtab.Symbol]bool{}}
	whole := a.inspect(s, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Assign:
			a.noteWrite(e, n.Target)
		case *ast.For:
			a.noteWrite(e, n.Var)
		case *ast.ForIn:
			a.noteWrite(e, n.Var)
		case *ast.Goto:
			e.external = true
		case *ast.Asm, *ast.Inherited:
			e.opaque = true
		case *ast.Call:
			a.noteArguments(e, n)
		case *ast.Ident:
			a.noteName(e, n)
		}
		return true
	})
	e.opaque = e.opaque || !whole
	return e
}

// noteName notes the call that a name may stand for.
func (a *analyser) noteName(e *effects, id *ast.Ident) {
	switch symbol := a.SymbolOf(id); {
	case symbol == nil || isChosenAtRunTime(symbol):
		e.opaque = true
	case symbol.Is(symtab.Predeclared) && symbol.IsRoutine():
		e.external = e.external || !isRepeatable(symbol)
	case symbol.IsRoutine():
		e.calls = append(e.calls, symbol)
	case a.mayBeCall(id, symbol):
		e.calls = append(e.calls, symbol.Scope.Owner)
	}
}

// isChosenAtRunTime reports whether a name stands for a routine that the text does not
// settle: a procedural variable or parameter, or a method, which may be virtual.
func isChosenAtRunTime(symbol *symtab.Symbol) bool {
	if symbol.IsRoutine() {
		return symbol.Is(symtab.Formal) || symbol.Member != nil
	}
	return symbol.Type.Kind == symtab.Routine
}

// isRepeatable reports whether a routine is known to touch nothing besides its arguments.
func isRepeatable(routine *symtab.Symbol) bool {
	isListed := routine.Is(symtab.Predeclared) && onlyComputes[routine.Name]
	return isListed || routine.Is(symtab.Pure)
}

// onlyComputes holds the predeclared routines that are not worked out by the
// compiler, but that touch nothing besides their arguments.
var onlyComputes = map[string]bool{
	"inc": true, "dec": true, "exit": true, "break": true, "continue": true, "copy": true, "pos": true, "upcase": true,
	"lowercase": true, "uppercase": true, "delete": true, "insert": true, "str": true, "val": true, "trim": true,
	"inttostr": true, "power": true, "min": true, "max": true, "include": true, "exclude": true, "assigned": true,
}

// noteArguments notes the arguments that a call may change.
func (a *analyser) noteArguments(e *effects, call *ast.Call) {
	routine, args := a.callee(call)
	for i, arg := range args {
		switch {
		case routine == nil:
			a.noteWrite(e, arg)
		case routine.Kind == symtab.TypeName: // A cast changes nothing.
		case i < len(routine.Type.Params) && routine.Builtin != symtab.Dispose:
			if isByReference(routine.Type.Params[i]) {
				a.noteWrite(e, arg)
			} else if routine.Is(symtab.Predeclared) && a.TypeOf(arg).Kind == symtab.Pointer {
				e.indirect = true
			}
		case routine.Builtin == symtab.Write, routine.Builtin == symtab.WriteLn, routine.Is(symtab.Pure):
		default:
			a.noteWrite(e, arg)
		}
	}
}

func (a *analyser) noteWrite(e *effects, target ast.Expr) {
	e.targets = append(e.targets, target)
	root, direct := a.rootOf(target)
	if root != nil {
		e.writes[root] = true
	}
	e.indirect = e.indirect || !direct
}

// rootOf returns the variable that an expression is part of, or nil. It is direct
// if no other name can stand for the same storage.
func (a *analyser) rootOf(x ast.Expr) (root *symtab.Symbol, direct bool) {
	switch x := x.(type) {
	case *ast.Ident:
		symbol := a.SymbolOf(x)
		if symbol == nil || !symbol.IsVariable() {
			return nil, false
		}
		return symbol, symbol.Mode == ast.ByValue && !symbol.Is(symtab.Aliased)
	case *ast.Paren:
		return a.rootOf(x.X)
	case *ast.Selector:
		if a.isQualified(x) {
			return a.rootOf(x.Field)
		} else if a.TypeOf(x.X).Kind == symtab.Record {
			return a.rootOf(x.X)
		}
	case *ast.Index:
		if t := a.TypeOf(x.X); t.Kind != symtab.Pointer {
			root, direct = a.rootOf(x.X)
			isShared := t.Kind == symtab.Array && t.Form == symtab.Dynamic
			return root, direct && !isShared
		}
	}
	return nil, false
}

// mayBeCall reports whether a function's bare name, inside the function, may be a call
// of it. Turbo Pascal takes it for one. Free Pascal takes it for the result so far.
func (a *analyser) mayBeCall(id *ast.Ident, symbol *symtab.Symbol) bool {
	if !a.isBareFunctionName(id, symbol) {
		return false
	}
	return a.rules.IsUnion() || !a.has(feature.FunctionNameVariable)
}

// isBareFunctionName reports whether a result is named by its function, which has no parameters.
func (a *analyser) isBareFunctionName(id *ast.Ident, symbol *symtab.Symbol) bool {
	if symbol.Kind != symtab.Result {
		return false
	}
	return symbol.Scope.Owner.Type.Params == nil && a.File.Tables.Names.Text(id.Name) != "result"
}
