package ast

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"reflect"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// Printer writes the tree of a file in one of several forms.
type Printer struct {
	File *File
	// TypeOf, if it is set, gives the type to show beside an expression, or "".
	TypeOf func(Expr) string
}

// outline is what every form shows of a node.
type outline struct {
	Kind string `json:"kind"`
	Role string `json:"role,omitempty"`
	Text string `json:"text,omitempty"`
	Type string `json:"type,omitempty"`
}

func (p Printer) outline(role string, n Node) outline {
	o := outline{Role: role}
	o.Kind, o.Text = p.Label(n)
	if x, ok := n.(Expr); ok && p.TypeOf != nil {
		o.Type = p.TypeOf(x)
	}
	return o
}

// Label returns the name of a node's kind, and what it holds besides its children, such as an operator.
func (p Printer) Label(n Node) (kind, detail string) {
	if root, ok := n.(*Program); ok && root.Interface != nil {
		return "Unit", ""
	}
	return reflect.TypeOf(n).Elem().Name(), p.detail(n)
}

// detail returns what a node holds besides its children.
func (p Printer) detail(n Node) string {
	when := func(holds bool, word string) string {
		if holds {
			return word
		}
		return ""
	}
	switch n := n.(type) {
	case *Ident, *Literal:
		return p.File.Source.Slice(n.Span())
	case *Unary:
		return n.Op.String()
	case *Binary:
		return n.Op.String()
	case *Assign:
		return n.Op.String()
	case *Section:
		return n.Keyword.String()
	case *ParamGroup:
		return n.Mode.String()
	case *Heading:
		return n.Keyword()
	case *Routine:
		return when(n.Forward, "forward") + when(n.Virtual != nil, "virtual") + when(n.Abstract != nil, " abstract")
	case *Members:
		return n.Visibility.String()
	case *Hint:
		return n.Word
	case *ObjectType:
		return when(n.Packed, "packed")
	case *For:
		return when(n.Down, "down") + lexer.To.String()
	case *ArrayType:
		return when(n.Packed, "packed")
	case *RecordType:
		return when(n.Packed, "packed")
	case *SetType:
		return when(n.Packed, "packed")
	case *FileType:
		return when(n.Packed, "packed")
	}
	return ""
}

// Tree writes the tree as indented text, a node to a line.
func (p Printer) Tree(w io.Writer) error {
	out, depth := bufio.NewWriter(w), 0
	var print func(string, Node)
	print = func(role string, n Node) {
		o, at := p.outline(role, n), p.File.Source.Place(n.Span().Start)
		out.WriteString(indentation(depth))
		if role != "" {
			out.WriteString(role + ": ")
		}
		out.WriteString(strings.TrimSpace(o.Kind + " " + diag.Visible(o.Text)))
		if o.Type != "" {
			out.WriteString(" : " + o.Type)
		}
		fmt.Fprintf(out, " @%s\n", at)
		depth++
		Children(n, print)
		depth--
	}
	print("", p.File.Root())
	return out.Flush()
}

// indentation gives very deep levels by number, lest the output grow with the square of the depth.
func indentation(depth int) string {
	const deepest = 100
	if depth > deepest {
		return fmt.Sprintf("%*s[%d] ", 2*deepest, "", depth)
	}
	return strings.Repeat("  ", depth)
}

// JSON writes the tree as one JSON object, with the version of its format.
func (p Printer) JSON(w io.Writer) error {
	type node struct {
		outline
		File  string        `json:"file,omitempty"` // if it is an include file
		Start diag.Position `json:"start"`
		End   diag.Position `json:"end"`
	}
	out, separator := bufio.NewWriter(w), ""
	var print func(string, Node)
	print = func(role string, n Node) {
		start := p.File.Source.Place(n.Span().Start)
		file, span := p.File.Source.Locate(n.Span())
		// Strings and integers always encode. The object is left open for its children.
		object, _ := json.Marshal(node{p.outline(role, n), start.File, start.Position, file.Position(span.End)})
		fmt.Fprintf(out, "%s\n%s,\"children\":[", separator, object[:len(object)-1])
		separator = ""
		Children(n, print)
		out.WriteString("]}")
		separator = ","
	}
	out.WriteString(`{"version":1,"tree":`)
	print("", p.File.Root())
	out.WriteString("}\n")
	return out.Flush()
}

// Dot writes the tree as a graph in Graphviz's language.
func (p Printer) Dot(w io.Writer) error {
	out, parent, count := bufio.NewWriter(w), 0, 0
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace
	var print func(string, Node)
	print = func(role string, n Node) {
		count++
		o, shape := p.outline(role, n), "box"
		label := strings.TrimSpace(o.Kind + " " + o.Text)
		switch n.(type) {
		case *Ident, *Literal, *Unary, *Binary:
			label, shape = o.Text, "ellipse"
		}
		if label = escape(diag.Visible(label)); o.Type != "" {
			label += `\n` + escape(o.Type)
		}
		fmt.Fprintf(out, "  n%d [label=\"%s\", shape=%s];\n", count, label, shape)
		if parent > 0 {
			fmt.Fprintf(out, "  n%d -> n%d [label=\"%s\"];\n", parent, count, role)
		}
		outer := parent
		parent = count
		Children(n, print)
		parent = outer
	}
	out.WriteString("digraph ast {\n  ordering=out;\n  node [fontname=\"Helvetica\", fontsize=11, height=0.3];\n" +
		"  edge [fontname=\"Helvetica\", fontsize=9, arrowhead=none];\n")
	print("", p.File.Root())
	out.WriteString("}\n")
	return out.Flush()
}
