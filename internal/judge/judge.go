package judge

import (
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"pascalc/diag"
	"pascalc/internal/files"
)

// Agreement says what must be the same in two verdicts.
type Agreement string

// The levels of agreement. Each asks more than the one before.
const (
	Verdict   Agreement = "verdict"
	FirstLine Agreement = "first-line"
	AllLines  Agreement = "lines"
)

// Judge compares a compiler with pascalc.
type Judge struct {
	Loader   files.Loader
	Compiler *Compiler
	// ErrorPattern, if it is set, matches each line of output that reports an error.
	// Its first group, if it has one, is the line number.
	ErrorPattern *regexp.Regexp
	Agree        Agreement
	Stage        Stage
}

// Outcome is the result for one program.
type Outcome struct {
	Path    string // with forward slashes
	Reason  string // one sentence; empty if the compiler agrees
	Failure string // the evidence
	Topic   Topic
}

// Topic is what a program tests: the error that the compiler missed, or else its first. It is zero for a right program.
type Topic struct {
	Stage Stage
	Code  diag.Code
}

// Run judges the compiler on one program.
func (j Judge) Run(ctx context.Context, path string) (Outcome, error) {
	outcome := Outcome{Path: filepath.ToSlash(path)}
	source, settings, err := j.Loader.Load(path)
	if err != nil {
		return outcome, err
	}
	want, err := expected(source, settings, j.Stage)
	if err != nil {
		return outcome, err
	}
	got, err := j.Compiler.compile(ctx, path)
	if err != nil {
		return outcome, err
	}
	lines, matched := j.errorLines(got.output)
	reason, about, line := j.compare(want, got.status != 0 || matched, lines)
	if got.mishap != "" {
		reason, line = got.mishap, 0
	}
	if about != nil {
		outcome.Topic = Topic{about.stage, about.Code}
	}
	if outcome.Reason = reason; reason != "" {
		outcome.Failure = j.evidence(source, about, line, got)
	}
	return outcome, nil
}

// compare says how a verdict falls short, if it does. It also returns the error that
// is at issue, and a line that the compiler was wrong to name, or 0.
func (j Judge) compare(want []expectation, rejected bool, lines []int) (reason string, about *expectation, line int) {
	if len(want) > 0 {
		about = &want[0]
	}
	if len(lines) > 0 {
		line = lines[0]
	}
	switch {
	case about == nil && rejected:
		return "it refuses a program that has no error" + j.scope(), nil, line
	case about != nil && !rejected:
		return "it accepts a wrong program", about, 0
	case about == nil || j.Agree == Verdict:
		return "", about, 0
	case lines == nil:
		return "it names no line; --error-pattern can say where the number is", about, 0
	}
	// A compiler that parses first reports a syntax error before an earlier one of meaning.
	syntax := slices.IndexFunc(want, func(e expectation) bool { return e.stage != Check })
	if j.Agree == FirstLine {
		isAtSyntaxError := syntax >= 0 && slices.Contains(want[syntax].lines, line)
		if slices.Contains(about.lines, line) || isAtSyntaxError {
			return "", about, 0
		}
		return fmt.Sprintf("its first error is on line %d, not %d", line, about.lines[0]), about, line
	}
	for i, e := range want {
		if !slices.ContainsFunc(lines, func(line int) bool { return slices.Contains(e.lines, line) }) {
			return fmt.Sprintf("it misses the error on line %d", e.lines[0]), &want[i], 0
		}
	}
	for _, line := range lines {
		if !slices.ContainsFunc(want, func(e expectation) bool { return slices.Contains(e.lines, line) }) {
			return fmt.Sprintf("it reports an error on line %d, which has none%s", line, j.scope()), about, line
		}
	}
	return "", about, 0
}

func (j Judge) scope() string {
	if j.Stage == Check {
		return ""
	}
	return " up to the stage '" + string(j.Stage) + "'"
}

var (
	// usualPlace matches "file:3:", "file(3,", "file(3)", "line 3", and "3:" at the start of a line.
	usualPlace = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)(?:[a-z>]|\.\w+)[:(](\d+)[:,)]|\bline:? +(\d+)|^(\d+):`)
	})
	remark = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)\b(warning|note|hint)\b *:|^\W*(warning|note|hint)\b`)
	})
)

// errorLines returns the lines that some output names, and whether the error pattern has matched in it.
func (j Judge) errorLines(output string) (lines []int, matched bool) {
	for text := range strings.Lines(output) {
		text = strings.TrimRight(text, "\r\n")
		var groups []string
		if j.ErrorPattern != nil {
			if groups = j.ErrorPattern.FindStringSubmatch(text); groups == nil {
				continue
			}
			matched = true
		} else if remark().MatchString(text) {
			continue
		}
		if line, ok := firstNumber(groups); ok {
			lines = append(lines, line)
		} else if line, ok := firstNumber(usualPlace().FindStringSubmatch(text)); ok {
			lines = append(lines, line)
		}
	}
	return lines, matched
}

func firstNumber(match []string) (n int, ok bool) {
	for i := 1; i < len(match); i++ {
		if n, err := strconv.Atoi(match[i]); err == nil {
			return n, true
		}
	}
	return 0, false
}

// evidence shows the source line, what pascalc says, and what the compiler printed.
func (j Judge) evidence(source *diag.File, about *expectation, line int, got run) string {
	const mostLines, longestLine = 12, 200
	var out strings.Builder
	quote := func(text string) {
		for line := range strings.Lines(text) {
			line = strings.TrimRight(line, "\r\n")
			out.WriteString(strings.TrimRight("    "+diag.Visible(strings.ToValidUTF8(line[:min(len(line), longestLine)], "?")), " ") + "\n")
		}
	}
	if about == nil {
		fmt.Fprintf(&out, "  pascalc finds no error%s\n", j.scope())
	} else {
		out.WriteString("  pascalc says:\n")
		quote(diag.Renderer{}.Text(about.source, about.Diagnostic))
	}
	if line > 0 && line <= source.Line(source.Span().End) {
		out.WriteString("  the line that the compiler names:\n")
		quote(fmt.Sprintf("%3d | %s", line, source.Slice(source.LineSpan(line))))
	}
	if got.mishap == "" {
		fmt.Fprintf(&out, "  the compiler exited with %d, and printed", got.status)
	} else {
		out.WriteString("  the compiler printed")
	}
	printed := slices.Collect(strings.Lines(got.output))
	if printed == nil {
		return out.String() + " nothing\n"
	}
	out.WriteString(":\n")
	if quote(strings.Join(printed[:min(len(printed), mostLines)], "")); len(printed) > mostLines {
		quote(fmt.Sprintf("(and %d more lines)", len(printed)-mostLines))
	}
	return out.String()
}
