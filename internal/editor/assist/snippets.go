package assist

import (
	"slices"
	"strings"

	"pascalc/format"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// inCase returns a keyword as 'pascalc fmt' would write it.
func (c *Cursor) inCase(word string) string {
	if c.Settings.Style.Keywords == format.Upper && c.rules.IgnoresCase() {
		return strings.ToUpper(word)
	}
	return word
}

// snippets returns the outlines of the statements that the language has, in its own spelling.
func (c *Cursor) snippets() (items []Completion) {
	const block = " \n begin \n\t $0 \n end"
	for _, row := range []struct {
		needs       []feature.Feature
		label, text string
	}{
		{nil, "begin end", "begin \n\t $0 \n end"},
		{[]feature.Feature{feature.IfStatements, feature.IfWithoutElse}, "if then", "if ${1:condition} then" + block},
		{[]feature.Feature{feature.IfStatements, feature.ElseParts}, "if then else", "if ${1:condition} then \n begin \n\t $2 \n end \n else" + block},
		{[]feature.Feature{feature.WhileLoops}, "while do", "while ${1:condition} do" + block},
		{[]feature.Feature{feature.ForLoops}, "for to do", "for ${1:i} := ${2:1} to ${3:n} do" + block},
		{[]feature.Feature{feature.ForLoops}, "for downto do", "for ${1:i} := ${2:n} downto ${3:1} do" + block},
		{[]feature.Feature{feature.RepeatLoops}, "repeat until", "repeat \n\t $0 \n until ${1:condition}"},
		{[]feature.Feature{feature.CaseStatements}, "case of", "case ${1:selector} of \n\t ${2:value}: $0 \n end"},
		{[]feature.Feature{feature.WithStatements}, "with do", "with ${1:variable} do" + block},
	} {
		if !slices.ContainsFunc(row.needs, func(f feature.Feature) bool { return !c.rules.Has(f) }) {
			items = append(items, Completion{Label: c.spell(row.label), Snippet: c.spell(row.text), rank: snippet})
		}
	}
	return items
}

// spell puts the keywords and symbols of a snippet, which stand between spaces, into the language's spelling.
func (c *Cursor) spell(text string) string {
	pascal, words := lexer.Common.Language().With(nil), strings.Split(text, " ")
	for i, word := range words {
		if kind, ok := pascal.Token(word); ok {
			words[i] = strings.NewReplacer(`\`, `\\`, "$", `\$`).Replace(c.inCase(c.rules.Spelling(kind)))
		}
	}
	return strings.NewReplacer(" \n\t ", "\n\t", " \n ", "\n").Replace(strings.Join(words, " "))
}
