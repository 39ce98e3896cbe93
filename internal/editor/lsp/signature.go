package lsp

import (
	"strings"

	"go.lsp.dev/protocol"

	"pascalc/ast"
	"pascalc/internal/editor/assist"
	"pascalc/symtab"
)

func (s *server) signatureHelp(p *protocol.SignatureHelpParams) (*protocol.SignatureHelp, error) {
	v, err := s.view(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	call := v.assist().CursorAt(s.encoding.offset(v.buffer, p.Position)).Call()
	if call == nil {
		return nil, nil
	}
	help := &protocol.SignatureHelp{ActiveSignature: new(uint32(call.Signature)), ActiveParameter: protocol.NewNullable(uint32(call.Parameter))}
	for _, sig := range call.Signatures {
		help.Signatures = append(help.Signatures, s.signature(sig))
	}
	return help, nil
}

func (s *server) signature(sig assist.Signature) protocol.SignatureInformation {
	info := protocol.SignatureInformation{Label: sig.Heading}
	if sig.Text != "" {
		info.Documentation = protocol.String(sig.Text)
	}
	at := max(0, strings.Index(sig.Heading, "("))
	for _, param := range sig.Params {
		var label protocol.ParameterInformationLabel = protocol.String(param)
		at += strings.Index(sig.Heading[at:], param)
		if s.client.Document.Signature.Information.Parameter.Offsets {
			label = protocol.ParameterInformationLabelTuple{s.encoding.width(sig.Heading[:at]), s.encoding.width(sig.Heading[:at+len(param)])}
		}
		info.Parameters = append(info.Parameters, protocol.ParameterInformation{Label: label})
		at += len(param)
	}
	return info
}

// inlayHints puts the name of its parameter before each argument, unless that says the same.
func (s *server) inlayHints(p *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	hints := []protocol.InlayHint{}
	v, err := s.view(p.TextDocument.URI)
	if err != nil {
		return hints, err
	}
	wanted := s.encoding.span(v.buffer, p.Range)
	ast.Inspect(v.File.Program, func(n ast.Node) bool {
		call, isCall := n.(*ast.Call)
		if !isCall {
			return true
		}
		params := v.parametersOf(call)
		for i, argument := range call.Args[:min(len(call.Args), len(params))] {
			span, isOwn := v.own(argument.Span())
			isShown := isOwn && span.Start < span.End && wanted.Contains(span.Start)
			if isShown && !strings.EqualFold(v.File.Source.Slice(argument.Span()), params[i].Name) {
				hints = append(hints, protocol.InlayHint{
					Position: s.encoding.position(v.buffer, span.Start), Label: protocol.String(params[i].Name + ":"),
					Kind: protocol.InlayHintKindParameter, PaddingRight: new(true),
				})
			}
		}
		return true
	})
	return hints, nil
}

// parametersOf returns the parameters of a call that are worth naming. The only one of a standard routine is not.
func (v view) parametersOf(call *ast.Call) []*symtab.Symbol {
	name, _ := call.Fun.(*ast.Ident)
	if selector, isSelector := call.Fun.(*ast.Selector); isSelector {
		name = selector.Field
	}
	if name == nil {
		return nil
	}
	called := assist.Named(v.Info, name)
	if called == nil || called.Kind == symtab.TypeName {
		return nil
	}
	isObvious := called.Builtin != 0 || len(called.Type.Params) < 2
	if called.Is(symtab.Predeclared) && isObvious {
		return nil
	}
	return called.Type.Params
}
