package grade

import (
	"math"

	"pascalc/internal/course/judge"
	"pascalc/internal/course/verdict"
)

// Result is the mark of one submission.
type Result struct {
	Submission string  `json:"submission"`
	Mark       float64 `json:"mark"`
	// Reason says what befell the submission as a whole, such as that it did not build, or is "".
	Reason string      `json:"reason"`
	Topics []TopicMark `json:"topics"`

	details string // the evidence for the reason, and the failures
}

// TopicMark is the mark for one topic, from 0 to 100, and what it comes from.
type TopicMark struct {
	Topic  verdict.Topic `json:"topic"`
	Weight float64       `json:"weight"`
	Mark   float64       `json:"mark"`
	// Accepted counts the right programs. Refused counts the wrong ones whose twins were accepted.
	Accepted Count `json:"accepted"`
	Refused  Count `json:"refused"`
	// Printed counts the programs whose output was right.
	Printed Count `json:"printed"`
}

// Count is how many of some programs earned credit.
type Count struct {
	Passed int `json:"passed"`
	Of     int `json:"of"`
}

func countOf(cases []*judge.Case, passes func(*judge.Case) bool) Count {
	count := Count{Of: len(cases)}
	for _, c := range cases {
		if passes(c) {
			count.Passed++
		}
	}
	return count
}

// share is 1 if there are no programs, so that it takes nothing from a product.
func (c Count) share() float64 {
	if c.Of == 0 {
		return 1
	}
	return float64(c.Passed) / float64(c.Of)
}

// share multiplies, since each of the three is easy alone: one line of shell accepts all, and another refuses all.
func (m TopicMark) share() float64 {
	const forAcceptingAlone = 0.05
	refused := m.Refused.share()
	if m.Accepted.Of > 0 {
		refused += forAcceptingAlone * (1 - refused)
	}
	return m.Accepted.share() * refused * m.Printed.share()
}

// mark weighs the outcomes. A program that was not run has none, and earns nothing.
func (s *Scheme) mark(outcomes []*judge.Outcome) Result {
	hasRightVerdict, hasPassed := map[*judge.Case]bool{}, map[*judge.Case]bool{}
	for _, o := range outcomes {
		hasRightVerdict[o.Case], hasPassed[o.Case] = o.HasRightVerdict, o.Reason == ""
	}
	isRefusedForItsMistake := func(c *judge.Case) bool {
		isTwinAccepted := s.twins[c] == nil || hasRightVerdict[s.twins[c]]
		return hasRightVerdict[c] && isTwinAccepted
	}
	var result Result
	var earned, possible float64
	for _, t := range s.Topics {
		m := TopicMark{
			Topic: t.Name, Weight: t.Weight,
			Accepted: countOf(t.right, func(c *judge.Case) bool { return hasRightVerdict[c] }),
			Refused:  countOf(t.wrong, isRefusedForItsMistake),
			Printed:  countOf(t.printing, func(c *judge.Case) bool { return hasPassed[c] }),
		}
		m.Mark = percent(m.share())
		result.Topics = append(result.Topics, m)
		earned, possible = earned+t.Weight*m.share(), possible+t.Weight
	}
	result.Mark = percent(earned / possible)
	return result
}

// percent rounds to one decimal, but gives 100 only if nothing failed.
func percent(share float64) float64 {
	rounded := math.Round(share*1000) / 10
	if share < 1 {
		return min(rounded, 99.9)
	}
	return rounded
}
