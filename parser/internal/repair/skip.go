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
			r.propose(unreadable, price+leavesNothing, edit{at: start, drop: end - start})
			if r.StartsLine(end) {
				r.propose(unreadable, price+alsoEndsStatement, edit{start, end - start, tokensOf(Skipped, lexer.Semicolon)})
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
		if i == r.err || opensConstruct(r.Kind(i-1)) {
			starts = append(starts, i)
		}
		beginsOwnLine := i < r.err && r.Is(i-1, lexer.Semicolon) && r.StartsLine(i)
		if beginsOwnLine || isBlockWord(r.Kind(i-1)) {
			break
		}
	}
	return starts
}

// skipEnds returns the tokens before which a skipped stretch may end, the nearest first.
func (r *repairer) skipEnds() (ends []int) {
	const most = 12
	for i := r.err; i < r.err+skipReach && len(ends) < most; i++ {
		if synchronises(r.Kind(i)) || r.StartsLine(i) || r.Is(i-1, lexer.Semicolon) {
			ends = append(ends, i)
		}
		isLaterBlockWord := i > r.err && nesting(r.Kind(i)) != 0
		if isLaterBlockWord || r.Is(i, lexer.EOF) {
			break
		}
	}
	return ends
}

func (r *repairer) costOfSkip(start, end int) cost {
	lines := r.source.Line(r.At(end-1).Span.Start) - r.source.Line(r.At(start).Span.Start)
	price := worthSkipping + cost(end-start) + perLine*cost(lines)
	if closer := r.Partner(start, +1); closer >= 0 && closer < end && r.Partner(start-1, -1) >= 0 {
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
