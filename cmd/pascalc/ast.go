package main

import (
	"errors"

	"pascalc/ast"
	"pascalc/internal/config"
	"pascalc/internal/view"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/sema/project"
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
	return cmd.show(c, func(result *project.Result, settings config.Settings) error {
		printer := ast.Printer{File: result.File}
		if cmd.Types {
			printer.TypeOf = view.TypeNames(result.Info)
		}
		switch {
		case cmd.Derivation:
			steps, _ := parser.Derive(result.File.Source, parser.Config{Dialect: settings.Dialect, Defines: settings.Defines, IsPredeclared: sema.IsPredeclared, Referee: sema.Referee})
			return view.Derivation(c.stdout, result.File.Source, steps)
		case cmd.Format == "json":
			return printer.JSON(c.stdout)
		case cmd.Format == "dot":
			return printer.Dot(c.stdout)
		case cmd.Format == "postfix":
			return printer.Postfix(c.stdout)
		}
		return printer.Tree(c.stdout)
	})
}
