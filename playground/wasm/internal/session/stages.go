package session

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"pascalc/internal/tool/grammar"
	"pascalc/internal/tool/view"
)

type tokenList struct {
	Tokens      []token  `json:"tokens"`
	Identifiers []string `json:"identifiers"`
	Constants   []string `json:"constants"`
	Strings     []string `json:"strings"`
}

type token struct {
	span
	Place    string `json:"place"`
	Text     string `json:"text"`
	Kind     string `json:"kind"`
	Class    string `json:"class"`
	Code     int    `json:"code"`
	Index    *int   `json:"index,omitempty"`
	Supposed bool   `json:"supposed,omitempty"`
}

func (s *Session) recovered() *view.Recovered {
	return view.Recover(s.File.Source, s.workspace.Project(s.View.Settings).Parsing())
}

// tokens returns the scanner's tokens, and among them those that recovery supposed.
func (s *Session) tokens(request) (tokenList, error) {
	scanned := view.ScanTokens(s.File.Source, s.View.Settings.Scanning(), true)
	list := tokenList{Identifiers: scanned.Tables.Identifiers, Constants: scanned.Tables.Constants, Strings: scanned.Tables.Strings}
	for _, t := range s.recovered().Supposed {
		place := s.File.Source.Place(t.Span.Start).String()
		list.Tokens = append(list.Tokens, token{span: s.spanOf(t.Span), Place: place, Text: t.Label, Supposed: true})
	}
	for _, t := range scanned.Tokens {
		list.Tokens = append(list.Tokens, token{s.spanOf(t.Span), t.Place.String(), t.Text, t.Kind, t.Class, t.Code, t.Index, false})
	}
	slices.SortStableFunc(list.Tokens, func(a, b token) int { return cmp.Compare(a.From, b.From) })
	return list, nil
}

type tree struct {
	Nodes []node `json:"nodes"`
	Note  string `json:"note"`
}

type node struct {
	span
	Parent   int    `json:"parent"`
	Label    string `json:"label"`
	Role     string `json:"role,omitempty"`
	Detail   string `json:"detail,omitempty"`
	Token    bool   `json:"token,omitempty"`
	Supposed bool   `json:"supposed,omitempty"`
}

func (s *Session) treeOf(drawing view.Drawing, note string) tree {
	t := tree{Nodes: make([]node, len(drawing)), Note: note}
	for i, box := range drawing {
		t.Nodes[i] = node{s.spanOf(box.Span), box.Parent, box.Label, box.Role, box.Detail, box.IsToken, box.IsSupposed}
	}
	return t
}

func (s *Session) syntaxTree(request) (tree, error) {
	return s.treeOf(view.DrawSyntax(s.Info), ""), nil
}

func (s *Session) parseTree(r request) (tree, error) {
	recovered := s.recovered()
	drawing, err := recovered.Draw(r.Grammar)
	if refusal, ok := errors.AsType[grammar.Refusal](err); ok {
		note := fmt.Sprintf("This grammar has no rule for what stands at %s, so the tree is that of pascalc's own parser.", s.File.Source.Place(refusal.Token.Span.Start))
		return s.treeOf(recovered.DrawOwn(), note), nil
	}
	return s.treeOf(drawing, ""), err
}

type scope struct {
	Title   string   `json:"title"`
	Depth   int      `json:"depth"`
	Symbols []symbol `json:"symbols"`
}

type symbol struct {
	Name  string `json:"name"`
	Kind  string `json:"kind"`
	Type  string `json:"type"`
	Value string `json:"value"`
	Line  int    `json:"line"`
	// Spans are its declaration, and then its uses.
	Spans []span `json:"spans"`
}

func (s *Session) symbols(request) ([]scope, error) {
	table := view.ListSymbols(s.Info)
	table.AddReferences(s.Info)
	return s.scopes(table.Scope, 0), nil
}

// scopes returns a scope, and after it those inside it.
func (s *Session) scopes(outer view.Scope, depth int) []scope {
	own := scope{Title: strings.TrimSpace(outer.Kind + " " + outer.Name), Depth: depth, Symbols: []symbol{}}
	for _, row := range outer.Symbols {
		spans := []span{s.spanOf(row.Decl)}
		for _, use := range row.UseSpans {
			spans = append(spans, s.spanOf(use))
		}
		own.Symbols = append(own.Symbols, symbol{row.Name, strings.TrimSpace(row.Mode + " " + row.Kind), row.Type, row.Value, row.Declared.Line, spans})
	}
	all := []scope{own}
	for _, inner := range outer.Scopes {
		all = append(all, s.scopes(inner, depth+1)...)
	}
	return all
}

func (s *Session) grammar(r request) ([]view.Rule, error) {
	if r.Grammar == grammar.Language {
		return view.ListRules(grammar.Of(s.File.Rules(), grammar.Handout).BNF()), nil
	}
	g, err := grammar.Load(r.Grammar)
	if err != nil {
		return nil, err
	}
	return view.ListRules(g), nil
}
