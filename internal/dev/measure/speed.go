package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"pascalc/internal/dev/testkit"
)

var fpcCommand = []string{"fpc", "-Miso", "-s", "-O-", "-l-", "-v0"}

type speedCommand struct {
	Binary string `arg:"" type:"existingfile" help:"The pascalc to time."`
}

// Run prints the median time of each command on each size. The commands take
// turns, so that a busy spell of the machine slows them all.
func (cmd *speedCommand) Run() error {
	folder, err := os.MkdirTemp("", "measure")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	peer, err := buildPassrc(folder)
	if err != nil {
		return err
	}
	ours, parsing := []string{cmd.Binary, "--dialect=iso"}, []string{cmd.Binary, "--dialect=iso", "--syntax-only"}
	fpc, passrc, wc := fpcCommand, []string{peer}, []string{"wc", "-w"}
	for _, size := range []struct {
		lines, runs int
		commands    [][]string
	}{
		{50, 41, [][]string{ours, parsing, passrc, fpc}},
		{100_000, 7, [][]string{ours, parsing, passrc, fpc, wc}},
		{1_000_000, 9, [][]string{ours, parsing, wc}},
	} {
		path, text := filepath.Join(folder, "sample.pas"), testkit.Sample(size.lines)
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			return err
		}
		for i, words := range size.commands {
			size.commands[i] = append(slices.Clip(words), path)
		}
		medians, err := medianTimes(size.commands, folder, size.runs)
		if err != nil {
			return err
		}
		fmt.Printf("%d lines, %d bytes:\n", size.lines, len(text))
		for i, median := range medians {
			words := size.commands[i]
			name := filepath.Base(words[0]) + " " + strings.Join(words[1:len(words)-1], " ")
			fmt.Printf("  %-36s %8.1f ms  %5.2f×\n", name, median.Seconds()*1000, median.Seconds()/medians[0].Seconds())
		}
		peak, err := peakMemory(size.commands[0], folder)
		if err != nil {
			return err
		}
		fmt.Printf("  peak %d MB\n", peak>>20)
	}
	return nil
}

func medianTimes(commands [][]string, folder string, runs int) (medians []time.Duration, err error) {
	times := make([][]time.Duration, len(commands))
	for range runs {
		for i, words := range commands {
			taken, err := timeOf(words, folder)
			if err != nil {
				return nil, err
			}
			times[i] = append(times[i], taken)
		}
	}
	for _, list := range times {
		medians = append(medians, slices.Sorted(slices.Values(list))[runs/2])
	}
	return medians, nil
}

// timeOf runs a command in a folder, where fpc may leave its linker scripts. Only pascalc may find fault with a program.
func timeOf(words []string, folder string) (time.Duration, error) {
	command := exec.Command(words[0], words[1:]...)
	command.Dir, command.Env = folder, append(os.Environ(), "LC_ALL=C")
	start := time.Now()
	err := command.Run()
	foundErrors := command.ProcessState.ExitCode() == 1 && slices.Contains(words, "check")
	if err != nil && !foundErrors {
		return 0, fmt.Errorf("%s: %w", words[0], err)
	}
	return time.Since(start), nil
}

// peakMemory asks GNU time, since a process started from this one inherits its peak.
func peakMemory(words []string, folder string) (bytes int, err error) {
	note := filepath.Join(folder, "peak")
	if _, err := timeOf(slices.Concat([]string{"time", "--quiet", "-f%M", "-o", note}, words), folder); err != nil {
		return 0, fmt.Errorf("GNU %w", err)
	}
	text, err := os.ReadFile(note)
	if err != nil {
		return 0, err
	}
	kilobytes, err := strconv.Atoi(strings.TrimSpace(string(text)))
	return kilobytes << 10, err
}
