package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// expr checks an expression that must give a value.
func (c *checker) expr(e ast.Expr, want context) operand {
	x := c.meaning(e, want)
	if x.is(namesRoutine|namesType|namesUnit) || x.typ.Kind == symtab.Routine {
		return c.toValue(e, x, want)
	}
	return x
}

// meaning checks an expression, but leaves the name of a routine, type or unit as it is.
func (c *checker) meaning(e ast.Expr, want context) operand {
	switch e := e.(type) {
	case *ast.Ident:
		return c.name(e, want)
	case *ast.Literal:
		return c.literal(e)
	case *ast.Binary:
		return c.recordAt(e.ID, c.binary(e, want))
	case *ast.Unary:
		return c.recordAt(e.ID, c.unary(e, want))
	case *ast.Paren:
		return c.recordAt(e.ID, c.parenthesised(e, want))
	case *ast.Index:
		return c.recordAt(e.ID, c.index(e, want))
	case *ast.Selector:
		return c.recordAt(e.ID, c.selector(e, want))
	case *ast.Deref:
		return c.recordAt(e.ID, c.deref(e, want))
	case *ast.Call:
		return c.recordAt(e.ID, c.callExpr(e, want))
	case *ast.SetValue:
		return c.recordAt(e.ID, c.setValue(e))
	case *ast.Inherited:
		return c.recordAt(e.ID, c.inherited(e))
	case *ast.FarAddress:
		return c.farAddress(e)
	case *ast.Formatted:
		c.reportStrayWidth(e)
		return c.meaning(e.X, want.part())
	case *ast.Aggregate:
		c.errorf(diag.BadInitialValue, e, "a list in parentheses cannot be part of an expression")
	case *ast.Bad, *ast.Range, *ast.FieldValue: // the last two are misplaced only in a tree that was repaired
	default:
		panic(unexpected(e))
	}
	return invalid()
}

// recordAt notes the type and value of an operation, and returns x.
func (c *checker) recordAt(id int32, x operand) operand {
	c.types[id] = x.typ
	if x.is(known) {
		if c.values == nil {
			c.values = map[int32]symtab.Value{}
		}
		c.values[id] = c.value(x)
	}
	return x
}

// record is recordAt for any expression. A name needs no record, since its symbol has
// its type.
func (c *checker) record(e ast.Expr, x operand) operand {
	if op, ok := e.(operation); ok {
		c.recordAt(op.OperationID(), x)
	}
	return x
}

// name checks an identifier in an expression. 6.8.3.10: inside a 'with', the record's
// fields hide every other name.
func (c *checker) name(id *ast.Ident, want context) operand {
	if len(c.body.withs) > 0 {
		if x, found := c.openField(id); found {
			return x
		}
	}
	symbol := c.resolve(id, want)
	if symbol == nil {
		return invalid()
	}
	if symbol.Member != nil {
		return c.memberOperand(elsewhere(c.object), id, symbol)
	}
	return c.operandOf(id, symbol)
}

// operandOf returns what a symbol is as an operand.
func (c *checker) operandOf(id *ast.Ident, symbol *symtab.Symbol) operand {
	x := operand{typ: symbol.Type, symbol: symbol}
	switch symbol.Kind {
	case symtab.Variable, symtab.Parameter, symtab.Result:
		x.traits = variable | entire
		if symbol.Mode == ast.ByConst || symbol.Is(symtab.ReadOnly) {
			x.traits |= readOnly
		}
	case symtab.Constant:
		c.checkLongConstant(id, symbol)
		return c.namedConstant(symbol)
	case symtab.Bound:
	case symtab.Procedure, symtab.Function:
		x.traits = namesRoutine
		if !symbol.Is(symtab.Predeclared|symtab.UsedOutside) && c.enclosing(id.Name, symbol) == nil {
			symbol.Flags |= symtab.UsedOutside
		}
	case symtab.TypeName:
		x.typ, x.traits = c.typeNamedBy(symbol, id), namesType
	case symtab.Unit:
		x.traits = namesUnit
	case symtab.Unknown, symtab.Field, symtab.Label:
		c.wrongKind(id, symbol, "a value")
		return invalid()
	}
	return x
}

func (c *checker) literal(e *ast.Literal) operand {
	switch e.Kind {
	case lexer.StringConst:
		return c.stringConstant(int(e.Index))
	case lexer.Nil:
		return constantIf(symtab.NilType, constant)
	}
	value, ok := c.literalValue(e)
	switch {
	case e.Kind == lexer.RealConst && !c.has(feature.Reals): // the scanner has refused it
		return invalid()
	case !ok:
		return constantIf(c.literalType(e), constant)
	case e.Kind == lexer.RealConst:
		return realConstant(value.Real)
	}
	return ordinal(symtab.IntegerType, value.Int)
}

// parenthesised checks "(x)".
func (c *checker) parenthesised(e *ast.Paren, want context) operand {
	x := c.expr(e.X, want.part())
	if !x.isInvalid() && !c.has(feature.GeneralSelectors) {
		x.traits &= constant | known // to the standard, (v) is only a value
	}
	return x
}
