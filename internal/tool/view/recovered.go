package view

import (
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/tool/grammar"
	"pascalc/lexer"
	"pascalc/parser"
)

// Recovered is a text as the parser took it, after any repairs.
type Recovered struct {
	// Supposed are the tokens that recovery put in, or in the place of others.
	Supposed []Supposed

	source  *diag.File
	scanned *lexer.Result
	tokens  []lexer.Token // those that a grammar is given
	own     *grammar.Node // the parser's own derivation
}

// Supposed is a token that was not written so.
type Supposed struct {
	lexer.Token
	Label string
}

// Recover parses a text, and notes what recovery did to it.
func Recover(source *diag.File, config parser.Config) *Recovered {
	written, scanned := config.Scanning().Scan(source)
	derivation, problems := parser.Derive(source, config)
	r := &Recovered{source: source, scanned: scanned}
	r.own = r.take(derivation)
	if problems.Count(diag.Error) == 0 {
		r.tokens = written
		return r
	}
	kinds := map[diag.Span]lexer.Kind{}
	for _, t := range written {
		kinds[t.Span] = t.Kind
	}
	for _, t := range r.tokens {
		// The parser itself makes an operator of a word such as 'xor'.
		if kinds[t.Span] != t.Kind && !strings.EqualFold(source.Slice(t.Span), t.Kind.String()) {
			r.Supposed = append(r.Supposed, Supposed{t, r.label(t)})
		}
	}
	r.tokens = append(r.tokens, written[len(written)-1])
	return r
}

// take returns a derivation as a parse tree, and collects its tokens.
func (r *Recovered) take(step *parser.Derivation) *grammar.Node {
	if step.Rule == "" {
		r.tokens = append(r.tokens, step.Token)
		symbol := grammar.Symbol(`"` + cell(r.source.Slice(step.Token.Span)) + `"`)
		return &grammar.Node{Symbol: symbol, IsToken: true, Span: step.Token.Span}
	}
	node := &grammar.Node{Symbol: grammar.Symbol(step.Rule)}
	for _, child := range step.Children {
		node.Children = append(node.Children, r.take(child))
	}
	return node
}

func (r *Recovered) label(t lexer.Token) string {
	rules := language.Rules(r.scanned.Rules().Features)
	switch isMadeUp := t.Kind.String() == lexer.Illegal.String(); {
	case isMadeUp && t.Span.Start < t.Span.End:
		return "skipped text"
	case isMadeUp:
		return "a gap"
	case t.Kind <= lexer.StringConst:
		return t.Kind.String()
	}
	return rules.Spelling(t.Kind)
}

// Draw returns the parse tree by a grammar. The error is that of [grammar.Tree].
func (r *Recovered) Draw(name grammar.Name) (Drawing, error) {
	root, err := grammar.Tree(name, "program", r.source, r.tokens, r.scanned)
	if err != nil {
		return nil, err
	}
	return r.draw(root), nil
}

// DrawOwn returns the parser's own derivation, which any text has.
func (r *Recovered) DrawOwn() Drawing { return r.draw(r.own) }

func (r *Recovered) draw(root *grammar.Node) Drawing {
	labels := map[diag.Span][]string{} // Several tokens may be put in at one place.
	for _, s := range r.Supposed {
		labels[s.Span] = append(labels[s.Span], s.Label)
	}
	return ParseTree{r.source, root}.draw(labels)
}
