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
	return p.derivation[0].Children[0], p.diagnostics
}

// enter opens a rule in the derivation, if there is one. Each of the grammar's
// functions begins with: defer p.leave(p.enter("rule")).
func (p *parser) enter(rule string) (tracing bool) {
	if p.derivation == nil {
		return false
	}
	p.derivation = append(p.derivation, p.traceStep(&Derivation{Rule: rule}))
	return true
}

func (p *parser) leave(tracing bool) {
	if tracing {
		p.derivation = p.derivation[:len(p.derivation)-1]
	}
}

func (p *parser) traceToken() { p.traceStep(&Derivation{Token: p.tok}) }

func (p *parser) traceStep(step *Derivation) *Derivation {
	open := p.derivation[len(p.derivation)-1]
	open.Children = append(open.Children, step)
	return step
}
