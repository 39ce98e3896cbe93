package view

import (
	"maps"
	"slices"

	"pascalc/internal/tool/grammar"
)

// Rule is a nonterminal, with what a top-down parser needs to know of it.
type Rule struct {
	Name         grammar.Symbol     `json:"name"`
	Alternatives [][]grammar.Symbol `json:"alternatives"`
	First        []grammar.Symbol   `json:"first"`
	Follow       []grammar.Symbol   `json:"follow"`
	// Conflicts are the tokens that do not choose between its alternatives.
	Conflicts []grammar.Symbol `json:"conflicts"`
}

// ListRules returns the rules of a grammar, in order.
func ListRules(g *grammar.Grammar) (rules []Rule) {
	follow, conflicts := g.Follow(), map[grammar.Symbol]grammar.Set{}
	for _, c := range g.Conflicts() {
		maps.Copy(c.Tokens, conflicts[c.One.Left])
		conflicts[c.One.Left] = c.Tokens
	}
	for _, name := range g.Nonterminals {
		rule := Rule{Name: name, First: sorted(g.First(name)), Follow: sorted(follow[name]), Conflicts: sorted(conflicts[name])}
		for _, p := range g.Rules[name] {
			if p.Right == nil {
				rule.Alternatives = append(rule.Alternatives, []grammar.Symbol{grammar.Empty})
			} else {
				rule.Alternatives = append(rule.Alternatives, p.Right)
			}
		}
		rules = append(rules, rule)
	}
	return rules
}

func sorted(set grammar.Set) []grammar.Symbol {
	symbols := slices.AppendSeq([]grammar.Symbol{}, maps.Keys(set))
	slices.Sort(symbols)
	return symbols
}
