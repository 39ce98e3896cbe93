package repair

import (
	"strings"

	"pascalc/lexer"
)

// The grammar misses a 'begin' or an 'end' only far from where it belongs. So
// this file tries the word in every place of the routine, and prices each
// place by how well the indentation would then fit the blocks.

// mark is a token that the layout shows: the first on a line, or a block word.
type mark struct {
	index     int
	kind      lexer.Kind
	first     bool // on its line
	indent    int  // of its line
	column    int
	statement bool // it begins an item of a list
	supposed  bool // it is not in the source, so it has no column
	// inline is the column of what follows an opening word on its line, or -1.
	inline int
}

// segment is the tokens from one routine heading to the next. Its block words
// must balance.
type segment struct{ start, end int }

// Limits on the work, in tokens and in marks.
const segmentReach, searchReach, mostMarks = 30_000, 60_000, 300

func (r *repairer) proposeByLayout() {
	current := r.segmentAround(r.err - 1)
	marks := r.outline(current)
	surplus := balance(marks)
	r.chargeForImbalance(surplus)
	// A routine that lacks an 'end' can swallow the next body and hide the error.
	for earlier := current; surplus == 0 && earlier.start > max(0, r.err-searchReach); {
		earlier = r.segmentAround(earlier.start - 1)
		if others := r.outline(earlier); balance(others) != 0 {
			current, marks, surplus = earlier, others, balance(others)
		}
	}

	first := len(r.candidates)
	var f fit
	var tried change
	base, trouble := f.misfit(marks, nil)
	from, to := current.start+1, min(r.err, current.end)
	if len(marks) > mostMarks {
		from = max(from, marks[max(0, trouble-mostMarks/2)].index)
		to = min(to, marks[min(len(marks)-1, trouble+mostMarks/2)].index)
	}
	least := cost(base)
	consider := func(price cost, change change, form form, e edit) {
		tried = change
		points, _ := f.misfit(marks, &tried)
		r.work += len(marks) / 4
		least = min(least, cost(points))
		c := r.add(form, 10*cost(points)+price, e)
		if surplus*surplus == 1 && points < base {
			c.settles = current.end
		}
		c.anchor, c.unbalanced = tried.partner, surplus*surplus > 1 && points < base
	}
	for i := from; i <= to; i++ {
		if surplus >= 0 {
			r.considerTooFewEnds(i, consider)
		}
		if surplus <= 0 {
			r.considerTooManyEnds(i, consider)
		}
	}

	// The better the best place fits, the likelier it is that a block word is the mistake.
	floor := max(15, 65-8*(cost(base)-least))
	kept := r.candidates[:first]
	for _, c := range r.candidates[first:] {
		if c.cost += floor - 10*least; c.cost < floor+100 {
			kept = append(kept, c)
		}
	}
	r.candidates = kept
	r.proposeMisspeltBlockWords(current)
}

// layoutShows reports whether the text shows where a missing 'begin' or 'end'
// belongs. A change of indentation alone does not, since many people indent loosely.
func (r *repairer) layoutShows(c *candidate) bool {
	e := c.edits[0]
	if c.form != missingBlockWord || strings.Count(r.gapBefore(e.at), r.source.LineEnd()) > 1 && r.kind(e.at) != lexer.Begin {
		return true // there is a gap where the word was
	}
	next := r.kind(e.at)
	if e.put[0].Kind == lexer.Begin { // it goes where a statement is controlled, or a body starts
		return next != lexer.Begin && (r.kind(e.at-1) != lexer.Semicolon || r.firstStatementOfBody(e.at))
	}
	return closes(next) || next == lexer.Else || next == lexer.Semicolon || next == lexer.Dot || next == lexer.EOF || e.at == r.err
}

// chargeForImbalance makes the edits proposed so far dearer if they would leave
// the blocks of the routine less balanced than they are.
func (r *repairer) chargeForImbalance(surplus int) {
	const imbalance = 50
	for i := range r.candidates {
		c, after := &r.candidates[i], surplus
		for _, e := range c.edits[:c.count] {
			for k := range e.drop {
				after -= weight(r.kind(e.at + k))
			}
			for _, token := range e.put {
				after += weight(token.Kind)
			}
		}
		if after*after > surplus*surplus && c.form != misspelt && c.form != wronglySpaced {
			c.cost += imbalance
		}
	}
}

// weight is 1 for a word that always opens a block, and -1 for one that closes any.
func weight(kind lexer.Kind) int {
	if closes(kind) {
		return -1
	} else if opens(kind) && kind != lexer.Case { // which in a record opens none
		return 1
	}
	return 0
}

type considerFunc func(cost, change, form, edit)

func (r *repairer) considerTooFewEnds(i int, consider considerFunc) {
	kind, before := r.kind(i), r.kind(i-1)
	supposed := change{at: i, put: mark{kind: lexer.End, supposed: true}}
	switch {
	case kind == lexer.Begin:
		price := cost(25)
		if before == lexer.Begin && r.startsLine(i-1) && r.gapBefore(i) == r.source.LineEnd()+r.indentOf(i-1) {
			price = -15 // typed twice, one above the other
		}
		consider(price, change{at: i, drop: true}, extra, deletion(i))
	case kind == lexer.Semicolon || kind == lexer.Dot && (r.startsLine(i) || before == lexer.Semicolon):
		price := cost(5)
		if r.startsLine(i) || before == lexer.Semicolon {
			price = -10 // a ';' with nothing before it was surely after the 'end'
		} else if r.gapBefore(i) != "" {
			price = -5
		}
		consider(price, supposed, missingBlockWord, insertion(i, lexer.End))
	}
	switch {
	case kind == lexer.End || kind == lexer.Else || kind == lexer.Until:
		consider(0, supposed, missingBlockWord, insertion(i, lexer.End))
	case r.startsLine(i) && before == lexer.Semicolon && kind != lexer.Semicolon:
		consider(0, supposed, missingBlockWord, insertion(i, lexer.End, lexer.Semicolon))
	case r.startsLine(i) && i == r.err && kind != lexer.Semicolon:
		consider(5, supposed, missingBlockWord, insertion(i, lexer.End, lexer.Semicolon))
	}
}

func (r *repairer) considerTooManyEnds(i int, consider considerFunc) {
	if r.kind(i) == lexer.End {
		drop := deletion(i)
		if r.kind(i+1) == lexer.Semicolon && r.kind(i-1) == lexer.Semicolon {
			drop.drop++
		}
		consider(15, change{at: i, drop: true}, extra, drop)
	}
	if !r.startsStatement(i) || r.kind(i-1) == lexer.Begin {
		return
	}
	price := cost(0)
	if r.kind(i-1) == lexer.Semicolon || r.kind(i-1) == lexer.Repeat {
		price = 12 // only a routine's body has a good reason to begin here
		if i >= r.err-farLookBack && r.firstStatementOfBody(i) {
			price = 0
		}
	}
	if gap := r.gapBefore(i); strings.Count(gap, r.source.LineEnd()) > 1 {
		price -= 10 // room for it
	} else if r.kind(i) == lexer.End && price > 0 {
		price += 15 // the block would be empty
	}
	consider(price, change{at: i, put: mark{kind: lexer.Begin, supposed: true}}, missingBlockWord, insertion(i, lexer.Begin))
}

// firstStatementOfBody reports whether the error is in the item that begins at
// token i, and the grammar wanted a declaration or a 'begin' there.
func (r *repairer) firstStatementOfBody(i int) bool {
	for k := i; k < r.err; k++ {
		if r.kind(k) == lexer.Semicolon {
			return false
		}
	}
	return r.expected == "'begin'" || r.expected == "':'" || r.expected == "'='"
}

// proposeMisspeltBlockWords looks for an 'edn' that passed for a procedure call.
func (r *repairer) proposeMisspeltBlockWords(s segment) {
	for i := s.start; i < min(s.end, r.err-lookBack); i++ {
		if r.kind(i) == lexer.Ident && r.startsStatement(i) && r.endsStatement(i+1) {
			r.proposeRespelling(i)
			r.proposeForeignWord(i)
		}
	}
}

func (r *repairer) segmentAround(i int) segment {
	s := segment{max(i, 0), i + 1}
	for s.start > max(0, i-segmentReach) && !r.isRoutineHeading(s.start) {
		s.start--
	}
	for s.end < min(r.count()-1, i+segmentReach) && !r.isRoutineHeading(s.end) &&
		!(r.kind(s.end-1) == lexer.Dot && r.kind(s.end-2) == lexer.End && s.end > r.err) {
		s.end++
	}
	r.work += s.end - s.start
	return s
}

// outline returns the marks of a segment.
func (r *repairer) outline(s segment) (marks []mark) {
	indent, lineStart, records := 0, 0, 0
	for i := s.start; i < s.end; i++ {
		token, first := r.at(i), r.startsLine(i)
		if first {
			gap := r.gapBefore(i)
			lead := gap[strings.LastIndexAny(gap, "\r\n")+1:]
			indent, lineStart = width(lead), int(token.Span.Start)
		}
		column := func(i int) int { return indent + int(r.at(i).Span.Start) - lineStart }
		kind, before := token.Kind, r.kind(i-1)
		switch {
		case r.word(i) == "initialization" || r.word(i) == "finalization" && balance(marks) == 0:
			kind = lexer.Begin
		case kind == lexer.End && r.endsBareUnit(i, marks):
			continue
		case kind == lexer.Record || r.beginsObjectType(i):
			kind = lexer.Record
			records++
		case kind == lexer.Begin:
			records = 0
		case kind == lexer.End && records > 0:
			records--
		case kind == lexer.Case && records > 0: // a variant part has no 'end'
			kind = lexer.Ident
		}
		if !first && !opens(kind) && !closes(kind) {
			continue
		}
		m := mark{
			index: i, kind: kind, first: first, indent: indent, column: column(i), inline: -1,
			supposed:  token.Span.Start == token.Span.End,
			statement: first && (before == lexer.Semicolon || isBlockWord(before) && before != lexer.End),
		}
		m.statement = m.statement && kind != lexer.Semicolon && kind != lexer.Else && kind != lexer.IntConst
		if opens(kind) && kind != lexer.Case && !r.startsLine(i+1) {
			m.inline = column(i + 1)
		}
		marks = append(marks, m)
	}
	return marks
}

func (r *repairer) indentOf(i int) string {
	indent, _ := r.source.Indent(r.at(i).Span.Start)
	return indent
}

// width returns how many columns the start of a line takes up.
func width(lead string) (columns int) {
	const tabStop = 8
	for _, c := range lead {
		if c == '\t' {
			columns += tabStop - columns%tabStop
		} else {
			columns++
		}
	}
	return columns
}

func opens(kind lexer.Kind) bool {
	return kind == lexer.Begin || kind == lexer.Case || kind == lexer.Record || kind == lexer.Repeat
}

func closes(kind lexer.Kind) bool { return kind == lexer.End || kind == lexer.Until }

// balance returns how many more blocks open than close.
func balance(marks []mark) (surplus int) {
	for _, m := range marks {
		if opens(m.kind) {
			surplus++
		} else if closes(m.kind) {
			surplus--
		}
	}
	return surplus
}

// endsBareUnit reports whether the 'end' at token i closes a unit that has no
// statements of its own, and so needs no 'begin'. Statements would show as a
// 'begin' that no heading or 'then' accounts for.
func (r *repairer) endsBareUnit(i int, earlier []mark) bool {
	if r.word(0) != "unit" || r.kind(i+1) != lexer.Dot {
		return false
	}
	depth, bodies := 0, 0
	for _, m := range earlier {
		if m.kind == lexer.Begin && (r.kind(m.index) != lexer.Begin || depth <= 0 && bodies > 0) {
			return false
		}
		if depth += weight(m.kind); m.kind == lexer.Begin {
			bodies++
		} else if m.kind == lexer.Case {
			depth++
		}
	}
	return depth <= 0 || r.kind(i-2) == lexer.End && r.indentOf(i-2) == r.indentOf(i)
}

// endsIndentedBlock reports whether a missing 'end' is supposed just where the
// lines indented under its partner stop, and the partner's own indentation returns.
func (r *repairer) endsIndentedBlock(c *candidate) bool {
	at, outer := c.edits[0].at, width(r.indentOf(c.anchor))
	first := r.lineEnd(c.anchor)
	for i := first; i < at; i = r.lineEnd(i) {
		if width(r.indentOf(i)) <= outer {
			return false
		}
	}
	// One line is too few, since a block is written to hold several statements.
	return r.lineEnd(first) < at && r.startsLine(at) && width(r.indentOf(at)) == outer
}
