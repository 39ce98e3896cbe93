// Package dialect says whether a construct that the parser has found is part of the language at hand.
//
// The grammar's functions parse every dialect at once. Where one feature decides, they name it as they
// take a keyword. Where it takes more than that, they hand the construct to a check here. A check reports
// what is wrong, and never takes a token, so a reader of the grammar can pass over it.
package dialect

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/cursor"
)

// Checks checks what a cursor has parsed, or is about to.
type Checks struct{ *cursor.Cursor }

// OwnVar reports a declaration of variables that follows another without a 'var' of its own.
func (c Checks) OwnVar() {
	if c.Previous == lexer.Semicolon && !c.Rules.Has(feature.VariableLists) {
		c.Reject(feature.VariableLists, c.Tok.Span, "").
			WithHelp("write 'var' before it").OrUse(feature.ISO).WithFix(diag.Insert(c.Start(), c.Rules.Code("var ")))
	}
}

// Label applies 6.1.6: a label is a number of at most four digits.
func (c Checks) Label() {
	const largest = 9999 // 6.1.6
	isTooLarge := c.At(lexer.IntConst) && c.Scanned.Tables.Numbers[c.Tok.Index].Int > largest
	if c.At(lexer.Ident) || isTooLarge {
		c.Require(feature.NamedLabels, c.Tok.Span)
	}
}

// SecondLabel reports a statement that has a label already.
func (c Checks) SecondLabel(body ast.Stmt) {
	if second, ok := body.(*ast.Labeled); ok {
		c.Require(feature.SeveralLabels, second.Label.Span())
	}
}

// Constant applies 6.3: a constant is a name, a number or a string, and the first two may have a sign.
func (c Checks) Constant(x ast.Expr) {
	if c.Rules.Has(feature.ConstantExpressions) {
		return
	}
	switch unsigned := withoutSign(x).(type) {
	case *ast.Ident, *ast.Bad:
	case *ast.Literal:
		if unsigned.Kind == lexer.Nil {
			c.Reject(feature.ConstantExpressions, x.Span(), c.Rules.Sprintf("'nil' as a constant"))
		}
	default:
		c.Reject(feature.ConstantExpressions, x.Span(), "")
	}
}

func withoutSign(x ast.Expr) ast.Expr {
	if unary, ok := x.(*ast.Unary); ok && unary.Op.Class() == lexer.ClassAddop {
		return unary.X
	}
	return x
}

// CaseLabel checks a label of an arm or a variant.
func (c Checks) CaseLabel(label ast.Expr) {
	if _, isRange := label.(*ast.Range); isRange {
		c.Require(feature.CaseRanges, label.Span())
	} else {
		c.Constant(label)
	}
}

// EmptyInList checks a place in a list of statements where no statement is.
func (c Checks) EmptyInList() {
	switch first := c.Previous != lexer.Semicolon; {
	case c.Rules.Has(feature.EmptyStatements), c.Rejected.Has(feature.RepeatLoops) && c.At(lexer.Until):
	case c.At(lexer.Semicolon):
		c.rejectSemicolon(c.Tok.Span, "an empty statement")
	case !first && strings.HasSuffix(c.Source.Before(c.End), ";"):
		c.rejectSemicolon(diag.Span{Start: c.End - 1, End: c.End}, c.Rules.Sprintf("a ';' before '%s'", c.Tok.Kind))
	case first && c.Stop == cursor.Running && closesList(c.Tok.Kind):
		c.Require(feature.EmptyBlocks, c.Tok.Span)
	}
}

func closesList(kind lexer.Kind) bool { return kind == lexer.End || kind == lexer.Until }

func (c Checks) rejectSemicolon(span diag.Span, what string) {
	c.Reject(feature.EmptyStatements, span, what).
		WithHelp("remove the ';'").OrUse(feature.ISO).WithFix(c.Source.Replace(span, ""))
}

// Routine checks the keyword that begins a routine.
func (c Checks) Routine(isNested bool) {
	if isNested {
		c.Require(feature.NestedRoutines, c.Tok.Span)
	}
	if c.At(lexer.Function) {
		c.Require(feature.Functions, c.Tok.Span)
	} else {
		c.Require(feature.Procedures, c.Tok.Span)
	}
}

// InlineVariable reports the first 'var' among a file's statements, if the language has none.
func (c Checks) InlineVariable() {
	if c.Rules.Has(feature.InlineVariables) || c.Rejected.Has(feature.InlineVariables) {
		return
	}
	d := c.Reject(feature.InlineVariables, c.Tok.Span, "")
	if !d.IsSaid() {
		return
	}
	d.Code = diag.InlineVariable
	d.Saying("a variable cannot be declared among the statements, though Delphi and PascalABC.NET allow it").
		WithHelp("declare each under a 'var' before 'begin', and assign its first value here")
}

// Section checks the keyword that begins a section.
func (c Checks) Section(keyword lexer.Kind, isLocal bool) {
	switch {
	case keyword == lexer.Label:
		c.RequireWhole(feature.Labels)
	case keyword == lexer.Const:
		c.RequireWhole(feature.Constants)
	case keyword == lexer.Type:
		c.RequireWhole(feature.TypeDefinitions)
	case isLocal:
		c.Require(feature.LocalVariables, c.Tok.Span)
	}
}
