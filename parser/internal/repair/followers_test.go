package repair_test

import (
	"fmt"
	"go/format"
	"strings"
	"testing"

	"pascalc/internal/dev/testkit"
	"pascalc/internal/tool/grammar"
	"pascalc/lexer"
)

const kindCount = 128

type kindSet [2]uint64

func (s *kindSet) add(kind lexer.Kind) { s[kind/64] |= 1 << (kind % 64) }

func (s *kindSet) addAll(other kindSet) {
	s[0] |= other[0]
	s[1] |= other[1]
}

var kindsOfClasses = map[grammar.Symbol][]lexer.Kind{
	"id":               {lexer.Ident},
	"num":              {lexer.IntConst, lexer.RealConst},
	"digits":           {lexer.IntConst},
	"string":           {lexer.StringConst},
	"assembler":        {lexer.Assembly},
	grammar.EndOfInput: {lexer.EOF},
}

// kindsOf returns the kinds that a terminal of the grammar can have.
func kindsOf(terminal grammar.Symbol) []lexer.Kind {
	text, isQuoted := terminal.Token()
	if !isQuoted {
		return kindsOfClasses[terminal]
	}
	iso := lexer.Config{Dialect: lexer.ISO}.Rules()
	for kind := lexer.StringConst + 1; kind < kindCount; kind++ {
		switch {
		case kind.String() != text:
		case kind.Class() == lexer.ClassKeyword && !iso.IsKeyword(kind): // It is a name in some languages.
			return []lexer.Kind{kind, lexer.Ident}
		default:
			return []lexer.Kind{kind}
		}
	}
	return []lexer.Kind{lexer.Ident}
}

// The table is kept as Go, so that it costs nothing when the program starts.
func TestFollowersComeFromTheGrammar(t *testing.T) {
	var followers [kindCount]kindSet
	var afterWords kindSet
	var inGrammar [kindCount]bool
	for left, rights := range grammar.Everything().BNF().Neighbours() {
		for _, kind := range kindsOf(left) {
			row := &followers[kind]
			inGrammar[kind] = true
			if kind == lexer.Ident && left != "id" {
				row = &afterWords
			}
			for right := range rights {
				for _, next := range kindsOf(right) {
					row.add(next)
				}
			}
		}
	}
	// Recovery makes tokens that the grammar does not know, and those may stand anywhere.
	// Nothing after the last '.' is read, and '^' makes a control character of what follows.
	var out strings.Builder
	for kind := range lexer.Kind(kindCount) {
		for next := range lexer.Kind(kindCount) {
			isMadeByRecovery := !inGrammar[kind] || !inGrammar[next]
			if isMadeByRecovery || kind == lexer.Dot || kind == lexer.Caret {
				followers[kind].add(next)
			}
		}
		if kind == lexer.LBracket { // as in ^[
			followers[kind].addAll(followers[lexer.StringConst])
		}
		if inGrammar[kind] {
			fmt.Fprintf(&out, "%d: {%#016x, %#016x}, // %s\n", kind, followers[kind][0], followers[kind][1], kind)
		}
	}
	source, err := format.Source(fmt.Appendf(nil, followersFile, out.String(), afterWords[0], afterWords[1]))
	if err != nil {
		t.Fatal(err)
	}
	testkit.FileInSync(t, "parser/internal/repair/followers.go", string(source))
}

const followersFile = `// Code generated from pascal.ebnf by TestFollowersComeFromTheGrammar. DO NOT EDIT.

package repair

// followers holds, for each kind of token in the grammar, those that can come straight after it.
var followers = [256]kindSet{
%s}

// wordFollowers are those that can come after a name that is a keyword by its place.
var wordFollowers = kindSet{%#016x, %#016x}
`
