package diag

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
)

// Entry is what the catalogue says about one code.
type Entry struct {
	Code        Code
	Severity    Severity
	Explanation string
	// Wrong is a program that draws the code and Right is one that draws
	// nothing. Wrong is empty where the input cannot be shown as short text.
	Wrong, Right string
	// Dialect names the dialect of the two programs.
	Dialect string
}

// catalogueText holds the entries, each laid out as:
//
//	== code severity dialect
//	explanation
//	-- wrong
//	program
//	-- right
//	program
//
//go:embed catalogue.txt
var catalogueText string

var entries = sync.OnceValue(func() (list []Entry) {
	for _, text := range strings.Split("\n"+catalogueText, "\n== ")[1:] {
		heading, text, _ := strings.Cut(text, "\n")
		explanation, examples, _ := strings.Cut(text, "\n-- wrong\n")
		wrong, right, _ := strings.Cut(examples, "-- right\n")
		fields := strings.Fields(heading)
		entry := Entry{
			Code: Code(fields[0]), Dialect: fields[2], Explanation: explanation,
			Wrong: wrong, Right: strings.TrimRight(right, "\n") + "\n",
		}
		if fields[1] == Warning.String() {
			entry.Severity = Warning
		}
		list = append(list, entry)
	}
	return list
})

var entriesByCode = sync.OnceValue(func() map[Code]Entry {
	byCode := make(map[Code]Entry, len(entries()))
	for _, entry := range entries() {
		byCode[entry.Code] = entry
	}
	return byCode
})

// Catalogue returns the entry of every code, grouped by topic.
func Catalogue() []Entry { return slices.Clone(entries()) }

// Entry returns the code's entry, if the catalogue has one.
func (c Code) Entry() (entry Entry, ok bool) {
	entry, ok = entriesByCode()[c]
	return entry, ok
}

func (c Code) severity() Severity { return entriesByCode()[c].Severity }

// Summary returns the first sentence of the explanation, on one line.
func (e Entry) Summary() string {
	first, _, _ := strings.Cut(strings.ReplaceAll(e.Explanation, "\n", " ")+" ", ". ")
	for strings.HasSuffix(first, "..") { // an ellipsis ends no sentence
		more, _, _ := strings.Cut(strings.ReplaceAll(e.Explanation[len(first)+2:], "\n", " ")+" ", ". ")
		first += ". " + more
	}
	return first + "."
}
