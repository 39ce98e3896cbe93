package repair

import (
	"slices"

	"pascalc/lexer"
)

// The grammar misses a 'begin' or an 'end' only far from where it belongs. So
// this file tries the word in every place of the routine, and prices each
// place by how well the indentation would then fit the blocks.

// Limits on the work, in tokens and in marks.
const segmentReach, searchReach, mostMarks = 30_000, 60_000, 300

// proposeByLayout proposes a 'begin' or an 'end' more, or one less, in each place where that could help.
func (r *repairer) proposeByLayout() {
	current := r.segmentAround(r.err - 1)
	marks := r.outline(current)
	r.chargeForImbalance(balance(marks))
	// A routine that lacks an 'end' can swallow the next body and hide the error.
	for earlier := current; balance(marks) == 0 && earlier.start > max(0, r.err-searchReach); {
		earlier = r.segmentAround(earlier.start - 1)
		if others := r.outline(earlier); balance(others) != 0 {
			current, marks = earlier, others
		}
	}

	first := len(r.candidates)
	s := blockSearch{repairer: r, segment: current, marks: marks, surplus: balance(marks)}
	s.tryEachPlace()

	// The better the best place fits, the likelier it is that a block word is the mistake.
	const cheapest, dearest, perPointGained, mostBehind = 15, 65, 8, 100
	floor := max(cheapest, dearest-perPointGained*cost(s.asWritten-s.least))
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

// perMisfit is what each point by which the layout does not fit adds to the cost of a place.
const perMisfit cost = 10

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
	s.work += len(s.marks) / 4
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
	standsAlone := s.startsLine(i) || s.kind(i-1) == lexer.Semicolon
	switch {
	case s.is(i, lexer.Begin):
		s.consider(s.costOfExtraBegin(i), change{at: i, drop: true}, extra, deletion(i))
	case s.is(i, lexer.Semicolon, lexer.Dot) && standsAlone: // it was surely after the 'end'
		s.consider(-10, supposed, missingBlockWord, insertion(i, lexer.End))
	case s.is(i, lexer.Semicolon) && s.gapBefore(i) != "":
		s.consider(-5, supposed, missingBlockWord, insertion(i, lexer.End))
	case s.is(i, lexer.Semicolon):
		s.consider(5, supposed, missingBlockWord, insertion(i, lexer.End))
	}
	switch {
	case s.is(i, lexer.End, lexer.Else, lexer.Until):
		s.consider(0, supposed, missingBlockWord, insertion(i, lexer.End))
	case !s.startsLine(i), s.is(i, lexer.Semicolon):
	case s.is(i-1, lexer.Semicolon):
		s.consider(0, supposed, missingBlockWord, insertion(i, lexer.End, lexer.Semicolon))
	case i == s.err:
		s.consider(5, supposed, missingBlockWord, insertion(i, lexer.End, lexer.Semicolon))
	}
}

func (r *repairer) costOfExtraBegin(i int) cost {
	if r.is(i-1, lexer.Begin) && r.startsLine(i-1) && r.gapBefore(i) == r.source.LineEnd()+r.indentOf(i-1) {
		return -15 // it is typed twice, one above the other
	}
	return 25
}

// considerTooManyEnds tries a 'begin' before token i, or no 'end' there.
func (s *blockSearch) considerTooManyEnds(i int) {
	if s.is(i, lexer.End) {
		drop := deletion(i)
		if s.reads(i-1, lexer.Semicolon, lexer.End, lexer.Semicolon) {
			drop.drop++
		}
		price := cost(15)
		if s.reads(i, lexer.End, lexer.Semicolon, lexer.End, lexer.Dot) {
			price = -5 // The program has been ended twice.
		}
		s.consider(price, change{at: i, drop: true}, extra, drop)
	}
	if s.startsStatement(i) && !s.is(i-1, lexer.Begin) {
		supposed := change{at: i, put: mark{kind: lexer.Begin, supposed: true}}
		s.consider(s.costOfMissingBegin(i), supposed, missingBlockWord, insertion(i, lexer.Begin))
	}
}

func (r *repairer) costOfMissingBegin(i int) (price cost) {
	if r.is(i-1, lexer.Semicolon, lexer.Repeat) {
		price = 12 // only a routine's body has a good reason to begin here
		if i >= r.err-farLookBack && r.firstStatementOfBody(i) {
			price = 0
		}
	}
	if r.reads(i-1, lexer.Else, lexer.If) && !r.startsLine(i) {
		price = 20 // These two words go together.
	}
	if r.hasBlankLineBefore(i) {
		price -= 10 // there is room for it
	} else if r.is(i, lexer.End) && price > 0 {
		price += 15 // the block would be empty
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
	case r.hasBlankLineBefore(e.at) && !r.is(e.at, lexer.Begin): // there is a gap where the word was
		return true
	case e.put[0].Kind == lexer.Begin:
		isControlled := !r.is(e.at-1, lexer.Semicolon) // by a 'then' or a 'do'
		needsBlock := isControlled || r.firstStatementOfBody(e.at)
		return needsBlock && !r.is(e.at, lexer.Begin)
	}
	return e.at == r.err || r.isPlacedByExactLayout(c) || r.is(e.at, lexer.End, lexer.Until, lexer.Else, lexer.Semicolon, lexer.Dot, lexer.EOF)
}

// chargeForImbalance makes the edits proposed so far dearer if they would leave
// the blocks of the routine less balanced than they are.
func (r *repairer) chargeForImbalance(surplus int) {
	const imbalance = 50
	for i := range r.candidates {
		c, after := &r.candidates[i], surplus
		for _, e := range c.edits[:c.count] {
			for k := range e.drop {
				after -= weight(r.kind(e.at + k))
			}
			for _, token := range e.put {
				after += weight(token.Kind)
			}
		}
		endsUnit := after == -1 && r.isWord(0, "unit") && r.is(c.edits[0].at, lexer.EOF) // Its 'end' needs no 'begin'.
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
	return lines >= fewestLines && r.startsLine(at) && width(r.indentOf(at)) == outer
}

// isPlacedByExactLayout reports whether a writer who indents every line rightly has shown the
// place of a missing block word: the 'end' where the indentation returns, or the 'begin' after a 'then'.
func (r *repairer) isPlacedByExactLayout(c *candidate) bool {
	e := c.edits[0]
	switch {
	case c.form != missingBlockWord || !c.fitsLayout || c.anchor <= 0:
		return false
	case e.put[0].Kind == lexer.Begin:
		return r.startsLine(e.at) && r.is(e.at-1, lexer.Then, lexer.Else, lexer.Do) && r.leadsSeveralStatements(e.at)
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
	isIndented := owner >= 0 && r.startsLine(body) && width(r.indentOf(body)) > width(r.indentOf(owner))
	return isIndented && !r.is(body, lexer.Begin) && r.leadsSeveralStatements(body)
}

// leadsSeveralStatements reports whether the statement at token i is followed by another with the same indentation.
func (r *repairer) leadsSeveralStatements(i int) bool {
	depth := 0
	for k := i; k < min(r.count(), i+segmentReach) && depth >= 0; k++ {
		depth += nesting(r.kind(k))
		if depth == 0 && r.is(k, lexer.Semicolon) {
			isStatement := r.startsLine(k+1) && !r.is(k+1, lexer.End, lexer.Until, lexer.Else)
			return isStatement && r.indentOf(k+1) == r.indentOf(i)
		}
	}
	return false
}

// proposeMisspeltBlockWords looks for an 'edn' that passed for a procedure call.
func (r *repairer) proposeMisspeltBlockWords(s segment) {
	for i := s.start; i < min(s.end, r.err-lookBack); i++ {
		if r.kind(i) == lexer.Ident && r.startsStatement(i) && r.endsStatement(i+1) {
			r.proposeRespelling(i)
			r.proposeForeignWord(i)
		}
	}
}
