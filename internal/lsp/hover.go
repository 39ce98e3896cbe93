package lsp

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"
	"sync"

	"go.lsp.dev/protocol"

	"pascalc/diag"
	"pascalc/internal/files"
	"pascalc/sema"
	"pascalc/sema/project"
	"pascalc/symtab"
)

func (s *server) hover(p *protocol.HoverParams) (*protocol.Hover, error) {
	m, err := s.mentionAt(p.TextDocumentPositionParams)
	if m.symbol == nil {
		return nil, err
	}
	about := m.describe(m.symbol)
	declaration, kind := strings.Join(about.headings, "\n"), m.symbol.Kind.String()
	if unit := standardUnitOf(m.symbol); unit == languageUnit {
		kind = "predeclared " + kind
	} else if unit != "" {
		kind += " of the unit " + unit
	}
	content := &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText}
	if s.client.Document.Hover.Formats.isMarkdown() {
		content.Kind, declaration, about.text = protocol.MarkupKindMarkdown, "```pascal\n"+declaration+"\n```", escapeMarkdown(about.text)
	}
	if content.Value = declaration + "\n\n" + kind; about.text != "" {
		content.Value = declaration + "\n\n" + about.text + "\n\n" + kind
	}
	return &protocol.Hover{Contents: content, Range: new(s.encoding.rangeOf(m.buffer, m.span))}, nil
}

// escapeMarkdown keeps a comment as text, with its lines.
func escapeMarkdown(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		if strings.ContainsRune("\\`*_[]<>#|~&=-+", r) {
			escaped.WriteByte('\\')
		} else if r == '\n' {
			escaped.WriteString("  ")
		}
		escaped.WriteRune(r)
	}
	return escaped.String()
}

// description is what the editor shows of a symbol.
type description struct {
	headings []string // several, for a routine that can be called in several ways
	text     string
}

func (v view) describe(symbol *symtab.Symbol) description {
	if entry, ok := v.lookUp(symbol); ok {
		return entry
	}
	about := description{headings: []string{symbol.String()}}
	if isWritten(symbol) {
		about.text = v.commentOn(siteOf(v.File.Source, symbol.Decl))
		body := symbol.Body
		hasBody := symbol.IsRoutine() && body != nil && body.Routine != nil
		if about.text == "" && hasBody {
			about.text = v.commentOn(siteOf(v.File.Source, body.Routine.Heading.Name.Span()))
		}
	}
	return about
}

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
var glossary = sync.OnceValue(func() map[string]description {
	entries, unit := map[string]description{}, ""
	for line := range strings.Lines(glossaryText) {
		heading, text, isEntry := strings.Cut(strings.TrimSpace(line), " -- ")
		if !isEntry {
			if strings.HasPrefix(line, "[") {
				unit = strings.Trim(heading, "[]")
			}
			continue
		}
		entry, name := description{text: text}, heading
		if _, rest, isHeading := strings.Cut(heading, " "); isHeading {
			entry.headings, name = strings.Split(heading, " | "), rest[:strings.IndexAny(rest+" ", "(: ")]
		}
		entries[unit+"."+strings.ToLower(name)] = entry
	}
	return entries
})

// commentOn returns the comments straight above a declared name, or else the one that ends its line.
func (v view) commentOn(name site) string {
	file, line := name.file, name.file.Line(name.Start)
	if before := file.Slice(diag.Span{Start: file.LineSpan(line).Start, End: name.Start}); strings.ContainsAny(before, "(:;=") {
		return "" // the comments are about another name
	}
	_, scanned := v.settings.Scanning().Scan(file)
	comments := slices.DeleteFunc(scanned.Comments, func(c diag.Span) bool { return isDirective(file.Slice(c)) })
	next, _ := slices.BinarySearchFunc(comments, name.Start, func(c diag.Span, pos diag.Pos) int { return cmp.Compare(c.Start, pos) })
	first := next
	indent, _ := file.Indent(name.Start)
	for below := diag.At(file.LineSpan(line).Start + diag.Pos(len(indent))); first > 0 && areNeighbours(file, comments[first-1], below); first-- {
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

func isDirective(comment string) bool {
	return strings.HasPrefix(comment, "{$") || strings.HasPrefix(comment, "(*$")
}

// lookUp returns what the glossary says of a symbol, unless a prelude has given its name another meaning.
func (v view) lookUp(symbol *symtab.Symbol) (entry description, ok bool) {
	if entry, ok = glossary()[standardUnitOf(symbol)+"."+strings.ToLower(symbol.Name)]; !ok {
		return entry, false
	} else if entry.headings == nil {
		entry.headings = []string{symbol.String()}
	}
	return entry, v.settings.Prelude == "" || !slices.ContainsFunc(append(v.Units(), v.Result), func(r *project.Result) bool {
		return r.Path == files.ToReach(v.settings.Prelude) && r.Info.Scope.Lookup(symbol.Name) != nil
	})
}
