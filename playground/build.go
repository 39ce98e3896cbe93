package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// build writes the playground into a folder. Other files there, such as a course's, stay.
func build(out string) error {
	if _, err := os.Stat("playground/index.html"); err != nil {
		return errors.New("run this from the top of a checkout")
	}
	if _, err := os.Stat("playground/node_modules"); err != nil {
		if _, err := output(npm("ci", "--ignore-scripts")); err != nil {
			return err
		}
	}
	if _, err := output(npm("run", "bundle", "--", "--outdir="+out)); err != nil {
		return err
	}
	goRoot, err := output(exec.Command("go", "env", "GOROOT"))
	if err != nil {
		return err
	}
	checker, err := buildChecker()
	if err != nil {
		return err
	}
	write := func(name string, data []byte, err error) error {
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(out, name), data, 0o666)
	}
	copyIn := func(path string) error {
		data, err := os.ReadFile(path)
		return write(filepath.Base(path), data, err)
	}
	catalogue, catalogueErr := catalogueJSON(len(checker))
	licences, licencesErr := gatherLicences(goRoot)
	return errors.Join(
		copyIn("playground/index.html"),
		copyIn("playground/icon.svg"),
		copyIn(filepath.Join(goRoot, "lib/wasm/wasm_exec.js")),
		write("pascalc.wasm.gz", checker, nil),
		write("catalogue.json", catalogue, catalogueErr),
		write("licences.txt", licences, licencesErr),
	)
}

func npm(arguments ...string) *exec.Cmd {
	command := exec.Command("npm", arguments...)
	command.Dir = "playground"
	return command
}

// goForWasm returns a command of the go tool that works for the browser.
func goForWasm(arguments ...string) *exec.Cmd {
	command := exec.Command("go", arguments...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	return command
}

// output runs a command, and returns what it prints.
func output(command *exec.Cmd) (string, error) {
	command.Stderr = os.Stderr
	printed, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w", command, err)
	}
	return strings.TrimSpace(string(printed)), nil
}

// buildChecker returns the Go half. It is compressed here, since many hosts would not compress it.
func buildChecker() ([]byte, error) {
	scratch, err := os.MkdirTemp("", "pascalc-playground")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	built := filepath.Join(scratch, "pascalc.wasm")
	if _, err := output(goForWasm("build", "-trimpath", "-ldflags=-s -w", "-o", built, "./playground/wasm")); err != nil {
		return nil, err
	}
	binary, err := os.ReadFile(built)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	compressor := gzip.NewWriter(&packed)
	_, err = compressor.Write(binary)
	err = errors.Join(err, compressor.Close())
	return packed.Bytes(), err
}

// gatherLicences returns the licences of the others' code that the folder holds.
func gatherLicences(goRoot string) ([]byte, error) {
	packages, npmErr := output(npm("ls", "--omit=dev", "--all", "--parseable"))
	modules, goErr := output(goForWasm("list", "-deps", "-f", "{{with .Module}}{{.Dir}}{{end}}", "./playground/wasm"))
	folders := strings.Split(packages+"\n"+modules+"\n"+goRoot, "\n")
	slices.Sort(folders)
	var all []byte
	for _, folder := range slices.Compact(folders) {
		names, _ := filepath.Glob(filepath.Join(folder, "LICENSE*")) // The pattern is well formed.
		for _, name := range names {
			text, err := os.ReadFile(name)
			if err != nil {
				return nil, err
			}
			all = fmt.Appendf(all, "== %s ==\n\n%s\n", filepath.Base(folder), text)
		}
	}
	return all, errors.Join(npmErr, goErr)
}
