package verdict

import (
	"regexp"
	"slices"
	"sync"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/internal/tool/grammar"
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
	own := tokensOf(scanning.Rules())
	return slices.ContainsFunc(tokens, func(t lexer.Token) bool {
		isSymbol := t.Kind > lexer.StringConst && !t.Kind.IsKeyword() && t.Kind != lexer.Assembly
		return isSymbol && !own[t.Kind]
	})
}

// knownTokens holds the result of [tokensOf] for each language, since cutting a grammar takes milliseconds.
var knownTokens = struct {
	sync.Mutex
	byLanguage map[language.Rules]map[lexer.Kind]bool
}{byLanguage: map[language.Rules]map[lexer.Kind]bool{}}

// tokensOf returns the keywords and symbols that a language's grammar has.
func tokensOf(rules lexer.Rules) map[lexer.Kind]bool {
	knownTokens.Lock()
	defer knownTokens.Unlock()
	key := language.Rules(rules.Features)
	if knownTokens.byLanguage[key] == nil {
		kinds := map[lexer.Kind]bool{}
		for symbol := range grammar.Of(rules, grammar.Handout).Symbols() {
			text, _ := symbol.Token()
			if kind, isToken := rules.Token(text); isToken {
				kinds[kind] = true
			}
		}
		knownTokens.byLanguage[key] = kinds
	}
	return knownTokens.byLanguage[key]
}
