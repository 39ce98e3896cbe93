package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
)

type unitsCommand struct {
	Verbose bool `short:"v" help:"List the probes on which the two differ."`
}

// probedUnits are the units that Free Pascal has on Linux, with its name for each.
var probedUnits = [][2]string{
	{"System", ""}, {"Crt", "crt"}, {"Dos", "dos"}, {"Graph", "ptcgraph"}, {"Printer", "printer"}, {"Strings", "strings"},
	{"SysUtils", "sysutils"}, {"Math", "math"}, {"StrUtils", "strutils"}, {"DateUtils", "dateutils"},
}

// Run prints a row for each unit.
func (cmd *unitsCommand) Run() error {
	var total share
	for _, unit := range probedUnits {
		var agreed share
		var strict, lenient int
		for _, p := range probesOf(unit[0]) {
			ours, theirs, err := p.verdicts(unit[0], unit[1])
			if err != nil {
				return err
			}
			for i, statement := range p.statements {
				if theirs == nil { // Free Pascal lacks the name
					break
				}
				agreed.add(ours[i] == theirs[i])
				total.add(ours[i] == theirs[i])
				if ours[i] == theirs[i] {
					continue
				}
				verdict := "accepts"
				if ours[i] {
					verdict, strict = "refuses", strict+1
				} else {
					lenient++
				}
				if cmd.Verbose {
					fmt.Printf("  pascalc %s %s\n", verdict, statement)
				}
			}
			if theirs == nil && cmd.Verbose {
				fmt.Printf("  fpc lacks %s\n", p.name)
			}
		}
		fmt.Printf("%-9s agrees on %s; refuses %d and accepts %d that fpc does not\n", unit[0], agreed, strict, lenient)
	}
	fmt.Println("in all:", total)
	return nil
}

// probesOf returns the probes for each name that a unit declares.
func probesOf(unit string) (probes []probe) {
	source := "begin end."
	if unit != "System" {
		source = "uses " + unit + "; " + source
	}
	file, _ := parser.Parse(diag.NewFile("", source), parser.Config{})
	info, _ := sema.Check(file)
	for _, scope := range info.Units {
		if scope.Owner.Name == unit {
			for _, symbol := range scope.Symbols {
				if last := len(probes) - 1; last < 0 || probes[last].name != symbol.Name {
					probes = append(probes, probe{name: symbol.Name})
				}
				probes[len(probes)-1].add(symbol)
			}
		}
	}
	return slices.DeleteFunc(probes, func(p probe) bool { return p.statements == nil })
}

var fpcError = regexp.MustCompile(`(?m)^probe\.pas\((\d+),\d+\) (Error|Fatal): (Identifier not found)?`)

// verdicts says of each statement whether pascalc and Free Pascal refuse it.
// The second list is nil if Free Pascal lacks a name that the probe needs.
func (p *probe) verdicts(ourUnit, theirUnit string) (ours, theirs []bool, err error) {
	switch ourUnit {
	case "System":
		ourUnit = ""
	case "StrUtils", "DateUtils": // their headings name types of other units
		ourUnit, theirUnit = "Math, SysUtils, "+ourUnit, "Math, SysUtils, "+theirUnit
	}
	source := diag.NewFile("probe.pas", p.program(ourUnit, p.statements))
	ours, theirs = make([]bool, len(p.statements)), make([]bool, len(p.statements))
	for _, d := range check(source, lexer.Common) {
		if i := source.Line(d.Span.Start) - firstStatement; d.Severity == diag.Error && i < 0 {
			return nil, nil, fmt.Errorf("the probe of %s is wrong: %s", p.name, d.Message)
		} else if d.Severity == diag.Error {
			ours[i] = true
		}
	}
	// Some errors stop the compiler, so it is run again on the statements after them.
	for done := 0; done < len(p.statements); {
		output, err := compile(p.program(theirUnit, p.statements[done:]))
		if err != nil {
			return nil, nil, err
		}
		next := len(p.statements)
		for _, match := range fpcError.FindAllStringSubmatch(output, -1) {
			line, _ := strconv.Atoi(match[1])
			switch i := done + line - firstStatement; {
			case match[3] != "" || i < done:
				return ours, nil, nil
			case i < len(theirs):
				if theirs[i] = true; match[2] == "Fatal" {
					next = i + 1
				}
			}
		}
		done = next
	}
	return ours, theirs, nil
}

// compile returns what Free Pascal says of a program.
func compile(program string) (string, error) {
	folder, err := os.MkdirTemp("", "measure")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(folder)
	if err := os.WriteFile(filepath.Join(folder, "probe.pas"), []byte(program), 0o666); err != nil {
		return "", err
	}
	hung, cancel := context.WithTimeout(context.Background(), 20*time.Second)
	defer cancel()
	compiler := exec.CommandContext(hung, "fpc", "-s", "-l-", "-v0e", "-Se10000", "probe.pas")
	compiler.Dir = folder
	output, _ := compiler.Output() // it fails for every program with an error
	if _, reason, failed := strings.Cut(string(output), "Fatal: Can't find unit"); failed {
		return "", fmt.Errorf("fpc cannot find the unit%s", reason)
	}
	return string(output), hung.Err()
}
