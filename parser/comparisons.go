package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// ExplainComparison reports a comparison x that lacks parentheses, such as
// "a < b < c" or "a < b and c < d", with the fix that groups it as it was meant.
//
// It is exported for the checker: where comparisons may chain, only their
// types show the mistake.
func ExplainComparison(list *diag.List, source *diag.File, x *ast.Binary) {
	var (
		edits       []diag.Edit
		logical     *ast.Binary   // the first 'and' or 'or'
		chained     bool          // two comparisons with no such operator between them
		comparisons []*ast.Binary // since the last such operator
		start       = x.Start
		safe        = true
	)
	group := func(end diag.Pos) {
		if comparisons != nil {
			edits = append(edits, diag.Insert(start, "("), diag.Insert(end, ")"))
		}
		for i := 1; i < len(comparisons); i++ {
			middle := diag.Span{Start: comparisons[i-1].Y.Span().Start, End: comparisons[i].X.Span().End}
			edits = append(edits, diag.Insert(middle.End, ") and ("+source.Slice(middle)))
			_, isName := comparisons[i-1].Y.(*ast.Ident)
			chained, safe = true, safe && isName && direction(comparisons[i-1].Op)*direction(comparisons[i].Op) > 0
		}
		comparisons = nil
	}
	inOrder(x, func(op *ast.Binary) {
		switch {
		case op.Op.Class() == lexer.ClassRelop:
			comparisons = append(comparisons, op)
		case op.Op == lexer.And || op.Op == lexer.Or || op.Op == lexer.Xor:
			group(op.X.Span().End)
			start = op.Y.Span().Start
			if logical == nil {
				logical = op
			}
		}
	})
	group(x.End)

	var d *diag.Diagnostic
	switch {
	case chained || logical == nil:
		d = list.Add(diag.ChainedComparison, x.Span(), "comparisons cannot be chained").
			WithHelp("compare two things at a time, and join the comparisons with 'and': (a < b) and (b < c)")
	case strings.HasPrefix(source.After(logical.OpPos), "&") || strings.HasPrefix(source.After(logical.OpPos), "|"):
		return // C's operators need no parentheses, and have been reported
	default:
		d = list.Add(diag.ComparisonNeedsParentheses, x.Span(), "a comparison next to '%s' needs parentheses", logical.Op).
			WithLabel("'%s' is applied first, to the operands beside it", logical.Op).
			WithHelp("put each comparison in parentheses: (a < b) %s (c < d)", logical.Op)
	}
	d.WithFix(edits...).Fix.Safe = safe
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
