package judge

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"pascalc/internal/course/verdict"
)

// One bug fails many programs, so failures are grouped by their likely cause. Most show theirs at
// once: the place of a crash, or the error that was missed. A right program that is refused says
// little, so those are grouped by a trait that no accepted program has, and else by the message.
// Wrong outputs are grouped in the same way.

// cause is what the failures of one bug are likely to share.
type cause struct {
	kind   failureKind
	detail string
}

type failureKind uint8

const (
	crashed failureKind = iota + 1
	refused
	accepted
	misplaced
	mislisted
	misprinted
)

// Group is some failures with one likely cause, the smallest program first.
type Group struct {
	Members []*Outcome
	shared  string // completes the sentence "9 more fail ..."
}

// group returns the groups in the order of their smallest programs.
func group(outcomes []*Outcome) (groups []Group) {
	failures := slices.DeleteFunc(slices.Clone(outcomes), func(o *Outcome) bool { return o.Reason == "" })
	take := func(shared string, belongs func(*Outcome) bool) {
		g := Group{shared: shared}
		for _, o := range failures {
			if belongs(o) {
				g.Members = append(g.Members, o)
			}
		}
		if g.Members != nil {
			slices.SortStableFunc(g.Members, bySize)
			groups, failures = append(groups, g), slices.DeleteFunc(failures, belongs)
		}
	}
	for _, stage := range lackingStages(outcomes) {
		take(fmt.Sprintf("as it finds no error of the stage '%s'", stage), func(o *Outcome) bool { return o.mistake.stage == stage })
	}
	for _, s := range suspicions {
		harmless := traitsOf(outcomes, s.isDisproof)
		for len(harmless) > 0 {
			trait, isFound := commonestTrait(failures, s.kind, harmless)
			if !isFound {
				break
			}
			take("with "+trait+", which no "+s.disproof+" has", func(o *Outcome) bool { return o.cause.kind == s.kind && o.traits[trait] })
		}
	}
	for len(failures) > 0 {
		c, shared := failures[0].cause, "in the same way"
		if c == (cause{misprinted, otherOutput}) { // Nothing shows that these have one cause.
			shared = "by their output"
		}
		take(shared, func(o *Outcome) bool { return o.cause == c })
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return bySize(a.Members[0], b.Members[0]) })
	return groups
}

func bySize(a, b *Outcome) int { return cmp.Compare(len(a.bytes), len(b.bytes)) }

// lackingStages returns the stages of which the compiler accepts every wrong program.
func lackingStages(outcomes []*Outcome) []verdict.Stage {
	isLacking := map[verdict.Stage]bool{verdict.Scan: true, verdict.Parse: true, verdict.Check: true}
	for _, o := range outcomes {
		for _, e := range o.want.errors {
			if o.cause.kind != accepted {
				delete(isLacking, e.Stage)
			}
		}
	}
	return slices.Sorted(maps.Keys(isLacking))
}

// suspicions give the failures that a trait may explain, and the programs that clear a trait by having it.
var suspicions = []struct {
	kind       failureKind
	disproof   string
	isDisproof func(*Outcome) bool
}{
	{refused, "accepted program", func(o *Outcome) bool { return !o.said.isRefused && o.cause.kind != crashed }},
	{misprinted, "program with the right output", func(o *Outcome) bool { return o.HasOutput() && o.Reason == "" }},
}

func traitsOf(outcomes []*Outcome, counts func(*Outcome) bool) map[string]bool {
	traits := map[string]bool{}
	for _, o := range outcomes {
		if counts(o) {
			maps.Copy(traits, o.traits)
		}
	}
	return traits
}

// commonestTrait returns the suspect trait that most failures of a kind have, if two have any.
func commonestTrait(failures []*Outcome, kind failureKind, harmless map[string]bool) (commonest string, isFound bool) {
	const largestTelling = 500 // bytes; a larger program has some rare trait by chance
	counts := map[string]int{}
	for _, o := range failures {
		for trait := range o.traits {
			if o.cause.kind == kind && len(o.bytes) <= largestTelling && !harmless[trait] {
				counts[trait]++
			}
		}
	}
	if len(counts) == 0 {
		return "", false
	}
	commonest = slices.MinFunc(slices.Collect(maps.Keys(counts)), func(a, b string) int {
		return cmp.Or(counts[b]-counts[a], len(a)-len(b), strings.Compare(a, b))
	})
	return commonest, counts[commonest] > 1
}

// String shows the smallest failure in full, and names a few of the others.
func (g Group) String() string {
	const mostNamed = 5
	first, others := g.Members[0], g.Members[1:]
	text := first.String()
	if len(others) == 1 {
		text += "  1 more fails " + g.shared + ":\n"
	} else if len(others) > 1 {
		text += fmt.Sprintf("  %d more fail %s:\n", len(others), g.shared)
	}
	for _, o := range others[:min(len(others), mostNamed)] {
		text += quote(filepath.ToSlash(o.Path))
	}
	if len(others) > mostNamed {
		text += quote("...")
	}
	return text + "\n"
}
