package grammar

import (
	"maps"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/symtab"
)

// A language's grammar is cut from that of all dialects. An alternative whose tags do not
// hold derives nothing. That spreads: a sequence with such a part derives nothing either, and an
// option of it is empty. Rules that are then out of reach go, and so do those that only rename another.

// Breadth says how much of what the parser takes a grammar has.
type Breadth uint8

const (
	// Handout is the language as a course would state it.
	Handout Breadth = iota
	// Lenient adds what the parser takes and leaves to the checker.
	Lenient
)

// Of returns the grammar of a language, in its own spelling.
func Of(rules lexer.Rules, breadth Breadth) *EBNF { return newCutter(rules, breadth).cut() }

func newCutter(rules lexer.Rules, breadth Breadth) *cutter {
	own := language.Rules(rules.Features)
	c := &cutter{
		spell: func(token string) []string { return spellingsOf(rules, token) },
		names: predeclaredNames(rules, breadth),
		given: map[string]bool{"given-procedure": true, "given-function": true},
	}
	isOn := func(key string) bool {
		if isGiven, isAboutRoutines := c.given[key]; isAboutRoutines {
			return isGiven
		}
		return own.Has(featureOf(key))
	}
	c.holds = func(tag string) bool {
		switch tag {
		case "lenient":
			return breadth == Lenient
		case "mistake":
			return false
		}
		keys, isNegated := strings.CutPrefix(tag, "!")
		return slices.ContainsFunc(strings.Split(keys, ","), isOn) != isNegated
	}
	return c
}

// Everything returns the grammar of all that the parser takes in any language, its error productions too.
// It leaves out the two features that let a routine or the program end with any token.
func Everything() *EBNF {
	c := cutter{
		holds: func(tag string) bool { return tag != "routine-separator" && tag != "!final-dot" },
		spell: func(token string) []string { return []string{token} },
	}
	return c.cut()
}

func featureOf(key string) feature.Feature {
	f, err := feature.ByKey(key)
	if err != nil {
		panic("pascal.ebnf has the unknown tag " + key)
	}
	return f
}

// spellingsOf returns the ways in which a language writes a token of Pascal's.
func spellingsOf(rules lexer.Rules, token string) []string {
	pascal := lexer.Config{Dialect: lexer.Subset}.Rules()
	if kind, isToken := pascal.Token(token); isToken && rules.Course != nil {
		if own := rules.Course.Changes().Spell[kind]; own != nil {
			return own
		}
	}
	return []string{token}
}

// cutter cuts the grammar of one language.
type cutter struct {
	holds func(tag string) bool
	spell func(token string) []string
	names map[Symbol][]string // by $types, $procedures and the like
	given map[string]bool     // by the tags that are about routines which a program need not declare

	all *EBNF
	// inPlace holds what stands for a rule that is not kept under its own name. That is nil if it derives nothing.
	inPlace map[Symbol]*Term
}

func (c *cutter) cut() *EBNF {
	text, _ := files.ReadFile("pascal.ebnf") // It is embedded.
	c.all, c.inPlace = readEBNF(string(text)), map[Symbol]*Term{}
	g := &EBNF{Rules: map[Symbol]*Term{}}
	for settled := false; !settled; {
		settled = true
		for _, name := range c.all.Nonterminals {
			rule := c.term(c.all.Rules[name])
			g.Rules[name] = rule
			if _, isKnown := c.inPlace[name]; !isKnown && c.isNeedless(name, rule) {
				c.inPlace[name], settled = nil, false
				if rule != nil {
					c.inPlace[name] = c.all.Rules[name]
				}
			}
		}
	}
	reached := map[Symbol]bool{}
	var reach func(Symbol)
	reach = func(name Symbol) {
		if rule := g.Rules[name]; rule != nil && !reached[name] {
			reached[name] = true
			rule.eachSymbol(reach)
		}
	}
	reach(c.all.Nonterminals[0])
	isOutOfReach := func(name Symbol) bool { return !reached[name] }
	g.Nonterminals = slices.DeleteFunc(c.all.Nonterminals, isOutOfReach)
	maps.DeleteFunc(g.Rules, func(name Symbol, _ *Term) bool { return isOutOfReach(name) })
	return g
}

// isNeedless reports whether a rule derives nothing, or only renames one symbol. The two that a parse may start from stay.
func (c *cutter) isNeedless(name Symbol, rule *Term) bool {
	if rule == nil {
		return true
	}
	return rule.Form == Single && name != "expression" && name != "statement"
}

// term returns what is left of a term, in its simplest form, or nil if it derives nothing.
func (c *cutter) term(t *Term) *Term {
	switch t.Form {
	case Single:
		return c.symbol(t.Symbol)
	case Sequence:
		return c.sequence(t)
	case Choice:
		var left []*Term
		for _, part := range t.Parts {
			left = append(left, c.term(part))
		}
		return choiceOf(left)
	}
	inner := c.term(t.Parts[0])
	if inner == nil || inner.isEmpty() {
		return &Term{Form: Sequence}
	}
	if inner.Form == Option {
		inner = inner.Parts[0]
	}
	return &Term{Form: t.Form, Parts: []*Term{inner}}
}

func (t *Term) isEmpty() bool { return t.Form == Sequence && len(t.Parts) == 0 }

func (c *cutter) symbol(name Symbol) *Term {
	token, isQuoted := name.Token()
	replacement, isReplaced := c.inPlace[name]
	switch {
	case isQuoted:
		return choiceOfTokens(c.spell(token))
	case name[0] == '$':
		return choiceOfTokens(c.names[name])
	case name[0] == '_':
		return c.term(c.all.Rules[name])
	case !isReplaced:
		return &Term{Symbol: name}
	case replacement == nil:
		return nil
	}
	return c.term(replacement)
}

func (c *cutter) sequence(t *Term) *Term {
	for _, tag := range t.tags {
		if !c.holds(tag) {
			return nil
		}
	}
	left := &Term{Form: Sequence}
	for _, part := range t.Parts {
		item := c.term(part)
		if item == nil {
			return nil
		}
		left.Parts = append(left.Parts, item.items()...)
	}
	if len(left.Parts) == 1 {
		return left.Parts[0]
	}
	return left
}

func choiceOfTokens(tokens []string) *Term {
	terms := make([]*Term, len(tokens))
	for i, token := range tokens {
		terms[i] = &Term{Symbol: quoted(token)}
	}
	return choiceOf(terms)
}

// choiceOf returns the choice between the terms that are not nil, each once. If one is empty, that is an option.
func choiceOf(terms []*Term) *Term {
	choice, mayBeEmpty := &Term{Form: Choice}, false
	for _, t := range terms {
		if t == nil {
			continue
		}
		for _, alternative := range t.alternatives() {
			isRepeat := func(other *Term) bool { return strings.EqualFold(other.String(), alternative.String()) }
			if alternative.isEmpty() {
				mayBeEmpty = true
			} else if !slices.ContainsFunc(choice.Parts, isRepeat) {
				choice.Parts = append(choice.Parts, alternative)
			}
		}
	}
	switch {
	case choice.Parts == nil && mayBeEmpty:
		return &Term{Form: Sequence}
	case choice.Parts == nil:
		return nil
	case len(choice.Parts) == 1:
		choice = choice.Parts[0]
	}
	if mayBeEmpty && choice.Form != Option {
		return &Term{Form: Option, Parts: []*Term{choice}}
	}
	return choice
}

// predeclaredNames returns the types and the procedures among a course's names. The parser takes any of those names for a type.
func predeclaredNames(rules lexer.Rules, breadth Breadth) map[Symbol][]string {
	names := map[Symbol][]string{}
	if rules.Course == nil {
		return names
	}
	for _, name := range rules.Course.Changes().Predeclared {
		kind := standardKind(name)
		if kind == symtab.TypeName || breadth == Lenient {
			names["$types"] = append(names["$types"], name)
		}
		if kind == symtab.Procedure {
			names["$procedures"] = append(names["$procedures"], name)
		}
	}
	return names
}

// standardKind returns what a standard name stands for.
func standardKind(name string) symtab.SymbolKind {
	file, _ := parser.Parse(diag.NewFile("", "begin end."), parser.Config{})
	info, _ := sema.Check(file)
	for symbol := range info.LibraryNames() {
		if strings.EqualFold(symbol.Name, name) {
			return symbol.Kind
		}
	}
	return symtab.Unknown
}
