// Package suite writes test programs with known verdicts, for any language that pascalc knows.
//
// It proposes, and the checker decides, so no rule of the language is written here again.
// Most proposals are ideas: a line each in the files of the folder 'ideas' (ideas.go). An idea
// becomes a draft in common Pascal (draft.go), which is laid out (lines.go) and put into the
// language's own forms (adapt.go) and words (words.go). Further proposals come from breaking
// each production of the grammar (mutants.go), and from growing large programs (large.go).
// A proposal stays if it has no error, or just the one error that was meant. The interpreter
// gives the output of those that are to be run (running.go).
package suite

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"slices"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/internal/language/feature"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/lexer"
	"pascalc/symtab"
)

// Options say which suite to write.
type Options struct {
	// Seed chooses the names and the random programs. 0 gives the plainest names.
	Seed uint64
	// Last is the last stage to test.
	Last verdict.Stage
}

// Program is a test program and its verdict.
type Program struct {
	verdict.Row
	Text string
	// Input is for a program that reads, and Output for one whose run is tested.
	Input, Output string

	isPlain bool // it is valid, and tests no fine point, so it may be a twin
}

// proposal is a program that has no verdict yet.
type proposal struct {
	phrase  string // what it has; it completes the sentence "The language allows ..."
	text    string
	topic   verdict.Topic // if it is valid; an error has its own
	file    string        // the words for its file's name, if the phrase will not do
	isPlain bool          // see [Program]
	// isMeant says whether an error is the one that the program tests. It is nil if the program must be valid.
	isMeant func(verdict.Error) bool
}

type generator struct {
	Options
	target    *target
	book      *book
	finder    *verdict.Finder
	workspace *analysis.Workspace // for programs that are run
	transfers transfers
	programs  []Program
	// sentences are the valid programs that show the syntax. Mutants are made from them.
	sentences []string
	taken     map[string]bool // the texts and the files of the programs
}

// Generate returns the suite for the language of some settings, in the order of its files.
func Generate(settings config.Settings, options Options) ([]Program, error) {
	g := newGenerator(settings, options)
	// This finds what is wrong with the prelude, so no later check can fail.
	if _, err := g.finder.Errors(diag.NewFile("", "begin end."), settings); err != nil {
		return nil, err
	}
	for _, idea := range g.book.ideas(options.Last) {
		g.try(idea)
	}
	g.trySpellings()
	if options.Last != verdict.Scan {
		g.tryMutants()
		g.tryLargePrograms()
	}
	if !slices.ContainsFunc(g.programs, func(p Program) bool { return p.IsValid }) {
		return nil, errors.New("no suite can be written, since even the simplest programs are wrong in this language")
	}
	slices.SortFunc(g.programs, func(a, b Program) int { return cmp.Compare(a.File, b.File) })
	g.findTwins()
	return g.programs, nil
}

// findTwins gives each invalid program the plain one that is nearest to it. If a twin tested a
// fine point, a compiler that missed that point would lose the credit for many programs.
func (g *generator) findTwins() {
	var files []string
	var shapes []verdict.Shape
	for _, p := range g.programs {
		if p.isPlain {
			files, shapes = append(files, p.File), append(shapes, verdict.ShapeOf(g.scan(p.Text)))
		}
	}
	for i, p := range g.programs {
		if !p.IsValid && files != nil {
			g.programs[i].Twin = files[verdict.ShapeOf(g.scan(p.Text)).Nearest(shapes)]
		}
	}
}

func newGenerator(settings config.Settings, options Options) *generator {
	b := readBook()
	t, prelude := newTarget(settings, nil), preludeOf(settings)
	t.newNames = b.names(options.Seed, t)
	b.addTablesOf(t, prelude)
	g := &generator{
		Options: options, target: t, book: b, taken: map[string]bool{},
		finder: verdict.NewFinder(verdict.Check, filepath.Base), workspace: &analysis.Workspace{Name: filepath.Base, OnlySuggest: true},
	}
	g.findTransfers(prelude)
	return g
}

// preludeOf returns what the language's prelude declares, if it can be read.
func preludeOf(settings config.Settings) []*symtab.Symbol {
	workspace := analysis.Workspace{Name: filepath.Base}
	if prelude, err := workspace.Prelude(settings); err == nil && prelude != nil {
		return prelude.Info.Scope.Symbols
	}
	return nil
}

// try makes a proposal of an idea.
func (g *generator) try(idea idea) {
	if idea.isRun {
		g.tryRunning(idea)
		return
	} else if idea.about != nil {
		g.tryFeature(idea)
		return
	}
	before, after, ok := g.write(idea, g.target)
	if !ok {
		return
	}
	p := proposal{phrase: g.target.rewordPhrase(idea.phrase), text: after, topic: idea.topic(), file: idea.file}
	isAboutTokens := idea.stage == verdict.Scan && g.Last != verdict.Scan // A scanner's suite has no other programs.
	p.isPlain = idea.tweak == nil && !isAboutTokens
	switch {
	case idea.tweak != nil && g.isValid(before, g.target):
		p.isMeant = isAnyError // Only the tweak can have caused it.
	case idea.codes != nil:
		p.isMeant = func(e verdict.Error) bool { return slices.Contains(idea.codes, e.Code) }
	}
	if g.consider(p) && idea.stage == verdict.Parse {
		g.sentences = append(g.sentences, after)
	}
}

// tryFeature proposes the example of a feature. Where the language lacks the feature, the example
// must be right in the language that differs only by having it. Its one error is then that feature's.
func (g *generator) tryFeature(idea idea) {
	home, ok := g.target.with(idea.about.feature, idea.about.isOn)
	isOfCore := idea.about.isOn && feature.Subset.Has(idea.about.feature)
	isCoveredElsewhere := isOfCore && home == g.target
	if !ok || isCoveredElsewhere {
		return
	}
	_, text, ok := g.write(idea, home)
	if !ok || !g.isValid(text, home) {
		return
	}
	if g.consider(proposal{phrase: g.target.rewordPhrase(idea.phrase), text: text, topic: idea.topic(), isMeant: isAnyError}) && idea.stage == verdict.Parse {
		g.sentences = append(g.sentences, text)
	}
}

// isAnyError leaves out only what pascalc does not check, since that says nothing of the language.
func isAnyError(e verdict.Error) bool { return e.Code != diag.Unsupported }

// write returns the program of an idea, before and after its tweak. It fails if the tweak finds nothing to change.
// The program first sets the variables that it reads, unless that would change its errors.
func (g *generator) write(idea idea, t *target) (before, after string, ok bool) {
	before, after, ok = g.writeAsItIs(idea, t)
	settings := g.book.settingsFor(idea.pieces)
	if !ok || settings == "" || idea.isRun {
		return before, after, ok
	}
	last := len(idea.pieces) - 1
	idea.pieces = append(slices.Clone(idea.pieces[:last]), settings+idea.pieces[last])
	setBefore, setAfter, _ := g.writeAsItIs(idea, t)
	isSame := func(a, b verdict.Error) bool { return a.Code == b.Code }
	if slices.EqualFunc(g.errors(after, g.target), g.errors(setAfter, g.target), isSame) {
		return setBefore, setAfter, true
	}
	return before, after, true
}

func (g *generator) writeAsItIs(idea idea, t *target) (before, after string, ok bool) {
	before = t.adapt(g.book.draft(idea.pieces, t))
	after = before
	if idea.tweak != nil {
		after = idea.tweak.pattern.ReplaceAllString(before, idea.tweak.replacement)
		if after == before {
			return "", "", false
		}
	}
	return t.reword(before), t.reword(after), true
}

func (g *generator) errors(text string, t *target) []verdict.Error {
	found, err := g.finder.Errors(diag.NewFile("", text), t.settings)
	if err != nil { // The prelude needs a feature that this variant of the language lacks.
		return []verdict.Error{{Diagnostic: &diag.Diagnostic{Code: diag.Unsupported}}}
	}
	return found
}

func (g *generator) isValid(text string, t *target) bool { return len(g.errors(text, t)) == 0 }

// consider lets the checker decide on a proposal. It reports whether that stays as a valid program.
func (g *generator) consider(p proposal) (isKeptAsValid bool) {
	if g.taken[p.text] || g.target.hasReservedHeading(p.text) {
		return false
	}
	found, file := g.errors(p.text, g.target), cmp.Or(p.file, p.phrase)
	rule := func(verb string) string { return fmt.Sprintf("%s %s %s.", g.target.title(), verb, p.phrase) }
	if len(found) == 0 {
		program := Program{Row: verdict.Row{IsValid: true, Rule: rule("allows"), Topic: p.topic}, Text: p.text, isPlain: p.isPlain}
		if g.run(p.text, usualInput).hasRead {
			program.Input = usualInput
		}
		g.keep("valid", file, program)
		return true
	}
	e := found[0]
	isOfTestedStage := !e.Stage.IsAfter(g.Last)
	if len(found) == 1 && p.isMeant != nil && p.isMeant(e) && isOfTestedStage {
		row := verdict.Row{Line: e.Lines[0], Stage: e.Stage, Code: e.Code, Rule: rule("does not allow"), Topic: verdict.TopicOf(e.Stage, e.Code)}
		g.keep(path.Join("invalid", string(e.Stage)), file, Program{Row: row, Text: p.text})
	}
	return false
}

// keep adds a program to a folder of the suite, under a name that is made of some words.
func (g *generator) keep(folder, words string, p Program) {
	name := path.Join(folder, slug(words))
	p.File = name + g.target.extension()
	for n := 2; g.taken[p.File]; n++ {
		p.File = fmt.Sprintf("%s-%d%s", name, n, g.target.extension())
	}
	g.taken[p.File], g.taken[p.Text] = true, true
	g.programs = append(g.programs, p)
}

// scan returns the tokens of a program in the language.
func (g *generator) scan(text string) (*diag.File, []lexer.Token) {
	source := diag.NewFile("", text)
	tokens, _ := g.target.settings.Scanning().Scan(source)
	return source, tokens
}
