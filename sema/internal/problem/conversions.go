package problem

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// This file says what might be done about a value of one type where another is wanted.

// offers reports whether the language has some standard names, so that advice may use them.
func (r *Reporter) offers(names ...string) bool {
	isAbsent := func(name string) bool { return r.Imports.Lookup(name) == nil }
	return !slices.ContainsFunc(names, isAbsent)
}

// suggestField names a field of e, if e is a record and just one of its fields would do.
func (r *Reporter) suggestField(d language.Report, e ast.Expr, t *symtab.Type, wouldDo func(*symtab.Type) bool) {
	if t.Kind != symtab.Record {
		return
	}
	isUnfit := func(member *symtab.Symbol) bool { return member.Kind != symtab.Field || !wouldDo(member.Type) }
	if fields := slices.DeleteFunc(slices.Clone(t.Members()), isUnfit); len(fields) == 1 {
		selector := "." + fields[0].Name
		d.WithHelp("choose the field: %s", diag.Quote(r.text(e)+selector)).WithSuggestion(diag.Insert(e.Span().End, selector))
	}
}

// suggestQuotes offers quotes for a name of one letter, and reports whether e is one.
func (r *Reporter) suggestQuotes(d language.Report, e ast.Expr) bool {
	if _, isName := e.(*ast.Ident); !isName || len(r.text(e)) != 1 || !r.has(feature.Strings) {
		return false
	}
	quoted := r.rules.Quote() + r.text(e) + r.rules.Quote()
	d.WithHelp("if you mean the letter, put it in quotes: %s", quoted).WithSuggestion(diag.Edit{Span: e.Span(), Text: quoted})
	return true
}

// homeOf says where a named type is declared.
func (r *Reporter) homeOf(t *symtab.Type) string {
	if unit := r.Imports.HomeOf(t); unit != nil {
		return "the unit " + unit.Name()
	}
	return "this file"
}

// explainMismatch adds to d what might be done about a value that does not fit a type.
func (r *Reporter) explainMismatch(d language.Report, e ast.Expr, x operand.Info, wanted *symtab.Type) {
	if !r.explainConversion(d, e, x.Type, wanted) && !r.explainLookalike(d, x.Type, wanted) {
		r.explainMissingStep(d, e, x, wanted)
	}
}

// explainConversion says how to turn one simple value into another, if that is what is needed.
func (r *Reporter) explainConversion(d language.Report, e ast.Expr, got, wanted *symtab.Type) (explained bool) {
	switch {
	case wanted.Kind == symtab.Integer && got.Kind == symtab.Real:
		r.explainRounding(d, e)
	case wanted.Kind == symtab.Real && got.Kind == symtab.Integer && !r.has(feature.IntegerToReal):
		d.WithHelp(keptApart)
	case wanted.Kind == symtab.Integer && got.Kind == symtab.Char:
		d.NeedingThat(r.offers("ord")).WithHelp("'ord' gives the code of a character")
	case wanted.Kind == symtab.Char && got.Kind == symtab.Integer:
		d.NeedingThat(r.offers("chr")).WithHelp("write a character in quotes, or use 'chr' to get the one with this code")
	case wanted.Kind == symtab.Char && got.Kind == symtab.String:
		d.WithHelp("a 'char' holds exactly one character")
	case wanted.IsNumeric() && got.Kind == symtab.String && r.offers("val"):
		d.WithHelp("use 'val' to read a number from a string")
	case wanted.Kind == symtab.String && got.IsNumeric():
		d.NeedingThat(r.offers("str")).WithHelp("use 'str' to write a number into a string")
	case types.StringLength(wanted) > 0 && lengthAsString(got) > 0:
		d.WithHelp("the string must have exactly %d characters, and this one has %d", types.StringLength(wanted), lengthAsString(got))
	case types.IsCharArray(wanted) && got.Kind == symtab.String:
		d.Needing(feature.PackedTypes).WithHelp("only a 'packed array [1..n] of char' holds a string")
	default:
		return false
	}
	return true
}

const keptApart = "an integer never turns into a real in this language; a real number has a point, as in 1.0"

// lengthAsString is stringLength, with a character taken as a string of one.
func lengthAsString(t *symtab.Type) int64 {
	if t.Kind == symtab.Char {
		return 1
	}
	return types.StringLength(t)
}

// explainRounding says how to make an integer of a real.
func (r *Reporter) explainRounding(d language.Report, e ast.Expr) {
	if quotient, ok := ast.Unparen(e).(*ast.Binary); ok && r.dividesIntegers(quotient) {
		d.WithLabel("'/' always gives a real").
			Needing(feature.DivOperator).WithHelp("use 'div' to divide integers").
			WithSuggestion(r.source.Replace(r.operatorSpan(quotient), r.rules.Code("div")))
		return
	}
	d.NeedingThat(r.offers("round", "trunc")).WithHelp("use 'round' or 'trunc' to make it an integer").
		WithSuggestion(diag.Insert(e.Span().Start, r.rules.Code("round(")), diag.Insert(e.Span().End, r.rules.Code(")")))
}

func (r *Reporter) dividesIntegers(e *ast.Binary) bool {
	return e.Op == lexer.Slash && types.BothIntegers(r.Facts.TypeOf(e.X), r.Facts.TypeOf(e.Y))
}

// operatorSpan returns where an operator is written. One that recovery has supposed has no width.
func (r *Reporter) operatorSpan(e *ast.Binary) diag.Span {
	end := e.OpPos + diag.Pos(len(r.rules.Spelling(e.Op)))
	return diag.Span{Start: e.OpPos, End: min(end, max(e.OpPos, e.Y.Span().Start))}
}

// explainLookalike says why two types differ, if they look as if they should not.
func (r *Reporter) explainLookalike(d language.Report, got, wanted *symtab.Type) (explained bool) {
	areAlike := wanted.Kind == got.Kind && r.Compat.Alike(wanted, got, 0)
	areNamesakes := wanted.Kind == symtab.Record && got.Kind == symtab.Record && wanted.Name == got.Name
	switch {
	case areAlike && wanted.Kind == symtab.Set && wanted.Packed != got.Packed:
		d.WithHelp("a packed set and an unpacked one do not mix")
	case wanted.Name == got.Name && r.homeOf(wanted) != r.homeOf(got):
		d.WithLabel("this has the %s of %s", diag.Quote(got.Name), r.homeOf(got)).
			WithHelp("the one of %s is needed, and the one of %s is another type; declare it in only one place", r.homeOf(wanted), r.homeOf(got))
	case areAlike || areNamesakes:
		d.WithHelp("types that are written out separately differ, even if they look alike").
			Needing(feature.TypeDefinitions).AndHelp("name the type once under 'type'")
	case types.Descends(wanted, got), types.PointsToDescendant(wanted, got):
		d.WithHelp("a descendant can stand for its ancestor, but not the other way round")
	default:
		return false
	}
	return true
}

// explainMissingStep says how to get at the wanted value, if it is one step away from x.
func (r *Reporter) explainMissingStep(d language.Report, e ast.Expr, x operand.Info, wanted *symtab.Type) {
	switch got := x.Type; {
	case wanted.Kind == symtab.Routine && got == types.Pointer && strings.HasPrefix(r.text(e), "@"):
		at := diag.Span{Start: e.Span().Start, End: e.Span().Start + 1}
		d.WithHelp("in this mode a routine is assigned without '@'").WithSuggestion(diag.Edit{Span: at})
	case x.Is(operand.Variable) && types.IsBareFunction(got) && r.Compat.Assignable(wanted, got.Result):
		d.WithHelp("write %s to call it", diag.Quote(r.rules.Code("%s()", r.text(e))))
	case types.HasTarget(got) && got.Elem == wanted:
		r.suggestCaret(d, e, got)
	case got.Kind == symtab.Array && got.Elem != nil && r.Compat.Assignable(wanted, got.Elem):
		d.WithHelp("choose one element, as in %s", diag.Quote(r.rules.Code("%s[i]", r.text(e))))
	default:
		r.suggestField(d, e, got, func(field *symtab.Type) bool { return r.Compat.Assignable(wanted, field) })
	}
}

// suggestCaret adds the help for a pointer that is used in place of its target.
func (r *Reporter) suggestCaret(d language.Report, e ast.Expr, t *symtab.Type) {
	if caret := r.rules.Code("^"); types.HasTarget(t) {
		d.WithHelp("follow the pointer with '^': %s", diag.Quote(r.text(e)+caret)).
			WithSuggestion(diag.Insert(e.Span().End, caret))
	}
}

// explainOpenArray adds to d why a parameter is not the dynamic array that it looks like.
func (r *Reporter) explainOpenArray(d language.Report, x operand.Info) {
	if x.Symbol != nil {
		d.WithRelated(x.Symbol.Decl, "in a parameter list, 'array of' means an open array")
	}
	d.Needing(feature.TypeDefinitions).WithHelp("declare 'list = %s' under 'type', and give the parameter that type", x.Type)
}
