// Package repair mends the tokens of a program that does not parse.
//
// The grammar stops at the first token that it cannot take. The mistake is
// there, or somewhere before. The method, after Burke and Fisher, is to suppose
// each mistake that people make, undo it, and see how far the grammar then gets.
// In "if a > b c := 1", putting 'then' before 'c' lets the whole file parse,
// while putting '*' there fails again at ':='. So 'then' is what was left out.
//
// For each error, in order:
//
//  1. Look for a mistake that is larger than a token, and that no small edit
//     would explain: prose (prose.go), or a heading with no body (bodies.go).
//  2. Otherwise list the candidates. Each is one to three edits, with a cost that
//     says how rare that mistake is (slips.go, habits.go, misconceptions.go and
//     layout.go).
//  3. Try each (trial.go), and add to its cost if it soon fails again. The lowest
//     score wins (search.go). Between candidates that parse equally well, the
//     checker of names and types decides (referee.go).
//  4. If none serves, skip to a token where the grammar can go on (skip.go).
//  5. Word the mistake (report.go), make the edits, and parse on.
//
// A repair that has a close rival, or that makes something up, is a guess. Its
// text is recorded as doubtful, so that the checker builds nothing on it. Guesses
// that crowd together become one message (crowds.go).
//
// The package knows the grammar only through [Grammar].
package repair

import (
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/syntax/beyond"
	"pascalc/internal/syntax/tokens"
	"pascalc/lexer"
)

// Kinds of token that no scanner makes, but that the grammar takes from here.
const (
	// Skipped stands for any one name, operand, type, statement or list item.
	Skipped lexer.Kind = 0xfe
	// Misplaced goes before a declaration that stands among statements.
	Misplaced lexer.Kind = 0xfd
	// NoBody stands for the statements of a routine that has none, and the ';' after them.
	NoBody lexer.Kind = 0xfc
)

// Grammar is the parser, as an oracle.
type Grammar interface {
	// Try parses a program and says how far it got.
	Try(Trial) Outcome
	// Judge returns the semantic errors in a whole program's tokens, if it can.
	Judge([]lexer.Token) diag.List
}

// Trial is a program to try.
type Trial struct {
	Tokens  []lexer.Token                     // its start, which Try may overwrite
	More    func([]lexer.Token) []lexer.Token // appends some more of it
	Context int                               // how many of the tokens only lead up to the edit
	// OnItem, if set, is told the index of each list item, and of its list's first.
	OnItem func(list, item int)
}

// Outcome is how a trial ended.
type Outcome struct {
	Stop              int // the index of the first token that was not taken
	Finished, TooDeep bool
	Expected          Expectation // what should have come at Stop
	Open              []int       // the first tokens of the routines that enclose Stop, the outermost first
	Complaints        int         // errors that did not stop the parse
}

// Result is the mended program.
type Result struct {
	Tokens      []lexer.Token
	Diagnostics diag.List
	Lexical     diag.List   // those of the scanner's that no larger mistake explains
	Doubts      []diag.Span // where a repair is a guess
}

// allowance is an amount of work, which grows with the file up to a limit. Work is
// counted in tokens parsed, so that results repeat on any machine.
type allowance struct{ least, perToken, most int }

// Even the smallest file is allowed several times the work that a learner's wrong program takes.
var (
	thoroughWork  = allowance{250_000, 30, 2_000_000}     // after this, only the commonest edits are tried
	fruitlessWork = allowance{40_000, 10, 4_000_000}      // for searches that end in a guess; see mayBeThorough
	refereeWork   = allowance{60_000, 30, 600_000}        // after this, the referee is not asked
	allWork       = allowance{1_500_000, 150, 20_000_000} // after this, the rest of the file is left alone
)

func (r *repairer) budget(a allowance) int { return min(a.least+a.perToken*r.Count(), a.most) }

// isSpent reports whether recovery should go no further.
func (r *repairer) isSpent() bool {
	if r.Work > r.budget(allWork) || r.Diagnostics.Full() {
		r.spent = true
	}
	r.spent = r.spent || r.hasEnough()
	return r.spent
}

type repairer struct {
	Result
	source  *diag.File
	scanned *lexer.Result
	rules   language.Rules
	names   *lexer.Names
	grammar Grammar
	sink    *diag.List // where messages go; as a rule, to the result
	tokens.Buffer
	trials

	err      int         // the index of the token that the grammar refused
	expected Expectation // what it wanted there
	open     []int       // the first tokens of the routines that enclose it

	*lists
	priciest   cost // candidates above this are not wanted
	editedUpTo int  // the end of a first repair that is supposed while a second is sought, or 0
	judged     int  // tokens shown to the referee so far
	fruitless  int  // the work, and the tokens judged, of thorough searches that ended in a guess

	mostErrors  int  // that anyone wants to see, or 0
	lastCounted int  // how many errors there were when they were last counted
	spent       bool // a limit has been reached, so the rest of the file is left alone

	remedies     map[symptom]remedy // what has worked in quick searches
	lookalikes   map[lexer.Name][]lookalike
	keywordNames map[lexer.Kind]*diag.Diagnostic // keywords found in use as names
	derailed     map[int]*diag.Diagnostic        // by line: an error that explains any other there
	lastGuess    int                             // the index just past the last unsure repair
	guesses      []diag.Span                     // where each unsure repair was made, reported or not
	explained    []diag.Span                     // text that one message has covered as a whole
}

// Tokens repairs tokens until the grammar takes them or the work runs out.
// It stops some way past mostErrors, unless that is 0. It may overwrite the slice.
func Tokens(source *diag.File, scanned *lexer.Result, all []lexer.Token, grammar Grammar, mostErrors int) Result {
	r := &repairer{
		source: source, scanned: scanned, rules: language.Rules(scanned.Features), names: &scanned.Tables.Names, grammar: grammar,
		Buffer:       tokens.NewBuffer(source, &scanned.Tables.Names, all),
		remedies:     map[symptom]remedy{},
		lookalikes:   map[lexer.Name][]lookalike{},
		keywordNames: map[lexer.Kind]*diag.Diagnostic{},
		derailed:     map[int]*diag.Diagnostic{},
		lastGuess:    -echoDistance,
		mostErrors:   mostErrors,
	}
	r.sink, r.more = &r.Diagnostics, r.supply
	r.lists = spareLists.Get().(*lists)
	defer spareLists.Put(r.lists)
	r.noteLexicalErrors()
	for from := 0; r.advance(from); {
		if r.isNotForRepair(from == 0) {
			break
		}
		if at, mended := r.mendStretch(); mended {
			from = at
			continue
		}
		best, found := r.search()
		if !found {
			r.reportEnd()
			break
		}
		r.report(best)
		r.apply(best)
		from = best.edits[0].at
	}
	r.joinCrowds()
	r.Tokens = r.Close()
	return r.Result
}

// isNotForRepair reports the file as something other than a wrong program, if it is.
// At the first error all of the file is looked through, and later only the place of the error.
func (r *repairer) isNotForRepair(isFirstError bool) bool {
	signs := beyond.Finder{Buffer: &r.Buffer, Refused: r.err, Rules: &r.rules, Diagnostics: r.sink}
	if !isFirstError {
		return signs.AtError()
	}
	return signs.OfPascalABC() || signs.AtError() || r.notPascal() || signs.AfterError()
}

// mendStretch deals with a mistake that is larger than a token, if the error is
// one. It returns the index of the first token that it has changed.
func (r *repairer) mendStretch() (at int, mended bool) {
	if r.isSpent() {
		return 0, false
	}
	for _, mend := range [...]func() (int, bool){r.dropLineNumbers, r.skipPreamble, r.skipProse, r.supposeMissingBodies} {
		if at, mended = mend(); mended {
			r.forgetFrom(at)
			return at, true
		}
	}
	return 0, false
}

// Derails reports whether a lexical error leaves the tokens of its line in doubt.
func Derails(d *diag.Diagnostic) bool {
	switch d.Code {
	case diag.StrayCharacter, diag.UnclosedComment, diag.NestedComment, diag.BadDirective, diag.MissingInclude:
		return true
	case diag.UnclosedString, diag.MalformedNumber:
		return d.Fix == nil || !d.Fix.Safe
	}
	return false
}

func (r *repairer) noteLexicalErrors() {
	for _, d := range r.scanned.Diagnostics {
		if Derails(d) || d.Code == diag.UnclosedString {
			r.derailed[r.source.Line(d.Span.Start)] = d
		}
	}
}

// apply makes a candidate's edits for good.
func (r *repairer) apply(c *candidate) {
	shift := 0
	for i := c.count - 1; i >= 0; i-- {
		e := c.edits[i]
		r.Splice(e.at, e.drop, r.placed(nil, e))
		shift += len(e.put) - e.drop
	}
	r.forgetFrom(c.edits[0].at)
	if !c.sure {
		r.lastGuess = c.end() + shift
	}
}

// placed appends the tokens that an edit puts in, with their places in the source.
func (r *repairer) placed(tokens []lexer.Token, e edit) []lexer.Token {
	for i, token := range e.put {
		token.Span = diag.At(r.At(e.at - 1).Span.End)
		switch {
		case e.drop > 0 && i == 0:
			token.Span = r.spanOf(e)
		case e.drop > 0:
			token.Span = diag.At(r.spanOf(e).End)
		case e.put[0].Kind == Misplaced:
			token.Span = diag.At(r.At(e.at).Span.Start)
		}
		if token.Kind.IsKeyword() {
			token.Index = int32(r.names.Lookup(token.Kind.String()))
		}
		tokens = append(tokens, token)
	}
	return tokens
}

// spanOf returns the text that an edit drops.
func (r *repairer) spanOf(e edit) diag.Span { return r.At(e.at).Span.To(r.At(e.at + e.drop - 1).Span) }
