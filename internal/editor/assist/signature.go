package assist

import (
	"slices"
	"strings"

	"pascalc/lexer"
	"pascalc/symtab"
)

// openCall returns what is called round the cursor, the number of the argument
// there, and the type of the first argument if that is known.
func (c *Cursor) openCall() (routine *symtab.Symbol, argument int, first *symtab.Type) {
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

// Signature is one way to call a routine.
type Signature struct {
	Heading, Text string
	Params        []string // as they stand in the heading
}

func (c *Cursor) signatures(routine *symtab.Symbol) (all []Signature) {
	if entry, ok := c.lookUp(routine); ok && entry.Headings[0] != routine.String() {
		for _, heading := range entry.Headings {
			sig := Signature{Heading: heading, Text: entry.Text}
			if open := strings.Index(heading, "("); open >= 0 {
				sig.Params = strings.Split(heading[open+1:strings.LastIndex(heading, ")")], "; ")
			}
			all = append(all, sig)
		}
		return all
	}
	for ; routine != nil; routine = routine.Overload {
		sig := Signature{Text: c.Describe(routine).Text}
		for _, param := range routine.Type.Params {
			sig.Params = append(sig.Params, param.String())
		}
		if sig.Heading = routine.Role().Keyword(routine.Type.Result != nil) + " " + routine.Name; sig.Params != nil {
			sig.Heading += "(" + strings.Join(sig.Params, "; ") + ")"
		}
		if routine.Type.Result != nil {
			sig.Heading += ": " + routine.Type.Result.String()
		}
		all = append(all, sig)
	}
	slices.Reverse(all) // into the order of their declarations
	return all
}

// fit returns the parameter that an argument goes to, and how well the call suits the signature so far.
func (sig Signature) fit(argument int, first *symtab.Type) (active, fit int) {
	last := len(sig.Params) - 1
	if last >= 0 && strings.HasSuffix(sig.Params[last], "...") {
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
func (sig Signature) beginsWith(t *symtab.Type) bool {
	takesAnyFile := t.Kind == symtab.File && strings.HasPrefix(sig.Params[0], "var f:")
	return takesAnyFile || strings.HasSuffix(sig.Params[0], ": "+t.String())
}

// Call is the call round a cursor.
type Call struct {
	Signatures []Signature
	// Signature is the one that suits best so far, and Parameter the one of it that is being given.
	Signature, Parameter int
}

// Call returns the call round the cursor, or nil.
func (c *Cursor) Call() *Call {
	routine, argument, first := c.openCall()
	if routine == nil {
		return nil
	}
	call, bestFit := &Call{Signatures: c.signatures(routine)}, -1
	for i, sig := range call.Signatures {
		if active, fit := sig.fit(argument, first); fit > bestFit {
			bestFit, call.Signature, call.Parameter = fit, i, active
		}
	}
	return call
}
