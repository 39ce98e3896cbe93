package problem

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/symtab"
)

// wording is a row of a table: the sentences of one problem. They may have the blanks
// that [breach.blank] lists, such as {it}.
type wording struct {
	code  diag.Code
	mode  feature.Feature // for [diag.NotInDefaultMode]: what Free Pascal's default mode lacks
	says  string
	there string // labels the other place, or the symbol's declaration
	help  string

	// A course's student gets the help only if the language has these features and standard names.
	needs []feature.Feature
	names []string
}

// The kinds of row differ in the facts that fill their blanks.
type (
	// Plain needs only a place.
	Plain wording
	// Typed needs the type that was found there.
	Typed wording
	// Misfit needs the type that was found, and the one that is wanted.
	Misfit wording
	// Named needs a symbol.
	Named wording
	// Paired needs another place.
	Paired wording
	// PairedTyped needs another place, and the type that was found.
	PairedTyped wording
	// Unassignable needs a value, and the name and type of the place that it cannot go to. Its help says how to convert.
	Unassignable wording
)

// At returns the problem at a place.
func (w *Plain) At(at ast.Node) Problem { return breach{wording: (*wording)(w), at: at} }

// At returns the problem at a place.
func (w *Typed) At(at ast.Node, t *symtab.Type) Problem {
	return breach{wording: (*wording)(w), at: at, found: t}
}

// At returns the problem at a place.
func (w *Misfit) At(at ast.Node, found, wanted *symtab.Type) Problem {
	return breach{wording: (*wording)(w), at: at, found: found, wanted: wanted}
}

// At returns the problem at a place.
func (w *Named) At(at ast.Node, symbol *symtab.Symbol) Problem {
	return breach{wording: (*wording)(w), at: at, symbol: symbol}
}

// At returns the problem at a place.
func (w *Paired) At(at, other ast.Node) Problem {
	return breach{wording: (*wording)(w), at: at, other: other}
}

// At returns the problem at a place.
func (w *PairedTyped) At(at, other ast.Node, t *symtab.Type) Problem {
	return breach{wording: (*wording)(w), at: at, other: other, found: t}
}

// At returns the problem of an expression.
func (w *Unassignable) At(e ast.Expr, x operand.Info, place ast.Node, wanted *symtab.Type) Problem {
	return unassignable{breach{wording: (*wording)(w), at: e, other: place, found: x.Type, wanted: wanted}, e, x}
}

type unassignable struct {
	breach
	e ast.Expr
	x operand.Info
}

func (p unassignable) word(r *Reporter) { r.explainMismatch(p.report(r), p.e, p.x, p.wanted) }

// breach is a row with its facts.
type breach struct {
	*wording
	at, other     ast.Node
	found, wanted *symtab.Type
	symbol        *symtab.Symbol
}

func (p breach) word(r *Reporter) { p.report(r) }

func (p breach) report(r *Reporter) (d language.Report) {
	if format, args := p.fill(r, p.says); p.code == diag.NotInDefaultMode {
		d = r.warnOfMode(p.mode, p.at, format, args...)
	} else {
		d = r.errorf(p.code, p.at, format, args...)
	}
	if p.there != "" && p.symbol != nil {
		d.WithRelated(p.symbol.Decl, "%s", p.there)
	} else if p.there != "" && p.other != nil {
		d.WithRelated(p.other.Span(), "%s", p.there)
	}
	format, args := p.fill(r, p.help)
	d.Needing(p.needs...).NeedingThat(r.offers(p.names...)).WithHelp(format, args...)
	return d
}

// fill turns a sentence into a format, with an argument for each blank. That keeps
// the user's text apart from pascalc's own words, which a course may respell.
func (p breach) fill(r *Reporter, sentence string) (format string, args []any) {
	for {
		before, rest, isOpened := strings.Cut(sentence, "{")
		name, after, _ := strings.Cut(rest, "}")
		switch {
		case !isOpened:
			return format + sentence, args
		case strings.HasPrefix(name, "$"): // It is a directive.
			format += before + "{" + name + "}"
		default:
			format, args = format+before+"%s", append(args, p.blank(r, name))
		}
		sentence = after
	}
}

// blank returns what fills the blank of a name. A test sees that each row has the facts for its blanks.
func (p breach) blank(r *Reporter, name string) string {
	switch name {
	case "it":
		return r.quote(p.at)
	case "text":
		return r.text(p.at)
	case "other":
		return r.quote(p.other)
	case "type":
		return describe(p.found)
	case "typeName":
		return diag.Quote(p.found.String())
	case "bounds":
		return boundsOf(p.found)
	case "wanted":
		return describe(p.wanted)
	case "wantedName":
		return diag.Quote(p.wanted.String())
	case "name":
		return diag.Quote(p.symbol.Name)
	case "bareName":
		return p.symbol.Name
	case "method":
		return diag.Quote(p.symbol.FullName())
	case "kind":
		return describeKind(p.symbol)
	case "keyword":
		return p.symbol.Kind.String()
	case "heading":
		return p.symbol.String()
	case "file":
		return r.fileKind()
	}
	panic("problem: no blank is called " + name)
}
