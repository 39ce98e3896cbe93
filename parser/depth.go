package parser

import (
	"pascalc/ast"
	"pascalc/diag"
)

// MaxDepth is the number of levels in the deepest tree that is built. Every
// later pass may therefore recurse.
const MaxDepth = 10_000

// descend enters a nested construct. Pair it with ascend.
func (p *parser) descend() {
	p.depth++
	p.chain(0)
}

func (p *parser) ascend() { p.depth-- }

// chain notes that a loop has stacked links nodes on top of its first operand.
func (p *parser) chain(links int) {
	if p.depth+links > p.deepest {
		p.deepen(p.depth + links)
	}
}

func (p *parser) deepen(depth int) {
	if depth <= MaxDepth {
		p.deepest = depth
	} else if p.stop == running {
		p.reportDepth(p.tok.Span)
		p.halt(tooDeep)
	}
}

func (p *parser) reportDepth(span diag.Span) {
	p.diagnostics.Add(diag.NestingTooDeep, span, "the program is nested more than %d levels deep here", MaxDepth).
		WithHelp("split this into smaller expressions or routines")
}

// limitDepth measures the tree, and discards it if it is too deep. The counts
// above can fall short, since a chain sinks an operand that is already built.
// They multiply at worst, so a low count needs no measuring.
func (p *parser) limitDepth() {
	if p.deepest*p.deepest <= MaxDepth {
		return
	}
	depth, exceeded := 0, p.stop == tooDeep
	var measure func(string, ast.Node)
	measure = func(_ string, n ast.Node) {
		if exceeded {
			return
		}
		if depth++; depth > MaxDepth {
			exceeded = true
			p.reportDepth(diag.At(n.Span().Start))
		}
		ast.Children(n, measure)
		depth--
	}
	measure("", p.file.Root())
	if exceeded {
		nothing := ast.Extent(diag.At(p.source.Span().Start))
		p.file.Fragment = nil
		*p.file.Program = ast.Program{Extent: nothing, Block: &ast.Block{Extent: nothing, Body: &ast.Compound{Extent: nothing}}}
	}
}
