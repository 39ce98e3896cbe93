package repair

import (
	"slices"
	"strconv"
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax/tokens"
	"pascalc/lexer"
)

// People leave the text of their task, or a note to themselves, outside a
// comment. Small edits can turn any words into some program, so prose must be
// known before the search begins. Its mark is words that follow one another with
// nothing between them, which Pascal hardly ever has.

// longestLine bounds the tokens of a line that are looked at.
const longestLine = 200

// lineEnd returns the index of the first token after the line of token i.
func (r *repairer) lineEnd(i int) int {
	end := i + 1
	for end < i+longestLine && r.Kind(end) != lexer.EOF && !r.StartsLine(end) {
		end++
	}
	r.Work += end - i
	return end
}

// has reports whether a kind of token is among some tokens.
func (r *repairer) has(kind lexer.Kind, from, to int) bool {
	for i := from; i < to; i++ {
		if r.Kind(i) == kind {
			return true
		}
	}
	return false
}

// looksLikeCode reports whether the tokens of a line have some sure sign of Pascal.
func (r *repairer) looksLikeCode(from, to int) bool {
	switch r.Kind(to - 1) {
	case lexer.Semicolon, lexer.Then, lexer.Do, lexer.Of, lexer.Begin:
		if r.WordsInARow(from, to) < 4 {
			return true
		}
	}
	switch r.Kind(from) {
	case lexer.Begin, lexer.End, lexer.Var, lexer.Const, lexer.Type, lexer.Procedure, lexer.Function, lexer.Program,
		lexer.Repeat, lexer.Until, lexer.Else, lexer.If, lexer.While, lexer.For, lexer.Case, lexer.With:
		return r.WordsInARow(from, to) < 3
	}
	beginsWithCall := r.Reads(from, lexer.Ident, lexer.LParen) && r.GapBefore(from+1) == ""
	return r.has(lexer.Assign, from, to) || tokens.IsCodeWord(r.Word(from)) || beginsWithCall
}

// isProse reports whether the tokens of a line are words, or a rule such as "-----".
func (r *repairer) isProse(from, to int) bool {
	const shortestRule = 4
	text := r.source.Slice(r.At(from).Span.To(r.At(to - 1).Span))
	isRule := len(text) >= shortestRule && strings.Trim(text, "-=*_#~+. ") == ""
	isSentence := r.WordsInARow(from, to) >= 2 && !r.looksLikeCode(from, to)
	return isRule || isSentence
}

// dropLineNumbers takes out the numbers of a listing that was copied with them.
// They show as lines that begin with 1, 2, 3 and so on.
func (r *repairer) dropLineNumbers() (at int, ok bool) {
	const fewest = 4
	isNumber := func(i, n int) bool { return r.StartsLine(i) && strings.TrimRight(r.Text(i), ".") == strconv.Itoa(n) }
	if !isNumber(r.err, 1) {
		return 0, false
	}
	var numbers []int
	for i := r.err; r.Kind(i) != lexer.EOF && isNumber(i, len(numbers)+1); i = r.lineEnd(i) {
		numbers = append(numbers, i)
	}
	if len(numbers) < fewest {
		return 0, false
	}
	r.errorf(diag.StrayText, r.At(r.err).Span, "the lines begin with numbers, which are not part of a program").
		WithHelp("remove the number from the start of each line")
	for _, i := range slices.Backward(numbers) {
		r.Splice(i, 1, nil)
	}
	return r.err, true
}

// notPascal reports a file that has next to no line of Pascal, if this is one.
func (r *repairer) notPascal() bool {
	const fewestLines, mostLines, linesPerSign = 2, 2000, 8
	lines, signs := 0, 0
	for i := 0; r.Kind(i) != lexer.EOF && lines < mostLines; lines++ {
		end := r.lineEnd(i)
		if r.isSurelyPascal(i, end) {
			return false
		}
		if r.mayBePascal(i, end) {
			signs++
		}
		i = end
	}
	isTooShortToTell := lines < fewestLines && r.WordsInARow(0, r.lineEnd(0)) < 3
	if isTooShortToTell || signs*linesPerSign > lines {
		return false
	}
	r.errorf(diag.NotPascal, r.At(0).Span, "this file does not look like Pascal").
		Needing(feature.ProgramHeadings).
		WithHelp("a program begins with 'program name;' and has its statements between 'begin' and 'end.'")
	return true
}

// isSurelyPascal reports whether the tokens of a line are a heading, or begin a block.
func (r *repairer) isSurelyPascal(from, to int) bool {
	beginsBlock := r.Is(from, lexer.Begin) && r.WordsInARow(from, to) == 0
	return r.isHeading(from) || beginsBlock || r.Is(to-1, lexer.Begin)
}

// mayBePascal reports whether the tokens of a line look like a statement or a declaration.
func (r *repairer) mayBePascal(from, to int) bool {
	isLoneEnd := r.Is(from, lexer.End) && to <= from+2
	if isLoneEnd || r.has(lexer.Assign, from, to) || strings.HasPrefix(r.Word(from), "writeln") {
		return true
	}
	beginsDeclaration := r.Is(from, lexer.Procedure) || r.IsWord(from, "uses")
	isDefinition := r.Reads(from, lexer.Ident, lexer.Equal) && r.Is(0, lexer.Const, lexer.Type)
	declaresVariable := r.has(lexer.Colon, from, to) && !r.has(lexer.LParen, from, to)
	declares := beginsDeclaration || isDefinition || declaresVariable
	return declares && r.Is(to-1, lexer.Semicolon)
}

// isHeading reports whether the heading of a program or unit begins at token i.
func (r *repairer) isHeading(i int) bool {
	hasItsWord := r.Is(i, lexer.Program) || r.IsWord(i, "unit")
	if !hasItsWord || !r.StartsLine(i) || !r.Is(i+1, lexer.Ident) {
		return false
	}
	return r.Is(i+2, lexer.Semicolon, lexer.LParen) || r.StartsLine(i+2)
}

// skipPreamble drops whatever stands before the program's heading.
func (r *repairer) skipPreamble() (at int, ok bool) {
	const longestPreamble = 20_000
	switch {
	case r.Is(0, lexer.Program), r.isHeading(0), len(r.Diagnostics) > 0, r.err >= longestPreamble:
		return 0, false
	}
	for i := 1; i < min(r.Count(), longestPreamble) && !r.Reads(i-1, lexer.End, lexer.Dot); i++ {
		r.Work++
		if i < r.err || !r.isHeading(i) {
			continue
		}
		isStraySymbol := i == 1 && !r.Is(0, lexer.Ident)
		isMisplacedCode := r.IsWord(0, "uses") || r.Is(0, lexer.Var, lexer.Const)
		if isStraySymbol || isMisplacedCode {
			break
		}
		r.dropText(0, i, "this text before the heading is not in a comment")
		return 0, true
	}
	return 0, false
}

// skipProse drops the prose that the error is in: the rest of its line after the
// last finished statement, and the lines that go on with it.
func (r *repairer) skipProse() (at int, ok bool) {
	start := r.err
	for start > max(0, r.err-longestLine) && !r.StartsLine(start) && !r.Is(start-1, lexer.Semicolon, lexer.Begin) {
		start--
	}
	end := r.lineEnd(start)
	if r.Kind(r.err) == lexer.EOF || !r.isProse(start, end) || r.goesOnAsCode(start, end) {
		return 0, false
	}
	end = r.endOfProse(end)
	if start > 0 && r.StartsLine(start) && r.isTitle(start-1) {
		start--
	}
	r.dropText(start, end, "this text is not Pascal, and is not in a comment")
	return start, true
}

// endOfProse returns where prose stops, given the end of its first line. A short
// line, such as a title, counts if more prose follows it soon.
func (r *repairer) endOfProse(end int) int {
	const mostShortLines = 3
	for next, short := end, 0; r.Kind(next) != lexer.EOF && short <= mostShortLines; {
		after := r.lineEnd(next)
		if r.looksLikeCode(next, after) {
			break
		}
		short++
		if r.WordsInARow(next, after) > 0 || r.Is(after-1, lexer.Dot) {
			end, short = after, 0
		}
		next = after
	}
	return end
}

// isTitle reports whether token i is a word that begins its line, and that the grammar has taken for a name.
func (r *repairer) isTitle(i int) bool {
	return r.Is(i, lexer.Ident) && r.StartsLine(i) && !tokens.IsCodeWord(r.Word(i))
}

// dropText reports some tokens as prose, and takes them out.
func (r *repairer) dropText(from, to int, message string) {
	whole := r.At(from).Span.To(r.At(to - 1).Span)
	if from < r.err || !r.afterBrokenComment() { // what the scanner said inside the text is dropped with it
		r.describeStrayText(whole, message)
	}
	r.explained = append(r.explained, whole)
	doubt := diag.At(whole.Start)
	if r.Kind(to-1) == lexer.Semicolon {
		doubt = whole // it may be a broken declaration
	}
	r.Doubts = append(r.Doubts, doubt)
	r.Splice(from, to-from, nil)
	r.lastGuess = from
}

func (r *repairer) describeStrayText(whole diag.Span, message string) language.Report {
	d := r.errorf(diag.StrayText, whole, "%s", message).WithHelp("remove it")
	if first, last := r.source.Place(whole.Start).Line, r.source.Place(whole.End).Line; last > first {
		d.WithLabel("it goes on to line %d", last)
	}
	if marks, ok := r.rules.Comment(); ok && marks.Close != "" {
		d.WithHelp("put it between '%s' and '%s', or remove it", marks.Open, marks.Close)
		if text := r.source.Slice(whole); !strings.Contains(text, marks.Open) && !strings.Contains(text, marks.Close) {
			d.WithSuggestion(diag.Insert(whole.Start, marks.Open+" "), diag.Insert(whole.End, " "+marks.Close))
		}
	}
	return d
}

// proposeNote reads the rest of the error's line, after a ';', as a short note.
func (r *repairer) proposeNote() {
	start := r.err
	for start > max(0, r.err-lookBack) && !r.StartsLine(start) && r.Kind(start-1) != lexer.Semicolon {
		start--
	}
	end := r.lineEnd(start)
	followsStatement := !r.StartsLine(start) && r.Is(start-1, lexer.Semicolon)
	if followsStatement && end > start+1 && !r.looksLikeCode(start, end) {
		r.propose(note, noteAfterStatement, edit{at: start, drop: end - start})
	}
}

// goesOnAsCode reports whether a line has several statements or declarations, as no sentence does.
func (r *repairer) goesOnAsCode(from, to int) bool {
	semicolons := 0
	for i := from; i < to; i++ {
		if r.Kind(i) == lexer.Semicolon {
			semicolons++
		}
	}
	return semicolons > 2
}
