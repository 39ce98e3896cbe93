package repair

import "pascalc/lexer"

// A file with thousands of mistakes gets a cheaper search for most of them.

// symptom is what an error looks like, and remedy what mended it. A file with
// very many mistakes has the same few again and again.
type (
	symptom struct {
		around     [3]lexer.Kind
		startsLine bool
		expected   Expectation
	}
	remedy struct {
		form         form
		cost         cost
		offset, drop int
		put          lexer.Kind
	}
)

func (r *repairer) remedyOf(c *candidate) remedy {
	e := &c.edits[0]
	m := remedy{form: c.form, cost: c.cost, offset: e.at - r.err, drop: e.drop}
	if len(e.put) > 0 {
		m.put = e.put[0].Kind
	}
	return m
}

// quickSearch takes the cheapest common edit that gets to the next line or so.
func (r *repairer) quickSearch() *candidate {
	r.priciest = common
	r.proposeNearby(1)
	seen := symptom{[...]lexer.Kind{r.Kind(r.err - 1), r.Kind(r.err), r.Kind(r.err + 1)}, r.StartsLine(r.err), r.expected}
	best := r.repeat(r.remedies[seen])
	if best == nil {
		best = r.firstToWork(r.candidates)
	}
	if best != nil {
		r.remedies[seen] = r.remedyOf(best)
		best.sure = best.cost <= quicklySure && !r.invents(best)
		return best
	}
	r.priciest, r.candidates = hopeless, r.candidates[:0]
	r.proposeSkips()
	return r.firstToWork(r.candidates)
}

// repeat tries the candidate that is the same as an earlier remedy.
func (r *repairer) repeat(earlier remedy) *candidate {
	for i := range r.candidates {
		if r.remedyOf(&r.candidates[i]) == earlier {
			return r.firstToWork(r.candidates[i : i+1])
		}
	}
	return nil
}

func (r *repairer) firstToWork(candidates []candidate) *candidate {
	for range candidates {
		best := &candidates[0]
		for i := range candidates {
			if candidates[i].cost < best.cost {
				best = &candidates[i]
			}
		}
		if best.cost == hopeless {
			break
		}
		start := max(r.err, best.end())
		r.try(best, start+solid/2)
		if best.complaints == 0 && r.getsOn(best, start) {
			return best
		}
		best.cost = hopeless
	}
	return nil
}

// getsOn reports whether a candidate, whose edits end at token number start, takes the
// grammar some way on, or into the next statement.
func (r *repairer) getsOn(c *candidate, start int) bool {
	switch {
	case c.reach <= r.err:
		return false
	case c.reach >= start+solid/2:
		return true
	case c.reach > start, r.StartsLine(start):
		return r.PassesStatement(start-1, c.reach)
	}
	return false
}
