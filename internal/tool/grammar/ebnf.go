package grammar

import (
	"fmt"
	"slices"
	"strings"
)

// Form says how a [Term] is made of its parts.
type Form uint8

// The forms of EBNF.
const (
	Single     Form = iota // one symbol
	Sequence               // the parts, one after another; with none, the empty text
	Choice                 // one of the parts; with none, nothing at all
	Option                 // its one part, or nothing
	Repetition             // its one part, any number of times
)

// Term is the right side of a rule in EBNF, or a piece of one.
type Term struct {
	Form   Form
	Symbol Symbol
	Parts  []*Term
	tags   []string // of a sequence: what must hold for a language to have it
}

// EBNF is a grammar with options and repetitions. Its first rule is the start.
type EBNF struct {
	Nonterminals []Symbol
	Rules        map[Symbol]*Term
}

// reader reads the notation of pascal.ebnf by recursive descent. The files of this
// folder are all that it meets, so a fault in one is a panic.
type reader struct{ words []string }

func readEBNF(text string) *EBNF {
	var r reader
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(line, "#") {
			r.words = append(r.words, strings.Fields(line)...)
		}
	}
	g := &EBNF{Rules: map[Symbol]*Term{}}
	for len(r.words) > 0 {
		name := Symbol(r.take())
		r.want("=")
		g.Nonterminals = append(g.Nonterminals, name)
		g.Rules[name] = r.choice()
	}
	return g
}

func (r *reader) take() string {
	word := r.words[0]
	r.words = r.words[1:]
	return word
}

func (r *reader) want(word string) {
	if found := r.take(); found != word {
		panic(fmt.Sprintf("a grammar has %q where %q belongs", found, word))
	}
}

// choice = sequence { "|" sequence }
func (r *reader) choice() *Term {
	t := &Term{Form: Choice, Parts: []*Term{r.sequence()}}
	for len(r.words) > 0 && r.words[0] == "|" {
		r.take()
		t.Parts = append(t.Parts, r.sequence())
	}
	return t
}

// sequence = { tag | symbol | "(" choice ")" | "[" choice "]" | "{" choice "}" }
func (r *reader) sequence() *Term {
	t := &Term{Form: Sequence}
	for !r.atEndOfSequence() {
		switch word := r.take(); {
		case word[0] == '@':
			t.tags = append(t.tags, word[1:])
		case Symbol(word) == Empty:
		case word == "(":
			t.Parts = append(t.Parts, r.choiceUpTo(")"))
		case word == "[":
			t.Parts = append(t.Parts, &Term{Form: Option, Parts: []*Term{r.choiceUpTo("]")}})
		case word == "{":
			t.Parts = append(t.Parts, &Term{Form: Repetition, Parts: []*Term{r.choiceUpTo("}")}})
		default:
			t.Parts = append(t.Parts, &Term{Symbol: Symbol(word)})
		}
	}
	return t
}

func (r *reader) choiceUpTo(closer string) *Term {
	t := r.choice()
	r.want(closer)
	return t
}

func (r *reader) atEndOfSequence() bool {
	beginsRule := len(r.words) > 1 && r.words[1] == "="
	return len(r.words) == 0 || beginsRule || slices.Contains([]string{"|", ")", "]", "}"}, r.words[0])
}

// String writes a term in EBNF.
func (t *Term) String() string {
	parts := make([]string, len(t.Parts))
	for i, part := range t.Parts {
		parts[i] = part.String()
		if t.Form == Sequence && part.Form == Choice {
			parts[i] = "( " + parts[i] + " )"
		}
	}
	switch t.Form {
	case Single:
		return string(t.Symbol)
	case Choice:
		return strings.Join(parts, " | ")
	case Option:
		return "[ " + parts[0] + " ]"
	case Repetition:
		return "{ " + parts[0] + " }"
	}
	if len(parts) == 0 {
		return string(Empty)
	}
	return strings.Join(parts, " ")
}

// alternatives returns the parts of a choice, or else the term itself.
func (t *Term) alternatives() []*Term {
	if t.Form == Choice {
		return t.Parts
	}
	return []*Term{t}
}

// items returns the parts of a sequence, or else the term itself.
func (t *Term) items() []*Term {
	if t.Form == Sequence {
		return t.Parts
	}
	return []*Term{t}
}

// eachSymbol visits the symbols of a term, from left to right.
func (t *Term) eachSymbol(visit func(Symbol)) {
	if t.Form == Single {
		visit(t.Symbol)
	}
	for _, part := range t.Parts {
		part.eachSymbol(visit)
	}
}

// String writes the rules as a handout has them.
func (g *EBNF) String() string {
	return layOut(g.Nonterminals, func(name Symbol) (alternatives []string) {
		for _, t := range g.Rules[name].alternatives() {
			alternatives = append(alternatives, t.String())
		}
		return alternatives
	})
}

// layOut writes rules with their '=' in one column. A rule that is too long gets more lines, broken before a '|' if it can be.
func layOut(names []Symbol, alternativesOf func(Symbol) []string) string {
	const width = 100
	margin := 0
	for _, name := range names {
		margin = max(margin, len(name))
	}
	var out strings.Builder
	for _, name := range names {
		line := fmt.Sprintf("%-*s =", margin, name)
		breakLine := func(indent int) {
			out.WriteString(line + "\n")
			line = strings.Repeat(" ", indent)
		}
		for i, alternative := range alternativesOf(name) {
			if i > 0 && len(line)+len(" | ")+len(alternative) > width {
				breakLine(margin)
			}
			if i > 0 {
				line += " |"
			}
			for word := range strings.FieldsSeq(alternative) {
				if len(line)+len(" ")+len(word) > width {
					breakLine(margin + len(" ="))
				}
				line += " " + word
			}
		}
		breakLine(0)
	}
	return out.String()
}

// Symbols returns those that the rules have on their right sides.
func (g *EBNF) Symbols() Set {
	used := Set{}
	for _, rule := range g.Rules {
		rule.eachSymbol(func(s Symbol) { used[s] = true })
	}
	return used
}
