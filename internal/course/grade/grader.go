package grade

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"time"

	"pascalc/internal/course/judge"
)

// Grader marks submissions. It is safe for concurrent use once its fields are set.
type Grader struct {
	Scheme *Scheme
	// Judge is copied for each submission.
	Judge judge.Judge
	// Build, if it is set, runs first in each submission's folder.
	Build       *judge.Command
	BuildLimits judge.Limits
	// ShowsAll puts every failure on a student's page, and not one of each group.
	ShowsAll bool
	// Done is told of each number of programs that are dealt with.
	Done func(programs int)
}

// Grade builds and judges the compiler in a folder. Whatever goes wrong there is part of the result.
// The programs go one at a time, since many a compiler always writes to the same file.
func (g *Grader) Grade(ctx context.Context, folder string) Result {
	j := g.Judge
	j.Folder, j.IsBlind = folder, true
	var outcomes []*judge.Outcome
	reason, details := g.prepare(ctx, folder)
	if reason == "" {
		outcomes, reason = g.judgeAll(ctx, &j)
		conclusion := j.Conclude(outcomes)
		details = conclusion.Describe(g.ShowsAll)
		if reason == "" {
			reason = conclusion.Doubt.Reason
		}
	}
	g.Done(g.Scheme.Runs() - len(outcomes))
	result := g.Scheme.mark(outcomes)
	result.Submission, result.Reason, result.details = folder, reason, details
	return result
}

// prepare builds a submission. If it has no compiler after that, it returns why.
func (g *Grader) prepare(ctx context.Context, folder string) (reason, evidence string) {
	if info, err := os.Stat(folder); err != nil || !info.IsDir() {
		return "there is no such folder", ""
	}
	if g.Build != nil {
		if reason, evidence := g.Build.Build(ctx, folder, g.BuildLimits); reason != "" {
			return "it did not build: " + reason, evidence
		}
	}
	if err := g.Judge.Compiler.Check(folder); err != nil {
		return err.Error(), ""
	}
	return "", ""
}

func (g *Grader) judgeAll(ctx context.Context, j *judge.Judge) (outcomes []*judge.Outcome, reason string) {
	var p patience
	for _, c := range g.Scheme.cases {
		start := time.Now()
		o, err := j.Run(ctx, c)
		if err != nil {
			return outcomes, err.Error()
		}
		outcomes = append(outcomes, o)
		g.Done(1)
		p.note(o, time.Since(start))
		if p.isSpent() {
			return outcomes, fmt.Sprintf("%s, on each of the first %d programs; the rest were not tried", o.Reason, len(outcomes))
		}
		j.Limits.Time = p.timeLimit(g.Judge.Limits.Time)
	}
	return outcomes, p.String()
}

// patience keeps a compiler that often hangs from taking hours, and still gives it the marks that it earns.
type patience struct {
	stopped, finished int
	slowest           time.Duration // of the runs that finished
	example           string        // the reason of the first run that was stopped
}

func (p *patience) note(o *judge.Outcome, took time.Duration) {
	if !o.IsStopped {
		p.finished, p.slowest = p.finished+1, max(p.slowest, took)
		return
	}
	p.stopped++
	p.example = cmp.Or(p.example, o.Reason)
}

// isSpent holds once a compiler has never finished in so many runs that chance cannot explain it.
func (p *patience) isSpent() bool {
	const enough = 20
	return p.finished == 0 && p.stopped >= enough
}

// timeLimit shortens the teacher's limit after a few runs were stopped, to many times what the compiler has needed.
func (p *patience) timeLimit(full time.Duration) time.Duration {
	const allowedInFull, margin, least = 3, 10, time.Second
	if p.stopped < allowedInFull {
		return full
	}
	return min(full, max(least, margin*p.slowest).Round(time.Second))
}

// String says how often the compiler was stopped, or is "".
func (p *patience) String() string {
	if p.stopped == 0 {
		return ""
	}
	return fmt.Sprintf("%d of its runs met a limit; in the first %s", p.stopped, p.example)
}
