package assist

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"
	"sync"

	"pascalc/diag"
	"pascalc/internal/tool/files"
	"pascalc/sema"
	"pascalc/sema/project"
	"pascalc/symtab"
)

// languageUnit stands for all the names that need no 'uses'.
const languageUnit = "System"

// standardUnitOf returns the name of the unit that a predeclared symbol comes from, and "" for any other.
func standardUnitOf(symbol *symtab.Symbol) string {
	if !symbol.Is(symtab.Predeclared) || symbol.Kind == symtab.Field {
		return ""
	} else if scope := symbol.Scope; scope != nil && scope.Owner != nil && slices.Contains(sema.StandardUnits{}.Names(), scope.Owner.Name) {
		return scope.Owner.Name
	}
	return languageUnit
}

//go:embed glossary.txt
var glossaryText string

// glossary describes the predeclared names that learners use, by "Unit.name".
var glossary = sync.OnceValue(func() map[string]Description {
	entries, unit := map[string]Description{}, ""
	for line := range strings.Lines(glossaryText) {
		heading, text, isEntry := strings.Cut(strings.TrimSpace(line), " -- ")
		if !isEntry {
			if strings.HasPrefix(line, "[") {
				unit = strings.Trim(heading, "[]")
			}
			continue
		}
		entry, name := Description{Text: text}, heading
		if _, rest, isHeading := strings.Cut(heading, " "); isHeading {
			entry.Headings, name = strings.Split(heading, " | "), rest[:strings.IndexAny(rest+" ", "(: ")]
		}
		entries[unit+"."+strings.ToLower(name)] = entry
	}
	return entries
})

// commentOn returns the comments straight above a declared name, or else the one that ends its line.
func (v View) commentOn(file *diag.File, name diag.Span) string {
	line := file.Line(name.Start)
	if before := file.Slice(diag.Span{Start: file.LineSpan(line).Start, End: name.Start}); strings.ContainsAny(before, "(:;=") {
		return "" // the comments are about another name
	}
	_, scanned := v.Settings.Scanning().Scan(file)
	comments := slices.DeleteFunc(scanned.Comments, func(c diag.Span) bool { return IsDirective(file.Slice(c)) })
	next, _ := slices.BinarySearchFunc(comments, name.Start, func(c diag.Span, pos diag.Pos) int { return cmp.Compare(c.Start, pos) })
	first := next
	indent, _ := file.Indent(name.Start)
	for below := diag.At(file.LineSpan(line).Start + diag.Pos(len(indent))); first > 0 && AreNeighbours(file, comments[first-1], below); first-- {
		below = comments[first-1]
	}
	if first == next && next < len(comments) && file.Line(comments[next].Start) == line {
		next++
	}
	var lines []string
	for _, comment := range comments[first:next] {
		for _, text := range strings.FieldsFunc(withoutMarks(file.Slice(comment)), func(r rune) bool { return r == '\r' || r == '\n' }) {
			if text = strings.TrimSpace(text); strings.Trim(text, "-=*#/_~") != "" { // a rule says nothing
				lines = append(lines, text)
			}
		}
	}
	return strings.Join(lines, "\n")
}

// withoutMarks returns the inside of a comment, whichever marks the language has.
func withoutMarks(comment string) string {
	for _, marks := range [][2]string{{"{", "}"}, {"(*", "*)"}, {"/*", "*/"}} {
		if inside, ok := strings.CutPrefix(comment, marks[0]); ok {
			return strings.TrimSuffix(inside, marks[1])
		}
	}
	return strings.TrimLeft(comment, "/#-%!;")
}

// IsDirective reports whether the text of a comment is a directive.
func IsDirective(comment string) bool {
	return strings.HasPrefix(comment, "{$") || strings.HasPrefix(comment, "(*$")
}

// lookUp returns what the glossary says of a symbol, unless a prelude has given its name another meaning.
func (v View) lookUp(symbol *symtab.Symbol) (entry Description, ok bool) {
	if entry, ok = glossary()[standardUnitOf(symbol)+"."+strings.ToLower(symbol.Name)]; !ok {
		return entry, false
	} else if entry.Headings == nil {
		entry.Headings = []string{symbol.String()}
	}
	return entry, v.Settings.Prelude == "" || !slices.ContainsFunc(append(v.Units(), v.Result), func(r *project.Result) bool {
		return r.Path == files.ToReach(v.Settings.Prelude) && r.Info.Scope.Lookup(symbol.Name) != nil
	})
}

// Description is what an editor shows of a symbol.
type Description struct {
	Headings []string // several, for a routine that can be called in several ways
	Text     string
}

// Describe returns a symbol's heading, with its comment or the glossary's sentence.
func (v View) Describe(symbol *symtab.Symbol) Description {
	if entry, ok := v.lookUp(symbol); ok {
		return entry
	}
	about := Description{Headings: []string{symbol.String()}}
	if IsWritten(symbol) {
		about.Text = v.commentOn(v.File.Source.Locate(symbol.Decl))
		body := symbol.Body
		hasBody := symbol.IsRoutine() && body != nil && body.Routine != nil
		if about.Text == "" && hasBody {
			about.Text = v.commentOn(v.File.Source.Locate(body.Routine.Heading.Name.Span()))
		}
	}
	return about
}

// KindOf says what kind of thing a symbol is, and where it comes from if it is predeclared.
func KindOf(symbol *symtab.Symbol) string {
	switch unit := standardUnitOf(symbol); unit {
	case "":
		return symbol.Kind.String()
	case languageUnit:
		return "predeclared " + symbol.Kind.String()
	default:
		return symbol.Kind.String() + " of the unit " + unit
	}
}

// AreNeighbours reports whether two comments begin their lines, and one is straight above the other.
func AreNeighbours(source *diag.File, above, below diag.Span) bool {
	_, aboveIsFirst := source.Indent(above.Start)
	_, belowIsFirst := source.Indent(below.Start)
	if !aboveIsFirst || !belowIsFirst {
		return false
	}
	between := source.Slice(diag.Span{Start: above.End, End: below.Start})
	return source.Line(above.End)+1 == source.Line(below.Start) && strings.TrimSpace(between) == ""
}
