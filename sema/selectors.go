package sema

import (
	"cmp"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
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
func (c *checker) selected(e ast.Expr, want context) operand {
	x := c.expr(e, want.whole())
	_, isName := e.(*ast.Ident) // the parser has judged any other form
	isValueWithParts := !x.is(variable) && !isScalar(x.typ)
	if isName && isValueWithParts && !c.has(feature.GeneralSelectors) {
		c.reject(feature.GeneralSelectors, e, "")
		return invalid()
	}
	return x
}

// index checks "x[i]" (6.5.3.2).
func (c *checker) index(e *ast.Index, want context) operand {
	if id, ok := e.X.(*ast.Ident); ok && c.needsArguments(id) {
		c.wrongBrackets(e, e.X, lexer.LParen, lexer.RParen)
		return c.functionValue(call{whole: e, name: id, routine: c.name(id, anyValue), args: e.Indexes})
	}
	return c.elements(c.selected(e.X, want), e.X, e.Indexes, want)
}

// needsArguments reports whether a name is surely that of a routine with parameters.
func (c *checker) needsArguments(id *ast.Ident) bool {
	if len(c.body.withs) > 0 {
		return false
	}
	symbol := c.lookup(id)
	if symbol == nil || !symbol.IsRoutine() {
		return false
	}
	return symbol.Type.Params != nil && c.enclosing(id.Name, symbol) == nil
}

// wrongBrackets reports the brackets that follow the name in whole, and says which it needs.
func (c *checker) wrongBrackets(whole, name ast.Expr, opener, closer lexer.Kind) {
	brackets := ast.Extent{Start: name.Span().End, End: whole.Span().End}
	d := c.errorf(diag.WrongBrackets, brackets, "%s is a routine, so its arguments go in ( ), not [ ]", c.quote(name)).
		WithHelp("write %s %s", opener, closer)
	if opener == lexer.LBracket {
		d.Saying("%s is not a function, so its index goes in [ ], not ( )", c.quote(name))
	}
	// There is a fix only if each bracket is one character, with no comment before the first.
	text := strings.TrimLeft(c.text(brackets), " \t")
	if len(text) > 2 && strings.ContainsAny(text[:1], "([") && !strings.ContainsAny(text[1:2], ".*") {
		start := brackets.End - diag.Pos(len(text))
		d.WithFix(
			diag.Edit{Span: diag.Span{Start: start, End: start + 1}, Text: c.rules.Spelling(opener)},
			diag.Edit{Span: diag.Span{Start: brackets.End - 1, End: brackets.End}, Text: c.rules.Spelling(closer)},
		)
	}
}

// elements applies indexes, one after another, to x. 6.5.3.2: "a[i, j]" means
// "a[i][j]".
func (c *checker) elements(x operand, name ast.Expr, indexes []ast.Expr, want context) operand {
	for i, e := range indexes {
		index, elem := c.indexing(x)
		if index == nil {
			if !x.isInvalid() {
				c.notIndexable(name, x, indexes, i)
			}
			index = symtab.InvalidType
		}
		if slice, isSlice := e.(*ast.Range); isSlice {
			c.checkIndex(slice.Low, index, name, want)
			c.checkIndex(slice.High, index, name, want)
			elem.typ = &symtab.Type{Kind: symtab.Array, Form: symtab.Open, Index: symtab.IntegerType, Elem: elem.typ}
		} else if c.checkIndex(e, index, name, want).is(constant) {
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
	case hasTarget(t) && t.Elem.Kind == symtab.Array && c.has(feature.ImplicitDereference):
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

// checkIndex checks one index. 6.5.3.2: it must be assignable to the array's index type.
func (c *checker) checkIndex(e ast.Expr, index *symtab.Type, array ast.Expr, want context) operand {
	x := c.expr(e, want.part())
	switch {
	case x.is(known) && x.bits == 0 && isLongString(c.TypeOf(array)):
		c.errorf(diag.IndexMismatch, e, "a long string has no character 0").WithHelp("its characters count from 1").
			NeedingThat(c.offers("length", "setlength")).AndHelp("'length' and 'setlength' deal with its length")
	case !c.assignable(index, x.typ):
		d := c.errorf(diag.IndexMismatch, e, "the index of %s must be %s, but this is %s", c.quote(array), describe(index), describe(x.typ))
		c.explainMismatch(d, e, x, index)
	case c.has(feature.CheckedIndexes):
		c.checkLiteralIndex(e, x, index)
	case x.is(known) && isShortString(c.TypeOf(array)):
		c.checkConstantFits(e, x, newSubrange(symtab.IntegerType, 0, c.TypeOf(array).High))
	default:
		c.checkConstantFits(e, x, index)
	}
	return x
}

// selector checks "x.name". To the standard that is a field.
func (c *checker) selector(e *ast.Selector, want context) operand {
	if c.has(feature.QualifiedNames) {
		return c.qualifiedName(e, want)
	}
	return c.fieldAccess(e, c.selected(e.X, want))
}

// qualifiedName checks "x.name" where x may also be a unit or a type.
func (c *checker) qualifiedName(e *ast.Selector, want context) operand {
	if unit := c.dottedUnit(e); unit != nil {
		return operand{typ: unit.Type, symbol: unit, traits: namesUnit}
	}
	x := c.meaning(e.X, want.whole())
	switch {
	case x.is(namesUnit):
		return c.qualified(x.symbol, e.Field)
	case !x.is(namesType):
	case x.typ.Kind == symtab.Enum:
		return c.qualifiedValue(x.typ, e.Field)
	case x.typ.Kind == symtab.Record && want.purpose == measuring, c.isReachedByType(x.typ, e.Field):
		return c.typeMember(e, x.typ)
	case c.hasHelper(x.typ, e.Field):
		return invalid()
	}
	return c.fieldAccess(e, c.toValue(e.X, x, want.whole()))
}

// hasHelper reports whether SysUtils gives a simple type a member of some name,
// as in s.Length. Helpers are beyond scope, so only the name is checked.
func (c *checker) hasHelper(t *symtab.Type, member *ast.Ident) bool {
	if !mayHaveHelper(t) || !c.usesUnit(sysutilsUnit) {
		return false
	}
	if c.mayComeFromElsewhere(member) {
		return true
	}
	helper, isKnown := helperRecords[t.Kind]
	return isKnown && helpersUnit.lookup(helper).Type.Fields.Lookup(c.names.Text(member.Name)) != nil
}

// helperRecords names the record in units/helpers.pas that lists the helpers of each kind of type.
var helperRecords = map[symtab.Kind]string{
	symtab.Integer: "forintegers",
	symtab.Real:    "forreals",
	symtab.Boolean: "forbooleans",
	symtab.String:  "forstrings",
	symtab.Char:    "forstrings",
}

func mayHaveHelper(t *symtab.Type) bool {
	if t.Kind == symtab.Pointer {
		return t.Elem == nil || isSimple(t.Elem)
	}
	return isSimple(t)
}

// fieldAccess checks the choice of a field from x (6.5.3.3).
func (c *checker) fieldAccess(e *ast.Selector, x operand) operand {
	if hasTarget(x.typ) && c.has(feature.ImplicitDereference) {
		x = elsewhere(x.typ.Elem)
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
			d.WithHelp("choose one element first, as in %s", diag.Quote(c.rules.Code("%s[i].%s", c.text(e.X), c.text(e.Field))))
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
func (c *checker) deref(e *ast.Deref, want context) operand {
	x := c.selected(e.X, want)
	switch t := x.typ; {
	case hasTarget(t):
		return elsewhere(t.Elem)
	case t.Kind == symtab.File && t.Elem != nil:
		if !c.has(feature.FileBuffers) {
			c.reject(feature.FileBuffers, e, "a file's buffer")
		}
		return operand{typ: t.Elem, symbol: x.symbol, traits: variable}
	case isUntypedPointer(t):
		return elsewhere(untyped)
	case !x.isInvalid():
		c.errorf(diag.BadSelector, e, "%s is %s, so '^' cannot follow it", c.quote(e.X), describe(t)).
			WithHelp("'^' leads from a pointer to what it points to")
	}
	return invalid()
}
