package main

import (
	"fmt"

	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/files"
	"pascalc/internal/heap"
	"pascalc/internal/report"
)

type checkCommand struct {
	Paths []string `arg:"" name:"path" help:"Files, folders, or - for standard input."`
	sourceFlags
	Format report.Format `enum:"text,short,json,sarif,github" default:"text" help:"The output: ${enum}."`
	displayFlags
	SyntaxOnly bool        `help:"Do not check names and types."`
	Strict     *bool       `help:"Fail on warnings too."`
	Disable    []diag.Code `placeholder:"CODE" help:"Warnings to leave out."`
}

// tally counts what has been found.
type tally struct{ files, errors, warnings, hidden int }

// verdict is what remains of a file once it has been checked.
type verdict struct {
	tally
	report string
	failed bool
}

// Run checks the files and prints their diagnostics.
func (cmd *checkCommand) Run(c *console) error {
	loader, err := cmd.loader(c, config.Choices{Strict: cmd.Strict, Disable: cmd.Disable})
	if err != nil {
		return err
	}
	out := report.NewWriter(c.stdout, cmd.Format, cmd.Color.on(c.stdout), version())
	var total tally
	for v, err := range files.Each(files.Find(cmd.Paths), func(path string) (verdict, error) { return cmd.check(loader, out, path) }) {
		if err != nil {
			c.trouble(err)
			continue
		}
		if v.failed {
			c.raise(statusErrors)
		}
		total = tally{total.files + 1, total.errors + v.errors, total.warnings + v.warnings, total.hidden + v.hidden}
		if err := out.Write(v.report); err != nil {
			return err
		}
	}
	if err := out.Close(); err != nil {
		return err
	}
	fmt.Fprint(c.stderr, total.summary())
	return nil
}

func (cmd *checkCommand) check(loader files.Loader, out *report.Writer, path string) (v verdict, err error) {
	depth := analysis.Flow
	if cmd.SyntaxOnly {
		depth = analysis.Syntax
	}
	err = loader.Borrow(path, func(source *diag.File, settings config.Settings) {
		heap.ExpectParts(len(source.Text))
		all, ok := analysis.InParts(source, settings, depth)
		if !ok {
			heap.ExpectTree(len(source.Text))
			all = analysis.Run(source, settings, depth).Diagnostics
		}
		shown := cmd.limit(all)
		v = verdict{tally: tally{1, all.Count(diag.Error), all.Count(diag.Warning), len(all) - len(shown)}, report: out.Render(source, shown)}
		v.failed = v.errors > 0 || settings.Strict && v.warnings > 0
	})
	return v, err
}

// summary returns the closing line. A single clean file passes in silence.
func (t tally) summary() string {
	if t.files <= 1 && t.errors+t.warnings == 0 {
		return ""
	}
	line := fmt.Sprintf("%s and %s in %s", count(t.errors, "error"), count(t.warnings, "warning"), count(t.files, "file"))
	if t.hidden > 0 {
		line += fmt.Sprintf("; %d not shown, which --max-errors=0 would show", t.hidden)
	}
	return line + "\n"
}
