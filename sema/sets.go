package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// setValue checks a list in brackets.
func (c *checker) setValue(e *ast.SetValue) operand {
	list := listSoFar{traits: constant}
	for _, item := range e.Elems {
		if r, isRange := item.(*ast.Range); isRange {
			list.hasRange = true
			c.addMember(&list, r.Low)
			c.addMember(&list, r.High)
		} else {
			c.addMember(&list, item)
		}
	}
	if list.elem == symtab.InvalidType {
		return invalid()
	}
	return constantIf(c.listType(list.elem), list.traits)
}

// listSoFar is what the members of a list in brackets have shown.
type listSoFar struct {
	elem     *symtab.Type // nil before the first
	traits   traits       // that all of them have
	hasRange bool
}

// addMember checks one member. 6.7.1: the members of a set are all of one ordinal
// type. Free Pascal takes the list as an array if it cannot be a set.
func (c *checker) addMember(list *listSoFar, e ast.Expr) {
	x := c.expr(e, anyValue)
	list.traits &= x.traits
	mustBeSet := list.hasRange || !c.has(feature.ListValues)
	switch {
	case x.isInvalid() || list.elem == symtab.InvalidType:
		list.elem = symtab.InvalidType
	case mustBeSet && !x.typ.IsOrdinal():
		c.errorf(diag.OperandMismatch, e, "a set cannot hold %s", describe(x.typ)).
			WithHelp("its elements are integers, characters, Booleans or enumerated values")
		list.elem = symtab.InvalidType
	case list.elem == nil:
		list.elem = x.typ.Base()
	case c.compatible(list.elem, x.typ):
	case mustBeSet:
		c.errorf(diag.OperandMismatch, e, "this element is %s, but the one before it is %s", describe(x.typ), describe(list.elem))
		list.elem = symtab.InvalidType
	default:
		list.elem = commonElem(list.elem, x.typ)
	}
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

// checkDistinctMembers reports a constant that is twice in a list, once it is known that the
// list is a set. Free Pascal refuses that, and the standard does not.
func (c *checker) checkDistinctMembers(e ast.Expr) {
	list, isList := ast.Unparen(e).(*ast.SetValue)
	if !isList || !c.has(feature.DistinctMembers) {
		return
	}
	const possibleMembers = 256
	var givenBy [possibleMembers]ast.Expr
	for _, item := range list.Elems {
		first, last := item, item
		if r, isRange := item.(*ast.Range); isRange {
			first, last = r.Low, r.High
		}
		low, isLowKnown := c.ValueOf(first)
		high, isHighKnown := c.ValueOf(last)
		t := c.TypeOf(first)
		if !isLowKnown || !isHighKnown || !t.IsOrdinal() {
			continue
		}
		for n := max(low.Int, 0); n <= min(high.Int, possibleMembers-1); n++ {
			if earlier := givenBy[n]; earlier != nil {
				c.errorf(diag.BadConstant, item, "%s is in this set twice", t.Format(symtab.Value{Int: n})).
					WithRelated(earlier.Span(), "first here").WithHelp("list each member only once")
				return
			}
			givenBy[n] = item
		}
	}
}
