// Package report writes diagnostics in the command's output formats.
package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"pascalc/diag"
)

// Format is the name of an output format.
type Format string

// The formats.
const (
	Text    Format = "text"
	Short   Format = "short"
	Listing Format = "listing"
	JSON    Format = "json"
	SARIF   Format = "sarif"
	GitHub  Format = "github"
)

// Part is what a report says of one file.
type Part struct {
	File   *diag.File // as it was read
	Source *diag.File // which locates the spans; it may be the file that includes this one
	List   diag.List
	Hidden int // how many more diagnostics --max-errors has cut
}

// notice says what a report leaves out.
type notice struct {
	File    string `json:"file,omitempty"`
	Message string `json:"message"`
	Hidden  int    `json:"hidden,omitempty"`
	failure bool   // a file could not be checked
}

// format is one way to write a report. Its methods return text, in the order that it is to be written.
type format interface {
	open() string
	part(Part) string
	note(notice) string
	close() string
}

// Writer writes one report, file by file.
type Writer struct {
	out         io.Writer
	format      format
	lastTrouble string
	err         error
}

// NewWriter begins a report. The version is the command's own.
func NewWriter(out io.Writer, name Format, color bool, version string) *Writer {
	w, renderer := &Writer{out: out}, diag.Renderer{Color: color}
	switch name {
	case Short:
		w.format = &plain{item: renderer.Short}
	case Listing:
		w.format = &listing{Renderer: renderer, listed: map[string]bool{}}
	case JSON:
		w.format = &jsonFormat{}
	case SARIF:
		w.format = &sarifFormat{version: version}
	case GitHub:
		w.format = githubFormat{}
	default:
		w.format = &plain{item: renderer.Text, items: joiner{separator: "\n"}}
	}
	if name != JSON && name != SARIF && name != GitHub {
		w.out = ForLog(out)
	}
	w.write(w.format.open())
	return w
}

// Write adds one file's diagnostics to the report.
func (w *Writer) Write(part Part) error {
	if w.write(w.format.part(part)); part.Hidden > 0 {
		message := fmt.Sprintf("%d more not shown, which --max-errors=0 would show", part.Hidden)
		w.write(w.format.note(notice{File: part.File.Name, Message: message, Hidden: part.Hidden}))
	}
	return w.err
}

// Trouble records why a file could not be checked, in the formats that programs read.
// People have it on standard error.
func (w *Writer) Trouble(err error) {
	if err.Error() != w.lastTrouble {
		w.lastTrouble = err.Error()
		w.write(w.format.note(notice{Message: w.lastTrouble, failure: true}))
	}
}

// Close ends the report.
func (w *Writer) Close() error {
	w.write(w.format.close())
	return w.err
}

func (w *Writer) write(text string) {
	if w.err == nil && text != "" {
		_, w.err = io.WriteString(w.out, text)
	}
}

// joiner puts a separator between the items of a whole report.
type joiner struct{ separator, pending string }

func (j *joiner) join(part Part, item func(*diag.File, *diag.Diagnostic) string) string {
	var text strings.Builder
	for _, d := range part.List {
		text.WriteString(j.pending + item(part.Source, d))
		j.pending = j.separator
	}
	return text.String()
}

// forPeople is what the formats for reading have in common. Their notices are in the
// summary on standard error, so that each line here is a diagnostic's.
type forPeople struct{}

func (forPeople) open() string       { return "" }
func (forPeople) note(notice) string { return "" }
func (forPeople) close() string      { return "" }

// plain is the text and the short format.
type plain struct {
	forPeople
	item  func(*diag.File, *diag.Diagnostic) string
	items joiner
}

func (f *plain) part(part Part) string { return f.items.join(part, f.item) }

// Limit returns the first most errors and the first most warnings of a list,
// or all of it if most is 0. That something went unchecked is never left out.
func Limit(list diag.List, most int) (shown diag.List) {
	var seen [diag.Warning + 1]int
	for _, d := range list {
		if seen[d.Severity]++; most == 0 || seen[d.Severity] <= most || d.Code == diag.PartlyChecked {
			shown = append(shown, d)
		}
	}
	return shown
}

// jsonLine returns a value of strings and numbers, which always encodes, on a line of its own.
func jsonLine[T any](value T) string {
	line := bytes.NewBufferString("\n")
	encoder := json.NewEncoder(line)
	encoder.SetEscapeHTML(false)
	encoder.Encode(value)
	// A log on GitHub would take this for the start of a command. JSON lets it be written otherwise.
	return strings.ReplaceAll(strings.TrimSuffix(line.String(), "\n"), "##[", `##\u005b`)
}
