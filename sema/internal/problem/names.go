package problem

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// Problems of names that are declared where they should not be.
var (
	UnitNameReused = Named{
		code: diag.NotInDefaultMode, mode: feature.ProgramNameReuse,
		says:  "{it} is already the name of a unit",
		there: "used here",
		help:  "choose another name",
	}
	FunctionNameReused = Named{
		code: diag.NotInDefaultMode, mode: feature.FunctionNameReuse,
		says:  "{it} is already the name of its function",
		there: "named here",
		help:  "choose another name",
	}
	UsedThenDeclared = Paired{
		code: diag.UsedBeforeDeclaration, says: "{it} is used here, but then declared anew in the same scope",
		there: "this declaration holds for the whole scope",
		help:  "give one of the two another name",
	}
)

// Duplicate is a second declaration of a name in one scope.
type Duplicate struct {
	Name  *ast.Ident
	First *symtab.Symbol
}

func (p Duplicate) word(r *Reporter) {
	if r.inDoubt(ast.Extent(p.First.Decl)) {
		return
	}
	d := r.errorf(diag.DuplicateName, p.Name, "%s is already declared", r.quote(p.Name)).WithRelated(p.First.Decl, "first declared here")
	if p.First.Kind == symtab.Result {
		d.Related = nil
		d.Saying("in this mode every function already has a variable called 'Result'").
			WithHelp("remove this declaration and use that variable, or choose another name")
	} else if p.First.Name != r.text(p.Name) {
		d.WithHelp("capital and small letters count as the same; choose another name")
	} else {
		d.WithHelp("choose another name, or remove one of the declarations")
	}
}

// WrongKind is a name that is not the kind of thing that its place needs.
type WrongKind struct {
	At     ast.Node
	Symbol *symtab.Symbol
	Wanted Kind
}

// Kind is what a message calls a kind of name.
type Kind string

// The kinds that a place may need.
const (
	AValue     Kind = "a value"
	AField     Kind = "a field"
	AMethod    Kind = "a method"
	AFunction  Kind = "a function"
	AProcedure Kind = "a procedure"
)

func (p WrongKind) word(r *Reporter) {
	if d := r.wrongKind(p.At, p.Symbol, p.Wanted); p.Wanted == AMethod {
		d.WithHelp("remove 'inherited'; an inherited field is used by its name alone")
	}
}

// wrongKind reports a name that is not the kind of thing that its place needs.
func (r *Reporter) wrongKind(at ast.Node, symbol *symtab.Symbol, wanted Kind) language.Report {
	if !symbol.Is(symtab.Predeclared) && r.inDoubt(ast.Extent(symbol.Decl)) {
		return r.rules.Unsaid()
	}
	return r.errorf(diag.WrongKind, at, "%s is %s, not %s", r.quote(at), describeKind(symbol), wanted).
		WithRelated(symbol.Decl, "declared here")
}

// Hinted is a use of a symbol whose declaration has a hint, such as 'deprecated'. A routine may name itself.
type Hinted struct {
	Name   *ast.Ident
	Symbol *symtab.Symbol
}

func (p Hinted) word(r *Reporter) {
	if p.Symbol.IsRoutine() && r.here.Block.Enclosing(p.Name.Name, p.Symbol) != nil {
		return
	}
	d := r.errorf(diag.DeprecatedName, p.Name, "%s is %s", r.quote(p.Name), hintMeanings[p.Symbol.Hint.Word]).WithRelated(p.Symbol.Decl, "declared here")
	if p.Symbol.Hint.Reason != "" {
		d.WithHelp("its declaration says %s", diag.Quote(p.Symbol.Hint.Reason))
	}
}

// hintMeanings completes the sentence "'name' is ...".
var hintMeanings = map[string]string{
	"deprecated": "deprecated", "experimental": "experimental", "unimplemented": "marked as not implemented",
	"platform": "marked as belonging to one platform", "library": "marked as belonging to one library",
}
