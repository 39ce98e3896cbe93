package dialect

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// These are the checks that only a course turns on.

// NotReserved reports a word that a course reserves, and that is about to be taken as a new
// name. The heading only mentions its files. One message serves for all uses of the word.
func (c Checks) NotReserved(isInHeading bool) {
	if c.Rules.Course() == nil || !c.Rules.Reserves(c.Word()) {
		return
	}
	isStandardFile := c.Word() == "input" || c.Word() == "output"
	if isInHeading && isStandardFile {
		return
	}
	if !c.Doubts.Names[c.Tok.Name()] {
		c.Errorf(diag.KeywordAsName, c.Tok.Span, "%s is reserved in %s, so it cannot be a name", c.QuoteToken(), &c.Rules).
			WithHelp("choose another name, such as '%s1'", c.Word())
		c.DoubtName(c.Tok.Name(), c.Source.Span())
	}
}

// requireOperator reports an operator that the course has removed.
func (c Checks) requireOperator(op lexer.Token) {
	if c.Rules.Course() == nil {
		return
	}
	if f, ok := language.OperatorFeature(op.Kind); ok && !c.Rules.Has(f) {
		c.Reject(f, op.Span, "the operator "+diag.Quote(c.Source.Slice(op.Span)))
	}
}

// Unary reports a sign or a 'not' that the course has removed.
func (c Checks) Unary(op lexer.Token) {
	if op.Kind == lexer.Plus || op.Kind == lexer.Minus {
		c.Require(feature.Signs, op.Span)
	} else {
		c.requireOperator(op)
	}
}

// Branches reports an 'if' that has an 'else', or lacks one, against the course's rule.
func (c Checks) Branches(keyword diag.Span) {
	switch {
	case !c.Rules.Has(feature.IfStatements):
		c.Require(feature.IfStatements, keyword)
	case c.At(lexer.Else):
		c.Require(feature.ElseParts, c.Tok.Span)
	case !c.Rules.Has(feature.IfWithoutElse) && c.Peek(1) != lexer.Else: // a ';' before it is another mistake
		c.Reject(feature.IfWithoutElse, diag.At(c.End), "").
			WithRelated(keyword, "this 'if' has no 'else'").
			WithHelp("add 'else begin end' if there is nothing else to do").
			WithSuggestion(diag.Insert(c.End, c.Rules.Code(" else begin end")))
	}
}

// Widths reports a field width that the language lacks.
func (c Checks) Widths(x *ast.Formatted, widths diag.Span) {
	switch {
	case !c.Rules.Has(feature.FieldWidths):
		c.Require(feature.FieldWidths, widths)
	case !isNumber(x.Width), x.Decimals != nil && !isNumber(x.Decimals):
		c.Require(feature.ComputedWidths, widths)
	case c.isString(x.X):
		c.Require(feature.StringWidths, widths)
	}
}

// isString reports whether x is written as a string, and not as one character.
func (c Checks) isString(x ast.Expr) bool {
	text, isLiteral := x.(*ast.Literal)
	return isLiteral && text.Kind == lexer.StringConst && len(c.Scanned.Tables.Strings[text.Index]) != 1
}

// Index reports a range, where a course gives an array by its size.
func (c Checks) Index(index ast.Type) {
	if _, isRange := index.(*ast.SubrangeType); isRange && !c.Rules.Has(feature.ArrayRanges) && c.Rules.Has(feature.Arrays) {
		c.Reject(feature.ArrayRanges, index.Span(), "").
			WithHelp("write the number of elements, as in 'array [10]'; they count from 0")
	}
}

// RealType reports the keyword 'real' in a language without reals.
func (c Checks) RealType() {
	if c.At(lexer.Real) && !c.Rules.Has(feature.Reals) {
		c.Reject(feature.Reals, c.Tok.Span, "the type "+c.QuoteToken())
		c.DoubtName(c.Tok.Name(), c.Source.Span())
	}
}

// PlainConstant reports a definition that is more than a number or a string, if the course allows only those.
func (c Checks) PlainConstant(x ast.Expr) {
	switch x.(type) {
	case *ast.Ident, *ast.Unary:
		c.Require(feature.DerivedConstants, x.Span())
	}
}

// ComparisonAsValue reports a comparison inside an expression, if the course has them only as conditions.
func (c Checks) ComparisonAsValue(x ast.Expr) {
	if !c.Rules.Has(feature.ComparisonValues) {
		c.Reject(feature.ComparisonValues, x.Span(), "").WithHelp("write it straight after 'if' or 'while', with no parentheses round it")
		c.Doubt(x.Span())
	}
}

// Block reports a statement that is not between 'begin' and 'end', unless a feature allows that.
func (c Checks) Block(f feature.Feature, s ast.Stmt) ast.Stmt {
	if _, isBlock := s.(*ast.Compound); !isBlock && !c.Rules.Has(f) {
		span := s.Span()
		c.Reject(f, span, "").WithHelp("put it between 'begin' and 'end'").
			WithFix(diag.Insert(span.Start, c.Rules.Code("begin ")), diag.Insert(span.End, c.Rules.Code(" end"))).
			SafeIf(span.Start < span.End)
	}
	return s
}
