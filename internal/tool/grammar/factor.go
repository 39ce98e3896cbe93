package grammar

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Factored returns the grammar with common prefixes factored out, as a predictive parser needs it.
// Where alternatives begin alike through different rules, those rules are first written out.
// A rule stays as it is if a few steps of that do not part its alternatives.
func (g *Grammar) Factored() *Grammar {
	f := &factorer{
		Grammar: &Grammar{Rules: maps.Clone(g.Rules), first: maps.Clone(g.first)},
		helpers: map[Symbol][]Symbol{}, byText: map[string]Symbol{},
	}
	for _, name := range g.Nonterminals {
		f.owner = name
		if sides, ok := f.factor(rightSides(g.Rules[name]), 0); ok {
			f.define(name, sides)
		}
	}
	reached := f.reachedFrom(g.Nonterminals[0], Set{})
	for _, name := range g.Nonterminals {
		f.Nonterminals = append(append(f.Nonterminals, name), f.helpers[name]...)
	}
	f.Nonterminals = slices.DeleteFunc(f.Nonterminals, func(name Symbol) bool { return !reached[name] })
	maps.DeleteFunc(f.Rules, func(name Symbol, _ []*Production) bool { return !reached[name] })
	f.finish()
	return f.Grammar
}

type factorer struct {
	*Grammar
	owner   Symbol              // the rule that is being factored
	helpers map[Symbol][]Symbol // the new rules that each has needed
	byText  map[string]Symbol   // so that one rest is defined once
}

// side is the right side of a production.
type side = []Symbol

func rightSides(productions []*Production) (sides []side) {
	for _, p := range productions {
		sides = append(sides, p.Right)
	}
	return sides
}

// factor returns alternatives that derive the same, and of which no two can begin with the same token.
func (f *factorer) factor(sides []side, depth int) (_ []side, ok bool) {
	const mostSteps, deepest, mostSides = 40, 8, 60
	for step := 0; step < mostSteps && depth < deepest && len(sides) < mostSides; step++ {
		one, other, doClash := f.findClash(sides)
		switch {
		case !doClash:
			return sides, true
		case sides[one][0] == sides[other][0]:
			if sides, ok = f.pullOut(sides, sides[one][0], depth); !ok {
				return nil, false
			}
		case f.Rules[sides[one][0]] == nil, f.canBeginWith(sides[other][0], sides[one][0], Set{}):
			sides = f.writeOut(sides, other)
		default:
			sides = f.writeOut(sides, one)
		}
	}
	return nil, false
}

// findClash returns two alternatives that can begin with the same token.
func (f *factorer) findClash(sides []side) (one, other int, isFound bool) {
	beginners := map[Symbol]int{}
	for i, s := range sides {
		for _, token := range slices.Sorted(maps.Keys(f.First(s...))) {
			if earlier, isTaken := beginners[token]; isTaken && token != Empty {
				return earlier, i, true
			}
			beginners[token] = i
		}
	}
	return 0, 0, false
}

// canBeginWith reports whether writing out a rule, perhaps many times, brings a symbol to its front.
func (f *factorer) canBeginWith(name, symbol Symbol, seen Set) bool {
	if seen[name] {
		return false
	}
	seen[name] = true
	return slices.ContainsFunc(f.Rules[name], func(p *Production) bool {
		if p.Right == nil {
			return false
		}
		return p.Right[0] == symbol || f.canBeginWith(p.Right[0], symbol, seen)
	})
}

// writeOut puts the alternatives of the rule with which one side begins in place of that rule.
func (f *factorer) writeOut(sides []side, at int) []side {
	var longer []side
	for _, p := range f.Rules[sides[at][0]] {
		longer = append(longer, slices.Concat(p.Right, sides[at][1:]))
	}
	return slices.Concat(sides[:at], longer, sides[at+1:])
}

// pullOut makes one alternative of all that begin with a symbol. What follows it becomes a rule of its own.
func (f *factorer) pullOut(sides []side, first Symbol, depth int) (_ []side, ok bool) {
	beginsSo := func(s side) bool { return len(s) > 0 && s[0] == first }
	var rests []side
	for _, s := range sides {
		if beginsSo(s) && !slices.ContainsFunc(rests, func(rest side) bool { return slices.Equal(rest, s[1:]) }) {
			rests = append(rests, s[1:])
		}
	}
	if rests, ok = f.factor(rests, depth+1); !ok {
		return nil, false
	}
	joined := append(side{first}, rests[0]...)
	if len(rests) > 1 {
		joined = side{first, f.helperFor(rests)}
	}
	at := slices.IndexFunc(sides, beginsSo)
	return slices.Insert(slices.DeleteFunc(slices.Clone(sides), beginsSo), at, joined), true
}

func (f *factorer) helperFor(sides []side) Symbol {
	text := fmt.Sprint(sides)
	if name, exists := f.byText[text]; exists {
		return name
	}
	stem := strings.TrimSuffix(string(f.owner), "_rest") + "_rest"
	name := Symbol(stem)
	for n := 2; f.Rules[name] != nil; n++ {
		name = Symbol(fmt.Sprint(stem, n))
	}
	f.byText[text], f.helpers[f.owner] = name, slices.Insert(f.helpers[f.owner], 0, name)
	f.define(name, sides)
	return name
}

func (f *factorer) define(name Symbol, sides []side) {
	var productions []*Production
	first := Set{}
	for _, s := range sides {
		if len(s) == 0 {
			s = nil
		}
		productions = append(productions, &Production{name, s})
		maps.Copy(first, f.First(s...))
	}
	f.Rules[name], f.first[name] = productions, first
}

func (g *Grammar) reachedFrom(name Symbol, reached Set) Set {
	if g.Rules[name] == nil || reached[name] {
		return reached
	}
	reached[name] = true
	for _, p := range g.Rules[name] {
		for _, symbol := range p.Right {
			g.reachedFrom(symbol, reached)
		}
	}
	return reached
}
