package suite

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/internal/tool/grammar"
	"pascalc/lexer"
)

// A mutant is a valid program in which one part of one production is dropped, doubled or
// replaced. Each such part is broken once, in the shortest program that has it. Only
// separators are doubled and replaced in every production; for other tokens one place shows as much.

// site is a part of a production.
type site struct{ rule, previous, part grammar.Symbol }

// mutator breaks the productions of one program.
type mutator struct {
	*generator
	source *diag.File
	broken map[site]bool // the sites, and with only a part, the tokens that have been doubled anywhere
}

func (g *generator) tryMutants() {
	rules := g.target.settings.Scanning().Rules()
	ebnf, broken := grammar.Of(rules, grammar.Handout), map[site]bool{}
	slices.SortStableFunc(g.sentences, func(a, b string) int { return cmp.Compare(len(a), len(b)) })
	for _, text := range g.sentences {
		source, tokens := g.scan(text)
		if tree, err := ebnf.Parse(ebnf.Nonterminals[0], source, tokens, rules); err == nil {
			mutator{g, source, broken}.visit(tree)
		}
	}
}

func (m mutator) visit(node *grammar.Node) {
	var previous grammar.Symbol
	for _, child := range node.Children {
		span, hasText := spanOf(child)
		if !hasText {
			continue
		}
		at := site{node.Symbol, previous, child.Symbol}
		// A rule of one part is broken where it is used, since a compiler has no code of its own for it.
		if !m.broken[at] && len(node.Children) > 1 {
			m.broken[at] = true
			m.mutate(at, span, child.IsToken)
		}
		m.visit(child)
		previous = child.Symbol
	}
}

// spanOf returns the text that a node derives, if it derives any.
func spanOf(node *grammar.Node) (span diag.Span, hasText bool) {
	if node.IsToken {
		return node.Span, true
	}
	for _, child := range node.Children {
		if part, ok := spanOf(child); ok && hasText {
			span.End = part.End
		} else if ok {
			span, hasText = part, true
		}
	}
	return span, hasText
}

// lookAlikes gives the tokens that a careless parser may take in place of one.
var lookAlikes = map[string][]string{
	":=": {"="}, "=": {":="}, ":": {"="}, ",": {";"}, ";": {","}, "..": {","}, ".": {";"},
	"(": {"["}, ")": {"]"}, "[": {"("}, "]": {")"},
	"then": {"do"}, "do": {"then"}, "of": {":"}, "to": {".."},
}

func (m mutator) mutate(at site, span diag.Span, isToken bool) {
	where := ""
	if at.previous != "" {
		where = " after the " + describe(at.previous)
	}
	whole, part, text := withArticle(describe(at.rule)), describe(at.part), m.source.Slice(span)
	m.propose(fmt.Sprintf("%s without the %s%s", whole, part, where), m.removal(span))
	pascal, anywhere := m.pascalSpelling(text), site{part: at.part}
	isSeparator := pascal == ";" || pascal == ","
	isNew := !m.broken[anywhere] || isSeparator
	if !isToken || !isNew {
		return
	}
	m.broken[anywhere] = true
	m.propose(fmt.Sprintf("%s with the %s twice%s", whole, part, where), diag.Insert(span.End, " "+text))
	others := lookAlikes[pascal]
	if at.part == "id" {
		others = []string{"7"}
	}
	for _, other := range others {
		other = m.target.spelling(other)
		m.propose(fmt.Sprintf("%s with '%s' for the %s%s", whole, other, part, where), m.source.Replace(span, other))
	}
}

// removal takes out some text, and its line too if nothing else is there.
func (m mutator) removal(span diag.Span) diag.Edit {
	indent, beginsLine := m.source.Indent(span.Start)
	if beginsLine && strings.HasPrefix(m.source.After(span.End), "\n") {
		return diag.Edit{Span: diag.Span{Start: span.Start - diag.Pos(len(indent)), End: span.End + 1}}
	}
	return m.source.Remove(span)
}

func (m mutator) pascalSpelling(text string) string {
	rules := m.target.settings.Scanning().Rules()
	if kind, isToken := rules.Token(text); isToken {
		return kind.String()
	}
	return text
}

// propose keeps a mutant only if it breaks the grammar. One that is still valid shows nothing new.
func (m mutator) propose(phrase string, edit diag.Edit) {
	text := edited(m.source, []diag.Edit{edit})
	if !m.isValid(text, m.target) {
		isOfSyntax := func(e verdict.Error) bool { return isAnyError(e) && e.Stage != verdict.Check }
		m.consider(proposal{phrase: phrase, text: text, isMeant: isOfSyntax})
	}
}

// describe returns the words for a symbol of the grammar.
func describe(symbol grammar.Symbol) string {
	if text, isQuoted := symbol.Token(); isQuoted {
		return "'" + text + "'"
	}
	return cmp.Or(symbolWords[symbol], strings.ReplaceAll(string(symbol), "_", " "))
}

var symbolWords = map[grammar.Symbol]string{
	"id": "name", "num": "number", "digits": "number", "identifier_list": "list of names", "statement_list": "list of statements",
	"arguments": "list of arguments", "parameters": "list of parameters", "fields": "group of fields", "case_labels": "list of case labels",
	"relop": "comparing operator", "addop": "adding operator", "mulop": "multiplying operator",
}

func withArticle(noun string) string {
	if strings.IndexAny(noun, "aeio") == 0 {
		return "an " + noun
	}
	return "a " + noun
}

// trySpellings tries each token that a course spells in its own way: in its other spellings, and in Pascal's.
func (g *generator) trySpellings() {
	course := g.target.settings.Course
	if course == nil {
		return
	}
	spell := course.Changes().Spell
	for _, kind := range slices.Sorted(maps.Keys(spell)) {
		source, span, isFound := g.findToken(kind)
		if !isFound {
			continue
		}
		for _, other := range slices.Concat(spell[kind], []string{kind.String()}) {
			phrase := fmt.Sprintf("'%s' in place of '%s'", other, source.Slice(span))
			text := edited(source, []diag.Edit{source.Replace(span, other)})
			g.consider(proposal{phrase: phrase, text: text, topic: verdict.Tokens, isMeant: isAnyError})
		}
	}
}

// findToken returns a valid program that has a kind of token, and the place of that.
func (g *generator) findToken(kind lexer.Kind) (_ *diag.File, _ diag.Span, isFound bool) {
	for _, p := range g.programs {
		source, tokens := g.scan(p.Text)
		if i := slices.IndexFunc(tokens, func(t lexer.Token) bool { return t.Kind == kind }); i >= 0 && p.IsValid && p.Output == "" {
			return source, tokens[i].Span, true
		}
	}
	return nil, diag.Span{}, false
}
