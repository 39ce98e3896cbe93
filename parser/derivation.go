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
	if steps := p.derivation[0].Children; len(steps) > 0 {
		return steps[0], p.diagnostics
	}
	return &Derivation{Rule: "declarations"}, p.diagnostics // an empty prelude
}

// enter opens a rule in the derivation, if there is one. Each of the grammar's
// functions begins with: defer p.enter("rule").leave(). Those that run for
// every operand or statement call leave themselves, which is measurably quicker.
func (p *parser) enter(rule string) *parser {
	if p.derivation != nil {
		p.traceRule(rule)
	}
	return p
}

func (p *parser) leave() {
	if p.derivation != nil {
		p.derivation = p.derivation[:len(p.derivation)-1]
	}
}

func (p *parser) traceRule(rule string) {
	p.derivation = append(p.derivation, p.traceStep(&Derivation{Rule: rule}))
}

func (p *parser) traceToken() { p.traceStep(&Derivation{Token: p.tok}) }

func (p *parser) traceStep(step *Derivation) *Derivation {
	open := p.derivation[len(p.derivation)-1]
	open.Children = append(open.Children, step)
	return step
}
