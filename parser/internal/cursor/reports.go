package cursor

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// Reports is what a parse has found wrong, without stopping for it.
type Reports struct {
	Diagnostics diag.List
	// Doubts is the text that the checker must not build on, and the names in it.
	Doubts *ast.Doubts
	// Rejected has each feature that has been found missing.
	Rejected feature.Set
	muted    bool // inside a construct that the language lacks as a whole
}

// Errorf reports an error that does not stop the parse.
func (c *Cursor) Errorf(code diag.Code, span diag.Span, format string, args ...any) language.Report {
	if !c.Reporting() {
		return c.Rules.Unsaid()
	}
	return c.Rules.Report(&c.Diagnostics, code, span, format, args...)
}

// Reporting tells whether an error is to be worded. A trial only counts it,
// and after a wrong token the grammar sees nothing that was written.
func (c *Cursor) Reporting() bool {
	if c.Trial != nil && c.Stop == Running && c.index() >= c.Trial.CountFrom {
		c.Trial.Complaints++
	}
	return c.Trial == nil && c.Stop != WrongToken
}

// Require reports a construct at span if the dialect lacks its feature.
func (c *Cursor) Require(f feature.Feature, span diag.Span) {
	if !c.Rules.Has(f) {
		c.Reject(f, span, "")
	}
}

// RequireBoth is [Cursor.Require] for a construct that needs a second feature on top of a first.
func (c *Cursor) RequireBoth(first, second feature.Feature, span diag.Span) {
	c.Require(first, span)
	if c.Rules.Has(first) {
		c.Require(second, span)
	}
}

// RequireOnce is [Cursor.Require] for the use of something whose declaration may
// already have been reported.
func (c *Cursor) RequireOnce(f feature.Feature, span diag.Span) {
	if !c.Rules.Has(f) && !c.Rejected.Has(f) {
		c.Reject(f, span, "")
	}
}

// RequireOrRemove is [Cursor.Require] for a construct that adds nothing to the program.
func (c *Cursor) RequireOrRemove(f feature.Feature, span diag.Span) {
	if c.Rules.Has(f) {
		return
	}
	hasRoomInside := span.End-span.Start > 2 // which suggests that something is missing
	c.Reject(f, span, "").
		WithHelp("remove the %s", diag.Quote(c.Source.Slice(span))).OrUse(f.Home()).
		WithFix(c.Source.Replace(span, "")).SafeIf(!hasRoomInside)
}

// Reject reports a missing feature, calling it what unless that is empty.
func (c *Cursor) Reject(f feature.Feature, span diag.Span, what string) language.Report {
	if !c.Reporting() {
		return c.Rules.Unsaid()
	}
	c.Rejected.Add(f)
	if c.muted {
		return c.Rules.Unsaid()
	}
	return c.Rules.Reject(&c.Diagnostics, f, span, what)
}

// Take takes the keyword that begins a construct, which needs a feature. It returns where that begins.
func (c *Cursor) Take(f feature.Feature) diag.Pos {
	start := c.Start()
	c.Require(f, c.Tok.Span)
	c.Next()
	return start
}

// GotFor is [Cursor.Got] for a token that needs a feature.
func (c *Cursor) GotFor(kind lexer.Kind, f feature.Feature) bool {
	span := c.Tok.Span
	isHere := c.Got(kind)
	if isHere {
		c.Require(f, span)
	}
	return isHere
}

// RequireWhole requires the feature that the current keyword begins. If the language lacks it,
// nothing more is rejected until the innermost [Level] is left.
func (c *Cursor) RequireWhole(f feature.Feature) {
	c.Require(f, c.Tok.Span)
	c.muted = c.muted || !c.Rules.Has(f)
}

// Begin is [Cursor.Take] for a construct that is rejected as a whole.
func (c *Cursor) Begin(f feature.Feature) {
	c.RequireWhole(f)
	c.Next()
}

// Doubt notes text that the parser has had to guess at.
func (c *Cursor) Doubt(span diag.Span) {
	if c.Trial == nil {
		c.Doubts.Spans = append(c.Doubts.Spans, span)
	}
}

// DoubtName notes a name in doubtful text, and where a declaration of it would count.
func (c *Cursor) DoubtName(name lexer.Name, reach ...diag.Span) {
	doubts := c.Doubts
	if doubts.Names == nil {
		doubts.Names, doubts.Reach = map[lexer.Name]bool{}, map[lexer.Name][]diag.Span{}
	}
	doubts.Names[name] = true
	const mostReaches = 32 // more are as good as everywhere, and would be slow to search
	switch known := doubts.Reach[name]; {
	case reach == nil || slices.Contains(known, reach[0]):
	case len(known) == mostReaches:
		doubts.Reach[name] = []diag.Span{c.Source.Span()}
	default:
		doubts.Reach[name] = append(known, reach[0])
	}
}
