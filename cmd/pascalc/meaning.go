package main

import (
	"errors"

	"pascalc/diag"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/export"
	"pascalc/sema/meaning"
	"pascalc/sema/project"
)

type meaningCommand struct {
	File string `arg:"" optional:"" help:"The program, or - for standard input."`
	sourceFlags
	displayFlags
	Schema bool `help:"Print the JSON Schema of the output instead."`
}

// Validate wants a program or the schema, and not both.
func (cmd *meaningCommand) Validate() error {
	if cmd.Schema == (cmd.File != "") {
		return errors.New("give either a program or --schema")
	}
	return nil
}

// Run prints the program's meaning.
func (cmd *meaningCommand) Run(c *console) error {
	if cmd.Schema {
		return export.Schema(c.stdout)
	}
	flags := viewFlags{cmd.File, cmd.sourceFlags, cmd.displayFlags}
	return flags.withMeaning(c, func(program *meaning.Program) error { return export.JSON(c.stdout, program) })
}

// withMeaning checks the program and, if it is right, passes on what it means.
func (f viewFlags) withMeaning(c *console, use func(*meaning.Program) error) error {
	return f.show(c, func(result *project.Result, _ config.Settings) error {
		program, err := result.Meaning()
		if err == nil {
			return use(program)
		}
		c.raise(statusErrors)
		if result.Info != nil && result.Info.Sound && result.Info.UnknownUnits != nil { // The check has only warned of that.
			unit := result.Info.UnknownUnits[0].Span()
			f.render(c, result.File.Source, new(diag.List).Add(diag.Unsupported, unit, "this unit is not known, so the program has no sure meaning"))
		}
		return nil
	})
}
