package repair

import (
	"slices"
	"strings"
	"sync"

	"pascalc/internal/syntax/tokens"
	"pascalc/lexer"
)

// edit drops tokens from index at on, and puts others in their place.
type edit struct {
	at, drop int
	put      []lexer.Token
}

// form is the kind of mistake that a candidate supposes, and decides its message.
type form uint8

const (
	missing form = iota
	extra
	wrong
	misspelt
	wronglySpaced
	keywordAsName
	wrongBrackets
	bareArguments // without their parentheses
	bareName      // declared with no type or value
	increment
	returnStatement
	foreignWord
	misconception
	crowdedArm // several statements in one arm of a 'case'
	misplacedDeclaration
	missingBlockWord // placed by the indentation
	missingBlock     // both 'begin' and 'end'
	needlessBrackets
	swapped
	note // after a statement, and not in a comment
	unreadable
)

// candidate is a possible repair.
type candidate struct {
	edits [3]edit // in order
	count int
	form  form
	cost  cost
	// anchor is the token that explains a missingBlockWord, which is its
	// partner, or that shows a misconception.
	anchor        int
	misconception *lesson
	// unbalanced is true if more block words are missing, so that the error may stay.
	unbalanced bool

	// settles is the end of the routine whose blocks it balances, or 0. A
	// failure beyond that is another routine's mistake.
	settles int

	// fitsLayout is true if, with its block word, every line of the routine is indented as its blocks are.
	fitsLayout bool

	// What trying it showed.
	reach      int
	complaints int
	finishes   bool
	score      cost
	errors     *int // that the referee finds; nil until it is asked
	sure       bool // it is very likely what was meant
	alone      bool // and nothing else could have been, so its fix may be safe
}

// lists holds the candidates for an error, and those for a second repair after one of them.
type lists struct{ candidates, followUps []candidate }

// spareLists passes their memory from one file to the next, since it is more than a small file's tree takes.
var spareLists = sync.Pool{New: func() any { return new(lists) }}

// end returns the index of the first token after the edits.
func (c *candidate) end() int {
	last := c.edits[c.count-1]
	return last.at + last.drop
}

// invents reports whether the candidate makes up, or throws away, something
// that has a meaning. Such a repair is never applied unseen.
func (r *repairer) invents(c *candidate) bool {
	e := c.edits[0]
	switch c.form {
	case missing:
		return e.put[0].Kind == Skipped || r.isMissingOperator(e)
	case extra:
		return r.hasMeaning(e.at)
	case wronglySpaced:
		joinsIntoName := len(e.put) == 1 && e.put[0].Kind == lexer.Ident
		return joinsIntoName && r.Is(e.at-1, lexer.Program, lexer.For)
	case misspelt:
		return r.IsDeclared(e.at)
	case wrong:
		makesUpOperator := r.isMissingOperator(e) && r.Kind(e.at) != lexer.Assign
		return r.Kind(e.at) == lexer.While || tokens.IsOperand(r.Kind(e.at)) || makesUpOperator
	case unreadable, keywordAsName, misconception, note, bareName:
		return true
	}
	return false
}

// hasMeaning reports whether token i is likely to have been written for a purpose, though the grammar has no place for it.
func (r *repairer) hasMeaning(i int) bool {
	switch kind := r.Kind(i); {
	case kind == lexer.Semicolon: // without it, the next line would become a list of arguments
		return r.StartsLine(i+1) && r.Kind(i+1) == lexer.LParen
	case kind == lexer.Illegal: // other languages have these as operators
		return strings.ContainsAny(r.Text(i), `|&!%#$~\`)
	case tokens.IsOperand(kind):
		isTypedTwice := r.Text(i) == r.Text(i-1)
		return !isTypedTwice && !r.isStrayKey(i)
	default:
		return kind == lexer.Caret
	}
}

// isMissingOperator reports whether an insertion is of an operator, and not of the '=' of a definition.
func (r *repairer) isMissingOperator(e edit) bool {
	defines := e.put[0].Kind == lexer.Equal && r.expected.is(lexer.Equal)
	return tokens.IsOperator(e.put[0].Kind) && !defines
}

// oneOfEach lets an edit put in a single token without allocating.
var oneOfEach = func() (tokens [256]lexer.Token) {
	for kind := range tokens {
		tokens[kind].Kind = lexer.Kind(kind)
	}
	return tokens
}()

func tokensOf(kinds ...lexer.Kind) []lexer.Token {
	if len(kinds) == 1 {
		return oneOfEach[kinds[0] : int(kinds[0])+1]
	}
	tokens := make([]lexer.Token, len(kinds))
	for i, kind := range kinds {
		tokens[i].Kind = kind
	}
	return tokens
}

func insertion(at int, kinds ...lexer.Kind) edit   { return edit{at, 0, tokensOf(kinds...)} }
func replacement(at int, kinds ...lexer.Kind) edit { return edit{at, 1, tokensOf(kinds...)} }
func deletion(at int) edit                         { return edit{at: at, drop: 1} }

// isForeign reports whether an edit puts in a token that a course has no use for.
func (r *repairer) isForeign(e edit) bool {
	return slices.ContainsFunc(e.put, func(token lexer.Token) bool { return !r.rules.Uses(token.Kind) })
}

// propose adds a candidate, unless it costs too much to be wanted, or cannot help.
func (r *repairer) propose(f form, price cost, edits ...edit) {
	switch {
	case price > r.priciest:
	case len(edits) == 1 && !r.mayParse(edits[0]):
	case r.rules.Course() != nil && slices.ContainsFunc(edits, r.isForeign):
	default:
		r.add(f, price, edits...)
	}
}

func (r *repairer) add(f form, price cost, edits ...edit) *candidate {
	r.candidates = append(r.candidates, candidate{form: f, cost: price})
	c := &r.candidates[len(r.candidates)-1]
	c.count = copy(c.edits[:], edits)
	return c
}
