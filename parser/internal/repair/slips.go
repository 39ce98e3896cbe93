package repair

import (
	"pascalc/internal/syntax/tokens"
	"pascalc/lexer"
)

// This file proposes the one-token edits, and says how likely each mistake is.

// How many tokens before the error a mistake is looked for.
const (
	lookBack    = 8
	farLookBack = 80 // for what a long expression can part from its error
)

type priced struct {
	kind lexer.Kind
	cost cost
}

// omissions are the tokens that people leave out, commonest first.
var omissions = [...]priced{
	{lexer.Semicolon, 15}, {lexer.Then, 20}, {lexer.Do, 20}, {lexer.Of, 20}, {lexer.RParen, 25}, {lexer.RBracket, 25},
	{lexer.Comma, 30}, {lexer.Colon, 30}, {lexer.LParen, 30}, {lexer.LBracket, 30},
	{lexer.Var, 40}, {lexer.Assign, 45}, {lexer.Equal, 50}, {lexer.DotDot, 50}, {lexer.To, 50}, {lexer.Downto, 55}, {lexer.Begin, 55},
	{lexer.Const, 55}, {lexer.Type, 55}, {lexer.End, 60}, {Skipped, 60}, {lexer.Dot, 65}, {lexer.If, 65},
	{lexer.While, 65}, {lexer.For, 65}, {lexer.Case, 65}, {lexer.Procedure, 65}, {lexer.Function, 65},
	{lexer.Program, 65}, {lexer.Array, 65}, {lexer.Record, 65}, {lexer.Until, 70}, {lexer.Else, 70}, {lexer.Star, 75}, {lexer.And, 80},
}

// confusions gives, for a token, what it is often typed in place of.
var confusions = [256][]priced{
	lexer.Equal:     {{lexer.Assign, 10}, {lexer.Colon, 30}},
	lexer.Assign:    {{lexer.Equal, 10}, {lexer.Colon, 30}},
	lexer.Semicolon: {{lexer.Comma, 25}, {lexer.Colon, 25}, {lexer.Dot, 25}, {lexer.Then, 45}, {lexer.Do, 45}},
	lexer.Comma:     {{lexer.Semicolon, 20}, {lexer.Dot, 35}, {lexer.DotDot, 40}, {lexer.Colon, 45}},
	lexer.Colon:     {{lexer.Semicolon, 25}, {lexer.Assign, 25}, {lexer.Equal, 25}, {lexer.Then, 30}, {lexer.Do, 30}, {lexer.DotDot, 35}, {lexer.Comma, 45}, {lexer.Of, 45}},
	lexer.Dot:       {{lexer.Semicolon, 25}, {lexer.DotDot, 25}, {lexer.Comma, 35}},
	lexer.DotDot:    {{lexer.Dot, 30}, {lexer.To, 30}, {lexer.Comma, 50}},
	lexer.Minus:     {{lexer.DotDot, 35}, {lexer.Equal, 60}},
	lexer.RParen:    {{lexer.RBracket, 25}, {lexer.LParen, 50}},
	lexer.RBracket:  {{lexer.RParen, 25}, {lexer.Semicolon, 60}},
	lexer.LParen:    {{lexer.LBracket, 30}, {lexer.RParen, 50}},
	lexer.LBracket:  {{lexer.LParen, 30}},
	lexer.Then:      {{lexer.Do, 20}, {lexer.Of, 30}},
	lexer.Do:        {{lexer.Then, 20}, {lexer.Of, 20}, {lexer.To, 30}},
	lexer.Of:        {{lexer.Do, 30}, {lexer.Or, 40}},
	lexer.To:        {{lexer.Do, 30}, {lexer.DotDot, 30}},
	lexer.Var:       {{lexer.Const, 45}, {lexer.Type, 45}},
	lexer.Const:     {{lexer.Var, 45}, {lexer.Type, 45}},
	lexer.Type:      {{lexer.Var, 45}, {lexer.Const, 45}},
	lexer.While:     {{lexer.Until, 55}},
	lexer.Illegal:   {{lexer.Semicolon, 20}, {lexer.And, 30}, {lexer.Comma, 30}, {lexer.LBracket, 30}, {lexer.RBracket, 30}, {lexer.Assign, 30}, {lexer.Equal, 30}, {Skipped, 35}},
}

var anyReplacement = [...]lexer.Kind{
	lexer.Semicolon, lexer.Comma, lexer.Colon, lexer.Assign, lexer.Equal, lexer.LParen, lexer.RParen, lexer.RBracket, lexer.Then, lexer.Do, lexer.Of,
	lexer.To, lexer.Begin, lexer.End, lexer.Else, lexer.If, lexer.While, lexer.Until, lexer.Var, lexer.Program,
	lexer.Procedure, lexer.Function, lexer.Array, Skipped,
}

// proposeNearby proposes edits at the error and at up to back tokens before it.
func (r *repairer) proposeNearby(back int) {
	for i := r.err; i >= max(0, r.err-back); i-- {
		r.proposeSlips(i, cost(min(3*(r.err-i), 3+r.err-i)))
		r.proposeHabits(i)
	}
	if back < lookBack {
		return
	}
	for i := r.err - back - 1; i >= max(0, r.err-farLookBack) && r.Kind(i) != lexer.Semicolon; i-- {
		r.proposeHabits(i)
		for _, kind := range [...]lexer.Kind{lexer.LParen, lexer.RParen, lexer.LBracket, lexer.RBracket} {
			r.proposeInsertion(i, kind, farBracket)
		}
		if r.Kind(i) == lexer.LParen || r.Kind(i) == lexer.RParen {
			r.propose(extra, r.costOfExtra(i)+farExtra, deletion(i))
		}
	}
	r.proposeOpeningWord()
	r.proposeEarlyCloser()
	r.proposeEnding()
}

// proposeOpeningWord reads the name that begins a statement as 'if' or 'while'. With
// a condition in parentheses, any word passes for a call until 'then' or 'do' comes.
func (r *repairer) proposeOpeningWord() {
	start := r.err
	for start > max(0, r.err-farLookBack) && !r.StartsStatement(start) {
		start--
	}
	if r.Kind(start) == lexer.Ident && r.Kind(start+1) == lexer.LParen && r.err-start > 2 {
		r.propose(wrong, unlikely, replacement(start, lexer.If))
		r.propose(wrong, unlikely, replacement(start, lexer.While))
	}
}

// proposeEarlyCloser closes a parameter list at the end of an earlier line. The
// 'var' section that follows a heading passes for more parameters.
func (r *repairer) proposeEarlyCloser() {
	open := r.Partner(r.err-1, -1)
	for i := open + 1; open >= 0 && r.Kind(open) == lexer.LParen && i < r.err-lookBack; i++ {
		if r.Kind(i) == lexer.Semicolon && r.Kind(i+1) == lexer.Var && r.StartsLine(i+1) {
			r.propose(missing, unclosedParameters, insertion(i, lexer.RParen))
		}
	}
}

// proposeSlips proposes the edits at token i, each dearer by distance.
func (r *repairer) proposeSlips(i int, distance cost) {
	found := r.Kind(i)
	for _, omitted := range omissions {
		if omitted.cost > r.priciest {
			break
		}
		r.proposeInsertion(i, omitted.kind, omitted.cost+distance)
	}
	if found == lexer.EOF || found == Skipped || found == Misplaced {
		return
	}
	if i == r.err || found != r.Kind(i+1) || r.At(i).Index != r.At(i+1).Index { // of two alike, it is the second that goes
		r.propose(extra, r.costOfExtra(i)+distance, deletion(i))
	}
	r.proposeSwap(i, distance)
	for _, meant := range confusions[found] {
		r.propose(wrong, meant.cost+distance+r.contextCost(i, i+1, meant.kind), replacement(i, meant.kind))
	}
	if r.err-i <= 2 && unlikely <= r.priciest {
		for _, meant := range anyReplacement {
			if meant != found && !isConfusedWith(found, meant) && r.couldBeMeant(found, meant) {
				r.propose(wrong, unlikely+distance, replacement(i, meant))
			}
		}
	}
}

// proposeSwap reads token i and the next as typed in the wrong order. Between
// lines, only a ';' that begins the second line suggests that.
func (r *repairer) proposeSwap(i int, distance cost) {
	first, second, price := r.At(i), r.At(i+1), swappedTokens
	isBeforeEnd := r.Reads(i, lexer.Semicolon, lexer.End)
	switch {
	case r.err-i > 2, first.Kind == second.Kind:
		return
	case r.Text(i) == "", r.Text(i+1) == "": // one of them is not written
		return
	case r.StartsLine(i+1) && second.Kind != lexer.Semicolon:
		return
	case isBeforeEnd && r.GapBefore(i) == "": // that is how "x; end" is usually written
		return
	case isBeforeEnd, first.Kind == lexer.Semicolon && r.StartsLine(i), r.StartsLine(i + 1):
		price = swappedSemicolon
	}
	r.propose(swapped, price+distance, edit{i, 2, []lexer.Token{second, first}})
}

// couldBeMeant rules out the replacements that would parse, but make no sense.
func (r *repairer) couldBeMeant(found, meant lexer.Kind) bool {
	switch meant {
	case lexer.Procedure, lexer.Function:
		return !found.IsKeyword()
	case lexer.Equal:
		return r.expected.is(lexer.Equal)
	}
	return true
}

func isConfusedWith(found, meant lexer.Kind) bool {
	for _, confusion := range confusions[found] {
		if confusion.kind == meant {
			return true
		}
	}
	return false
}

func (r *repairer) proposeInsertion(i int, kind lexer.Kind, price cost) {
	doublesToken := i != r.err && r.Kind(i) == kind // of two alike, it is the second that is new
	if !doublesToken && r.mayParse(insertion(i, kind)) {
		r.propose(missing, price+r.contextCost(i, i, kind), insertion(i, kind))
	}
}

// contextCost adjusts the cost of supposing a token of the given kind after
// token i-1 and before token next.
func (r *repairer) contextCost(i, next int, kind lexer.Kind) cost {
	atLineEnd := r.StartsLine(next) || r.Kind(next) == lexer.EOF
	isInserted := i == next
	beginsBody := kind == lexer.Then || kind == lexer.Do
	needsOperand := tokens.IsOperator(kind) || kind == lexer.Assign
	switch {
	case kind == lexer.Semicolon && r.Kind(next) == lexer.Semicolon:
		return secondSemicolon
	case kind == lexer.Semicolon && !atLineEnd && isInserted:
		return semicolonInLine
	case kind == lexer.Dot && r.Kind(next) == lexer.EOF && isInserted:
		return dotAtEndOfFile
	case kind == lexer.Dot && atLineEnd && r.Kind(i-1) != lexer.End:
		return dotEndsLine
	case kind == lexer.Var && r.Kind(i-1) == lexer.LParen:
		return untypedParameter
	case kind == lexer.Else && isInserted && r.suggestsElse(i):
		return elseByLayout
	case beginsBody && isInserted && r.Kind(next) == lexer.Semicolon:
		return emptyBody
	case kind == lexer.Colon:
		return r.costOfColon(i, next)
	case kind == lexer.LParen && isInserted:
		return r.costOfGroup(i, i, r.Partner(i, +1))
	case kind == lexer.RParen && isInserted:
		open := r.Partner(i-1, -1)
		return r.costOfGroup(open, open+1, i)
	case atLineEnd && needsOperand && isInserted:
		return operatorEndsLine
	}
	return 0
}

// suggestsElse reports whether token i is placed as the start of an 'else' part
// would be: it is a 'begin', or it is indented under the 'if' before it.
func (r *repairer) suggestsElse(i int) bool {
	continuesChain := r.Is(i, lexer.If) && !r.StartsLine(i)
	if r.Is(i, lexer.Begin) || continuesChain {
		return true
	}
	for k, depth := i-1, 0; k >= max(0, i-farLookBack) && depth >= 0; k-- {
		depth -= weight(r.Kind(k))
		if depth == 0 && r.Is(k, lexer.If) {
			return !r.StartsLine(i) || width(r.indentOf(i)) > width(r.indentOf(k))
		}
		if depth == 0 && r.Is(k, lexer.Semicolon) {
			break
		}
	}
	return false
}

// costOfColon weighs ':' against ',' in a list of arguments.
func (r *repairer) costOfColon(i, next int) cost {
	open := r.Partner(i-1, -1)
	switch r.Word(open - 1) {
	case "write", "writeln", "str":
		if r.Kind(next) == lexer.IntConst && r.Kind(i-1) != lexer.StringConst {
			return colonBeforeWidth
		}
		return colonInWrite
	}
	return 0
}

// costOfGroup weighs parentheses that open at token open and hold the tokens
// from first up to end. People do not put them round a single operand.
func (r *repairer) costOfGroup(open, first, end int) cost {
	if open < 0 || end < 0 || r.Kind(open-1) == lexer.Ident {
		return 0
	}
	operator, comparison := false, false
	for i, depth := first, 0; i < end; i++ {
		switch kind := r.Kind(i); {
		case kind == lexer.LParen || kind == lexer.LBracket:
			depth++
		case kind == lexer.RParen || kind == lexer.RBracket:
			depth--
		case depth != 0, tokens.IsOperand(kind), r.Is(i, lexer.Dot, lexer.Caret):
		case comparison && r.Is(i, lexer.And, lexer.Or):
			return roundComparisons
		default:
			operator = true
			comparison = comparison || kind.Class() == lexer.ClassRelop
		}
	}
	if !operator {
		return roundOneOperand
	}
	return 0
}

// costOfExtra returns the cost of supposing that token i should not be there.
func (r *repairer) costOfExtra(i int) cost {
	switch kind := r.Kind(i); {
	case kind == lexer.Illegal:
		return illegalCharacter
	case r.Reads(i, lexer.Semicolon, lexer.Else):
		return semicolonBeforeElse
	case kind == lexer.Semicolon && r.Is(i+1, lexer.Then, lexer.Do, lexer.Of, lexer.RParen):
		return earlySemicolon
	case r.isTypedTwice(i):
		return typedTwice
	case kind == lexer.Comma && r.Is(i+1, lexer.RParen, lexer.Colon), kind == lexer.Colon && r.Kind(i-1).IsKeyword():
		return spareSeparator
	case r.Is(i-1, lexer.End) && r.Is(i, lexer.If, lexer.While, lexer.For, lexer.Case):
		return wordAfterEnd
	case kind.Class() == lexer.ClassPunctuation:
		return extraMark
	case tokens.IsOperand(kind):
		return extraOperand
	}
	return extraWord
}

// isTypedTwice reports whether token i repeats the one before it. Only block words do so in right programs.
func (r *repairer) isTypedTwice(i int) bool {
	if r.Kind(i) != r.Kind(i-1) || r.Is(i, lexer.Begin, lexer.End) {
		return false
	}
	return !tokens.IsOperand(r.Kind(i)) || r.Text(i) == r.Text(i-1)
}

// proposeEnding proposes ways to finish a program whose file ends too soon.
func (r *repairer) proposeEnding() {
	if r.Kind(r.err) != lexer.EOF {
		return
	}
	const mostEnds = 6
	ending := []lexer.Kind{lexer.Dot}
	for ends := range mostEnds {
		ending = append([]lexer.Kind{lexer.End}, ending...)
		r.propose(missing, missingEnding+perMissingEnd*cost(ends), insertion(r.err, ending...))
	}
}
