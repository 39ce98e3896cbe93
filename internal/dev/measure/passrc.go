package main

import (
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

//go:embed passrc.lpr
var passrcSource []byte

// buildPassrc compiles a program that parses a file with fcl-passrc, and returns its path.
func buildPassrc(folder string) (string, error) {
	program := filepath.Join(folder, "passrc")
	if err := os.WriteFile(program+".lpr", passrcSource, 0o666); err != nil {
		return "", err
	}
	if output, err := exec.Command("fpc", "-O2", "-XX", "-l-", "-v0e", program+".lpr").CombinedOutput(); err != nil {
		return "", fmt.Errorf("cannot build the peer that uses fcl-passrc, which Debian has in fp-units-fcl: %w\n%s", err, output)
	}
	return program, nil
}
