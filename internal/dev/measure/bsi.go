package main

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

type bsiCommand struct {
	Folder string `arg:"" type:"existingdir" help:"The folder that holds CONFORM, DEVIANCE and the rest."`
}

type bsiResult struct {
	class, name  string
	ours, theirs bool // judged rightly
	faults       int
}

// Run prints a row for each class of the suite, and the figures for run-time errors.
func (cmd *bsiCommand) Run() error {
	results, err := eachProgram([]string{cmd.Folder}, func(source *diag.File) (bsiResult, error) {
		valid := !strings.Contains(source.Text, "CLASS=DEVIANCE") && !strings.Contains(source.Text, "CLASS=EXTENSION")
		accepted, err := fpcAccepts(source, "iso")
		found := check(source, lexer.ISO)
		r := bsiResult{filepath.Base(filepath.Dir(source.Name)), filepath.Base(source.Name), valid == (found.Count(diag.Error) == 0), valid == accepted, 0}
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
	return err
}
