package sema

import (
	"cmp"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// component returns an element or field, of type t, of a whole.
func component(whole operand, t *symtab.Type) operand {
	x := operand{typ: t, symbol: whole.symbol, traits: whole.traits & (variable | readOnly)}
	if whole.typ.Packed {
		x.traits |= inPacked
	}
	return x
}

// elsewhere returns a variable that is no part of any named one.
func elsewhere(t *symtab.Type) operand { return operand{typ: t, traits: variable} }

// selected checks what a selector is applied to. The standard allows only a variable.
func (c *checker) selected(e ast.Expr) operand {
	c.expect(e, wholeRole, nil)
	x := c.expr(e)
	if _, isName := e.(*ast.Ident); isName && !x.is(variable) && !c.has(lexer.GeneralSelectors) &&
		!x.typ.IsOrdinal() && x.typ.Kind != symtab.Real {
		c.reject(lexer.GeneralSelectors, e, "")
		return invalid()
	}
	return x
}

// index checks "x[i]" (6.5.3.2). Brackets after a routine's name were meant as
// parentheses.
func (c *checker) index(e *ast.Index) operand {
	if id, ok := e.X.(*ast.Ident); ok && len(c.withs) == 0 {
		if f := c.lookup(id); f != nil && f.IsRoutine() && f.Type.Params != nil && c.enclosing(id.Name, f) == nil {
			c.wrongBrackets(e, e.X, "%s is a routine, so its arguments go in ( ), not [ ]", "(", ")")
			return c.functionValue(call{whole: e, name: id, routine: c.name(id), args: e.Indexes})
		}
	}
	return c.elements(c.selected(e.X), e.X, e.Indexes)
}

// wrongBrackets reports the brackets that follow the name in whole.
func (c *checker) wrongBrackets(whole, name ast.Expr, format, open, shut string) {
	rest := diag.Span{Start: name.Span().End, End: whole.Span().End}
	d := c.errorf(diag.WrongBrackets, ast.Extent(rest), format, c.quote(name)).WithHelp("write %s %s", open, shut)
	text := c.source.Slice(rest)
	if inner := strings.TrimLeft(text, " \t"); len(inner) > 2 && strings.ContainsAny(inner[:1], "([") && inner[1] != '.' && inner[1] != '*' {
		start := rest.End - diag.Pos(len(inner))
		d.WithFix(diag.Edit{Span: diag.Span{Start: start, End: start + 1}, Text: open}, diag.Edit{Span: diag.Span{Start: rest.End - 1, End: rest.End}, Text: shut})
	}
}

// elements applies indexes, one after another, to x. 6.5.3.2: "a[i, j]" means
// "a[i][j]".
func (c *checker) elements(x operand, name ast.Expr, indexes []ast.Expr) operand {
	for i, e := range indexes {
		index, elem := c.indexing(x)
		if elem.isInvalid() && !x.isInvalid() && index == nil {
			c.notIndexable(name, x, indexes, i)
		}
		if index == nil {
			index = symtab.InvalidType
		}
		if part, isRange := e.(*ast.Range); isRange {
			c.checkIndex(part.Low, index, name)
			c.checkIndex(part.High, index, name)
			elem.typ = &symtab.Type{Kind: symtab.Array, Form: symtab.Open, Index: symtab.IntegerType, Elem: elem.typ}
		} else if c.checkIndex(e, index, name).is(constant) {
			elem.traits |= x.traits & constant
		}
		x = elem
	}
	return x
}

// indexing returns the index type of x, which is nil if it has none, and an element.
func (c *checker) indexing(x operand) (index *symtab.Type, elem operand) {
	switch t := x.typ; {
	case t.Kind == symtab.Array && t.Elem == nil:
		return t.Index, valueOfType(systemUnit.lookup("tvarrec").Type)
	case isDynamicArray(t):
		return t.Index, operand{typ: t.Elem, symbol: x.symbol, traits: variable}
	case t.Kind == symtab.Array:
		return t.Index, component(x, t.Elem)
	case t.Kind == symtab.String:
		return symtab.IntegerType, component(x, cmp.Or(t.Elem, symtab.CharType))
	case t.Kind == symtab.Pointer && t.Elem != nil && t.Elem.Kind == symtab.Array && c.has(lexer.ImplicitDereference) && !c.has(lexer.ProceduralVariableValues):
		return c.indexing(elsewhere(t.Elem))
	case t.Elem != nil && c.hasArithmetic(t):
		return symtab.IntegerType, elsewhere(t.Elem)
	case t.Kind == symtab.Variant:
		return symtab.IntegerType, elsewhere(t)
	}
	return nil, invalid()
}

// notIndexable reports index number i, for which x has no dimension.
func (c *checker) notIndexable(name ast.Expr, x operand, indexes []ast.Expr, i int) {
	if i > 0 {
		c.errorf(diag.BadSelector, indexes[i], "%s has %s, but is given %d indexes", c.quote(name), plural(i, "dimension"), len(indexes))
		return
	}
	d := c.badSelector(name, x, "%s is %s, so it cannot be indexed", c.quote(name), describe(x.typ))
	if x.is(entire) {
		d.WithRelated(x.symbol.Decl, "declared here")
	}
	c.suggestCaret(d, name, x.typ)
}

// checkIndex checks one index. 6.5.3.2: it must be assignable to the array's index
// type.
func (c *checker) checkIndex(e ast.Expr, index *symtab.Type, array ast.Expr) operand {
	x := c.expr(e)
	if t := c.TypeOf(array); t.Kind == symtab.String && t.Form == symtab.Dynamic && x.is(known) && x.bits == 0 {
		c.errorf(diag.IndexMismatch, e, "a long string has no character 0").WithHelp("its characters count from 1; 'length' and 'setlength' deal with its length")
	} else if !c.assignable(index, x.typ) {
		c.explainMismatch(c.errorf(diag.IndexMismatch, e, "the index of %s must be %s, but this is %s",
			c.quote(array), describe(index), describe(x.typ)), e, x, index)
	} else if c.has(lexer.CheckedIndexes) {
		c.checkLiteralIndex(e, x, index)
	} else {
		c.checkConstantFits(e, x, index)
	}
	return x
}

// selector checks "x.name": a field, a name in a unit, or a value of an enumerated type.
func (c *checker) selector(e *ast.Selector) operand {
	if !c.has(lexer.Units) {
		return c.fieldAccess(e, c.selected(e.X))
	}
	if c.hasDottedUnits {
		if unit := c.dottedUnit(e); unit != nil {
			return operand{typ: unit.Type, symbol: unit, traits: namesUnit}
		}
	}
	c.expect(e.X, wholeRole, nil)
	switch x := c.raw(e.X); {
	case x.is(namesUnit):
		return c.qualified(x.symbol, e.Field)
	case x.is(namesType) && x.typ.Kind == symtab.Enum:
		return c.qualifiedValue(x.typ, e.Field)
	case x.is(namesType) && x.typ.Kind == symtab.Record && (c.inInquiry || c.isReachedByType(x.typ, e.Field)):
		return c.typeMember(e, x.typ)
	case x.is(namesType) && c.hasHelper(x.typ, e.Field):
		return invalid()
	default:
		return c.fieldAccess(e, c.settle(e.X, x))
	}
}

// hasHelper reports whether SysUtils gives a simple type a member of some name,
// as in s.Length. Helpers are beyond scope, so only the name is checked.
func (c *checker) hasHelper(t *symtab.Type, member *ast.Ident) bool {
	if !isSimple(t) && (t.Kind != symtab.Pointer || t.Elem != nil && !isSimple(t.Elem)) || !c.usesUnit(sysutilsUnit) {
		return false
	}
	helper := map[symtab.Kind]string{symtab.Integer: "integers", symtab.Real: "reals", symtab.Boolean: "booleans", symtab.String: "strings", symtab.Char: "strings"}[t.Kind]
	return c.mayComeFromElsewhere(member) || helper != "" && helpersUnit.lookup("for"+helper).Type.Fields.Lookup(c.names.Text(member.Name)) != nil
}

// fieldAccess checks the choice of a field from x (6.5.3.3).
func (c *checker) fieldAccess(e *ast.Selector, x operand) operand {
	if t := x.typ; t.Kind == symtab.Pointer && t.Elem != nil && c.has(lexer.ImplicitDereference) {
		x = elsewhere(t.Elem)
	}
	switch {
	case x.typ.Kind == symtab.Record && x.typ.Member(c.names.Text(e.Field.Name)) == nil && c.isMisdeclaredFor(x, e.Field):
	case x.typ.Kind == symtab.Record:
		if field := c.field(x.typ, e.Field); field != nil {
			return c.memberOperand(x, e.Field, field)
		}
	case x.isInvalid():
	case c.hasHelper(x.typ, e.Field):
	default:
		d := c.badSelector(e.X, x, "%s is %s, so it has no field %s", c.quote(e.X), describe(x.typ), c.quote(e.Field))
		if x.typ.Kind == symtab.Array && x.typ.Elem != nil && x.typ.Elem.Kind == symtab.Record {
			d.WithHelp("choose one element first, as in %s", diag.Quote(c.text(e.X)+"[i]."+c.text(e.Field)))
		}
		c.suggestCaret(d, e.X, x.typ)
	}
	return invalid()
}

// qualifiedValue checks "colour.red".
func (c *checker) qualifiedValue(enum *symtab.Type, id *ast.Ident) operand {
	for _, value := range enum.Base().Values {
		if strings.EqualFold(value.Name, c.text(id)) {
			c.bind(id, value)
			return c.namedConstant(value)
		}
	}
	c.errorf(diag.UndeclaredName, id, "%s is not a value of %s", c.quote(id), diag.Quote(enum.String()))
	return invalid()
}

// deref checks "x^": the target of a pointer (6.5.4), or the buffer of a file (6.5.5).
func (c *checker) deref(e *ast.Deref) operand {
	x := c.selected(e.X)
	switch t := x.typ; {
	case isUntypedPointer(t):
		return elsewhere(untyped)
	case t.Kind == symtab.Pointer && t.Elem != nil:
		return elsewhere(t.Elem)
	case t.Kind == symtab.File && t.Elem != nil:
		if !c.has(lexer.FileBuffers) {
			c.reject(lexer.FileBuffers, e, "a file's buffer")
		}
		return operand{typ: t.Elem, symbol: x.symbol, traits: variable}
	case !x.isInvalid():
		c.errorf(diag.BadSelector, e, "%s is %s, so '^' cannot follow it", c.quote(e.X), describe(t)).
			WithHelp("'^' leads from a pointer to what it points to")
	}
	return invalid()
}

// suggestCaret adds the help for a pointer that is used in place of its target.
func (c *checker) suggestCaret(d *diag.Diagnostic, e ast.Expr, t *symtab.Type) {
	if t.Kind == symtab.Pointer && t.Elem != nil {
		d.WithHelp("follow the pointer with '^': %s", diag.Quote(c.text(e)+"^")).WithSuggestion(diag.Insert(e.Span().End, "^"))
	}
}
