package repair

import (
	"slices"

	"pascalc/diag"
	"pascalc/lexer"
)

// A trial does not parse the file from its start. The finished items of a list
// leave the parser as they found it, so they are left out, and what remains
// before the edit is about as long as the program is deep.

// trials is the state that trials share.
type trials struct {
	// finished holds, for each token that begins a list item, how many tokens
	// before it belong to the list's earlier items, and else 0.
	finished []int32

	context   []lexer.Token // what leads up to token number contextOf
	origins   []int         // the index of each of those
	contextOf int           // 0 if there is none

	scratch     []lexer.Token
	next, limit int // what supply gives out
	more        func([]lexer.Token) []lexer.Token
}

// chunk is how many tokens a trial gets at a time. Most trials fail at once.
const chunk = 6

func (r *repairer) supply(tokens []lexer.Token) []lexer.Token {
	for range chunk {
		token := r.At(r.next)
		if r.next >= r.limit {
			token.Kind = lexer.EOF
		}
		tokens = append(tokens, token)
		r.next++
	}
	return tokens
}

// contextFor returns tokens that bring the parser to its state before token i.
func (r *repairer) contextFor(i int) []lexer.Token {
	if i != r.contextOf || i == 0 {
		r.context, r.origins, r.contextOf = r.context[:0], r.origins[:0], i
		for k := i - 1; k >= 0; k-- {
			r.context, r.origins = append(r.context, r.At(k)), append(r.origins, k)
			if k < len(r.finished) {
				k -= int(r.finished[k])
			}
		}
		slices.Reverse(r.context)
		slices.Reverse(r.origins)
	}
	return append(slices.Grow(r.scratch[:0], len(r.context)+4*chunk), r.context...)
}

func (r *repairer) forgetFrom(i int) {
	r.finished, r.contextOf = r.finished[:min(i, len(r.finished))], 0
}

// advance parses on from token number from, and reports whether it met an error.
func (r *repairer) advance(from int) bool {
	r.scratch = r.contextFor(from)
	origin := func(i int) int {
		if i < len(r.origins) {
			return r.origins[i]
		}
		return from + i - len(r.origins)
	}
	r.next, r.limit = from, r.Count()
	outcome := r.grammar.Try(Trial{Tokens: r.scratch, More: r.more, OnItem: func(list, item int) {
		list, item = origin(list), origin(item)
		for len(r.finished) <= item {
			r.finished = append(r.finished, 0)
		}
		r.finished[item] = int32(item-list) + r.finished[list]
	}})
	r.Work += len(r.origins) + 1
	r.err, r.expected, r.open = origin(outcome.Stop), outcome.Expected, r.open[:0]
	for _, heading := range outcome.Open {
		r.open = append(r.open, origin(heading))
	}
	return !outcome.Finished && !outcome.TooDeep
}

// margin is how far before its end a trial's input can be trusted: the parser
// looks ahead, and the input is cut off there.
const margin = 4

// try sets c.reach to the index of the first token that the grammar refuses
// after c's edits, or to horizon if it gets that far.
func (r *repairer) try(c *candidate, horizon int) {
	tokens := r.contextFor(c.edits[0].at)
	context, done := len(tokens), c.edits[0].at
	for _, e := range c.edits[:c.count] {
		for ; done < e.at; done++ {
			tokens = append(tokens, r.At(done))
		}
		for _, token := range e.put {
			if e.at <= r.err && lacksOpener(tokens, token.Kind) {
				r.Work += chunk
				c.reach = -1
				return
			}
			if token.Span == (diag.Span{}) { // it has no place yet, but its span must lie in the file
				token.Span = diag.At(r.source.Span().Start)
			}
			tokens = append(tokens, token)
		}
		done += e.drop
	}
	edited := len(tokens)
	r.scratch, r.next, r.limit = tokens, done, horizon+margin
	outcome := r.grammar.Try(Trial{Tokens: tokens, More: r.more, Context: context})
	r.Work += outcome.Stop + chunk

	c.reach, c.complaints, c.finishes = min(done+outcome.Stop-edited, horizon), outcome.Complaints, false
	leavesNothingOut := outcome.Stop > edited || r.Kind(done) == lexer.EOF
	switch {
	case outcome.Stop < edited:
		c.reach = -1
	case outcome.Finished && leavesNothingOut:
		c.reach, c.finishes = horizon, true
	case outcome.Finished: // by a '.' of its own, which writes off the rest of the file
		c.reach, c.complaints = horizon, c.complaints+abandonment
	}
}

// abandonment counts ending the program early as so many complaints.
const abandonment = 5
