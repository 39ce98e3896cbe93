package main

import (
	"fmt"
	"slices"

	"pascalc/diag"
	"pascalc/lexer"
)

type agreeCommand struct {
	Folders []string `arg:"" type:"existingdir"`
}

// verdict is Free Pascal's.
type verdict uint8

const (
	undecided verdict = iota // out of pascalc's scope, or valid only in a mode that the file does not ask for
	valid
	invalid
)

type agreement struct {
	name, text string
	verdict    verdict
	accepted   bool
}

// Run prints the programs on which the two differ, and the totals. Identical files count once.
func (cmd *agreeCommand) Run() error {
	results, err := eachProgram(cmd.Folders, func(source *diag.File) (agreement, error) {
		found := check(source, lexer.Common)
		a := agreement{source.Name, source.Text, undecided, found.Count(diag.Error) == 0}
		if slices.ContainsFunc(found, func(d *diag.Diagnostic) bool { return d.Code == diag.Unsupported || d.Code == diag.UnknownUnit }) {
			return a, nil
		}
		for _, mode := range []string{"fpc", "objfpc", "tp", "iso"} {
			if accepted, err := fpcAccepts(source, mode); accepted || err != nil {
				if mode == "fpc" {
					a.verdict = valid
				}
				return a, err
			}
		}
		a.verdict = invalid
		return a, nil
	})
	var totals [invalid + 1]share
	seen := map[string]bool{}
	for _, a := range results {
		if seen[a.text] {
			continue
		}
		seen[a.text] = true
		agrees := a.accepted == (a.verdict == valid)
		if totals[a.verdict].add(agrees); !agrees && a.verdict != undecided {
			fmt.Println("differs:", a.name)
		}
	}
	fmt.Printf("valid programs accepted: %s\ninvalid programs rejected: %s\nleft out: %d\n", totals[valid], totals[invalid], totals[undecided].of)
	return err
}
