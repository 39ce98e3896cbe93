package verdict

import (
	"regexp"
	"slices"
	"sync"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// pascalc's scanner reports "==" and "2then", since it can explain them best. A textbook's scanner takes
// the longest match, finds two good tokens in each, and leaves the error to the parser. Both are right.

// The shapes in which a longest match cuts up a text.
var (
	withIntegers  = shapesWith(`\d+`)
	withReals     = shapesWith(`\d+(\.\d+)?`)
	withExponents = shapesWith(`\d+(\.\d+)?([eE][-+]?\d+)?`)
)

func shapesWith(number string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[A-Za-z]\w*|` + number + `|\S`) })
}

// fallsIntoTokens reports whether a longest match would find only good tokens in a text.
func fallsIntoTokens(text string, scanning lexer.Config) bool {
	rules := language.Rules(scanning.Rules().Features)
	shapes := withIntegers
	if rules.Has(feature.Exponents) {
		shapes = withExponents
	} else if rules.Has(feature.Reals) {
		shapes = withReals
	}
	pieces := shapes().FindAllString(text, -1)
	isBad := func(piece string) bool {
		tokens, scanned := scanning.Scan(diag.NewFile("", piece))
		return scanned.Diagnostics.Count(diag.Error) > 0 || hasForeignSymbol(tokens, scanning)
	}
	return len(pieces) > 1 && !slices.ContainsFunc(pieces, isBad)
}

// hasForeignSymbol looks for a symbol of Pascal that a language has no use for, as the subset has none for '^'.
// pascalc's parser reports it, but to the language's own scanner it may be a stray character.
func hasForeignSymbol(tokens []lexer.Token, scanning lexer.Config) bool {
	rules := scanning.Rules()
	return slices.ContainsFunc(tokens, func(t lexer.Token) bool {
		return !t.Kind.IsKeyword() && !rules.Uses(t.Kind)
	})
}
