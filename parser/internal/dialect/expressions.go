package dialect

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax"
	"pascalc/lexer"
)

// CompoundAssignment checks "a += b" and its kin.
func (c Checks) CompoundAssignment(assign *ast.Assign, op diag.Span) {
	if c.Rules.Has(feature.CompoundAssignment) {
		return
	}
	operator := syntax.OperatorOf(assign.Op)
	longhand := c.Rules.Code(":= %s %s", c.Source.Slice(assign.Target.Span()), operator)
	edits := []diag.Edit{{Span: op, Text: longhand}}
	switch value := assign.Value.Span(); assign.Value.(type) {
	case *ast.Binary, *ast.Unary:
		edits = append(edits, c.parenthesise(value)...)
	}
	_, isName := assign.Target.(*ast.Ident) // anything else might call a function twice
	c.Reject(feature.CompoundAssignment, op, c.Rules.Sprintf("'%s'", assign.Op)).
		NeedingThat(c.Rules.Uses(operator)).
		WithHelp("write %s", diag.Quote(longhand)).OrUse(feature.Union).
		WithFix(edits...).SafeIf(isName)
}

// parenthesise returns the edits that put a span in parentheses.
func (c Checks) parenthesise(span diag.Span) []diag.Edit {
	return []diag.Edit{diag.Insert(span.Start, c.Rules.Code("(")), diag.Insert(span.End, c.Rules.Code(")"))}
}

// Operator checks an operator that has two operands.
func (c Checks) Operator(op lexer.Token) {
	switch op.Kind {
	case lexer.Shl, lexer.Shr, lexer.Xor, lexer.Power, lexer.SymmetricDifference:
		if c.Rules.Has(feature.ExtraOperators) {
			return
		}
		d := c.Reject(feature.ExtraOperators, op.Span, diag.Quote(c.Source.Slice(op.Span)))
		if op.Kind == lexer.Power {
			d.NeedingThat(c.Rules.KeepsNames("sqr", "exp", "ln")).WithHelp("multiply, use 'sqr(x)', or write 'exp(y * ln(x))'")
		}
	case lexer.In:
		if c.Peek(1) != lexer.LBracket {
			c.RequireOnce(feature.Sets, op.Span)
		}
	default:
		c.requireOperator(op)
	}
}

// InnerSign checks a sign that follows another operator.
func (c Checks) InnerSign(x ast.Expr) {
	if c.Rules.Has(feature.InnerSigns) || !c.Rules.Has(feature.Signs) {
		return
	}
	// A '+', or a second '-', is more likely a key that was struck twice.
	before := strings.TrimSpace(c.Source.Before(x.Span().Start))
	// One that stands apart from its operand may follow a lost one.
	sign := x.(*ast.Unary)
	clings := sign.X.Span().Start == sign.Start+1
	isMeant := sign.Op == lexer.Minus && clings && !strings.HasSuffix(before, "-")
	c.Reject(feature.InnerSigns, x.Span(), "").
		WithHelp("put it in parentheses").OrUse(feature.Union).
		WithFix(c.parenthesise(x.Span())...).SafeIf(isMeant)
}

// Selector checks the selector that is about to be applied to x.
func (c Checks) Selector(x ast.Expr) {
	switch x.(type) {
	case *ast.Call, *ast.Paren:
		c.Require(feature.GeneralSelectors, c.Tok.Span)
	case *ast.Index:
		if c.At(lexer.LBracket) {
			c.RequireOnce(feature.GeneralArrays, c.Tok.Span)
		}
	}
	switch c.Tok.Kind {
	case lexer.Dot:
		c.RequireOnce(feature.Records, c.Tok.Span)
	case lexer.Caret, lexer.At:
		if !c.Rejected.Has(feature.Files) {
			c.RequireOnce(feature.Pointers, c.Tok.Span)
		}
	}
}

// Chain checks comparisons that follow one another, as in "a < b < c".
func (c Checks) Chain(x *ast.Binary) {
	if !c.Rules.Has(feature.ChainedComparisons) && c.Reporting() {
		syntax.ExplainComparison(&c.Diagnostics, &c.Rules, c.Source, x)
	}
}
