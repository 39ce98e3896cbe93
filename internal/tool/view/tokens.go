// Package view shows what each stage of the front end has made.
package view

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
)

// formatVersion is the version of the JSON that the views write.
const formatVersion = 1

// Tokens is the scanner's view of a file.
type Tokens struct {
	Version int     `json:"version"`
	Tokens  []token `json:"tokens"`
	Tables  *tables `json:"tables,omitempty"`
	// Diagnostics are the scanner's own.
	Diagnostics diag.List `json:"-"`
}

type token struct {
	diag.Place
	Text  string `json:"text"`
	Kind  string `json:"kind"`
	Class string `json:"class"`
	Code  int    `json:"code"`
	Index *int   `json:"index,omitempty"`

	Span diag.Span `json:"-"`
}

type tables struct {
	Identifiers []string `json:"identifiers"`
	Constants   []string `json:"constants"`
	Strings     []string `json:"strings"`
}

// ScanTokens scans a file.
func ScanTokens(source *diag.File, config lexer.Config, withTables bool) *Tokens {
	scanned, result := config.Scan(source)
	view, rules := &Tokens{Version: formatVersion, Diagnostics: result.Diagnostics}, language.Rules(result.Rules().Features)
	all := &tables{Identifiers: []string{}, Constants: []string{}, Strings: append([]string{}, result.Tables.Strings...)}
	for _, number := range result.Tables.Numbers {
		all.Constants = append(all.Constants, number.Text)
	}
	// The scanner's table of names begins with the keywords, which a course's does not.
	identifiers := map[lexer.Name]int{}
	for _, t := range scanned {
		row := token{source.Place(t.Span.Start), source.Slice(t.Span), t.Kind.String(), t.Kind.Class().String(), int(t.Kind), nil, t.Span}
		switch {
		case t.Kind == lexer.Ident && rules.Reserves(row.Text):
			row.Kind, row.Class = result.Tables.Names.Text(t.Name()), lexer.ClassKeyword.String()
		case t.Kind == lexer.Ident:
			if _, seen := identifiers[t.Name()]; !seen {
				identifiers[t.Name()] = len(all.Identifiers)
				all.Identifiers = append(all.Identifiers, result.Tables.Names.Text(t.Name()))
			}
			row.Index = new(identifiers[t.Name()])
		case t.Kind == lexer.IntConst, t.Kind == lexer.RealConst, t.Kind == lexer.StringConst:
			row.Index = new(int(t.Index))
		}
		view.Tokens = append(view.Tokens, row)
	}
	if withTables {
		view.Tables = all
	}
	return view
}

// Text writes the view as aligned columns.
func (v *Tokens) Text(w io.Writer) error {
	out := newTable(w)
	fmt.Fprintln(out, "POSITION\tTEXT\tKIND\tCLASS\tCODE\tINDEX")
	for _, t := range v.Tokens {
		index := "-"
		if t.Index != nil {
			index = fmt.Sprint(*t.Index)
		}
		fmt.Fprintf(out, "%s\t%s\t%s\t%s\t%d\t%s\n", t.Place, cell(t.Text), t.Kind, t.Class, t.Code, index)
	}
	if v.Tables != nil {
		writeTable(out, "IDENTIFIERS", "%s", v.Tables.Identifiers)
		writeTable(out, "CONSTANTS", "%s", v.Tables.Constants)
		writeTable(out, "STRINGS", "'%s'", v.Tables.Strings)
	}
	return out.Flush()
}

func writeTable(out io.Writer, title, format string, entries []string) {
	fmt.Fprintf(out, "\n%s\n", title)
	for i, entry := range entries {
		fmt.Fprintf(out, "%d\t"+format+"\n", i, diag.Visible(strings.ReplaceAll(entry, "'", "''")))
	}
}

func newTable(w io.Writer) *tabwriter.Writer { return tabwriter.NewWriter(w, 0, 0, 2, ' ', 0) }

// cell shortens text that would widen its column in every row.
func cell(text string) string {
	const widest = 40
	count := 0
	for i := range text {
		if count++; count > widest {
			return diag.Visible(text[:i]) + "…"
		}
	}
	return diag.Visible(text)
}

// JSON writes the view as JSON.
func (v *Tokens) JSON(w io.Writer) error { return writeJSON(w, v) }

func writeJSON[V Tokens | Symbols | Language](w io.Writer, view *V) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(view)
}
