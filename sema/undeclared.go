package sema

import (
	"fmt"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// undeclared reports a name that has no meaning. One message serves the whole
// file, since one declaration would mend every use. It returns the symbol to go
// on with, if the name's meaning is plain all the same.
func (c *checker) undeclared(id *ast.Ident) *symtab.Symbol {
	name := c.names.Text(id.Name)
	switch first := c.missing[id.Name]; {
	case id.Name == lexer.NoName || c.diagnostics.Full():
	case c.isProgramName(id) && strings.HasPrefix(strings.TrimLeft(c.source.After(id.End), " \t"), "."):
		return c.ownUnit()
	case c.File.Doubts.MayDeclare(id):
		c.Repeats = append(c.Repeats, id.Span())
	case first != nil && first.Code == "": // it is taken on trust
	case first != nil:
		c.repeat(first, id, "also used here")
	case c.mayComeFromElsewhere(id):
		c.trust(id)
	case (name == "input" || name == "output") && !c.has(lexer.ImplicitFiles):
		c.needStandardFile(id, name == "output")
		return c.own(systemUnit.lookup(name))
	case !c.inDoubt(id):
		c.reportUndeclared(id)
	}
	return nil
}

// reportUndeclared looks for the reason why a name has no meaning here.
func (c *checker) reportUndeclared(id *ast.Ident) {
	name := c.names.Text(id.Name)
	var d *diag.Diagnostic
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
	case !c.has(lexer.SystemUnit) && c.isLikelyMeant(id, systemUnit.Exports().Lookup(name)):
		d = c.reject(lexer.SystemUnit, id, c.quote(id))
	default:
		d = c.errorf(diag.UndeclaredName, id, "%s is not declared", c.quote(id))
		if c.suggestionBudget > 0 && !c.offerUnit(id, d) {
			c.offerSpelling(id, d)
		}
	}
	c.missing[id.Name] = d
}

// isLikelyMeant reports whether a name is used as a unit's symbol would be. A
// variable called 'pos' or 'sum' is more likely one that was left undeclared.
func (c *checker) isLikelyMeant(id *ast.Ident, symbol *symtab.Symbol) bool {
	if symbol == nil || symbol.Kind == symtab.Unknown {
		return false
	}
	next := strings.TrimLeft(c.source.After(id.End), " \t")
	if symbol.IsRoutine() && required(symbol.Type) > 0 && symbol.Overload == nil {
		return strings.HasPrefix(next, "(")
	}
	return symbol.Kind == symtab.Variable || !strings.HasPrefix(next, ":=") && !strings.HasPrefix(next, "[")
}

// offerUnit makes d say which unit has an undeclared name, if one has. That is
// a standard unit, or one that the file sees only through another.
func (c *checker) offerUnit(id *ast.Ident, d *diag.Diagnostic) bool {
	if !c.has(lexer.Units) {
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
			d.Message = fmt.Sprintf("%s needs 'uses %s'", c.quote(id), unit.name)
			d.WithRelated(symbol.Decl, "declared here").WithHelp("add 'uses %s'", unit.name).WithFix(c.addUses(unit.name))
			d.Fix.Safe = symbol.Kind == symtab.Procedure && unit == usableUnits[0]
			c.units = slices.Insert(c.units, 0, &usedUnit{Unit: unit}) // one message serves all its names
			return true
		}
	}
	return false
}

// offerSpelling adds to d the name that may have been meant.
func (c *checker) offerSpelling(id *ast.Ident, d *diag.Diagnostic) {
	name := c.names.Text(id.Name)
	meant, help := foreignName(name), "Pascal calls this '%s'"
	if name == "result" && c.block.Result != nil {
		meant, help = c.block.Owner.Name, "a function's result goes by the function's name, '%s'"
		if c.rules.Course == nil {
			help += "; 'Result' needs {$mode objfpc}"
		}
	} else if other := c.otherCase(name); other != "" {
		meant, help = other, "capital and small letters differ: write '%s'"
	} else if meant == "" {
		meant, help = c.meantName(id), "did you mean '%s'?"
	}
	if meant != "" {
		d.WithHelp(help, meant).WithSuggestion(diag.Edit{Span: id.Span(), Text: meant})
	} else if local := c.localElsewhere(name); local != nil && c.suits(c.placeOf(id), local) {
		d.WithRelated(local.Decl, "this one exists only inside %s", diag.Quote(local.Scope.Owner.Name)).
			WithHelp("declare it here too, or pass it as a parameter")
	} else if role := c.placeOf(id).role; role == typeRole {
		d.WithHelp("check its spelling, or declare it under 'type'")
	} else if role == procedureRole || role == functionRole {
		d.WithHelp("check its spelling, or declare the routine above this call")
	} else {
		d.WithHelp("check its spelling, or declare it; a variable goes under 'var', before 'begin'")
	}
}

// foreignName returns Pascal's word for a name from C or Python, or "".
func foreignName(name string) string {
	switch name {
	case "int":
		return "integer"
	case "float":
		return "real"
	case "bool":
		return "boolean"
	case "print", "printf":
		return "write"
	case "println":
		return "writeln"
	case "null":
		return "nil"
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
