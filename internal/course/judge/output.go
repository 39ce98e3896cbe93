package judge

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// answer is what a compiler has said of a program.
type answer struct {
	run
	isRefused bool
	lines     []int  // of the errors that it names
	complaint string // its first line about an error, or else its last line
	crashSite string // what tells one crash from another
}

// read finds the verdict in a run.
func (j *Judge) read(r run) answer {
	a, output := answer{run: r}, r.output
	t, hasTrace := findTrace(output)
	if hasTrace {
		output = t.rest
	}
	isMatched := false
	for text := range strings.Lines(output) {
		text = strings.TrimRight(text, "\r\n")
		groups, isAboutError := j.matchError(text)
		if !isAboutError {
			continue
		}
		if a.lines == nil && !isMatched && strings.TrimSpace(text) != "" {
			a.complaint = text
		}
		isMatched = j.ErrorPattern != nil
		if line, ok := firstNumber(groups); ok {
			a.lines = append(a.lines, line)
		} else if line, ok := firstNumber(usualPlace().FindStringSubmatch(text)); ok {
			a.lines = append(a.lines, line)
		}
	}
	a.complaint = withContinuation(a.complaint, r.output)
	a.isRefused = r.status != 0 || isMatched
	if hasTrace && !isMatched && a.mishap == "" {
		a.mishap, a.crashSite = "it crashed ("+clipped(t.exception)+")", t.innermost
	}
	return a
}

// matchError reports whether a line of output may be about an error, and returns the groups of the error pattern.
func (j *Judge) matchError(text string) (groups []string, isAboutError bool) {
	if j.ErrorPattern == nil {
		return nil, !remark().MatchString(text)
	}
	groups = j.ErrorPattern.FindStringSubmatch(text)
	return groups, groups != nil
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

func firstNumber(match []string) (n int, ok bool) {
	for i := 1; i < len(match); i++ {
		if n, err := strconv.Atoi(match[i]); err == nil {
			return n, true
		}
	}
	return 0, false
}

// withContinuation returns a line of some output, with the indented lines that go on with its message.
// A caret or a bar shows that those only quote the program.
func withContinuation(line, output string) string {
	_, rest, _ := strings.Cut(output, line)
	more := continuation().FindString(rest)
	if strings.ContainsAny(more, "^|~") {
		return line
	}
	return line + more
}

var continuation = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\r?\n[ \t]+.*){1,4}`) })
