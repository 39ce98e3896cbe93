package grammar_test

import (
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

// The grammar of any course has a program, and no dead rule.
func FuzzCourseGrammar(f *testing.F) {
	oddcourse.Fuzz(f, func(t *testing.T, content string) {
		settings, err := config.Parse("/course/pascalc.json", content)
		if err != nil {
			return
		}
		bnf := grammar.Of(settings.Scanning().Rules(), grammar.Handout).BNF()
		if len(bnf.First("program")) == 0 || bnf.Sets() == "" {
			t.Error("the grammar has no program")
		}
		for name, follow := range bnf.Follow() {
			if len(follow) == 0 {
				t.Errorf("nothing leads to the rule %s", name)
			}
		}
	})
}
