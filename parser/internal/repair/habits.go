package repair

import (
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax/tokens"
	"pascalc/lexer"
)

// This file proposes the edits for mistakes of spelling, and for habits that
// learners bring from other languages.

// foreignWords are other languages' keywords that have a Pascal counterpart.
var foreignWords = [...]struct {
	word  string
	meant []lexer.Kind
}{
	{"elif", elseIf}, {"elsif", elseIf}, {"elseif", elseIf},
	{"endif", justEnd}, {"endwhile", justEnd}, {"endfor", justEnd}, {"endcase", justEnd},
	{"switch", []lexer.Kind{lexer.Case}}, {"struct", []lexer.Kind{lexer.Record}},
}

var elseIf, justEnd = []lexer.Kind{lexer.Else, lexer.If}, []lexer.Kind{lexer.End}

// proposeHabits proposes the edits that suit token i in particular.
func (r *repairer) proposeHabits(i int) {
	near := r.err-i <= 2
	switch kind := r.Kind(i); {
	case kind == lexer.Ident:
		r.proposeRespelling(i)
		r.proposeForeignWord(i)
		if near && r.StartsStatement(i) && r.Is(i+1, lexer.Colon, lexer.Comma) {
			r.propose(misplacedDeclaration, r.costOfBareDeclaration(i), insertion(i, Misplaced, lexer.Var))
		}
	case kind == lexer.LParen, kind == lexer.LBracket:
		r.proposeOtherBrackets(i)
	case r.Reads(i, lexer.Plus, lexer.Plus), r.Reads(i, lexer.Minus, lexer.Minus):
		r.proposeIncrement(i)
	case kind.IsKeyword() && near:
		r.proposeKeywordAsName(i)
	}
	if near {
		r.proposeJoining(i)
	}
	if r.isStrayKey(i) {
		r.propose(extra, strayKey, deletion(i))
	}
	if i != r.err {
		return
	}
	r.proposeLessons(i)
	r.proposeBlockInArm(i)
	r.proposeParentheses(i)
	if r.Is(i, lexer.Semicolon, lexer.RParen) && r.Kind(i-1) == lexer.Ident {
		r.propose(bareName, nameAlone, insertion(i, lexer.Colon, Skipped))
		r.propose(bareName, nameAlone, insertion(i, lexer.Equal, Skipped))
	}
	switch r.Kind(i) {
	case lexer.Var, lexer.Const, lexer.Type, lexer.Label:
		r.propose(misplacedDeclaration, misplacedSection, insertion(i, Misplaced))
	case lexer.Procedure, lexer.Function:
		r.propose(misplacedDeclaration, misplacedRoutine, insertion(i, Misplaced))
	case lexer.Else:
		r.proposeBlockBefore(i)
	}
}

// isStrayKey reports whether token i is one character that clings to the ';' at the end of a line.
func (r *repairer) isStrayKey(i int) bool {
	isKey := len(r.Text(i)) == 1 && r.Is(i, lexer.Ident, lexer.IntConst, lexer.Dot, lexer.Comma, lexer.Colon)
	if !isKey || r.Text(i-1) != ";" || r.Is(i+1, lexer.EOF, lexer.Assign, lexer.Colon, lexer.Comma) {
		return false
	}
	return r.GapBefore(i) == "" && r.StartsLine(i+1)
}

// lookalike is a way to read an identifier as a slip for other tokens.
type lookalike struct {
	form form
	cost cost
	put  []lexer.Token
}

func (r *repairer) proposeRespelling(i int) {
	name := r.At(i).Name()
	found, known := r.lookalikes[name]
	if !known {
		found = r.findLookalikes(strings.ToLower(r.names.Text(name)))
		r.lookalikes[name] = found
	}
	for _, like := range found {
		r.propose(like.form, like.cost, edit{i, 1, like.put})
	}
}

// findLookalikes returns every way to read a word, in lower case, as a slip for a keyword.
func (r *repairer) findLookalikes(word string) (found []lookalike) {
	for kind := lexer.And; kind.IsKeyword(); kind++ {
		if !r.rules.IsKeyword(kind) {
			continue
		}
		keyword := strings.ToLower(r.rules.Spelling(kind))
		if word == kind.String() { // a course has another word for it
			found = append(found, lookalike{misspelt, standardWord, tokensOf(kind)})
		} else if price, ok := costOfMisspelling(word, keyword); ok {
			found = append(found, lookalike{misspelt, price, tokensOf(kind)})
		}
		if tokens := r.splitOff(word, keyword, kind); tokens != nil {
			found = append(found, lookalike{wronglySpaced, runTogether, tokens})
		}
	}
	for _, byPlace := range &language.Words {
		if !r.steersParse(byPlace) {
			continue
		}
		if _, ok := diag.Misspelling(word, byPlace.Text); ok {
			name := lexer.Token{Kind: lexer.Ident, Index: int32(r.names.Intern(byPlace.Text))}
			found = append(found, lookalike{misspelt, perSlip, []lexer.Token{name}})
		}
	}
	return found
}

// costOfMisspelling weighs a word as a slip for a keyword.
func costOfMisspelling(word, keyword string) (price cost, ok bool) {
	slips, isNear := diag.Misspelling(word, keyword)
	areTwoLetters := len(word) == 2 && len(keyword) == 2
	switch {
	case word == keyword: // a course has another case for it
		return standardWord, true
	case isNear && min(len(word), len(keyword)) < 3: // so short a word is near many others
		return slipInShortWord, true
	case isNear:
		return perSlip * cost(slips), true
	case areTwoLetters && word[0] == keyword[1] && word[1] == keyword[0]:
		return swappedPair, true
	}
	return 0, false
}

// splitOff reads a word as a keyword that has run into its neighbour. It returns the two tokens, or nil.
func (r *repairer) splitOff(word, keyword string, kind lexer.Kind) []lexer.Token {
	if rest, ok := strings.CutPrefix(word, keyword); ok {
		if next, ok := r.knownWord(rest); ok {
			return []lexer.Token{{Kind: kind}, next}
		}
	} else if rest, ok := strings.CutSuffix(word, keyword); ok {
		if name, ok := r.knownWord(rest); ok && name.Kind == lexer.Ident {
			return []lexer.Token{name, {Kind: kind}}
		}
	}
	return nil
}

// steersParse reports whether a name that is a keyword by its place may be what a misspelling stands for.
// Without a course, that holds for the words of other dialects too, since a message then names the dialect.
func (r *repairer) steersParse(word language.Word) bool {
	inSomeDialect := r.rules.Course() == nil && feature.Union.Has(word.Feature)
	isKnown := inSomeDialect || r.rules.Has(word.Feature)
	return word.Is(language.Steering) && isKnown
}

// knownWord returns the token for a keyword, or for a name that the file uses.
func (r *repairer) knownWord(word string) (token lexer.Token, ok bool) {
	for kind := lexer.And; kind < lexer.Integer; kind++ {
		if r.rules.Spelling(kind) == word {
			return lexer.Token{Kind: kind}, true
		}
	}
	name := r.names.Lookup(word)
	return lexer.Token{Kind: lexer.Ident, Index: int32(name)}, name != lexer.NoName
}

// proposeJoining reads tokens i and i+1 as one that was typed in two parts.
func (r *repairer) proposeJoining(i int) {
	for _, split := range splitSymbols {
		if r.Reads(i, split.first, split.second) {
			r.propose(wronglySpaced, splitKeyword, edit{i, 2, tokensOf(split.meant)})
		}
	}
	if !r.isWrittenWord(i) || !r.isWrittenWord(i+1) || r.StartsLine(i+1) {
		return
	}
	word := strings.ToLower(r.Text(i) + r.Text(i+1))
	token, known := r.knownWord(word)
	switch {
	case known && token.Kind != lexer.Ident:
		r.propose(wronglySpaced, splitKeyword, edit{i, 2, tokensOf(token.Kind)})
	case known:
		r.propose(wronglySpaced, splitName, edit{i, 2, []lexer.Token{token}})
	case r.Kind(i-1) == lexer.Program:
		r.propose(wronglySpaced, splitName, edit{i, 2, []lexer.Token{{Kind: lexer.Ident, Index: int32(r.names.Intern(word))}}})
	}
}

// splitSymbols are the pairs of tokens that people type for one symbol.
var splitSymbols = [...]struct{ first, second, meant lexer.Kind }{
	{lexer.Colon, lexer.Equal, lexer.Assign},
	{lexer.Equal, lexer.Colon, lexer.Assign},
	{lexer.Semicolon, lexer.Equal, lexer.Assign},
	{lexer.Less, lexer.Minus, lexer.Assign},
	{lexer.Colon, lexer.Minus, lexer.Assign}, // These two keys are '=' with a finger or the shift astray.
	{lexer.Colon, lexer.Plus, lexer.Assign},
	{lexer.Less, lexer.Equal, lexer.LessEqual},
	{lexer.Equal, lexer.Less, lexer.LessEqual},
	{lexer.Greater, lexer.Equal, lexer.GreaterEqual},
	{lexer.Equal, lexer.Greater, lexer.GreaterEqual},
	{lexer.Less, lexer.Greater, lexer.NotEqual},
	{lexer.Dot, lexer.Dot, lexer.DotDot},
	{lexer.DotDot, lexer.Dot, lexer.DotDot},
}

// isWrittenWord reports whether token i is a name or a keyword that no repair has put in.
func (r *repairer) isWrittenWord(i int) bool {
	isWord := r.Kind(i) == lexer.Ident || r.Kind(i).IsKeyword()
	return isWord && r.Text(i) != ""
}

func (r *repairer) proposeForeignWord(i int) {
	if r.isForeignReturn(i) {
		r.propose(returnStatement, foreignHabit, edit{i, r.endOfStatement(i) - i, tokensOf(Skipped)})
	}
	for _, foreign := range foreignWords {
		if foreign.word != r.Word(i) {
			continue
		}
		r.propose(foreignWord, foreignHabit, replacement(i, foreign.meant...))
		if foreign.meant[0] == lexer.End {
			r.propose(extra, needlessCloser, deletion(i))
		}
		if foreign.meant[0] == lexer.Else && r.Kind(i-1) == lexer.Semicolon {
			r.propose(foreignWord, foreignHabit, deletion(i-1), replacement(i, foreign.meant...))
		}
	}
}

// isForeignReturn reports whether C's "return value" begins at token i.
func (r *repairer) isForeignReturn(i int) bool {
	if !r.IsWord(i, "return") || r.rules.Has(feature.Returns) {
		return false
	}
	return r.StartsStatement(i) && !r.EndsStatement(i+1) && r.Kind(i+1) != lexer.Assign
}

// proposeIncrement reads the '++' or '--' at token i as C's statement.
func (r *repairer) proposeIncrement(i int) {
	first, end := i, i+2
	for !r.StartsStatement(first) && first > max(0, i-lookBack) {
		first--
	}
	isPrefix := first == i && r.Kind(end) == lexer.Ident
	isSuffix := first < i && r.Kind(first) == lexer.Ident
	if isPrefix {
		end++
	} else if !isSuffix {
		return
	}
	if !r.StartsStatement(first) || !r.EndsStatement(end) {
		return
	}
	for k := first; k < end; k++ {
		if r.Kind(k).Class() == lexer.ClassAssignop {
			return
		}
	}
	r.propose(increment, foreignHabit, edit{first, end - first, tokensOf(Skipped)})
}

// proposeParentheses reads "writeln 'a', b" as a call whose arguments begin at token i.
func (r *repairer) proposeParentheses(i int) {
	followsCall := r.Kind(i-1) == lexer.Ident && r.StartsStatement(i-1)
	if !followsCall || !tokens.IsOperand(r.Kind(i)) || r.StartsLine(i) {
		return
	}
	end, price := r.endOfStatement(i), bareCall
	switch word := r.Word(i - 1); {
	case strings.HasPrefix(word, "writ"), strings.HasPrefix(word, "read"), word == "print":
		price = bareTransfer
	case r.has(lexer.Comma, i+1, end):
		price = bareList
	}
	r.propose(bareArguments, price, insertion(i, lexer.LParen), insertion(end, lexer.RParen))
}

func (r *repairer) proposeKeywordAsName(i int) {
	token := r.At(i)
	price := keywordAnywhere
	switch r.Kind(i + 1) {
	case lexer.Comma, lexer.Colon, lexer.Assign:
		price = keywordPlacedAsName
		if tokens.IsTypeWord(r.Text(i+2)) && r.Kind(i+3) == lexer.Semicolon {
			price = keywordDeclared
		}
	case lexer.Equal, lexer.Semicolon, lexer.LParen, lexer.RParen:
		switch r.Kind(i - 1) {
		case lexer.Program, lexer.Procedure, lexer.Function, lexer.Const, lexer.Type, lexer.Comma, lexer.LParen:
			price = keywordPlacedAsName
		}
	}
	if token.Span.Start == token.Span.End {
		return
	}
	if r.keywordNames[token.Kind] != nil {
		price = keywordNamedAgain
	}
	token.Kind = lexer.Ident
	r.propose(keywordAsName, price, edit{i, 1, []lexer.Token{token}})
}

// proposeOtherBrackets reads a pair of brackets, of which the first is token number open, as the other kind or as none.
func (r *repairer) proposeOtherBrackets(open int) {
	closer := r.Partner(open+1, +1)
	areRound := r.Kind(open) == lexer.LParen && r.Kind(closer) == lexer.RParen
	areSquare := r.Kind(open) == lexer.LBracket && r.Kind(closer) == lexer.RBracket
	standForType := open == r.err && r.expected == AType && !r.has(lexer.Comma, open, closer)
	standForStatement := open >= r.err && r.expected.isEndOfList()
	switch {
	case areRound:
		r.propose(wrongBrackets, roundForSquare, replacement(open, lexer.LBracket), replacement(closer, lexer.RBracket))
	case areSquare && standForType: // in parentheses, a name would be a new type
		r.propose(needlessBrackets, bracketedType, deletion(open), deletion(closer))
	case areSquare && !standForStatement:
		r.propose(wrongBrackets, squareForRound, replacement(open, lexer.LParen), replacement(closer, lexer.RParen))
	}
}

// costOfBareDeclaration weighs "x: y" as a declaration that lacks its 'var'.
func (r *repairer) costOfBareDeclaration(i int) cost {
	for r.Kind(i+1) == lexer.Comma {
		i += 2
	}
	if tokens.IsTypeWord(r.Text(i + 2)) {
		return bareDeclaration
	}
	return bareDeclarationOfName
}

// proposeBlockInArm wraps the statements of an arm of a 'case', of which the
// grammar has taken the second, near token i, for a label.
func (r *repairer) proposeBlockInArm(i int) {
	wantsLabel := r.expected.is(lexer.Colon) || r.expected == AnExpression
	if !wantsLabel || r.priciest < hopeless {
		return
	}
	colon := i - 1
	for ; !r.endsLabel(colon); colon-- {
		if colon <= max(0, i-farLookBack) || isBlockWord(r.Kind(colon)) {
			return
		}
	}
	if end := r.endOfArm(i); end > 0 {
		r.propose(crowdedArm, armWithoutBlock, insertion(colon+1, lexer.Begin), insertion(end, lexer.End))
	}
}

// endsLabel reports whether token i is a ':' outside all brackets.
func (r *repairer) endsLabel(i int) bool { return r.Kind(i) == lexer.Colon && r.Partner(i-1, -1) < 0 }

// endOfArm returns the ';' or 'end' after the arm of a 'case' that holds token i, or -1.
func (r *repairer) endOfArm(i int) int {
	const longestArm = 4 * farLookBack
	end, depth := -1, 0
	for k := i; k < i+longestArm && depth >= 0; k++ {
		if depth == 0 && r.endsLabel(k) {
			break
		}
		depth += nesting(r.Kind(k))
		endsStatement := depth == 0 && r.Kind(k) == lexer.Semicolon
		endsCase := depth < 0 && r.Kind(k-1) != lexer.Semicolon
		if endsStatement || endsCase {
			end = k
		}
	}
	return end
}

// proposeBlockBefore wraps the statements between a 'then' and the 'else' at token i.
func (r *repairer) proposeBlockBefore(i int) {
	const thens, reach = 3, 400
	for k, found := i-1, cost(0); k > max(0, i-reach) && found < thens; k-- {
		if r.Kind(k) == lexer.Then && r.Kind(k+1) != lexer.Begin {
			r.propose(missingBlock, branchWithoutBlock+perEarlierThen*found, insertion(k+1, lexer.Begin), insertion(i, lexer.End))
			found++
		}
	}
}
