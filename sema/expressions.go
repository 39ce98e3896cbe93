package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// expr checks an expression that must give a value.
func (c *checker) expr(e ast.Expr, want context) operand.Info {
	x := c.meaning(e, want)
	if x.Is(operand.NamesRoutine|operand.NamesType|operand.NamesUnit) || x.Type.Kind == symtab.Routine {
		return c.toValue(e, x, want)
	}
	return x
}

// meaning checks an expression, but leaves the name of a routine, type or unit as it is.
func (c *checker) meaning(e ast.Expr, want context) operand.Info {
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
		c.report(problem.StrayWidth.At(ast.Extent{Start: e.X.Span().End, End: e.End}))
		return c.meaning(e.X, want.part())
	case *ast.Aggregate:
		c.report(problem.StrayList.At(e))
	case *ast.Bad, *ast.Range, *ast.FieldValue: // the last two are misplaced only in a tree that was repaired
	default:
		panic(unexpected(e))
	}
	return operand.Invalid()
}

// recordAt notes the type and value of an operation, and returns x.
func (c *checker) recordAt(id int32, x operand.Info) operand.Info {
	c.types[id] = x.Type
	if x.Is(operand.Known) {
		if c.values == nil {
			c.values = map[int32]symtab.Value{}
		}
		c.values[id] = c.constants.ValueOf(x).Stored()
	}
	return x
}

// record is recordAt for any expression. A name needs no record, since its symbol has
// its type.
func (c *checker) record(e ast.Expr, x operand.Info) operand.Info {
	if op, ok := e.(operation); ok {
		c.recordAt(op.OperationID(), x)
	}
	return x
}

// name checks an identifier in an expression. 6.8.3.10: inside a 'with', the record's
// fields hide every other name.
func (c *checker) name(id *ast.Ident, want context) operand.Info {
	if len(c.body.withs) > 0 {
		if x, found := c.openField(id); found {
			return x
		}
	}
	symbol := c.resolve(id, want)
	if symbol == nil {
		return operand.Invalid()
	}
	if symbol.Member != nil {
		return c.memberOperand(operand.Elsewhere(c.object), id, symbol)
	}
	return c.operandOf(id, symbol)
}

// operandOf returns what a symbol is as an operand.
func (c *checker) operandOf(id *ast.Ident, symbol *symtab.Symbol) operand.Info {
	x := operand.Info{Type: symbol.Type, Symbol: symbol}
	switch symbol.Kind {
	case symtab.Variable, symtab.Parameter, symtab.Result:
		x.Traits = operand.Variable | operand.Entire
		if symbol.Mode == ast.ByConst || symbol.Is(symtab.ReadOnly) {
			x.Traits |= operand.ReadOnly
		}
	case symtab.Constant:
		c.checkLongConstant(id, symbol)
		return c.namedConstant(symbol)
	case symtab.Bound:
	case symtab.Procedure, symtab.Function:
		x.Traits = operand.NamesRoutine
		if !symbol.Is(symtab.Predeclared|symtab.UsedOutside) && c.block.Enclosing(id.Name, symbol) == nil {
			symbol.Flags |= symtab.UsedOutside
		}
	case symtab.TypeName:
		x.Type, x.Traits = c.typeNamedBy(symbol, id), operand.NamesType
	case symtab.Unit:
		x.Traits = operand.NamesUnit
	case symtab.Unknown, symtab.Field, symtab.Label:
		c.report(problem.WrongKind{At: id, Symbol: symbol, Wanted: problem.AValue})
		return operand.Invalid()
	}
	return x
}

func (c *checker) literal(e *ast.Literal) operand.Info {
	switch e.Kind {
	case lexer.StringConst:
		return c.constants.StringAt(int(e.Index))
	case lexer.Nil:
		return operand.ConstantIf(symtab.NilType, operand.Constant)
	}
	value, ok := c.literalValue(e)
	switch {
	case e.Kind == lexer.RealConst && !c.has(feature.Reals): // the scanner has refused it
		return operand.Invalid()
	case !ok:
		return operand.ConstantIf(c.literalType(e), operand.Constant)
	case e.Kind == lexer.RealConst:
		return c.constants.Known(symtab.RealType, constant.Real(value.Real))
	}
	return operand.Ordinal(typeOfInteger(value.Int), value.Int)
}

// parenthesised checks "(x)".
func (c *checker) parenthesised(e *ast.Paren, want context) operand.Info {
	x := c.expr(e.X, want.part())
	if !x.IsInvalid() && !c.has(feature.GeneralSelectors) {
		x.Traits &= operand.Constant | operand.Known | operand.LongReal // to the standard, (v) is only a value
	}
	return x
}
