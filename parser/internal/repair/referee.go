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
	for i, c := range rivals {
		errors[i] = r.errorsAfter(c)
	}
	for i, c := range rivals {
		c.score += perFalseError * cost(min(errors[i]-slices.Min(errors), 2))
	}
	sortByScore(ranked)
}

// isEveryday reports whether a mistake is so common that a type error beside it is another one.
func (r *repairer) isEveryday(c *candidate) bool {
	switch e := c.edits[0]; c.form {
	case missing:
		kind := e.put[0].Kind
		return kind == lexer.Semicolon && r.startsLine(e.at) || kind.Class() == lexer.ClassKeyword
	case wrong:
		return r.kind(e.at) == lexer.Equal || e.put[0].Kind == lexer.Semicolon && r.startsLine(e.at+1) || r.kind(e.at).IsKeyword()
	case extra:
		return r.kind(e.at) == lexer.Semicolon && r.kind(e.at+1).IsKeyword() || r.kind(e.at).IsKeyword()
	}
	return c.form != wrongBrackets && c.form != bareArguments
}

// makesSense reports whether the referee finds nothing wrong where a repair is made.
func (r *repairer) makesSense(c *candidate) bool {
	if !r.canJudge() {
		return true
	}
	near := r.at(c.edits[0].at - 1).Span.To(r.at(c.end()).Span)
	if r.startsLine(c.end()) {
		near.End = r.at(c.end() - 1).Span.End
	}
	return !slices.ContainsFunc(r.judge(c), func(d *diag.Diagnostic) bool {
		return d.Severity == diag.Error && d.Span.Start <= near.End && near.Start <= d.Span.End
	})
}

// canJudge reports whether the referee has budget left: it checks the whole program each time.
func (r *repairer) canJudge() bool {
	const largestFile = 25_000
	return r.count() <= largestFile && r.judged <= r.budget(refereeWork)
}

// hasNoRival reports whether a repair is the only reading of the text. It is not
// enough that the others are less likely: a fix is made unseen, and the writer
// may have made the rarer mistake. So no rival within some distance may give a
// program that parses as far and checks as well.
func (r *repairer) hasNoRival(best *candidate, rest []candidate) bool {
	const mostJudged = 6
	bestErrors, judged := -1, 0
	for i := range rest {
		rival := &rest[i]
		if rival.reach < best.reach || rival.complaints > best.complaints || r.isFarFetched(rival, best) || r.equivalent(best, rival) {
			continue
		}
		if judged++; judged > mostJudged || !r.canJudge() {
			return false
		}
		if bestErrors < 0 {
			bestErrors = r.errorsAfter(best)
		}
		if r.errorsAfter(rival) <= bestErrors {
			return false
		}
	}
	return true
}

// isFarFetched reports whether a rival is no reason to doubt the best repair.
func (r *repairer) isFarFetched(rival, best *candidate) bool {
	const lead = 45 // how much dearer a rival must be than an everyday mistake
	e, ours := rival.edits[0], best.edits[0]
	switch {
	case rival.form == wrong && best.form != wrong && len(ours.put) > 0 && e.put[0].Kind == ours.put[0].Kind:
		// It puts in the same token, and throws away one that is written. Only a needless one could go.
		word := e.put[0].Kind
		if r.kind(e.at) != lexer.Semicolon {
			return word != lexer.End && word != lexer.Do && word != lexer.Then && word != lexer.Comma && !r.kind(e.at).IsKeyword()
		}
		followed := (r.kind(e.at+1) == lexer.Semicolon || r.kind(e.at+1) == lexer.Dot) && !r.startsLine(e.at+1)
		return !followed && !(r.startsLine(e.at) && word == lexer.Begin)
	case e.at == ours.at && r.dropsOrEmpties(rival) && r.dropsOrEmpties(best):
		// Which was meant is plain if the token is typed twice, or if it ends a line as ';' would.
		return best.form == extra && r.kind(ours.at) == r.kind(ours.at-1) || best.form == wrong && r.startsLine(ours.at+1)
	case rival.form == missingBlock && best.form == extra && r.kind(ours.at+1) == lexer.Else:
		// A block round one statement changes nothing, unless it hides an 'if' from the 'else'.
		return !r.has(lexer.If, e.at, ours.at) || rival.cost > best.cost+lead
	case rival.form == missing && e.put[0].Kind == lexer.LParen && best.form == extra && r.kind(ours.at) == lexer.RParen:
		// Parentheses round all of an operand or an argument change nothing.
		return r.kind(e.at-1) != lexer.Ident && (r.kind(e.at-1) == lexer.LParen || r.kind(e.at-1) == lexer.Comma || r.costOfGroup(e.at, e.at, r.partner(e.at, +1)) == roundOneOperand)
	}
	return rival.form == unreadable || r.isEveryday(best) && rival.cost > best.cost+lead
}

// dropsOrEmpties reports whether a candidate drops a token, or makes it a ';' that
// adds only an empty statement. The two mean the same.
func (r *repairer) dropsOrEmpties(c *candidate) bool {
	e := c.edits[0]
	next := r.kind(e.at + 1)
	return c.form == extra || c.form == wrong && e.put[0].Kind == lexer.Semicolon && (next == lexer.Semicolon || closes(next))
}

// errorsAfter returns how many errors the referee finds once a candidate is applied.
func (r *repairer) errorsAfter(c *candidate) int {
	if c.errors == nil {
		c.errors = new(r.judge(c).Count(diag.Error))
	}
	return *c.errors
}

// judge returns what the referee finds in the whole program, as a candidate would leave it.
func (r *repairer) judge(c *candidate) diag.List {
	tokens, done := r.scratch[:0], 0
	for _, e := range c.edits[:c.count] {
		tokens, done = r.placed(r.appendTo(tokens, done, e.at), e), e.at+e.drop
	}
	r.scratch = r.appendTo(tokens, done, r.count())
	r.judged += len(r.scratch)
	return r.grammar.Judge(r.scratch)
}
