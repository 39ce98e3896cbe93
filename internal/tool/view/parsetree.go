package view

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/tool/grammar"
)

// ParseTree is a parse tree by one of the documented grammars.
type ParseTree struct {
	Source *diag.File
	Root   *grammar.Node
}

// label names a node as the grammar does. A class of tokens is followed by the token's text.
func (t ParseTree) label(n *grammar.Node) string {
	if quoted, ok := strings.CutPrefix(string(n.Symbol), `"`); ok {
		return "'" + strings.TrimSuffix(quoted, `"`) + "'"
	} else if n.IsToken {
		return string(n.Symbol) + "(" + diag.Visible(t.Source.Slice(n.Span)) + ")"
	}
	return string(n.Symbol)
}

// walk visits each node before its children. The rules for lists recurse, so a long
// program makes a deep tree, and this keeps its own stack.
func (t ParseTree) walk(visit func(n *grammar.Node, depth int)) {
	type pending struct {
		*grammar.Node
		depth int
	}
	for stack := []pending{{t.Root, 0}}; len(stack) > 0; {
		next := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		visit(next.Node, next.depth)
		for _, child := range slices.Backward(next.Children) {
			stack = append(stack, pending{child, next.depth + 1})
		}
	}
}

// Text writes the productions, each indented under the one that called for it.
func (t ParseTree) Text(w io.Writer) error {
	out := bufio.NewWriter(w)
	t.walk(func(n *grammar.Node, depth int) {
		if !n.IsToken {
			fmt.Fprintf(out, "%s%s → %s\n", indentation(depth), n.Symbol, sentence(n.Children, t.label))
		}
	})
	return out.Flush()
}

func sentence(nodes []*grammar.Node, word func(*grammar.Node) string) string {
	if len(nodes) == 0 {
		return string(grammar.Empty)
	}
	words := make([]string, len(nodes))
	for i, n := range nodes {
		words[i] = word(n)
	}
	return strings.Join(words, " ")
}

// mostSteps bounds a derivation, whose length grows with the square of the program's.
const mostSteps = 10_000

// Steps writes the leftmost derivation. Each line expands the first nonterminal of the one before.
func (t ParseTree) Steps(w io.Writer) error {
	steps := 0
	t.walk(func(n *grammar.Node, _ int) {
		if !n.IsToken {
			steps++
		}
	})
	if steps > mostSteps {
		return fmt.Errorf("the derivation has %d steps, and at most %d are printed; use --format=tree, or --from on a part", steps, mostSteps)
	}
	word := func(n *grammar.Node) string {
		if n.IsToken {
			return diag.Visible(t.Source.Slice(n.Span))
		}
		return "<" + string(n.Symbol) + ">"
	}
	out, form := bufio.NewWriter(w), []*grammar.Node{t.Root}
	fmt.Fprintln(out, " ", word(t.Root))
	for range steps {
		first := slices.IndexFunc(form, func(n *grammar.Node) bool { return !n.IsToken })
		form = slices.Replace(form, first, first+1, form[first].Children...)
		fmt.Fprintln(out, "⇒", sentence(form, word))
	}
	return out.Flush()
}

// Dot writes the tree as a graph in Graphviz's language.
func (t ParseTree) Dot(w io.Writer) error {
	out, count := bufio.NewWriter(w), 0
	var parents []int // by depth
	add := func(label, style string, depth int) {
		count++
		fmt.Fprintf(out, "  n%d [label=%q%s];\n", count, label, style)
		if parents = append(parents[:depth], count); depth > 0 {
			fmt.Fprintf(out, "  n%d -> n%d;\n", parents[depth-1], count)
		}
	}
	out.WriteString("digraph parse {\n  ordering=out;\n  ranksep=0.25;\n" +
		"  node [fontname=\"Helvetica\", fontsize=11, height=0.25, width=0.3, shape=plaintext];\n  edge [arrowhead=none];\n")
	t.walk(func(n *grammar.Node, depth int) {
		if n.IsToken {
			add(strings.Trim(t.label(n), "'"), ", shape=box, style=rounded", depth)
		} else if add(string(n.Symbol), "", depth); len(n.Children) == 0 {
			add(string(grammar.Empty), "", depth+1)
		}
	})
	out.WriteString("}\n")
	return out.Flush()
}

type parseNodeJSON struct {
	Symbol string      `json:"symbol"`
	Text   string      `json:"text,omitempty"`
	Start  *diag.Place `json:"start,omitempty"`
}

// JSON writes the tree as one JSON object. A token has a text, and any other node has children.
func (t ParseTree) JSON(w io.Writer) error {
	out, open, separator := bufio.NewWriter(w), 0, ""
	fmt.Fprintf(out, `{"version":%d,"tree":`, formatVersion)
	t.walk(func(n *grammar.Node, depth int) {
		for ; open > depth; open-- {
			out.WriteString("]}")
			separator = ","
		}
		node := parseNodeJSON{Symbol: strings.Trim(string(n.Symbol), `"`)}
		if n.IsToken {
			node.Text, node.Start = t.Source.Slice(n.Span), new(t.Source.Place(n.Span.Start))
		}
		object, _ := json.Marshal(node) // strings and integers always encode
		if fmt.Fprintf(out, "%s\n%s", separator, object[:len(object)-1]); n.IsToken {
			out.WriteString("}")
			separator = ","
		} else {
			out.WriteString(`,"children":[`)
			open, separator = open+1, ""
		}
	})
	out.WriteString(strings.Repeat("]}", open) + "}\n")
	return out.Flush()
}
