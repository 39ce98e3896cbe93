package judge

import (
	"fmt"
	"slices"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
)

// Agreement says what must be the same in two verdicts.
type Agreement string

// The kinds of agreement. Each of the others asks for the verdict too.
const (
	Verdict   Agreement = "verdict"
	SameStage Agreement = "stage"
	FirstLine Agreement = "first-line"
	AllLines  Agreement = "lines"
)

func (j *Judge) compare(c *Case, got answer) finding {
	want := c.want.errors
	var first *verdict.Error
	if len(want) > 0 {
		first = &want[0]
	}
	line := 0
	if len(got.lines) > 0 {
		line = got.lines[0]
	}
	switch {
	case got.mishap != "":
		return finding{got.mishap, cause{crashed, c.text.generalise(got.mishap) + got.crashSite}, first, 0}
	case c.IsOpen():
		return finding{}
	case first == nil && got.isRefused:
		return finding{"it refuses a program that has no error" + c.want.scope(), cause{refused, c.text.generalise(got.complaint)}, nil, line}
	case first != nil && !got.isRefused:
		return finding{"it accepts a wrong program", cause{accepted, missedRule(first, c.text)}, first, 0}
	case first != nil && j.Agree == SameStage:
		return compareStages(want, j.stageOf(got, c.text.source))
	case first == nil, j.Agree == Verdict, first.Lines == nil:
		return finding{about: first}
	case line == 0:
		return finding{"it names no line; --error-pattern can say where the number is", cause{misplaced, "no line"}, first, 0}
	case j.Agree == FirstLine:
		return compareFirstLine(want, line)
	}
	return compareLines(c.want, got.lines)
}

// missedRule tells apart the checks that a compiler may lack.
func missedRule(e *verdict.Error, text scanned) string {
	if e.Code == diag.NotInDialect { // That one code stands for all features.
		return text.generalise(e.Message)
	}
	return string(e.Code)
}

func compareFirstLine(want []verdict.Error, line int) finding {
	first := &want[0]
	// A compiler that parses first reports a syntax error before an earlier one of meaning.
	syntax := slices.IndexFunc(want, func(e verdict.Error) bool { return e.Stage != verdict.Check })
	isAtSyntaxError := syntax >= 0 && slices.Contains(want[syntax].Lines, line)
	if slices.Contains(first.Lines, line) || isAtSyntaxError {
		return finding{about: first}
	}
	reason := fmt.Sprintf("its first error is on line %d, not %d", line, first.Lines[0])
	return finding{reason, cause{misplaced, fmt.Sprint("off by ", line-first.Lines[0])}, first, line}
}

func compareLines(expected expectation, lines []int) finding {
	want := expected.errors
	for i, e := range want {
		if !slices.ContainsFunc(lines, func(line int) bool { return slices.Contains(e.Lines, line) }) {
			return finding{fmt.Sprintf("it misses the error on line %d", e.Lines[0]), cause{misplaced, "misses " + string(e.Code)}, &want[i], 0}
		}
	}
	for _, line := range lines {
		if !slices.ContainsFunc(want, func(e verdict.Error) bool { return slices.Contains(e.Lines, line) }) {
			reason := fmt.Sprintf("it reports an error on line %d, which has none%s", line, expected.scope())
			return finding{reason, cause{misplaced, "adds to " + string(want[0].Code)}, &want[0], line}
		}
	}
	return finding{about: &want[0]}
}
