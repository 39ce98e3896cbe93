// Package grade gives marks to a class's compilers.
//
// A [Scheme] says what each program counts for (scheme.go). A [Grader] builds and judges one
// submission (grader.go), and the scheme turns the outcomes into a mark (mark.go).
// The marks are then written for the teacher (formats.go) and for each student (pages.go).
package grade

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"pascalc/internal/course/judge"
	"pascalc/internal/course/verdict"
)

// Weights gives each topic its share of a mark. Only the ratios matter.
type Weights map[verdict.Topic]float64

// usualWeights add up to 100 for a front end. A back end is then a third of the whole.
var usualWeights = Weights{
	verdict.Tokens: 20, verdict.Syntax: 30, verdict.Names: 20, verdict.Types: 30, verdict.Running: 50, verdict.Output: 50,
}

// weightOfOtherTopics holds for those that a teacher invents.
const weightOfOtherTopics = 20

// usualOrder is that of a compiler's stages.
var usualOrder = []verdict.Topic{verdict.Tokens, verdict.Syntax, verdict.Names, verdict.Types, verdict.Running, verdict.Output}

// Scheme says how the programs of a suite make up a mark.
type Scheme struct {
	// Topics are those that count, in the order of a compiler's stages.
	Topics []*Topic
	// LeftOut are the topics of the suite that the command does not test.
	LeftOut []verdict.Topic
	// Notes say what the suite lacks, and what stands in for that.
	Notes []string

	cases []*judge.Case // to be run, in an order that tells nothing
	twins map[*judge.Case]*judge.Case
}

// Topic is the programs of one part of a mark.
type Topic struct {
	Name   verdict.Topic
	Weight float64

	right, wrong []*judge.Case // their verdicts count
	printing     []*judge.Case // their output counts
}

// Options say what a scheme is to test.
type Options struct {
	// Last is the last stage that the compilers have.
	Last verdict.Stage
	// Expect is the extension of the files of expected output, or "".
	Expect string
	// Weights are those that differ from the usual ones.
	Weights Weights
}

// NewScheme sorts the programs of a suite into topics.
func NewScheme(cases []*judge.Case, options Options) (*Scheme, error) {
	s, topics := &Scheme{}, topicSet{}
	var untitled []*judge.Case // right programs of no topic
	for _, c := range cases {
		if c.HasOutput() {
			t := topics.get(topicOfOutput(c, options.Expect))
			t.printing = append(t.printing, c)
		}
		if c.Topic == "" {
			untitled = append(untitled, c)
		} else {
			topics.get(c.Topic).addVerdict(c, options.Last)
		}
	}
	s.share(untitled, topics)
	if err := s.weigh(topics, options.Weights); err != nil {
		return nil, err
	}
	s.findTwins(cases)
	s.chooseCases()
	return s, nil
}

type topicSet map[verdict.Topic]*Topic

func (set topicSet) get(name verdict.Topic) *Topic {
	if set[name] == nil {
		set[name] = &Topic{Name: name}
	}
	return set[name]
}

// topicOfOutput keeps a tree or a listing apart from the verdicts, and from what a run prints.
func topicOfOutput(c *judge.Case, extension string) verdict.Topic {
	isRun := c.Topic == verdict.Running && extension == "out"
	isTeachers := c.Topic != "" && !slices.Contains(usualOrder, c.Topic)
	if isRun || isTeachers {
		return c.Topic
	}
	return verdict.Output
}

func (t *Topic) addVerdict(c *judge.Case, last verdict.Stage) {
	isAboutOutput := t.Name == verdict.Running || t.Name == verdict.Output
	countsByItsOutput := c.HasOutput() && t.Name.Stage() == ""
	switch {
	case isAboutOutput, countsByItsOutput, c.IsOpen(), t.Name.Stage().IsAfter(last):
	case c.IsRight():
		t.right = append(t.right, c)
	default:
		t.wrong = append(t.wrong, c)
	}
}

// share lets the right programs of no topic count in each topic that has wrong ones.
func (s *Scheme) share(untitled []*judge.Case, topics topicSet) {
	untitled = slices.DeleteFunc(untitled, (*judge.Case).IsOpen)
	if len(untitled) == 0 {
		return
	}
	isShared := false
	for _, t := range topics {
		if t.wrong != nil {
			t.right, isShared = append(t.right, untitled...), true
		}
	}
	if isShared {
		s.Notes = append(s.Notes, fmt.Sprintf("the suite gives no topic to %d right programs, so they count in every topic", len(untitled)))
	} else if topics[verdict.Output] == nil {
		topics.get(verdict.Syntax).right = append(topics.get(verdict.Syntax).right, untitled...)
	}
}

func (s *Scheme) weigh(topics topicSet, weights Weights) error {
	names := slices.SortedFunc(maps.Keys(topics), func(a, b verdict.Topic) int {
		return cmp.Or(rank(a)-rank(b), cmp.Compare(a, b))
	})
	for _, name := range slices.Sorted(maps.Keys(weights)) {
		if topics[name] == nil {
			return fmt.Errorf("--weight names %q, but the suite's topics are %s", name, List(names))
		}
	}
	for _, name := range names {
		t := topics[name]
		t.Weight = cmp.Or(usualWeights[name], weightOfOtherTopics)
		if weight, isGiven := weights[name]; isGiven {
			t.Weight = weight
		}
		if len(t.right)+len(t.wrong)+len(t.printing) == 0 {
			s.LeftOut = append(s.LeftOut, name)
		} else if t.Weight > 0 {
			s.Topics = append(s.Topics, t)
		}
	}
	if s.Topics == nil {
		return errors.New("no topic of the suite is tested and has a weight, so there is nothing to mark")
	}
	return nil
}

func rank(topic verdict.Topic) int {
	if i := slices.Index(usualOrder, topic); i >= 0 {
		return i
	}
	return len(usualOrder)
}

// List joins the names of some topics.
func List(topics []verdict.Topic) string {
	var names []string
	for _, topic := range topics {
		names = append(names, string(topic))
	}
	return strings.Join(names, ", ")
}

// findTwins takes each wrong program's twin from its row, or else finds the nearest right program.
func (s *Scheme) findTwins(cases []*judge.Case) {
	var right []*judge.Case
	var shapes []verdict.Shape
	byPath := map[string]*judge.Case{}
	for _, c := range cases {
		if c.IsRight() && !c.IsOpen() {
			path, _ := filepath.Abs(c.Path) // The file has been read, so its folder is known.
			right, shapes, byPath[path] = append(right, c), append(shapes, c.Shape()), c
		}
	}
	s.twins = map[*judge.Case]*judge.Case{}
	lacking := 0
	for _, t := range s.Topics {
		for _, c := range t.wrong {
			s.twins[c] = byPath[c.Twin]
			if s.twins[c] == nil && right != nil {
				s.twins[c] = right[c.Shape().Nearest(shapes)]
			}
			if c.Twin == "" {
				lacking++
			}
		}
	}
	if lacking > 0 && right == nil {
		s.Notes = append(s.Notes, "the suite has no right program, so a compiler that refuses everything gets full marks")
	} else if lacking > 0 {
		s.Notes = append(s.Notes, fmt.Sprintf("the suite names no twin for %d wrong programs, so the nearest right one serves", lacking))
	}
}

func (s *Scheme) chooseCases() {
	for _, t := range s.Topics {
		s.cases = slices.Concat(s.cases, t.right, t.wrong, t.printing)
		for _, c := range t.wrong {
			if twin := s.twins[c]; twin != nil {
				s.cases = append(s.cases, twin)
			}
		}
	}
	slices.SortFunc(s.cases, func(a, b *judge.Case) int { return cmp.Or(cmp.Compare(a.Alias, b.Alias), cmp.Compare(a.Path, b.Path)) })
	s.cases = slices.Compact(s.cases)
}

// Runs returns how many programs each compiler gets.
func (s *Scheme) Runs() int { return len(s.cases) }
