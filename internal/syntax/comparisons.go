package syntax

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// ExplainComparison reports a comparison x that lacks parentheses, such as
// "a < b < c" or "a < b and c < d", with the fix that groups it as it was meant.
//
// The parser finds the mistake where comparisons may not chain. Where they may,
// only their types show it, so the checker finds it.
func ExplainComparison(list *diag.List, rules *language.Rules, source *diag.File, x *ast.Binary) {
	g := regrouping{rules: rules, source: source, start: x.Start, isSure: true}
	inOrder(x, g.visit)
	g.closeGroup(x.End)

	var d language.Report
	switch {
	case g.isChain || g.logical == nil:
		d = rules.Report(list, diag.ChainedComparison, x.Span(), "comparisons cannot be chained").
			Needing(feature.AndOperator).
			WithHelp("compare two things at a time, and join the comparisons with 'and': (a < b) and (b < c)")
	case strings.HasPrefix(source.After(g.logical.OpPos), "&"), strings.HasPrefix(source.After(g.logical.OpPos), "|"):
		return // C's operators need no parentheses, and have been reported
	default:
		op := g.logical.Op
		d = rules.Report(list, diag.ComparisonNeedsParentheses, x.Span(), "a comparison next to '%s' needs parentheses", op).
			WithLabel("'%s' is applied first, to the operands beside it", op).
			WithHelp("put each comparison in parentheses: (a < b) %s (c < d)", op)
	}
	d.WithFix(g.edits...).SafeIf(g.isSure)
}

// regrouping gathers the edits that put each comparison in parentheses. A group is the
// text between one 'and' or 'or' and the next.
type regrouping struct {
	rules  *language.Rules
	source *diag.File

	start       diag.Pos      // of the current group
	comparisons []*ast.Binary // in the current group

	edits   []diag.Edit
	logical *ast.Binary // the first 'and' or 'or'
	isChain bool        // some group has several comparisons
	isSure  bool
}

func (g *regrouping) visit(op *ast.Binary) {
	switch {
	case op.Op.Class() == lexer.ClassRelop:
		g.comparisons = append(g.comparisons, op)
	case op.Op == lexer.And, op.Op == lexer.Or, op.Op == lexer.Xor:
		g.closeGroup(op.X.Span().End)
		g.start = op.Y.Span().Start
		if g.logical == nil {
			g.logical = op
		}
	}
}

func (g *regrouping) closeGroup(end diag.Pos) {
	if g.comparisons == nil {
		return
	}
	g.edits = append(g.edits, diag.Insert(g.start, g.rules.Code("(")), diag.Insert(end, g.rules.Code(")")))
	for i := 1; i < len(g.comparisons); i++ {
		g.splitChain(g.comparisons[i-1], g.comparisons[i])
	}
	g.comparisons = nil
}

// splitChain makes "a < b) and (b < c" of "a < b < c". That is sure only if b is a
// plain name, and both comparisons go the same way.
func (g *regrouping) splitChain(left, right *ast.Binary) {
	middle := diag.Span{Start: left.Y.Span().Start, End: right.X.Span().End}
	g.edits = append(g.edits, diag.Insert(middle.End, g.rules.Code(") and (%s", g.source.Slice(middle))))
	_, isName := left.Y.(*ast.Ident)
	g.isChain = true
	g.isSure = g.isSure && isName && direction(left.Op)*direction(right.Op) > 0
}

// inOrder visits the operators of x that stand outside all brackets.
func inOrder(x ast.Expr, visit func(*ast.Binary)) {
	switch x := x.(type) {
	case *ast.Binary:
		inOrder(x.X, visit)
		visit(x)
		inOrder(x.Y, visit)
	case *ast.Unary:
		inOrder(x.X, visit)
	}
}

// direction is 1 for a relop that ascends, -1 for one that descends, and else 0.
func direction(op lexer.Kind) int {
	switch op {
	case lexer.Less, lexer.LessEqual:
		return 1
	case lexer.Greater, lexer.GreaterEqual:
		return -1
	}
	return 0
}
