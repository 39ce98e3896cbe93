package grammar

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// BNF returns the grammar without options, repetitions or groups. Each of those becomes a
// rule of its own. A repetition recurses on the right, as a top-down parser needs.
func (g *EBNF) BNF() *Grammar {
	b := &flattener{Grammar: &Grammar{Rules: map[Symbol][]*Production{}}, helpers: map[string]Symbol{}}
	for _, name := range g.Nonterminals {
		b.owner = name
		b.define(name, g.Rules[name])
	}
	b.finish()
	return b.Grammar
}

// finish works out what follows from the rules.
func (g *Grammar) finish() {
	g.Text = layOut(g.Nonterminals, func(name Symbol) (alternatives []string) {
		for _, p := range g.Rules[name] {
			alternatives = append(alternatives, p.rightSide())
		}
		return alternatives
	})
	g.findFirstSets()
}

type flattener struct {
	*Grammar
	owner   Symbol            // the rule of the EBNF that is being written out
	helpers map[string]Symbol // by the term that each stands for
}

func (b *flattener) define(name Symbol, t *Term) {
	b.Nonterminals = append(b.Nonterminals, name)
	b.Rules[name] = []*Production{} // The name is taken, even before it has an alternative.
	mayBeEmpty := t.Form == Option || t.Form == Repetition
	inner := t
	if mayBeEmpty {
		inner = t.Parts[0]
	}
	for _, alternative := range inner.alternatives() {
		p := &Production{Left: name}
		for _, item := range alternative.items() {
			p.Right = append(p.Right, b.symbolFor(item))
		}
		if t.Form == Repetition {
			p.Right = append(p.Right, name)
		}
		b.Rules[name] = append(b.Rules[name], p)
	}
	if mayBeEmpty {
		b.Rules[name] = append(b.Rules[name], &Production{Left: name})
	}
}

// symbolFor returns the one symbol that stands for a term. A helper is named for what it holds if that
// is one rule, and else for the rule that first needs it.
func (b *flattener) symbolFor(t *Term) Symbol {
	if t.Form == Single {
		return t.Symbol
	}
	if name, exists := b.helpers[t.String()]; exists {
		return name
	}
	stem := string(b.owner) + map[Form]string{Choice: "_choice", Option: "_option", Repetition: "_tail"}[t.Form]
	if _, isToken := t.Parts[0].Symbol.Token(); t.Form != Choice && t.Parts[0].Form == Single && !isToken {
		stem = map[Form]string{Option: "optional_", Repetition: "more_"}[t.Form] + string(t.Parts[0].Symbol)
	}
	name := Symbol(stem)
	for n := 2; b.Rules[name] != nil; n++ {
		name = Symbol(fmt.Sprint(stem, n))
	}
	b.helpers[t.String()] = name
	b.define(name, t)
	return name
}

func (p *Production) rightSide() string {
	if p.Right == nil {
		return string(Empty)
	}
	words := make([]string, len(p.Right))
	for i, symbol := range p.Right {
		words[i] = string(symbol)
	}
	return strings.Join(words, " ")
}

// Follow returns, for each nonterminal, the tokens that can come after it.
func (g *Grammar) Follow() map[Symbol]Set {
	follow := map[Symbol]Set{}
	for _, name := range g.Nonterminals {
		follow[name] = Set{}
	}
	follow[g.Nonterminals[0]][EndOfInput] = true
	for changed := true; changed; {
		changed = false
		for p := range g.productions {
			for i, symbol := range p.Right {
				if before := len(follow[symbol]); g.Rules[symbol] != nil {
					maps.Copy(follow[symbol], g.Lookahead(p.Right[i+1:], follow[p.Left]))
					changed = changed || len(follow[symbol]) > before
				}
			}
		}
	}
	return follow
}

// productions yields them all, in the order of the text.
func (g *Grammar) productions(yield func(*Production) bool) {
	for _, name := range g.Nonterminals {
		for _, p := range g.Rules[name] {
			if !yield(p) {
				return
			}
		}
	}
}

// Lookahead returns the tokens that can come next when some symbols are all that is left of a rule.
func (g *Grammar) Lookahead(symbols []Symbol, follow Set) Set {
	tokens := g.First(symbols...)
	if tokens[Empty] {
		delete(tokens, Empty)
		maps.Copy(tokens, follow)
	}
	return tokens
}

// Conflict is a place where one token of lookahead does not choose between two productions.
type Conflict struct {
	One, Other *Production
	Tokens     Set
}

// Conflicts returns what keeps the grammar from being LL(1).
func (g *Grammar) Conflicts() (conflicts []Conflict) {
	follow := g.Follow()
	for _, name := range g.Nonterminals {
		for i, one := range g.Rules[name] {
			for _, other := range g.Rules[name][i+1:] {
				shared, theirs := g.Lookahead(one.Right, follow[name]), g.Lookahead(other.Right, follow[name])
				maps.DeleteFunc(shared, func(token Symbol, _ bool) bool { return !theirs[token] })
				if len(shared) > 0 {
					conflicts = append(conflicts, Conflict{one, other, shared})
				}
			}
		}
	}
	return conflicts
}

// String lists a set in order.
func (s Set) String() string {
	return (&Production{Right: slices.Sorted(maps.Keys(s))}).rightSide()
}

// Sets writes the FIRST and FOLLOW set of each nonterminal, and then the conflicts.
func (g *Grammar) Sets() string {
	var out strings.Builder
	follow := g.Follow()
	for _, name := range g.Nonterminals {
		fmt.Fprintf(&out, "%s\n  FIRST   %s\n  FOLLOW  %s\n", name, g.First(name), follow[name])
	}
	return out.String() + "\n" + g.ConflictText("")
}

// ConflictText lists the conflicts, or says that there are none. Each line begins with a prefix.
func (g *Grammar) ConflictText(prefix string) string {
	conflicts := g.Conflicts()
	if conflicts == nil {
		return prefix + "The grammar is LL(1).\n"
	}
	text := prefix + "LL(1) conflicts, where the next token alone does not choose:\n"
	for _, c := range conflicts {
		text += fmt.Sprintf("%[1]s  %[2]s, on %[3]s\n%[1]s    %[4]s\n%[1]s    %[5]s\n", prefix, c.One.Left, c.Tokens, c.One.rightSide(), c.Other.rightSide())
	}
	return text
}

// Neighbours returns, for each token, those that can come straight after it.
func (g *Grammar) Neighbours() map[Symbol]Set {
	follow, after := g.Follow(), map[Symbol]Set{}
	for p := range g.productions {
		for i, symbol := range p.Right {
			if g.Rules[symbol] != nil {
				continue
			}
			if after[symbol] == nil {
				after[symbol] = Set{}
			}
			maps.Copy(after[symbol], g.Lookahead(p.Right[i+1:], follow[p.Left]))
		}
	}
	return after
}
