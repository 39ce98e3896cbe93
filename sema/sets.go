package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// setValue checks a list in brackets.
func (c *checker) setValue(e *ast.SetValue) operand.Info {
	list := listSoFar{Traits: operand.Constant}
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
		return operand.Invalid()
	}
	return operand.ConstantIf(c.listType(list.elem), list.Traits)
}

// listSoFar is what the members of a list in brackets have shown.
type listSoFar struct {
	elem     *symtab.Type   // nil before the first
	Traits   operand.Traits // that all of them have
	hasRange bool
}

// addMember checks one member. 6.7.1: the members of a set are all of one ordinal
// type. Free Pascal takes the list as an array if it cannot be a set.
func (c *checker) addMember(list *listSoFar, e ast.Expr) {
	x := c.expr(e, anyValue)
	list.Traits &= x.Traits
	mustBeSet := list.hasRange || !c.has(feature.ListValues)
	switch {
	case x.IsInvalid() || list.elem == symtab.InvalidType:
		list.elem = symtab.InvalidType
	case mustBeSet && !x.Type.IsOrdinal():
		c.report(problem.MemberNotOrdinal.At(e, x.Type))
		list.elem = symtab.InvalidType
	case list.elem == nil:
		list.elem = x.Type.Base()
	case c.compat.Compatible(list.elem, x.Type):
	case mustBeSet:
		c.report(problem.MembersOfTwoTypes.At(e, x.Type, list.elem))
		list.elem = symtab.InvalidType
	default:
		list.elem = commonElem(list.elem, x.Type)
	}
}

// commonElem returns the element type of a list that holds values of two types.
func commonElem(a, b *symtab.Type) *symtab.Type {
	switch {
	case a.IsNumeric() && b.IsNumeric():
		return symtab.RealType
	case types.IsText(a) && types.IsText(b):
		return types.String
	}
	return types.Untyped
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
	if list, isWritten := ast.Unparen(e).(*ast.SetValue); isWritten && c.has(feature.DistinctMembers) {
		c.findMemberTwice(list)
	}
}

func (c *checker) findMemberTwice(list *ast.SetValue) {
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
				c.report(problem.MemberTwice{At: item, Other: earlier, Type: t, Ordinal: n})
				return
			}
			givenBy[n] = item
		}
	}
}
