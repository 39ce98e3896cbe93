// Package grammar holds the grammar of every language, in pascal.ebnf, and the textbook's two
// for the subset. It builds the parse tree of a program by any of them. It is for teaching:
// the checks use package parser, which a test holds to the same language.
package grammar

import (
	"embed"
	"maps"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

//go:embed *.grammar pascal.ebnf
var files embed.FS

// Name names a grammar.
type Name string

// The grammars.
const (
	// Textbook is left-recursive, as courses first give it.
	Textbook Name = "textbook"
	// LL1 has left recursion removed, and common prefixes factored out.
	LL1 Name = "ll1"
	// Language is that of the language in force; see [Of].
	Language Name = "language"
)

// Symbol is a nonterminal, a class of tokens such as id, or a keyword or mark in double quotes.
type Symbol string

func quoted(token string) Symbol { return Symbol(`"` + token + `"`) }

// Token returns the text of a keyword or a mark.
func (s Symbol) Token() (text string, isQuoted bool) {
	if !strings.HasPrefix(string(s), `"`) {
		return "", false
	}
	return string(s[1 : len(s)-1]), true
}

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

// Load returns one of the textbook's grammars.
func Load(name Name) (*Grammar, error) {
	text, err := files.ReadFile(string(name) + ".grammar")
	if err != nil {
		return nil, err
	}
	g := readEBNF(string(text)).BNF()
	_, g.Text, _ = strings.Cut(string(text), "\n\n") // A comment comes first.
	return g, nil
}

func (g *Grammar) findFirstSets() {
	g.first = map[Symbol]Set{}
	for _, name := range g.Nonterminals {
		g.first[name] = Set{}
	}
	for g.widenFirstSets() {
	}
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

// Tree returns the parse tree of a scanned text by a named grammar. If there is none, the error is a [Refusal].
func Tree(name Name, start Symbol, source *diag.File, tokens []lexer.Token, scanned *lexer.Result) (*Node, error) {
	if name == Language {
		return Of(scanned.Rules(), Handout).Parse(start, source, tokens, scanned.Rules())
	}
	g, err := Load(name)
	if err != nil {
		return nil, err
	}
	return g.Parse(start, tokens, &scanned.Tables.Names)
}
