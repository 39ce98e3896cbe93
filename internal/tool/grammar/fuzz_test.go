package grammar_test

import (
	"slices"
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/dev/testkit/oddcourse"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/grammar"
	"pascalc/lexer"
)

// The two grammars are of one language, so they must agree on every text.
func FuzzGrammars(f *testing.F) {
	textbook, _ := grammar.Load("textbook")
	ll1, _ := grammar.Load("ll1")
	f.Add(testkit.Read(f, "examples/gcd.pas"))
	f.Add("program p(a); var v: array [1..2] of real; begin while not v[1] < -2 do if a then b(1, 2) else begin end end.")
	f.Fuzz(func(t *testing.T, text string) {
		tokens, scanned := lexer.Scan(diag.NewFile("", text), lexer.Subset)
		_, first := textbook.Parse("program", tokens, &scanned.Tables.Names)
		if _, second := ll1.Parse("program", tokens, &scanned.Tables.Names); (first == nil) != (second == nil) {
			t.Errorf("the textbook's grammar says %v, and the other %v", first, second)
		}
	})
}

// The grammar of any course begins with 'program'. Each of its rules is used, and can derive some text.
func FuzzCourseGrammar(f *testing.F) {
	oddcourse.Fuzz(f, func(t *testing.T, content string) {
		settings, err := config.Parse("/course/pascalc.json", content)
		if err != nil {
			return
		}
		rules := settings.Scanning().Rules()
		handout := grammar.ToPrint(rules, nil)
		if tokens := handout.Tokens(rules); !strings.Contains(tokens, "comments") {
			t.Errorf("the tokens are %q", tokens)
		}
		bnf := handout.BNF().Factored()
		if len(bnf.Nonterminals) == 0 || bnf.Nonterminals[0] != "program" {
			t.Fatalf("the rules are %v", bnf.Nonterminals)
		}
		derives, follow := symbolsThatDeriveText(bnf), bnf.Follow()
		for _, name := range bnf.Nonterminals {
			if !derives[name] {
				t.Errorf("the rule %s derives no text", name)
			}
			if len(follow[name]) == 0 {
				t.Errorf("nothing leads to the rule %s", name)
			}
		}
	})
}

func symbolsThatDeriveText(g *grammar.Grammar) grammar.Set {
	derives := grammar.Set{"id": true, "num": true, "digits": true, "string": true, "assembler": true}
	isInDoubt := func(symbol grammar.Symbol) bool {
		_, isToken := symbol.Token()
		return !isToken && !derives[symbol]
	}
	for before := 0; before < len(derives); {
		before = len(derives)
		for name, productions := range g.Rules {
			for _, p := range productions {
				if !slices.ContainsFunc(p.Right, isInDoubt) {
					derives[name] = true
				}
			}
		}
	}
	return derives
}
