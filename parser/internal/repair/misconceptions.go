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
	unusedValue = &lesson{diag.SyntaxError, "this works out a value, but does nothing with it",
		"a statement stores a value, as in 'x := x + 1', or calls a procedure"}
	repeatWhile = &lesson{diag.ForeignStatement, "a 'repeat' loop ends with 'until', not 'while'",
		"write 'until' and the condition that stops the loop, with no 'do'"}
	endlessRepeat = &lesson{diag.MissingToken, "this 'repeat' has no 'until'",
		"end the loop with 'until' and the condition that stops it"}
	unquotedText = &lesson{diag.SyntaxError, "these words are not in quotes",
		"write text between single quotes: 'like this'"}
	caretForPower = &lesson{diag.ForeignOperator, "'^' does not raise to a power in Pascal",
		"use 'sqr(x)', multiply, or write 'exp(y * ln(x))'"}
)

// teach proposes an edit that steps over a construct, whose message points at token at.
func (r *repairer) teach(l *lesson, at int, edits ...edit) {
	const price = 20
	c := r.add(misconception, price, edits...)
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
	case r.expected == "'until'" && (kind == lexer.End || kind == lexer.EOF):
		r.proposeUntil(i)
	case kind == lexer.Ident && r.kind(i-2) == lexer.LParen:
		if closer := r.partner(i, +1); closer >= 0 && r.wordsInARow(i-1, closer) >= 2 && !r.has(lexer.Colon, i, closer-1) {
			r.teach(unquotedText, i-1, edit{i - 1, closer - i + 1, tokensOf(Skipped)})
		}
	}
}

// proposeAssignedValue reads a statement that fails at token i as "a + b := c" or
// "5 := c", or as a value that stands alone.
func (r *repairer) proposeAssignedValue(i int) {
	first := i
	for ; !r.startsStatement(first); first-- {
		if first <= max(0, i-lookBack) || r.kind(first-1) == lexer.Assign {
			return
		}
	}
	end := r.endOfStatement(i)
	for k := first; k < end; k++ {
		if r.kind(k).Class() == lexer.ClassKeyword || r.kind(k) == lexer.Equal || r.kind(k) == lexer.Colon {
			return
		} else if r.kind(k) == lexer.Assign && k > i {
			r.teach(assignedValue, first, edit{first, r.endOfStatement(k) - first, tokensOf(Skipped)})
			return
		}
	}
	if first < i && end > i+1 && r.kind(i).Class() != lexer.ClassRelop && r.kind(i+1) != r.kind(i) && r.expected != "':'" && r.expected != "'='" {
		r.teach(unusedValue, first, edit{first, end - first, tokensOf(Skipped)})
	}
}

// proposeUntil closes the 'repeat' that is still open at token i. A 'while' that
// is indented no further than the 'repeat' was meant to close it, as in C.
func (r *repairer) proposeUntil(i int) {
	var whiles []int
	for k, depth := i-1, 0; k >= max(0, i-segmentReach); k-- {
		switch kind := r.kind(k); {
		case closes(kind):
			depth++
		case opens(kind) && depth > 0:
			depth--
		case kind == lexer.While && depth == 0:
			whiles = append(whiles, k)
		case kind == lexer.Repeat:
			for _, while := range whiles {
				if do := r.find(lexer.Do, while); do >= 0 && width(r.indentOf(while)) <= width(r.indentOf(k)) {
					r.teach(repeatWhile, while, replacement(while, lexer.Until), replacement(do, lexer.Semicolon))
					return
				}
			}
			if r.teach(endlessRepeat, k, insertion(i, lexer.Until, Skipped)); r.startsLine(i) {
				r.candidates[len(r.candidates)-1].cost = 45 // an extra 'end' is likelier, if the layout says so
			}
			return
		case opens(kind):
			return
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
