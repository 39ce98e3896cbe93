package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// The grammar's functions parse every dialect at once. The checks here say
// when a construct that they found is not in the dialect at hand.

// require reports a construct at span if the dialect lacks its feature.
func (p *parser) require(f lexer.Feature, span diag.Span) {
	if !p.rules.Has(f) {
		p.reject(f, span, "")
	}
}

// requireBoth is require for a construct that needs a second feature on top of a first.
func (p *parser) requireBoth(first, second lexer.Feature, span diag.Span) {
	if p.require(first, span); p.rules.Has(first) {
		p.require(second, span)
	}
}

// requireOnce is require for the use of something whose declaration may
// already have been reported.
func (p *parser) requireOnce(f lexer.Feature, span diag.Span) {
	if !p.rules.Has(f) && !p.rejected[f] {
		p.reject(f, span, "")
	}
}

// requireOrRemove is require for a construct that adds nothing to the program.
func (p *parser) requireOrRemove(f lexer.Feature, span diag.Span) {
	if !p.rules.Has(f) {
		d := p.reject(f, span, "")
		d.WithHelp("remove the %s%s", diag.Quote(p.source.Slice(span)), p.rules.OrUse(f.Dialect())).
			WithFix(p.source.Replace(span, ""))
		d.Fix.Safe = span.End-span.Start == 2 // room between two brackets suggests that something is missing
	}
}

// reject reports a missing feature, calling it what unless that is empty.
func (p *parser) reject(f lexer.Feature, span diag.Span, what string) *diag.Diagnostic {
	if !p.reporting() {
		return &diag.Diagnostic{}
	}
	if p.rejected == nil {
		p.rejected = map[lexer.Feature]bool{}
	}
	p.rejected[f] = true
	if p.muted {
		return &diag.Diagnostic{}
	}
	return p.rules.Reject(&p.diagnostics, f, span, what)
}

// enterConstruct requires the feature that the current keyword begins. If the
// construct is rejected, its parts are not: the caller restores p.muted.
func (p *parser) enterConstruct(f lexer.Feature) (wasMuted bool) {
	wasMuted = p.muted
	p.require(f, p.tok.Span)
	p.muted = wasMuted || !p.rules.Has(f)
	return wasMuted
}

func (p *parser) enterSection(keyword lexer.Kind) (wasMuted bool) {
	switch keyword {
	case lexer.Label:
		return p.enterConstruct(lexer.Labels)
	case lexer.Const:
		return p.enterConstruct(lexer.Constants)
	case lexer.Type:
		return p.enterConstruct(lexer.TypeDefinitions)
	case lexer.Var:
		if p.block.heading != nil {
			p.require(lexer.LocalVariables, p.tok.Span)
		}
	}
	return p.muted
}

func (p *parser) requireOwnVar() {
	if !p.rules.Has(lexer.VariableLists) {
		p.reject(lexer.VariableLists, p.tok.Span, "").
			WithHelp("write 'var' before it%s", p.rules.OrUse(lexer.ISO)).WithFix(diag.Insert(p.start(), "var "))
	}
}

// gotBitpacked takes Free Pascal's other word for 'packed', if it is here.
func (p *parser) gotBitpacked() bool {
	next := p.peek(1)
	return (next == lexer.Array || next == lexer.Record || next == lexer.Set || next == lexer.Ident) && p.rules.Has(lexer.Units) && p.gotWord("bitpacked")
}

func (p *parser) checkLabel() {
	const largest = 9999
	if p.at(lexer.Ident) || p.at(lexer.IntConst) && p.scanned.Tables.Numbers[p.tok.Index].Int > largest {
		p.require(lexer.NamedLabels, p.tok.Span)
	}
}

func (p *parser) checkSecondLabel(body ast.Stmt) {
	if second, ok := body.(*ast.Labeled); ok && !p.rules.Has(lexer.NamedLabels) {
		p.reject(lexer.NamedLabels, second.Label.Span(), "a second label on one statement")
	}
}

func (p *parser) checkConstant(x ast.Expr) {
	if p.rules.Has(lexer.ConstantExpressions) {
		return
	}
	unsigned := x
	if unary, ok := x.(*ast.Unary); ok && (unary.Op == lexer.Plus || unary.Op == lexer.Minus) {
		unsigned = unary.X
	}
	switch unsigned := unsigned.(type) {
	case *ast.Ident, *ast.Bad:
	case *ast.Literal:
		if unsigned.Kind == lexer.Nil {
			p.reject(lexer.ConstantExpressions, x.Span(), "'nil' as a constant")
		}
	default:
		p.reject(lexer.ConstantExpressions, x.Span(), "")
	}
}

func (p *parser) checkCaseLabel(label ast.Expr) {
	if _, isRange := label.(*ast.Range); isRange {
		p.require(lexer.CaseRanges, label.Span())
	} else {
		p.checkConstant(label)
	}
}

// misspeltStandardType reports a slip for one of the subset's two type keywords.
func (p *parser) misspeltStandardType() bool {
	if !p.rules.Has(lexer.ReservedTypeNames) || p.rejected[lexer.TypeDefinitions] || p.rules.Has(lexer.NamedTypes) {
		return false
	}
	_, likeInteger := diag.Misspelling(p.word(), "integer")
	_, likeReal := diag.Misspelling(p.word(), "real")
	return likeInteger || likeReal
}

// checkTypeName reports a type's name in the subset, which has only two types.
// Another dialect is named only if it has a type of that name.
func (p *parser) checkTypeName(name *ast.Ident) {
	word := p.scanned.Tables.Names.Text(name.Name)
	if p.rules.Has(lexer.NamedTypes) || p.rejected[lexer.TypeDefinitions] || word == "integer" || word == "real" ||
		p.rules.Course != nil && p.rules.Course.Lists(word) {
		return
	}
	what := "the type " + diag.Quote(p.source.Slice(name.Span()))
	switch word {
	case "boolean", "char", "text":
		p.reject(lexer.NamedTypes, name.Span(), what)
	case "string", "ansistring", "byte", "word", "shortint", "smallint", "longint", "int64", "cardinal", "single", "double", "extended", "pointer":
		p.reject(lexer.StringTypes, name.Span(), what)
	default:
		p.reject(lexer.NamedTypes, name.Span(), what).WithHelp("write 'integer' or 'real'")
	}
	p.doubtName(name.Name, p.source.Span())
}

func (p *parser) checkTagType(tag ast.Type) {
	switch tag.(type) {
	case *ast.EnumType, *ast.SubrangeType:
		if !p.rules.Has(lexer.LooseVariants) {
			p.reject(lexer.LooseVariants, tag.Span(), "a tag type without a name").
				WithHelp("name the type in a 'type' section%s", p.rules.OrUse(lexer.Common))
		}
	}
}

func (p *parser) checkArray(array *ast.ArrayType, conformant bool) {
	switch {
	case array.Indexes == nil:
		if p.require(lexer.DynamicArrays, array.Span()); array.Elem == nil && p.rules.Has(lexer.DynamicArrays) {
			p.require(lexer.ConstArrays, array.Span())
		}
	case conformant:
		p.require(lexer.ConformantArrays, array.Span())
		p.checkConformantArray(array)
	case !p.rules.Has(lexer.GeneralArrays):
		bounds, isSubrange := array.Indexes[0].(*ast.SubrangeType)
		_, ofArrays := array.Elem.(*ast.ArrayType)
		if ofArrays || len(array.Indexes) > 1 {
			p.reject(lexer.GeneralArrays, array.Span(), "an array of more than one dimension")
		} else if isSubrange && !(isNumber(bounds.Low) && isNumber(bounds.High)) && !p.rejected[lexer.Constants] {
			p.reject(lexer.GeneralArrays, bounds.Span(), "an array bound that is not an unsigned number")
		}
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
	case p.rules.Has(lexer.EmptyStatements), p.rejected[lexer.RepeatLoops] && p.at(lexer.Until):
	case p.at(lexer.Semicolon):
		p.rejectSemicolon(p.tok.Span, "an empty statement")
	case !first && strings.HasSuffix(p.source.Before(p.end), ";"):
		p.rejectSemicolon(diag.Span{Start: p.end - 1, End: p.end}, "a ';' before '"+p.tok.Kind.String()+"'")
	}
}

func (p *parser) rejectSemicolon(span diag.Span, what string) {
	p.reject(lexer.EmptyStatements, span, what).
		WithHelp("remove the ';'%s", p.rules.OrUse(lexer.ISO)).WithFix(p.source.Replace(span, ""))
}

func (p *parser) checkCompoundAssignment(assign *ast.Assign, op diag.Span) {
	if p.rules.Has(lexer.CompoundAssignment) {
		return
	}
	operator, value := assign.Op.String()[:1], assign.Value.Span()
	longhand := ":= " + p.source.Slice(assign.Target.Span()) + " " + operator
	d := p.reject(lexer.CompoundAssignment, op, "'"+assign.Op.String()+"'").
		WithHelp("write %s%s", diag.Quote(longhand), p.rules.OrUse(lexer.Common)).WithFix(diag.Edit{Span: op, Text: longhand})
	switch assign.Value.(type) {
	case *ast.Binary, *ast.Unary:
		d.Fix.Edits = append(d.Fix.Edits, diag.Insert(value.Start, "("), diag.Insert(value.End, ")"))
	}
	_, d.Fix.Safe = assign.Target.(*ast.Ident) // anything else might call a function twice
}

func (p *parser) checkOperator(op lexer.Token) {
	switch op.Kind {
	case lexer.Shl, lexer.Shr, lexer.Xor, lexer.Power, lexer.SymmetricDifference:
		if !p.rules.Has(lexer.ExtraOperators) {
			d := p.reject(lexer.ExtraOperators, op.Span, diag.Quote(p.source.Slice(op.Span)))
			if op.Kind == lexer.Power {
				d.WithHelp("multiply, use 'sqr(x)', or write 'exp(y * ln(x))'")
			}
		}
	case lexer.In:
		if p.peek(1) != lexer.LBracket {
			p.requireOnce(lexer.Sets, op.Span)
		}
	default:
		if p.rules.Course != nil {
			p.requireOperator(op)
		}
	}
}

func (p *parser) checkInnerSign(x ast.Expr) {
	if span := x.Span(); !p.rules.Has(lexer.InnerSigns) && p.rules.Has(lexer.Signs) {
		d := p.reject(lexer.InnerSigns, span, "").WithHelp("put it in parentheses%s", p.rules.OrUse(lexer.Common)).
			WithFix(diag.Insert(span.Start, "("), diag.Insert(span.End, ")"))
		// A '+', or a second '-', is more likely a key that was struck twice.
		d.Fix.Safe = x.(*ast.Unary).Op == lexer.Minus && !strings.HasSuffix(strings.TrimSpace(p.source.Before(span.Start)), "-")
	}
}

// checkSelector checks the selector that is about to be applied to x.
func (p *parser) checkSelector(x ast.Expr) {
	switch x.(type) {
	case *ast.Call, *ast.Paren:
		p.require(lexer.GeneralSelectors, p.tok.Span)
	case *ast.Index:
		if p.at(lexer.LBracket) {
			p.requireOnce(lexer.GeneralArrays, p.tok.Span)
		}
	}
	switch p.tok.Kind {
	case lexer.Dot:
		p.requireOnce(lexer.Records, p.tok.Span)
	case lexer.Caret, lexer.At:
		if !p.rejected[lexer.Files] {
			p.requireOnce(lexer.Pointers, p.tok.Span)
		}
	}
}
