package problem

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/types"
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
func (r *Reporter) typeAsVariable(e ast.Expr, name *symtab.Symbol) {
	if first, seen := r.misused[name]; seen {
		r.repeat(first.Report, e, "also used here")
		return
	}
	d := r.wrongKind(e, name, "a variable").
		WithHelp("a type holds no value; declare a variable of it under 'var', and use that")
	if d.IsSaid() {
		r.misused[name] = misuse{Report: d}
	}
}

// noteMisdeclared remembers that a variable was given where a record is wanted.
func (r *Reporter) noteMisdeclared(d language.Report, x operand.Info, wanted *symtab.Type) {
	if x.Is(operand.Entire) && wanted.Kind == symtab.Record && d.IsSaid() {
		r.misused[x.Symbol] = misuse{d, wanted}
	}
}

// badSelector reports a field or an index that a value cannot have. For a
// variable that is said once, since its declaration is what is wrong.
func (r *Reporter) badSelector(e ast.Expr, x operand.Info, format string, args ...any) language.Report {
	if first, seen := r.misused[x.Symbol]; seen && x.Is(operand.Entire) && x.Type.Kind != symtab.Pointer {
		r.repeat(first.Report, e, "also used here")
		return r.rules.Unsaid()
	}
	d := r.errorf(diag.BadSelector, e, format, args...)
	if x.Is(operand.Entire) && d.IsSaid() && types.IsScalar(x.Type) {
		r.misused[x.Symbol] = misuse{Report: d}
	}
	return d
}

// missingField names a field that a record type lacks.
type missingField struct {
	record *symtab.Type
	name   lexer.Name
}

// isMisdeclaredAs reports whether a variable has been refused for the same type before.
func (r *Reporter) isMisdeclaredAs(e ast.Expr, x operand.Info, wanted *symtab.Type) bool {
	first, seen := r.misused[x.Symbol]
	seen = seen && x.Is(operand.Entire) && first.wanted == wanted
	if seen {
		r.repeat(first.Report, e, "also used as "+diag.Quote(wanted.String())+" here")
	}
	return seen
}

// isMisdeclaredFor reports whether a field belongs to the type that a variable has been refused for.
func (r *Reporter) isMisdeclaredFor(x operand.Info, field *ast.Ident) bool {
	wanted := r.misused[x.Symbol].wanted
	return wanted != nil && wanted.Fields.Lookup(r.names.Text(field.Name)) != nil && r.isMisdeclaredAs(field, x, wanted)
}

// isQuotedVariable reports whether e is a string that holds just the name of a variable.
func (r *Reporter) isQuotedVariable(e ast.Expr) bool {
	literal, isLiteral := e.(*ast.Literal)
	if !isLiteral || literal.Kind != lexer.StringConst {
		return false
	}
	text := r.File.Tables.Strings[literal.Index]
	name := r.names.Lookup(text)
	if name == lexer.NoName || len(r.text(e)) != len(text)+len("''") {
		return false
	}
	symbol := r.Table.Lookup(name)
	return symbol != nil && symbol.IsVariable()
}

// NoValue is the name of a type or a unit where a value is needed.
type NoValue struct {
	Expr  ast.Expr
	Value operand.Info
}

func (p NoValue) word(r *Reporter) {
	switch {
	case p.Value.Is(operand.NamesUnit):
		r.wrongKind(p.Expr, p.Value.Symbol, "a value")
	case p.Value.IsInvalid():
	case p.Value.Symbol.Is(symtab.Imported):
		r.wrongKind(p.Expr, p.Value.Symbol, "a value")
	default:
		r.typeAsVariable(p.Expr, p.Value.Symbol)
	}
}

// NotAVariable is something that cannot be changed. The message says what it is instead.
type NotAVariable struct {
	Expr    ast.Expr
	Value   operand.Info
	Attempt Attempt
}

func (p NotAVariable) word(r *Reporter) {
	var symbol *symtab.Symbol
	if id, ok := p.Expr.(*ast.Ident); ok {
		symbol = r.Facts.SymbolOf(id)
	}
	switch {
	case p.Value.IsInvalid():
	case p.Value.Is(operand.NamesType) && !p.Value.Symbol.Is(symtab.Imported):
		r.typeAsVariable(p.Expr, p.Value.Symbol)
	case p.Value.Is(operand.ReadOnly) && p.Value.Symbol.Is(symtab.ReadOnly):
		r.errorf(diag.NotAVariable, p.Expr, "cannot %s %s, because %s is a constant", p.Attempt, r.quote(p.Expr), diag.Quote(p.Value.Symbol.Name)).
			WithRelated(p.Value.Symbol.Decl, "declared here, under '{$J-}'").WithHelp("declare it under 'var'")
	case p.Value.Is(operand.ReadOnly):
		r.errorf(diag.NotAVariable, p.Expr, "cannot %s %s, because %s is a 'const' parameter", p.Attempt, r.quote(p.Expr), diag.Quote(p.Value.Symbol.Name)).
			WithRelated(p.Value.Symbol.Decl, "declared here").WithHelp("remove 'const' to change a copy, or write 'var' to change the original")
	case r.isQuotedVariable(p.Expr):
		name := r.text(p.Expr)[1 : len(r.text(p.Expr))-1]
		isAlone := strings.HasSuffix(r.source.Before(p.Expr.Span().Start), "(") && strings.HasPrefix(r.source.After(p.Expr.Span().End), ")")
		r.errorf(diag.NotAVariable, p.Expr, "cannot %s %s, which is text because of its quotes", p.Attempt, r.quote(p.Expr)).
			WithHelp("a variable is written without quotes: %s", name).
			WithFix(diag.Edit{Span: p.Expr.Span(), Text: name}).SafeIf(isAlone) // Beside a variable, it may be meant as a prompt.
	case symbol == nil:
		r.errorf(diag.NotAVariable, p.Expr, "cannot %s %s, which is not a variable", p.Attempt, r.quote(p.Expr))
	case symbol.Is(symtab.Predeclared) || !r.inDoubt(ast.Extent(symbol.Decl)):
		d := r.errorf(diag.NotAVariable, p.Expr, "cannot %s %s, which is %s", p.Attempt, r.quote(p.Expr), describeKind(symbol)).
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

// Attempt is what a program tries to do with a variable. It completes "cannot ... x".
type Attempt string

// The attempts.
const (
	ToAssign  Attempt = "assign to"
	ToChange  Attempt = "change"
	ToRead    Attempt = "read into"
	ToWrite   Attempt = "write into"
	ToAddress Attempt = "take the address of"
)
