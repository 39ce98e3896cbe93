package main

import (
	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/view"
	"pascalc/sema/project"
)

type tokensCommand struct {
	viewFlags
	Format tableFormat `enum:"text,json" default:"text" help:"The output: ${enum}."`
	Tables bool        `help:"Add the tables of identifiers, constants and strings."`
}

// Run prints the tokens, and the errors of the scanner alone.
func (cmd *tokensCommand) Run(c *console) error {
	return cmd.showStage(c, func(source *diag.File, settings config.Settings) (*project.Result, error) {
		text := analysis.Expand(source, settings)
		tokens := view.ScanTokens(text, settings.Scanning(), cmd.Tables)
		return analysis.Partial(text, tokens.Diagnostics), cmd.Format.write(c.stdout, tokens)
	})
}
