package main

import (
	"errors"
	"io"

	"github.com/alecthomas/kong"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/grammar"
	"pascalc/internal/tool/view"
	"pascalc/parser"
	"pascalc/sema/project"
)

type astCommand struct {
	viewFlags
	Format     treeFormat     `enum:"tree,json,dot,postfix,steps" default:"tree" help:"The output: ${enum}. The format steps needs --grammar."`
	Types      bool           `help:"Add the type of each expression."`
	Derivation bool           `help:"Show the parse tree, production by production."`
	Grammar    *grammarName   `placeholder:"NAME" values:"language,textbook,ll1" help:"Show the parse tree by the grammar of the language (the default), or by one of the subset's: textbook or ll1."`
	From       grammar.Symbol `enum:"program,expression,statement" default:"program" help:"Parse the text as this: ${enum}."`
}

type treeFormat string

type grammarName grammar.Name

// Decode implements [kong.MapperValue].
func (n *grammarName) Decode(context *kong.DecodeContext) error {
	return decodeOptional(context, n, string(grammar.Language), string(grammar.Textbook), string(grammar.LL1))
}

var goals = map[grammar.Symbol]parser.Goal{"expression": parser.Expression, "statement": parser.Statement}

// Validate refuses flags that would have no effect.
func (cmd *astCommand) Validate() error {
	isOwnDerivation := cmd.Grammar == nil && cmd.Derivation
	switch {
	case isOwnDerivation && cmd.Types, isOwnDerivation && cmd.Format != "tree":
		return errors.New("--derivation goes with neither --types nor --format; with --grammar it has formats")
	case cmd.Grammar == nil && cmd.Format == "steps":
		return errors.New("--format=steps needs --grammar")
	case cmd.Grammar != nil && cmd.Types, cmd.Grammar != nil && cmd.Format == "postfix":
		return errors.New("--grammar goes with neither --types nor --format=postfix")
	case cmd.Types && cmd.Format == "postfix":
		return errors.New("--types does not go with --format=postfix")
	case cmd.Types && cmd.From != "program":
		return errors.New("--types needs a whole program, with its declarations")
	}
	return nil
}

// Run prints the tree.
func (cmd *astCommand) Run(c *console) error {
	if cmd.From == "program" {
		return cmd.show(c, func(result *project.Result, settings config.Settings) error {
			return cmd.print(c.stdout, result, settings)
		})
	}
	return cmd.showStage(c, func(source *diag.File, settings config.Settings) (*project.Result, error) {
		file, problems := parser.Parse(source, cmd.parsing(settings))
		result := &project.Result{File: file, Diagnostics: problems, SyntaxErrors: problems.Count(diag.Error)}
		return result, cmd.print(c.stdout, result, settings)
	})
}

func (cmd *astCommand) parsing(settings config.Settings) parser.Config {
	parsing := analysis.Parsing(settings)
	parsing.Goal = goals[cmd.From]
	return parsing
}

func (cmd *astCommand) print(out io.Writer, result *project.Result, settings config.Settings) error {
	printer := ast.Printer{File: result.File}
	if cmd.Types {
		printer.TypeOf = view.TypeNames(result.Info)
	}
	switch {
	case cmd.Grammar != nil:
		return cmd.printParseTree(out, result, settings)
	case cmd.Derivation:
		steps, _ := parser.Derive(result.File.Source, cmd.parsing(settings))
		return view.Derivation(out, result.File.Source, steps)
	case cmd.Format == "json":
		return printer.JSON(out)
	case cmd.Format == "dot":
		return printer.Dot(out)
	case cmd.Format == "postfix":
		return printer.Postfix(out)
	}
	return printer.Tree(out)
}

// printParseTree prints the tree by a grammar. If there is none, the result says why.
func (cmd *astCommand) printParseTree(out io.Writer, result *project.Result, settings config.Settings) error {
	source, name := result.File.Source, grammar.Name(*cmd.Grammar)
	tokens, scanned := settings.Scanning().Scan(source)
	root, err := grammar.Tree(name, cmd.From, source, tokens, scanned)
	if refusal, ok := errors.AsType[grammar.Refusal](err); ok {
		if result.SyntaxErrors == 0 {
			d := result.Diagnostics.Add(diag.NotInDialect, refusal.Token.Span, "the %s grammar has no rule that goes on with this", name).
				WithHelp("it covers only the subset; --grammar alone shows the parse tree by the grammar of the language")
			if name == grammar.Language {
				d.WithHelp("--derivation alone shows the parse tree of any program that the parser takes")
			}
		}
		return nil
	} else if err != nil {
		return err
	}
	switch tree := (view.ParseTree{Source: source, Root: root}); cmd.Format {
	case "json":
		return tree.JSON(out)
	case "dot":
		return tree.Dot(out)
	case "steps":
		return tree.Steps(out)
	default:
		return tree.Text(out)
	}
}
