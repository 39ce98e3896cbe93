package judge

import (
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/internal/tool/files"
)

// Agreement says what must be the same in two verdicts.
type Agreement string

// The levels of agreement. Each asks more than the one before.
const (
	Verdict   Agreement = "verdict"
	FirstLine Agreement = "first-line"
	AllLines  Agreement = "lines"
)

// Judge compares a compiler with pascalc. It is safe for concurrent use once its fields are set.
type Judge struct {
	Loader   files.Loader
	Compiler *Compiler
	// ErrorPattern, if it is set, matches each line of output that reports an error.
	// Its first group, if it has one, is the line number.
	ErrorPattern *regexp.Regexp
	// TokenPattern, if it is set, matches each token in the compiler's listing.
	TokenPattern *regexp.Regexp
	Agree        Agreement
	Stage        verdict.Stage

	sheets sheets
}

// Outcome is the result for one program.
type Outcome struct {
	Path    string // with forward slashes
	Reason  string // one sentence; empty if the compiler agrees
	Failure string // the evidence
	Topic   Topic

	size        int // of the program, in bytes
	isOverruled bool
	hasTrace    bool
	cause       cause
	traits      map[string]bool // of a right program; see [scanned.traits]
	kinds       []namedKind     // that its listing gives to its tokens
}

// Topic is what a program tests: the error that the compiler missed, or else its first. It is zero for a right program.
type Topic struct {
	Stage verdict.Stage
	Code  diag.Code
}

// String shows a failure with its evidence.
func (o *Outcome) String() string {
	return "FAIL " + diag.Visible(o.Path) + ": " + o.Reason + "\n" + o.Failure
}

func (o *Outcome) isOfRightProgram() bool { return o.Topic == Topic{} }

// finding says how a compiler's answer falls short. Its reason is empty if that is right.
type finding struct {
	reason string
	cause  cause
	about  *verdict.Error // the error at issue, or nil
	line   int            // a line to show, such as one that the compiler was wrong to name, or 0
}

// Run judges the compiler on one program. What takes all programs to decide is left to [Judge.Conclude].
func (j *Judge) Run(ctx context.Context, path string) (Outcome, error) {
	outcome := Outcome{Path: filepath.ToSlash(path)}
	source, settings, err := j.Loader.Load(path)
	if err != nil {
		return outcome, err
	}
	want, err := j.expect(source, settings)
	if err != nil {
		return outcome, err
	}
	r, err := j.Compiler.compile(ctx, path)
	if err != nil {
		return outcome, err
	}
	got, text := j.read(r), scan(source, settings)
	f := j.compare(want.errors, got, text)
	if f.about != nil {
		outcome.Topic = Topic{f.about.Stage, f.about.Code}
	} else {
		outcome.traits = text.traits()
	}
	if j.TokenPattern != nil && f.about == nil && f.reason == "" && !want.isOverruled {
		f, outcome.kinds = text.compareListing(readListing(j.TokenPattern, r.output))
	}
	outcome.size, outcome.isOverruled, outcome.hasTrace = len(source.Text), want.isOverruled, got.mishap != r.mishap
	if f.reason != "" {
		outcome.Reason, outcome.cause, outcome.Failure = f.reason, f.cause, j.evidence(source, want, f, got)
	}
	return outcome, nil
}

func (j *Judge) compare(want []verdict.Error, got answer, text scanned) finding {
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
		return finding{got.mishap, cause{crashed, text.generalise(got.mishap) + got.crashSite}, first, 0}
	case first == nil && got.isRefused:
		return finding{"it refuses a program that has no error" + j.scope(), cause{refused, text.generalise(got.complaint)}, nil, line}
	case first != nil && !got.isRefused:
		return finding{"it accepts a wrong program", cause{accepted, missedRule(first, text)}, first, 0}
	case first == nil, j.Agree == Verdict, first.Lines == nil:
		return finding{about: first}
	case line == 0:
		return finding{"it names no line; --error-pattern can say where the number is", cause{misplaced, "no line"}, first, 0}
	case j.Agree == FirstLine:
		return compareFirstLine(want, line)
	}
	return j.compareLines(want, got.lines)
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

func (j *Judge) compareLines(want []verdict.Error, lines []int) finding {
	for i, e := range want {
		if !slices.ContainsFunc(lines, func(line int) bool { return slices.Contains(e.Lines, line) }) {
			return finding{fmt.Sprintf("it misses the error on line %d", e.Lines[0]), cause{misplaced, "misses " + string(e.Code)}, &want[i], 0}
		}
	}
	for _, line := range lines {
		if !slices.ContainsFunc(want, func(e verdict.Error) bool { return slices.Contains(e.Lines, line) }) {
			reason := fmt.Sprintf("it reports an error on line %d, which has none%s", line, j.scope())
			return finding{reason, cause{misplaced, "adds to " + string(want[0].Code)}, &want[0], line}
		}
	}
	return finding{about: &want[0]}
}

func (j *Judge) scope() string {
	if j.Stage == verdict.Check {
		return ""
	}
	return " up to the stage '" + string(j.Stage) + "'"
}
