package judge

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"
)

// Summary counts outcomes by topic, so that a student sees what to build next.
type Summary map[Topic]score

type score struct{ passed, failed int }

// String returns a table in the order of the stages, with the most failures of each first.
func (s Summary) String() string {
	if len(s) == 0 {
		return ""
	}
	var text strings.Builder
	out := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintln(out, "STAGE\tERROR\tPASSED\tFAILED")
	for _, topic := range slices.SortedFunc(maps.Keys(s), func(a, b Topic) int {
		return cmp.Or(a.Stage.Rank()-b.Stage.Rank(), s[b].failed-s[a].failed, cmp.Compare(a.Code, b.Code))
	}) {
		fmt.Fprintf(out, "%s\t%s\t%d\t%d\n", cmp.Or(topic.Stage, "-"), cmp.Or(topic.Code, "none"), s[topic].passed, s[topic].failed)
	}
	out.Flush()
	return text.String()
}

// add counts one outcome.
func (s Summary) add(outcome *Outcome) {
	count := s[outcome.Topic]
	if outcome.Reason == "" {
		count.passed++
	} else {
		count.failed++
	}
	s[outcome.Topic] = count
}
