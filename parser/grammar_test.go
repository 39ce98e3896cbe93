package parser_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"pascalc/internal/testkit"
	"pascalc/lexer"
)

const empty, endOfInput = "ε", "$"

type set = map[string]bool

type grammar struct {
	order         []string
	rules         map[string][][]string
	first, follow map[string]set
}

func readGrammar(t *testing.T) *grammar {
	g := &grammar{rules: map[string][][]string{}, first: map[string]set{}, follow: map[string]set{}}
	for line := range strings.Lines(testkit.Read(t, "parser/subset.grammar")) {
		name, body, isRule := strings.Cut(line, " = ")
		if name = strings.TrimSpace(name); !isRule {
			continue
		}
		g.order, g.first[name], g.follow[name] = append(g.order, name), set{}, set{}
		for alternative := range strings.SplitSeq(body, " | ") {
			g.rules[name] = append(g.rules[name], strings.Fields(strings.ReplaceAll(alternative, empty, "")))
		}
	}
	g.follow[g.order[0]][endOfInput] = true
	for g.widenSets() {
	}
	return g
}

// widenSets makes one pass of the usual fixed-point computation.
func (g *grammar) widenSets() (changed bool) {
	add := func(to, from set) {
		for token := range from {
			changed, to[token] = changed || !to[token], true
		}
	}
	for name, alternatives := range g.rules {
		for _, symbols := range alternatives {
			add(g.first[name], g.firstOf(symbols))
			for i, symbol := range symbols {
				if g.rules[symbol] != nil {
					add(g.follow[symbol], g.lookahead(name, symbols[i+1:]))
				}
			}
		}
	}
	return changed
}

func (g *grammar) firstOf(symbols []string) set {
	first := set{}
	for _, symbol := range symbols {
		if g.rules[symbol] == nil {
			first[symbol] = true
			return first
		}
		maps.Copy(first, g.first[symbol])
		if delete(first, empty); !g.first[symbol][empty] {
			return first
		}
	}
	first[empty] = true
	return first
}

// lookahead returns the tokens that can come next when symbols are all that is left of a rule.
func (g *grammar) lookahead(rule string, symbols []string) set {
	tokens := g.firstOf(symbols)
	if tokens[empty] {
		delete(tokens, empty)
		maps.Copy(tokens, g.follow[rule])
	}
	return tokens
}

func TestOnlyConflictIsTheDanglingElse(t *testing.T) {
	g := readGrammar(t)
	var conflicts []string
	for _, name := range g.order {
		taken := set{}
		for _, symbols := range g.rules[name] {
			for token := range g.lookahead(name, symbols) {
				if taken[token] {
					conflicts = append(conflicts, name+" on "+token)
				}
				taken[token] = true
			}
		}
	}
	if diff := cmp.Diff([]string{`else_part on "else"`}, conflicts); diff != "" {
		t.Errorf("LL(1) conflicts (-want +got):\n%s", diff)
	}
}

func TestGrammarPage(t *testing.T) {
	g := readGrammar(t)
	cell := func(tokens set) string {
		return "`" + strings.ReplaceAll(strings.Join(slices.Sorted(maps.Keys(tokens)), " "), `"`, "") + "`"
	}
	table := "| nonterminal | FIRST | FOLLOW |\n|---|---|---|\n"
	for _, name := range g.order {
		table += fmt.Sprintf("| %s | %s | %s |\n", name, cell(g.first[name]), cell(g.follow[name]))
	}
	_, rules, _ := strings.Cut(testkit.Read(t, "parser/subset.grammar"), "\n\n")
	testkit.InSync(t, "docs/grammar.md", "grammar", "```\n"+rules+"```\n")
	testkit.InSync(t, "docs/grammar.md", "sets", table)
}

var spellings = map[string][]string{
	"id": {"a", "B2", "string", "uses", "xor", "forward"}, "num": {"0", "42", "3.14", "1e-3"}, "assignop": {":="},
	"relop": {"=", "<>", "<", "<=", ">=", ">"}, "mulop": {"*", "/", "div", "mod", "and"},
}

// derive expands a symbol at random. Past a depth it takes a way out of each recursion.
func (g *grammar) derive(symbol string, depth int, random *rand.Rand, used set, out *strings.Builder) {
	alternatives := g.rules[symbol]
	if choices := spellings[symbol]; choices != nil {
		out.WriteString(choices[random.IntN(len(choices))] + " ")
	} else if alternatives == nil {
		out.WriteString(strings.Trim(symbol, `"`) + " ")
	} else {
		choice := random.IntN(len(alternatives))
		if depth > 14 {
			choice = max(0, slices.IndexFunc(alternatives, func(symbols []string) bool { return len(symbols) == 0 }))
		}
		used[fmt.Sprint(symbol, choice)] = true
		for _, part := range alternatives[choice] {
			g.derive(part, depth+1, random, used, out)
		}
	}
}

func TestRandomSentencesAreAccepted(t *testing.T) {
	g, random, used := readGrammar(t), rand.New(rand.NewPCG(7185, 1)), set{}
	for range 2000 {
		var sentence strings.Builder
		g.derive(g.order[0], 0, random, used, &sentence)
		if _, problems := parse(sentence.String(), lexer.Subset); len(problems) > 0 {
			t.Fatalf("%s\n%s at %d", sentence.String(), problems[0].Message, problems[0].Span.Start)
		}
	}
	for name, alternatives := range g.rules {
		for i := range alternatives {
			if !used[fmt.Sprint(name, i)] {
				t.Errorf("no sentence used alternative %d of %s", i+1, name)
			}
		}
	}
}
