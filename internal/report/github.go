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

func githubItem(file *diag.File, d *diag.Diagnostic) string {
	r := rangeOf(file, d.Span)
	place := fmt.Sprintf("line=%d,endLine=%d", r.Start.Line, r.End.Line)
	if r.Start.Line == r.End.Line { // GitHub takes columns only then
		place += fmt.Sprintf(",col=%d,endColumn=%d", r.Start.Column, max(r.Start.Column, r.End.Column-1))
	}
	message := diag.Visible(d.Message)
	if d.Help != "" {
		message += "\nhelp: " + diag.Visible(d.Help)
	}
	return fmt.Sprintf("::%s file=%s,%s,title=%s::%s\n",
		d.Severity, githubProperty.Replace(filepath.ToSlash(file.Name)), place, d.Code, githubMessage.Replace(message))
}
