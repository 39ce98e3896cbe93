package repair

import (
	"slices"

	"pascalc/diag"
	"pascalc/internal/syntax/tokens"
	"pascalc/lexer"
)

// The grammar cannot tell a repair that makes sense from one that only parses.
// The referee, which checks names and types, often can.

// consultReferee charges the front runners for the semantic errors that each
// would leave.
func (r *repairer) consultReferee(ranked []candidate) {
	const most = 8
	var rivals []*candidate
	for i := range ranked {
		if c := &ranked[i]; c.reach == ranked[0].reach && c.score <= ranked[0].score+worthJudging && len(rivals) < most {
			rivals = append(rivals, c)
		}
	}
	if len(rivals) < 2 || !r.canJudge() {
		return
	}
	errors := make([]int, len(rivals))
	for i, c := range rivals {
		errors[i] = r.errorsAfter(c)
	}
	for i, c := range rivals {
		c.score += perFalseError * cost(min(errors[i]-slices.Min(errors), 2))
	}
	sortByScore(ranked)
}

// isEveryday reports whether a mistake is so common that a type error beside it is another one.
func (r *repairer) isEveryday(c *candidate) bool {
	e := c.edits[0]
	switch c.form {
	case missing:
		endsLine := e.put[0].Kind == lexer.Semicolon && r.StartsLine(e.at)
		return endsLine || e.put[0].Kind.Class() == lexer.ClassKeyword
	case wrong:
		endsLine := e.put[0].Kind == lexer.Semicolon && r.StartsLine(e.at+1)
		return endsLine || r.Is(e.at, lexer.Equal) || r.Kind(e.at).IsKeyword()
	case extra:
		isSemicolonBeforeKeyword := r.Is(e.at, lexer.Semicolon) && r.Kind(e.at+1).IsKeyword()
		return isSemicolonBeforeKeyword || r.Kind(e.at).IsKeyword()
	}
	return c.form != wrongBrackets && c.form != bareArguments
}

// makesSense reports whether the referee finds nothing wrong where a repair is made.
func (r *repairer) makesSense(c *candidate) bool {
	if !r.canJudge() {
		return true
	}
	near := r.At(c.edits[0].at - 1).Span.To(r.At(c.end()).Span)
	if r.StartsLine(c.end()) {
		near.End = r.At(c.end() - 1).Span.End
	}
	return !slices.ContainsFunc(r.judge(c), func(d *diag.Diagnostic) bool {
		return d.Severity == diag.Error && d.Span.Start <= near.End && near.Start <= d.Span.End
	})
}

// canJudge reports whether the referee has budget left: it checks the whole program each time.
func (r *repairer) canJudge() bool {
	const largestFile = 25_000
	return r.Count() <= largestFile && r.judged <= r.budget(refereeWork)
}

// hasNoRival reports whether a repair is the only reading of the text. It is not
// enough that the others are less likely: a fix is made unseen, and the writer
// may have made the rarer mistake. So no rival within some distance may give a
// program that parses as far and checks as well.
func (r *repairer) hasNoRival(best *candidate, rest []candidate) bool {
	const mostJudged = 6
	bestErrors, judged := -1, 0
	for i := range rest {
		rival := &rest[i]
		parsesWorse := rival.reach < best.reach || rival.complaints > best.complaints
		if parsesWorse || r.isFarFetched(rival, best) || r.equivalent(best, rival) {
			continue
		}
		judged++
		if judged > mostJudged || !r.canJudge() {
			return false
		}
		if bestErrors < 0 {
			bestErrors = r.errorsAfter(best)
		}
		if r.errorsAfter(rival) <= bestErrors {
			return false
		}
	}
	return true
}

// mayHideWrongKey reports whether a mistake has a reading that no candidate stands for:
// one character was struck in place of another, and has become part of a neighbouring token.
func (r *repairer) mayHideWrongKey(c *candidate) bool {
	e := c.edits[0]
	clingsTo := func(i, gap int) bool { return tokens.IsOperator(r.Kind(i)) && r.GapBefore(gap) == "" }
	switch {
	case e.drop == 1 && r.standsForWord(e.at):
		return true
	case c.form == wronglySpaced && tokens.IsOperator(r.Kind(e.at)) && r.GapBefore(e.at+1) != "": // as in "n= < 1"
		return r.GapBefore(e.at) == ""

	case c.form == extra && len(r.Text(e.at)) == 1 && !r.isTypedTwice(e.at): // as in "a ;= b", for '>='
		return clingsTo(e.at-1, e.at) || clingsTo(e.at+1, e.at+1)
	case c.form != missing && c.form != missingBlockWord:
		return false
	case e.put[0].Kind == lexer.End && r.Is(e.at, lexer.Dot): // It would end the program, with more to come.
		return !r.Is(e.at+1, lexer.EOF)
	case e.put[0].Kind == lexer.LBracket: // as in "a+i]"
		return r.Is(e.at, lexer.Plus, lexer.Minus)
	}
	return e.put[0].Kind.Class() == lexer.ClassPunctuation && r.extendsKnownName(e.at-1) // as in "count0 integer"
}

// standsForWord reports whether token i is a ';' or a ':' with blanks on both sides, in the middle of a line. It may have taken the place of a word.
func (r *repairer) standsForWord(i int) bool {
	isSetOff := r.GapBefore(i) != "" && r.GapBefore(i+1) != ""
	if !isSetOff || r.StartsLine(i) || r.StartsLine(i+1) {
		return false
	}
	followsName := r.Is(i-1, lexer.Ident) && !r.IsWord(i-1, "xor", "shl", "shr")
	isUsualPlace := followsName || r.Kind(i+1).IsKeyword() // Some people write "n : integer" and "x ; else".
	return r.Is(i, lexer.Semicolon, lexer.Colon) && !isUsualPlace
}

// extendsKnownName reports whether token i is a name that occurs only here, and is another of the file's with one character more.
func (r *repairer) extendsKnownName(i int) bool {
	word := r.Word(i)
	if len(word) < 2 || r.names.Lookup(word[:len(word)-1]) == lexer.NoName {
		return false
	}
	for k := range r.Count() {
		if k != i && r.Is(k, lexer.Ident) && r.At(k).Index == r.At(i).Index {
			return false
		}
	}
	return true
}

// isFarFetched reports whether a rival is no reason to doubt the best repair.
func (r *repairer) isFarFetched(rival, best *candidate) bool {
	theirs, ours := rival.edits[0], best.edits[0]
	dropsBeforeElse := best.form == extra && r.Is(ours.at+1, lexer.Else)
	dropsCloser := best.form == extra && r.Is(ours.at, lexer.RParen)
	switch {
	case r.isPlacedByExactLayout(best) && !rival.fitsLayout:
		return true
	case best.form == wronglySpaced && r.Is(ours.at, lexer.Colon) && r.Is(ours.at+1, lexer.Minus, lexer.Plus):
		return r.GapBefore(ours.at+1) == "" && r.GapBefore(ours.at+2) != "" // A sign would cling to its operand.
	case best.form == extra && r.isStrayKey(ours.at):
		return rival.form != missing || theirs.put[0].Kind != lexer.Semicolon
	case replacesWhereBestInserts(rival, best):
		return !r.couldGiveWayTo(theirs.at, theirs.put[0].Kind)
	case theirs.at == ours.at && r.dropsOrEmpties(rival) && r.dropsOrEmpties(best):
		return r.isPlainlyMeant(best)
	case dropsBeforeElse && rival.form == missingBlock:
		// A block round one statement changes nothing, unless it hides an 'if' from the 'else'.
		return !r.has(lexer.If, theirs.at, ours.at) || rival.cost > best.cost+rivalsLead
	case dropsCloser && rival.form == missing && theirs.put[0].Kind == lexer.LParen:
		return r.opensNeedlessGroup(theirs.at)
	case rival.form == unreadable:
		return true
	}
	return r.isEveryday(best) && rival.cost > best.cost+rivalsLead
}

// replacesWhereBestInserts reports whether a rival puts in the same token as the best
// repair does, and also throws away one that is written.
func replacesWhereBestInserts(rival, best *candidate) bool {
	if rival.form != wrong || best.form == wrong {
		return false
	}
	ours := best.edits[0].put
	return len(ours) > 0 && rival.edits[0].put[0].Kind == ours[0].Kind
}

// couldGiveWayTo reports whether token i may have been typed in place of another kind.
func (r *repairer) couldGiveWayTo(i int, meant lexer.Kind) bool {
	if r.Is(i, lexer.Semicolon) { // only a needless one could go
		isDoubled := r.Is(i+1, lexer.Semicolon, lexer.Dot) && !r.StartsLine(i+1)
		standsForBegin := meant == lexer.Begin && r.StartsLine(i)
		return isDoubled || standsForBegin
	}
	switch meant {
	case lexer.End, lexer.Do, lexer.Then, lexer.Comma:
		return true
	}
	return r.Kind(i).IsKeyword()
}

// dropsOrEmpties reports whether a candidate drops a token, or makes it a ';' that
// adds only an empty statement. The two mean the same.
func (r *repairer) dropsOrEmpties(c *candidate) bool {
	if e := c.edits[0]; c.form == wrong {
		return e.put[0].Kind == lexer.Semicolon && r.Is(e.at+1, lexer.Semicolon, lexer.End, lexer.Until)
	}
	return c.form == extra
}

// isPlainlyMeant chooses between dropping a token and making it a ';'. The first is
// meant if the token is typed twice, and the second if it ends a line.
func (r *repairer) isPlainlyMeant(c *candidate) bool {
	at := c.edits[0].at
	if c.form == extra {
		return r.Kind(at) == r.Kind(at-1)
	}
	return r.StartsLine(at + 1)
}

// opensNeedlessGroup reports whether a '(' before token i would go round all of an
// operand or an argument, and so change nothing.
func (r *repairer) opensNeedlessGroup(i int) bool {
	if r.Is(i-1, lexer.Ident) {
		return false
	}
	return r.Is(i-1, lexer.LParen, lexer.Comma) || r.costOfGroup(i, i, r.Partner(i, +1)) == roundOneOperand
}

// errorsAfter returns how many errors the referee finds once a candidate is applied.
func (r *repairer) errorsAfter(c *candidate) int {
	if c.errors == nil {
		c.errors = new(r.judge(c).Count(diag.Error))
	}
	return *c.errors
}

// judge returns what the referee finds in the whole program, as a candidate would leave it.
func (r *repairer) judge(c *candidate) diag.List {
	tokens, done := r.scratch[:0], 0
	for _, e := range c.edits[:c.count] {
		tokens, done = r.placed(r.AppendTo(tokens, done, e.at), e), e.at+e.drop
	}
	r.scratch = r.AppendTo(tokens, done, r.Count())
	const tokensPerMessage = 25 // Writing a message takes about as long as checking this many tokens.
	found := r.grammar.Judge(r.scratch)
	r.judged += len(r.scratch) + tokensPerMessage*len(found)
	return found
}
