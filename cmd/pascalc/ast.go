package main

import (
	"errors"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/view"
	"pascalc/parser"
)

type astCommand struct {
	viewFlags
	Format     treeFormat `enum:"tree,json,dot,postfix" default:"tree" help:"The output: ${enum}."`
	Types      bool       `help:"Add the type of each expression."`
	Derivation bool       `help:"Show the parse tree, production by production."`
}

type treeFormat string

// Validate refuses flags that would have no effect.
func (cmd *astCommand) Validate() error {
	if cmd.Derivation && (cmd.Types || cmd.Format != "tree") {
		return errors.New("--derivation goes with neither --types nor --format")
	}
	if cmd.Types && cmd.Format == "postfix" {
		return errors.New("--types does not go with --format=postfix")
	}
	return nil
}

// Run prints the tree.
func (cmd *astCommand) Run(c *console) error {
	return cmd.show(c, func(source *diag.File, settings config.Settings) (diag.List, error) {
		result := analysis.Run(source, settings, analysis.Types)
		printer := ast.Printer{File: result.File}
		if cmd.Types {
			printer.TypeOf = view.TypeNames(result.Info)
		}
		switch {
		case cmd.Derivation:
			steps, _ := parser.Derive(source, analysis.ParserConfig(settings))
			return result.Diagnostics, view.Derivation(c.stdout, source, steps)
		case cmd.Format == "json":
			return result.Diagnostics, printer.JSON(c.stdout)
		case cmd.Format == "dot":
			return result.Diagnostics, printer.Dot(c.stdout)
		case cmd.Format == "postfix":
			return result.Diagnostics, printer.Postfix(c.stdout)
		}
		return result.Diagnostics, printer.Tree(c.stdout)
	})
}
