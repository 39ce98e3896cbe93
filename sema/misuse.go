package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// A wrong declaration shows at every use of its name. That is one mistake, so
// the first use draws the error, and the others are shown with it.

// misuse is the error about a name whose declaration seems to be what is wrong.
type misuse struct {
	*diag.Diagnostic
	wanted *symtab.Type // for a record variable, the type that it was used as
}

// typeAsVariable reports a type's name where a variable or a value is needed.
func (c *checker) typeAsVariable(e ast.Expr, name *symtab.Symbol) {
	if first, seen := c.misused[name]; seen {
		c.repeat(first.Diagnostic, e, "also used here")
		return
	}
	d := c.wrongKind(e, name, "a variable").
		WithHelp("a type holds no value; declare a variable of it under 'var', and use that")
	if d.Code != "" {
		c.misused[name] = misuse{Diagnostic: d}
	}
}

// noteMisdeclared remembers that a variable was given where a record is wanted.
func (c *checker) noteMisdeclared(d *diag.Diagnostic, x operand, wanted *symtab.Type) {
	if x.is(entire) && wanted.Kind == symtab.Record && d.Code != "" {
		c.misused[x.symbol] = misuse{d, wanted}
	}
}

// badSelector reports a field or an index that a value cannot have. For a
// variable that is said once, since its declaration is what is wrong.
func (c *checker) badSelector(e ast.Expr, x operand, format string, args ...any) *diag.Diagnostic {
	if first, seen := c.misused[x.symbol]; seen && x.is(entire) && x.typ.Kind != symtab.Pointer {
		c.repeat(first.Diagnostic, e, "also used here")
		return &diag.Diagnostic{}
	}
	d := c.errorf(diag.BadSelector, e, format, args...)
	if x.is(entire) && d.Code != "" && (x.typ.IsOrdinal() || x.typ.Kind == symtab.Real) {
		c.misused[x.symbol] = misuse{Diagnostic: d}
	}
	return d
}

// missingField names a field that a record type lacks.
type missingField struct {
	record *symtab.Type
	name   lexer.Name
}

// isMisdeclaredAs reports whether a variable has been refused for the same type before.
func (c *checker) isMisdeclaredAs(e ast.Expr, x operand, wanted *symtab.Type) bool {
	first, seen := c.misused[x.symbol]
	if seen = seen && x.is(entire) && first.wanted == wanted; seen {
		c.repeat(first.Diagnostic, e, "also used as "+diag.Quote(wanted.String())+" here")
	}
	return seen
}

// isMisdeclaredFor reports whether a field belongs to the type that a variable has been refused for.
func (c *checker) isMisdeclaredFor(x operand, field *ast.Ident) bool {
	wanted := c.misused[x.symbol].wanted
	return wanted != nil && wanted.Fields.Lookup(c.names.Text(field.Name)) != nil && c.isMisdeclaredAs(field, x, wanted)
}
