package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// loop is a loop whose body is being checked. Only a 'for' has a variable.
type loop struct {
	variable *symtab.Symbol
	name     *ast.Ident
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
		c.declareLoopVariable(s.Declares, first.typ)
	}
	x := c.loopVariable(s.Var)
	boundsAgree := first.typ.IsOrdinal() && last.typ.IsOrdinal() && c.compatible(first.typ, last.typ)
	switch {
	case !x.typ.IsOrdinal() && !x.isInvalid():
		c.errorf(diag.BadLoopVariable, s.Var, "a 'for' loop cannot count with %s, which is %s", c.quote(s.Var), describe(x.typ)).
			WithRelated(c.SymbolOf(s.Var).Decl, "declared here").
			Needing(feature.WhileLoops).WithHelp("use an integer, or write a 'while' loop")
	case boundsAgree && !c.assignable(x.typ, first.typ):
		c.wronglyTypedLoop(s, x, first.typ)
		return
	default:
		c.loopBound(s.First, first, s.Var, x.typ)
		c.loopBound(s.Last, last, s.Var, x.typ)
	}
	if !x.is(entire) { // It is a field, whose record may well change.
		x.symbol = nil
	}
	c.loopBody(loop{x.symbol, s.Var}, s.Body)
}

// wronglyTypedLoop checks a loop whose two bounds agree with each other, but not with its
// variable. The variable's type is then the one mistake, so its uses inside draw no message.
func (c *checker) wronglyTypedLoop(s *ast.For, counter operand, bounds *symtab.Type) {
	c.errorf(diag.AssignmentMismatch, s.Var, "each bound of this loop is %s, but it counts with %s, which is %s",
		describe(bounds), c.quote(s.Var), describe(counter.typ)).
		WithRelated(c.SymbolOf(s.Var).Decl, "declared here").WithHelp("count with a variable of type '%s'", bounds.Base())
	defer c.closeRegion(c.openRegion(s.Start))
	unknown := *c.SymbolOf(s.Var)
	unknown.Type = symtab.InvalidType
	c.table.Show(s.Var.Name, &unknown)
	c.loopBody(loop{}, s.Body)
}

// loopBound checks the first or last value of a counter of type t.
func (c *checker) loopBound(e ast.Expr, bound operand, counter *ast.Ident, t *symtab.Type) {
	isOutOfRange := bound.is(known) && t.Host != nil && !t.Contains(bound.bits)
	switch {
	case !c.assignable(t, bound.typ):
		d := c.errorf(diag.AssignmentMismatch, e, "this bound is %s, but the loop counts with %s, which is %s",
			describe(bound.typ), c.quote(counter), describe(t))
		c.explainMismatch(d, e, bound, t)
	case isOutOfRange && c.has(feature.LoopBoundLimit):
		c.errorf(diag.BadConstant, e, "the loop cannot count to %s, since %s holds only %s", t.Format(c.value(bound)), c.quote(counter), boundsOf(t)).
			WithRelated(c.SymbolOf(counter).Decl, "declared here").
			NeedingThat(c.offers("longint")).WithHelp("give the variable a wider type, such as 'longint'")
	}
}

// forInStatement checks Free Pascal's loop over the elements of something.
func (c *checker) forInStatement(s *ast.ForIn) {
	elem := c.valuesOf(s.Values)
	if s.Declares != nil {
		defer c.closeRegion(c.openRegion(s.Start))
		c.declareLoopVariable(s.Declares, elem)
	}
	x := c.loopVariable(s.Var)
	// A loop may also go through every element of an array of arrays.
	for !c.assignable(x.typ, elem) && isFixedArray(elem) {
		elem = elem.Elem
	}
	if !c.assignable(x.typ, elem) {
		c.errorf(diag.AssignmentMismatch, s.Var, "each value of this loop is %s, but %s is %s", describe(elem), c.quote(s.Var), describe(x.typ))
	}
	c.loopBody(loop{x.symbol, s.Var}, s.Body)
}

// valuesOf checks what 'for ... in' goes through, and returns the type of each value.
func (c *checker) valuesOf(e ast.Expr) *symtab.Type {
	x := c.meaning(e, anyValue)
	if x.is(namesType) && x.typ.IsOrdinal() {
		if hasGaps(x.typ) {
			c.errorf(diag.OperandMismatch, e, "'for ... in' cannot go through %s, whose values have gaps", c.quote(e))
		}
		return x.typ
	}
	switch t := c.toValue(e, x, anyValue).typ; {
	case t.Kind == symtab.String, t.Kind == symtab.Char:
		return symtab.CharType
	case t.Kind == symtab.Array, t.Kind == symtab.Set:
		c.checkDistinctMembers(e)
		if t.Elem != nil && t.Elem != untyped {
			return t.Elem
		}
	case t.Kind != symtab.Invalid:
		c.errorf(diag.OperandMismatch, e, "'for ... in' cannot go through %s", describe(t)).
			WithHelp("it takes an array, a string, a set or an ordinal type")
	}
	return symtab.InvalidType
}

// loopVariable checks the name after 'for'. 6.8.3.9: it is a variable of the block
// that has the loop, and no routine of that block may change it.
func (c *checker) loopVariable(id *ast.Ident) operand {
	const advice = "declare a variable for the loop under this block's 'var'"
	x := c.target(id)
	if x.isInvalid() {
		return invalid()
	}
	symbol := c.SymbolOf(id)
	switch unfit := c.whyNoCounter(symbol); {
	case unfit != "":
		c.errorf(diag.BadLoopVariable, id, "%s cannot control a 'for' loop, because it is %s", c.quote(id), unfit).
			WithRelated(symbol.Decl, "declared here").WithHelp(advice)
		if symbol.Scope != c.block.Scope && c.threats[symbol] == id.Span() {
			symbol.Flags &^= symtab.ChangedByInner // lest the outer block's loops be blamed too
		}
		return invalid()
	case symbol.Kind == symtab.Field, symbol.Is(symtab.TypedConstant):
		c.warnOfMode(feature.FieldLoopVariables, id, "the loop counts with %s, which is not a plain variable", c.quote(id)).
			WithRelated(symbol.Decl, "declared here").WithHelp(advice)
	case symbol.Is(symtab.ChangedByInner) && !c.has(feature.LooseLoopVariables):
		c.errorf(diag.LoopVariableChanged, id, "%s cannot control a 'for' loop, because a routine can change it", c.quote(id)).
			WithRelated(c.threats[symbol], "changed here").WithHelp("give the routine a variable of its own")
	}
	return x
}

// whyNoCounter says what keeps a symbol from controlling a loop, or returns "". Free Pascal
// also takes a global or a value parameter, and Turbo Pascal a field or a constant with a type.
func (c *checker) whyNoCounter(symbol *symtab.Symbol) string {
	isField, isLoose := symbol.Kind == symtab.Field, c.has(feature.LooseLoopVariables)
	isNotPlain := isField || symbol.Is(symtab.TypedConstant)
	isGlobal := symbol.Scope == c.Scope || symbol.Is(symtab.Imported)
	switch {
	case isField && symbol.Member != nil && len(c.body.withs) == 0:
		return "a field of an object"
	case isNotPlain && c.has(feature.FieldLoopVariables):
		return ""
	case isField:
		return "a field of a record"
	case isNotPlain:
		return "a constant with a type"
	case symbol.Mode != ast.ByValue:
		return "a '" + symbol.Mode.String() + "' parameter"
	case symbol.Kind != symtab.Variable && !isLoose:
		return describeKind(symbol)
	case symbol.Scope == c.block.Scope, isGlobal && isLoose:
		return ""
	}
	return "declared outside this routine"
}

// checkNotLoopVariable reports a change to the variable of an enclosing 'for', which
// 6.8.3.9 forbids.
func (c *checker) checkNotLoopVariable(e ast.Expr, symbol *symtab.Symbol) {
	i := slices.IndexFunc(c.body.loops, func(l loop) bool { return l.variable == symbol })
	if i < 0 {
		return
	}
	var d language.Report
	if c.has(feature.ChangeableLoopVariables) {
		symbol.Flags |= symtab.Aliased // the loop's bounds no longer tell its values
		d = c.warnOfMode(feature.ChangeableLoopVariables, e, "%s is changed inside its own 'for' loop", c.quote(e))
	} else {
		d = c.errorf(diag.LoopVariableChanged, e, "%s cannot be changed inside its own 'for' loop", c.quote(e))
	}
	d.WithRelated(c.body.loops[i].name.Span(), "the loop counts with it").
		Needing(feature.WhileLoops).WithHelp("use another variable here, or write a 'while' loop")
}
