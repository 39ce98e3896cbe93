package session

import (
	"cmp"
	"strings"

	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/report"
)

// mostProblems is how many errors, and how many warnings, of a file are sent.
const mostProblems = 200

type checked struct {
	Language string    `json:"language"`
	Problems []problem `json:"problems"`
	LeftOut  int       `json:"leftOut"`
	Notes    []string  `json:"notes"`
}

type problem struct {
	span
	diag.Position
	InPrelude bool      `json:"inPrelude"`
	Severity  string    `json:"severity"`
	Code      diag.Code `json:"code"`
	Message   string    `json:"message"`
	Help      string    `json:"help"`
	Related   []related `json:"related"`
	Fix       []edit    `json:"fix"`
}

type related struct {
	Place string `json:"place"`
	Label string `json:"label"`
}

type edit struct {
	span
	Insert string `json:"insert"`
}

func (s *Session) check(request) (checked, error) {
	rules := s.File.Rules()
	c := checked{Language: rules.String(), Problems: []problem{}, Notes: append([]string{}, s.View.Settings.Notes...)}
	if s.View.Settings.Prelude == "" && strings.TrimSpace(s.Prelude) != "" {
		c.Notes = append(c.Notes, `The prelude is not used, since pascalc.json has no "prelude" under "language".`)
	}
	for _, findings := range analysis.FindingsOf(s.Result, s.Units()) {
		shown := report.Limit(findings.List, mostProblems)
		c.LeftOut += len(findings.List) - len(shown)
		o, inPrelude := s.offsets, findings.Name != s.Text.Name
		if inPrelude {
			o = offsetsOf(s.Prelude)
		}
		for _, d := range shown {
			p := problemOf(findings.Source, d, o)
			p.InPrelude = inPrelude
			c.Problems = append(c.Problems, p)
		}
	}
	return c, nil
}

func problemOf(source *diag.File, d *diag.Diagnostic, o offsets) problem {
	file, own := source.Locate(d.Span)
	p := problem{
		span: o.span(own), Position: file.Position(own.Start), Severity: d.Severity.String(), Code: d.Code,
		Message: d.Message, Help: cmp.Or(d.Help, d.Label), Related: []related{}, Fix: []edit{},
	}
	for _, r := range d.Related {
		p.Related = append(p.Related, related{source.Place(r.Span.Start).String(), r.Label})
	}
	if d.Fix == nil {
		return p
	}
	var edits []edit
	for _, e := range d.Fix.Edits {
		edited, at := source.Locate(e.Span)
		if edited != file { // A fix is made whole, or not at all.
			return p
		}
		edits = append(edits, edit{o.span(at), e.Text})
	}
	p.Fix = append(p.Fix, edits...)
	return p
}

type explanation struct {
	Severity string `json:"severity"`
	Text     string `json:"text"`
	Dialect  string `json:"dialect"`
	Wrong    string `json:"wrong"`
	Right    string `json:"right"`
}

func explain(_ *Session, r request) (explanation, error) {
	entry, err := config.FindCode(r.Code)
	return explanation{entry.Severity.String(), entry.Explanation, entry.Dialect, entry.Wrong, entry.Right}, err
}
