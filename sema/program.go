package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// block is a program, unit or routine that is being checked.
type block struct {
	*symtab.Scope
	outer     *block
	name      lexer.Name    // of the routine
	opened    symtab.Moment // when the region of its names began
	resultSet bool
	declares  map[lexer.Name]*ast.Ident // made when a name is not found
}

func (c *checker) newScope(owner *symtab.Symbol) *symtab.Scope {
	return &symtab.Scope{Parent: c.block.Scope, Owner: owner}
}

// isMethodBody reports whether the block is a method's own, and its heading is done with.
func (b *block) isMethodBody() bool { return b.Block != nil && b.Owner != nil && b.Owner.Member != nil }

// couldListFiles reports whether a file has a heading that could name 'input' and 'output'.
// One that is absent or broken has been reported, if it matters.
func (c *checker) couldListFiles(program *ast.Program) bool {
	if program.Name == nil || program.Interface != nil || c.inDoubt(program.Name) {
		return false
	}
	return program.Params != nil || c.has(feature.BareHeading)
}

// enter opens the scope of a routine, whose names then hide the outer ones (6.2.2.5).
func (c *checker) enter(scope *symtab.Scope, name lexer.Name) {
	c.block = &block{Scope: scope, name: name, outer: c.block, opened: c.table.Now()}
	c.table.Open(scope)
}

func (c *checker) leave() {
	c.table.Close()
	c.block = c.block.outer
}

// openProgram enters the outermost scope, and declares what the heading names.
func (c *checker) openProgram(program *ast.Program) {
	c.Scope = &symtab.Scope{Block: program.Block}
	c.enter(c.Scope, lexer.NoName)
	if !c.predeclaring {
		c.useLanguageUnits()
	}
	implicit := c.has(feature.ImplicitFiles) || !c.couldListFiles(program)
	c.hasInput, c.hasOutput = implicit, implicit
	c.otherFiles = c.standardFiles(program)
}

// mainBlock checks the block of a program, or the implementation of a unit.
func (c *checker) mainBlock() {
	program := c.File.Program
	c.usesClause(program.Uses)
	c.declarations(program.Block.Decls)
	c.checkForwards()
	c.checkMethodBodies()
	c.programParameters(c.otherFiles)
	c.checkProgramName(program)
	c.sequence(program.Block.Body.List, c.source.Span())
	if program.Finalization != nil {
		c.sequence(program.Finalization.List, c.source.Span())
	}
	c.endBody()
	c.listTrustedNames()
}

// standardFiles declares 'input' and 'output' if the heading names them, and returns
// the heading's other names. 6.10: naming those two is what declares them.
func (c *checker) standardFiles(program *ast.Program) (others []*ast.Ident) {
	if c.has(feature.ImplicitFiles) {
		return nil
	}
	for _, id := range program.Params {
		switch c.names.Text(id.Name) {
		case "input":
			c.hasInput = true
		case "output":
			c.hasOutput = true
		default:
			others = append(others, id)
			continue
		}
		c.declare(id, symtab.Variable, symtab.TextType).Flags |= symtab.Initialised | symtab.Aliased
	}
	return others
}

// programParameters checks the heading's other names. 6.10: each is a different
// variable of the program.
func (c *checker) programParameters(params []*ast.Ident) {
	seen := map[lexer.Name]*ast.Ident{}
	for _, id := range params {
		symbol := c.table.Lookup(id.Name)
		switch first := seen[id.Name]; {
		case id.Name == lexer.NoName:
		case first != nil:
			c.errorf(diag.DuplicateName, id, "%s is in the program's heading twice", c.quote(id)).
				WithRelated(first.Span(), "first here")
		case symbol != nil && symbol.Scope == c.Scope && symbol.Kind == symtab.Variable:
			c.bind(id, symbol)
			symbol.Flags |= symtab.Initialised // by whatever runs the program
		case !c.File.Doubts.Names[id.Name]:
			d := c.errorf(diag.ProgramParameter, id, "the program parameter %s is not declared as a variable", c.quote(id)).
				WithHelp("declare it under 'var', or remove it from the heading")
			for _, standard := range [...]string{"input", "output"} {
				if _, ok := diag.Misspelling(c.names.Text(id.Name), standard); ok {
					d.WithHelp("did you mean '%s'?", standard).WithSuggestion(diag.Edit{Span: id.Span(), Text: standard})
					c.hasInput, c.hasOutput = true, true
				}
			}
		}
		seen[id.Name] = id
	}
}

// isProgramName reports whether a name is the program's own. The standard gives
// that no meaning inside the program (6.10), but to Free Pascal it is a global name.
func (c *checker) isProgramName(id *ast.Ident) bool {
	name := c.File.Program.Name
	if name == nil || !c.has(feature.GlobalProgramName) {
		return false
	}
	return id.Name == name.Name && !c.inDoubt(name)
}

// checkProgramName reports a global name that the program has too. Free Pascal
// lets a routine have it.
func (c *checker) checkProgramName(program *ast.Program) {
	if program.Name == nil || !c.isProgramName(program.Name) {
		return
	}
	symbol := c.table.Lookup(program.Name.Name)
	if symbol == nil || symbol.Scope != c.Scope || symbol.IsRoutine() {
		return
	}
	const format = "%s is already the name of the %s"
	var d language.Report
	if at, name := ast.Extent(symbol.Decl), diag.Quote(symbol.Name); c.has(feature.ProgramNameReuse) && symbol.Kind != symtab.Unit {
		d = c.warnOfMode(feature.ProgramNameReuse, at, format, name, c.fileKind())
	} else {
		d = c.errorf(diag.DuplicateName, at, format, name, c.fileKind())
	}
	d.WithRelated(program.Name.Span(), "named here").WithHelp("give the %s another name", c.fileKind())
}

// fileKind returns "program" or "unit".
func (c *checker) fileKind() string {
	if c.File.Program.Interface != nil {
		return "unit"
	}
	return "program"
}

// endBody finishes a block whose statements have all been checked.
func (c *checker) endBody() {
	c.checkLabels()
	c.Bodies = append(c.Bodies, c.block.Scope)
}

// needStandardFile reports the first use of 'input' or 'output' by a program
// whose heading does not name it.
func (c *checker) needStandardFile(at ast.Node, output bool) {
	present, name := &c.hasInput, "input"
	if output {
		present, name = &c.hasOutput, "output"
	}
	if *present || c.File.Doubts.Names[c.names.Lookup(name)] {
		return
	}
	*present = true
	program := c.File.Program
	fix := diag.Insert(program.Name.End, c.rules.Code("(%s)", name))
	if last := len(program.Params) - 1; last >= 0 && output {
		fix = diag.Insert(program.Params[last].End, c.rules.Code(", output"))
	} else if last >= 0 {
		fix = diag.Insert(program.Params[0].Start, c.rules.Code("input, "))
	}
	c.errorf(diag.MissingStandardFile, at, "%s needs '%s' in the program's heading", c.quote(at), name).
		WithRelated(program.Name.Span(), "the heading is here").WithHelp("add '%s' to the heading", name).WithFix(fix)
}
