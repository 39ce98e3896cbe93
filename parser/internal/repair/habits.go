package repair

import (
	"strings"

	"pascalc/diag"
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
	switch kind := r.kind(i); {
	case kind == lexer.Ident:
		r.proposeRespelling(i)
		r.proposeForeignWord(i)
		if near && r.startsStatement(i) && (r.kind(i+1) == lexer.Colon || r.kind(i+1) == lexer.Comma) {
			r.propose(misplacedDeclaration, r.costOfBareDeclaration(i), insertion(i, Misplaced, lexer.Var))
		}
	case kind == lexer.LParen || kind == lexer.LBracket:
		r.proposeOtherBrackets(i)
	case (kind == lexer.Plus || kind == lexer.Minus) && r.kind(i+1) == kind:
		r.proposeIncrement(i)
	case kind.IsKeyword() && near:
		r.proposeKeywordAsName(i)
	}
	if near {
		r.proposeJoining(i)
	}
	if i != r.err {
		return
	}
	r.proposeLessons(i)
	r.proposeBlockInArm(i)
	r.proposeParentheses(i)
	if (r.kind(i) == lexer.Semicolon || r.kind(i) == lexer.RParen) && r.kind(i-1) == lexer.Ident {
		r.propose(bareName, 50, insertion(i, lexer.Colon, Skipped))
		r.propose(bareName, 50, insertion(i, lexer.Equal, Skipped))
	}
	switch r.kind(i) {
	case lexer.Var, lexer.Const, lexer.Type, lexer.Label:
		r.propose(misplacedDeclaration, 35, insertion(i, Misplaced))
	case lexer.Procedure, lexer.Function:
		r.propose(misplacedDeclaration, 70, insertion(i, Misplaced))
	case lexer.Else:
		r.proposeBlockBefore(i)
	}
}

// lookalike is a way to read an identifier as a slip for other tokens.
type lookalike struct {
	form form
	cost cost
	put  []lexer.Token
}

func (r *repairer) proposeRespelling(i int) {
	name := r.at(i).Name()
	found, known := r.lookalikes[name]
	if !known {
		found = r.findLookalikes(strings.ToLower(r.names.Text(name)))
		r.lookalikes[name] = found
	}
	for _, like := range found {
		r.propose(like.form, like.cost, edit{i, 1, like.put})
	}
}

func (r *repairer) findLookalikes(word string) (found []lookalike) {
	for kind := lexer.And; kind.IsKeyword(); kind++ {
		keyword := strings.ToLower(r.rules.Spelling(kind))
		if !r.rules.IsKeyword(kind) {
			continue
		}
		if word == keyword || word == kind.String() { // a course has another case for it, or another word
			found = append(found, lookalike{misspelt, 5, tokensOf(kind)})
		} else if slips, ok := diag.Misspelling(word, keyword); ok {
			price := 10 * cost(slips)
			if min(len(word), len(keyword)) < 3 {
				price = 35
			}
			found = append(found, lookalike{misspelt, price, tokensOf(kind)})
		} else if len(word) == 2 && len(keyword) == 2 && word[0] == keyword[1] && word[1] == keyword[0] {
			found = append(found, lookalike{misspelt, 20, tokensOf(kind)})
		}
		if rest, ok := strings.CutPrefix(word, keyword); ok {
			if token, ok := r.knownWord(rest); ok {
				found = append(found, lookalike{wronglySpaced, 30, []lexer.Token{{Kind: kind}, token}})
			}
		} else if rest, ok := strings.CutSuffix(word, keyword); ok {
			if token, ok := r.knownWord(rest); ok && token.Kind == lexer.Ident {
				found = append(found, lookalike{wronglySpaced, 30, []lexer.Token{token, {Kind: kind}}})
			}
		}
	}
	for _, reserved := range r.otherKeywords() {
		if _, ok := diag.Misspelling(word, reserved); ok {
			found = append(found, lookalike{misspelt, 10, []lexer.Token{{Kind: lexer.Ident, Index: int32(r.names.Intern(reserved))}}})
		}
	}
	return found
}

// otherKeywords returns the words that steer the parse, but that the scanner takes for names.
func (r *repairer) otherKeywords() []string {
	var words []string
	if r.rules.Course == nil || r.rules.Has(lexer.Units) {
		words = []string{"uses", "string", "unit", "interface", "implementation", "initialization", "finalization"}
	}
	if r.rules.Has(lexer.Calls) {
		words = append(words, "call")
	}
	if r.rules.Has(lexer.ReturnValues) {
		words = append(words, "return")
	}
	return words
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
	first, second := r.kind(i), r.kind(i+1)
	isWord := func(kind lexer.Kind) bool { return kind == lexer.Ident || kind.IsKeyword() }
	join := func(kind lexer.Kind) { r.propose(wronglySpaced, 10, edit{i, 2, tokensOf(kind)}) }
	switch [2]lexer.Kind{first, second} {
	case [...]lexer.Kind{lexer.Colon, lexer.Equal}, [...]lexer.Kind{lexer.Equal, lexer.Colon}, [...]lexer.Kind{lexer.Semicolon, lexer.Equal},
		[...]lexer.Kind{lexer.Less, lexer.Minus}:
		join(lexer.Assign)
	case [...]lexer.Kind{lexer.Less, lexer.Equal}, [...]lexer.Kind{lexer.Equal, lexer.Less}:
		join(lexer.LessEqual)
	case [...]lexer.Kind{lexer.Greater, lexer.Equal}, [...]lexer.Kind{lexer.Equal, lexer.Greater}:
		join(lexer.GreaterEqual)
	case [...]lexer.Kind{lexer.Less, lexer.Greater}:
		join(lexer.NotEqual)
	case [...]lexer.Kind{lexer.Dot, lexer.Dot}, [...]lexer.Kind{lexer.DotDot, lexer.Dot}:
		join(lexer.DotDot)
	}
	if !isWord(first) || !isWord(second) || r.startsLine(i+1) || r.text(i) == "" || r.text(i+1) == "" {
		return
	}
	word := strings.ToLower(r.text(i) + r.text(i+1))
	token, known := r.knownWord(word)
	switch {
	case known && token.Kind != lexer.Ident:
		join(token.Kind)
	case known:
		r.propose(wronglySpaced, 25, edit{i, 2, []lexer.Token{token}})
	case r.kind(i-1) == lexer.Program:
		r.propose(wronglySpaced, 25, edit{i, 2, []lexer.Token{{Kind: lexer.Ident, Index: int32(r.names.Intern(word))}}})
	}
}

func (r *repairer) proposeForeignWord(i int) {
	word := r.word(i)
	if word == "return" && !r.rules.Has(lexer.Returns) && r.startsStatement(i) && !r.endsStatement(i+1) && r.kind(i+1) != lexer.Assign {
		r.propose(returnStatement, 5, edit{i, r.endOfStatement(i) - i, tokensOf(Skipped)})
	}
	for _, foreign := range foreignWords {
		if foreign.word != word {
			continue
		}
		r.propose(foreignWord, 5, replacement(i, foreign.meant...))
		if foreign.meant[0] == lexer.End {
			r.propose(extra, 10, deletion(i))
		}
		if foreign.meant[0] == lexer.Else && r.kind(i-1) == lexer.Semicolon {
			r.propose(foreignWord, 5, deletion(i-1), replacement(i, foreign.meant...))
		}
	}
}

// proposeIncrement reads the '++' or '--' at token i as C's statement.
func (r *repairer) proposeIncrement(i int) {
	first, end := i, i+2
	for !r.startsStatement(first) && first > max(0, i-lookBack) {
		first--
	}
	if first == i && r.kind(end) == lexer.Ident {
		end++
	}
	if (r.kind(first) == lexer.Ident || first == i) && end-first > 2 && r.startsStatement(first) && r.endsStatement(end) {
		for k := first; k < end; k++ {
			if r.kind(k).Class() == lexer.ClassAssignop {
				return
			}
		}
		r.propose(increment, 5, edit{first, end - first, tokensOf(Skipped)})
	}
}

// proposeParentheses reads "writeln 'a', b" as a call whose arguments begin at token i.
func (r *repairer) proposeParentheses(i int) {
	if r.kind(i-1) != lexer.Ident || !r.startsStatement(i-1) || !isOperand(r.kind(i)) || r.startsLine(i) {
		return
	}
	end, price := i+1, cost(55)
	for ; !r.endsStatement(end) && end < i+farLookBack; end++ {
		if r.kind(end) == lexer.Comma {
			price = 35
		}
	}
	if word := r.word(i - 1); strings.HasPrefix(word, "writ") || strings.HasPrefix(word, "read") || word == "print" {
		price = 20
	}
	r.propose(bareArguments, price, insertion(i, lexer.LParen), insertion(end, lexer.RParen))
}

func (r *repairer) proposeKeywordAsName(i int) {
	token := r.at(i)
	price := cost(85)
	switch r.kind(i + 1) {
	case lexer.Comma, lexer.Colon, lexer.Assign:
		if price = 30; isTypeWord(r.text(i+2)) && r.kind(i+3) == lexer.Semicolon {
			price = 10
		}
	case lexer.Equal, lexer.Semicolon, lexer.LParen, lexer.RParen:
		switch r.kind(i - 1) {
		case lexer.Program, lexer.Procedure, lexer.Function, lexer.Const, lexer.Type, lexer.Comma, lexer.LParen:
			price = 30
		}
	}
	if token.Span.Start == token.Span.End {
		return
	}
	if r.keywordNames[token.Kind] != nil {
		price = 8
	}
	token.Kind = lexer.Ident
	r.propose(keywordAsName, price, edit{i, 1, []lexer.Token{token}})
}

func (r *repairer) proposeOtherBrackets(open int) {
	closer := r.partner(open+1, +1)
	switch {
	case closer < 0:
	case r.kind(open) == lexer.LParen && r.kind(closer) == lexer.RParen:
		r.propose(wrongBrackets, 15, replacement(open, lexer.LBracket), replacement(closer, lexer.RBracket))
	case r.kind(open) == lexer.LBracket && r.kind(closer) == lexer.RBracket && open == r.err && r.expected == "a type" && !r.has(lexer.Comma, open, closer):
		r.propose(needlessBrackets, 15, deletion(open), deletion(closer)) // in parentheses, a name would be a new type
	case r.kind(open) == lexer.LBracket && r.kind(closer) == lexer.RBracket && (open < r.err || r.expected != "'end'" && r.expected != "'until'"):
		r.propose(wrongBrackets, 25, replacement(open, lexer.LParen), replacement(closer, lexer.RParen))
	}
}

// costOfBareDeclaration weighs "x: y" as a declaration that lacks its 'var'.
func (r *repairer) costOfBareDeclaration(i int) cost {
	for r.kind(i+1) == lexer.Comma {
		i += 2
	}
	if isTypeWord(r.text(i + 2)) {
		return 15
	}
	return 45
}

func isTypeWord(text string) bool {
	switch strings.ToLower(text) {
	case "integer", "real", "char", "boolean", "string", "array", "longint", "byte", "word", "double", "text", "int", "float", "bool":
		return true
	}
	return false
}

// proposeBlockInArm wraps the statements of an arm of a 'case', of which the
// grammar has taken the second, near token i, for a label.
func (r *repairer) proposeBlockInArm(i int) {
	if r.expected != "':'" && r.expected != "an expression" || r.priciest < hopeless {
		return
	}
	isLabelEnd := func(k int) bool { return r.kind(k) == lexer.Colon && r.partner(k-1, -1) < 0 }
	colon := i - 1
	for ; !isLabelEnd(colon); colon-- {
		if colon <= max(0, i-farLookBack) || isBlockWord(r.kind(colon)) {
			return
		}
	}
	last, depth := -1, 0 // the ';' or 'end' after the arm
	for k := i; k < i+4*farLookBack && !(depth == 0 && isLabelEnd(k)) && depth >= 0; k++ {
		if opens(r.kind(k)) {
			depth++
		} else if closes(r.kind(k)) {
			depth--
		}
		if depth == 0 && r.kind(k) == lexer.Semicolon || depth < 0 && r.kind(k-1) != lexer.Semicolon {
			last = k
		}
	}
	if last > 0 {
		r.propose(crowdedArm, 30, insertion(colon+1, lexer.Begin), insertion(last, lexer.End))
	}
}

// proposeBlockBefore wraps the statements between a 'then' and the 'else' at token i.
func (r *repairer) proposeBlockBefore(i int) {
	const thens, reach = 3, 400
	for k, found := i-1, cost(0); k > max(0, i-reach) && found < thens; k-- {
		if r.kind(k) == lexer.Then && r.kind(k+1) != lexer.Begin {
			r.propose(missingBlock, 40+10*found, insertion(k+1, lexer.Begin), insertion(i, lexer.End))
			found++
		}
	}
}
