package interp

import (
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// The interpreter runs what ISO 7185 has, and strings. A program that needs more is refused
// before it starts, at the first place that does, so that it never stops half way for that.

// refuse notes something that cannot be run. The function that it returns in its place is never called.
func (c *compiler) refuse(at meaning.Node, what string) expr {
	if c.refusal == nil || at.Span().Start < c.refusal.Span.Start {
		c.refusal = c.fault(diag.Unsupported, at, "the interpreter does not support %s", what).
			WithHelp("the program has no error, but needs a compiler such as Free Pascal to run it")
	}
	return nil
}

func (c *compiler) refuseFeature(at meaning.Node, f lexer.Feature) expr {
	before := c.refusal
	if c.refuse(at, f.String()); c.refusal != before {
		c.refusal.WithLabel("this is the feature %q", f.Key())
	}
	return nil
}

func (c *compiler) refuseCopyOfFile(at meaning.Node) expr {
	return c.refuseFeature(at, lexer.LooseFiles)
}

// bodyOf returns the routine that a name stands for, if it has a body.
func (c *compiler) bodyOf(at meaning.Node, symbol *symtab.Symbol) *routine {
	switch d := c.Declarations[symbol]; {
	case d == nil:
		c.refuse(at, "the routine "+diag.Quote(symbol.Name))
	case d.Body == nil:
		c.refuse(at, diag.Quote(symbol.Name)+", which has no body")
	default:
		return c.routines[d.Body]
	}
	return nil
}

// admitTypeOf is admit for an expression. A routine may be an argument, though not the value of a variable.
func (c *compiler) admitTypeOf(x meaning.Expr) {
	if t := x.Facts().Type; t.Kind != symtab.Routine {
		c.admit(x, t)
	}
}

// admit refuses a type, or any part of it, that the interpreter has no values for.
func (c *compiler) admit(at meaning.Node, t *symtab.Type) {
	if t == nil || c.admitted[t] {
		return
	}
	c.admitted[t] = true
	hasNoElement := t.Elem == nil && t != symtab.NilType
	switch {
	case t.Kind == symtab.Routine:
		c.refuseFeature(at, lexer.ProceduralTypes)
	case t.Kind == symtab.Array && t.Form != symtab.Plain && t.Form != symtab.Conformant:
		c.refuseFeature(at, lexer.DynamicArrays)
	case t.Kind == symtab.File && hasNoElement:
		c.refuseFeature(at, lexer.UntypedFiles)
	case t.Kind == symtab.File && t.Elem.HasFile:
		c.refuseCopyOfFile(at)
	case t.Kind == symtab.Pointer && hasNoElement, t.Kind == symtab.Variant, t.Kind == symtab.Invalid:
		c.refuse(at, "the type "+diag.Quote(t.String()))
	case t.Kind == symtab.Generic:
		c.refuse(at, "a parameter that takes "+t.Name)
	}
	c.admit(at, t.Elem)
	for _, field := range t.Members() {
		c.admit(at, field.Type)
	}
}
