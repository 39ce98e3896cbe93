package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// block is a program or routine that is being checked.
type block struct {
	*symtab.Scope
	outer      *block
	name       lexer.Name    // of the routine
	opened     symtab.Moment // when the region of its names began
	resultSet  bool
	undeclared map[lexer.Name]bool       // the names that have been reported
	declares   map[lexer.Name]*ast.Ident // made when a name is not found
}

func (c *checker) enter(scope *symtab.Scope, name lexer.Name) {
	b := c.spareBlocks.take()
	*b = block{Scope: scope, name: name, outer: c.block, opened: c.table.Now()}
	c.block = b
	c.table.Open(scope)
}

func (c *checker) leave() {
	c.table.Close()
	c.spareBlocks.give(c.block)
	c.block = c.block.outer
}

// program checks a program, or the next part of one.
func (c *checker) program(program *ast.Program) {
	if c.Scope == nil {
		c.openProgram(program)
	}
	c.block.Block, c.block.declares = program.Block, nil
	c.declarations(program.Block.Decls)
	if program.Block.Body == nil {
		return
	}
	if !c.inMainBody {
		c.inMainBody = true
		c.checkForwards()
		c.programParameters(c.otherFiles)
		c.checkProgramName(program)
	}
	c.sequence(program.Block.Body.List, c.everywhere())
	if !c.File.Continued {
		c.endBody()
	}
}

// everywhere is the reach of a label that any 'goto' may lead to.
func (c *checker) everywhere() diag.Span { return diag.Span{End: diag.Pos(len(c.source.Text))} }

// openProgram enters the program's scope, and declares what its heading names.
func (c *checker) openProgram(program *ast.Program) {
	if !c.inUnit {
		c.useUnits(program.Uses)
	}
	c.Scope, c.Units = &symtab.Scope{Block: program.Block}, c.units
	c.enter(c.Scope, lexer.NoName)
	for _, id := range program.Uses {
		symbol := c.declare(id, symtab.Unit, symtab.InvalidType)
		if u := usableUnit(c.names.Text(id.Name)); u != nil {
			symbol.Body = u.scope()
		}
	}
	// A heading that is absent or broken has been reported, if it matters.
	implicit := c.has(lexer.ImplicitFiles) || program.Name == nil || c.inDoubt(program.Name) ||
		program.Params == nil && !c.has(lexer.BareHeading)
	c.hasInput, c.hasOutput = implicit, implicit
	c.otherFiles = c.standardFiles(program)
}

// standardFiles declares 'input' and 'output' if the heading names them, and
// returns the heading's other names.
func (c *checker) standardFiles(program *ast.Program) (others []*ast.Ident) {
	if c.has(lexer.ImplicitFiles) {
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

// hasStandardHeading reports whether the program lists its files, as only
// standard Pascal needs. It is then spared Free Pascal's rules against reusing
// names, and against a 'for' bound out of range.
func (c *checker) hasStandardHeading() bool { return c.File.Program.Params != nil }

// isProgramName reports whether a name is taken by the program, as Free Pascal has it.
func (c *checker) isProgramName(id *ast.Ident) bool {
	name := c.File.Program.Name
	return name != nil && id != nil && id.Name == name.Name && c.has(lexer.FreePascalLimits) && !c.hasStandardHeading() && !c.inDoubt(name)
}

func (c *checker) checkProgramName(program *ast.Program) {
	if !c.isProgramName(program.Name) {
		return
	}
	if symbol := c.table.Lookup(program.Name.Name); symbol != nil && symbol.Scope == c.Scope && !symbol.IsRoutine() {
		c.errorf(diag.DuplicateName, ast.Extent(symbol.Decl), "%s is already the name of the program", diag.Quote(symbol.Name)).
			WithRelated(program.Name.Span(), "named here").WithHelp("give the program another name")
	}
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
	fix := diag.Insert(program.Name.End, "("+name+")")
	if last := len(program.Params) - 1; last >= 0 && output {
		fix = diag.Insert(program.Params[last].End, ", output")
	} else if last >= 0 {
		fix = diag.Insert(program.Params[0].Start, "input, ")
	}
	c.errorf(diag.MissingStandardFile, at, "%s needs '%s' in the program's heading", c.quote(at), name).
		WithRelated(program.Name.Span(), "the heading is here").WithHelp("add '%s' to the heading", name).WithFix(fix)
}
