package sema

import (
	"cmp"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// selected checks what a selector is applied to. The standard allows only a variable.
func (c *checker) selected(e ast.Expr, want context) operand.Info {
	x := c.expr(e, want.whole())
	_, isName := e.(*ast.Ident) // the parser has judged any other form
	isValueWithParts := !x.Is(operand.Variable) && !types.IsScalar(x.Type)
	if isName && isValueWithParts && !c.has(feature.GeneralSelectors) {
		c.require(feature.GeneralSelectors, e)
		return operand.Invalid()
	}
	return x
}

// index checks "x[i]" (6.5.3.2).
func (c *checker) index(e *ast.Index, want context) operand.Info {
	if id, ok := e.X.(*ast.Ident); ok && c.needsArguments(id) {
		c.report(problem.WrongBrackets{Whole: e, Name: e.X})
		return c.functionValue(operand.Call{Whole: e, Name: id, Routine: c.name(id, anyValue), Args: e.Indexes})
	}
	return c.elements(c.selected(e.X, want), e.X, e.Indexes, want)
}

// elements applies indexes, one after another, to x. 6.5.3.2: "a[i, j]" means
// "a[i][j]".
func (c *checker) elements(x operand.Info, name ast.Expr, indexes []ast.Expr, want context) operand.Info {
	for i, e := range indexes {
		index, elem := c.indexing(x)
		if index == nil {
			if !x.IsInvalid() {
				c.report(problem.NotIndexable{Expr: name, Value: x, Indexes: indexes, Dimensions: i})
			}
			index = symtab.InvalidType
		}
		if slice, isSlice := e.(*ast.Range); isSlice {
			c.checkIndex(slice.Low, index, name, want)
			c.checkIndex(slice.High, index, name, want)
			elem.Type = &symtab.Type{Kind: symtab.Array, Form: symtab.Open, Index: symtab.IntegerType, Elem: elem.Type}
		} else if c.checkIndex(e, index, name, want).Is(operand.Constant) {
			elem.Traits |= x.Traits & operand.Constant
		}
		x = elem
	}
	return x
}

// indexing returns the index type of x, which is nil if it has none, and an element.
func (c *checker) indexing(x operand.Info) (index *symtab.Type, elem operand.Info) {
	switch t := x.Type; {
	case t.Kind == symtab.Array && t.Elem == nil:
		return t.Index, operand.OfType(standard.System.Lookup("tvarrec").Type)
	case types.IsDynamicArray(t):
		return t.Index, operand.Info{Type: t.Elem, Symbol: x.Symbol, Traits: operand.Variable}
	case t.Kind == symtab.Array:
		return t.Index, operand.Component(x, t.Elem)
	case t.Kind == symtab.String:
		return symtab.IntegerType, operand.Component(x, cmp.Or(t.Elem, symtab.CharType))
	case types.HasTarget(t) && t.Elem.Kind == symtab.Array && c.has(feature.ImplicitDereference):
		return c.indexing(operand.Elsewhere(t.Elem))
	case t.Elem != nil && c.operators.HasArithmetic(t):
		return symtab.IntegerType, operand.Elsewhere(t.Elem)
	case t.Kind == symtab.Variant:
		return symtab.IntegerType, operand.Elsewhere(t)
	}
	return nil, operand.Invalid()
}

// checkIndex checks one index. 6.5.3.2: it must be assignable to the array's index type.
func (c *checker) checkIndex(e ast.Expr, index *symtab.Type, array ast.Expr, want context) operand.Info {
	x := c.expr(e, want.part())
	switch {
	case x.Is(operand.Known) && x.Bits == 0 && types.IsLongString(c.TypeOf(array)):
		c.report(problem.CharacterZero{At: e})
	case !c.compat.Assignable(index, x.Type):
		c.report(problem.WrongIndex.At(e, x, array, index))
	case c.has(feature.CheckedIndexes):
		c.checkLiteralIndex(e, x, index)
	case x.Is(operand.Known) && types.IsShortString(c.TypeOf(array)):
		c.checkConstantFits(e, x, types.Subrange(symtab.IntegerType, 0, c.TypeOf(array).High))
	default:
		c.checkConstantFits(e, x, index)
	}
	return x
}

// selector checks "x.name". To the standard that is a field.
func (c *checker) selector(e *ast.Selector, want context) operand.Info {
	if c.has(feature.QualifiedNames) {
		return c.qualifiedName(e, want)
	}
	return c.fieldAccess(e, c.selected(e.X, want))
}

// fieldAccess checks the choice of a field from x (6.5.3.3).
func (c *checker) fieldAccess(e *ast.Selector, x operand.Info) operand.Info {
	if types.HasTarget(x.Type) && c.has(feature.ImplicitDereference) {
		x = operand.Elsewhere(x.Type.Elem)
	}
	switch {
	case x.Type.Kind == symtab.Record:
		if field := c.field(x, e.Field); field != nil {
			return c.memberOperand(x, e.Field, field)
		}
	case x.IsInvalid():
	case c.hasHelper(x.Type, e.Field):
	default:
		c.report(problem.NotARecord{Selector: e, Value: x})
	}
	return operand.Invalid()
}

// deref checks "x^": the target of a pointer (6.5.4), or the buffer of a file (6.5.5).
func (c *checker) deref(e *ast.Deref, want context) operand.Info {
	x := c.selected(e.X, want)
	switch t := x.Type; {
	case types.HasTarget(t):
		return operand.Elsewhere(t.Elem)
	case t.Kind == symtab.File && t.Elem != nil:
		c.require(feature.FileBuffers, e)
		return operand.Info{Type: t.Elem, Symbol: x.Symbol, Traits: operand.Variable}
	case types.IsUntypedPointer(t):
		return operand.Elsewhere(types.Untyped)
	case !x.IsInvalid():
		c.report(problem.NotAPointer.At(e, e.X, t))
	}
	return operand.Invalid()
}
