// Pascalc checks Pascal programs. Run "pascalc --help" for its commands.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"

	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/report"
	"pascalc/internal/tool/version"
)

type commands struct {
	Check      checkCommand     `cmd:"" default:"withargs" help:"Check programs. This is the default command."`
	Fix        fixCommand       `cmd:"" help:"Mend the mistakes that have one safe repair."`
	Fmt        fmtCommand       `cmd:"" help:"Lay out programs: indentation, spacing and the case of keywords."`
	Tokens     tokensCommand    `cmd:"" help:"Show the tokens of a program."`
	AST        astCommand       `cmd:"" name:"ast" help:"Show the syntax tree of a program."`
	Symbols    symbolsCommand   `cmd:"" help:"Show the symbol table of a program."`
	Meaning    meaningCommand   `cmd:"" help:"Print what the checker has decided about a right program, as JSON for a back end."`
	Run        runCommand       `cmd:"" help:"Run a right program, and stop it at the first error of its run."`
	Test       testCommand      `cmd:"" help:"Compare programs with their golden files, or judge another compiler by them."`
	Grade      gradeCommand     `cmd:"" help:"Give marks to a class's compilers, by a test suite."`
	Generate   generateCommand  `cmd:"" help:"Write a test suite for a dialect, or for a course's language."`
	Language   languageCommand  `cmd:"" help:"List the features of the language that pascalc.json sets."`
	Explain    explainCommand   `cmd:"" help:"Explain a diagnostic code, or list them all."`
	LSP        lspCommand       `cmd:"" name:"lsp" help:"Run the language server on standard input and output."`
	Version    kong.VersionFlag `help:"Print the version."`
	Completion shell            `placeholder:"SHELL" values:"bash,zsh,fish" help:"Print the script that completes commands and flags in bash, zsh or fish."`
}

// status is an exit status. A higher one outweighs a lower.
type status int

const (
	statusClean   status = iota
	statusErrors         // in the Pascal
	statusTrouble        // wrong usage, or a file that cannot be read or written
	statusFault          // the program that was run has met one

	statusInterrupted status = 130 // by Ctrl-C; it is what a shell would report
)

// console is where a command reads and writes, and the status that it has earned.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	status         status
	lastTrouble    string
	seen           analysis.Seen // so that a mistake in a shared file is reported once
}

func (c *console) raise(s status) { c.status = max(c.status, s) }

// trouble reports an error that is not in the Pascal. One that repeats, as a
// wrong setting does for each file, is printed once.
func (c *console) trouble(err error) {
	c.raise(statusTrouble)
	if err.Error() != c.lastTrouble {
		c.lastTrouble = err.Error()
		c.note(c.lastTrouble)
	}
}

// note tells the user of something on standard error.
func (c *console) note(text string) {
	fmt.Fprintln(report.ForLog(c.stderr), "pascalc:", diag.Visible(text))
}

func main() {
	c := &console{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}
	c.run(os.Args[1:])
	os.Exit(int(c.status))
}

func (c *console) run(args []string) {
	c.seen = analysis.Seen{}
	if err := c.dispatch(args); err != nil && !isClosedPipe(err) {
		c.trouble(err)
	}
}

func (c *console) dispatch(args []string) error {
	if len(args) == 0 {
		return errors.New("name a file or folder to check; 'pascalc --help' says more")
	}
	// Reading the description of every command takes longer than checking a small file does.
	if isPlainCheck(args) {
		var check checkCommand
		if _, err := kong.Must(&check, kong.NoDefaultHelp()).Parse(args[commandLength(args):]); err == nil {
			return check.Run(c)
		}
	}
	command, err := c.parser(&commands{}).Parse(args)
	if err != nil {
		return fmt.Errorf("%w; see 'pascalc --help'", err)
	}
	return command.Run(c)
}

// isPlainCheck reports whether the arguments name no command other than 'check', and that only as the first.
func isPlainCheck(args []string) bool {
	for field := range reflect.TypeFor[commands]().Fields() {
		if slices.Contains(args[commandLength(args):], strings.ToLower(field.Name)) {
			return false
		}
	}
	return true
}

// commandLength returns how many of the arguments are the word 'check'.
func commandLength(args []string) int {
	if args[0] == "check" {
		return 1
	}
	return 0
}

func (c *console) parser(into *commands) *kong.Kong {
	return kong.Must(into, kong.Name("pascalc"), kong.Writers(c.stdout, c.stderr),
		kong.Description("Checks Pascal programs: the subset of compiler courses, ISO 7185, and Turbo or Free Pascal."),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}), kong.Vars{"version": "pascalc " + version.Full()})
}

// isClosedPipe reports whether the reader of the output has gone, as 'head' does.
func isClosedPipe(err error) bool {
	const windowsBrokenPipe, windowsNoData = 109, 232
	errno, ok := errors.AsType[syscall.Errno](err)
	switch {
	case !ok:
		return false
	case errno == windowsBrokenPipe, errno == windowsNoData:
		return runtime.GOOS == "windows"
	}
	return errno == syscall.EPIPE
}
