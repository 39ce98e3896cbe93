package report

import (
	"fmt"
	"path/filepath"
	"strings"

	"pascalc/diag"
)

// GitHub's workflow commands escape less in a message than in a property.
var (
	githubMessage  = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	githubProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

func githubItem(source *diag.File, d *diag.Diagnostic) string {
	name, r := locate(source, d.Span)
	place := fmt.Sprintf("line=%d,endLine=%d", r.Start.Line, r.End.Line)
	if r.Start.Line == r.End.Line { // GitHub takes columns only then
		place += fmt.Sprintf(",col=%d,endColumn=%d", r.Start.Column, max(r.Start.Column, r.End.Column-1))
	}
	message := diag.Visible(d.Message)
	for _, related := range d.Related { // an annotation can show only its own file
		if other, at := locate(source, related.Span); other != name {
			message += fmt.Sprintf("\n%s: %s", diag.Place{File: filepath.ToSlash(other), Position: at.Start}, diag.Visible(related.Label))
		}
	}
	if d.Help != "" {
		message += "\nhelp: " + diag.Visible(d.Help)
	}
	return fmt.Sprintf("::%s file=%s,%s,title=%s::%s\n",
		d.Severity, githubProperty.Replace(filepath.ToSlash(name)), place, d.Code, githubMessage.Replace(message))
}
