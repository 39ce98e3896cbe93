package lsp

import (
	"go.lsp.dev/protocol"

	"pascalc/diag"
	"pascalc/internal/editor/assist"
	"pascalc/symtab"
)

// colour is a type of token, by its place in the legend.
type colour uint32

const (
	namespaceColour colour = iota
	typeColour
	parameterColour
	variableColour
	propertyColour
	enumMemberColour
	functionColour
	methodColour
	keywordColour
	commentColour
	stringColour
	numberColour
)

// shades is a set of modifiers, by their places in the legend.
type shades uint32

const (
	declarationShade shades = 1 << iota
	readOnlyShade
	deprecatedShade
	libraryShade
)

var legend = protocol.SemanticTokensLegend{
	TokenTypes: []string{"namespace", "type", "parameter", "variable", "property", "enumMember", "function", "method",
		"keyword", "comment", "string", "number"},
	TokenModifiers: []string{"declaration", "readonly", "deprecated", "defaultLibrary"},
}

var classColours = map[assist.Class]colour{
	assist.Keyword: keywordColour, assist.Number: numberColour, assist.String: stringColour, assist.Comment: commentColour,
}

type semanticParams struct {
	TextDocument protocol.TextDocumentIdentifier `json:"textDocument"`
	Range        *protocol.Range                 `json:"range"` // nil for the whole document
}

// semanticTokens gives keywords, strings and comments too, since a course's may be unknown to the editor's grammar.
func (s *server) semanticTokens(p *semanticParams) (*protocol.SemanticTokens, error) {
	v, err := s.view(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	wanted := v.buffer.Span()
	if p.Range != nil {
		wanted = s.encoding.span(v.buffer, *p.Range)
	}
	// Each token is five numbers, and its place counts from that of the one before.
	data, lastLine, lastStart := []uint32{}, 1, diag.Pos(0)
	for _, t := range v.assist().Highlights() {
		isWanted := wanted.Start <= t.Start && t.Start < wanted.End
		if !isWanted || t.Class == assist.Directive { // The editor's grammar colours a directive.
			continue
		}
		c, shade := classColours[t.Class], shades(0)
		if t.Symbol != nil {
			c, shade = colourOf(t.Symbol)
		}
		if t.IsDeclaration {
			shade |= declarationShade
		}
		for line, last := v.buffer.Line(t.Start), v.buffer.Line(t.End); line <= last; line++ { // not every client takes a token of several lines
			whole := v.buffer.LineSpan(line)
			part := diag.Span{Start: max(t.Start, whole.Start), End: min(t.End, whole.End)}
			if part.Start < part.End {
				gap := v.buffer.Slice(diag.Span{Start: max(lastStart, whole.Start), End: part.Start})
				data = append(data, uint32(line-lastLine), s.encoding.width(gap), s.encoding.width(v.buffer.Slice(part)), uint32(c), uint32(shade))
				lastLine, lastStart = line, part.Start
			}
		}
	}
	return &protocol.SemanticTokens{Data: data}, nil
}

func colourOf(symbol *symtab.Symbol) (c colour, s shades) {
	if symbol.Is(symtab.Predeclared) {
		s |= libraryShade
	}
	if symbol.Hint != nil && symbol.Hint.Word == "deprecated" {
		s |= deprecatedShade
	}
	switch symbol.Kind {
	case symtab.Unit:
		return namespaceColour, s
	case symtab.TypeName:
		return typeColour, s
	case symtab.Parameter, symtab.Bound:
		return parameterColour, s
	case symtab.Field:
		return propertyColour, s
	case symtab.Procedure, symtab.Function:
		if symbol.Member != nil {
			return methodColour, s
		}
		return functionColour, s
	case symtab.Constant, symtab.Label:
		if symbol.Type != nil && symbol.Type.Kind == symtab.Enum {
			return enumMemberColour, s
		}
		return variableColour, s | readOnlyShade
	case symtab.Variable, symtab.Result, symtab.Unknown:
	}
	return variableColour, s
}
