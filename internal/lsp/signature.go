package lsp

import (
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"pascalc/lexer"
	"pascalc/symtab"
)

func (s *server) signatureHelp(p *protocol.SignatureHelpParams) (*protocol.SignatureHelp, error) {
	c, err := s.cursorAt(p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	routine, argument, first := c.openCall()
	if routine == nil {
		return nil, nil
	}
	help := &protocol.SignatureHelp{ActiveSignature: new(uint32(0)), ActiveParameter: protocol.NewNullable(uint32(argument))}
	bestFit := -1
	for i, sig := range c.signatures(routine) {
		info, at := protocol.SignatureInformation{Label: sig.heading}, 0
		if sig.text != "" {
			info.Documentation = protocol.String(sig.text)
		}
		for _, param := range sig.params {
			var label protocol.ParameterInformationLabel = protocol.String(param)
			at = max(at, strings.Index(sig.heading, "("))
			at += strings.Index(sig.heading[at:], param)
			if s.client.Document.Signature.Information.Parameter.Offsets {
				label = protocol.ParameterInformationLabelTuple{s.encoding.width(sig.heading[:at]), s.encoding.width(sig.heading[:at+len(param)])}
			}
			at, info.Parameters = at+len(param), append(info.Parameters, protocol.ParameterInformation{Label: label})
		}
		help.Signatures = append(help.Signatures, info)
		if active, fit := sig.fit(argument, first); fit > bestFit {
			bestFit, *help.ActiveSignature, help.ActiveParameter = fit, uint32(i), protocol.NewNullable(uint32(active))
		}
	}
	return help, nil
}

// openCall returns what is called round the cursor, the number of the argument
// there, and the type of the first argument if that is known.
func (c cursor) openCall() (routine *symtab.Symbol, argument int, first *symtab.Type) {
	for tokens := c.before; ; {
		open, commas := opener(tokens)
		if open < 0 {
			return nil, 0, nil
		}
		symbol := c.symbolOf(tokens[:open])
		beforeName := lastKind(tokens[:max(0, open-1)])
		isHeading := beforeName == lexer.Procedure || beforeName == lexer.Function
		isCallable := symbol != nil && symbol.Kind != symtab.TypeName && symbol.Type.Kind == symtab.Routine
		if tokens[open].Kind == lexer.LParen && isCallable && !isHeading {
			if commas > 0 && tokens[open+2].Kind == lexer.Comma {
				first = c.typeOf(tokens[:open+2])
			}
			return symbol, commas, first
		}
		tokens = tokens[:open] // it is an index, a set or a parenthesis, inside a call perhaps
	}
}

// signature is one way to call a routine.
type signature struct {
	heading, text string
	params        []string // as they stand in the heading
}

func (c cursor) signatures(routine *symtab.Symbol) (all []signature) {
	if entry, ok := c.lookUp(routine); ok && entry.headings[0] != routine.String() {
		for _, heading := range entry.headings {
			sig := signature{heading: heading, text: entry.text}
			if open := strings.Index(heading, "("); open >= 0 {
				sig.params = strings.Split(heading[open+1:strings.LastIndex(heading, ")")], "; ")
			}
			all = append(all, sig)
		}
		return all
	}
	for ; routine != nil; routine = routine.Overload {
		sig := signature{text: c.describe(routine).text}
		for _, param := range routine.Type.Params {
			sig.params = append(sig.params, param.String())
		}
		if sig.heading = routine.Role().Keyword(routine.Type.Result != nil) + " " + routine.Name; sig.params != nil {
			sig.heading += "(" + strings.Join(sig.params, "; ") + ")"
		}
		if routine.Type.Result != nil {
			sig.heading += ": " + routine.Type.Result.String()
		}
		all = append(all, sig)
	}
	slices.Reverse(all) // into the order of their declarations
	return all
}

// fit returns the parameter that an argument goes to, and how well the call suits the signature so far.
func (sig signature) fit(argument int, first *symtab.Type) (active, fit int) {
	last := len(sig.params) - 1
	if last >= 0 && strings.HasSuffix(sig.params[last], "...") {
		argument = min(argument, last)
	}
	if argument > last {
		return argument, 0
	} else if first != nil && sig.beginsWith(first) {
		return argument, 2
	}
	return argument, 1
}

// beginsWith reports whether the first parameter takes a value of a type.
func (sig signature) beginsWith(t *symtab.Type) bool {
	takesAnyFile := t.Kind == symtab.File && strings.HasPrefix(sig.params[0], "var f:")
	return takesAnyFile || strings.HasSuffix(sig.params[0], ": "+t.String())
}
