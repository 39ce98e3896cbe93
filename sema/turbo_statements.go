package sema

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// longhand returns the value that Free Pascal's "a += b" assigns, which is "a + b".
func (c *checker) longhand(s *ast.Assign, target, x operand.Info) operand.Info {
	sum := &ast.Binary{X: s.Target, Op: syntax.OperatorOf(s.Op), OpPos: s.Target.Span().End, Y: s.Value}
	sum.Extent = s.Extent
	result := c.operate(sum, operand.OfType(target.Type), x)
	c.updates[s] = result.Type
	return result
}

// stringLabels checks the labels of a 'case' that selects on a string. A range holds
// every string that sorts between its bounds.
func (c *checker) stringLabels(arms []*ast.CaseArm) {
	type textLabel struct {
		low, high string
		expr      ast.Expr
	}
	var labels []textLabel
	for _, arm := range arms {
		for _, e := range arm.Labels {
			switch low, high := c.labelBounds(e, types.String); {
			case !low.Is(operand.Known) || !high.Is(operand.Known):
			case c.constants.ValueOf(low).AsText() > c.constants.ValueOf(high).AsText():
				c.report(problem.EmptyLabelRange.At(e))
			default:
				labels = append(labels, textLabel{c.constants.ValueOf(low).AsText(), c.constants.ValueOf(high).AsText(), e})
			}
		}
	}
	slices.SortStableFunc(labels, func(a, b textLabel) int { return cmp.Compare(a.low, b.low) })
	for i, widest := 1, 0; i < len(labels); i++ {
		if first, second := labels[widest].expr, labels[i].expr; labels[i].low <= labels[widest].high {
			if first.Span().Start > second.Span().Start {
				first, second = second, first
			}
			c.report(problem.DuplicateLabel{First: first, Second: second, Type: types.String, Value: symtab.Value{Text: labels[i].low}})
		}
		if labels[i].high > labels[widest].high {
			widest = i
		}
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
	for !c.compat.Assignable(x.Type, elem) && types.IsFixedArray(elem) {
		elem = elem.Elem
	}
	if !c.compat.Assignable(x.Type, elem) {
		c.report(problem.ElementMismatch.At(s.Var, x.Type, elem))
	}
	c.loopBody(loop{x.Symbol, s.Var}, s.Body)
}

// valuesOf checks what 'for ... in' goes through, and returns the type of each value.
func (c *checker) valuesOf(e ast.Expr) *symtab.Type {
	x := c.meaning(e, anyValue)
	if x.Is(operand.NamesType) && x.Type.IsOrdinal() {
		if types.HasGaps(x.Type) {
			c.report(problem.LoopOverGaps.At(e))
		}
		return x.Type
	}
	switch t := c.toValue(e, x, anyValue).Type; {
	case t.Kind == symtab.String, t.Kind == symtab.Char:
		return symtab.CharType
	case t.Kind == symtab.Array, t.Kind == symtab.Set:
		c.checkDistinctMembers(e)
		if t.Elem != nil && t.Elem != types.Untyped {
			return t.Elem
		}
	case t.Kind != symtab.Invalid:
		c.report(problem.NothingToLoopOver.At(e, t))
	}
	return symtab.InvalidType
}

// mayDropResult is Turbo Pascal's rule: a function can stand as a statement too.
func (c *checker) mayDropResult(function *symtab.Symbol, at ast.Node) bool {
	switch {
	case !c.has(feature.FunctionStatements):
		return false
	case function.Is(symtab.Pure): // the compiler works it out itself, so nothing would be left to do
		return function.Builtin == symtab.Odd
	case function.Is(symtab.Predeclared), function.Overload != nil:
		return true
	}
	return c.isOn(lexer.ExtendedSyntax, at)
}
