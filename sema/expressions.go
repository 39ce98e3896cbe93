package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// expr checks an expression that must have a value.
func (c *checker) expr(e ast.Expr) operand {
	x := c.raw(e)
	if x.is(namesRoutine|namesType|namesUnit) || x.typ.Kind == symtab.Routine {
		return c.settle(e, x)
	}
	return x
}

// exprFor is expr for a value that is wanted as type t. If that is a
// procedural type, a routine stands for itself and is not called.
func (c *checker) exprFor(e ast.Expr, t *symtab.Type) operand {
	if !wantsRoutine(t) && t.Kind != symtab.Invalid && t != untyped {
		return c.expr(e)
	}
	return c.settleFor(e, c.raw(e), t)
}

func wantsRoutine(t *symtab.Type) bool { return t.Kind == symtab.Routine || t == reference }

// settleFor is settle for a place that wants type t. A routine stays uncalled there if
// it is what is wanted, and is called if its result is.
func (c *checker) settleFor(e ast.Expr, x operand, t *symtab.Type) operand {
	switch {
	case t.Kind == symtab.Invalid && x.is(namesRoutine|namesType):
		return invalid()
	case t == untyped && x.is(namesRoutine) && x.typ.Result == nil && x.symbol.Overload == nil && !c.has(lexer.ProceduralVariableValues):
		return elsewhere(untyped) // to Turbo Pascal, its code
	case !wantsRoutine(t) || x.typ.Kind != symtab.Routine || x.is(namesType):
	case x.is(routineAddress):
		return c.routineValue(e, x, t)
	case x.is(namesRoutine) && !c.has(lexer.BareRoutineValues) && x.typ.Result != nil && isReference(x.typ.Result):
	case x.typ.Result == nil || !c.same(x.typ.Result, t) && x.typ.Result.Kind != symtab.Pointer || t.Result != nil && t.Result.Kind == symtab.Pointer:
		return c.routineValue(e, x, t)
	}
	return c.settle(e, x)
}

// settle turns what a name stands for into a value: a function's name calls it.
func (c *checker) settle(e ast.Expr, x operand) operand {
	switch {
	case x.is(namesType | namesUnit):
		if x.symbol.Kind == symtab.Unit || !x.isInvalid() && x.symbol.Is(symtab.Imported) {
			c.wrongKind(e, x.symbol, "a value")
		} else if !x.isInvalid() {
			c.typeAsVariable(e, x.symbol)
		}
		return invalid()
	case x.is(namesRoutine):
		if id, ok := e.(*ast.Ident); ok && (c.has(lexer.FunctionNameVariable) || c.loose() && c.inTarget) {
			if result, ok := c.resultOf(id, x.symbol); ok {
				return result
			}
		}
	case x.typ.Kind != symtab.Routine || !x.is(variable) || x.typ.Result == nil || x.typ.Params != nil || !c.has(lexer.BareRoutineValues):
		return x
	}
	return c.record(e, c.functionValue(call{whole: e, name: e, routine: x}))
}

// resultOf returns the result of a function that is named inside itself.
func (c *checker) resultOf(id *ast.Ident, function *symtab.Symbol) (result operand, ok bool) {
	b := c.enclosing(id.Name, function)
	if b == nil || b.Result == nil {
		return result, false
	}
	c.symbols[id.ID] = b.Result
	return operand{typ: b.Result.Type, symbol: b.Result, traits: variable | entire}, true
}

// raw checks an expression, but leaves the name of a routine, type or unit as it is.
func (c *checker) raw(e ast.Expr) operand {
	switch e := e.(type) {
	case *ast.Ident:
		return c.name(e)
	case *ast.Literal:
		return c.literal(e)
	case *ast.Binary:
		return c.recordAt(e.ID, c.binary(e))
	case *ast.Paren:
		return c.recordAt(e.ID, c.parenthesised(e))
	case *ast.Index:
		return c.recordAt(e.ID, c.index(e))
	case *ast.Call:
		return c.recordAt(e.ID, c.callExpr(e, true))
	case *ast.Selector:
		return c.recordAt(e.ID, c.selector(e))
	case *ast.Deref:
		return c.recordAt(e.ID, c.deref(e))
	case *ast.Unary:
		return c.recordAt(e.ID, c.unary(e))
	case *ast.SetValue:
		return c.recordAt(e.ID, c.setValue(e))
	case *ast.Inherited:
		return c.recordAt(e.ID, c.inherited(e))
	case *ast.FarAddress:
		return c.farAddress(e)
	case *ast.Formatted:
		c.errorf(diag.BadWriteFormat, ast.Extent{Start: e.X.Span().End, End: e.End}, "only 'write' and 'writeln' take a field width").
			WithHelp("remove the ':' and what follows it")
		return c.raw(e.X)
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
func (c *checker) name(id *ast.Ident) operand {
	if len(c.withs) > 0 {
		if x, found := c.openField(id); found {
			return x
		}
	}
	symbol := c.resolve(id)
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
		if x.traits = variable | entire; symbol.Mode == ast.ByConst || symbol.Is(symtab.ReadOnly) {
			x.traits |= readOnly
		}
	case symtab.Constant:
		return c.namedConstant(symbol)
	case symtab.Bound:
	case symtab.Procedure, symtab.Function:
		if x.traits = namesRoutine; !symbol.Is(symtab.Predeclared|symtab.UsedOutside) && c.enclosing(id.Name, symbol) == nil {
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
	case e.Kind == lexer.RealConst && !c.has(lexer.Reals): // the scanner has refused it
		return invalid()
	case !ok:
		return constantIf(c.literalType(e), constant)
	case e.Kind == lexer.RealConst:
		return realConstant(value.Real)
	}
	return ordinal(symtab.IntegerType, value.Int)
}

// parenthesised checks "(x)".
func (c *checker) parenthesised(e *ast.Paren) operand {
	x := c.expr(e.X)
	if !x.isInvalid() && !c.has(lexer.GeneralSelectors) {
		x.traits &= constant | known // to the standard, (v) is only a value
	}
	return x
}

// setValue checks a list in brackets. 6.7.1: the members of a set are all of one
// ordinal type. Free Pascal takes the list as an array if it cannot be a set.
func (c *checker) setValue(e *ast.SetValue) operand {
	var elem *symtab.Type
	all, hasRange := constant, false
	add := func(e ast.Expr) {
		x := c.expr(e)
		all &= x.traits
		switch {
		case x.isInvalid() || elem == symtab.InvalidType:
			elem = symtab.InvalidType
		case !x.typ.IsOrdinal() && (hasRange || !c.loose()):
			c.errorf(diag.OperandMismatch, e, "a set cannot hold %s", describe(x.typ)).
				WithHelp("its elements are integers, characters, Booleans or enumerated values")
			elem = symtab.InvalidType
		case elem == nil:
			elem = x.typ.Base()
		case c.compatible(elem, x.typ):
		case hasRange || !c.loose():
			c.errorf(diag.OperandMismatch, e, "this element is %s, but the one before it is %s", describe(x.typ), describe(elem))
			elem = symtab.InvalidType
		default:
			elem = commonElem(elem, x.typ)
		}
	}
	for _, item := range e.Elems {
		if r, isRange := item.(*ast.Range); isRange {
			hasRange = true
			add(r.Low)
			add(r.High)
		} else {
			add(item)
		}
	}
	if elem == symtab.InvalidType {
		return invalid()
	}
	return constantIf(c.listType(elem), all)
}

// commonElem returns the element type of a list that holds values of two types.
func commonElem(a, b *symtab.Type) *symtab.Type {
	switch {
	case a.IsNumeric() && b.IsNumeric():
		return symtab.RealType
	case isText(a) && isText(b):
		return stringType
	}
	return untyped
}

// listType returns the type of a list in brackets, whose elem is nil if it is empty.
func (c *checker) listType(elem *symtab.Type) *symtab.Type {
	t := c.setTypes[elem]
	if t == nil {
		t = &symtab.Type{Kind: symtab.Set, Form: symtab.Literal, Elem: elem}
		if elem != nil && !elem.IsOrdinal() {
			t.Kind, t.Index = symtab.Array, symtab.IntegerType
		}
		c.setTypes[elem] = t
	}
	return t
}
