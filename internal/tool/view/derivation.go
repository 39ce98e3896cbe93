package view

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"pascalc/diag"
	"pascalc/parser"
)

// Derivation writes a parse tree as the productions that the parser applied,
// in order, each indented under the one that called for it.
func Derivation(w io.Writer, source *diag.File, root *parser.Derivation) error {
	out := bufio.NewWriter(w)
	var write func(*parser.Derivation, int)
	write = func(step *parser.Derivation, depth int) {
		var parts []string
		for _, child := range step.Children {
			switch text := source.Slice(child.Token.Span); {
			case child.Rule != "":
				parts = append(parts, child.Rule)
			case text == "": // put in by recovery
				parts = append(parts, "«"+child.Token.Kind.String()+"»")
			default:
				parts = append(parts, diag.Visible(diag.Quote(text)))
			}
		}
		if parts == nil {
			parts = []string{"ε"}
		}
		fmt.Fprintf(out, "%s%s → %s\n", indentation(depth), step.Rule, strings.Join(parts, " "))
		for _, child := range step.Children {
			if child.Rule != "" {
				write(child, depth+1)
			}
		}
	}
	write(root, 0)
	return out.Flush()
}
