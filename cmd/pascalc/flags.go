package main

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
	"golang.org/x/term"

	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/report"
	"pascalc/lexer"
	"pascalc/sema/project"
)

// sourceFlags say how to read a program.
type sourceFlags struct {
	Dialect  *lexer.Dialect `placeholder:"NAME" values:"common,iso,subset,fpc,objfpc,tp,delphi" help:"The language: common (the default), iso, subset, or a mode of Free Pascal: fpc, objfpc, tp or delphi."`
	Encoding *string        `placeholder:"NAME" help:"The code page of files that are not Unicode (default: windows-1252)."`
	searchFlags
	StdinName string `placeholder:"NAME" help:"The file name that messages use for standard input."`
}

// searchFlags say which other files a program is made of.
type searchFlags struct {
	Path     []string `placeholder:"FOLDER" sep:"none" help:"Look here too for units and include files. It may be repeated."`
	Define   []string `placeholder:"NAME" help:"Define symbols for conditional compilation."`
	Undefine []string `placeholder:"NAME" help:"Undefine symbols, such as UNIX."`
}

// loader returns the loader for the flags, and for further choices.
func (f sourceFlags) loader(c *console, choices config.Choices) (files.Loader, error) {
	choices.Dialect, choices.Encoding, choices.Path = f.Dialect, f.Encoding, f.Path
	choices.Define, choices.Undefine = f.Define, f.Undefine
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
	return os.Getenv("NO_COLOR") == "" && isTerminal(w)
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd()))
}

func (f displayFlags) mostErrors() int { return int(min(f.MaxErrors, diag.MaxDiagnostics)) }

// limit returns the part of a report that shows some of a file's findings.
func (f displayFlags) limit(findings analysis.Findings, list diag.List) report.Part {
	shown := report.Limit(list, f.mostErrors())
	return report.Part{File: findings.File, Source: findings.Source, List: shown, Hidden: len(list) - len(shown)}
}

// complain prints a result's diagnostics on standard error, if any is an error.
func (f displayFlags) complain(c *console, result *project.Result) {
	all := analysis.FindingsOf(result, result.Units())
	if !slices.ContainsFunc(all, func(f analysis.Findings) bool { return f.List.Count(diag.Error) > 0 }) {
		return
	}
	c.raise(statusErrors)
	out := report.NewWriter(c.stderr, report.Text, f.Color.on(c.stderr), "")
	for _, findings := range all {
		out.Write(f.limit(findings, c.seen.Fresh(findings))) // there is nowhere to report a failure
	}
}

// viewFlags are shared by the commands that show one stage of one program.
type viewFlags struct {
	File string `arg:"" help:"The program, or - for standard input."`
	sourceFlags
	displayFlags
}

// show checks the program and passes the result to a view.
func (f viewFlags) show(c *console, view func(*project.Result, config.Settings) error) error {
	return f.showStage(c, func(source *diag.File, settings config.Settings) (*project.Result, error) {
		result, err := analysis.Run(source, settings, project.ThroughTypes)
		if err != nil {
			return nil, err
		}
		return result, view(result, settings)
	})
}

// showStage passes the file to a view that runs its own stages, and prints the errors that those found.
func (f viewFlags) showStage(c *console, view func(*diag.File, config.Settings) (*project.Result, error)) error {
	loader, err := f.loader(c, config.Choices{})
	if err != nil {
		return err
	}
	source, settings, err := loader.Load(f.File)
	if err != nil {
		return err
	}
	result, err := files.Guard(f.File, func(string) (*project.Result, error) { return view(source, settings) })
	if err == nil {
		f.complain(c, result)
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

// decodeOptional reads the value of a flag that may stand without one. It then has the first of its choices.
func decodeOptional[T ~string](context *kong.DecodeContext, value *T, choices ...string) error {
	next := context.Scan.Peek()
	given, _ := next.Value.(string)
	switch {
	case slices.Contains(choices, given):
		context.Scan.Pop()
		*value = T(given)
	case next.Type == kong.FlagValueToken:
		return fmt.Errorf("choose one of %s, not %q", strings.Join(choices, ", "), given)
	default:
		*value = T(choices[0])
	}
	return nil
}
