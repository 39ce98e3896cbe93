package judge

import (
	"fmt"
	"slices"
	"strings"
)

// Conclusion is what a whole run shows.
type Conclusion struct {
	Doubt   Doubt
	Groups  []Group
	Summary Summary
}

// Doubt says why the failures may be the fault of the flags, and not of the compiler. It is zero if there is none.
type Doubt struct {
	Reason string // a few words, for a table of marks
	advice string
}

// Conclude weighs the outcomes of a run together. That may fail some which had passed.
func (j *Judge) Conclude(outcomes []*Outcome) Conclusion {
	judgeKinds(outcomes)
	c := Conclusion{Doubt: j.doubt(outcomes), Groups: group(outcomes), Summary: Summary{}}
	for _, o := range outcomes {
		c.Summary.add(o)
	}
	return c
}

func (j *Judge) doubt(outcomes []*Outcome) Doubt {
	some := func(holds func(*Outcome) bool) bool { return slices.ContainsFunc(outcomes, holds) }
	hasRight := some(func(o *Outcome) bool { return o.IsRight() && !o.IsOpen() })
	acceptsRight := some(func(o *Outcome) bool { return o.IsRight() && !o.IsOpen() && o.HasRightVerdict })
	refusesWrong := some(func(o *Outcome) bool { return !o.IsRight() && o.said.isRefused && o.cause.kind != crashed })
	mayLackPattern := j.ErrorPattern == nil && !refusesWrong
	complainsInVain := func(o *Outcome) bool { return o.cause.kind == accepted && o.said.complaints != nil }
	switch {
	case hasRight && !acceptsRight:
		return Doubt{"no right program passes", "No right program passes, so the command may be wrong. Try it by hand on one of them."}
	case mayLackPattern && some(func(o *Outcome) bool { return !o.IsRight() && o.said.hasTrace }):
		return Doubt{"it refuses only by exceptions; see --error-pattern",
			"A stack trace counts as a crash. If the compiler reports errors by an exception, say so with --error-pattern."}
	case j.ErrorPattern == nil && some(complainsInVain):
		example := outcomes[slices.IndexFunc(outcomes, complainsInVain)].said.complaints[0]
		advice := "The compiler prints errors but exits with 0, which accepts a program. If such a line is to refuse it, add --error-pattern='%s':\n%s"
		return Doubt{"it prints errors but exits with 0; see --error-pattern",
			fmt.Sprintf(advice, errorWord().FindString(example), strings.TrimRight(quote(example), "\n"))}
	case some((*Outcome).HasOutput) && !some(func(o *Outcome) bool { return o.HasOutput() && o.Reason == "" }):
		return Doubt{"no program's output is right", "No program's output is right, so it may be sought in the wrong place. See --execute and --output-from."}
	}
	return Doubt{}
}

// Describe returns the doubt, the failures and the table of errors. It shows one failure of each group, or else all.
func (c Conclusion) Describe(showsAll bool) string {
	var text strings.Builder
	if c.Doubt.advice != "" {
		text.WriteString(c.Doubt.advice + "\n\n")
	}
	for _, group := range c.Groups {
		if !showsAll {
			text.WriteString(group.String())
			continue
		}
		for _, member := range group.Members {
			text.WriteString(member.String() + "\n")
		}
	}
	return text.String() + c.Summary.String()
}
