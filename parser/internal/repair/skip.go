package repair

import "pascalc/lexer"

// proposeSkips proposes giving up on a stretch of tokens around the error,
// from the start of some construct to a token where the grammar may go on.
func (r *repairer) proposeSkips() {
	ends := r.skipEnds()
	for _, start := range r.skipStarts() {
		for _, end := range ends {
			if end == start {
				continue
			}
			price := r.costOfSkip(start, end)
			r.propose(unreadable, price, skipping(start, end))
			r.propose(unreadable, price+5, edit{at: start, drop: end - start})
			if r.startsLine(end) {
				r.propose(unreadable, price+10, edit{start, end - start, tokensOf(Skipped, lexer.Semicolon)})
			}
		}
	}
}

// skipReach is how many tokens from the error a skipped stretch may begin or end.
const skipReach = 100

// skipStarts returns where a skipped stretch may begin, the nearest first.
func (r *repairer) skipStarts() (starts []int) {
	const most = 8
	for i := r.err; i >= max(0, r.err-skipReach) && len(starts) < most; i-- {
		if i == r.err || opensConstruct(r.kind(i-1)) {
			starts = append(starts, i)
		}
		beginsOwnLine := i < r.err && r.is(i-1, lexer.Semicolon) && r.startsLine(i)
		if beginsOwnLine || isBlockWord(r.kind(i-1)) {
			break
		}
	}
	return starts
}

// skipEnds returns the tokens before which a skipped stretch may end, the nearest first.
func (r *repairer) skipEnds() (ends []int) {
	const most = 12
	for i := r.err; i < r.err+skipReach && len(ends) < most; i++ {
		if synchronises(r.kind(i)) || r.startsLine(i) || r.is(i-1, lexer.Semicolon) {
			ends = append(ends, i)
		}
		isLaterBlockWord := i > r.err && nesting(r.kind(i)) != 0
		if isLaterBlockWord || r.is(i, lexer.EOF) {
			break
		}
	}
	return ends
}

func (r *repairer) costOfSkip(start, end int) cost {
	const perLine, leavesBracketOpen = 40, 30
	lines := r.source.Line(r.at(end-1).Span.Start) - r.source.Line(r.at(start).Span.Start)
	price := worthSkipping + cost(end-start) + perLine*cost(lines)
	if closer := r.partner(start, +1); closer >= 0 && closer < end && r.partner(start-1, -1) >= 0 {
		price += leavesBracketOpen
	}
	return price
}

func isBlockWord(kind lexer.Kind) bool {
	return nesting(kind) != 0 && kind != lexer.Case && kind != lexer.Until
}

// opensConstruct reports whether a statement, operand, type or list item can follow.
func opensConstruct(kind lexer.Kind) bool {
	switch kind {
	case lexer.EOF, lexer.Semicolon, lexer.Assign, lexer.Colon, lexer.Equal, lexer.LParen, lexer.LBracket:
		return true
	}
	return kind.Class() == lexer.ClassKeyword
}

// synchronises reports whether the grammar can often go on at a token.
func synchronises(kind lexer.Kind) bool {
	switch kind {
	case lexer.EOF, lexer.Semicolon, lexer.RParen, lexer.RBracket:
		return true
	}
	return kind.Class() == lexer.ClassKeyword
}
