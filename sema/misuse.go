package sema

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
	"pascalc/symtab"
)

// A wrong declaration shows at every use of its name. That is one mistake, so
// the first use draws the error, and the others are shown with it.

// misuse is the error about a name whose declaration seems to be what is wrong.
type misuse struct {
	language.Report
	wanted *symtab.Type // for a record variable, the type that it was used as
}

// typeAsVariable reports a type's name where a variable or a value is needed.
func (c *checker) typeAsVariable(e ast.Expr, name *symtab.Symbol) {
	if first, seen := c.misused[name]; seen {
		c.repeat(first.Report, e, "also used here")
		return
	}
	d := c.wrongKind(e, name, "a variable").
		WithHelp("a type holds no value; declare a variable of it under 'var', and use that")
	if d.IsSaid() {
		c.misused[name] = misuse{Report: d}
	}
}

// noteMisdeclared remembers that a variable was given where a record is wanted.
func (c *checker) noteMisdeclared(d language.Report, x operand, wanted *symtab.Type) {
	if x.is(entire) && wanted.Kind == symtab.Record && d.IsSaid() {
		c.misused[x.symbol] = misuse{d, wanted}
	}
}

// badSelector reports a field or an index that a value cannot have. For a
// variable that is said once, since its declaration is what is wrong.
func (c *checker) badSelector(e ast.Expr, x operand, format string, args ...any) language.Report {
	if first, seen := c.misused[x.symbol]; seen && x.is(entire) && x.typ.Kind != symtab.Pointer {
		c.repeat(first.Report, e, "also used here")
		return c.rules.Unsaid()
	}
	d := c.errorf(diag.BadSelector, e, format, args...)
	if x.is(entire) && d.IsSaid() && isScalar(x.typ) {
		c.misused[x.symbol] = misuse{Report: d}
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
	seen = seen && x.is(entire) && first.wanted == wanted
	if seen {
		c.repeat(first.Report, e, "also used as "+diag.Quote(wanted.String())+" here")
	}
	return seen
}

// isMisdeclaredFor reports whether a field belongs to the type that a variable has been refused for.
func (c *checker) isMisdeclaredFor(x operand, field *ast.Ident) bool {
	wanted := c.misused[x.symbol].wanted
	return wanted != nil && wanted.Fields.Lookup(c.names.Text(field.Name)) != nil && c.isMisdeclaredAs(field, x, wanted)
}

// notAVariable reports something that cannot be changed, and says what it is instead.
func (c *checker) notAVariable(e ast.Expr, x operand, verb string) {
	var symbol *symtab.Symbol
	if id, ok := e.(*ast.Ident); ok {
		symbol = c.SymbolOf(id)
	}
	switch {
	case x.isInvalid():
	case x.is(namesType) && !x.symbol.Is(symtab.Imported):
		c.typeAsVariable(e, x.symbol)
	case x.is(readOnly) && x.symbol.Is(symtab.ReadOnly):
		c.errorf(diag.NotAVariable, e, "cannot %s %s, because %s is a constant", verb, c.quote(e), diag.Quote(x.symbol.Name)).
			WithRelated(x.symbol.Decl, "declared here, under '{$J-}'").WithHelp("declare it under 'var'")
	case x.is(readOnly):
		c.errorf(diag.NotAVariable, e, "cannot %s %s, because %s is a 'const' parameter", verb, c.quote(e), diag.Quote(x.symbol.Name)).
			WithRelated(x.symbol.Decl, "declared here").WithHelp("remove 'const' to change a copy, or write 'var' to change the original")
	case c.isQuotedVariable(e):
		name := c.text(e)[1 : len(c.text(e))-1]
		isAlone := strings.HasSuffix(c.source.Before(e.Span().Start), "(") && strings.HasPrefix(c.source.After(e.Span().End), ")")
		c.errorf(diag.NotAVariable, e, "cannot %s %s, which is text because of its quotes", verb, c.quote(e)).
			WithHelp("a variable is written without quotes: %s", name).
			WithFix(diag.Edit{Span: e.Span(), Text: name}).SafeIf(isAlone) // Beside a variable, it may be meant as a prompt.
	case symbol == nil:
		c.errorf(diag.NotAVariable, e, "cannot %s %s, which is not a variable", verb, c.quote(e))
	case symbol.Is(symtab.Predeclared) || !c.inDoubt(ast.Extent(symbol.Decl)):
		d := c.errorf(diag.NotAVariable, e, "cannot %s %s, which is %s", verb, c.quote(e), describeKind(symbol)).
			WithRelated(symbol.Decl, "declared here")
		switch {
		case symbol.Is(symtab.Predeclared):
			d.WithHelp("if you mean a variable of this name, declare it under 'var'")
		case symbol.Kind == symtab.Function && !symbol.Is(symtab.Formal):
			d.WithHelp("a function's result can be set only by an assignment inside the function")
		case symbol.Kind == symtab.Procedure:
			d.WithHelp("only a function has a result")
		}
	}
}

// isQuotedVariable reports whether e is a string that holds just the name of a variable.
func (c *checker) isQuotedVariable(e ast.Expr) bool {
	literal, isLiteral := e.(*ast.Literal)
	if !isLiteral || literal.Kind != lexer.StringConst {
		return false
	}
	text := c.File.Tables.Strings[literal.Index]
	name := c.names.Lookup(text)
	if name == lexer.NoName || len(c.text(e)) != len(text)+len("''") {
		return false
	}
	symbol := c.table.Lookup(name)
	return symbol != nil && symbol.IsVariable()
}
