// Package report writes diagnostics in the command's output formats.
package report

import (
	"bytes"
	"encoding/json"
	"io"
	"strings"

	"pascalc/diag"
)

// Format is the name of an output format.
type Format string

// The formats.
const (
	Text   Format = "text"
	Short  Format = "short"
	JSON   Format = "json"
	SARIF  Format = "sarif"
	GitHub Format = "github"
)

// Writer writes one report, file by file.
type Writer struct {
	out                io.Writer
	item               func(*diag.File, *diag.Diagnostic) string
	separator, closing string
	pending            string // what comes before the next item
	err                error
}

// NewWriter begins a report. The version is the command's own.
func NewWriter(out io.Writer, format Format, color bool, version string) *Writer {
	w, renderer := &Writer{out: out}, diag.Renderer{Color: color}
	switch format {
	case Short:
		w.item = renderer.Short
	case JSON:
		w.item, w.separator, w.closing = jsonItem, ",", "\n]}\n"
		w.write(jsonOpening)
	case SARIF:
		w.item, w.separator, w.closing = sarifItem, ",", "\n]}]}\n"
		w.write(sarifOpening(version))
	case GitHub:
		w.item = githubItem
	default:
		w.item, w.separator = renderer.Text, "\n"
	}
	return w
}

// Write adds diagnostics to the report. The source locates their spans.
func (w *Writer) Write(source *diag.File, list diag.List) error {
	var part strings.Builder
	for _, d := range list {
		part.WriteString(w.pending)
		part.WriteString(w.item(source, d))
		w.pending = w.separator
	}
	w.write(part.String())
	return w.err
}

// Close ends the report.
func (w *Writer) Close() error {
	w.write(w.closing)
	return w.err
}

func (w *Writer) write(text string) {
	if w.err == nil && text != "" {
		_, w.err = io.WriteString(w.out, text)
	}
}

// Limit returns the first most errors and the first most warnings of a list,
// or all of it if most is 0.
func Limit(list diag.List, most int) (shown diag.List) {
	var seen [diag.Warning + 1]int
	for _, d := range list {
		if seen[d.Severity]++; most == 0 || seen[d.Severity] <= most {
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
	return string(bytes.TrimSuffix(line.Bytes(), []byte("\n")))
}
