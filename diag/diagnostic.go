package diag

import (
	"cmp"
	"fmt"
	"slices"
)

// Severity says whether a diagnostic rejects the program.
type Severity uint8

const (
	// Error means that the dialect forbids the program.
	Error Severity = iota
	// Warning means that the program is legal, but suspect.
	Warning
)

// String returns "error" or "warning".
func (s Severity) String() string {
	if s == Warning {
		return "warning"
	}
	return "error"
}

// Diagnostic is one message about one mistake.
type Diagnostic struct {
	Code     Code
	Severity Severity
	Message  string
	Span     Span
	Label    string    // shown beside the marks under Span
	Related  []Related // other places that explain the mistake
	Help     string    // what to do; also the title of Fix
	Fix      *Fix      // nil if no repair is known
}

// Related is a labelled secondary place.
type Related struct {
	Span  Span
	Label string
}

// WithLabel sets the label and returns d.
func (d *Diagnostic) WithLabel(format string, args ...any) *Diagnostic {
	d.Label = fmt.Sprintf(format, args...)
	return d
}

// WithRelated adds a secondary place and returns d. It ignores an empty span,
// which is where predeclared names are declared.
func (d *Diagnostic) WithRelated(span Span, format string, args ...any) *Diagnostic {
	if span.Start != span.End {
		d.Related = append(d.Related, Related{span, fmt.Sprintf(format, args...)})
	}
	return d
}

// WithHelp sets the help line and returns d.
func (d *Diagnostic) WithHelp(format string, args ...any) *Diagnostic {
	d.Help = fmt.Sprintf(format, args...)
	return d
}

// WithFix attaches a fix that its author would surely make, and returns d. Package
// project still tries such a fix out before it lets it stay safe.
func (d *Diagnostic) WithFix(edits ...Edit) *Diagnostic {
	d.Fix = &Fix{Edits: edits, Safe: true}
	return d
}

// WithSuggestion attaches a fix that a person should confirm, and returns d.
func (d *Diagnostic) WithSuggestion(edits ...Edit) *Diagnostic {
	d.Fix = &Fix{Edits: edits}
	return d
}

// MaxDiagnostics is the most that a [List] holds, which bounds its memory.
const MaxDiagnostics = 250_000

// List is the diagnostics of one file.
type List []*Diagnostic

// Add appends a diagnostic, unless the list is full, and returns it for its
// With methods. The severity is the catalogue's; any other code is an error.
func (l *List) Add(code Code, span Span, format string, args ...any) *Diagnostic {
	d := &Diagnostic{Code: code, Span: span}
	if !l.Full() {
		d.Severity, d.Message = code.severity(), fmt.Sprintf(format, args...)
		*l = append(*l, d)
	}
	return d
}

// Full reports whether the list has reached [MaxDiagnostics].
func (l List) Full() bool { return len(l) >= MaxDiagnostics }

// Count returns the number of diagnostics of one severity.
func (l List) Count(severity Severity) (n int) {
	for _, d := range l {
		if d.Severity == severity {
			n++
		}
	}
	return n
}

// Sort orders the list by position, and otherwise leaves it as it is.
func (l List) Sort() {
	slices.SortStableFunc(l, func(a, b *Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
}
