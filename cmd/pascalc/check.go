package main

import (
	"fmt"
	"slices"

	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/report"
	"pascalc/internal/tool/version"
	"pascalc/sema/project"
)

type checkCommand struct {
	Paths []string `arg:"" name:"path" help:"Files, folders, or - for standard input."`
	sourceFlags
	Format report.Format `enum:"text,short,listing,json,sarif,github" default:"text" help:"The output: ${enum}."`
	displayFlags
	SyntaxOnly bool        `help:"Do not check names and types."`
	Strict     *bool       `help:"Fail on warnings too."`
	Disable    []diag.Code `placeholder:"CODE" help:"Warnings to leave out."`
}

// tally counts what has been found.
type tally struct {
	errors, warnings, hidden int
	files, unknownUnits      map[string]bool // by name
	notes                    map[string]bool
}

// checkedFile is what remains of a file once it has been checked.
type checkedFile struct {
	findings     []analysis.Findings // nil for a file that is checked as part of another
	unknownUnits []string
	strict       bool
	notes        []string // about its settings
}

// Run checks the files and prints their diagnostics.
func (cmd *checkCommand) Run(c *console) error {
	loader, err := cmd.loader(c, config.Choices{Strict: cmd.Strict, Disable: cmd.Disable})
	if err != nil {
		return err
	}
	passes := project.AllPasses
	if cmd.SyntaxOnly {
		passes = project.ThroughSyntax
	}
	batch := analysis.NewBatch(cmd.Paths, loader, passes)
	batch.OnlySuggest, batch.MaxErrors = cmd.Format != report.JSON, cmd.mostErrors()
	out := report.NewWriter(c.stdout, cmd.Format, cmd.Color.on(c.stdout), version.Number)
	total := tally{files: map[string]bool{}, unknownUnits: map[string]bool{}, notes: map[string]bool{}}
	progress := c.progress(batch.Len(), "files")
	for v, err := range files.Each(batch.Files(), func(path string) (checkedFile, error) { return check(batch, loader, path) }) {
		if err != nil || cmd.Format == report.Listing || slices.ContainsFunc(v.findings, func(f analysis.Findings) bool { return len(f.List) > 0 }) {
			progress.clear()
		}
		if err != nil {
			c.trouble(err)
			out.Trouble(err)
		} else if err := cmd.deliver(c, out, v, &total); err != nil {
			return err
		}
		progress.step()
	}
	progress.clear()
	if err := out.Close(); err != nil {
		return err
	}
	fmt.Fprint(c.stderr, total.summary())
	return nil
}

func check(batch *analysis.Batch, loader files.Loader, path string) (checkedFile, error) {
	source, settings, err := loader.Load(path)
	if err != nil || batch.IsFragment(source, settings) {
		return checkedFile{}, err
	}
	result, err := batch.Check(source, settings)
	if err != nil {
		return checkedFile{}, err
	}
	units := batch.UnitsOf(result, settings)
	return checkedFile{analysis.FindingsWithUnknownUnits(result, units, settings), analysis.UnknownUnits(append(units, result)), settings.Strict, settings.Notes}, nil
}

// deliver prints and counts what is new in a file.
func (cmd *checkCommand) deliver(c *console, out *report.Writer, v checkedFile, total *tally) error {
	for _, note := range v.notes {
		if !total.notes[note] {
			total.notes[note] = true
			fmt.Fprintln(report.ForLog(c.stderr), "pascalc:", diag.Visible(note))
		}
	}
	for _, name := range v.unknownUnits {
		total.unknownUnits[name] = true
	}
	for _, findings := range v.findings {
		all := c.seen.Fresh(findings)
		part, errors, warnings := cmd.limit(findings, all), all.Count(diag.Error), all.Count(diag.Warning)
		failsByWarnings := v.strict && warnings > 0
		if errors > 0 || failsByWarnings {
			c.raise(statusErrors)
		}
		total.files[findings.Name] = true
		total.errors, total.warnings, total.hidden = total.errors+errors, total.warnings+warnings, total.hidden+part.Hidden
		if err := out.Write(part); err != nil {
			return err
		}
	}
	return nil
}

// summary returns the closing line. A single clean file passes in silence.
func (t tally) summary() string {
	if len(t.files) <= 1 && t.errors+t.warnings+len(t.unknownUnits) == 0 {
		return ""
	}
	line := fmt.Sprintf("%s and %s in %s", count(t.errors, "error"), count(t.warnings, "warning"), count(len(t.files), "file"))
	if t.hidden > 0 {
		line += fmt.Sprintf("; %d not shown, which --max-errors=0 would show", t.hidden)
	}
	if len(t.unknownUnits) > 0 {
		line += "; names that may come from " + count(len(t.unknownUnits), "unknown unit") + " went unchecked"
	}
	return line + "\n"
}
