package report

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"pascalc/diag"
)

// GitHub's workflow commands escape less in a message than in a property.
var (
	githubMessage  = strings.NewReplacer("##[", "## [", "%", "%25", "\r", "%0D", "\n", "%0A")
	githubProperty = strings.NewReplacer("##[", "## [", "%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

// githubFormat writes the workflow commands that make annotations.
type githubFormat struct{ forPeople }

func (githubFormat) part(part Part) string { return new(joiner).join(part, githubItem) }

func (githubFormat) note(n notice) string {
	if n.failure {
		return "::error title=pascalc::" + githubMessage.Replace(diag.Visible(n.Message)) + "\n"
	}
	name := fromRepositoryRoot(n.File)
	return fmt.Sprintf("::notice file=%s,title=pascalc::%s\n", githubProperty.Replace(name), githubMessage.Replace(diag.Visible(name+": "+n.Message)))
}

func githubItem(source *diag.File, d *diag.Diagnostic) string {
	name, r := locate(source, d.Span)
	place := fmt.Sprintf("line=%d,endLine=%d", r.Start.Line, r.End.Line)
	if r.Start.Line == r.End.Line { // GitHub takes columns only then
		place += fmt.Sprintf(",col=%d,endColumn=%d", r.Start.Column, max(r.Start.Column, r.End.Column-1))
	}
	// The job's log shows only the message, and only a step's first ten become annotations.
	message := fmt.Sprintf("%s: %s [%s]", diag.Place{File: filepath.ToSlash(name), Position: r.Start}, diag.Visible(d.Message), d.Code)
	for _, related := range d.Related { // an annotation can show only its own file
		if other, at := locate(source, related.Span); other != name {
			message += fmt.Sprintf("\n%s: %s", diag.Place{File: filepath.ToSlash(other), Position: at.Start}, diag.Visible(related.Label))
		}
	}
	if d.Help != "" {
		message += "\nhelp: " + diag.Visible(d.Help)
	}
	return fmt.Sprintf("::%s file=%s,%s,title=%s::%s\n",
		d.Severity, githubProperty.Replace(fromRepositoryRoot(name)), place, d.Code, githubMessage.Replace(message))
}

// fromRepositoryRoot returns a file's path as an annotation needs it, whichever folder the step runs in.
// Outside any repository, the path stays as it is.
func fromRepositoryRoot(name string) string {
	path, err := filepath.Abs(name)
	for folder := path; err == nil && folder != filepath.Dir(folder); {
		folder = filepath.Dir(folder)
		if _, missing := os.Lstat(filepath.Join(folder, ".git")); missing == nil {
			if relative, err := filepath.Rel(folder, path); err == nil {
				return filepath.ToSlash(relative)
			}
		}
	}
	return filepath.ToSlash(name)
}

// commandStart matches what GitHub's runner takes for a command in a job's log.
var commandStart = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?m)^(\s*:)(:)|(##)(\[)`) })

// ForLog returns a writer for text that people read. On GitHub it puts a space into
// whatever would act as a workflow command, since a file's name or text could hold one.
func ForLog(out io.Writer) io.Writer {
	if os.Getenv("GITHUB_ACTIONS") != "true" {
		return out
	}
	return defuser{out}
}

type defuser struct{ out io.Writer }

func (d defuser) Write(text []byte) (int, error) {
	if _, err := d.out.Write(commandStart().ReplaceAll(text, []byte("$1$3 $2$4"))); err != nil {
		return 0, err
	}
	return len(text), nil
}
