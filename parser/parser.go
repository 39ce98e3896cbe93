// Package parser builds the syntax tree of a Pascal program by recursive
// descent, with one function for each nonterminal.
//
// The grammar's functions do not recover: at the first wrong token they
// stop. [Parse] then has the tokens repaired and parses them again.
package parser

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// Config says how to parse. Its zero value parses the common dialect.
type Config struct {
	Dialect lexer.Dialect
	// Defines are the symbols that are defined before the file begins, as by {$define}.
	Defines []string
	// Referee, if it is set, decides between repairs of a syntax error that
	// the grammar likes equally: the one whose tree draws the fewest
	// diagnostics wins. sema.Referee is made for this.
	Referee func(*ast.File) diag.List
}

// Parse scans and parses a program or a unit. It returns a tree whatever the input,
// and all the lexical and syntax errors in order. To read include files too, give it
// what [lexer.Config.Expand] returns.
func Parse(source *diag.File, config Config) (*ast.File, diag.List) {
	p := parse(source, config, false)
	return p.file, p.diagnostics
}

// maxRepairedTokens bounds the memory of recovery, which holds every token at once.
const maxRepairedTokens = 8 << 20

func parse(source *diag.File, config Config, trace bool) *parser {
	scanning := lexer.Config{Dialect: config.Dialect, Defines: config.Defines}
	scanner := scanning.NewScanner(source)
	p := newParser(source, &scanner.Result, trace)
	p.runScanning(scanner)
	if p.stop == wrongToken && !slices.ContainsFunc(scanner.Diagnostics, standsAlone) {
		scanner = scanning.NewScanner(source)
		if tokens, ok := allTokens(scanner, len(source.Text)); ok {
			p = parseRepaired(source, &scanner.Result, tokens, config, trace)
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
	oracle := &oracle{newParser(source, scanned, false), config.Referee}
	oracle.trial = true
	mended := repair.Tokens(source, scanned, tokens, oracle)

	p := newParser(source, scanned, trace)
	p.diagnostics, p.doubts, p.repaired = mended.Diagnostics, mended.Doubts, true
	p.runOn(mended.Tokens)
	return p
}

// conclude settles the diagnostics and the doubts of the last parse.
func (p *parser) conclude() {
	end := p.source.Span().End
	lexical := p.scanned.Diagnostics
	p.limitDepth(p.file.Program)
	switch p.stop {
	case finished:
		// Nothing after the program is Pascal, unless its end is only supposed.
		if !p.repaired || p.diagnostics != nil && strings.HasSuffix(p.source.Before(p.end), ".") {
			lexical = slices.DeleteFunc(lexical, func(d *diag.Diagnostic) bool { return d.Span.Start >= p.end })
		}
		if p.tok.Kind != lexer.EOF && !p.touchesDoubt(diag.At(p.end)) {
			p.require(lexer.TrailingText, p.tok.Span)
		}
	case wrongToken:
		if !p.repaired {
			p.diagnostics.Add(diag.SyntaxError, p.stoppedAt.Span, "expected %s here", p.expected).
				WithHelp("the file is too large to check beyond a syntax error")
		}
		p.doubts = append(p.doubts, diag.Span{Start: p.source.LineSpan(p.source.Line(p.end)).Start, End: end})
	}

	p.diagnostics = slices.Concat(lexical, p.diagnostics)
	p.diagnostics.Sort()
	if i := slices.IndexFunc(p.diagnostics, standsAlone); i >= 0 {
		p.diagnostics = p.diagnostics[i : i+1]
		p.doubts, p.file.Doubts.AnyName = append(p.doubts, p.source.Span()), true
	}
	for _, d := range lexical {
		p.file.Doubts.AnyName = p.file.Doubts.AnyName || d.Code == diag.MissingInclude
		if repair.Derails(d) {
			p.doubts = append(p.doubts, p.source.LineSpan(p.source.Line(d.Span.Start)))
		}
	}
	p.file.Doubts.Spans = merge(p.doubts)
	p.collectDoubtfulNames()
}

// standsAlone reports whether d makes every other message about the file a guess.
func standsAlone(d *diag.Diagnostic) bool {
	return d.Code == diag.Unsupported || d.Code == diag.BinaryFile || d.Code == diag.NestingTooDeep || d.Code == diag.RunawayInclude
}

func (p *parser) touchesDoubt(span diag.Span) bool {
	return slices.ContainsFunc(p.doubts, func(doubt diag.Span) bool { return doubt.Contains(span.Start) })
}

// merge sorts spans and joins those that overlap.
func merge(spans []diag.Span) (merged []diag.Span) {
	slices.SortFunc(spans, func(a, b diag.Span) int { return cmp.Compare(a.Start, b.Start) })
	for _, span := range spans {
		if last := len(merged) - 1; last >= 0 && span.Start <= merged[last].End {
			merged[last].End = max(merged[last].End, span.End)
		} else {
			merged = append(merged, span)
		}
	}
	return merged
}

// collectDoubtfulNames notes each word in the doubtful text, even one that a
// broken string or comment has swallowed.
func (p *parser) collectDoubtfulNames() {
	const enough = 1 << 16 // bytes of one span; beyond that, all is in doubt anyway
	for _, span := range p.file.Doubts.Spans {
		span.End = min(span.End, span.Start+enough)
		for word := range strings.FieldsFuncSeq(p.source.Slice(span), partsWords) {
			p.doubtName(p.scanned.Tables.Names.Lookup(word))
		}
	}
}

func partsWords(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }

func (p *parser) doubtName(name lexer.Name) {
	if p.file.Doubts.Names == nil {
		p.file.Doubts.Names = map[lexer.Name]bool{}
	}
	p.file.Doubts.Names[name] = true
}
