package main

import (
	"pascalc/internal/config"
	"pascalc/internal/view"
	"pascalc/sema/project"
)

type symbolsCommand struct {
	viewFlags
	Format tableFormat `enum:"text,json" default:"text" help:"The output: ${enum}."`
}

// Run prints the scopes.
func (cmd *symbolsCommand) Run(c *console) error {
	return cmd.show(c, func(result *project.Result, _ config.Settings) error {
		return cmd.Format.write(c.stdout, view.ListSymbols(result.Info))
	})
}
