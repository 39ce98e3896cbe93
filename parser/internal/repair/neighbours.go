package repair

import (
	"slices"

	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// Most edits put a token where it can never stand, as 'then' after ';'. A look at its two
// neighbours shows that far sooner than a trial does. The pairs that can meet in any language
// are worked out from the grammar by a test, which writes them to followers.go.

// kindSet is a set of kinds of token, a bit for each.
type kindSet [2]uint64

func (s *kindSet) has(kind lexer.Kind) bool { return s[kind/64]>>(kind%64)&1 != 0 }

// mayMeet reports whether a kind of token can come straight after another token.
func (r *repairer) mayMeet(left lexer.Token, right lexer.Kind) bool {
	row := &followers[left.Kind]
	isMadeByRecovery := *row == kindSet{} || followers[right] == kindSet{}
	if isMadeByRecovery || row.has(right) {
		return true
	}
	if left.Kind != lexer.Ident || !wordFollowers.has(right) {
		return false
	}
	word := r.names.Text(left.Name())
	_, mayBeKeyword := language.FindWord(word)
	return mayBeKeyword || !right.IsKeyword()
}

// mayParse reports whether the grammar could get past the error after an edit that stands alone.
func (r *repairer) mayParse(e edit) bool {
	if r.rules.Has(feature.RoutineSeparators) || !r.rules.Has(feature.FinalDot) { // The table is not for such a language.
		return true
	}
	left := r.At(e.at - 1)
	if e.at <= r.editedUpTo {
		left.Kind = lexer.EOF // it is not known
	}
	for _, token := range e.put {
		if !r.mayMeet(left, token.Kind) {
			return false
		}
		left = token
	}
	return e.at+e.drop > r.err || r.mayMeet(left, r.Kind(e.at+e.drop))
}

// openers holds, for a token that only continues a construct, those that can begin the construct.
var openers = [256][]lexer.Kind{
	lexer.RParen:   {lexer.LParen},
	lexer.RBracket: {lexer.LBracket},
	lexer.Then:     {lexer.If},
	lexer.Else:     {lexer.If, lexer.Case},
	lexer.Of:       {lexer.Case, lexer.Array, lexer.Set, lexer.File},
	lexer.Do:       {lexer.While, lexer.For, lexer.With},
	lexer.To:       {lexer.For},
	lexer.Downto:   {lexer.For},
	lexer.Until:    {lexer.Repeat},
}

// lacksOpener reports whether a kind of token continues a construct that none of the tokens before it begins.
func lacksOpener(before []lexer.Token, kind lexer.Kind) bool {
	opens := func(t lexer.Token) bool { return slices.Contains(openers[kind], t.Kind) }
	return openers[kind] != nil && !slices.ContainsFunc(before, opens)
}
