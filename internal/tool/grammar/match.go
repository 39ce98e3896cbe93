package grammar

import (
	"errors"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// A language's grammar need be neither LL(1) nor LR(1), so its trees come from a search. For a
// term and a token, the matcher finds all the places where that term could end, and it
// remembers them for each rule. The tree is then read off backwards from the end of the text.
// Where there is a choice, an earlier part takes as much as it can, so an 'else' goes to the nearest 'if'.

// mostTokens bounds the memory of a search.
const mostTokens = 1 << 20

// Parse returns the tree by which a nonterminal derives a scanned text. The error is a [Refusal], or says that the text is too long.
func (g *EBNF) Parse(start Symbol, source *diag.File, tokens []lexer.Token, rules lexer.Rules) (*Node, error) {
	if len(tokens) > mostTokens {
		return nil, ErrTooLong
	}
	m := &matcher{EBNF: g, source: source, tokens: tokens, rules: language.Rules(rules.Features), known: map[attempt][]int{}}
	whole := &Term{Symbol: start}
	ends := m.ends(whole, 0)
	end := len(tokens) - 1
	if start == g.Nonterminals[0] && ends != nil && m.rules.Has(feature.TrailingText) {
		end = ends[0]
	}
	if !slices.Contains(ends, end) {
		return nil, Refusal{tokens[m.farthest]}
	}
	return m.nodes(whole, 0, end)[0], nil
}

type matcher struct {
	*EBNF
	source   *diag.File
	tokens   []lexer.Token
	rules    language.Rules
	known    map[attempt][]int
	farthest int // the first token that nothing has matched
}

// attempt is a rule that is tried at a token.
type attempt struct {
	rule Symbol
	from int
}

// ends returns, in order, each place up to which a term can derive the tokens from some place on.
func (m *matcher) ends(t *Term, from int) []int {
	switch t.Form {
	case Single:
		return m.endsOfSymbol(t.Symbol, from)
	case Sequence:
		return m.stages(t, from)[len(t.Parts)]
	case Repetition:
		reached, _ := m.rounds(t.Parts[0], from)
		return sortedSet(reached)
	}
	var all []int
	if t.Form == Option {
		all = []int{from}
	}
	for _, part := range t.Parts {
		all = append(all, m.ends(part, from)...)
	}
	return sortedSet(all)
}

func sortedSet(places []int) []int {
	slices.Sort(places)
	return slices.Compact(places)
}

func (m *matcher) endsOfSymbol(symbol Symbol, from int) []int {
	rule := m.Rules[symbol]
	if rule == nil {
		if !m.isToken(symbol, m.tokens[from]) {
			return nil
		}
		m.farthest = max(m.farthest, from+1)
		return []int{from + 1}
	}
	ends, isKnown := m.known[attempt{symbol, from}]
	if !isKnown {
		ends = m.ends(rule, from)
		m.known[attempt{symbol, from}] = ends
	}
	return ends
}

// stages returns the places that a sequence can reach with none of its parts, with one, and so on.
func (m *matcher) stages(t *Term, from int) [][]int {
	stages := make([][]int, len(t.Parts)+1)
	stages[0] = []int{from}
	for i, part := range t.Parts {
		for _, place := range stages[i] {
			stages[i+1] = append(stages[i+1], m.ends(part, place)...)
		}
		stages[i+1] = sortedSet(stages[i+1])
	}
	return stages
}

// rounds returns the places that repeating a term can reach, and for each the place of the round before.
func (m *matcher) rounds(t *Term, from int) (reached []int, before map[int]int) {
	reached = []int{from}
	for i := 0; i < len(reached); i++ {
		for _, end := range m.ends(t, reached[i]) {
			if _, isSeen := before[end]; isSeen || end == from {
				continue
			}
			if before == nil {
				before = map[int]int{}
			}
			before[end] = reached[i]
			reached = append(reached, end)
		}
	}
	return reached, before
}

// nodes returns the trees of the symbols by which a term derives some tokens, which it is known to do.
func (m *matcher) nodes(t *Term, from, to int) (nodes []*Node) {
	switch t.Form {
	case Single:
		if rule := m.Rules[t.Symbol]; rule != nil {
			return []*Node{{Symbol: t.Symbol, Children: m.nodes(rule, from, to)}}
		}
		return []*Node{{Symbol: t.Symbol, IsToken: true, Span: m.tokens[from].Span}}
	case Sequence:
		stages := m.stages(t, from)
		for i, part := range slices.Backward(t.Parts) {
			start := m.lastStart(part, stages[i], to)
			nodes = append(m.nodes(part, start, to), nodes...)
			to = start
		}
	case Repetition:
		_, before := m.rounds(t.Parts[0], from)
		var rounds [][]*Node
		for ; to > from; to = before[to] {
			rounds = append(rounds, m.nodes(t.Parts[0], before[to], to))
		}
		slices.Reverse(rounds)
		return slices.Concat(rounds...)
	default:
		for _, part := range t.Parts {
			isLeftOut := t.Form == Option && from == to
			if !isLeftOut && slices.Contains(m.ends(part, from), to) {
				return m.nodes(part, from, to)
			}
		}
	}
	return nodes
}

// lastStart returns the last of some places from which a term derives the tokens up to an end.
func (m *matcher) lastStart(t *Term, places []int, end int) int {
	for _, place := range slices.Backward(places) {
		if place <= end && slices.Contains(m.ends(t, place), end) {
			return place
		}
	}
	return places[0]
}

// isToken reports whether a terminal stands for a token.
func (m *matcher) isToken(terminal Symbol, token lexer.Token) bool {
	text := m.source.Slice(token.Span)
	switch terminal {
	case "id":
		return token.Kind == lexer.Ident && language.IsWord(strings.TrimPrefix(text, "&")) && !m.isStatementWord(text)
	case "num":
		return token.Kind == lexer.IntConst || token.Kind == lexer.RealConst
	case "digits":
		return token.Kind == lexer.IntConst
	case "string":
		return token.Kind == lexer.StringConst
	case "assembler":
		return token.Kind == lexer.Assembly
	}
	spelling, _ := terminal.Token()
	if token.Kind == lexer.Ident {
		return m.rules.Spells(spelling, text)
	}
	// Standard Pascal's other ways to write a bracket are no tokens of their own.
	isUsual := !m.rules.Respells(token.Kind) && spelling == token.Kind.String()
	isWritten := isUsual || strings.EqualFold(spelling, text)
	return token.Kind > lexer.StringConst && isWritten
}

// isStatementWord reports whether a feature has made a keyword of a name. A standard name that a course reserves is still used as a name.
func (m *matcher) isStatementWord(text string) bool {
	return m.rules.Reserves(text) && !slices.Contains(m.rules.Course().Reserve, strings.ToLower(text))
}

// ErrTooLong is the error for a text of more tokens than a search takes.
var ErrTooLong = errors.New("a parse tree by the language's grammar is made for at most a million tokens")
