package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// MissingFeature is a construct that needs a feature which the language lacks.
type MissingFeature struct {
	Feature feature.Feature
	At      ast.Node
	Symbol  *symtab.Symbol // the earlier declaration, if the feature is about a second one
	Routine ast.Node       // the name of the routine, if the feature is about an argument
}

func (p MissingFeature) word(r *Reporter) {
	d := r.reject(p.Feature, p.At, p.subject(r))
	switch start := p.At.Span().Start; p.Feature {
	case feature.ArrayAssignment:
		d.WithHelp("copy its elements one at a time, in a loop")
	case feature.BareCalls:
		d.WithHelp("write 'call' before it").WithFix(diag.Insert(start, "call "))
	case feature.BareReturns:
		d.Needing(feature.ReturnValues).WithHelp("write the result after it")
	case feature.BareRoutineValues:
		d.WithHelp("write '@' before it; only the tp and delphi modes need none").WithFix(diag.Insert(start, r.rules.Code("@")))
	case feature.Recursion:
		d.WithLabel("%s is called inside itself", r.quote(p.At))
	case feature.ShortenedHeadings:
		d.WithRelated(p.Symbol.Decl, "declared here").WithHelp("repeat the whole heading: %s", p.Symbol)
	case feature.UnmarkedOverloads:
		d.WithRelated(p.Symbol.Decl, "first declared here").WithHelp("write 'overload;' after both headings, or choose another name")
	}
}

// subject returns what the message calls the construct, or "" if the feature's description will do.
func (p MissingFeature) subject(r *Reporter) string {
	_, isBuffer := p.At.(*ast.Deref)
	switch {
	case p.Feature == feature.FileBuffers && isBuffer:
		return "a file's buffer"
	case p.Feature == feature.FileBuffers:
		return r.quote(p.At)
	case p.Feature == feature.VariantChoices:
		return "choosing a variant in " + r.quote(p.Routine)
	}
	return ""
}

// reject reports a node that needs a feature which the language lacks.
func (r *Reporter) reject(f feature.Feature, at ast.Node, what string) language.Report {
	if r.inDoubt(at) {
		return r.rules.Unsaid()
	}
	return r.rules.Reject(&r.Diagnostics, f, at.Span(), what)
}
