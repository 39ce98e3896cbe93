package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"pascalc/internal/dev/testkit"
	"pascalc/internal/tool/files"
)

type latencyCommand struct {
	Binary  string   `arg:"" type:"existingfile" help:"The pascalc to time."`
	Folders []string `arg:"" type:"existingdir" help:"Folders of programs, right and wrong."`
}

// Run prints how long a person waits for one file, and for them all.
func (cmd *latencyCommand) Run() error {
	scratch, err := os.MkdirTemp("", "measure")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	check := []string{cmd.Binary, "check", "--format=short", "--"}
	peer, err := printStart(check, scratch)
	if err != nil {
		return err
	}

	var paths []string
	var times []time.Duration
	for path, err := range files.Find(cmd.Folders) {
		if err != nil {
			return err
		}
		best := time.Hour // of three for a slow file, so that a moment's noise does not count
		for tries := 0; tries < 3 && best > peer/2; tries++ {
			taken, err := timeOf(append(check, path), scratch)
			if err != nil {
				return err
			}
			best = min(best, taken)
		}
		paths, times = append(paths, path), append(times, best)
	}
	slices.Sort(times)
	fmt.Printf("%d files:\n", len(times))
	for _, percent := range []int{50, 99, 100} {
		printRatio(fmt.Sprintf("%d%% of them, each within", percent), times[(len(times)-1)*percent/100], "fpc on 50 lines", peer)
	}
	whole, err := medianTimes([][]string{slices.Concat(check, cmd.Folders), slices.Concat([]string{"wc", "-w"}, paths)}, scratch, 3)
	if err == nil {
		printRatio("all in one run", whole[0], "wc -w", whole[1])
	}
	return err
}

// printStart times a small program, and returns how long Free Pascal takes on it.
func printStart(check []string, scratch string) (peer time.Duration, err error) {
	for name, text := range map[string]string{"small.pas": testkit.Sample(50), "empty.go": "package main\n\nfunc main() {}\n"} {
		if err := os.WriteFile(filepath.Join(scratch, name), []byte(text), 0o666); err != nil {
			return 0, err
		}
	}
	empty := filepath.Join(scratch, "empty")
	if output, err := exec.Command("go", "build", "-o", empty, empty+".go").CombinedOutput(); err != nil {
		return 0, fmt.Errorf("%w: %s", err, output)
	}
	medians, err := medianTimes([][]string{append(check, "small.pas"), {empty}, append(fpcCommand, "small.pas")}, scratch, 101)
	if err != nil {
		return 0, err
	}
	printRatio("50 lines", medians[0], "an empty Go program", medians[1])
	return medians[2], nil
}

func printRatio(what string, taken time.Duration, other string, theirs time.Duration) {
	fmt.Printf("%s: %.1f ms, %.1f times %s (%.1f ms)\n", what, taken.Seconds()*1000, taken.Seconds()/theirs.Seconds(), other, theirs.Seconds()*1000)
}
