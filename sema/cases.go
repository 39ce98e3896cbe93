package sema

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// caseLabel is a label of a 'case' or of a variant whose values are known.
type caseLabel struct {
	low, high int64
	expr      ast.Expr
}

// caseStatement checks a 'case'. 6.8.3.5: it selects on an ordinal value, its labels
// are constants of that type, and no two are equal. Free Pascal selects on strings
// too.
func (c *checker) caseStatement(s *ast.Case) {
	t := c.expr(s.Selector, anyValue).Type
	switch {
	case t.IsOrdinal():
		c.body.caseLabels = c.body.caseLabels[:0]
		for _, arm := range s.Arms {
			c.body.caseLabels = c.appendLabels(c.body.caseLabels, arm.Labels, t)
		}
		c.checkDistinct(c.body.caseLabels, t)
	case types.IsText(t) && c.has(feature.StringTypes):
		c.require(feature.StringCases, s.Selector)
		c.stringLabels(s.Arms)
	default:
		if t.Kind != symtab.Invalid && t.Kind != symtab.Variant {
			c.report(problem.BadCaseSelector{At: s.Selector, Type: t})
		}
		for _, arm := range s.Arms {
			c.appendLabels(nil, arm.Labels, symtab.InvalidType)
		}
	}
	for _, arm := range s.Arms {
		c.statement(arm.Body)
	}
	if s.Else != nil {
		c.statement(s.Else)
	}
}

// appendLabels checks labels against the type that they select on.
func (c *checker) appendLabels(labels []caseLabel, exprs []ast.Expr, t *symtab.Type) []caseLabel {
	for _, e := range exprs {
		low, high := c.labelBounds(e, t)
		switch {
		case !low.Is(operand.Known) || !high.Is(operand.Known) || !t.IsOrdinal():
		case low.Bits > high.Bits:
			c.report(problem.EmptyLabelRange.At(e))
		default:
			labels = append(labels, caseLabel{low.Bits, high.Bits, e})
		}
	}
	return labels
}

// labelBounds returns the first and last values of a label, which are one unless it is
// a range.
func (c *checker) labelBounds(e ast.Expr, t *symtab.Type) (low, high operand.Info) {
	r, isRange := e.(*ast.Range)
	if !isRange {
		low = c.labelValue(e, t)
		return low, low
	}
	low = c.labelValue(r.Low, t)
	if low.IsInvalid() {
		t = low.Type
	}
	return low, c.labelValue(r.High, t)
}

// labelValue checks one constant of a label.
func (c *checker) labelValue(e ast.Expr, t *symtab.Type) operand.Info {
	if c.isForeignDefault(e) {
		c.report(problem.ForeignDefault.At(e))
		return operand.Invalid()
	}
	x := c.constant(e)
	isStringLabel := t == types.String && types.IsText(x.Type)
	if c.compat.Compatible(t, x.Type) || isStringLabel {
		return x
	}
	c.report(problem.LabelMismatch.At(e, x.Type, t))
	return operand.Invalid()
}

// checkDistinct sorts labels, and reports each that shares a value with one that
// is written before it.
func (c *checker) checkDistinct(labels []caseLabel, t *symtab.Type) (ok bool) {
	slices.SortStableFunc(labels, func(a, b caseLabel) int { return cmp.Compare(a.low, b.low) })
	var blamed map[ast.Expr]bool
	var open []caseLabel // those that reach the value where the next one begins
	for _, label := range labels {
		open = slices.DeleteFunc(open, func(other caseLabel) bool { return other.high < label.low })
		for _, other := range open {
			first, second := other.expr, label.expr
			if first.Span().Start > second.Span().Start {
				first, second = second, first
			}
			if blamed == nil {
				blamed = map[ast.Expr]bool{}
			}
			if !blamed[second] {
				blamed[second] = true
				c.report(problem.DuplicateLabel{First: first, Second: second, Type: t, Value: symtab.Value{Int: label.low}})
			}
		}
		const mostOpen = 64 // keeps a flood of equal labels from taking quadratic time
		open = append(open[max(0, len(open)-mostOpen):], label)
	}
	return blamed == nil
}
