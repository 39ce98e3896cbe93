package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// loop is a loop whose body is being checked. Only a 'for' has a variable.
type loop struct {
	counter *symtab.Symbol
	name    *ast.Ident
}

func (c *checker) loopBody(l loop, statement ast.Stmt) {
	c.body.enterLoop(l)
	c.statement(statement)
	c.body.leaveLoop()
}

func (b *body) enterLoop(l loop) { b.loops = append(b.loops, l) }

func (b *body) leaveLoop() { b.loops = b.loops[:len(b.loops)-1] }

// forStatement checks a counting loop. 6.8.3.9: its variable has an ordinal type, with
// which both bounds are compatible.
func (c *checker) forStatement(s *ast.For) {
	first, last := c.expr(s.First, anyValue), c.expr(s.Last, anyValue)
	if s.Declares != nil {
		defer c.closeRegion(c.openRegion(s.Start))
		c.declareLoopVariable(s.Declares, first.Type)
	}
	x := c.loopVariable(s.Var)
	boundsAgree := first.Type.IsOrdinal() && last.Type.IsOrdinal() && c.compat.Compatible(first.Type, last.Type)
	switch {
	case !x.Type.IsOrdinal() && !x.IsInvalid():
		c.report(problem.CounterNotOrdinal{Name: s.Var, Type: x.Type})
	case boundsAgree && !c.compat.Assignable(x.Type, first.Type):
		c.wronglyTypedLoop(s, x, first.Type)
		return
	default:
		c.loopBound(s.First, first, s.Var, x.Type)
		c.loopBound(s.Last, last, s.Var, x.Type)
	}
	if !x.Is(operand.Entire) { // It is a field, whose record may well change.
		x.Symbol = nil
	}
	c.loopBody(loop{x.Symbol, s.Var}, s.Body)
}

// loopBound checks the first or last value of a counter of type t.
func (c *checker) loopBound(e ast.Expr, bound operand.Info, counter *ast.Ident, t *symtab.Type) {
	isOutOfRange := bound.Is(operand.Known) && t.Host != nil && !t.Contains(bound.Bits)
	switch {
	case !c.compat.Assignable(t, bound.Type):
		c.report(problem.BoundMismatch.At(e, bound, counter, t))
	case isOutOfRange && c.has(feature.LoopBoundLimit):
		c.report(problem.BoundOutOfRange{At: e, Ordinal: bound.Bits, Counter: counter, Type: t})
	}
}

// loopVariable checks the name after 'for'. 6.8.3.9: it is a variable of the block
// that has the loop, and no routine of that block may change it.
func (c *checker) loopVariable(id *ast.Ident) operand.Info {
	x := c.target(id)
	if x.IsInvalid() {
		return operand.Invalid()
	}
	symbol := c.SymbolOf(id)
	switch unfit := c.whyNoCounter(symbol); {
	case unfit != problem.FitToCount:
		c.report(problem.UnfitCounter{Name: id, Symbol: symbol, Reason: unfit})
		if symbol.Scope != c.block.Scope && c.threats[symbol] == id.Span() {
			symbol.Flags &^= symtab.ChangedByInner // lest the outer block's loops be blamed too
		}
		return operand.Invalid()
	case symbol.Kind == symtab.Field, symbol.Is(symtab.TypedConstant):
		c.report(problem.CounterNotPlain.At(id, symbol))
	case symbol.Is(symtab.ChangedByInner) && !c.has(feature.LooseLoopVariables):
		c.report(problem.CounterChangedByRoutine.At(id, ast.Extent(c.threats[symbol])))
	}
	return x
}

// whyNoCounter says what keeps a symbol from controlling a loop. Free Pascal
// also takes a global or a value parameter, and Turbo Pascal a field or a constant with a type.
func (c *checker) whyNoCounter(symbol *symtab.Symbol) problem.Unfitness {
	isField, isLoose := symbol.Kind == symtab.Field, c.has(feature.LooseLoopVariables)
	isNotPlain := isField || symbol.Is(symtab.TypedConstant)
	isGlobal := symbol.Scope == c.Scope || symbol.Is(symtab.Imported)
	switch {
	case isField && symbol.Member != nil && len(c.body.withs) == 0:
		return problem.ObjectField
	case isNotPlain && c.has(feature.FieldLoopVariables):
		return problem.FitToCount
	case isField:
		return problem.RecordField
	case isNotPlain:
		return problem.TypedConstant
	case symbol.Mode != ast.ByValue:
		return problem.NotByValue
	case symbol.Kind != symtab.Variable && !isLoose:
		return problem.NoVariableAtAll
	case symbol.Scope == c.block.Scope, isGlobal && isLoose:
		return problem.FitToCount
	}
	return problem.NotLocal
}

// checkNotLoopVariable reports a change to the variable of an enclosing 'for', which
// 6.8.3.9 forbids.
func (c *checker) checkNotLoopVariable(e ast.Expr, symbol *symtab.Symbol) {
	i := slices.IndexFunc(c.body.loops, func(l loop) bool { return l.counter == symbol })
	if i < 0 {
		return
	}
	if c.has(feature.ChangeableLoopVariables) {
		symbol.Flags |= symtab.Aliased // the loop's bounds no longer tell its values
		c.report(problem.CounterChangedInSomeModes.At(e, c.body.loops[i].name))
	} else {
		c.report(problem.CounterChanged.At(e, c.body.loops[i].name))
	}
}
