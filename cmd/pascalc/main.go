// Pascalc checks Pascal programs. Run "pascalc --help" for its commands.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"

	"pascalc/diag"
)

type checking struct {
	Check checkCommand `cmd:"" default:"withargs" help:"Check programs. This is the default command."`
}

type commands struct {
	checking
	Fix     fixCommand       `cmd:"" help:"Mend the mistakes that have one safe repair."`
	Tokens  tokensCommand    `cmd:"" help:"Show the tokens of a program."`
	AST     astCommand       `cmd:"" name:"ast" help:"Show the syntax tree of a program."`
	Symbols symbolsCommand   `cmd:"" help:"Show the symbol table of a program."`
	Test    testCommand      `cmd:"" help:"Compare programs with their golden files."`
	Explain explainCommand   `cmd:"" help:"Explain a diagnostic code, or list them all."`
	LSP     lspCommand       `cmd:"" name:"lsp" help:"Run the language server on standard input and output."`
	Version kong.VersionFlag `help:"Print the version."`
}

// status is an exit status. A higher one outweighs a lower.
type status int

const (
	statusClean   status = iota
	statusErrors         // in the Pascal
	statusTrouble        // wrong usage, or a file that cannot be read or written
)

// console is where a command reads and writes, and the status that it has earned.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	status         status
	lastTrouble    string
}

func (c *console) raise(s status) { c.status = max(c.status, s) }

// trouble reports an error that is not in the Pascal. One that repeats, as a
// wrong setting does for each file, is printed once.
func (c *console) trouble(err error) {
	c.raise(statusTrouble)
	if err.Error() != c.lastTrouble {
		c.lastTrouble = err.Error()
		fmt.Fprintln(c.stderr, "pascalc:", diag.Visible(c.lastTrouble))
	}
}

func main() {
	c := &console{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}
	c.run(os.Args[1:])
	os.Exit(int(c.status))
}

func (c *console) run(args []string) {
	if len(args) == 0 {
		c.trouble(errors.New("name a file or folder to check; 'pascalc --help' says more"))
		return
	}
	command, err := c.parserFor(args).Parse(args)
	if err != nil {
		c.trouble(fmt.Errorf("%w; see 'pascalc --help'", err))
	} else if err := command.Run(c); err != nil && !isClosedPipe(err) {
		c.trouble(err)
	}
}

// parserFor returns a parser that knows all the commands, unless the arguments
// are plainly just files to check: building it takes longer than a small check.
func (c *console) parserFor(args []string) *kong.Kong {
	options := []kong.Option{kong.Name("pascalc"), kong.Writers(c.stdout, c.stderr)}
	if !slices.ContainsFunc(args, func(arg string) bool { return arg != "check" && !strings.ContainsAny(arg, "./=") }) {
		return kong.Must(&checking{}, options...)
	}
	return kong.Must(&commands{}, append(options,
		kong.Description("Checks Pascal programs: the subset of compiler courses, ISO 7185, and Turbo or Free Pascal."),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}), kong.Vars{"version": "pascalc " + version()})...)
}

// isClosedPipe reports whether the reader of the output has gone, as 'head' does.
func isClosedPipe(err error) bool {
	const windowsBrokenPipe, windowsNoData = 109, 232
	errno, ok := errors.AsType[syscall.Errno](err)
	return ok && (errno == syscall.EPIPE || os.PathSeparator == '\\' && (errno == windowsBrokenPipe || errno == windowsNoData))
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return "devel"
}
