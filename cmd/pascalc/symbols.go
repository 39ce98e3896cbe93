package main

import (
	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/view"
)

type symbolsCommand struct {
	viewFlags
	Format tableFormat `enum:"text,json" default:"text" help:"The output: ${enum}."`
}

// Run prints the scopes.
func (cmd *symbolsCommand) Run(c *console) error {
	return cmd.show(c, func(source *diag.File, settings config.Settings) (diag.List, error) {
		result := analysis.Run(source, settings, analysis.Types)
		return result.Diagnostics, cmd.Format.write(c.stdout, view.ListSymbols(result.Info))
	})
}
