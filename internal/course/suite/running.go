package suite

import (
	"context"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/internal/language/feature"
	"pascalc/interp"
	"pascalc/symtab"
)

// usualInput is what a program reads whose idea gives it nothing.
const usualInput = "1\n2\n3\n4\n5\n6\n7\n8\n9\n"

// runResult is what became of a run.
type runResult struct {
	isClean bool // the program is right, and ran to its end without a fault
	hasRead bool
	output  string
}

// watchedInput notes whether a program reads.
type watchedInput struct {
	io.Reader
	isRead bool
}

func (w *watchedInput) Read(buffer []byte) (int, error) {
	w.isRead = true
	return w.Reader.Read(buffer)
}

// run runs a program in the language, within limits that any compiler's code meets soon.
func (g *generator) run(text, input string) runResult {
	result, err := g.workspace.Check(diag.NewFile("", text), g.target.settings)
	if err != nil {
		return runResult{}
	}
	program, err := result.Meaning()
	if err != nil {
		return runResult{}
	}
	var output strings.Builder
	watched := &watchedInput{Reader: strings.NewReader(input)}
	_, err = interp.Run(context.Background(), program, interp.Config{Input: watched, Output: &output, MaxSteps: 20_000, MaxDepth: 1000})
	return runResult{err == nil, watched.isRead, output.String()}
}

// transfers holds a language's own statement for each one that the ideas print or read with.
// In a statement, $1 stands for the arguments.
type transfers map[string]string

// transferCall matches the start of a statement that prints or reads.
var transferCall = regexp.MustCompile(`(?:^|; |\b(?:begin|then|else|do|repeat) |\d: )((write|writereal|writetext|writeall|read|readall)\()`)

// apply puts the language's own statements into some code. It fails if one is lacking.
func (t transfers) apply(code string) (_ string, ok bool) {
	at := transferCall.FindStringSubmatchIndex(code)
	if at == nil {
		return code, true
	}
	before, name, rest := code[:at[2]], code[at[4]:at[5]], code[at[3]:]
	end := closingParenthesis(rest)
	after, ok := t.apply(rest[end+1:])
	return before + strings.Replace(t[name], "$1", rest[:end], 1) + after, ok && t[name] != ""
}

// closingParenthesis returns the index of the first ')' that has no '(' before it.
func closingParenthesis(code string) int {
	depth := 0
	return strings.IndexFunc(code, func(r rune) bool {
		depth += map[rune]int{'(': 1, ')': -1}[r]
		return depth < 0
	})
}

// findTransfers tries the standard routines and those of the prelude, and keeps the first that does each job.
func (g *generator) findTransfers(prelude []*symtab.Symbol) {
	printers, readers := []string{"writeln($1)", "write($1)"}, []string{"read($1)", "readln($1)"}
	for _, routine := range prelude {
		printers, readers = append(printers, routine.Name+"($1)"), append(readers, "$1 := "+routine.Name)
	}
	g.transfers = transfers{"readall": "read($1)"}
	find := func(job string, candidates []string, statements string, want ...string) {
		for _, candidate := range candidates {
			g.transfers[job] = candidate
			if g.prints(statements, want) {
				return
			}
		}
		delete(g.transfers, job)
	}
	find("write", printers, "write(12); write(34)", "12", "34")
	find("writereal", printers, "writereal(2.75); writereal(0.25)", "2.75", "0.25")
	find("writetext", printers, "writetext('ab'); writetext('cd')", "ab", "cd")
	find("read", readers, "read(a); read(b); write(b); write(a)", "2", "1")
	if g.target.rules.Has(feature.PaddedOutput) { // Only the padding keeps the values of one statement apart.
		find("writeall", []string{"write($1)", "writeln($1)"}, "writeall(12, 34)", "12", "34")
	}
}

// prints reports whether some statements print some words. A real may have any form.
func (g *generator) prints(statements string, want []string) bool {
	text, ok := g.writeToRun(idea{section: section{isRun: true}, pieces: []string{statements}})
	isSame := func(got, want string) bool {
		value, err := strconv.ParseFloat(got, 64)
		isSameReal := err == nil && strings.Contains(want, ".") && fmt.Sprint(value) == want
		return got == want || isSameReal
	}
	return ok && slices.EqualFunc(strings.Fields(g.run(text, usualInput).output), want, isSame)
}

// writeToRun returns the program of an idea. It fails if the language cannot print or read as that needs.
func (g *generator) writeToRun(i idea) (text string, ok bool) {
	i.pieces = slices.Clone(i.pieces)
	for n := range i.pieces {
		if i.pieces[n], ok = g.transfers.apply(i.pieces[n]); !ok {
			return "", false
		}
	}
	_, text, ok = g.write(i, g.target)
	return text, ok
}

// tryRunning keeps the program of an idea if it runs to its end, and prints.
func (g *generator) tryRunning(i idea) {
	if i.about != nil && g.target.rules.Has(i.about.feature) != i.about.isOn {
		return
	}
	text, ok := g.writeToRun(i)
	if !ok || g.taken[text] {
		return
	}
	t := g.run(text, i.input)
	if !t.isClean || t.output == "" {
		return
	}
	phrase := g.target.rewordPhrase(i.phrase)
	rule := strings.ToUpper(phrase[:1]) + phrase[1:] + "."
	g.keep("run", phrase, Program{Row: verdict.Row{IsValid: true, Rule: rule, Topic: verdict.Running}, Text: text, Input: i.input, Output: t.output})
}
