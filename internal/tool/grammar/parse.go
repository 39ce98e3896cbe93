package grammar

import (
	"fmt"
	"maps"
	"slices"

	"pascalc/diag"
	"pascalc/lexer"
)

// The tree comes from an LR(1) parser, which takes left and right recursion alike.
// An item is a production with a dot at how far it has been read, and a token that may
// follow it. A state is all the items that fit the input so far. The parser shifts a
// token if some item expects it, and else reduces by an item whose dot is at its end.
// Shifting first gives an 'else' to the nearest 'if', which is the grammars' one conflict.
// States are made when they are first reached, so no table is built beforehand.

// Node is a node of a parse tree.
type Node struct {
	Symbol   Symbol
	Children []*Node // none for a token, or for a nonterminal that derives ε
	IsToken  bool
	Span     diag.Span // of a token
}

// Refusal is the error for a token that the grammar cannot take.
type Refusal struct{ Token lexer.Token }

// Error says that there is no parse tree.
func (Refusal) Error() string { return "the grammar does not derive this text" }

type item struct {
	*Production
	dot  int
	next Symbol
}

type state struct {
	items []item
	moves map[Symbol]*state // nil for a symbol that no item expects
}

type automaton struct {
	*Grammar
	states map[string]*state // by their first items
}

// Parse returns the tree by which a nonterminal derives some tokens. The error is a [Refusal].
func (g *Grammar) Parse(start Symbol, tokens []lexer.Token, names *lexer.Names) (*Node, error) {
	a, goal := automaton{g, map[string]*state{}}, &Production{Right: []Symbol{start}}
	states := []*state{a.closure([]item{{goal, 0, EndOfInput}})}
	var nodes []*Node
	for {
		top, terminals := states[len(states)-1], g.terminals(tokens[0], names)
		if i := slices.IndexFunc(terminals, func(t Symbol) bool { return a.move(top, t) != nil }); i >= 0 {
			states, nodes = append(states, a.move(top, terminals[i])), append(nodes, &Node{Symbol: terminals[i], IsToken: true, Span: tokens[0].Span})
			tokens = tokens[1:]
			continue
		}
		i := slices.IndexFunc(top.items, func(it item) bool { return it.dot == len(it.Right) && slices.Contains(terminals, it.next) })
		if i < 0 {
			return nil, Refusal{tokens[0]}
		}
		done := top.items[i].Production
		if done == goal {
			return nodes[0], nil
		}
		kept := len(nodes) - len(done.Right)
		nodes = append(nodes[:kept], &Node{Symbol: done.Left, Children: slices.Clone(nodes[kept:])})
		states = append(states[:kept+1], a.move(states[kept], done.Left))
	}
}

// terminals returns the symbols that a token can be: '+' is itself, and also an addop.
func (g *Grammar) terminals(token lexer.Token, names *lexer.Names) []Symbol {
	class, spelling := Symbol(token.Kind.Class().String()), token.Kind.String()
	switch {
	case token.Kind == lexer.EOF:
		return []Symbol{EndOfInput}
	case token.Kind == lexer.Ident: // outside the subset, 'integer' and 'real' are names
		spelling = names.Text(token.Name())
	case token.Kind == lexer.In, lexer.PlusAssign <= token.Kind && token.Kind <= lexer.Xor:
		return nil // the subset's classes do not hold these
	}
	if g.Rules[class] != nil {
		return []Symbol{Symbol(`"` + spelling + `"`)}
	}
	return []Symbol{class, Symbol(`"` + spelling + `"`)}
}

// move returns the state after a symbol, or nil.
func (a automaton) move(from *state, symbol Symbol) *state {
	to, known := from.moves[symbol]
	if known {
		return to
	}
	var moved []item
	for _, it := range from.items {
		if it.dot < len(it.Right) && it.Right[it.dot] == symbol {
			moved = append(moved, item{it.Production, it.dot + 1, it.next})
		}
	}
	if moved != nil {
		to = a.closure(moved)
	}
	from.moves[symbol] = to
	return to
}

// closure returns the state of some items, with those of every nonterminal that they expect.
func (a automaton) closure(items []item) *state {
	key := fmt.Sprint(items)
	if a.states[key] != nil {
		return a.states[key]
	}
	seen := map[item]bool{}
	for i := 0; i < len(items); i++ {
		it := items[i]
		if it.dot == len(it.Right) {
			continue
		}
		followers := slices.Sorted(maps.Keys(a.First(append(slices.Clone(it.Right[it.dot+1:]), it.next)...)))
		for _, p := range a.Rules[it.Right[it.dot]] {
			for _, next := range followers {
				if added := (item{p, 0, next}); !seen[added] {
					seen[added], items = true, append(items, added)
				}
			}
		}
	}
	a.states[key] = &state{items, map[Symbol]*state{}}
	return a.states[key]
}
