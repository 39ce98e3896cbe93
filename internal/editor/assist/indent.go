package assist

import (
	"cmp"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// Indentation returns the white space that a line should begin with, by the lines above it and
// its own first token. A level is as wide as step. It fails for a line inside a comment or assembler.
//
// It follows the layout of 'pascalc fmt', but measures from where the lines above really stand.
func Indentation(text *diag.File, scanning lexer.Config, line int, step string) (_ string, ok bool) {
	span := text.LineSpan(line)
	tokens, scanned := scanning.Scan(text)
	isAround := func(s diag.Span) bool { return s.Start < span.Start && span.Start < s.End }
	isOpenComment := func(d *diag.Diagnostic) bool { return d.Code == diag.UnclosedComment && d.Span.Start < span.Start }
	if slices.ContainsFunc(slices.Concat(scanned.Comments, scanned.Inactive), isAround) || slices.ContainsFunc(scanned.Diagnostics, isOpenComment) {
		return "", false
	}
	count := slices.IndexFunc(tokens, func(t lexer.Token) bool { return t.Span.End > span.Start || t.Kind == lexer.EOF })
	next := tokens[count]
	if isAround(next.Span) {
		return "", false
	}
	o := outlineOf(text, tokens[:count])
	r := o.roleOf(next)
	beginsDeclaration := r == beginsRoutine || r == beginsSection
	introducesNext := beginsDeclaration && isCommentLine(text, scanned.Comments, line)
	if next.Span.Start > span.End && !introducesNext { // The line has no token yet.
		next.Kind, r = lexer.EOF, plain
	}
	o.closeBefore(r)
	return o.top().indentation + strings.Repeat(step, o.steps(next.Kind, r)), true
}

// FirstOfComments returns the first of the lines right above a line that each hold one comment. They move with it.
func FirstOfComments(text *diag.File, scanning lexer.Config, line int) int {
	_, scanned := scanning.Scan(text)
	for line > 1 && isCommentLine(text, scanned.Comments, line-1) {
		line--
	}
	return line
}

func isCommentLine(text *diag.File, comments []diag.Span, line int) bool {
	span := text.LineSpan(line)
	i, _ := slices.BinarySearchFunc(comments, span.Start, func(s diag.Span, start diag.Pos) int { return cmp.Compare(s.Start, start) })
	return i < len(comments) && comments[i].Start < span.End && strings.TrimSpace(text.Slice(comments[i])) == strings.TrimSpace(text.Slice(span))
}

// steps returns how many levels a token stands to the right of the innermost construct.
func (o *outline) steps(kind lexer.Kind, r role) int {
	top := o.top()
	switch {
	case top.construct == outside, r == endsBlock, r == closesBracket, r == endsHeader, r == beginsMembers:
		return 0
	case top.construct == routine:
		return countIf(r == beginsRoutine)
	case r == beginsElse:
		return countIf(top.construct != body)
	case top.construct == body && kind == lexer.Begin:
		isArm := !top.opener.IsKeyword() || top.opener == lexer.Else
		return countIf(isArm)
	case top.construct == body && lastKind(o.tokens) == lexer.End: // Its block has ended.
		return 0
	case top.construct == header && top.opener.IsKeyword():
		return 2 // One would look like the body.
	case top.construct == statement:
		return countIf(!endsOperand(lastKind(o.tokens)))
	}
	return 1
}

func countIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// endsOperand reports whether a token can be the last of a value, a type or a statement.
func endsOperand(kind lexer.Kind) bool {
	switch kind {
	case lexer.Ident, lexer.IntConst, lexer.RealConst, lexer.StringConst, lexer.Nil, lexer.Integer, lexer.Real,
		lexer.RParen, lexer.RBracket, lexer.Caret, lexer.End, lexer.Assembly:
		return true
	}
	return false
}
