package grammar

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// Tokens describes those of a language, as comments that can follow its grammar.
func (g *EBNF) Tokens(rules lexer.Rules) string {
	used := g.Symbols()
	used["digits"] = true // A number is made of them.
	own := language.Rules(rules.Features)
	var out strings.Builder
	row := func(name, text string) {
		for _, line := range wrapped(text) {
			fmt.Fprintf(&out, "#   %-9s %s\n", name, line)
			name = ""
		}
	}
	out.WriteString("# Tokens. Blanks, tabs, line ends and comments may stand between any two.\n")
	for _, class := range []struct {
		name Symbol
		text string
	}{
		{"id", nameForm(&own)}, {"num", numberForm(&own)}, {"digits", "digit { digit }"}, {"string", stringForm(&own)},
		{"assembler", `any text from "asm" to "end"`},
	} {
		if used[class.name] {
			row(string(class.name), class.text)
		}
	}
	row("reserved", strings.Join(rules.ReservedWords(), " "))
	row("symbols", strings.Join(symbolsAmong(used), " "))
	row("comments", commentForms(&own))
	row("capitals", caseRule(&own))
	return out.String()
}

func wrapped(text string) (lines []string) {
	const width = 86
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(" ")+len(word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

func symbolsAmong(used Set) (symbols []string) {
	for _, symbol := range slices.Sorted(maps.Keys(used)) {
		if text, isToken := symbol.Token(); isToken && !language.IsWord(text) {
			symbols = append(symbols, text)
		}
	}
	return symbols
}

// phrases joins the texts whose features are on.
func phrases(rules *language.Rules, parts ...phrase) (text string) {
	for _, part := range parts {
		if rules.Has(part.feature) {
			text += part.text
		}
	}
	return text
}

type phrase struct {
	feature feature.Feature
	text    string
}

func nameForm(rules *language.Rules) string {
	text := "letter"
	if rules.Has(feature.LeadingUnderscores) {
		text = `( letter | "_" )`
	}
	text += " { letter | digit" + phrases(rules, phrase{feature.Underscores, ` | "_"`}) + " }, but not a reserved word"
	if course := rules.Course(); course != nil && course.LongestName > 0 {
		text += fmt.Sprintf("; at most %d characters", course.LongestName)
	}
	return text
}

func numberForm(rules *language.Rules) string {
	text := "digits" + phrases(rules,
		phrase{feature.Reals, ` [ "." digits ]`},
		phrase{feature.Exponents, ` [ ( "E" | "e" ) [ "+" | "-" ] digits ]`},
		phrase{feature.RadixNumbers, `, or "$" and hexadecimal digits`},
		phrase{feature.BinaryNumbers, `, "&" and octal ones, or "%" and binary ones`})
	if !rules.Has(feature.LeadingZeros) {
		text += "; no zero before another digit at its start"
	}
	return text + fmt.Sprintf("; an integer is at most %d", rules.LargestInteger())
}

func stringForm(rules *language.Rules) string {
	quotes := strings.TrimPrefix(phrases(rules, phrase{feature.SingleQuotes, " or ' '"}, phrase{feature.DoubleQuotes, ` or " "`}), " or")
	text := "characters of one line in" + quotes + ", in which a doubled quote stands for one"
	if rules.Has(feature.Escapes) {
		text = "characters of one line in" + quotes + `, in which \ begins an escape`
	}
	if !rules.Has(feature.EmptyStrings) {
		text += "; it is not empty"
	}
	return text + phrases(rules, phrase{feature.CharacterCodes, "; a code such as #13 is a character too"})
}

func commentForms(rules *language.Rules) string {
	var forms []string
	for _, comment := range rules.Comments() {
		if comment.Close == "" {
			forms = append(forms, "from "+comment.Open+" to the end of the line")
		} else {
			forms = append(forms, "from "+comment.Open+" to "+comment.Close)
		}
	}
	if forms == nil {
		return "there are none"
	}
	return strings.Join(forms, "; ") + phrases(rules, phrase{feature.NestedComments, "; they may nest"})
}

func caseRule(rules *language.Rules) string {
	switch inNames, inKeywords := rules.Has(feature.CaseSensitiveNames), rules.Has(feature.CaseSensitiveKeywords); {
	case inNames && inKeywords:
		return "differ from small letters, in names and in reserved words"
	case inNames:
		return "differ from small letters in names, but not in reserved words"
	case inKeywords:
		return "differ from small letters in reserved words, but not in names"
	}
	return "are the same as small letters, outside strings"
}
