package repair

import (
	"pascalc/diag"
	"pascalc/lexer"
)

// This file knows the constructs that Pascal lacks and that no edit can mend.
// Each is explained, and stepped over.

// lesson is what there is to say about one such construct.
type lesson struct {
	code          diag.Code
	message, help string
}

var (
	assignedValue = &lesson{diag.NotAVariable, "only a variable can stand before ':='",
		"write the variable on the left, and its new value on the right"}
	chainedAssignment = &lesson{diag.ForeignStatement, "assignments cannot be chained",
		"write one statement for each variable"}
	typeBeforeName = &lesson{diag.MisplacedDeclaration, "a declaration cannot stand among statements",
		"declare variables under 'var', before 'begin', with the name first: count: integer;"}
	loopStep = &lesson{diag.ForeignStatement, "a 'for' loop has no 'step'",
		"it always counts by one; for other steps, write a 'while' loop"}
	loopOverRange = &lesson{diag.ForeignStatement, "'for ... in' does not take a range",
		"write 'for i := 1 to 10 do'"}
	loopOfC = &lesson{diag.ForeignStatement, "a 'for' loop has no parentheses in Pascal",
		"write 'for i := 1 to 10 do'"}
	decimalComma = &lesson{diag.MalformedNumber, "a real number has a point, not a comma",
		"write 1.5, not 1,5"}
	caretForPower = &lesson{diag.ForeignOperator, "'^' does not raise to a power in Pascal",
		"use 'sqr(x)', multiply, or write 'exp(y * ln(x))'"}
)

// teach proposes an edit that steps over a construct, whose message points at token at.
func (r *repairer) teach(l *lesson, at int, e edit) {
	const price = 20
	r.propose(misconception, price, e)
	c := &r.candidates[len(r.candidates)-1]
	c.misconception, c.anchor = l, at
}

// proposeLessons proposes the constructs that the error at token i may be part of.
func (r *repairer) proposeLessons(i int) {
	switch kind, before := r.kind(i), r.kind(i-1); {
	case kind == lexer.LParen && before == lexer.For:
		if closer := r.partner(i+1, +1); closer >= 0 {
			r.teach(loopOfC, i, edit{i, closer + 1 - i, tokensOf(Skipped, lexer.Assign, Skipped, lexer.To, Skipped, lexer.Do)})
		}
	case r.word(i) == "step" || r.word(i) == "by":
		if do := r.find(lexer.Do, i); do >= 0 {
			r.teach(loopStep, i, edit{at: i, drop: do - i})
		}
	case kind == lexer.DotDot && r.kind(i-2) == lexer.In && r.kind(i-4) == lexer.For:
		if do := r.find(lexer.Do, i); do >= 0 {
			r.teach(loopOverRange, i, edit{i - 1, do - i + 1, tokensOf(Skipped)})
		}
	case kind == lexer.Comma && before == lexer.IntConst && r.kind(i+1) == lexer.IntConst && r.gapBefore(i)+r.gapBefore(i+1) == "" && r.expected != "'..'":
		r.teach(decimalComma, i, edit{i - 1, 3, tokensOf(Skipped)})
	case before == lexer.Caret && (isOperand(kind) || kind == lexer.LParen) && !r.startsLine(i):
		r.teach(caretForPower, i-1, replacement(i-1, lexer.Star))
	case kind == lexer.Ident && r.startsStatement(i-1) && !r.startsLine(i) && isTypeWord(r.text(i-1)):
		r.teach(typeBeforeName, i-1, edit{i - 1, r.endOfStatement(i) - i + 1, tokensOf(Skipped)})
	case kind == lexer.Assign && r.kind(i-2) == lexer.Assign && before == lexer.Ident && !r.startsLine(i-1):
		r.teach(chainedAssignment, i, edit{at: i - 1, drop: 2})
	case isOperator(kind) || isOperand(kind) && kind != lexer.Ident && r.startsStatement(i) && !isOperand(r.kind(i+1)):
		r.proposeAssignedValue(i)
	}
}

// proposeAssignedValue reads a statement that fails at token i as "a + b := c" or "5 := c".
func (r *repairer) proposeAssignedValue(i int) {
	first := i
	for ; !r.startsStatement(first); first-- {
		if first <= max(0, i-lookBack) || r.kind(first-1) == lexer.Assign {
			return
		}
	}
	for k := first; k <= r.find(lexer.Assign, i); k++ {
		if r.kind(k).Class() == lexer.ClassKeyword {
			return
		} else if r.kind(k) == lexer.Assign {
			r.teach(assignedValue, first, edit{first, r.endOfStatement(k) - first, tokensOf(Skipped)})
		}
	}
}

// endOfStatement returns the index of the token after the simple statement that holds token i.
func (r *repairer) endOfStatement(i int) int {
	end := i + 1
	for !r.endsStatement(end) && end < i+farLookBack {
		end++
	}
	return end
}

// find returns the index of the next token of a kind in the statement of token i, or -1.
func (r *repairer) find(kind lexer.Kind, i int) int {
	for k := range r.endOfStatement(i) - i {
		if r.kind(i+k) == kind {
			return i + k
		}
	}
	return -1
}
