package judge

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"
)

// Summary counts outcomes by error, so that a student sees what to build next.
type Summary map[mistake]score

type score struct{ passed, failed int }

// String returns a table in the order of the stages, with the most failures of each first.
func (s Summary) String() string {
	if len(s) == 0 {
		return ""
	}
	var text strings.Builder
	out := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintln(out, "STAGE\tERROR\tPASSED\tFAILED")
	for _, m := range slices.SortedFunc(maps.Keys(s), func(a, b mistake) int {
		return cmp.Or(a.stage.Rank()-b.stage.Rank(), s[b].failed-s[a].failed, cmp.Compare(a.code, b.code))
	}) {
		fmt.Fprintf(out, "%s\t%s\t%d\t%d\n", cmp.Or(m.stage, "-"), cmp.Or(m.code, "none"), s[m].passed, s[m].failed)
	}
	out.Flush()
	return text.String()
}

// add counts one outcome.
func (s Summary) add(outcome *Outcome) {
	count := s[outcome.mistake]
	if outcome.Reason == "" {
		count.passed++
	} else {
		count.failed++
	}
	s[outcome.mistake] = count
}
