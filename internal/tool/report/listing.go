package report

import (
	"fmt"
	"strings"

	"pascalc/diag"
)

// listing is the numbered source, with each diagnostic under its line.
type listing struct {
	forPeople
	diag.Renderer
	listed map[string]bool // by name
}

func (f *listing) part(part Part) string {
	if f.listed[part.File.Name] && len(part.List) == 0 {
		return ""
	}
	var text strings.Builder
	if len(f.listed) > 0 {
		text.WriteString("\n")
	}
	f.listed[part.File.Name] = true
	fmt.Fprintf(&text, "%s\n%s", diag.Visible(part.File.Name), f.Listing(part.Source, part.File, part.List))
	return text.String()
}
