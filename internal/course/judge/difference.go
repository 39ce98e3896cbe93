package judge

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// item is a word of some output, or a whole line if the exact text is compared.
type item struct {
	text string
	line int // 0 if the output has ended
}

// difference is where two outputs first part.
type difference struct{ want, got item }

func firstDifference(want, got string, isExact bool) (d difference, differs bool) {
	split, isSame := wordsOf, isSameWord
	if isExact {
		split, isSame = linesOf, func(a, b string) bool { return a == b }
	}
	wanted, given := append(split(want), item{}), append(split(got), item{})
	for i := range min(len(wanted), len(given)) {
		haveBothEndedOrNeither := (wanted[i].line == 0) == (given[i].line == 0)
		if !haveBothEndedOrNeither || !isSame(wanted[i].text, given[i].text) {
			return difference{wanted[i], given[i]}, true
		}
	}
	return d, false
}

func wordsOf(text string) (words []item) {
	for n, line := range splitLines(withoutColours(text)) {
		for word := range strings.FieldsSeq(line) {
			words = append(words, item{word, n + 1})
		}
	}
	return words
}

// linesOf leaves out only the kind of the line ends, which a system or a checkout may change.
func linesOf(text string) (lines []item) {
	for line := range strings.Lines(strings.ReplaceAll(text, "\r\n", "\n")) {
		lines = append(lines, item{line, len(lines) + 1})
	}
	return lines
}

var number = lazy(`^[-+]?(?:\d+\.?(\d*)|\.(\d+))(?:[eE]([-+]?\d+))?$`)

// isSameWord lets a real have any form, and fewer digits. An integer must stay as it is.
func isSameWord(want, got string) bool {
	const relativeError = 1e-5 // C's "%g" keeps six digits
	isReal := strings.ContainsAny(want, ".eE") && number().MatchString(want)
	if want == got || !isReal || !number().MatchString(got) {
		return want == got
	}
	a, errA := strconv.ParseFloat(want, 64)
	b, errB := strconv.ParseFloat(got, 64)
	allowed := max(relativeError*math.Abs(a), roundingOf(want), roundingOf(got))
	return errA == nil && errB == nil && math.Abs(a-b) <= allowed
}

// roundingOf returns how far rounding may have moved a number. With under two decimals it is taken
// as exact, or a quotient that has lost its fraction would pass.
func roundingOf(word string) float64 {
	const fewestDecimals, half = 2, 0.5000001
	parts := number().FindStringSubmatch(word)
	decimals := len(parts[1]) + len(parts[2])
	if decimals < fewestDecimals {
		return 0
	}
	exponent, _ := strconv.Atoi(parts[3]) // It is 0 if there is none.
	return half * math.Pow10(exponent-decimals)
}

// String is the reason for the failure.
func (d difference) String() string {
	switch {
	case d.got.line == 0:
		return fmt.Sprintf("the output ends before %s", d.want)
	case d.want.line == 0:
		return fmt.Sprintf("the output has %s after its right end", d.got)
	}
	return fmt.Sprintf("the output has %s in place of %s", d.got, d.want)
}

func (i item) String() string {
	const longest = 60
	text := strings.ReplaceAll(i.text, "\n", `\n`)
	if len(text) > longest {
		text = text[:longest] + "..."
	}
	return "'" + clipped(text) + "'"
}

// otherOutput is the kind of a difference that is not at the end of either output.
const otherOutput = "other"

func (d difference) kind() string {
	switch {
	case d.got.line == 0:
		return "short"
	case d.want.line == 0:
		return "long"
	}
	return otherOutput
}

// show returns both outputs, near the difference.
func (d difference) show(want, got string) string {
	return showNear("it should print", want, d.want.line) + showNear("it printed", got, d.got.line)
}

func showNear(heading, text string, at int) string {
	const before, after = 4, 2
	lines := splitLines(text)
	if len(lines) == 0 {
		return "  " + heading + " nothing\n"
	}
	centre := at
	if at == 0 {
		centre = len(lines)
	}
	shown := "  " + heading + ":\n"
	for n := max(1, centre-before); n <= min(len(lines), centre+after); n++ {
		mark := " "
		if n == at {
			mark = ">"
		}
		shown += quote(fmt.Sprintf("%s%2d | %s", mark, n, lines[n-1]))
	}
	return shown
}
