package grammar

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/language"
	"pascalc/internal/tool/config"
	"pascalc/lexer"
	"pascalc/parser"
)

// languages returns each dialect and each example course, by name.
func languages(t *testing.T) map[string]parser.Config {
	all := map[string]parser.Config{}
	for _, dialect := range []lexer.Dialect{lexer.Subset, lexer.ISO, lexer.Common, lexer.FPC, lexer.ObjFPC, lexer.TP, lexer.Delphi} {
		all[dialect.String()] = parser.Config{Dialect: dialect, StopEarly: true}
	}
	paths, _ := filepath.Glob(testkit.Path(t, "examples/courses/*/pascalc.json"))
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		settings, err := config.Parse(path, string(text))
		if err != nil {
			t.Fatal(err)
		}
		all[filepath.Base(filepath.Dir(path))] = parser.Config{Dialect: settings.Dialect, Course: settings.Course, StopEarly: true}
	}
	return all
}

// writer makes random sentences of a grammar.
type writer struct {
	*EBNF
	random   *rand.Rand
	quote    string
	shortest map[*Term]int // the fewest tokens that each term derives
	leftOut  func(Symbol) bool
}

const endless = 1 << 20

func newWriter(g *EBNF, quote string, leftOut func(Symbol) bool) *writer {
	w := &writer{g, rand.New(rand.NewPCG(24, 1)), quote, map[*Term]int{}, leftOut}
	for range g.Nonterminals {
		for _, rule := range g.Rules {
			w.measure(rule)
		}
	}
	return w
}

func (w *writer) measure(t *Term) (length int) {
	var parts []int
	for _, part := range t.Parts {
		parts = append(parts, w.measure(part))
	}
	switch rule := w.Rules[t.Symbol]; {
	case t.Form == Single && w.leftOut(t.Symbol):
		length = endless
	case rule != nil:
		known, isKnown := w.shortest[rule]
		if length = endless; isKnown {
			length = known
		}
	case t.Form == Single:
		length = 1
	case t.Form == Choice:
		length = slices.Min(parts)
	case t.Form == Sequence:
		for _, part := range parts {
			length = min(length+part, endless)
		}
	}
	w.shortest[t] = length
	return length
}

// write derives a term. The deeper it is, the likelier is the shortest way.
func (w *writer) write(t *Term, depth int) (words []string) {
	isFree := func() bool { return w.random.IntN(depth+5) < 5 && depth < 14 }
	switch t.Form {
	case Single:
		if rule := w.Rules[t.Symbol]; rule != nil {
			return w.write(rule, depth+1)
		}
		return []string{w.token(t.Symbol)}
	case Sequence:
		for _, part := range t.Parts {
			words = append(words, w.write(part, depth)...)
		}
	case Choice:
		chosen := t.Parts[w.random.IntN(len(t.Parts))]
		if w.shortest[chosen] == endless || depth > 10 && !isFree() {
			chosen = slices.MinFunc(t.Parts, func(a, b *Term) int { return w.shortest[a] - w.shortest[b] })
		}
		return w.write(chosen, depth)
	default:
		for round := 0; w.shortest[t.Parts[0]] < endless && isFree() && w.random.IntN(4) > 0; round++ {
			if words = append(words, w.write(t.Parts[0], depth)...); t.Form == Option || round == 1 {
				break
			}
		}
	}
	return words
}

func (w *writer) token(terminal Symbol) string {
	if text, isQuoted := terminal.Token(); isQuoted {
		return text
	}
	return map[Symbol]string{"id": "x", "num": "1", "digits": "1", "string": w.quote + "s" + w.quote, "assembler": "asm end"}[terminal]
}

// joined makes a text of words. A second list of arguments counts only if it touches the first.
func joined(words []string) *diag.File {
	return diag.NewFile("", strings.ReplaceAll(strings.Join(words, " "), ") (", ")("))
}

func firstError(source *diag.File, config parser.Config) string {
	_, problems := parser.Parse(source, config)
	for _, d := range problems {
		if d.Severity == diag.Error {
			return fmt.Sprintf("%s, at %q", d.Message, source.After(d.Span.Start))
		}
	}
	return ""
}

// needsContext reports whether the parser takes a symbol only where a grammar cannot say. No hint may
// be given twice, a constructor has no convention, and three words can be read in another way.
func needsContext(symbol Symbol) bool {
	return slices.Contains([]Symbol{"hint", "convention", quoted("otherwise"), quoted("alias"), quoted("public")}, symbol)
}

func TestSentencesParse(t *testing.T) {
	for name, config := range languages(t) {
		rules := config.Scanning().Rules()
		own := language.Rules(rules.Features)
		g := withNumberedLabels(Of(rules, Handout))
		w, failures := newWriter(g, own.Quote(), needsContext), 0
		for i := 0; i < 1000 && failures < 3; i++ {
			source := joined(w.write(g.Rules["program"], 0))
			mayNameType := strings.Contains(source.Text, "object end") // The word is not reserved.
			if problem := firstError(source, config); problem != "" && !mayNameType {
				failures++
				t.Errorf("%s: %s\n%s", name, problem, source.Text)
			}
		}
	}
}

// withNumberedLabels leaves out the labels that are names, which the parser knows by their declarations.
func withNumberedLabels(g *EBNF) *EBNF {
	if g.Rules["label"] != nil {
		g.Rules["label"] = &Term{Symbol: "digits"}
	}
	return g
}

func TestChangedSentencesAreTakenByBothOrNeither(t *testing.T) {
	for name, config := range languages(t) {
		rules := config.Scanning().Rules()
		own := language.Rules(rules.Features)
		g := Of(rules, Lenient)
		// A word that is a keyword only by its place could turn into a name, so only the other tokens are used.
		isByPlace := func(symbol Symbol) bool {
			text, isQuoted := symbol.Token()
			kind, isToken := rules.Token(text)
			isWord := isQuoted && language.IsWord(text)
			isKeyword := isWord && isToken && own.IsKeyword(kind)
			isLongMark := isQuoted && !isWord && len(text) > 1
			isUnknownMark := isLongMark && !isToken
			// Inside an initial value the parser takes a list wherever an operand can stand, and leaves it to the checker.
			return symbol == "assembler" || symbol == "initial_value" || isWord != isKeyword || isUnknownMark
		}
		w, failures := newWriter(withNumberedLabels(Of(rules, Handout)), own.Quote(), isByPlace), 0
		if w.shortest[w.Rules["program"]] == endless {
			w = newWriter(w.EBNF, own.Quote(), needsContext)
		}
		vocabulary := slices.DeleteFunc(slices.Sorted(maps.Keys(w.BNF().Neighbours())), isByPlace)
		for i := 0; i < 1500 && failures < 3; i++ {
			words := w.write(w.Rules["program"], 0)
			at, other := w.random.IntN(len(words)), w.token(vocabulary[w.random.IntN(len(vocabulary))])
			switch w.random.IntN(3) {
			case 0:
				words = slices.Delete(words, at, at+1)
			case 1:
				words = slices.Insert(words, at, other)
			default:
				words[at] = other
			}
			source := joined(words)
			tokens, scanned := config.Scanning().Scan(source)
			_, err := g.Parse("program", source, tokens, rules)
			problem := firstError(source, config)
			if scanned.Diagnostics == nil && (err == nil) != (problem == "") {
				failures++
				near := strings.Join(words[max(0, at-7):min(len(words), at+6)], " ")
				t.Errorf("%s: near %q the grammar says %v, and the parser %.90q", name, near, err, problem)
			}
		}
	}
}

func TestTheElseGoesToTheNearestIf(t *testing.T) {
	source, scanning := diag.NewFile("", "if a then if b then p else q"), lexer.Config{Dialect: lexer.ISO}
	tokens, _ := scanning.Scan(source)
	root, err := Of(scanning.Rules(), Handout).Parse("statement", source, tokens, scanning.Rules())
	if err != nil {
		t.Fatal(err)
	}
	if outer := root.Children[0]; outer.Symbol != "if_statement" || len(outer.Children) != 4 {
		t.Errorf("the outer statement is %s, with %d parts", outer.Symbol, len(outer.Children))
	}
}
