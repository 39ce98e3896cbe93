package repair

import "pascalc/lexer"

// proposeSkips proposes giving up on a stretch of tokens around the error,
// from the start of some construct to a token where the grammar may go on.
func (r *repairer) proposeSkips() {
	const reach, mostStarts, mostEnds = 100, 8, 12
	var starts, ends []int
	for i := r.err; i >= max(0, r.err-reach) && len(starts) < mostStarts; i-- {
		if i == r.err || opensConstruct(r.kind(i-1)) {
			starts = append(starts, i)
		}
		if isBlockWord(r.kind(i-1)) || r.kind(i-1) == lexer.Semicolon && r.startsLine(i) && i < r.err {
			break
		}
	}
	for i := r.err; i < r.err+reach && len(ends) < mostEnds; i++ {
		kind := r.kind(i)
		if synchronises(kind) || r.startsLine(i) || r.kind(i-1) == lexer.Semicolon {
			ends = append(ends, i)
		}
		if kind == lexer.EOF || (opens(kind) || closes(kind)) && i > r.err {
			break
		}
	}
	for _, start := range starts {
		for _, end := range ends {
			if end == start {
				continue
			}
			lines := r.source.Line(r.at(end-1).Span.Start) - r.source.Line(r.at(start).Span.Start)
			price := worthSkipping + cost(end-start) + 40*cost(lines)
			if closer := r.partner(start, +1); closer >= 0 && closer < end && r.partner(start-1, -1) >= 0 {
				price += 30 // it would leave a bracket open
			}
			r.propose(unreadable, price, edit{start, end - start, tokensOf(Skipped)})
			r.propose(unreadable, price+5, edit{at: start, drop: end - start})
			if r.startsLine(end) {
				r.propose(unreadable, price+10, edit{start, end - start, tokensOf(Skipped, lexer.Semicolon)})
			}
		}
	}
}

func isBlockWord(kind lexer.Kind) bool {
	return kind == lexer.Begin || kind == lexer.End || kind == lexer.Repeat || kind == lexer.Record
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
