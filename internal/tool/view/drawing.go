package view

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/tool/grammar"
	"pascalc/sema"
)

// Drawing is a tree as the list of its nodes, each before its children.
type Drawing []Box

// Box is a node of a drawing.
type Box struct {
	Parent int // its place in the list, or -1 for the root
	Label  string
	Role   string // what it is to its parent
	Detail string // a token's class, or an expression's type
	Span   diag.Span
	// IsToken is true for what stands in the text, and IsSupposed for what recovery has put there.
	IsToken, IsSupposed bool
}

// DrawSyntax returns the syntax tree of a checked file.
func DrawSyntax(info *sema.Info) (drawing Drawing) {
	printer, typeOf := ast.Printer{File: info.File}, TypeNames(info)
	var add func(role string, n ast.Node, parent int)
	add = func(role string, n ast.Node, parent int) {
		kind, detail := printer.Label(n)
		box := Box{Parent: parent, Label: cell(strings.TrimSpace(kind + " " + detail)), Role: role, Span: n.Span()}
		switch n.(type) {
		case *ast.Ident, *ast.Literal:
			box.IsToken, box.IsSupposed = true, detail == ""
			if !box.IsSupposed {
				box.Label = cell(detail)
			}
		case *ast.Unary, *ast.Binary:
			box.Label = detail
		case *ast.Bad:
			box.IsSupposed = true
		}
		if x, ok := n.(ast.Expr); ok {
			box.Detail = cell(typeOf(x))
		}
		own := len(drawing)
		drawing = append(drawing, box)
		ast.Children(n, func(role string, child ast.Node) { add(role, child, own) })
	}
	add("", info.File.Root(), -1)
	return drawing
}

// draw returns a parse tree, in which each nonterminal spans its tokens.
func (t ParseTree) draw(supposed map[diag.Span][]string) (drawing Drawing) {
	var parents []int // by depth
	t.walk(func(n *grammar.Node, depth int) {
		box := Box{Parent: -1, Label: string(n.Symbol), Span: n.Span, IsToken: n.IsToken}
		if depth > 0 {
			box.Parent = parents[depth-1]
		}
		if spelling, isQuoted := n.Symbol.Token(); isQuoted {
			box.Label = spelling
		} else if n.IsToken {
			box.Label, box.Detail = cell(t.Source.Slice(n.Span)), string(n.Symbol)
		}
		if labels := supposed[n.Span]; n.IsToken && len(labels) > 0 {
			box.Label, box.IsSupposed, supposed[n.Span] = labels[0], true, labels[1:]
		}
		parents = append(parents[:depth], len(drawing))
		drawing = append(drawing, box)
		if !n.IsToken && len(n.Children) == 0 {
			drawing = append(drawing, Box{Parent: parents[depth], Label: string(grammar.Empty)})
		}
	})
	drawing.spanTokens()
	return drawing
}

// spanTokens goes backwards, so that a node is whole before its parent takes it in.
func (d Drawing) spanTokens() {
	hasTokens := make([]bool, len(d))
	for i, box := range slices.Backward(d) {
		hasTokens[i] = hasTokens[i] || box.IsToken
		if box.Parent < 0 || !hasTokens[i] {
			continue
		}
		parent := &d[box.Parent]
		if !hasTokens[box.Parent] {
			parent.Span.End = box.Span.End
		}
		parent.Span.Start, hasTokens[box.Parent] = box.Span.Start, true
	}
}
