package main

import (
	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/view"
)

type tokensCommand struct {
	viewFlags
	Format tableFormat `enum:"text,json" default:"text" help:"The output: ${enum}."`
	Tables bool        `help:"Add the tables of identifiers, constants and strings."`
}

// Run prints the tokens.
func (cmd *tokensCommand) Run(c *console) error {
	return cmd.show(c, func(source *diag.File, settings config.Settings) (diag.List, error) {
		err := cmd.Format.write(c.stdout, view.ScanTokens(source, settings.Dialect, cmd.Tables))
		return analysis.Run(source, settings, analysis.Types).Diagnostics, err
	})
}
