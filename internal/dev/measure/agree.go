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

// verdict is what Free Pascal or pascalc makes of a file.
type verdict uint8

const (
	undecided verdict = iota // valid only in a mode that the file does not ask for; or checked only in part
	valid
	invalid
)

type agreement struct {
	name, text   string
	theirs, ours verdict
}

// Run prints the files on which the two differ, and the totals. Identical files count once.
func (cmd *agreeCommand) Run() error {
	results, err := eachProgram(cmd.Folders, func(source *diag.File) (agreement, error) {
		theirs, err := fpcVerdict(source)
		return agreement{source.Name, source.Text, theirs, ourVerdict(source)}, err
	})
	var agreed [invalid + 1]share
	var unchecked [invalid + 1]int
	seen := map[string]bool{}
	for _, a := range results {
		switch {
		case seen[a.text] || a.theirs == undecided:
		case a.ours == undecided:
			unchecked[a.theirs]++
		default:
			if agreed[a.theirs].add(a.ours == a.theirs); a.ours != a.theirs {
				fmt.Println("differs:", a.name)
			}
		}
		seen[a.text] = true
	}
	fmt.Printf("valid files accepted: %s, and %d not checked whole\n", agreed[valid], unchecked[valid])
	fmt.Printf("invalid files rejected: %s, and %d not checked whole\n", agreed[invalid], unchecked[invalid])
	return err
}

func ourVerdict(source *diag.File) verdict {
	found := check(source, lexer.Common)
	isPartial := func(d *diag.Diagnostic) bool { return d.Code == diag.Unsupported || d.Code == diag.UnknownUnit }
	switch {
	case slices.ContainsFunc(found, func(d *diag.Diagnostic) bool { return d.Severity == diag.Error && !isPartial(d) }):
		return invalid
	case slices.ContainsFunc(found, isPartial):
		return undecided
	}
	return valid
}

func fpcVerdict(source *diag.File) (verdict, error) {
	for _, mode := range []string{"fpc", "tp", "objfpc", "iso"} {
		switch accepted, err := fpcAccepts(source, mode); {
		case accepted && mode == "fpc", accepted && mode == "tp":
			return valid, nil
		case accepted || err != nil:
			return undecided, err
		}
	}
	return invalid, nil
}
