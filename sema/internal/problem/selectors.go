package problem

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/symtab"
)

// Problems of indexes.
var (
	IndexOutOfBounds = Typed{code: diag.IndexMismatch, says: "the index {text} lies outside {bounds}"}
	WrongIndex       = Unassignable{code: diag.IndexMismatch, says: "the index of {other} must be {wanted}, but this is {type}"}
	UnknownEnumValue = Typed{code: diag.UndeclaredName, says: "{it} is not a value of {typeName}"}
	NotAPointer      = PairedTyped{
		code: diag.BadSelector, says: "{other} is {type}, so '^' cannot follow it",
		help: "'^' leads from a pointer to what it points to",
	}
)

// UnknownField is a name that a record lacks. It is said once for each record type.
type UnknownField struct {
	Whole operand.Info
	Name  *ast.Ident
}

func (p UnknownField) word(r *Reporter) {
	record := p.Whole.Type
	if r.isMisdeclaredFor(p.Whole, p.Name) {
		return
	}
	if first, seen := r.missingFields[missingField{record, p.Name.Name}]; seen {
		r.repeat(first, p.Name, "also used here")
		return
	}
	owner, what := "the "+noun(record), "field"
	if record.Form == symtab.Object {
		what = "field or method"
	}
	if record.Name != "" {
		owner += " type " + diag.Quote(record.Name)
	}
	d := r.errorf(diag.UnknownField, p.Name, "%s has no %s %s", owner, what, r.quote(p.Name))
	if d.IsSaid() {
		r.missingFields[missingField{record, p.Name.Name}] = d
	}
	if meant := r.spelling(r.names.Text(p.Name.Name), only(&symtab.Scope{Symbols: record.Members()}), nil); meant != "" {
		didYouMean(d, p.Name, meant)
	} else if fields := record.Members(); len(fields) > 0 {
		d.WithHelp("it has %s", listNames(fields))
	}
}

// WrongBrackets is an index in ( ), or arguments in [ ].
type WrongBrackets struct{ Whole, Name ast.Expr }

func (p WrongBrackets) word(r *Reporter) {
	opener, closer := lexer.LParen, lexer.RParen
	if _, isWrittenAsCall := p.Whole.(*ast.Call); isWrittenAsCall {
		opener, closer = lexer.LBracket, lexer.RBracket
	}
	brackets := ast.Extent{Start: p.Name.Span().End, End: p.Whole.Span().End}
	d := r.errorf(diag.WrongBrackets, brackets, "%s is a routine, so its arguments go in ( ), not [ ]", r.quote(p.Name)).
		WithHelp("write %s %s", opener, closer)
	if opener == lexer.LBracket {
		d.Saying("%s is not a function, so its index goes in [ ], not ( )", r.quote(p.Name))
	}
	// There is a fix only if each bracket is one character, with no comment before the first.
	text := strings.TrimLeft(r.text(brackets), " \t")
	if len(text) > 2 && strings.ContainsAny(text[:1], "([") && !strings.ContainsAny(text[1:2], ".*") {
		start := brackets.End - diag.Pos(len(text))
		d.WithFix(
			diag.Edit{Span: diag.Span{Start: start, End: start + 1}, Text: r.rules.Spelling(opener)},
			diag.Edit{Span: diag.Span{Start: brackets.End - 1, End: brackets.End}, Text: r.rules.Spelling(closer)},
		)
	}
}

// NotIndexable is an index for which a value has no dimension. Dimensions is how many it has.
type NotIndexable struct {
	Expr       ast.Expr
	Value      operand.Info
	Indexes    []ast.Expr
	Dimensions int
}

func (p NotIndexable) word(r *Reporter) {
	if p.Dimensions > 0 {
		r.errorf(diag.BadSelector, p.Indexes[p.Dimensions], "%s has %s, but is given %d indexes", r.quote(p.Expr), plural(p.Dimensions, "dimension"), len(p.Indexes))
		return
	}
	d := r.badSelector(p.Expr, p.Value, "%s is %s, so it cannot be indexed", r.quote(p.Expr), describe(p.Value.Type))
	if p.Value.Is(operand.Entire) {
		d.WithRelated(p.Value.Symbol.Decl, "declared here")
	}
	r.suggestCaret(d, p.Expr, p.Value.Type)
}

// CharacterZero is the index 0 in a long string.
type CharacterZero struct{ At ast.Node }

func (p CharacterZero) word(r *Reporter) {
	r.errorf(diag.IndexMismatch, p.At, "a long string has no character 0").WithHelp("its characters count from 1").
		NeedingThat(r.offers("length", "setlength")).AndHelp("'length' and 'setlength' deal with its length")
}

// NotARecord is a field of something that has none.
type NotARecord struct {
	Selector *ast.Selector
	Value    operand.Info
}

func (p NotARecord) word(r *Reporter) {
	d := r.badSelector(p.Selector.X, p.Value, "%s is %s, so it has no field %s", r.quote(p.Selector.X), describe(p.Value.Type), r.quote(p.Selector.Field))
	if p.Value.Type.Kind == symtab.Array && p.Value.Type.Elem != nil && p.Value.Type.Elem.Kind == symtab.Record {
		d.WithHelp("choose one element first, as in %s", diag.Quote(r.rules.Code("%s[i].%s", r.text(p.Selector.X), r.text(p.Selector.Field))))
	}
	r.suggestCaret(d, p.Selector.X, p.Value.Type)
}
