package main

import (
	"pascalc/internal/config"
	"pascalc/internal/view"
	"pascalc/sema/project"
)

type tokensCommand struct {
	viewFlags
	Format tableFormat `enum:"text,json" default:"text" help:"The output: ${enum}."`
	Tables bool        `help:"Add the tables of identifiers, constants and strings."`
}

// Run prints the tokens.
func (cmd *tokensCommand) Run(c *console) error {
	return cmd.show(c, func(result *project.Result, settings config.Settings) error {
		return cmd.Format.write(c.stdout, view.ScanTokens(result.File.Source, settings.Scanning(), cmd.Tables))
	})
}
