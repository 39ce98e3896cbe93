package problem

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/library"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Undeclared is a name that has no meaning. One message serves the whole file, since one
// declaration would mend every use. If that message offers a unit, the file is taken to use it.
type Undeclared struct {
	Name          *ast.Ident
	Place         Place
	IsProgramName bool // and so hides a predeclared one
}

// Place is what is wanted where a name stands. Its type may be nil.
type Place struct {
	Role operand.Role
	Type *symtab.Type
}

func (p Undeclared) word(r *Reporter) {
	switch id := p.Name; {
	case r.File.Doubts.MayDeclare(id):
		r.Repeats = append(r.Repeats, id.Span())
	case r.missing[id.Name].IsSaid():
		r.repeat(r.missing[id.Name], id, "also used here")
	case r.isMissing(id): // it is taken on trust
	case r.Imports.MayHave(id):
		r.trust(id, p.Place)
	case r.isMemberInStrayBody(r.names.Text(id.Name)):
		r.Repeats = append(r.Repeats, id.Span())
	case !r.inDoubt(id):
		r.reportUndeclared(id, p.Place, p.IsProgramName)
	}
}

// isFollowedBy reports whether some text comes next after a name, on its line.
func (r *Reporter) isFollowedBy(id *ast.Ident, text string) bool {
	return strings.HasPrefix(strings.TrimLeft(r.source.After(id.End), " \t"), text)
}

// isMemberInStrayBody reports whether a name is a member of an object, and the routine that
// is being checked has the name of one of its methods. It then only lacks the type's name.
func (r *Reporter) isMemberInStrayBody(name string) bool {
	routine := r.here.Block.Owner
	return routine != nil && slices.ContainsFunc(r.here.Methods, func(method *symtab.Symbol) bool {
		isMember := func(member *symtab.Symbol) bool { return strings.EqualFold(member.Name, name) }
		isOwn := name == "self" || slices.ContainsFunc(method.Member.Object.Members(), isMember)
		return isOwn && strings.EqualFold(method.Name, routine.Name) && r.lacksBody(method)
	})
}

// lacksBody reports whether the file has no routine that is the body of a method.
func (r *Reporter) lacksBody(method *symtab.Symbol) bool {
	return !slices.ContainsFunc(r.File.Program.Block.Decls, func(decl ast.Decl) bool {
		routine, isRoutine := decl.(*ast.Routine)
		if !isRoutine || routine.Heading.Owner == nil {
			return false
		}
		return strings.EqualFold(r.text(routine.Heading.Owner)+"."+r.text(routine.Heading.Name), method.FullName())
	})
}

// isMissing reports whether a name has been found to have no meaning before.
func (r *Reporter) isMissing(id *ast.Ident) bool {
	_, seen := r.missing[id.Name]
	return seen
}

// reportUndeclared looks for the reason why a name has no meaning here.
func (r *Reporter) reportUndeclared(id *ast.Ident, want Place, isProgramName bool) {
	name := r.names.Text(id.Name)
	var d language.Report
	later := r.here.Block.LaterDeclaration(id)
	switch {
	case isProgramName && r.Imports.Lookup(name) != nil:
		d = r.errorf(diag.WrongKind, id, "%s is the name of the %s, which hides the predeclared one", r.quote(id), r.fileKind()).
			WithRelated(r.File.Program.Name.Span(), "named here").WithHelp("give the %s another name", r.fileKind())
	case later != nil && later.Start < id.Start:
		d = r.errorf(diag.UndeclaredName, id, "%s cannot be used in its own definition", r.quote(id)).
			WithRelated(later.Span(), "defined here").WithHelp("a type can refer to itself only through a pointer")
	case later != nil: // 6.2.2.9: a name is declared before it is used
		d = r.errorf(diag.UndeclaredName, id, "%s is used before it is declared", r.quote(id)).
			WithRelated(later.Span(), "declared here").WithHelp("move the declaration above this use")
	case slices.ContainsFunc(r.Imports.Used, func(u library.Used) bool { return r.reportPrivate(id, u.Unit) }), r.reportWithheld(id):
		return
	case !r.has(feature.SystemUnit) && r.isLikelyMeant(id, r.Imports.Standard().System.Exports().Lookup(name)):
		d = r.reject(feature.SystemUnit, id, r.quote(id))
	default:
		d = r.errorf(diag.UndeclaredName, id, "%s is not declared", r.quote(id))
		if r.Budget > 0 && !r.offerUnit(id, want, d) {
			r.offerSpelling(id, want, d)
		}
	}
	r.missing[id.Name] = d
}

// isLikelyMeant reports whether a name is used as a unit's symbol would be. A
// variable called 'pos' or 'sum' is more likely one that was left undeclared.
func (r *Reporter) isLikelyMeant(id *ast.Ident, symbol *symtab.Symbol) bool {
	switch {
	case symbol == nil || symbol.Kind == symtab.Unknown:
		return false
	case symbol.Kind == symtab.Variable:
		return true
	case symbol.IsRoutine() && types.RequiredArguments(symbol.Type) > 0 && symbol.Overload == nil:
		return r.isFollowedBy(id, "(")
	}
	return !r.isFollowedBy(id, ":=") && !r.isFollowedBy(id, "[")
}

// offerUnit makes d say which unit has an undeclared name, if one has. That is
// a standard unit, or one that the file sees only through another.
func (r *Reporter) offerUnit(id *ast.Ident, want Place, d language.Report) bool {
	if !r.has(feature.Units) {
		return false
	}
	var candidates []*library.Unit
	for _, used := range r.Imports.Used {
		candidates = append(candidates, used.Uses()...)
	}
	name := r.names.Text(id.Name)
	for _, unit := range append(candidates, r.Imports.Standard().Usable...) {
		symbol := unit.Probe(name)
		if r.isLikelyMeant(id, symbol) {
			isCrtProcedure := unit == r.Imports.Standard().Crt && symbol.Kind == symtab.Procedure
			isMathCall := unit == r.Imports.Standard().Math && r.isFollowedBy(id, "(") && r.meantName(id, want) == ""
			premise := diag.NameIsAsWritten
			if isMathCall {
				premise = diag.OnlyThisNameIsMissing
			}
			d.Saying("%s needs 'uses %s'", r.quote(id), unit.Name()).
				WithRelated(symbol.Decl, "declared here").WithHelp("add 'uses %s'", unit.Name()).
				WithFix(r.addUses(unit.Name())).SafeIf(isCrtProcedure || isMathCall).Assuming(premise)
			r.Imports.Suppose(unit) // one message serves all its names
			return true
		}
	}
	return false
}

// offerSpelling adds to d the name that may have been meant.
func (r *Reporter) offerSpelling(id *ast.Ident, want Place, d language.Report) {
	name := r.names.Text(id.Name)
	suggest := func(meant string) diag.Edit { return diag.Edit{Span: id.Span(), Text: meant} }
	if name == "result" && r.here.Block.Result != nil {
		function := r.here.Block.Owner.Name
		d.WithHelp("a function's result goes by the function's name, '%s'", function).WithSuggestion(suggest(function)).
			Needing(feature.ResultVariable).AndHelp("'Result' needs {$mode objfpc}")
	} else if want.Type == symtab.CharType && want.Role == operand.ValueRole && r.suggestQuotes(d, id) {
		return
	} else if meant := r.otherCase(name); meant != "" {
		d.WithHelp("capital and small letters differ: write '%s'", meant).WithSuggestion(suggest(meant))
	} else if meant := r.nativeName(name); meant != "" {
		d.WithHelp("Pascal calls this '%s'", meant).WithSuggestion(suggest(meant))
	} else if meant := r.meantName(id, want); meant != "" {
		didYouMean(d, id, meant)
	} else {
		r.offerDeclaration(name, want, d)
	}
}

// offerDeclaration adds to d where a name would be declared.
func (r *Reporter) offerDeclaration(name string, want Place, d language.Report) {
	switch local := r.localElsewhere(name); {
	case local != nil && r.suits(want, local):
		d.WithRelated(local.Decl, "this one exists only inside %s", diag.Quote(local.Scope.Owner.Name)).
			WithHelp("declare it here too, or pass it as a parameter")
	case want.Role == operand.TypeRole:
		d.Needing(feature.TypeDefinitions).WithHelp("check its spelling, or declare it under 'type'")
	case want.Role == operand.ProcedureRole, want.Role == operand.FunctionRole:
		d.WithHelp("check its spelling, or declare the routine above this call")
	default:
		d.WithHelp("check its spelling, or declare it; a variable goes under 'var', before 'begin'")
	}
}

// nativeNames gives Pascal's word for a name from C or Python.
var nativeNames = map[string]string{
	"int":     "integer",
	"float":   "real",
	"bool":    "boolean",
	"print":   "write",
	"printf":  "write",
	"println": "writeln",
	"null":    "nil",
}

// nativeName returns the language's word for a name from C or Python, or "" if it has none.
func (r *Reporter) nativeName(foreign string) string {
	switch native := nativeNames[foreign]; {
	case native == "nil" && r.rules.Course() != nil && !r.has(feature.Pointers):
		return ""
	case native == "nil":
		return r.rules.Spelling(lexer.Nil)
	case native != "" && r.offers(native):
		return native
	}
	return ""
}

// reportWithheld reports a name that Pascal has, but the course does not, if it is one.
func (r *Reporter) reportWithheld(id *ast.Ident) bool {
	if r.rules.Course() == nil || !r.isLikelyMeant(id, r.Imports.Standard().System.Lookup(r.text(id))) {
		return false
	}
	d := r.errorf(diag.NotInDialect, id, "%s is not part of %s", r.quote(id), r.rules).
		WithHelp("'pascalc language' lists the names that it has")
	if meant := r.otherCase(r.text(id)); meant != "" {
		d.WithHelp("capital and small letters differ: write '%s'", meant).WithSuggestion(diag.Edit{Span: id.Span(), Text: meant})
	}
	r.missing[id.Name] = d
	return true
}
