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

// What trials add to a candidate's cost to make its score.
const (
	perComplaint   cost = 25
	perFalseError  cost = 30  // an error that the referee finds
	secondMistake  cost = 20  // it needs another repair just after
	fallsBehind    cost = 70  // it fails where a rival goes on
	getsNowhere    cost = 160 // it fails again at once
	hopeless       cost = math.MaxInt32
	everyday       cost = 25 // the dearest of the commonest mistakes
	worthSkipping  cost = 90 // a best score above this invites skipping
	worthJudging   cost = 45 // behind the best
	dearestSureFix cost = 60
)

// search returns the best repair of the current error.
func (r *repairer) search() (best *candidate, found bool) {
	if r.isSpent() || r.count() == 1 {
		return nil, false
	}
	r.candidates = r.candidates[:0]
	if inCrowd := r.inCrowd(); inCrowd || r.work > r.budget(thoroughWork) {
		if best = r.quickSearch(); best != nil && inCrowd {
			best.sure = false
		}
	} else {
		best = r.thoroughSearch()
	}
	if best == nil && r.kind(r.err) != lexer.EOF {
		best = &candidate{edits: [3]edit{deletion(r.err)}, count: 1, form: unreadable}
	}
	return best, best != nil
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
	best.alone = best.sure && r.hasNoRival(best, ranked[1:])
	return best
}

// clearLead is the lead over the runner-up that makes a repair the likely one.
const clearLead cost = 10

// isSure reports whether the checker may build on a repair.
func (r *repairer) isSure(best *candidate, rest []candidate) bool {
	if best.score > dearestSureFix+secondMistake+perFalseError || best.cost > dearestSureFix || r.invents(best) || !r.layoutShows(best) {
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
		if c.reach > r.err || c.unbalanced && c.reach == r.err {
			c.score = c.cost + cost(c.complaints)*perComplaint
			ranked = append(ranked, *c)
		}
	}
	sortByScore(ranked)

	const followed, extended = 8, 10
	farthest, followUps, extensions := 0, 0, 0
	for i := range ranked {
		switch c := &ranked[i]; {
		case c.reach == horizon && (c.finishes || c.complaints >= abandonment):
			c.reach = math.MaxInt
		case c.reach == horizon && extensions < extended:
			extensions++
			if r.try(c, r.err+farHorizon); c.reach == r.err+farHorizon {
				c.reach = math.MaxInt
			}
		case c.unbalanced, (c.form == increment || c.form == returnStatement || c.form == misconception) && c.reach > c.end() && c.reach < c.end()+solid:
			c.score += secondMistake
		case c.reach < max(r.err, c.end())+solid:
			followUps++
			c.score += r.costOfFollowUp(c, followUps <= followed)
		}
		if ranked[i].complaints < abandonment && ranked[i].score < ranked[0].score+worthSkipping {
			farthest = max(farthest, ranked[i].reach)
		}
	}
	for i := range ranked {
		switch c := &ranked[i]; {
		case c.reach >= farthest:
		case c.settles > 0 && c.reach > max(c.settles, r.err):
			c.score += secondMistake
		case c.reach >= max(r.err, c.end())+solid || c.unbalanced:
			c.score += fallsBehind
		}
	}
	sortByScore(ranked)
	return ranked
}

func sortByScore(candidates []candidate) {
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.score, b.score) })
}

// costOfFollowUp returns what it takes to go on after a candidate that soon
// fails again: two mistakes may stand close together.
func (r *repairer) costOfFollowUp(first *candidate, worthTrying bool) cost {
	least := getsNowhere - 8*cost(first.reach-max(r.err, first.end()))
	if start := max(r.err, first.end()); first.reach > start+2 && first.cost <= common && r.passesStatement(start, first.reach-1) {
		least = min(least, secondMistake+common) // it has finished its own statement
	}
	if !worthTrying {
		return least
	}
	err, candidates, priciest := r.err, r.candidates, r.priciest
	r.err, r.candidates, r.priciest, r.editedUpTo = first.reach, r.followUps[:0], dearestSureFix, first.end()
	r.proposeNearby(1)
	r.followUps, r.editedUpTo = r.candidates, 0
	for _, second := range r.candidates {
		if second.edits[0].at < first.end() || first.count+second.count > len(first.edits) || secondMistake+second.cost >= least {
			continue
		}
		both := *first
		both.count += copy(both.edits[first.count:], second.edits[:second.count])
		start := max(r.err, both.end())
		r.try(&both, start+solid)
		if both.complaints <= first.complaints && (both.reach == start+solid || both.reach > start+1 && r.passesStatement(start, both.reach)) {
			least = secondMistake + second.cost
		}
	}
	r.err, r.candidates, r.priciest = err, candidates, priciest
	return least
}

// equivalent reports whether two candidates give programs that differ only in
// their semicolons, and so mean the same.
func (r *repairer) equivalent(a, b *candidate) bool {
	x, y := a.edits[0], b.edits[0]
	if x.at > y.at {
		x, y = y, x
	}
	if a.count != 1 || b.count != 1 || x.drop != y.drop || (len(x.put) == 0) != (len(y.put) == 0) {
		return false
	}
	word := r.kind(x.at)
	if len(x.put) > 0 {
		word = x.put[0].Kind
	}
	if word != lexer.End && word != lexer.Begin || len(y.put) > 0 && y.put[0].Kind != word || len(y.put) == 0 && r.kind(y.at) != word {
		return false
	}
	for i := x.at; i < y.at; i++ {
		if r.kind(i) != lexer.Semicolon && r.kind(i) != word {
			return false
		}
	}
	return true
}
