package assist

import (
	"cmp"
	"slices"
	"strings"

	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// Completion is something that could be typed. It is a keyword unless it has a symbol or a snippet, or is a unit.
type Completion struct {
	Label  string
	Symbol *symtab.Symbol
	// Snippet is the outline of a statement, with $1 and ${1:name} for what is left to fill in, and $0 for the end.
	Snippet string
	IsUnit  bool
	// About is the symbol's heading, with a sentence if it is a well-known one.
	About Description

	rank rank
}

// rank orders the completions. Within one, the nearest scope comes first.
type rank uint8

const (
	ownOfWantedType rank = iota
	ownThatConverts      // as an integer does where a real is wanted
	knownOfWantedType
	own
	keyword
	known // a predeclared name that the glossary has
	snippet
	rare
)

// IsAfterDot reports whether the word at the cursor follows a '.'.
func (c *Cursor) IsAfterDot() bool { return lastKind(c.before) == lexer.Dot }

// Completions returns what fits at the cursor, the likeliest first. unitNames lists the units that can be used.
func (c *Cursor) Completions(unitNames func() []string) (all []Completion) {
	if !c.inCode {
		return nil
	}
	if used, ok := c.usedUnits(); ok {
		for _, name := range unitNames() {
			if key := strings.ToLower(name); !used[key] {
				used[key], all = true, append(all, Completion{Label: name, IsUnit: true})
			}
		}
		return all
	}
	symbols, isMember := c.candidates(c.before)
	p := c.place()
	c.wanted = c.wantedType()
	if isMember {
		return c.names(symbols, func(symbol *symtab.Symbol) bool { return symbol.Kind != symtab.Unknown && symbol.Kind != symtab.Label })
	}
	all = c.names(symbols, func(symbol *symtab.Symbol) bool { return c.fits(symbol, p) })
	for _, word := range c.keywords(p) {
		if !slices.ContainsFunc(all, func(other Completion) bool { return strings.EqualFold(other.Label, word) }) {
			all = append(all, Completion{Label: c.inCase(word), rank: keyword})
		}
	}
	if p.isStatement {
		all = append(all, c.snippets()...)
	}
	slices.SortStableFunc(all, byRank)
	return all
}

func byRank(a, b Completion) int { return cmp.Compare(a.rank, b.rank) }

// fits reports whether a name can stand in a place. That of the function being written can begin a statement.
func (c *Cursor) fits(symbol *symtab.Symbol, p place) bool {
	if p.isStatement && symbol.Kind == symtab.Function && !c.rules.Has(feature.FunctionStatements) {
		return slices.Contains(c.scopes(), symbol.Body)
	}
	isWantedRoutine := symbol.IsRoutine() && c.wanted != nil && c.wanted.Kind == symtab.Routine
	return slices.Contains(p.kinds, symbol.Kind) || isWantedRoutine
}

// names returns the completions for the symbols that fit, and that no nearer one hides.
func (c *Cursor) names(symbols []*symtab.Symbol, fits func(*symtab.Symbol) bool) (all []Completion) {
	seen := map[string]bool{"": true}
	for _, symbol := range symbols {
		isHidden := seen[c.key(symbol.Name)]
		seen[c.key(symbol.Name)] = true
		if isHidden || !fits(symbol) {
			continue
		}
		about, isKnown := c.lookUp(symbol)
		if !isKnown {
			about = Description{Headings: []string{symbol.String()}}
		}
		all = append(all, Completion{Label: symbol.Name, Symbol: symbol, About: about, rank: c.rankOf(symbol, isKnown)})
	}
	slices.SortStableFunc(all, byRank)
	return all
}

func (c *Cursor) rankOf(symbol *symtab.Symbol, isKnown bool) rank {
	isOwn := standardUnitOf(symbol) == ""
	given := valueType(symbol)
	canMatch := c.wanted != nil && given != nil && symbol.Kind != symtab.TypeName
	matches := canMatch && isAlike(given, c.wanted)
	converts := canMatch && given.Kind == symtab.Integer && c.wanted.Kind == symtab.Real
	switch {
	case isOwn && matches:
		return ownOfWantedType
	case isOwn && converts:
		return ownThatConverts
	case isKnown && matches:
		return knownOfWantedType
	case isOwn:
		return own
	case isKnown:
		return known
	}
	return rare
}

// isAlike reports whether two types hold the same kind of value.
func isAlike(a, b *symtab.Type) bool {
	isSimple := slices.Contains([]symtab.Kind{symtab.Integer, symtab.Real, symtab.Boolean, symtab.Char, symtab.String}, a.Kind)
	if isSimple {
		return a.Kind == b.Kind
	}
	return cmp.Or(a.Host, a) == cmp.Or(b.Host, b)
}

// usedUnits reports whether the cursor is in a 'uses', and which units that has so far.
func (c *Cursor) usedUnits() (used map[string]bool, ok bool) {
	used = map[string]bool{}
	for tokens := c.before; c.rules.Has(feature.Units); tokens = tokens[:len(tokens)-1] {
		switch kind := lastKind(tokens); {
		case c.endsWithWord(tokens, "uses"):
			return used, lastKind(c.before) == lexer.Comma || len(tokens) == len(c.before)
		case kind == lexer.Ident:
			used[strings.ToLower(c.text.Slice(tokens[len(tokens)-1].Span))] = true
		case kind == lexer.Comma, kind == lexer.Dot, kind == lexer.In, kind == lexer.StringConst:
		default:
			return nil, false
		}
	}
	return nil, false
}

// keywords returns the keywords of a place that the language has a use for, in its spelling.
func (c *Cursor) keywords(p place) (words []string) {
	pascal := lexer.Config{Dialect: lexer.Subset}.Rules()
	for word := range strings.FieldsSeq(p.keywords) {
		kind, isToken := pascal.Token(word)
		byPlace, isByPlace := language.FindWord(word)
		switch {
		case isToken && kind.IsKeyword():
			if c.rules.IsKeyword(kind) && c.rules.Uses(kind) && language.IsWord(c.rules.Spelling(kind)) {
				words = append(words, c.rules.Spelling(kind))
			}
		case c.rules.Reserves(word), isByPlace && c.rules.Has(byPlace.Feature):
			words = append(words, word)
		}
	}
	return words
}
