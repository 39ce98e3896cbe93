// Package parser builds the syntax tree of a Pascal program by recursive
// descent, with one function for each nonterminal.
//
// The grammar's functions do not recover: at the first wrong token they
// stop. [Parse] then has the tokens repaired and parses them again.
package parser

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/cursor"
	"pascalc/parser/internal/repair"
)

// Config says how to parse. Its zero value parses the common dialect.
type Config struct {
	Dialect lexer.Dialect
	// Course, if it is set, changes the dialect.
	Course *lexer.Course
	Goal   Goal
	// StopEarly ends the parse at the first token that the grammar refuses, as a parser without recovery would.
	StopEarly bool
	// MaxErrors, unless it is 0, lets recovery stop once it has found more errors than that. A warning says where.
	MaxErrors int
	// Defines are the symbols that are defined before the file begins, as by {$define}.
	Defines []string
	// Undefines, LikelyMode and IsPredeclared are as in [lexer.Config].
	Undefines     []string
	LikelyMode    lexer.Dialect
	IsPredeclared func(name string) bool
	// Referee, if it is set, decides between repairs of a syntax error that
	// the grammar likes equally: the one whose tree draws the fewest
	// diagnostics wins. sema.Referee is made for this.
	Referee func(*ast.File) diag.List
}

// Scanning returns the part of the configuration that is the scanner's.
func (c Config) Scanning() lexer.Config {
	return lexer.Config{
		Dialect: c.Dialect, Course: c.Course, LikelyMode: c.LikelyMode,
		Defines: c.Defines, Undefines: c.Undefines, IsPredeclared: c.IsPredeclared,
	}
}

// Parse scans and parses a program or a unit. It returns a tree whatever the input,
// and all the lexical and syntax errors in order. To read include files too, give it
// what [lexer.Config.Expand] returns.
func Parse(source *diag.File, config Config) (*ast.File, diag.List) {
	p := parse(source, config, false)
	return p.file, p.Diagnostics
}

// maxRepairedTokens bounds the memory of recovery, which holds every token at once.
const maxRepairedTokens = 8 << 20

func parse(source *diag.File, config Config, trace bool) *parser {
	scanning := config.Scanning()
	scanner := scanning.NewScanner(source)
	p := newParser(source, &scanner.Result, trace)
	p.goal = config.Goal
	p.runScanning(scanner)
	switch {
	case p.Stop != cursor.WrongToken || slices.ContainsFunc(scanner.Diagnostics, standsAlone):
	case config.StopEarly || config.Goal != Program:
		p.Doubts.AnyName = true
		if p.StoppedAt.Kind != lexer.Illegal { // the scanner has reported that
			p.reportStop()
		}
	default:
		scanner = scanning.NewScanner(source)
		if tokens, ok := allTokens(scanner, len(source.Text)); ok {
			p = parseRepaired(source, &scanner.Result, tokens, config, trace)
		} else {
			p.reportStop().WithHelp("the file is too large to check beyond a syntax error")
		}
	}
	p.conclude()
	return p
}

func allTokens(scanner *lexer.Scanner, size int) (tokens []lexer.Token, ok bool) {
	const bytesPerToken = 3 // fewer than usual, to leave room for repairs
	tokens = make([]lexer.Token, 0, min(size/bytesPerToken, maxRepairedTokens))
	for len(tokens) < maxRepairedTokens {
		if len(tokens) == cap(tokens) {
			tokens = slices.Grow(tokens, len(tokens)+256)
		}
		tokens = append(tokens, scanner.Next())
		if tokens[len(tokens)-1].Kind == lexer.EOF {
			return tokens, true
		}
	}
	return nil, false
}

func parseRepaired(source *diag.File, scanned *lexer.Result, tokens []lexer.Token, config Config, trace bool) *parser {
	oracle := &oracle{parser: newParser(source, scanned, false), referee: config.Referee}
	oracle.Trial = &cursor.Trial{}
	mended := repair.Tokens(source, scanned, tokens, oracle, config.MaxErrors)

	p := newParser(source, scanned, trace)
	p.Diagnostics, p.Doubts.Spans, p.repaired = mended.Diagnostics, mended.Doubts, true
	scanned.Diagnostics = mended.Lexical
	p.runOn(mended.Tokens)
	return p
}

// conclude settles the diagnostics and the doubts of the last parse.
func (p *parser) conclude() {
	lexical := p.Scanned.Diagnostics
	p.limitDepth()
	switch p.Stop {
	case cursor.Finished:
		if p.hasItsOwnEnd() {
			lexical = slices.DeleteFunc(lexical, p.liesAfterProgram)
		}
		p.checkTrailingText()
	case cursor.WrongToken:
		lastLine := p.Source.LineSpan(p.Source.Line(p.End))
		p.Doubts.Spans = append(p.Doubts.Spans, lastLine.To(p.Source.Span()))
	}

	p.Diagnostics = slices.Concat(lexical, p.Diagnostics)
	p.Diagnostics.Sort()
	if i := slices.IndexFunc(p.Diagnostics, standsAlone); i >= 0 {
		p.Diagnostics = p.Diagnostics[i : i+1]
		p.Doubts.Spans = append(p.Doubts.Spans, p.Source.Span())
		p.Doubts.AnyName = true
	}
	for _, d := range lexical {
		if d.Code == diag.MissingInclude {
			p.Doubts.AnyName = true
		}
		if repair.Derails(d) {
			p.Doubts.Spans = append(p.Doubts.Spans, p.Source.LineSpan(p.Source.Line(d.Span.Start)))
		}
	}
	for _, d := range p.Diagnostics {
		if d.Severity == diag.Error {
			p.file.Mistakes = append(p.file.Mistakes, d.Span)
		}
	}
	p.Doubts.Spans = merge(p.Doubts.Spans)
	if !slices.ContainsFunc(p.Diagnostics, standsAlone) { // Else every name is in doubt already.
		p.collectDoubtfulNames()
	}
}

// hasItsOwnEnd reports whether the program's final '.' is written, and not only supposed by a repair.
func (p *parser) hasItsOwnEnd() bool {
	if !p.repaired {
		return true
	}
	return p.Diagnostics != nil && strings.HasSuffix(p.Source.Before(p.End), ".")
}

// liesAfterProgram reports whether a lexical error is in the text after the final '.', which need not be Pascal.
func (p *parser) liesAfterProgram(d *diag.Diagnostic) bool {
	if !p.Rules.Has(feature.TrailingText) && p.At(lexer.EOF) {
		return false // Only comments follow, and they must be well formed.
	}
	// But the compiler reads on to the next token, and so into an open comment.
	isRead := d.Code == diag.UnclosedComment && p.At(lexer.EOF)
	return d.Span.Start >= p.End && !isRead
}

func (p *parser) checkTrailingText() {
	switch {
	case p.At(lexer.EOF):
	case !p.touchesDoubt(diag.At(p.End)):
		p.Require(feature.TrailingText, p.Tok.Span)
	case strings.Contains(p.Source.After(p.End), ":="):
		p.Diagnostics.Add(diag.PartlyChecked, p.Tok.Span, "the file is not checked from here on, since a mistake above seems to end the program").
			WithHelp("mend that, and check again")
	}
}

// standsAlone reports whether d makes every other message about the file a guess.
func standsAlone(d *diag.Diagnostic) bool {
	switch d.Code {
	case diag.Unsupported, diag.BinaryFile, diag.NotPascal, diag.NestingTooDeep, diag.RunawayInclude:
		return true
	}
	return false
}

// MaxDepth is the number of levels in the deepest tree that is built. Every
// later pass may therefore recurse.
const MaxDepth = cursor.MaxDepth

// limitDepth measures the tree, and discards it if it is too deep. The cursor's count can
// fall short, but its square cannot, so a low count needs no measuring.
func (p *parser) limitDepth() {
	if p.Deepest*p.Deepest <= MaxDepth {
		return
	}
	depth, exceeded := 0, p.Stop == cursor.TooDeep
	var measure func(string, ast.Node)
	measure = func(_ string, n ast.Node) {
		if exceeded {
			return
		}
		if depth++; depth > MaxDepth {
			exceeded = true
			p.ReportDepth(diag.At(n.Span().Start))
		}
		ast.Children(n, measure)
		depth--
	}
	measure("", p.file.Root())
	if exceeded {
		nothing := ast.Extent(diag.At(p.Source.Span().Start))
		p.file.Fragment = nil
		*p.file.Program = ast.Program{Extent: nothing, Block: &ast.Block{Extent: nothing, Body: &ast.Compound{Extent: nothing}}}
	}
}
