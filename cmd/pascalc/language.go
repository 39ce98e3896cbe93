package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/alecthomas/kong"

	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/grammar"
	"pascalc/internal/tool/view"
	"pascalc/lexer"
	"pascalc/symtab"
)

type languageCommand struct {
	Place   string         `arg:"" name:"folder" default:"." help:"The folder, or a file in it (default: this one)."`
	Dialect *lexer.Dialect `placeholder:"NAME" values:"common,iso,subset,fpc,objfpc,tp,delphi" help:"Show this dialect, not that of pascalc.json."`
	Path    []string       `placeholder:"FOLDER" sep:"none" help:"Allow the course's prelude to lie in this folder, outside the project."`
	Format  tableFormat    `enum:"text,json" default:"text" help:"The output: ${enum}."`
	Grammar *notation      `placeholder:"FORM" values:"ebnf,bnf,factored,sets" help:"Print its grammar and tokens instead: in ebnf (the default), in bnf, left-factored, or as FIRST and FOLLOW sets."`
	Schema  bool           `help:"Print the JSON Schema of pascalc.json instead."`
}

// Run prints the language, and the errors of its prelude.
func (cmd *languageCommand) Run(c *console) error {
	if cmd.Schema {
		_, err := io.WriteString(c.stdout, config.Schema())
		return err
	}
	file := cmd.Place
	if info, err := os.Stat(file); err != nil {
		return fmt.Errorf("%s: there is no such folder or file", file)
	} else if info.IsDir() {
		file = filepath.Join(file, config.FileName)
	}
	finder, err := config.NewFinder(config.Choices{Dialect: cmd.Dialect, Path: cmd.Path})
	if err != nil {
		return err
	}
	settings, err := finder.For(file)
	if err != nil {
		return err
	}
	workspace := analysis.Workspace{Name: analysis.NamesLike(file, settings.File)}
	prelude, err := workspace.Prelude(settings)
	if err != nil {
		return err
	}
	var own []*symtab.Symbol
	if prelude != nil {
		own = prelude.Info.Scope.Symbols
		defer displayFlags{Color: "auto"}.complain(c, prelude)
	}
	if cmd.Grammar != nil {
		_, err := io.WriteString(c.stdout, cmd.Grammar.write(settings.Scanning().Rules(), own))
		return err
	}
	return cmd.Format.write(c.stdout, view.DescribeLanguage(settings.Dialect, settings.Scanning().Rules(), own))
}

// notation is a way to print a grammar.
type notation string

// Decode implements [kong.MapperValue].
func (n *notation) Decode(context *kong.DecodeContext) error {
	return decodeOptional(context, n, "ebnf", "bnf", "factored", "sets")
}

func (n notation) write(rules lexer.Rules, prelude []*symtab.Symbol) string {
	g := grammar.ToPrint(rules, prelude)
	tokens := "\n" + g.Tokens(rules)
	switch n {
	case "bnf":
		return g.BNF().Text + tokens
	case "factored":
		factored := g.BNF().Factored()
		return factored.Text + "\n" + factored.ConflictText("# ") + tokens
	case "sets":
		return g.BNF().Sets()
	}
	return g.String() + tokens
}

// Validate refuses flags that would have no effect.
func (cmd *languageCommand) Validate() error {
	if cmd.Grammar != nil && cmd.Format != "text" {
		return errors.New("--grammar does not go with --format; its forms are ebnf, bnf, factored and sets")
	}
	return nil
}
