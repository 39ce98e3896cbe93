package main

import (
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/view"
	"pascalc/sema/project"
)

type symbolsCommand struct {
	viewFlags
	Format     tableFormat `enum:"text,json" default:"text" help:"The output: ${enum}."`
	References bool        `help:"List the lines that use each name."`
}

// Run prints the scopes.
func (cmd *symbolsCommand) Run(c *console) error {
	return cmd.show(c, func(result *project.Result, _ config.Settings) error {
		symbols := view.ListSymbols(result.Info)
		if cmd.References {
			symbols.AddReferences(result.Info)
		}
		return cmd.Format.write(c.stdout, symbols)
	})
}
