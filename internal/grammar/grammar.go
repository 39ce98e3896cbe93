// Package grammar holds the subset's two grammars, and builds the parse tree of a
// program by either. It is for teaching: the checks use package parser.
package grammar

import (
	"embed"
	"maps"
	"strings"
)

//go:embed *.grammar
var files embed.FS

// Name names a grammar.
type Name string

// The grammars.
const (
	// Textbook is left-recursive, as courses first give it.
	Textbook Name = "textbook"
	// LL1 has left recursion removed, and common prefixes factored out.
	LL1 Name = "ll1"
)

// Symbol is a nonterminal, a class of tokens such as id, or a keyword or mark in double quotes.
type Symbol string

// The symbols that stand for no text.
const (
	Empty      Symbol = "ε"
	EndOfInput Symbol = "$"
)

// Set is a set of symbols.
type Set map[Symbol]bool

// Production is one alternative of a rule.
type Production struct {
	Left  Symbol
	Right []Symbol // none for ε
}

// Grammar is a context-free grammar.
type Grammar struct {
	Text         string   // its rules, as the manual shows them
	Nonterminals []Symbol // in the order of the text
	Rules        map[Symbol][]*Production
	first        map[Symbol]Set
}

// Load returns one of the grammars.
func Load(name Name) (*Grammar, error) {
	text, err := files.ReadFile(string(name) + ".grammar")
	if err != nil {
		return nil, err
	}
	g := &Grammar{Rules: map[Symbol][]*Production{}, first: map[Symbol]Set{}}
	_, g.Text, _ = strings.Cut(string(text), "\n\n") // a comment comes first
	words := strings.Fields(g.Text)
	var open *Production
	for i, word := range words {
		switch {
		case i+1 < len(words) && words[i+1] == "=":
			open = &Production{Left: Symbol(word)}
			g.Nonterminals, g.first[open.Left] = append(g.Nonterminals, open.Left), Set{}
		case word == "=" || word == "|":
			open = &Production{Left: open.Left}
			g.Rules[open.Left] = append(g.Rules[open.Left], open)
		case Symbol(word) != Empty:
			open.Right = append(open.Right, Symbol(word))
		}
	}
	for g.widenFirstSets() {
	}
	return g, nil
}

// widenFirstSets makes one pass of the usual fixed-point computation.
func (g *Grammar) widenFirstSets() (changed bool) {
	for left, productions := range g.Rules {
		before := len(g.first[left])
		for _, p := range productions {
			maps.Copy(g.first[left], g.First(p.Right...))
		}
		changed = changed || len(g.first[left]) > before
	}
	return changed
}

// First returns the tokens that can begin some symbols, with [Empty] if they can derive nothing.
func (g *Grammar) First(symbols ...Symbol) Set {
	first := Set{}
	for _, symbol := range symbols {
		if g.Rules[symbol] == nil {
			first[symbol] = true
			return first
		}
		maps.Copy(first, g.first[symbol])
		if delete(first, Empty); !g.first[symbol][Empty] {
			return first
		}
	}
	first[Empty] = true
	return first
}
