package repair

import (
	"slices"

	"pascalc/internal/syntax/tokens"
	"pascalc/lexer"
)

// The grammar misses a 'begin' or an 'end' only far from where it belongs. So
// this file tries the word in every place of the routine, and prices each
// place by how well the indentation would then fit the blocks.

// Limits on the work, in tokens and in marks.
const segmentReach, mostMarks = 30_000, 300

// proposeByLayout proposes a 'begin' or an 'end' more, or one less, in each place where that could help.
func (r *repairer) proposeByLayout() {
	current := r.segmentAround(r.err - 1)
	marks := r.outline(current)
	r.chargeForImbalance(balance(marks))
	// A routine that lacks an 'end' can swallow the next body and hide the error.
	for earlier := current; balance(marks) == 0 && earlier.start > max(0, r.err-tokens.Reach); {
		earlier = r.segmentAround(earlier.start - 1)
		if others := r.outline(earlier); balance(others) != 0 {
			current, marks = earlier, others
		}
	}

	first := len(r.candidates)
	s := blockSearch{repairer: r, segment: current, marks: marks, surplus: balance(marks)}
	s.tryEachPlace()

	floor := max(cheapestBlockWord, dearestBlockWord-perPointGained*cost(s.asWritten-s.least))
	kept := r.candidates[:first]
	for _, c := range r.candidates[first:] {
		c.cost += floor - perMisfit*cost(s.least)
		if c.cost < floor+mostBehind {
			kept = append(kept, c)
		}
	}
	r.candidates = kept
	r.proposeMisspeltBlockWords(current)
}

// blockSearch is the search of one routine for the place of a block word.
type blockSearch struct {
	*repairer
	segment segment
	marks   []mark
	surplus int // of blocks that open over those that close

	fit              fit
	tried            change
	asWritten, least int // how badly the layout fits as it is, and after the best change so far
}

func (s *blockSearch) tryEachPlace() {
	var trouble int
	s.asWritten, trouble = s.fit.misfit(s.marks, nil)
	s.least = s.asWritten
	from, to := s.segment.start+1, min(s.err, s.segment.end)
	if len(s.marks) > mostMarks {
		from = max(from, s.marks[max(0, trouble-mostMarks/2)].index)
		to = min(to, s.marks[min(len(s.marks)-1, trouble+mostMarks/2)].index)
	}
	for i := from; i <= to; i++ {
		if s.surplus >= 0 {
			s.considerTooFewEnds(i)
		}
		if s.surplus <= 0 {
			s.considerTooManyEnds(i)
		}
	}
}

// consider adds the candidate for one change, at a price on top of how badly the layout then fits.
func (s *blockSearch) consider(price cost, tried change, form form, e edit) {
	s.tried = tried
	points, _ := s.fit.misfit(s.marks, &s.tried)
	s.Work += len(s.marks) / 4
	s.least = min(s.least, points)
	c := s.add(form, perMisfit*cost(points)+price, e)
	c.anchor, c.fitsLayout = s.tried.partner, points == 0 && s.asWritten > 0
	switch wordsLacking := max(s.surplus, -s.surplus); {
	case points >= s.asWritten:
	case wordsLacking == 1:
		c.settles = s.segment.end
	case wordsLacking > 1:
		c.unbalanced = true
	}
}

// considerTooFewEnds tries an 'end' before token i, or no 'begin' there.
func (s *blockSearch) considerTooFewEnds(i int) {
	supposed := change{at: i, put: mark{kind: lexer.End, supposed: true}}
	standsAlone := s.StartsLine(i) || s.Kind(i-1) == lexer.Semicolon
	switch {
	case s.Is(i, lexer.Begin):
		s.consider(s.costOfExtraBegin(i), change{at: i, drop: true}, extra, deletion(i))
	case s.Is(i, lexer.Semicolon, lexer.Dot) && standsAlone:
		s.consider(endBeforeLoneMark, supposed, missingBlockWord, insertion(i, lexer.End))
	case s.Is(i, lexer.Semicolon) && s.GapBefore(i) != "":
		s.consider(endBeforeGap, supposed, missingBlockWord, insertion(i, lexer.End))
	case s.Is(i, lexer.Semicolon):
		s.consider(endWithoutSign, supposed, missingBlockWord, insertion(i, lexer.End))
	}
	switch {
	case s.Is(i, lexer.End, lexer.Else, lexer.Until):
		s.consider(0, supposed, missingBlockWord, insertion(i, lexer.End))
	case !s.StartsLine(i), s.Is(i, lexer.Semicolon):
	case s.Is(i-1, lexer.Semicolon):
		s.consider(0, supposed, missingBlockWord, insertion(i, lexer.End, lexer.Semicolon))
	case i == s.err:
		s.consider(endWithoutSign, supposed, missingBlockWord, insertion(i, lexer.End, lexer.Semicolon))
	}
}

func (r *repairer) costOfExtraBegin(i int) cost {
	if r.Is(i-1, lexer.Begin) && r.StartsLine(i-1) && r.GapBefore(i) == r.source.LineEnd()+r.indentOf(i-1) {
		return beginTypedTwice
	}
	return extraBegin
}

// considerTooManyEnds tries a 'begin' before token i, or no 'end' there.
func (s *blockSearch) considerTooManyEnds(i int) {
	if s.Is(i, lexer.End) {
		drop := deletion(i)
		if s.Reads(i-1, lexer.Semicolon, lexer.End, lexer.Semicolon) {
			drop.drop++
		}
		price := extraEnd
		if s.Reads(i, lexer.End, lexer.Semicolon, lexer.End, lexer.Dot) {
			price = programEndedTwice
		}
		s.consider(price, change{at: i, drop: true}, extra, drop)
	}
	if s.StartsStatement(i) && !s.Is(i-1, lexer.Begin) {
		supposed := change{at: i, put: mark{kind: lexer.Begin, supposed: true}}
		s.consider(s.costOfMissingBegin(i), supposed, missingBlockWord, insertion(i, lexer.Begin))
	}
}

func (r *repairer) costOfMissingBegin(i int) (price cost) {
	if r.Is(i-1, lexer.Semicolon, lexer.Repeat) {
		price = beginAmongStatements
		if i >= r.err-farLookBack && r.firstStatementOfBody(i) {
			price = 0
		}
	}
	if r.Reads(i-1, lexer.Else, lexer.If) && !r.StartsLine(i) {
		price = beginInElseIf
	}
	if r.HasBlankLineBefore(i) {
		price += beginInBlankLine
	} else if r.Is(i, lexer.End) && price > 0 {
		price += beginOfEmptyBlock
	}
	return price
}

// layoutShows reports whether the text shows where a missing 'begin' or 'end'
// belongs. A change of indentation alone does not, since many people indent loosely.
func (r *repairer) layoutShows(c *candidate) bool {
	e := c.edits[0]
	switch {
	case c.form != missingBlockWord:
		return true
	case r.HasBlankLineBefore(e.at) && !r.Is(e.at, lexer.Begin): // there is a gap where the word was
		return true
	case e.put[0].Kind == lexer.Begin:
		isControlled := !r.Is(e.at-1, lexer.Semicolon) // by a 'then' or a 'do'
		needsBlock := isControlled || r.firstStatementOfBody(e.at)
		return needsBlock && !r.Is(e.at, lexer.Begin)
	}
	return e.at == r.err || r.isPlacedByExactLayout(c) || r.Is(e.at, lexer.End, lexer.Until, lexer.Else, lexer.Semicolon, lexer.Dot, lexer.EOF)
}

// chargeForImbalance makes the edits proposed so far dearer if they would leave
// the blocks of the routine less balanced than they are.
func (r *repairer) chargeForImbalance(surplus int) {
	for i := range r.candidates {
		c, after := &r.candidates[i], surplus
		for _, e := range c.edits[:c.count] {
			for k := range e.drop {
				after -= weight(r.Kind(e.at + k))
			}
			for _, token := range e.put {
				after += weight(token.Kind)
			}
		}
		endsUnit := after == -1 && r.IsWord(0, "unit") && r.Is(c.edits[0].at, lexer.EOF) // Its 'end' needs no 'begin'.
		keepsItsWords := c.form == misspelt || c.form == wronglySpaced
		if after*after > surplus*surplus && !keepsItsWords && !endsUnit {
			c.cost += imbalance
		}
	}
}

// weight is the nesting of a word whose place is not known. A 'case' in a record opens no block.
func weight(kind lexer.Kind) int {
	if kind == lexer.Case {
		return 0
	}
	return nesting(kind)
}

// firstStatementOfBody reports whether the error is in the item that begins at
// token i, and the grammar wanted a declaration or a 'begin' there.
func (r *repairer) firstStatementOfBody(i int) bool {
	return !r.has(lexer.Semicolon, i, r.err) && r.expected.is(lexer.Begin, lexer.Colon, lexer.Equal)
}

// endsIndentedBlock reports whether a missing 'end' is supposed just where the lines indented
// under its partner stop, and the partner's own indentation returns. Those lines must be at least so many.
func (r *repairer) endsIndentedBlock(c *candidate, fewestLines int) bool {
	at, outer := c.edits[0].at, width(r.indentOf(c.anchor))
	lines := 0
	for i := r.lineEnd(c.anchor); i < at; i = r.lineEnd(i) {
		if width(r.indentOf(i)) <= outer {
			return false
		}
		lines++
	}
	return lines >= fewestLines && r.StartsLine(at) && width(r.indentOf(at)) == outer
}

// isPlacedByExactLayout reports whether a writer who indents every line rightly has shown the
// place of a missing block word: the 'end' where the indentation returns, or the 'begin' after a 'then'.
func (r *repairer) isPlacedByExactLayout(c *candidate) bool {
	e := c.edits[0]
	switch {
	case c.form != missingBlockWord || !c.fitsLayout || c.anchor <= 0:
		return false
	case e.put[0].Kind == lexer.Begin:
		return r.StartsLine(e.at) && r.Is(e.at-1, lexer.Then, lexer.Else, lexer.Do) && r.leadsSeveralStatements(e.at)
	}
	const leastStep = 2 // One column more may be an accident.
	step := width(r.indentOf(r.lineEnd(c.anchor))) - width(r.indentOf(c.anchor))
	return step >= leastStep && r.endsIndentedBlock(c, 1)
}

// leavesBlockOpen reports whether a repair gives a 'then' or a 'do' only the first of several
// statements that are indented under it. Their 'begin' and 'end' may be missing as well.
func (r *repairer) leavesBlockOpen(c *candidate) bool {
	e := c.edits[0]
	putsBodyWord := c.count == 1 && len(e.put) == 1 && slices.Contains([]lexer.Kind{lexer.Then, lexer.Do}, e.put[0].Kind)
	if !putsBodyWord || c.form == misspelt {
		return false
	}
	body, owner := e.at+e.drop, r.ownerOf(e.at)
	isIndented := owner >= 0 && r.StartsLine(body) && width(r.indentOf(body)) > width(r.indentOf(owner))
	return isIndented && !r.Is(body, lexer.Begin) && r.leadsSeveralStatements(body)
}

// leadsSeveralStatements reports whether the statement at token i is followed by another with the same indentation.
func (r *repairer) leadsSeveralStatements(i int) bool {
	depth := 0
	for k := i; k < min(r.Count(), i+segmentReach) && depth >= 0; k++ {
		depth += nesting(r.Kind(k))
		if depth == 0 && r.Is(k, lexer.Semicolon) {
			isStatement := r.StartsLine(k+1) && !r.Is(k+1, lexer.End, lexer.Until, lexer.Else)
			return isStatement && r.indentOf(k+1) == r.indentOf(i)
		}
	}
	return false
}

// proposeMisspeltBlockWords looks for an 'edn' that passed for a procedure call.
func (r *repairer) proposeMisspeltBlockWords(s segment) {
	for i := s.start; i < min(s.end, r.err-lookBack); i++ {
		if r.Kind(i) == lexer.Ident && r.StartsStatement(i) && r.EndsStatement(i+1) {
			r.proposeRespelling(i)
			r.proposeForeignWord(i)
		}
	}
}
