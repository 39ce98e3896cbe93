// Measure reproduces the figures in the docs. It needs Free Pascal's fpc on the PATH.
//
//	go run ./internal/dev/measure --help
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"github.com/alecthomas/kong"

	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/lexer"
	"pascalc/sema/project"
)

func main() {
	var commands struct {
		BSI     bsiCommand     `cmd:"" name:"bsi" help:"Judge the Pascal Validation Suite, beside Free Pascal."`
		Agree   agreeCommand   `cmd:"" help:"Compare verdicts with Free Pascal's on any programs."`
		Typos   typosCommand   `cmd:"" help:"Plant typing mistakes in right programs, and see how they are diagnosed and mended."`
		Harm    harmCommand    `cmd:"" help:"Plant slips of any kind in right programs, and count the fixes that are wrong."`
		Units   unitsCommand   `cmd:"" help:"Probe the names of the standard units, and compare the verdicts with Free Pascal's."`
		Latency latencyCommand `cmd:"" help:"Time a pascalc binary on real files, one by one and all together."`
		Speed   speedCommand   `cmd:"" help:"Time a pascalc binary beside fpc, fcl-passrc and wc."`
		Heap    heapCommand    `cmd:"" help:"Time a pascalc binary with its heap settings and with Go's."`
	}
	command := kong.Parse(&commands)
	_, err := exec.LookPath("fpc")
	command.FatalIfErrorf(err)
	command.FatalIfErrorf(command.Run())
}

// eachProgram works on the programs of some folders, and returns the results in order.
func eachProgram[R any](folders []string, work func(*diag.File) (R, error)) (results []R, err error) {
	for result, err := range files.Each(files.Find(folders), func(path string) (result R, err error) {
		saved, err := os.ReadFile(path)
		if err != nil {
			return result, err
		}
		source, err := diag.Decode(path, string(saved), nil)
		if err != nil {
			return result, err
		}
		return work(source)
	}) {
		if err != nil {
			return nil, err
		}
		results = append(results, result)
	}
	return results, nil
}

// check returns what pascalc says of a file, with the errors of its units.
func check(source *diag.File, dialect lexer.Dialect) diag.List {
	// Only a unit of some gigabytes could fail, and the files here are small.
	path, _ := filepath.Abs(source.Name)
	result, _ := analysis.Run(source, config.Settings{Dialect: dialect, File: path, Reach: []string{filepath.Dir(path)}}, project.AllPasses)
	found := result.Diagnostics
	for _, unit := range result.Units() {
		found = slices.Concat(found, slices.DeleteFunc(slices.Clone(unit.Diagnostics), func(d *diag.Diagnostic) bool { return d.Severity != diag.Error }))
	}
	return found
}

// fpcAccepts compiles a program in one of Free Pascal's modes. A compiler that hangs has not accepted it.
func fpcAccepts(source *diag.File, mode string) (bool, error) {
	folder, err := os.MkdirTemp("", "measure")
	if err != nil {
		return false, err
	}
	defer os.RemoveAll(folder)
	saved, err := source.Rewrite(nil)
	name := filepath.Base(source.Name) // a unit must keep its file's name
	home, homeErr := filepath.Abs(filepath.Dir(source.Name))
	if err := errors.Join(err, homeErr, os.WriteFile(filepath.Join(folder, name), []byte(saved), 0o666)); err != nil {
		return false, err
	}
	hung, cancel := context.WithTimeout(context.Background(), 20*time.Second)
	defer cancel()
	compiler := exec.CommandContext(hung, "fpc", "-M"+mode, "-s", "-l-", "-v0", "-Fu"+home, "-Fi"+home, "-FE.", "./"+name)
	compiler.Dir = folder
	return compiler.Run() == nil, nil
}

// share counts how often something holds.
type share struct{ holds, of int }

func (s *share) add(holds bool) {
	if s.of++; holds {
		s.holds++
	}
}

// String returns the count and its percentage.
func (s share) String() string {
	return fmt.Sprintf("%d of %d (%.1f%%)", s.holds, s.of, 100*float64(s.holds)/float64(max(s.of, 1)))
}
