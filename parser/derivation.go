package parser

import (
	"pascalc/diag"
	"pascalc/lexer"
)

// Derivation is a node of the parse tree: a rule that the parser applied, or
// a token that it took.
type Derivation struct {
	Rule     string      // the nonterminal; empty for a token
	Token    lexer.Token // if Rule is empty
	Children []*Derivation
}

// Derive parses a file as [Parse] does, and returns the steps that it took.
func Derive(source *diag.File, config Config) (*Derivation, diag.List) {
	p := parse(source, config, true)
	if steps := p.Tracer.(*tracer).open[0].Children; len(steps) > 0 {
		return steps[0], p.Diagnostics
	}
	return &Derivation{Rule: "declarations"}, p.Diagnostics // an empty prelude
}

// tracer builds a derivation, under a root that stands for no rule.
type tracer struct{ open []*Derivation }

func (t *tracer) Enter(rule string) { t.open = append(t.open, t.add(&Derivation{Rule: rule})) }

func (t *tracer) Token(token lexer.Token) { t.add(&Derivation{Token: token}) }

func (t *tracer) Leave() { t.open = t.open[:len(t.open)-1] }

func (t *tracer) add(step *Derivation) *Derivation {
	parent := t.open[len(t.open)-1]
	parent.Children = append(parent.Children, step)
	return step
}
