package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"pascalc/internal/dev/testkit"
)

type heapCommand struct {
	Binary  string   `arg:"" type:"existingfile" help:"The pascalc to time."`
	Folders []string `arg:"" optional:"" type:"existingdir" help:"Folders of real programs."`
}

// Run prints what the heap's settings save in time, and cost in memory. GOGC turns them off.
func (cmd *heapCommand) Run() error {
	scratch, err := os.MkdirTemp("", "measure")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	large := filepath.Join(scratch, "million-lines.pas")
	if err := os.WriteFile(large, []byte(testkit.Sample(1_000_000)), 0o666); err != nil {
		return err
	}
	for _, path := range append(slices.Clip(cmd.Folders), large) {
		commands := [][]string{{"env", cmd.Binary, "check", path}, {"env", "GOGC=100", cmd.Binary, "check", path}}
		medians, err := medianTimes(commands, scratch, 15)
		if err != nil {
			return err
		}
		fmt.Println(path)
		for i, name := range []string{"pascalc's settings", "Go's settings"} {
			peak, err := peakMemory(commands[i], scratch)
			if err != nil {
				return err
			}
			fmt.Printf("  %-20s %8.1f ms  %.2f×  peak %d MB\n", name, medians[i].Seconds()*1000, medians[i].Seconds()/medians[0].Seconds(), peak>>20)
		}
	}
	return nil
}
