package judge

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"pascalc/diag"
)

// answer is what a compiler has said of a program.
type answer struct {
	run
	isRefused  bool
	lines      []int    // of the errors that it names
	complaint  string   // its first line about an error, or else its last line
	complaints []string // the first few lines that surely report an error
	hasTrace   bool
	crashSite  string // what tells one crash from another
}

// read finds the verdict in a run.
func (j *Judge) read(r run, program *diag.File) answer {
	const mostComplaints = 10
	a, output := answer{run: r}, r.output
	t, hasTrace := findTrace(output)
	if hasTrace {
		output = t.rest
	}
	for _, text := range splitLines(output) {
		groups, isAboutError := j.matchError(text, program)
		if !isAboutError {
			continue
		}
		isFirstMatch := j.ErrorPattern == nil || a.complaints == nil
		if a.lines == nil && isFirstMatch && strings.TrimSpace(text) != "" {
			a.complaint = text
		}
		isSure := j.ErrorPattern != nil || isComplaint(text, program)
		if isSure && len(a.complaints) < mostComplaints {
			a.complaints = append(a.complaints, clipped(withoutPath(text, program)))
		}
		if line, ok := firstNumber(groups); ok {
			a.lines = append(a.lines, line)
		} else if line, ok := usualLineNumber(text); ok {
			a.lines = append(a.lines, line)
		}
	}
	isMatched := j.ErrorPattern != nil && a.complaints != nil
	a.complaint = strings.Clone(withContinuation(a.complaint, r.output))
	a.isRefused = r.status != 0 || isMatched
	if a.mishap == "" {
		a.mishap = breakdown(r.output, program)
	}
	if hasTrace && a.mishap == "" && !t.isReport(j.ErrorPattern) {
		a.mishap, a.crashSite, a.hasTrace = "it crashed ("+clipped(t.exception)+")", strings.Clone(t.innermost), true
	}
	return a
}

// matchError reports whether a line of output may be about an error, and returns the groups of the error pattern.
func (j *Judge) matchError(text string, program *diag.File) (groups []string, isAboutError bool) {
	if j.ErrorPattern == nil {
		return nil, !isRemark(withoutPath(text, program)) && !isEcho(text, program)
	}
	groups = j.ErrorPattern.FindStringSubmatch(text)
	return groups, groups != nil
}

func lazy(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

var (
	errorWord = lazy(`(?i)error?|erreur|exception|fatal|fail`)
	noErrors  = lazy(`(?i)\b(0|no|without) (\w+ )?err|errors?:? *0\b`)
)

func isComplaint(text string, program *diag.File) bool {
	text = withoutPath(text, program)
	return errorWord().MatchString(text) && !noErrors().MatchString(text)
}

var (
	// A remark's label begins its line, or follows a place and at most one word. So "(hint: ...)" after a message is none.
	remark    = lazy(`(?i)^\W*(warning|note|hint|help)\b|^[^a-z]*([a-z][\w./\\-]*[^a-z(]+)?\b(warning|note|hint|help) *:`)
	placeText = lazy(`(?i)\(\d+(, ?\d+)?\)|\b(at |in |on )?(line|col|column):? *\d+`)
)

func isRemark(text string) bool {
	found := remark().FindString(placeText().ReplaceAllString(text, " "))
	return found != "" && !errorWord().MatchString(found)
}

var (
	margin     = lazy(`^[\s\d]*[:|>]?\s*`)
	quoteFrame = lazy(`^[\s\d]*\|`)
)

// isEcho reports whether a line of output only quotes the program, whose numbers must not be taken for lines.
func isEcho(text string, program *diag.File) bool {
	quoted := strings.TrimSpace(margin().ReplaceAllString(text, ""))
	if quoteFrame().MatchString(text) {
		return true
	}
	if quoted == "" || !strings.Contains(program.Text, quoted) {
		return false
	}
	isQuoted := func(line string) bool { return strings.TrimSpace(margin().ReplaceAllString(line, "")) == quoted }
	return slices.ContainsFunc(splitLines(program.Text), isQuoted)
}

// usualPlaces are the forms of a line number, the surest first.
var usualPlaces = []func() *regexp.Regexp{
	lazy(`(?:\.[A-Za-z]\w*|>):(\d+)(?:[:,.\s-]|$)|^\S*\.[A-Za-z]\w*\((\d+)[,)]`), // p.pas:3:5:, Bison's p.pas:3.14-15:, p.pas(3,5)
	lazy(`(?i)\bline:? +(\d+)`),
	lazy(`^(\d+)(?:\.[\d.-]+)?:|[A-Za-z]:(\d+)(?:\.[\d.-]+)?[:,]`), // 3:, stdin:3:
	lazy(`\.[A-Za-z]\w*\((\d+)[,)]|(?i:^[\w-]+|error)\((\d+)(?:, ?\d+)?\)[: ]`),
}

func usualLineNumber(text string) (line int, ok bool) {
	for _, place := range usualPlaces {
		if line, ok := firstNumber(place().FindStringSubmatch(text)); ok {
			return line, true
		}
	}
	return 0, false
}

func firstNumber(match []string) (n int, ok bool) {
	for i := 1; i < len(match); i++ {
		if n, err := strconv.Atoi(match[i]); err == nil {
			return n, true
		}
	}
	return 0, false
}

var colourCode = lazy(`\x1b\[[0-9;]*[A-Za-z]`)

func withoutColours(text string) string {
	if !strings.Contains(text, "\x1b") {
		return text
	}
	return colourCode().ReplaceAllString(text, "")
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

var continuation = lazy(`^(\r?\n[ \t]+.*){1,4}`)
