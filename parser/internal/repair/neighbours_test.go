package repair_test

import (
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/tool/files"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/parser/internal/repair"
)

// The table of neighbours must allow whatever a right program has.
func TestNeighboursInRightPrograms(t *testing.T) {
	pairs := 0
	for path := range files.Find([]string{testkit.Path(t, "testdata")}) {
		source := diag.NewFile(path, testkit.Read(t, strings.TrimPrefix(path, testkit.Path(t, ""))))
		if _, problems := parser.Parse(source, parser.Config{}); problems != nil {
			continue
		}
		tokens, scanned := lexer.Scan(source, lexer.Common)

		for i := 1; i < len(tokens); i++ {
			if pairs++; !repair.MayMeet(scanned, tokens[i-1], tokens[i].Kind) {
				t.Errorf("%s:%s: %s cannot follow %s", path, source.Place(tokens[i].Span.Start), tokens[i].Kind, tokens[i-1].Kind)
			}
		}
	}
	if pairs < 5000 {
		t.Errorf("only %d pairs are tried", pairs)
	}
}
