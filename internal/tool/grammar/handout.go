package grammar

import (
	"slices"

	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// ToPrint returns the grammar that a course hands out. Unlike that of [Of], it has no call
// if nothing can be called, and it spells out the standard names that the course reserves.
func ToPrint(rules lexer.Rules, prelude []*symtab.Symbol) *EBNF {
	c, own := newCutter(rules, Handout), language.Rules(rules.Features)
	if rules.Course != nil {
		words := slices.Clone(rules.Course.Changes().Predeclared)
		for _, jump := range []feature.Feature{feature.Breaks, feature.Continues} {
			if own.Has(jump) {
				words = append(words, jump.Key())
			}
		}
		for _, word := range words {
			if place := placeOf(word, &own); place != "" {
				c.names[place] = append(c.names[place], word)
			}
		}
		c.names["$procedures"] = slices.DeleteFunc(c.names["$procedures"], isJump)
		c.given = map[string]bool{
			"given-procedure": isGiven(symtab.Procedure, rules, prelude),
			"given-function":  isGiven(symtab.Function, rules, prelude),
		}
	}
	g := c.cut()
	g.mergeRenaming("expression")
	return g
}

func isJump(word string) bool { return word == "break" || word == "continue" }

// placeOf returns where the grammar must spell out a standard name, or "" if 'id' stands for it.
func placeOf(word string, rules *language.Rules) Symbol {
	switch {
	case isJump(word):
		return "$jumps"
	case !rules.Reserves(word):
		return ""
	}
	return map[symtab.SymbolKind]Symbol{
		symtab.TypeName: "$reserved-types", symtab.Constant: "$reserved-constants",
		symtab.Procedure: "$reserved-procedures", symtab.Function: "$reserved-functions",
	}[standardKind(word)]
}

// isGiven reports whether a program has a routine of some kind to call without declaring it, whose name is not reserved.
func isGiven(kind symtab.SymbolKind, rules lexer.Rules, prelude []*symtab.Symbol) bool {
	kept, own := rules.Course.Changes().Predeclared, language.Rules(rules.Features)
	isStandard := slices.ContainsFunc(kept, func(name string) bool { return !own.Reserves(name) && standardKind(name) == kind })
	return kept == nil || isStandard || slices.ContainsFunc(prelude, func(s *symtab.Symbol) bool { return s.Kind == kind })
}

// mergeRenaming lets a rule that only renames another take its place.
func (g *EBNF) mergeRenaming(name Symbol) {
	rule := g.Rules[name]
	if rule == nil || rule.Form != Single || g.Rules[rule.Symbol] == nil {
		return
	}
	other := rule.Symbol
	g.Rules[name] = g.Rules[other]
	delete(g.Rules, other)
	g.Nonterminals = slices.DeleteFunc(g.Nonterminals, func(n Symbol) bool { return n == other })
	for _, rule := range g.Rules {
		rule.rename(other, name)
	}
}

func (t *Term) rename(from, to Symbol) {
	if t.Symbol == from {
		t.Symbol = to
	}
	for _, part := range t.Parts {
		part.rename(from, to)
	}
}
