package repair

import (
	"cmp"
	"math"
	"slices"

	"pascalc/lexer"
)

// Distances, in tokens past the error.
const (
	solid       = 10     // a repair that gets this far has mended the error
	nearHorizon = 40     // every candidate is tried this far
	farHorizon  = 20_000 // and the best ones this far
)

// search returns the best repair of the current error.
func (r *repairer) search() (best *candidate, found bool) {
	if r.isSpent() || r.Count() == 1 {
		return nil, false
	}
	r.candidates = r.candidates[:0]
	if inCrowd := r.inCrowd(); inCrowd || !r.mayBeThorough() {
		best = r.quickSearch()
		if best != nil && inCrowd {
			best.sure = false
		}
	} else {
		before := r.Work + r.judged
		best = r.thoroughSearch()
		if best == nil || !best.sure {
			r.fruitless += r.Work + r.judged - before
		}
	}
	if best == nil && r.Kind(r.err) != lexer.EOF {
		best = &candidate{edits: [3]edit{deletion(r.err)}, count: 1, form: unreadable}
	}
	return best, best != nil
}

// mayBeThorough reports whether a thorough search is still worth its time. Where such
// searches keep ending in guesses, the text is not Pascal with slips, and no search will mend it.
// But an error that comes after some lines of right Pascal is likely to be a slip again.
func (r *repairer) mayBeThorough() bool {
	isHopeless := r.fruitless > r.budget(fruitlessWork) && r.err < r.lastGuess+nearHorizon
	return !isHopeless && r.Work <= r.budget(thoroughWork)
}

func (r *repairer) thoroughSearch() *candidate {
	r.priciest = hopeless
	r.proposeNearby(lookBack)
	r.proposeNote()
	r.proposeByLayout()
	ranked := r.rank(r.candidates)
	if len(ranked) == 0 || ranked[0].score > worthSkipping {
		r.candidates = append(r.candidates[:0], ranked...)
		r.proposeSkips()
		ranked = r.rank(r.candidates)
	}
	if len(ranked) == 0 {
		return nil
	}
	r.consultReferee(ranked)
	best := &ranked[0]
	best.sure = r.isSure(best, ranked[1:])
	best.alone = best.sure && !r.mayHideWrongKey(best) && r.hasNoRival(best, ranked[1:])
	return best
}

// isSure reports whether the checker may build on a repair.
func (r *repairer) isSure(best *candidate, rest []candidate) bool {
	isRare := best.cost > dearestSureFix || best.score > dearestSureFix+secondMistake+perFalseError
	if isRare || r.invents(best) || !r.layoutShows(best) {
		return false
	}
	for i := range rest {
		if rival := &rest[i]; rival.score < best.score+clearLead && !r.equivalent(best, rival) {
			return false
		}
	}
	return r.isEveryday(best) || r.makesSense(best)
}

// rank tries the candidates and returns those that help, best first.
func (r *repairer) rank(candidates []candidate) []candidate {
	horizon := r.err + nearHorizon
	for _, c := range candidates {
		horizon = max(horizon, c.end()+solid)
	}
	ranked := candidates[:0]
	for i := range candidates {
		c := &candidates[i]
		r.try(c, horizon)
		if r.helps(c) {
			c.score = c.cost + cost(c.complaints)*perComplaint
			ranked = append(ranked, *c)
		}
	}
	sortByScore(ranked)
	r.chargeForFallingBehind(ranked, r.followFurther(ranked, horizon))
	sortByScore(ranked)
	return ranked
}

// helps reports whether a candidate gets past the error, or is the first of several block words that will.
func (r *repairer) helps(c *candidate) bool {
	if c.unbalanced {
		return c.reach >= r.err
	}
	return c.reach > r.err
}

// resumesAt returns the first token that lies after both the error and a candidate's edits.
func (r *repairer) resumesAt(c *candidate) int { return max(r.err, c.end()) }

// followFurther looks beyond the first trial of the best candidates. Those that got to
// the horizon are tried again, much further. Those that soon failed are charged for the
// second repair that they need. It returns how far the best of them gets.
func (r *repairer) followFurther(ranked []candidate, horizon int) (farthest int) {
	const mostFollowUps, mostExtensions = 8, 10
	followUps, extensions := 0, 0
	// Once one repair is enough, no later candidate can win by adding a second.
	isSolved := false
	for i := range ranked {
		c := &ranked[i]
		endsProgram := c.finishes || c.complaints >= abandonment
		switch {
		case c.reach == horizon && endsProgram:
			c.reach = math.MaxInt
		case c.reach == horizon && extensions < mostExtensions:
			extensions++
			r.try(c, r.err+farHorizon)
			if c.reach == r.err+farHorizon {
				c.reach = math.MaxInt
			}
		case c.unbalanced, c.stepsOverConstruct() && c.reach > c.end() && c.reach < c.end()+solid:
			c.score += secondMistake
		case c.reach < r.resumesAt(c)+solid:
			followUps++
			c.score += r.costOfFollowUp(c, followUps <= mostFollowUps && !isSolved)
		}
		isSolved = isSolved || c.goesAllTheWay()
		if c.complaints < abandonment && c.score < ranked[0].score+worthSkipping {
			farthest = max(farthest, c.reach)
		}
	}
	return farthest
}

// goesAllTheWay reports whether a candidate has met no further error, however far it was tried.
func (c *candidate) goesAllTheWay() bool { return c.reach == math.MaxInt && c.complaints == 0 }

// stepsOverConstruct reports whether a candidate knows a whole construct of another language.
func (c *candidate) stepsOverConstruct() bool {
	return c.form == increment || c.form == returnStatement || c.form == misconception
}

// chargeForFallingBehind charges each candidate that fails before a rival does.
func (r *repairer) chargeForFallingBehind(ranked []candidate, farthest int) {
	for i := range ranked {
		switch c := &ranked[i]; {
		case c.reach >= farthest:
		case c.settles > 0 && c.reach > max(c.settles, r.err):
			c.score += secondMistake
		case c.reach >= r.resumesAt(c)+solid || c.unbalanced:
			c.score += fallsBehind
		}
	}
}

func sortByScore(candidates []candidate) {
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.score, b.score) })
}

// costOfFollowUp returns what it takes to go on after a candidate that soon
// fails again: two mistakes may stand close together.
func (r *repairer) costOfFollowUp(first *candidate, worthTrying bool) cost {
	start := r.resumesAt(first)
	least := getsNowhere - perTokenGained*cost(first.reach-start)
	if first.reach > start+2 && first.cost <= common && r.PassesStatement(start, first.reach-1) {
		least = min(least, secondMistake+common) // it has finished its own statement
	}
	if !worthTrying {
		return least
	}
	// Search again at the second error, as if the first repair had been made.
	err, candidates, priciest := r.err, r.candidates, r.priciest
	r.err, r.candidates, r.priciest = first.reach, r.followUps[:0], dearestSureFix
	r.editedUpTo = first.end()
	r.proposeNearby(1)
	r.editedUpTo = 0
	r.followUps = r.candidates
	for i := range r.candidates {
		second := &r.candidates[i]
		if secondMistake+second.cost < least && r.workTogether(first, second) {
			least = secondMistake + second.cost
		}
	}
	r.err, r.candidates, r.priciest = err, candidates, priciest
	return least
}

// workTogether reports whether two repairs, one after the other, let the grammar go on.
func (r *repairer) workTogether(first, second *candidate) bool {
	if second.edits[0].at < first.end() || first.count+second.count > len(first.edits) {
		return false
	}
	both := *first
	both.count += copy(both.edits[first.count:], second.edits[:second.count])
	start := r.resumesAt(&both)
	r.try(&both, start+solid)
	switch {
	case both.complaints > first.complaints:
		return false
	case both.reach == start+solid:
		return true
	}
	return both.reach > start+1 && r.PassesStatement(start, both.reach)
}

// equivalent reports whether two candidates give programs that differ only in
// their semicolons, and so mean the same.
func (r *repairer) equivalent(a, b *candidate) bool {
	x, y := a.edits[0], b.edits[0]
	if a.count != 1 || b.count != 1 {
		return false
	}
	word := r.wordEdited(x)
	areAlike := x.drop == y.drop && (len(x.put) == 0) == (len(y.put) == 0) && r.wordEdited(y) == word
	isBlockWord := word == lexer.Begin || word == lexer.End
	if !areAlike || !isBlockWord {
		return false
	}
	for i := min(x.at, y.at); i < max(x.at, y.at); i++ {
		if !r.Is(i, lexer.Semicolon, word) {
			return false
		}
	}
	return true
}

// wordEdited returns the first token that an edit puts in or, if there is none, that it drops.
func (r *repairer) wordEdited(e edit) lexer.Kind {
	if len(e.put) > 0 {
		return e.put[0].Kind
	}
	return r.Kind(e.at)
}
