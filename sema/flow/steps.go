package flow

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// execute follows one step.
func (a *analyser) execute(s ast.Stmt) {
	a.readUnset = nil
	switch s := s.(type) {
	case *ast.Assign:
		v := a.eval(s.Value)
		if s.Op != lexer.Assign {
			a.eval(s.Target)
			v = something()
		}
		t := a.TypeOf(s.Target)
		if !a.checkRange(s.Value, v, t, s.Target) {
			v = something()
		}
		a.store(s.Target, converted(v, t).from(s.Span()))
	case *ast.InlineVar:
		if s.Value != nil {
			a.store(s.Names[0], converted(a.eval(s.Value), a.TypeOf(s.Names[0])).from(s.Span()))
		}
	case *ast.CallStmt:
		a.call(s.X)
	case *ast.Asm:
		a.unknownCall(nil, nil)
		if slot := a.slotOf(a.scope.Result); slot >= 0 {
			a.now[slot] = something()
		}
	case *ast.With:
		for _, record := range s.Records {
			a.store(record, something()) // its fields' names may set it
		}
	default:
		panic(unexpected(s))
	}
	a.readUnset = nil
}

// converted returns what a variable of type t holds once it is given v.
func converted(v value, t *symtab.Type) value {
	isDouble := t.Kind == symtab.Real && t.Size == symtab.RealType.Size
	switch kind := v.kind(); {
	case isDouble && kind == number:
		return realValue(float64(v.low))
	case isDouble && kind == real:
		return value{low: v.low, state: real | set}
	case t.IsOrdinal() && kind == number, t.Kind == symtab.Set && kind == members:
		return v
	case t.Kind == symtab.Pointer && kind == null, t.Kind == symtab.Pointer && kind == disposed:
		return v
	}
	return something()
}

// store gives a value to a variable, or to a part of one.
func (a *analyser) store(target ast.Expr, v value) {
	id, whole := target.(*ast.Ident)
	if !whole {
		id, v = a.locate(target), something()
	}
	slot := -1
	if id != nil {
		slot = a.slotOf(a.SymbolOf(id))
	}
	if slot < 0 {
		return
	}
	if a.variables[slot].Mode == ast.ByOut {
		v = something() // It may have another name, so only the fact that it is set is followed.
	}
	if a.current.changes |= bit(slot); !whole || a.variables[slot] != a.readUnset {
		a.now[slot] = v
	}
}

func isStructured(t *symtab.Type) bool {
	return t.Kind == symtab.Array || t.Kind == symtab.Record || t.Kind == symtab.String
}

// locate checks the selectors of a variable, and returns the name of the one
// that it is part of. That is nil if a pointer leads to it.
func (a *analyser) locate(x ast.Expr) *ast.Ident {
	switch x := x.(type) {
	case *ast.Ident:
		if symbol := a.SymbolOf(x); symbol != nil && symbol.IsRoutine() {
			a.call(x)
			return nil
		}
		return x
	case *ast.Paren:
		return a.locate(x.X)
	case *ast.Selector:
		if a.isQualified(x) {
			return a.locate(x.Field)
		} else if a.isMethod(x) {
			a.call(x)
			return nil
		} else if a.SymbolOf(x.Field) == nil { // it may be a method of an unknown unit's object
			a.store(x.X, something())
			return nil
		} else if a.TypeOf(x.X).Kind != symtab.Pointer {
			return a.locate(x.X)
		}
		a.checkPointer(x.X, following)
	case *ast.Index:
		t := a.TypeOf(x.X)
		if t.Kind != symtab.Pointer {
			root := a.locate(x.X)
			a.checkIndexes(x, t)
			return root
		}
		a.checkPointer(x.X, following)
		a.checkIndexes(x, t)
	case *ast.Deref:
		if a.TypeOf(x.X).Kind == symtab.File {
			a.locate(x.X)
			a.current.tests |= outsideWorld
		} else {
			a.checkPointer(x.X, following)
		}
	default:
		a.eval(x)
	}
	return nil
}

// load reads a variable that x is, or is part of.
func (a *analyser) load(id *ast.Ident, x ast.Expr) value {
	symbol := a.SymbolOf(id)
	slot := a.slotOf(symbol)
	if slot < 0 {
		return something()
	}
	a.current.tests |= bit(slot)
	v := a.now[slot]
	if v.state&^kindMask != set {
		a.checkSet(id, x, symbol, v)
		return something()
	}
	return v
}

func (a *analyser) checkSet(id *ast.Ident, x ast.Expr, symbol *symtab.Symbol, v value) {
	switch {
	case a.startsEmpty(a.TypeOf(x)):
	case v.state == finished:
		a.warn(diag.FaultLoopVariable, id, symbol, "%s has no value once its 'for' loop has ended", a.quote(id)).
			WithRelated(v.origin, "the loop is here").WithHelp("assign to it again, or write a 'while' loop")
	case !v.has(set) && a.isBareFunctionName(id, symbol):
		a.readUnset = symbol
		a.warn(diag.FaultUnset, id, symbol, "to Free Pascal this %s is no call, but the function's result, which has no value yet", a.quote(id)).
			WithHelp("write '%s()' to call the function, or assign to it first", symbol.Name)
	case !v.has(set) && symbol.Mode == ast.ByOut:
		a.readUnset = symbol
		a.warn(diag.FaultUnset, id, symbol, "%s is used before it is given a value", a.quote(id)).
			WithRelated(symbol.Decl, "an 'out' parameter begins with no value").WithHelp("assign to it first, or make it a 'var' parameter")
	case !v.has(set):
		a.readUnset = symbol
		a.warn(diag.FaultUnset, id, symbol, "%s is used before it is given a value", a.quote(id)).
			WithRelated(symbol.Decl, "declared here, with no value").WithHelp("assign to it first")
	case v.has(unset) && !isStructured(symbol.Type):
		a.warn(diag.MaybeUnset, id, symbol, "%s may be used before it is given a value", a.quote(id)).
			WithRelated(symbol.Decl, "declared here, with no value").WithHelp("give it a value on every path that leads here")
	}
}
