package suite

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/dev/testkit/trial"
	"pascalc/internal/language/feature"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/lexer"
)

// featureTrial runs programs in each dialect with one feature added.
type featureTrial struct {
	*testing.T
	workspace  analysis.Workspace
	generators []*generator // the last is for the common dialect
	ideas      []idea
}

// A feature that a course can add has a line in testdata/meanings.txt, or examples among the
// ideas. Each of those must run or be refused by name, and the manual lists the features that are refused.
func TestEachFeatureRunsOrIsRefused(t *testing.T) {
	trials := &featureTrial{T: t, workspace: analysis.Workspace{Name: filepath.Base}}
	for _, dialect := range []lexer.Dialect{lexer.Subset, lexer.ISO, lexer.Common} {
		trials.generators = append(trials.generators, newGenerator(config.Settings{Dialect: dialect}, allStages))
	}
	trials.ideas = trials.generators[0].book.ideas(verdict.Check)
	meanings := map[string][]string{}
	for line := range strings.Lines(testkit.Read(t, "internal/course/suite/testdata/meanings.txt")) {
		parts := strings.Split(strings.TrimSpace(line), " :: ")
		for key := range strings.FieldsSeq(parts[0]) {
			meanings[key] = parts[1:]
		}
	}
	var refused []string
	for f := range feature.All() {
		outcomes := trials.examples(f)
		if written := meanings[f.Key()]; len(written) == 2 {
			outcomes = append(outcomes, trials.written(f, written[0], written[1]))
		}
		if outcomes == nil && !feature.Subset.Has(f) {
			t.Errorf("no right program has %s", f.Key())
		}
		if slices.ContainsFunc(outcomes, func(o trial.Outcome) bool { return o.Code() == diag.Unsupported }) {
			refused = append(refused, "`"+f.Key()+"`")
		}
	}
	testkit.InSync(t, "docs/running.md", "refused", strings.Join(refused, ", ")+".\n")
}

func (t *featureTrial) run(text string, home *target) trial.Outcome {
	result, err := t.workspace.Check(diag.NewFile("", text), home.settings)
	if err != nil {
		t.Fatal(err)
	}
	return trial.Of(result, "1 2 3")
}

// examples returns what became of the right examples of a feature.
func (t *featureTrial) examples(f feature.Feature) (outcomes []trial.Outcome) {
	for _, example := range t.ideas {
		if example.about == nil || *example.about != (switchable{f, true}) {
			continue
		}
		for _, g := range t.generators {
			home, _ := g.target.with(f, true)
			_, text, _ := g.write(example, home)
			if outcome := t.run(text, home); !outcome.IsWrong {
				outcomes = append(outcomes, outcome)
			}
		}
	}
	return outcomes
}

func (t *featureTrial) written(f feature.Feature, text, want string) trial.Outcome {
	home, _ := t.generators[len(t.generators)-1].target.with(f, true)
	outcome := t.run(text, home)
	got := outcome.Output + string(outcome.Code())
	if outcome.Code() == diag.Unsupported {
		got = outcome.Output + "refused"
	}
	if got != want {
		t.Errorf("with %s, %s gives %+v", f.Key(), text, outcome)
	}
	return outcome
}
