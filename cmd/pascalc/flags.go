package main

import (
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

	"pascalc/diag"
	"pascalc/internal/config"
	"pascalc/internal/files"
	"pascalc/internal/report"
	"pascalc/lexer"
)

// sourceFlags say how to read a program.
type sourceFlags struct {
	Dialect   *lexer.Dialect `placeholder:"NAME" help:"The language: common (the default), iso or subset."`
	Encoding  *string        `placeholder:"NAME" help:"The code page of files that are not Unicode (default: windows-1252)."`
	StdinName string         `placeholder:"NAME" help:"What to call standard input."`
}

// loader returns the loader for the flags, and for further choices.
func (f sourceFlags) loader(c *console, choices config.Choices) (files.Loader, error) {
	choices.Dialect, choices.Encoding = f.Dialect, f.Encoding
	finder, err := config.NewFinder(choices)
	return files.Loader{Settings: finder, Stdin: c.stdin, StdinName: f.StdinName}, err
}

// displayFlags say how to show diagnostics.
type displayFlags struct {
	Color     colorChoice `enum:"auto,always,never" default:"auto" help:"When to use colour: ${enum}."`
	MaxErrors uint        `default:"50" placeholder:"N" help:"Show at most N errors and N warnings a file; 0 shows all (default: 50)."`
}

type colorChoice string

func (choice colorChoice) on(w io.Writer) bool {
	if choice != "auto" {
		return choice == "always"
	}
	file, ok := w.(*os.File)
	return ok && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd()))
}

func (f displayFlags) limit(list diag.List) diag.List {
	return report.Limit(list, int(min(f.MaxErrors, diag.MaxDiagnostics)))
}

// complain prints diagnostics on standard error, and raises the status if any is an error.
func (f displayFlags) complain(c *console, source *diag.File, list diag.List) {
	out := report.NewWriter(c.stderr, report.Text, f.Color.on(c.stderr), "")
	fmt.Fprint(c.stderr, out.Render(source, f.limit(list)))
	if list.Count(diag.Error) > 0 {
		c.raise(statusErrors)
	}
}

// viewFlags are shared by the commands that show one stage of one program.
type viewFlags struct {
	File string `arg:"" help:"The program, or - for standard input."`
	sourceFlags
	displayFlags
}

// show loads the program and passes it to a view, which returns its diagnostics.
func (f viewFlags) show(c *console, view func(*diag.File, config.Settings) (diag.List, error)) error {
	loader, err := f.loader(c, config.Choices{})
	if err != nil {
		return err
	}
	source, settings, err := loader.Load(f.File)
	if err != nil {
		return err
	}
	list, err := files.Guard(f.File, func(string) (diag.List, error) { return view(source, settings) })
	if err == nil && list.Count(diag.Error) > 0 {
		f.complain(c, source, list)
	}
	return err
}

// tableFormat is the format of a view that is a table.
type tableFormat string

type table interface {
	Text(io.Writer) error
	JSON(io.Writer) error
}

func (format tableFormat) write(w io.Writer, t table) error {
	if format == "json" {
		return t.JSON(w)
	}
	return t.Text(w)
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
