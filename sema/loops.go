package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// loop is a loop whose body is being checked. Only a 'for' has a variable.
type loop struct {
	variable *symtab.Symbol
	name     *ast.Ident
}

func (c *checker) loopBody(l loop, body ast.Stmt) {
	c.loops = append(c.loops, l)
	c.statement(body)
	c.loops = c.loops[:len(c.loops)-1]
}

// forStatement checks a counting loop. 6.8.3.9: its variable has an ordinal type, with
// which both bounds are compatible.
func (c *checker) forStatement(s *ast.For) {
	x := c.loopVariable(s.Var)
	if !x.typ.IsOrdinal() && !x.isInvalid() {
		c.errorf(diag.BadLoopVariable, s.Var, "a 'for' loop cannot count with %s, which is %s", c.quote(s.Var), describe(x.typ)).
			WithRelated(c.SymbolOf(s.Var).Decl, "declared here").WithHelp("use an integer, or write a 'while' loop")
		x.typ = symtab.InvalidType
	}
	for _, e := range [...]ast.Expr{s.First, s.Last} {
		if bound := c.expr(e); !c.assignable(x.typ, bound.typ) {
			c.explainMismatch(c.errorf(diag.AssignmentMismatch, e, "this bound is %s, but the loop counts with %s, which is %s",
				describe(bound.typ), c.quote(s.Var), describe(x.typ)), e, bound, x.typ)
		} else if t := x.typ; bound.is(known) && t.Host != nil && !t.Contains(bound.bits) && c.has(lexer.FreePascalLimits) {
			c.errorf(diag.BadConstant, e, "the loop cannot count to %s, since %s holds only %s..%s", t.Format(c.value(bound)), c.quote(s.Var),
				t.Format(symtab.Value{Int: t.Low}), t.Format(symtab.Value{Int: t.High})).
				WithRelated(c.SymbolOf(s.Var).Decl, "declared here").WithHelp("give the variable a wider type, such as 'longint'")
		}
	}
	if !x.is(entire) { // a field, whose record may well change
		x.symbol = nil
	}
	c.loopBody(loop{x.symbol, s.Var}, s.Body)
}

// forInStatement checks Free Pascal's loop over the elements of something.
func (c *checker) forInStatement(s *ast.ForIn) {
	x, values := c.loopVariable(s.Var), c.raw(s.Values)
	elem := symtab.InvalidType
	if values.is(namesType) && values.typ.IsOrdinal() {
		if elem = values.typ; hasGaps(elem) {
			c.errorf(diag.OperandMismatch, s.Values, "'for ... in' cannot go through %s, whose values have gaps", c.quote(s.Values))
		}
	} else {
		switch t := c.settle(s.Values, values).typ; {
		case t.Kind == symtab.String || t.Kind == symtab.Char:
			elem = symtab.CharType
		case t.Kind == symtab.Array || t.Kind == symtab.Set:
			if t.Elem != nil && t.Elem != untyped {
				elem = t.Elem
			}
		case t.Kind != symtab.Invalid:
			c.errorf(diag.OperandMismatch, s.Values, "'for ... in' cannot go through %s", describe(t)).
				WithHelp("it takes an array, a string, a set or an ordinal type")
		}
	}
	// A loop may also go through every element of an array of arrays.
	for !c.assignable(x.typ, elem) && elem.Kind == symtab.Array && elem.Form == symtab.Plain {
		elem = elem.Elem
	}
	if !c.assignable(x.typ, elem) {
		c.errorf(diag.AssignmentMismatch, s.Var, "each value of this loop is %s, but %s is %s", describe(elem), c.quote(s.Var), describe(x.typ))
	}
	c.loopBody(loop{x.symbol, s.Var}, s.Body)
}

// loopVariable checks the name after 'for'. 6.8.3.9: it is a variable of the block
// that has the loop, and no routine of that block may change it. Free Pascal also
// takes a global or a value parameter.
func (c *checker) loopVariable(id *ast.Ident) operand {
	x := c.target(id)
	if x.isInvalid() {
		return invalid()
	}
	symbol := c.SymbolOf(id)
	local, loose := symbol.Scope == c.block.Scope, c.has(lexer.LooseLoopVariables)
	var what string
	switch {
	case symbol.Kind == symtab.Field && symbol.Member != nil && len(c.withs) == 0:
		what = "a field of an object"
	case (symbol.Kind == symtab.Field || symbol.Is(symtab.TypedConstant)) && c.has(lexer.ChangeableLoopVariables):
		c.warnOfMode(lexer.ChangeableLoopVariables, id, "the loop counts with %s, which is not a plain variable", c.quote(id)).
			WithRelated(symbol.Decl, "declared here").WithHelp("declare a variable for the loop under this block's 'var'")
		return x
	case symbol.Kind == symtab.Field:
		what = "a field of a record"
	case symbol.Is(symtab.TypedConstant):
		what = "a constant with a type"
	case symbol.Mode != ast.ByValue:
		what = "a '" + symbol.Mode.String() + "' parameter"
	case symbol.Kind != symtab.Variable && !loose:
		what = describeKind(symbol)
	case !local && !(loose && (symbol.Scope == c.Scope || symbol.Is(symtab.Imported))):
		what = "declared outside this routine"
	case symbol.Is(symtab.ChangedByInner) && !loose:
		c.errorf(diag.LoopVariableChanged, id, "%s cannot control a 'for' loop, because a routine can change it", c.quote(id)).
			WithRelated(c.threats[symbol], "changed here").WithHelp("give the routine a variable of its own")
		return x
	default:
		return x
	}
	c.errorf(diag.BadLoopVariable, id, "%s cannot control a 'for' loop, because it is %s", c.quote(id), what).
		WithRelated(symbol.Decl, "declared here").WithHelp("declare a variable for the loop under this block's 'var'")
	if !local && c.threats[symbol] == id.Span() {
		symbol.Flags &^= symtab.ChangedByInner // lest the outer block's loops be blamed too
	}
	return invalid()
}

// checkNotLoopVariable reports a change to the variable of an enclosing 'for', which
// 6.8.3.9 forbids.
func (c *checker) checkNotLoopVariable(e ast.Expr, symbol *symtab.Symbol) {
	for _, l := range c.loops {
		if l.variable == symbol && c.has(lexer.ChangeableLoopVariables) {
			symbol.Flags |= symtab.Aliased // the loop's bounds no longer tell its values
			c.warnOfMode(lexer.ChangeableLoopVariables, e, "%s is changed inside its own 'for' loop", c.quote(e)).
				WithRelated(l.name.Span(), "the loop counts with it").WithHelp("use another variable here, or write a 'while' loop")
			return
		} else if l.variable == symbol {
			c.errorf(diag.LoopVariableChanged, e, "%s cannot be changed inside its own 'for' loop", c.quote(e)).
				WithRelated(l.name.Span(), "the loop counts with it").WithHelp("use another variable here, or write a 'while' loop")
			return
		}
	}
}
