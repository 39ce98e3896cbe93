package repair

import (
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax/tokens"
	"pascalc/lexer"
)

// This file knows the constructs that Pascal lacks and that no edit can mend.
// Each is explained, and stepped over.

// lesson is what there is to say about one such construct.
type lesson struct {
	code          diag.Code
	message, help language.Phrase
	// The help needs these features, and these standard names.
	needs []feature.Feature
	names []string
}

var (
	assignedValue = &lesson{
		code:    diag.NotAVariable,
		message: "only a variable can stand before ':='",
		help:    "write the variable on the left, and its new value on the right",
	}
	chainedAssignment = &lesson{
		code:    diag.ForeignStatement,
		message: "assignments cannot be chained",
		help:    "write one statement for each variable",
	}
	typeBeforeName = &lesson{
		code:    diag.MisplacedDeclaration,
		message: "a declaration cannot stand among statements",
		help:    "declare variables under 'var', before 'begin', with the name first: count: integer;",
	}
	loopStep = &lesson{
		code:    diag.ForeignStatement,
		message: "a 'for' loop has no 'step'",
		help:    "it always counts by one; for other steps, write a 'while' loop",
		needs:   []feature.Feature{feature.WhileLoops},
	}
	loopOverRange = &lesson{
		code:    diag.ForeignStatement,
		message: "'for ... in' does not take a range",
		help:    "write 'for i := 1 to 10 do'",
		needs:   []feature.Feature{feature.ForLoops},
	}
	loopOfC = &lesson{
		code:    diag.ForeignStatement,
		message: "a 'for' loop has no parentheses in Pascal",
		help:    "write 'for i := 1 to 10 do'",
		needs:   []feature.Feature{feature.ForLoops},
	}
	decimalComma = &lesson{
		code:    diag.MalformedNumber,
		message: "a real number has a point, not a comma",
		help:    "write 1.5, not 1,5",
	}
	unusedValue = &lesson{
		code:    diag.SyntaxError,
		message: "this works out a value, but does nothing with it",
		help:    "a statement stores a value, as in 'x := x + 1', or calls a procedure",
	}
	repeatWhile = &lesson{
		code:    diag.ForeignStatement,
		message: "a 'repeat' loop ends with 'until', not 'while'",
		help:    "write 'until' and the condition that stops the loop, with no 'do'",
		needs:   []feature.Feature{feature.RepeatLoops},
	}
	endlessRepeat = &lesson{
		code:    diag.MissingToken,
		message: "this 'repeat' has no 'until'",
		help:    "end the loop with 'until' and the condition that stops it",
		needs:   []feature.Feature{feature.RepeatLoops},
	}
	loneUntil = &lesson{
		code:    diag.SyntaxError,
		message: "this 'until' has no 'repeat'",
		help:    "write 'repeat' before the first statement of the loop",
		needs:   []feature.Feature{feature.RepeatLoops},
	}
	functionByExpression = &lesson{
		code:    diag.SyntaxError,
		message: "a function cannot be defined by ':=' and an expression",
		help:    "give it a result type and a body: 'function f(x: real): real; begin f := ... end;'",
	}
	unquotedText = &lesson{
		code:    diag.SyntaxError,
		message: "these words are not in quotes",
		help:    "write text between single quotes: 'like this'",
	}
	caretForPower = &lesson{
		code:    diag.ForeignOperator,
		message: "'^' does not raise to a power in Pascal",
		help:    "use 'sqr(x)', multiply, or write 'exp(y * ln(x))'",
		names:   []string{"sqr", "exp", "ln"},
	}
)

// teach proposes an edit that steps over a construct, whose message points at token at.
func (r *repairer) teach(l *lesson, at int, edits ...edit) *candidate {
	c := r.add(misconception, knownConstruct, edits...)
	c.misconception, c.anchor = l, at
	return c
}

// skipping returns the edit that gives up on the tokens from first up to end.
func skipping(first, end int) edit { return edit{first, end - first, tokensOf(Skipped)} }

// proposeLessons proposes the construct that the error at token i may be part of.
// Each function here says whether the tokens look like its construct, and the first that does is the only one.
func (r *repairer) proposeLessons(i int) {
	for _, tries := range [...]func(*repairer, int) bool{
		(*repairer).tryLoneUntil,
		(*repairer).tryFunctionByExpression,
		(*repairer).tryLoopOfC,
		(*repairer).tryLoopStep,
		(*repairer).tryLoopOverRange,
		(*repairer).tryDecimalComma,
		(*repairer).tryCaretForPower,
		(*repairer).tryTypeBeforeName,
		(*repairer).tryChainedAssignment,
		(*repairer).tryValueAsStatement,
		(*repairer).tryRepeatWithoutUntil,
		(*repairer).tryUnquotedText,
	} {
		if tries(r, i) {
			return
		}
	}
}

// tryLoneUntil looks for an 'until' in a routine whose every 'repeat' has its own.
func (r *repairer) tryLoneUntil(i int) bool {
	if !r.Is(i, lexer.Until) || r.EndsStatement(i+1) || r.Is(i+1, lexer.Assign) {
		return false
	}
	open := 0
	for k := r.segmentAround(i).start; k < i; k++ {
		if r.Is(k, lexer.Repeat) {
			open++
		} else if r.Is(k, lexer.Until) {
			open--
		}
	}
	if open > 0 || !r.expected.isEndOfList() {
		return false
	}
	stepOver := edit{at: i, drop: r.endOfStatement(i) - i}
	if r.StartsStatement(i) {
		stepOver = skipping(i, r.endOfStatement(i))
	}
	r.teach(loneUntil, i, stepOver).cost = untilAlone
	return true
}

// tryFunctionByExpression looks for "function half(x: real) := x / 2;".
func (r *repairer) tryFunctionByExpression(i int) bool {
	if !r.Is(i, lexer.Assign) || len(r.open) == 0 {
		return false
	}
	heading, end := r.open[len(r.open)-1], r.endOfStatement(i)
	endOfParameters := max(heading+1, r.Partner(heading+3, +1))
	hasResultType := i == endOfParameters+3
	mayBeTypeName := end == i+2 // Then the ':=' is a slip for ':'.
	if !r.Is(heading, lexer.Function) || !r.Is(end, lexer.Semicolon) || mayBeTypeName {
		return false
	}
	if hasResultType {
		r.teach(functionByExpression, i, edit{i, end + 1 - i, tokensOf(lexer.Semicolon, NoBody)})
	} else if i == endOfParameters+1 {
		r.teach(functionByExpression, i, edit{i, end + 1 - i, tokensOf(lexer.Colon, Skipped, lexer.Semicolon, NoBody)})
	}
	return true
}

// tryLoopOfC looks for "for (i = 0; i < n; i++)".
func (r *repairer) tryLoopOfC(i int) bool {
	if !r.Reads(i-1, lexer.For, lexer.LParen) {
		return false
	}
	if closer := r.Partner(i+1, +1); closer >= 0 {
		heading := tokensOf(Skipped, lexer.Assign, Skipped, lexer.To, Skipped, lexer.Do)
		r.teach(loopOfC, i, edit{i, closer + 1 - i, heading})
	}
	return true
}

// tryLoopStep looks for "for i := 1 to 9 step 2 do".
func (r *repairer) tryLoopStep(i int) bool {
	if !r.IsWord(i, "step", "by") {
		return false
	}
	if do := r.find(lexer.Do, i); do >= 0 {
		r.teach(loopStep, i, edit{at: i, drop: do - i})
	}
	return true
}

// tryLoopOverRange looks for "for i in 1..9 do".
func (r *repairer) tryLoopOverRange(i int) bool {
	if !r.Is(i, lexer.DotDot) || !r.Is(i-2, lexer.In) || !r.Is(i-4, lexer.For) {
		return false
	}
	if do := r.find(lexer.Do, i); do >= 0 {
		r.teach(loopOverRange, i, skipping(i-1, do))
	}
	return true
}

// tryDecimalComma looks for "1,5".
func (r *repairer) tryDecimalComma(i int) bool {
	if !r.Reads(i-1, lexer.IntConst, lexer.Comma, lexer.IntConst) || r.expected.is(lexer.DotDot) {
		return false
	}
	if r.GapBefore(i) != "" || r.GapBefore(i+1) != "" {
		return false
	}
	r.teach(decimalComma, i, skipping(i-1, i+2))
	return true
}

// tryCaretForPower looks for "x^2".
func (r *repairer) tryCaretForPower(i int) bool {
	isExponent := tokens.IsOperand(r.Kind(i)) || r.Is(i, lexer.LParen)
	if !r.Is(i-1, lexer.Caret) || !isExponent || r.StartsLine(i) {
		return false
	}
	r.teach(caretForPower, i-1, replacement(i-1, lexer.Star))
	return true
}

// tryTypeBeforeName looks for "int count".
func (r *repairer) tryTypeBeforeName(i int) bool {
	beginsWithType := r.StartsStatement(i-1) && tokens.IsTypeWord(r.Text(i-1))
	if !beginsWithType || !r.Is(i, lexer.Ident) || r.StartsLine(i) {
		return false
	}
	r.teach(typeBeforeName, i-1, skipping(i-1, r.endOfStatement(i)))
	return true
}

// tryChainedAssignment looks for "a := b := 0".
func (r *repairer) tryChainedAssignment(i int) bool {
	if !r.Reads(i-2, lexer.Assign, lexer.Ident, lexer.Assign) || r.StartsLine(i-1) {
		return false
	}
	r.teach(chainedAssignment, i, edit{at: i - 1, drop: 2})
	return true
}

// tryValueAsStatement looks for "a + b := c", "5 := c", or a value that stands alone.
func (r *repairer) tryValueAsStatement(i int) bool {
	isLiteral := tokens.IsOperand(r.Kind(i)) && !r.Is(i, lexer.Ident)
	beginsWithLiteral := isLiteral && r.StartsStatement(i) && !tokens.IsOperand(r.Kind(i+1))
	if !tokens.IsOperator(r.Kind(i)) && !beginsWithLiteral {
		return false
	}
	r.proposeValueAsStatement(i)
	return true
}

func (r *repairer) proposeValueAsStatement(i int) {
	first := i
	for ; !r.StartsStatement(first); first-- {
		if first <= max(0, i-lookBack) || r.Is(first-1, lexer.Assign) {
			return
		}
	}
	end := r.endOfStatement(i)
	for k := first; k < end; k++ {
		switch {
		case r.Kind(k).Class() == lexer.ClassKeyword, r.Is(k, lexer.Equal, lexer.Colon):
			return
		case r.Is(k, lexer.Assign) && k > i:
			r.teach(assignedValue, first, skipping(first, r.endOfStatement(k)))
			return
		}
	}
	hasBothOperands := first < i && end > i+1
	isArithmetic := r.Kind(i).Class() != lexer.ClassRelop && r.Kind(i+1) != r.Kind(i) // and no '++'
	isInDeclaration := r.expected.is(lexer.Colon, lexer.Equal)
	if hasBothOperands && isArithmetic && !isInDeclaration {
		r.teach(unusedValue, first, skipping(first, end))
	}
}

// tryRepeatWithoutUntil looks for a 'repeat' that is still open where its block ends.
func (r *repairer) tryRepeatWithoutUntil(i int) bool {
	if !r.expected.is(lexer.Until) || !r.Is(i, lexer.End, lexer.EOF) {
		return false
	}
	var whiles []int // among the loop's own statements, the last first
	for k, depth := i-1, 0; k >= max(0, i-segmentReach) && depth >= 0; k-- {
		if depth == 0 && r.Is(k, lexer.While) {
			whiles = append(whiles, k)
		} else if depth == 0 && r.Is(k, lexer.Repeat) {
			r.proposeUntil(k, whiles, i)
		}
		depth -= nesting(r.Kind(k))
	}
	return true
}

// proposeUntil closes a 'repeat', at the latest before token number end. A 'while' that
// is indented no further than the 'repeat' was meant to close it, as in C.
func (r *repairer) proposeUntil(repeat int, whiles []int, end int) {
	for _, while := range whiles {
		if do := r.find(lexer.Do, while); do >= 0 && width(r.indentOf(while)) <= width(r.indentOf(repeat)) {
			r.teach(repeatWhile, while, replacement(while, lexer.Until), replacement(do, lexer.Semicolon))
			return
		}
	}
	r.teach(endlessRepeat, repeat, insertion(end, lexer.Until, Skipped))
}

// tryUnquotedText looks for "writeln(some words here)".
func (r *repairer) tryUnquotedText(i int) bool {
	if !r.Is(i, lexer.Ident) || !r.Is(i-2, lexer.LParen) {
		return false
	}
	closer := r.Partner(i, +1)
	if closer >= 0 && r.WordsInARow(i-1, closer) >= 2 && !r.has(lexer.Colon, i, closer-1) {
		r.teach(unquotedText, i-1, skipping(i-1, closer))
	}
	return true
}

// endOfStatement returns the index of the token after the simple statement that holds token i.
func (r *repairer) endOfStatement(i int) int {
	end := i + 1
	for !r.EndsStatement(end) && end < i+farLookBack {
		end++
	}
	return end
}

// find returns the index of the next token of a kind in the statement of token i, or -1.
func (r *repairer) find(kind lexer.Kind, i int) int {
	for k := range r.endOfStatement(i) - i {
		if r.Kind(i+k) == kind {
			return i + k
		}
	}
	return -1
}
