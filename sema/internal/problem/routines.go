package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// Problems of headings and bodies.
var (
	UnmarkedInInterface = Named{
		code: diag.ForwardMismatch, says: "{it} is marked 'overload' here, but not in the interface",
		there: "declared here",
		help:  "write 'overload;' after that heading too",
	}
	ListOfAnyInC = Plain{
		code: diag.BadHeading, says: "a 'cdecl' routine with 'array of const' must be 'external'",
		help: "remove 'cdecl'",
	}
	ResultNotAssigned = Plain{
		code: diag.ResultNotAssigned, says: "the function {it} never assigns its result",
		help: "assign to its name: '{text} := ...'",
	}
	NoResultType = Plain{
		code: diag.BadHeading, says: "the function {it} has no result type",
		help: "add ':' and the type of the result, or write 'procedure'",
	}
	FileResult = Plain{
		code: diag.InvalidType, says: "a function cannot return a file",
		help: "pass the file to a 'var' parameter",
	}
	DefaultThenNone = Plain{code: diag.BadHeading, says: "a parameter that follows one with a default value needs one too"}
	SharedDefault   = Plain{code: diag.BadHeading, says: "a default value can belong to only one parameter"}
)

// FileByValue is a value parameter that is a file, or holds one.
type FileByValue struct{ Group *ast.ParamGroup }

func (p FileByValue) word(r *Reporter) {
	r.errorf(diag.InvalidType, p.Group, "a file cannot be passed by value").
		WithHelp("make it a 'var' parameter").WithFix(diag.Insert(p.Group.Start, r.rules.Code("var ")))
}

// DefaultByReference is a default value for a 'var' or 'out' parameter.
type DefaultByReference struct{ Group *ast.ParamGroup }

func (p DefaultByReference) word(r *Reporter) {
	r.errorf(diag.BadHeading, p.Group.Default, "a '%s' parameter cannot have a default value", p.Group.Mode)
}

// ForwardMismatch is the heading of a body, which does not go with the forward declaration of its routine.
type ForwardMismatch struct {
	Heading       *ast.Heading
	Symbol, First *symtab.Symbol
}

func (p ForwardMismatch) word(r *Reporter) {
	heading, name, symbol, first := p.Heading, p.Heading.Name, p.Symbol, p.First
	var d language.Report
	switch {
	case symbol.Kind != first.Kind:
		d = r.errorf(diag.ForwardMismatch, name, "%s was declared %s as a %s", r.quote(name), announced(first), first.Kind)
	case !r.has(feature.RepeatedHeadings):
		repeated := diag.Span{Start: name.End, End: heading.End}
		d = r.errorf(diag.ForwardMismatch, ast.Extent(repeated), "the body of a forward routine does not repeat its heading").
			WithHelp("write only '%s %s;'", heading.Keyword(), r.text(name)).OrUse(feature.Union).
			WithFix(diag.Edit{Span: repeated}).SafeIf(r.Compat.SameHeading(symbol.Type, first.Type))
	default:
		d = r.errorf(diag.ForwardMismatch, heading, "this heading differs from the forward declaration of %s", r.quote(name)).
			WithHelp("repeat it exactly: %s", first)
		if first.Is(symtab.Exported) {
			d.Saying("this heading differs from that of %s in the interface", r.quote(name))
		}
	}
	d.WithRelated(first.Decl, "declared %s here", announced(first))
}

// announced says how a routine was declared ahead of its body.
func announced(routine *symtab.Symbol) string {
	if routine.Is(symtab.Exported) {
		return "in the interface"
	}
	return "forward"
}

// MissingBody is a routine that is announced, and never gets its body.
type MissingBody struct{ Symbol *symtab.Symbol }

func (p MissingBody) word(r *Reporter) {
	d := r.errorf(diag.MissingBody, ast.Extent(p.Symbol.Decl), "%s is declared %s, but never gets a body", diag.Quote(p.Symbol.Name), announced(p.Symbol)).
		WithHelp("declare it again later in this block, with its 'begin' and 'end'")
	if p.Symbol.Is(symtab.Exported) {
		d.WithHelp("repeat its heading after 'implementation', with its 'begin' and 'end'")
	}
}
