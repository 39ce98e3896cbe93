// Calc is a calculator with aliases: a second small language built on the
// packages lexer and diag. It reads standard input.
//
//	100 => c; c * 1.125 => s; s; 200 => c; s;
//
// "expr => name;" makes the name stand for the expression itself, and "expr;"
// prints a value. So the line above prints 112.50000 and then 225.00000.
package main

import (
	"fmt"
	"io"
	"os"

	"pascalc/diag"
)

func main() { os.Exit(run(os.Stdin, os.Stdout, os.Stderr)) }

// run returns the exit status.
func run(stdin io.Reader, stdout, stderr io.Writer) int {
	source, err := diag.Read("<stdin>", stdin, nil)
	if err != nil {
		fmt.Fprintln(stderr, "calc:", err)
		return 2
	}
	statements, problems := parse(source)
	c := calculator{source: source, aliases: map[name]*expr{}, problems: &problems}
	for _, s := range statements {
		if value, ok := c.execute(s); ok {
			fmt.Fprintf(stdout, "%.5f\n", value)
		}
	}
	problems.Sort()
	for _, d := range problems {
		fmt.Fprint(stderr, diag.Renderer{}.Text(source, d))
	}
	return min(len(problems), 1)
}
