package sema

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// undeclared reports a name that has no meaning, once in a block. It returns
// the symbol to go on with, if the name's meaning is plain all the same.
func (c *checker) undeclared(id *ast.Ident) *symtab.Symbol {
	name := c.names.Text(id.Name)
	switch program := c.File.Program; {
	case id.Name == lexer.NoName || c.anyName || c.File.Doubts.Names[id.Name] || c.block.undeclared[id.Name] || c.diagnostics.Full():
		return nil
	case c.has(lexer.Units) && program.Name != nil && id.Name == program.Name.Name && strings.HasPrefix(c.source.Text[id.End:], "."):
		return &symtab.Symbol{Name: c.text(id), Kind: symtab.Unit, Type: symtab.InvalidType, Body: c.Scope}
	case name == "input" || name == "output":
		c.needStandardFile(id, name == "output")
		return systemUnit.scope().Lookup(name)
	}
	c.block.noteUndeclared(id.Name)
	if c.isProgramName(id) && c.predeclared(name) != nil {
		c.errorf(diag.WrongKind, id, "%s is the name of the program, which hides the predeclared one", c.quote(id)).
			WithRelated(c.File.Program.Name.Span(), "named here").WithHelp("give the program another name")
		return nil
	}
	if later := c.laterDeclaration(id); later != nil && later.Start < id.Start {
		c.errorf(diag.UndeclaredName, id, "%s cannot be used in its own definition", c.quote(id)).
			WithRelated(later.Span(), "defined here").WithHelp("a type can refer to itself only through a pointer")
		return nil
	} else if later != nil {
		c.errorf(diag.UndeclaredName, id, "%s is used before it is declared", c.quote(id)).
			WithRelated(later.Span(), "declared here").WithHelp("move the declaration above this use")
		return nil
	}
	if symbol := systemUnit.scope().Lookup(name); symbol != nil && c.isLikelyMeant(id, symbol) {
		c.reject(lexer.SystemUnit, id, c.quote(id))
		return nil
	}
	c.explainUndeclared(id, c.errorf(diag.UndeclaredName, id, "%s is not declared", c.quote(id)))
	return nil
}

func (b *block) noteUndeclared(name lexer.Name) {
	if b.undeclared == nil {
		b.undeclared = map[lexer.Name]bool{}
	}
	b.undeclared[name] = true
}

// isLikelyMeant reports whether a name is used as a unit's symbol would be. A
// variable called 'pos' or 'sum' is more likely one that was left undeclared.
func (c *checker) isLikelyMeant(id *ast.Ident, symbol *symtab.Symbol) bool {
	next := strings.TrimLeft(c.source.Text[id.End:min(int(id.End)+80, len(c.source.Text))], " \t")
	if symbol.IsRoutine() && required(symbol.Type) > 0 && symbol.Overload == nil {
		return strings.HasPrefix(next, "(")
	}
	return symbol.Kind == symtab.Variable || !strings.HasPrefix(next, ":=") && !strings.HasPrefix(next, "[")
}

func (c *checker) explainUndeclared(id *ast.Ident, d *diag.Diagnostic) {
	if c.suggestionBudget <= 0 {
		return
	}
	name := c.names.Text(id.Name)
	for _, u := range usableUnits {
		if symbol := u.scope().Lookup(name); symbol != nil && c.has(lexer.Units) && c.isLikelyMeant(id, symbol) {
			d.WithHelp("add 'uses %s'", u.name).WithFix(c.addUses(u.name))
			d.Fix.Safe = symbol.Kind == symtab.Procedure
			c.addUnit(u) // one message serves all its names
			return
		}
	}
	meant, help := foreignName(name), "Pascal calls this '%s'"
	if name == "result" && c.block.Result != nil {
		meant, help = c.block.Owner.Name, "a function's result goes by the function's name, '%s'; 'Result' needs {$mode objfpc}"
	} else if meant == "" {
		meant, help = c.spelling(name, c.eachVisible), "did you mean '%s'?"
	}
	if meant != "" {
		d.WithHelp(help, meant).WithSuggestion(diag.Edit{Span: id.Span(), Text: meant})
	} else {
		d.WithHelp("check its spelling, or declare it; a variable goes under 'var', before 'begin'")
	}
}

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

// addUses returns the edit that makes the program use a unit.
func (c *checker) addUses(unit string) diag.Edit {
	program := c.File.Program
	if last := len(program.Uses) - 1; last >= 0 {
		return diag.Insert(program.Uses[last].End, ", "+unit)
	}
	at := program.Block.Start
	indent, _ := c.source.Indent(at)
	return diag.Insert(at, "uses "+unit+";"+c.source.LineEnd()+indent)
}

// laterDeclaration returns where an enclosing block declares a name that is not
// visible yet, or nil.
func (c *checker) laterDeclaration(id *ast.Ident) *ast.Ident {
	for b := c.block; b != nil; b = b.outer {
		if b.declares == nil && b.Block != nil {
			b.declares = map[lexer.Name]*ast.Ident{}
			eachDeclared(b.Block.Decls, func(name *ast.Ident) { b.declares[name.Name] = name })
		}
		if b.outer == nil && c.File.Continued && !c.inMainBody {
			c.seekInLaterParts(id.Name)
		}
		if later := b.declares[id.Name]; later != nil {
			return later
		}
	}
	return nil
}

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
			visit(decl.Heading.Name)
		case *ast.VarDecl:
			for _, name := range decl.Names {
				visit(name)
			}
		}
	}
}

// suggestionBudget is how many names are compared, in one file, to find spellings.
const suggestionBudget = 2_000_000

// spelling returns the name among those of the scopes that a word is most
// likely a slip for, or "".
func (c *checker) spelling(word string, scopes func(visit func(*symtab.Scope))) (meant string) {
	fewest := len(word)
	scopes(func(scope *symtab.Scope) {
		if c.suggestionBudget -= len(scope.Symbols) + 1; c.suggestionBudget < 0 {
			return
		}
		for _, symbol := range scope.Symbols {
			if slips, ok := diag.Misspelling(word, strings.ToLower(symbol.Name)); ok && slips < fewest {
				meant, fewest = symbol.Name, slips
			}
		}
	})
	return meant
}

// eachVisible visits the scopes whose names are visible, the nearest first.
func (c *checker) eachVisible(visit func(*symtab.Scope)) {
	for i := len(c.withs) - 1; i >= 0; i-- {
		if fields := c.withs[i].typ.Fields; fields != nil {
			visit(fields)
		}
	}
	for b := c.block; b != nil; b = b.outer {
		visit(b.Scope)
	}
	for _, scope := range c.units {
		visit(scope)
	}
}
