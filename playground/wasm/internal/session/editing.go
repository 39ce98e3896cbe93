package session

import (
	"errors"
	"fmt"
	"strings"

	"pascalc/format"
	"pascalc/internal/editor/assist"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/mend"
)

type colour struct {
	span
	Class string `json:"class"` // a name has the kind of its symbol
}

func (s *Session) colours(request) ([]colour, error) {
	colours := []colour{}
	for _, h := range s.Highlights() {
		class := string(h.Class)
		if h.Symbol != nil {
			class = h.Symbol.Kind.String()
		}
		colours = append(colours, colour{s.offsets.span(h.Span), class})
	}
	return colours, nil
}

type hover struct {
	span
	Heading string `json:"heading"`
	Text    string `json:"text"`
	Kind    string `json:"kind"`
}

func (s *Session) hover(r request) (*hover, error) {
	symbol, name := s.NameAt(s.offsets.pos(r.Offset))
	if symbol == nil {
		return nil, nil
	}
	about := s.Describe(symbol)
	return &hover{s.offsets.span(name), strings.Join(about.Headings, "\n"), about.Text, assist.KindOf(symbol)}, nil
}

type completions struct {
	From    int          `json:"from"`
	Options []completion `json:"options"`
}

type completion struct {
	Label   string `json:"label"`
	Heading string `json:"heading"`
	Text    string `json:"text"`
}

func (s *Session) complete(r request) (completions, error) {
	cursor := s.CursorAt(s.offsets.pos(r.Offset))
	all := completions{From: s.offsets.units(cursor.Word.Start), Options: []completion{}}
	unitNames := func() []string { return s.workspace.Project(s.View.Settings).UnitNames(files.ToReach(programPath)) }
	for _, c := range cursor.Completions(unitNames) {
		if c.Snippet == "" {
			all.Options = append(all.Options, completion{c.Label, strings.Join(c.About.Headings, "; "), c.About.Text})
		}
	}
	return all, nil
}

// fix returns the mended program.
func (s *Session) fix(request) (string, error) {
	mended, err := mend.File(s.Text, s.View.Settings)
	return mended.Saved, err
}

// format returns the laid-out program.
func (s *Session) format(request) (string, error) {
	edits, _, err := s.workspace.Format(s.Text, s.View.Settings)
	if syntax, ok := errors.AsType[*format.SyntaxError](err); ok {
		first := analysis.Errors(syntax.Diagnostics)[0]
		return "", fmt.Errorf("the program cannot be laid out until line %d is mended: %s", s.File.Source.Place(first.Span.Start).Line, first.Message)
	} else if err != nil {
		return "", err
	}
	return s.Text.Rewrite(edits)
}
