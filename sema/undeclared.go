package sema

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// undeclared reports a name that has no meaning. One message serves the whole
// file, since one declaration would mend every use. It returns the symbol to go
// on with, if the name's meaning is plain all the same.
func (c *checker) undeclared(id *ast.Ident, want context) *symtab.Symbol {
	name := c.names.Text(id.Name)
	isStandardFile := name == "input" || name == "output"
	switch {
	case id.Name == lexer.NoName || c.diagnostics.Full():
	case c.isProgramName(id) && c.isFollowedBy(id, "."):
		return c.ownUnit()
	case c.File.Doubts.MayDeclare(id):
		c.Repeats = append(c.Repeats, id.Span())
	case c.missing[id.Name].IsSaid():
		c.repeat(c.missing[id.Name], id, "also used here")
	case c.isMissing(id): // it is taken on trust
	case c.mayComeFromElsewhere(id):
		c.trust(id, want)
	case isStandardFile && !c.has(feature.ImplicitFiles):
		c.needStandardFile(id, name == "output")
		return c.own(systemUnit.lookup(name))
	case c.isMemberInStrayBody(name):
		c.Repeats = append(c.Repeats, id.Span())
	case !c.inDoubt(id):
		units := len(c.units)
		c.reportUndeclared(id, want)
		if len(c.units) > units { // The message has offered a unit, so this use is checked against that.
			return c.lookup(id)
		}
	}
	return nil
}

// isMemberInStrayBody reports whether a name is a member of an object, and the routine that
// is being checked has the name of one of its methods. It then only lacks the type's name.
func (c *checker) isMemberInStrayBody(name string) bool {
	routine := c.block.Owner
	return routine != nil && slices.ContainsFunc(c.methods, func(method *symtab.Symbol) bool {
		isMember := func(member *symtab.Symbol) bool { return strings.EqualFold(member.Name, name) }
		isOwn := name == "self" || slices.ContainsFunc(method.Member.Object.Members(), isMember)
		return isOwn && strings.EqualFold(method.Name, routine.Name) && c.lacksBody(method)
	})
}

// lacksBody reports whether the file has no routine that is the body of a method.
func (c *checker) lacksBody(method *symtab.Symbol) bool {
	return !slices.ContainsFunc(c.File.Program.Block.Decls, func(decl ast.Decl) bool {
		routine, isRoutine := decl.(*ast.Routine)
		if !isRoutine || routine.Heading.Owner == nil {
			return false
		}
		return strings.EqualFold(c.text(routine.Heading.Owner)+"."+c.text(routine.Heading.Name), method.FullName())
	})
}

// isMissing reports whether a name has been found to have no meaning before.
func (c *checker) isMissing(id *ast.Ident) bool {
	_, seen := c.missing[id.Name]
	return seen
}

// isFollowedBy reports whether some text comes next after a name, on its line.
func (c *checker) isFollowedBy(id *ast.Ident, text string) bool {
	return strings.HasPrefix(strings.TrimLeft(c.source.After(id.End), " \t"), text)
}

// reportUndeclared looks for the reason why a name has no meaning here.
func (c *checker) reportUndeclared(id *ast.Ident, want context) {
	name := c.names.Text(id.Name)
	var d language.Report
	later := c.laterDeclaration(id)
	switch {
	case c.isProgramName(id) && c.fromUnits(name) != nil:
		d = c.errorf(diag.WrongKind, id, "%s is the name of the %s, which hides the predeclared one", c.quote(id), c.fileKind()).
			WithRelated(c.File.Program.Name.Span(), "named here").WithHelp("give the %s another name", c.fileKind())
	case later != nil && later.Start < id.Start:
		d = c.errorf(diag.UndeclaredName, id, "%s cannot be used in its own definition", c.quote(id)).
			WithRelated(later.Span(), "defined here").WithHelp("a type can refer to itself only through a pointer")
	case later != nil: // 6.2.2.9: a name is declared before it is used
		d = c.errorf(diag.UndeclaredName, id, "%s is used before it is declared", c.quote(id)).
			WithRelated(later.Span(), "declared here").WithHelp("move the declaration above this use")
	case slices.ContainsFunc(c.units, func(u *usedUnit) bool { return c.reportPrivate(id, u.Unit) }), c.reportWithheld(id):
		return
	case !c.has(feature.SystemUnit) && c.isLikelyMeant(id, systemUnit.Exports().Lookup(name)):
		d = c.reject(feature.SystemUnit, id, c.quote(id))
	default:
		d = c.errorf(diag.UndeclaredName, id, "%s is not declared", c.quote(id))
		if c.suggestionBudget > 0 && !c.offerUnit(id, want, d) {
			c.offerSpelling(id, want, d)
		}
	}
	c.missing[id.Name] = d
}

// isLikelyMeant reports whether a name is used as a unit's symbol would be. A
// variable called 'pos' or 'sum' is more likely one that was left undeclared.
func (c *checker) isLikelyMeant(id *ast.Ident, symbol *symtab.Symbol) bool {
	switch {
	case symbol == nil || symbol.Kind == symtab.Unknown:
		return false
	case symbol.Kind == symtab.Variable:
		return true
	case symbol.IsRoutine() && required(symbol.Type) > 0 && symbol.Overload == nil:
		return c.isFollowedBy(id, "(")
	}
	return !c.isFollowedBy(id, ":=") && !c.isFollowedBy(id, "[")
}

// offerUnit makes d say which unit has an undeclared name, if one has. That is
// a standard unit, or one that the file sees only through another.
func (c *checker) offerUnit(id *ast.Ident, want context, d language.Report) bool {
	if !c.has(feature.Units) {
		return false
	}
	var candidates []*Unit
	for _, used := range c.units {
		candidates = append(candidates, used.uses...)
	}
	name := c.names.Text(id.Name)
	for _, unit := range append(candidates, usableUnits...) {
		var symbol *symtab.Symbol
		if unit.file == nil {
			symbol = unit.standardLookup(name)
		} else {
			symbol = unit.lookup(name)
		}
		if c.isLikelyMeant(id, symbol) {
			isCrtProcedure := unit == crtUnit && symbol.Kind == symtab.Procedure
			isMathCall := unit == mathUnit && c.isFollowedBy(id, "(") && c.meantName(id, want) == ""
			d.Saying("%s needs 'uses %s'", c.quote(id), unit.name).
				WithRelated(symbol.Decl, "declared here").WithHelp("add 'uses %s'", unit.name).
				WithFix(c.addUses(unit.name)).SafeIf(isCrtProcedure || isMathCall)
			c.units = slices.Insert(c.units, 0, &usedUnit{Unit: unit}) // one message serves all its names
			return true
		}
	}
	return false
}

// offerSpelling adds to d the name that may have been meant.
func (c *checker) offerSpelling(id *ast.Ident, want context, d language.Report) {
	name := c.names.Text(id.Name)
	suggest := func(meant string) diag.Edit { return diag.Edit{Span: id.Span(), Text: meant} }
	if name == "result" && c.block.Result != nil {
		function := c.block.Owner.Name
		d.WithHelp("a function's result goes by the function's name, '%s'", function).WithSuggestion(suggest(function)).
			Needing(feature.ResultVariable).AndHelp("'Result' needs {$mode objfpc}")
	} else if want.typ == symtab.CharType && want.role == valueRole && c.suggestQuotes(d, id) {
		return
	} else if meant := c.otherCase(name); meant != "" {
		d.WithHelp("capital and small letters differ: write '%s'", meant).WithSuggestion(suggest(meant))
	} else if meant := c.nativeName(name); meant != "" {
		d.WithHelp("Pascal calls this '%s'", meant).WithSuggestion(suggest(meant))
	} else if meant := c.meantName(id, want); meant != "" {
		d.WithHelp("did you mean '%s'?", meant).WithSuggestion(suggest(meant))
	} else {
		c.offerDeclaration(name, want, d)
	}
}

// offerDeclaration adds to d where a name would be declared.
func (c *checker) offerDeclaration(name string, want context, d language.Report) {
	switch local := c.localElsewhere(name); {
	case local != nil && c.suits(want, local):
		d.WithRelated(local.Decl, "this one exists only inside %s", diag.Quote(local.Scope.Owner.Name)).
			WithHelp("declare it here too, or pass it as a parameter")
	case want.role == typeRole:
		d.Needing(feature.TypeDefinitions).WithHelp("check its spelling, or declare it under 'type'")
	case want.role == procedureRole, want.role == functionRole:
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
func (c *checker) nativeName(foreign string) string {
	switch native := nativeNames[foreign]; {
	case native == "nil" && c.rules.Course() != nil && !c.has(feature.Pointers):
		return ""
	case native == "nil":
		return c.rules.Spelling(lexer.Nil)
	case native != "" && c.offers(native):
		return native
	}
	return ""
}

// laterDeclaration returns where an enclosing block declares a name that is not
// visible yet, or nil.
func (c *checker) laterDeclaration(id *ast.Ident) *ast.Ident {
	for b := c.block; b != nil; b = b.outer {
		if b.declares == nil && b.Block != nil {
			b.declares = map[lexer.Name]*ast.Ident{}
			note := func(name *ast.Ident) { b.declares[name.Name] = name }
			eachDeclared(b.Block.Decls, note)
			if part := c.File.Program.Interface; b.outer == nil && part != nil {
				eachDeclared(part.Decls, note)
			}
		}
		if later := b.declares[id.Name]; later != nil {
			return later
		}
	}
	return nil
}

// eachDeclared visits the names of constants, types, variables and routines that a
// list declares.
func eachDeclared(decls []ast.Decl, visit func(*ast.Ident)) {
	for _, decl := range decls {
		switch decl := decl.(type) {
		case *ast.Section:
			eachDeclared(decl.Decls, visit)
		case *ast.ConstDecl:
			visit(decl.Name)
		case *ast.TypeDecl:
			visit(decl.Name)
		case *ast.Routine:
			if decl.Heading.Owner == nil { // a method declares no global name
				visit(decl.Heading.Name)
			}
		case *ast.VarDecl:
			for _, name := range decl.Names {
				visit(name)
			}
		case *ast.LabelDecl: // labels have messages of their own
		default:
			panic(unexpected(decl))
		}
	}
}

// mostRelated is how many other places one message shows.
const mostRelated = 10
