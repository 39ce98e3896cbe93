package judge

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
)

// usualStageWords match what compilers call the errors of each stage, in English and the Romance languages.
var usualStageWords = sync.OnceValue(func() map[verdict.Stage]*regexp.Regexp {
	return map[verdict.Stage]*regexp.Regexp{
		verdict.Scan:  regexp.MustCompile(`(?i)\b(l[eé]x|lessic|scan)`),
		verdict.Parse: regexp.MustCompile(`(?i)\b(s[yi]nt[aá]|pars[ei])`),
		verdict.Check: regexp.MustCompile(`(?i)\b(s[eé]m[aâá]nt|type ?(error|check|mismatch))`),
	}
})

// stageOf returns the stage that a compiler gives to its first error, or "".
func (j *Judge) stageOf(got answer, program *diag.File) verdict.Stage {
	patterns := j.StagePatterns
	lines := append(splitLines(got.output), fmt.Sprint("exit status ", got.status))
	if len(patterns) == 0 {
		// A line such as "Lexical analysis done" must not count.
		patterns, lines = usualStageWords(), got.complaints
	}
	for _, line := range lines {
		if stage := firstMatch(patterns, withoutPath(line, program)); stage != "" {
			return stage
		}
	}
	return ""
}

func firstMatch(patterns map[verdict.Stage]*regexp.Regexp, line string) (first verdict.Stage) {
	earliest := len(line) + 1
	for _, stage := range []verdict.Stage{verdict.Scan, verdict.Parse, verdict.Check} {
		if patterns[stage] == nil {
			continue
		}
		if at := patterns[stage].FindStringIndex(line); at != nil && at[0] < earliest {
			first, earliest = stage, at[0]
		}
	}
	return first
}

// compareStages allows the stage of the first error, and the earliest of any: a compiler may finish one pass before the next.
func compareStages(want []verdict.Error, got verdict.Stage) finding {
	first := &want[0]
	earliest := slices.MinFunc(want, func(a, b verdict.Error) int { return a.Stage.Rank() - b.Stage.Rank() })
	allows := func(e verdict.Error) bool {
		isFoundByScanner := e.MayBeLexical && got == verdict.Scan
		return e.Stage == got || isFoundByScanner
	}
	switch {
	case got == "":
		return finding{"it names no stage; --stage-pattern can say what each looks like", cause{misplaced, "no stage"}, first, 0}
	case allows(*first), allows(earliest):
		return finding{about: first}
	}
	reason := fmt.Sprintf("it gives its error the stage '%s', not '%s'", got, first.Stage)
	return finding{reason, cause{misplaced, reason}, first, 0}
}

// splitLines returns the lines of a text without their ends.
func splitLines(text string) (lines []string) {
	for line := range strings.Lines(text) {
		lines = append(lines, strings.TrimRight(line, "\r\n"))
	}
	return lines
}
