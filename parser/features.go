package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax"
	"pascalc/lexer"
)

// The grammar's functions parse every dialect at once. The checks here say
// when a construct that they found is not in the dialect at hand.

// require reports a construct at span if the dialect lacks its feature.
func (p *parser) require(f feature.Feature, span diag.Span) {
	if !p.rules.Has(f) {
		p.reject(f, span, "")
	}
}

// requireBoth is require for a construct that needs a second feature on top of a first.
func (p *parser) requireBoth(first, second feature.Feature, span diag.Span) {
	p.require(first, span)
	if p.rules.Has(first) {
		p.require(second, span)
	}
}

// requireOnce is require for the use of something whose declaration may
// already have been reported.
func (p *parser) requireOnce(f feature.Feature, span diag.Span) {
	if !p.rules.Has(f) && !p.rejected[f] {
		p.reject(f, span, "")
	}
}

// requireOrRemove is require for a construct that adds nothing to the program.
func (p *parser) requireOrRemove(f feature.Feature, span diag.Span) {
	if p.rules.Has(f) {
		return
	}
	hasRoomInside := span.End-span.Start > 2 // which suggests that something is missing
	p.reject(f, span, "").
		WithHelp("remove the %s", diag.Quote(p.source.Slice(span))).OrUse(f.Home()).
		WithFix(p.source.Replace(span, "")).SafeIf(!hasRoomInside)
}

// reject reports a missing feature, calling it what unless that is empty.
func (p *parser) reject(f feature.Feature, span diag.Span, what string) language.Report {
	if !p.reporting() {
		return p.rules.Unsaid()
	}
	if p.rejected == nil {
		p.rejected = map[feature.Feature]bool{}
	}
	p.rejected[f] = true
	if p.muted {
		return p.rules.Unsaid()
	}
	return p.rules.Reject(&p.diagnostics, f, span, what)
}

// enterConstruct requires the feature that the current keyword begins. If the
// construct is rejected, its parts are not: the caller restores p.muted.
func (p *parser) enterConstruct(f feature.Feature) (wasMuted bool) {
	wasMuted = p.muted
	p.require(f, p.tok.Span)
	p.muted = wasMuted || !p.rules.Has(f)
	return wasMuted
}

func (p *parser) enterSection(keyword lexer.Kind) (wasMuted bool) {
	switch keyword {
	case lexer.Label:
		return p.enterConstruct(feature.Labels)
	case lexer.Const:
		return p.enterConstruct(feature.Constants)
	case lexer.Type:
		return p.enterConstruct(feature.TypeDefinitions)
	case lexer.Var:
		if p.block.heading != nil {
			p.require(feature.LocalVariables, p.tok.Span)
		}
	}
	return p.muted
}

func (p *parser) requireOwnVar() {
	if !p.rules.Has(feature.VariableLists) {
		p.reject(feature.VariableLists, p.tok.Span, "").
			WithHelp("write 'var' before it").OrUse(feature.ISO).WithFix(diag.Insert(p.start(), p.rules.Code("var ")))
	}
}

func (p *parser) checkLabel() {
	const largest = 9999 // 6.1.6
	isTooLarge := p.at(lexer.IntConst) && p.scanned.Tables.Numbers[p.tok.Index].Int > largest
	if p.at(lexer.Ident) || isTooLarge {
		p.require(feature.NamedLabels, p.tok.Span)
	}
}

func (p *parser) checkSecondLabel(body ast.Stmt) {
	if second, ok := body.(*ast.Labeled); ok {
		p.require(feature.SeveralLabels, second.Label.Span())
	}
}

// checkEnumerationValue checks the '=' or ':=' that has just been taken.
func (p *parser) checkEnumerationValue(marker diag.Span) {
	if p.previous == lexer.Assign {
		p.requireBoth(feature.EnumerationValues, feature.AssignedEnumerations, marker)
	} else {
		p.require(feature.EnumerationValues, marker)
	}
}

// checkConstant applies 6.3: a constant is a name, a number or a string, and the first two may have a sign.
func (p *parser) checkConstant(x ast.Expr) {
	if p.rules.Has(feature.ConstantExpressions) {
		return
	}
	switch unsigned := withoutSign(x).(type) {
	case *ast.Ident, *ast.Bad:
	case *ast.Literal:
		if unsigned.Kind == lexer.Nil {
			p.reject(feature.ConstantExpressions, x.Span(), p.rules.Sprintf("'nil' as a constant"))
		}
	default:
		p.reject(feature.ConstantExpressions, x.Span(), "")
	}
}

func withoutSign(x ast.Expr) ast.Expr {
	if unary, ok := x.(*ast.Unary); ok && unary.Op.Class() == lexer.ClassAddop {
		return unary.X
	}
	return x
}

func (p *parser) checkCaseLabel(label ast.Expr) {
	if _, isRange := label.(*ast.Range); isRange {
		p.require(feature.CaseRanges, label.Span())
	} else {
		p.checkConstant(label)
	}
}

// misspeltStandardType reports a slip for one of the subset's two type keywords.
func (p *parser) misspeltStandardType() bool {
	if !p.rules.Has(feature.ReservedTypeNames) || p.rejected[feature.TypeDefinitions] || p.rules.Has(feature.NamedTypes) {
		return false
	}
	_, likeInteger := diag.Misspelling(p.word(), "integer")
	_, likeReal := diag.Misspelling(p.word(), "real")
	return likeInteger || likeReal
}

// checkTypeName reports a type's name in the subset, which has only two types.
// Another dialect is named only if it has a type of that name.
func (p *parser) checkTypeName(name *ast.Ident) {
	if p.rules.Has(feature.NamedTypes) || p.rejected[feature.TypeDefinitions] {
		return
	}
	word := p.scanned.Tables.Names.Text(name.Name)
	if word == "integer" || word == "real" || p.rules.Course().Lists(word) {
		return
	}
	what := "the type " + diag.Quote(p.source.Slice(name.Span()))
	switch word {
	case "boolean", "char", "text":
		p.reject(feature.NamedTypes, name.Span(), what)
	case "string":
		p.reject(feature.StringTypes, name.Span(), what)
	case "ansistring", "byte", "word", "shortint", "smallint", "longint", "int64", "cardinal", "single", "double", "extended", "pointer":
		p.reject(feature.SystemUnit, name.Span(), what)
	default:
		p.reject(feature.NamedTypes, name.Span(), what).Needing(feature.Reals).WithHelp("write 'integer' or 'real'")
	}
	p.doubtName(name.Name, p.source.Span())
}

func (p *parser) checkTagType(tag ast.Type) {
	switch tag.(type) {
	case *ast.EnumType, *ast.SubrangeType:
		if !p.rules.Has(feature.WrittenTagTypes) {
			p.reject(feature.WrittenTagTypes, tag.Span(), "").
				Needing(feature.TypeDefinitions).WithHelp("name the type in a 'type' section").OrUse(feature.Union)
		}
	}
}

func (p *parser) checkArray(array *ast.ArrayType) {
	switch {
	case array.Indexes == nil && array.Elem == nil:
		p.requireBoth(feature.DynamicArrays, feature.ConstArrays, array.Span())
	case array.Indexes == nil:
		p.require(feature.DynamicArrays, array.Span())
	case isConformant(array):
		p.require(feature.ConformantArrays, array.Span())
		p.checkConformantArray(array)
	case !p.rules.Has(feature.GeneralArrays):
		p.checkSimpleArray(array)
	}
}

// checkSimpleArray reports an array that is more than the subset's "array [num .. num] of standard_type".
func (p *parser) checkSimpleArray(array *ast.ArrayType) {
	if _, ofArrays := array.Elem.(*ast.ArrayType); ofArrays || len(array.Indexes) > 1 {
		p.reject(feature.GeneralArrays, array.Span(), "an array of more than one dimension")
		return
	}
	bounds, isSubrange := array.Indexes[0].(*ast.SubrangeType)
	if !isSubrange || p.rejected[feature.Constants] {
		return
	}
	low, high := bounds.Low, bounds.High
	if p.rules.Has(feature.SignedBounds) {
		low, high = withoutSign(low), withoutSign(high)
	}
	if !isNumber(low) || !isNumber(high) {
		p.reject(feature.GeneralArrays, bounds.Span(), "an array bound that is not an unsigned number")
	}
}

func isNumber(x ast.Expr) bool {
	switch x := x.(type) {
	case *ast.Literal:
		return x.Kind != lexer.Nil // and a string has been reported already
	case *ast.Bad:
		return true
	}
	return false
}

func (p *parser) checkEmptyInList(first bool) {
	switch {
	case p.rules.Has(feature.EmptyStatements), p.rejected[feature.RepeatLoops] && p.at(lexer.Until):
	case p.at(lexer.Semicolon):
		p.rejectSemicolon(p.tok.Span, "an empty statement")
	case !first && strings.HasSuffix(p.source.Before(p.end), ";"):
		p.rejectSemicolon(diag.Span{Start: p.end - 1, End: p.end}, p.rules.Sprintf("a ';' before '%s'", p.tok.Kind))
	case first && p.stop == running && closesList(p.tok.Kind):
		p.require(feature.EmptyBlocks, p.tok.Span)
	}
}

func closesList(kind lexer.Kind) bool { return kind == lexer.End || kind == lexer.Until }

func (p *parser) rejectSemicolon(span diag.Span, what string) {
	p.reject(feature.EmptyStatements, span, what).
		WithHelp("remove the ';'").OrUse(feature.ISO).WithFix(p.source.Replace(span, ""))
}

func (p *parser) checkCompoundAssignment(assign *ast.Assign, op diag.Span) {
	if p.rules.Has(feature.CompoundAssignment) {
		return
	}
	operator := syntax.OperatorOf(assign.Op)
	longhand := p.rules.Code(":= %s %s", p.source.Slice(assign.Target.Span()), operator)
	edits := []diag.Edit{{Span: op, Text: longhand}}
	switch value := assign.Value.Span(); assign.Value.(type) {
	case *ast.Binary, *ast.Unary:
		edits = append(edits, p.parenthesise(value)...)
	}
	_, isName := assign.Target.(*ast.Ident) // anything else might call a function twice
	p.reject(feature.CompoundAssignment, op, p.rules.Sprintf("'%s'", assign.Op)).
		NeedingThat(p.rules.Uses(operator)).
		WithHelp("write %s", diag.Quote(longhand)).OrUse(feature.Union).
		WithFix(edits...).SafeIf(isName)
}

// parenthesise returns the edits that put a span in parentheses.
func (p *parser) parenthesise(span diag.Span) []diag.Edit {
	return []diag.Edit{diag.Insert(span.Start, p.rules.Code("(")), diag.Insert(span.End, p.rules.Code(")"))}
}

func (p *parser) checkOperator(op lexer.Token) {
	switch op.Kind {
	case lexer.Shl, lexer.Shr, lexer.Xor, lexer.Power, lexer.SymmetricDifference:
		if p.rules.Has(feature.ExtraOperators) {
			return
		}
		d := p.reject(feature.ExtraOperators, op.Span, diag.Quote(p.source.Slice(op.Span)))
		if op.Kind == lexer.Power {
			d.NeedingThat(p.rules.KeepsNames("sqr", "exp", "ln")).WithHelp("multiply, use 'sqr(x)', or write 'exp(y * ln(x))'")
		}
	case lexer.In:
		if p.peek(1) != lexer.LBracket {
			p.requireOnce(feature.Sets, op.Span)
		}
	default:
		p.requireOperator(op)
	}
}

func (p *parser) checkInnerSign(x ast.Expr) {
	if p.rules.Has(feature.InnerSigns) || !p.rules.Has(feature.Signs) {
		return
	}
	// A '+', or a second '-', is more likely a key that was struck twice.
	before := strings.TrimSpace(p.source.Before(x.Span().Start))
	// One that stands apart from its operand may follow a lost one.
	sign := x.(*ast.Unary)
	clings := sign.X.Span().Start == sign.Start+1
	isMeant := sign.Op == lexer.Minus && clings && !strings.HasSuffix(before, "-")
	p.reject(feature.InnerSigns, x.Span(), "").
		WithHelp("put it in parentheses").OrUse(feature.Union).
		WithFix(p.parenthesise(x.Span())...).SafeIf(isMeant)
}

// checkSelector checks the selector that is about to be applied to x.
func (p *parser) checkSelector(x ast.Expr) {
	switch x.(type) {
	case *ast.Call, *ast.Paren:
		p.require(feature.GeneralSelectors, p.tok.Span)
	case *ast.Index:
		if p.at(lexer.LBracket) {
			p.requireOnce(feature.GeneralArrays, p.tok.Span)
		}
	}
	switch p.tok.Kind {
	case lexer.Dot:
		p.requireOnce(feature.Records, p.tok.Span)
	case lexer.Caret, lexer.At:
		if !p.rejected[feature.Files] {
			p.requireOnce(feature.Pointers, p.tok.Span)
		}
	}
}
