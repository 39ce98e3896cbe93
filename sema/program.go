package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/block"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

func (c *checker) newScope(owner *symtab.Symbol) *symtab.Scope {
	return &symtab.Scope{Parent: c.block.Scope, Owner: owner}
}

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
	c.block = &block.Open{Scope: scope, Name: name, Outer: c.block, Opened: c.table.Now()}
	c.table.Open(scope)
}

func (c *checker) leave() {
	c.table.Close()
	c.block = c.block.Outer
}

// openProgram enters the outermost scope, and declares what the heading names.
func (c *checker) openProgram(program *ast.Program) {
	c.Scope = &symtab.Scope{Block: program.Block}
	c.enter(c.Scope, lexer.NoName)
	if !c.predeclaring {
		c.imports.UseLanguageUnits()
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
	c.problems.Finish()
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
			c.report(problem.ProgramParameterTwice.At(id, first))
		case symbol != nil && symbol.Scope == c.Scope && symbol.Kind == symtab.Variable:
			c.bind(id, symbol)
			symbol.Flags |= symtab.Initialised // by whatever runs the program
		case !c.File.Doubts.Names[id.Name]:
			c.report(problem.UndeclaredProgramParameter{Name: id})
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

// endBody finishes a block whose statements have all been checked.
func (c *checker) endBody() {
	c.checkLabels()
	c.Bodies = append(c.Bodies, c.block.Scope)
}

// needStandardFile checks a use of 'input' or 'output'. 6.10: the program's heading must name it.
func (c *checker) needStandardFile(at ast.Node, isOutput bool) {
	isListed := c.hasInput
	if isOutput {
		isListed = c.hasOutput
	}
	if !isListed {
		c.report(problem.UnlistedFile{At: at, IsOutput: isOutput})
	}
}
