package judge

import (
	"fmt"
	"slices"

	"pascalc/internal/course/verdict"
)

// Conclusion is what a whole run shows.
type Conclusion struct {
	// Doubt says why the failures may not be the compiler's fault, or is "".
	Doubt  string
	Groups []Group
	// Notes are about the files of verdicts.
	Notes   []string
	Summary Summary
}

// Conclude weighs the outcomes of a run together. That may fail some which had passed.
func (j *Judge) Conclude(outcomes []*Outcome) Conclusion {
	judgeKinds(outcomes)
	c := Conclusion{Doubt: j.doubt(outcomes), Groups: group(outcomes), Notes: j.sheets.notes, Summary: Summary{}}
	overruled := 0
	for _, o := range outcomes {
		c.Summary.add(o)
		if o.isOverruled {
			overruled++
		}
	}
	if overruled > 0 {
		c.Notes = append(c.Notes, fmt.Sprintf("%s outweighs pascalc's own verdict on %d of the programs", verdict.SheetName, overruled))
	}
	return c
}

func (j *Judge) doubt(outcomes []*Outcome) string {
	isRightAndPassed := func(o *Outcome) bool { return o.isOfRightProgram() && o.Reason == "" }
	if slices.ContainsFunc(outcomes, (*Outcome).isOfRightProgram) && !slices.ContainsFunc(outcomes, isRightAndPassed) {
		return "No right program passes, so the command may be wrong. Try it by hand on one of them."
	}
	isWrongAndPassed := func(o *Outcome) bool { return !o.isOfRightProgram() && o.Reason == "" }
	hasTrace := func(o *Outcome) bool { return !o.isOfRightProgram() && o.hasTrace }
	if j.ErrorPattern == nil && slices.ContainsFunc(outcomes, hasTrace) && !slices.ContainsFunc(outcomes, isWrongAndPassed) {
		return "A stack trace counts as a crash. If the compiler reports errors by an exception, say so with --error-pattern."
	}
	return ""
}
