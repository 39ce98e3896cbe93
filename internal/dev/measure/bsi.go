package main

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/dev/testkit/trial"
	"pascalc/interp"
	"pascalc/lexer"
)

type bsiCommand struct {
	Folder string `arg:"" type:"existingdir" help:"The folder that holds CONFORM, DEVIANCE and the rest."`
}

type bsiResult struct {
	class, name  string
	ours, theirs bool // judged rightly
	faults       int
	run          bsiRun
}

// Run prints a row for each class of the suite, and the figures for run-time errors.
func (cmd *bsiCommand) Run() error {
	results, err := eachProgram([]string{cmd.Folder}, func(source *diag.File) (bsiResult, error) {
		valid := !strings.Contains(source.Text, "CLASS=DEVIANCE") && !strings.Contains(source.Text, "CLASS=EXTENSION")
		accepted, err := fpcAccepts(source, "iso")
		found := check(source, lexer.ISO)
		r := bsiResult{filepath.Base(filepath.Dir(source.Name)), filepath.Base(source.Name), valid == (found.Count(diag.Error) == 0), valid == accepted, 0, runBSI(source)}
		for _, d := range found {
			if strings.HasPrefix(string(d.Code), "fault-") {
				r.faults++
			}
		}
		return r, err
	})
	classes, faults := map[string]*[2]share{}, map[string]int{}
	for _, r := range results {
		if classes[r.class] == nil {
			classes[r.class] = new([2]share)
		}
		classes[r.class][0].add(r.ours)
		classes[r.class][1].add(r.theirs)
		faults[r.name] = r.faults
	}
	for _, class := range slices.Sorted(maps.Keys(classes)) {
		fmt.Printf("%-9s pascalc %-20s fpc %s\n", class, classes[class][0], classes[class][1])
	}

	// Each ERRnnT holds a run-time error, and ERRnnP is its right twin.
	var warned, quiet share
	for _, r := range results {
		if stem, faulty := strings.CutSuffix(r.name, "T.PAS"); faulty && r.class == "ERROR" {
			warned.add(r.faults > faults[stem+"P.PAS"])
		} else if r.class == "ERROR" || r.class == "CONFORM" {
			quiet.add(r.faults == 0)
		}
	}
	fmt.Printf("run-time errors warned of: %s\nright programs with no fault- warning: %s\n", warned, quiet)
	reportRuns(results)
	return err
}

// bsiRun is what the interpreter has made of a program.
type bsiRun struct{ canPass, hasPassed, hasFinished, hasFault bool }

func runBSI(source *diag.File) (run bsiRun) {
	run.canPass = strings.Contains(source.Text, "CLASS=CONFORMANCE") && strings.Contains(source.Text, "' PASS")
	if !run.canPass && filepath.Base(filepath.Dir(source.Name)) != "ERROR" {
		return run
	}
	program, err := trial.Check(source.Text, lexer.ISO).Meaning()
	if err != nil {
		return run
	}
	var output strings.Builder
	_, err = interp.Run(context.Background(), program, interp.Config{Output: &output})
	says := func(word string) bool { return strings.Contains(output.String(), word) }
	stopped, isStopped := errors.AsType[*interp.Error](err)
	run.hasFinished = err == nil
	run.hasPassed = run.hasFinished && says("PASS") && !says("FAIL")
	run.hasFault = isStopped && stopped.Diagnostic.Code != diag.Unsupported && !says("NOT DETECTED")
	return run
}

func reportRuns(results []bsiResult) {
	var passed, stopped, finished share
	for _, r := range results {
		switch {
		case r.run.canPass:
			passed.add(r.run.hasPassed)
		case r.class != "ERROR":
		case strings.HasSuffix(r.name, "T.PAS"):
			stopped.add(r.run.hasFault)
		default:
			finished.add(r.run.hasFinished)
		}
	}
	fmt.Printf("runs that print PASS: %s\nruns that a fault stops: %s\ntwins that finish: %s\n", passed, stopped, finished)
}
