package view

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema"
	"pascalc/symtab"
)

// Language is the view of the rules that hold in a folder.
type Language struct {
	Version        int                 `json:"version"`
	Name           string              `json:"name"`
	Dialect        lexer.Dialect       `json:"dialect"`
	Features       []feature           `json:"features"`
	Comments       []string            `json:"comments,omitempty"`
	Spell          map[string][]string `json:"spell,omitempty"`
	Reserved       []string            `json:"reserved"`
	LargestInteger uint64              `json:"largest-integer"`
	LongestName    int                 `json:"longest-name,omitempty"`
	Predeclared    []string            `json:"predeclared"`
	Prelude        []string            `json:"prelude,omitempty"`
}

type feature struct {
	Key         lexer.Feature `json:"key"`
	On          bool          `json:"on"`
	Changed     bool          `json:"changed,omitempty"` // from the dialect
	Description string        `json:"description"`
	Example     string        `json:"example"`
}

// DescribeLanguage returns the view of some rules, and of the symbols of their prelude.
func DescribeLanguage(dialect lexer.Dialect, rules lexer.Rules, prelude []*symtab.Symbol) *Language {
	v := &Language{
		Version: formatVersion, Name: rules.String(), Dialect: dialect, Spell: map[string][]string{},
		LargestInteger: rules.LargestInteger(), Predeclared: append([]string{}, sema.StandardNames(rules)...),
	}
	for f := range lexer.Features() {
		v.Features = append(v.Features, feature{f, rules.Has(f), rules.Has(f) != rules.Language.Has(f), f.String(), f.Example()})
	}
	slices.SortFunc(v.Features, func(a, b feature) int { return strings.Compare(a.Key.Key(), b.Key.Key()) })
	v.Reserved = rules.ReservedWords()
	for _, symbol := range prelude {
		v.Prelude = append(v.Prelude, symbol.String())
	}
	if rules.Course == nil {
		return v
	}
	changes := rules.Course.Changes()
	v.LongestName = changes.LongestName
	for _, comment := range changes.Comments {
		v.Comments = append(v.Comments, comment.String())
	}
	for kind, spellings := range changes.Spell {
		v.Spell[kind.String()] = spellings
	}
	return v
}

// Text writes the view as a table of features, and lists of words.
func (v *Language) Text(w io.Writer) error {
	out := newTable(w)
	fmt.Fprint(out, diag.Visible(v.Name))
	if slices.ContainsFunc(v.Features, func(f feature) bool { return f.Changed }) {
		fmt.Fprintf(out, "; a * marks where it differs from the %s dialect", v.Dialect)
	}
	fmt.Fprint(out, "\n\nFEATURE\tSTATE\tEXAMPLE\n")
	for _, f := range v.Features {
		state := "off"
		if f.On {
			state = "on"
		}
		if f.Changed {
			state += " *"
		}
		fmt.Fprintf(out, "%s\t%s\t%s\n", f.Key.Key(), state, f.Example)
	}
	var spellings []string
	for _, usual := range slices.Sorted(maps.Keys(v.Spell)) {
		spellings = append(spellings, strings.Join(v.Spell[usual], " or ")+" for "+usual)
	}
	limits := []string{fmt.Sprint("integers up to ", v.LargestInteger)}
	if v.LongestName > 0 {
		limits = append(limits, fmt.Sprintf("names of up to %d characters", v.LongestName))
	}
	writeSection(out, "FURTHER COMMENTS", v.Comments)
	writeSection(out, "SPELLINGS", spellings)
	writeSection(out, "LIMITS", limits)
	writeSection(out, "RESERVED WORDS", filled(v.Reserved))
	writeSection(out, "PREDECLARED NAMES", filled(v.Predeclared))
	writeSection(out, "PRELUDE", v.Prelude)
	return out.Flush()
}

func writeSection(out io.Writer, title string, lines []string) {
	if len(lines) > 0 {
		fmt.Fprintf(out, "\n%s\n", title)
	}
	for _, line := range lines {
		fmt.Fprintln(out, diag.Visible(line))
	}
}

// filled joins words into lines that fit a terminal.
func filled(words []string) (lines []string) {
	const width = 78
	for _, word := range words {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// JSON writes the view as JSON.
func (v *Language) JSON(w io.Writer) error { return writeJSON(w, v) }
