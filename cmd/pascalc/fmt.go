package main

import (
	"fmt"

	"pascalc/diag"
	"pascalc/format"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/report"
	"pascalc/sema/project"
)

type fmtCommand struct {
	rewriteFlags
	Check    bool           `help:"List the files that are not laid out, and fail if there are any."`
	Indent   *config.Indent `placeholder:"N" help:"The spaces of one level, or 'tab' (default: 2)."`
	Keywords *format.Case   `placeholder:"CASE" values:"lower,upper,keep" help:"The case of keywords: lower (the default), upper or keep."`
	Width    *int           `placeholder:"N" help:"Wrap lines that have more columns (default: 100)."`
}

// Validate refuses what could not be printed or saved.
func (cmd *fmtCommand) Validate() error { return cmd.validate(cmd.prints() && !cmd.Check, "laid-out") }

type laidOut struct {
	rewritten
	refused *project.Result // holds the errors that the file is left alone for, or is nil
	reason  error
}

// Run lays out the files.
func (cmd *fmtCommand) Run(c *console) error {
	loader, err := cmd.loader(c, config.Choices{Indent: cmd.Indent, Keywords: cmd.Keywords, Width: cmd.Width})
	if err != nil {
		return err
	}
	batch := analysis.NewBatch(cmd.Paths, loader, project.ThroughTypes)
	batch.OnlySuggest = true
	batch.MaxErrors = cmd.mostErrors()
	for l, err := range files.Each(batch.Files(), func(path string) (laidOut, error) { return layOut(batch, loader, path) }) {
		if err != nil {
			c.trouble(err)
		} else if l.before == nil { // an include file makes no sense on its own
			continue
		} else if err := cmd.report(c, l); err != nil {
			return err
		}
	}
	return nil
}

func layOut(batch *analysis.Batch, loader files.Loader, path string) (l laidOut, err error) {
	source, settings, err := loader.Load(path)
	if err != nil || batch.IsFragment(source, settings) {
		return l, err
	}
	var edits []diag.Edit
	l.path, l.before, l.after = path, source, source
	if edits, l.refused, l.reason = batch.Format(source, settings); l.refused == nil && l.reason != nil {
		return l, fmt.Errorf("%s: %w", source.Name, l.reason)
	}
	if l.saved, err = source.Rewrite(edits); err == nil && edits != nil {
		l.after, err = diag.Decode(source.Name, l.saved, settings.Encoding)
	}
	return l, err
}

func (cmd *fmtCommand) report(c *console, l laidOut) error {
	if cmd.Check && l.after != l.before {
		c.raise(statusErrors)
		if !cmd.Diff {
			fmt.Fprintln(report.ForLog(c.stdout), diag.Visible(l.before.Name))
		}
	}
	err := cmd.deliver(c, l.rewritten, cmd.prints() && !cmd.Check, "laid out")
	if l.refused != nil {
		cmd.complain(c, l.refused)
		fmt.Fprintf(report.ForLog(c.stderr), "pascalc: %s: %v\n", diag.Visible(l.before.Name), l.reason)
	}
	return err
}
