package repair

import (
	"slices"

	"pascalc/diag"
	"pascalc/lexer"
)

// The grammar cannot tell a repair that makes sense from one that only parses.
// The referee, which checks names and types, often can.

// consultReferee charges the front runners for the semantic errors that each
// would leave.
func (r *repairer) consultReferee(ranked []candidate) {
	const most = 8
	var rivals []*candidate
	for i := range ranked {
		if c := &ranked[i]; c.reach == ranked[0].reach && c.score <= ranked[0].score+worthJudging && len(rivals) < most {
			rivals = append(rivals, c)
		}
	}
	if len(rivals) < 2 || !r.canJudge() {
		return
	}
	errors := make([]int, len(rivals))
	var tokens []lexer.Token
	for i, c := range rivals {
		tokens = r.edited(tokens[:0], c)
		r.judged += len(tokens)
		errors[i] = r.grammar.Judge(tokens).Count(diag.Error)
	}
	for i, c := range rivals {
		c.score += perFalseError * cost(min(errors[i]-slices.Min(errors), 2))
	}
	sortByScore(ranked)
}

// edited appends the whole program as a candidate would leave it.
func (r *repairer) edited(tokens []lexer.Token, c *candidate) []lexer.Token {
	done := 0
	for _, e := range c.edits[:c.count] {
		for ; done < e.at; done++ {
			tokens = append(tokens, r.at(done))
		}
		tokens, done = r.placed(tokens, e), done+e.drop
	}
	for ; done < r.count(); done++ {
		tokens = append(tokens, r.at(done))
	}
	return tokens
}

// isEveryday reports whether a mistake is so common that a type error beside it is another one.
func (r *repairer) isEveryday(c *candidate) bool {
	switch e := c.edits[0]; c.form {
	case missing:
		kind := e.put[0].Kind
		return kind == lexer.Semicolon && r.startsLine(e.at) || kind.Class() == lexer.ClassKeyword
	case wrong:
		return r.kind(e.at) == lexer.Equal || r.kind(e.at).IsKeyword()
	case extra:
		return r.kind(e.at) == lexer.Semicolon || r.kind(e.at).IsKeyword()
	}
	return c.form != wrongBrackets
}

// makesSense reports whether the referee finds nothing wrong where a repair is made.
func (r *repairer) makesSense(c *candidate) bool {
	if !r.canJudge() {
		return true
	}
	tokens := r.edited(nil, c)
	r.judged += len(tokens)
	near := r.at(c.edits[0].at - 1).Span.To(r.at(c.end()).Span)
	if r.startsLine(c.end()) {
		near.End = r.at(c.end() - 1).Span.End
	}
	return !slices.ContainsFunc(r.grammar.Judge(tokens), func(d *diag.Diagnostic) bool {
		return d.Severity == diag.Error && d.Span.Start <= near.End && near.Start <= d.Span.End
	})
}

// canJudge reports whether the referee has budget left: it checks the whole program each time.
func (r *repairer) canJudge() bool {
	const largestFile, budget = 25_000, 600_000
	return r.count() <= largestFile && r.judged <= budget
}
