package sema

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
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
	t := c.expr(s.Selector, anyValue).typ
	switch {
	case t.IsOrdinal():
		c.body.caseLabels = c.body.caseLabels[:0]
		for _, arm := range s.Arms {
			c.body.caseLabels = c.appendLabels(c.body.caseLabels, arm.Labels, t)
		}
		c.checkDistinct(c.body.caseLabels, t)
	case isText(t) && c.has(feature.StringTypes):
		if !c.has(feature.StringCases) {
			c.reject(feature.StringCases, s.Selector, "")
		}
		c.stringLabels(s.Arms)
	default:
		if t.Kind != symtab.Invalid && t.Kind != symtab.Variant {
			c.errorf(diag.CaseMismatch, s.Selector, "a 'case' cannot select on %s", describe(t)).
				WithHelp("it needs an integer, a character, a Boolean or an enumerated value").
				Needing(feature.IfStatements).AndHelp("otherwise use 'if'")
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
		case !low.is(known) || !high.is(known) || !t.IsOrdinal():
		case low.bits > high.bits:
			c.errorf(diag.BadRange, e, "the range %s is empty: its lower bound is above its upper one", c.quote(e))
		default:
			labels = append(labels, caseLabel{low.bits, high.bits, e})
		}
	}
	return labels
}

// labelBounds returns the first and last values of a label, which are one unless it is
// a range.
func (c *checker) labelBounds(e ast.Expr, t *symtab.Type) (low, high operand) {
	r, isRange := e.(*ast.Range)
	if !isRange {
		low = c.labelValue(e, t)
		return low, low
	}
	low = c.labelValue(r.Low, t)
	if low.isInvalid() {
		t = low.typ
	}
	return low, c.labelValue(r.High, t)
}

// labelValue checks one constant of a label.
func (c *checker) labelValue(e ast.Expr, t *symtab.Type) operand {
	if c.isForeignDefault(e) {
		c.errorf(diag.ForeignStatement, e, "Pascal has no 'default' arm").
			Needing(feature.CaseElse).WithHelp("write 'else', with no ':' after it")
		return invalid()
	}
	x := c.constant(e)
	isStringLabel := t == stringType && isText(x.typ)
	if c.compatible(t, x.typ) || isStringLabel {
		return x
	}
	c.errorf(diag.CaseMismatch, e, "this label is %s, but the 'case' selects on %s", describe(x.typ), describe(t))
	return invalid()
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
				c.duplicateLabel(first, second, t.Format(symtab.Value{Int: label.low}))
			}
		}
		const mostOpen = 64 // keeps a flood of equal labels from taking quadratic time
		open = append(open[max(0, len(open)-mostOpen):], label)
	}
	return blamed == nil
}

func (c *checker) duplicateLabel(first, second ast.Expr, value string) {
	if !c.inDoubt(first) {
		c.errorf(diag.DuplicateCaseLabel, second, "the value %s already has a label", diag.Quote(value)).WithRelated(first.Span(), "first here")
	}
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
			switch low, high := c.labelBounds(e, stringType); {
			case !low.is(known) || !high.is(known):
			case c.textOf(low) > c.textOf(high):
				c.errorf(diag.BadRange, e, "the range %s is empty: its lower bound is above its upper one", c.quote(e))
			default:
				labels = append(labels, textLabel{c.textOf(low), c.textOf(high), e})
			}
		}
	}
	slices.SortStableFunc(labels, func(a, b textLabel) int { return cmp.Compare(a.low, b.low) })
	for i, widest := 1, 0; i < len(labels); i++ {
		if first, second := labels[widest].expr, labels[i].expr; labels[i].low <= labels[widest].high {
			if first.Span().Start > second.Span().Start {
				first, second = second, first
			}
			c.duplicateLabel(first, second, stringType.Format(symtab.Value{Text: labels[i].low}))
		}
		if labels[i].high > labels[widest].high {
			widest = i
		}
	}
}

// isForeignDefault reports whether a label is C's word 'default', and no constant of that name.
func (c *checker) isForeignDefault(label ast.Expr) bool {
	id, isName := label.(*ast.Ident)
	if !isName || c.names.Text(id.Name) != "default" {
		return false
	}
	symbol := c.lookup(id)
	return symbol == nil || symbol.IsRoutine()
}
