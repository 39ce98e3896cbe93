package parser

import (
	"iter"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax"
	"pascalc/lexer"
)

// LongBody is a size in bytes that nothing depends on.
//
// Deprecated: [Parts] does not cut up a program.
const LongBody = 8 << 20

// Parts yields the whole tree of a program as its only part, or nothing if
// the parser has something to report.
//
// Deprecated: Use [Parse].
func Parts(source *diag.File, dialect lexer.Dialect) iter.Seq[*ast.File] {
	return func(yield func(*ast.File) bool) {
		if file, problems := Parse(source, Config{Dialect: dialect}); len(problems) == 0 {
			yield(file)
		}
	}
}

// ExplainComparison reports a comparison x that lacks parentheses, such as "a < b < c".
//
// Deprecated: The parser and the checker report such a comparison themselves.
func ExplainComparison(list *diag.List, source *diag.File, x *ast.Binary) {
	rules := language.New(feature.Union, nil)
	syntax.ExplainComparison(list, &rules, source, x)
}
