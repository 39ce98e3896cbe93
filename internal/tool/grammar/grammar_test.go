package grammar

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/lexer"
	"pascalc/parser"
)

func load(t *testing.T, name Name) *Grammar {
	g, err := Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestOnlyConflictIsTheDanglingElse(t *testing.T) {
	g := load(t, LL1)
	follow := g.Follow()
	var conflicts []string
	for _, name := range g.Nonterminals {
		taken := Set{}
		for _, p := range g.Rules[name] {
			for token := range g.Lookahead(p.Right, follow[name]) {
				if taken[token] {
					conflicts = append(conflicts, fmt.Sprint(name, " on ", token))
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
	g := load(t, LL1)
	cell := func(tokens Set) string {
		return "`" + strings.ReplaceAll(strings.Trim(fmt.Sprint(slices.Sorted(maps.Keys(tokens))), "[]"), `"`, "") + "`"
	}
	table, follow := "| nonterminal | FIRST | FOLLOW |\n|---|---|---|\n", g.Follow()
	for _, name := range g.Nonterminals {
		table += fmt.Sprintf("| %s | %s | %s |\n", name, cell(g.First(name)), cell(follow[name]))
	}
	testkit.InSync(t, "docs/grammar.md", "textbook", "```\n"+load(t, Textbook).Text+"```\n")
	testkit.InSync(t, "docs/grammar.md", "ll1", "```\n"+g.Text+"```\n")
	testkit.InSync(t, "docs/grammar.md", "sets", table)
}

var spellings = map[Symbol][]string{
	"id": {"a", "B2", "string", "uses", "xor", "forward"}, "num": {"0", "42", "3.14", "1e-3"}, "assignop": {":="},
	"relop": {"=", "<>", "<", "<=", ">=", ">"}, "mulop": {"*", "/", "div", "mod", "and"},
}

// derive expands a symbol at random. Past a depth it takes a way out of each recursion.
func derive(g *Grammar, symbol Symbol, depth int, random *rand.Rand, out *strings.Builder) {
	productions := g.Rules[symbol]
	if choices := spellings[symbol]; choices != nil {
		out.WriteString(choices[random.IntN(len(choices))] + " ")
	} else if productions == nil {
		out.WriteString(strings.Trim(string(symbol), `"`) + " ")
	} else {
		choice := random.IntN(len(productions))
		if depth > 14 {
			choice = max(0, slices.IndexFunc(productions, func(p *Production) bool { return p.Right == nil }))
		}
		for _, part := range productions[choice].Right {
			derive(g, part, depth+1, random, out)
		}
	}
}

// leaves notes the productions of a tree, and returns its tokens.
func leaves(g *Grammar, n *Node, used map[*Production]bool) (spans []diag.Span) {
	if n.IsToken {
		return []diag.Span{n.Span}
	}
	for _, p := range g.Rules[n.Symbol] {
		if slices.EqualFunc(p.Right, n.Children, func(s Symbol, child *Node) bool { return s == child.Symbol }) {
			used[p] = true
		}
	}
	for _, child := range n.Children {
		spans = append(spans, leaves(g, child, used)...)
	}
	return spans
}

// The parser and both grammars take the same sentences, and every production has its turn.
func TestRandomSentences(t *testing.T) {
	grammars, random, used := []*Grammar{load(t, LL1), load(t, Textbook)}, rand.New(rand.NewPCG(7185, 1)), map[*Production]bool{}
	for round := range 2000 {
		var sentence strings.Builder
		derive(grammars[0], "program", 0, random, &sentence)
		source := diag.NewFile("", sentence.String())
		if _, problems := parser.Parse(source, parser.Config{Dialect: lexer.Subset}); len(problems) > 0 {
			t.Fatalf("%s\n%s at %d", source.Text, problems[0].Message, problems[0].Span.Start)
		}
		tokens, scanned := lexer.Scan(source, lexer.Subset)
		for i := 0; round < 100 && i < len(grammars); i++ { // making the states is slow
			root, err := grammars[i].Parse("program", tokens, &scanned.Tables.Names)
			if err != nil || !slices.EqualFunc(leaves(grammars[i], root, used), tokens[:len(tokens)-1], func(s diag.Span, t lexer.Token) bool { return s == t.Span }) {
				t.Fatalf("grammar %d has no tree for %s: %v", i, source.Text, err)
			}
		}
	}
	for _, g := range grammars {
		for _, productions := range g.Rules {
			for _, p := range productions {
				if !used[p] {
					t.Errorf("no sentence used %v", *p)
				}
			}
		}
	}
}

// sentences returns all that a symbol derives with at most some tokens.
func sentences(g *Grammar, start Symbol, most int) map[string]bool {
	found := map[string]bool{}
	var derive func(done string, count int, rest []Symbol)
	derive = func(done string, count int, rest []Symbol) {
		least := count
		for _, symbol := range rest {
			if !g.First(symbol)[Empty] {
				least++
			}
		}
		switch {
		case least > most:
		case len(rest) == 0:
			found[done] = true
		case g.Rules[rest[0]] == nil:
			derive(done+" "+string(rest[0]), count+1, rest[1:])
		default:
			for _, p := range g.Rules[rest[0]] {
				derive(done, count, slices.Concat(p.Right, rest[1:]))
			}
		}
	}
	derive("", 0, []Symbol{start})
	return found
}

func TestFactoringKeepsTheLanguage(t *testing.T) {
	for _, dialect := range []lexer.Dialect{lexer.Subset, lexer.ISO} {
		plain := ToPrint(lexer.Config{Dialect: dialect}.Rules(), nil).BNF()
		factored := plain.Factored()
		for _, start := range []Symbol{"statement", "type"} {
			want, got := sentences(plain, start, 5), sentences(factored, start, 5)
			if len(want) < 2 || !maps.Equal(want, got) {
				t.Errorf("%s in %v has %d short sentences, and %d after factoring", start, dialect, len(want), len(got))
			}
		}
		conflicts := factored.Conflicts()
		isOnlyElse := len(conflicts) == 1 && conflicts[0].Tokens[`"else"`]
		if dialect == lexer.Subset && !isOnlyElse {
			t.Errorf("more is left than the dangling 'else':\n%s", factored.ConflictText(""))
		}
	}
}
