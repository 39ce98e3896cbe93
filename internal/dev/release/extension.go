package main

import (
	"os"
	"path/filepath"
	"strings"

	"pascalc/internal/tool/version"
)

const (
	extensionFolder = "editors/vscode"
	// extension is the name of the one that has no program inside, and so suits any system.
	extension = "pascalc-" + version.Number + ".vsix"
)

// packExtension returns the extension for VS Code. The arguments are for vsce.
func packExtension(arguments ...string) ([]byte, error) {
	if _, err := output(nil, "npm", append([]string{"--prefix", extensionFolder, "run", "package", "--"}, arguments...)...); err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(extensionFolder, "pascalc.vsix"))
}

// packExtensionWith returns the extension for one system, with the program inside.
func packExtensionWith(program string, binary []byte, goos, arch string) ([]byte, error) {
	folder := filepath.Join(extensionFolder, "out", "bin")
	defer os.RemoveAll(folder)
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, err
	}
	if err := os.WriteFile(filepath.Join(folder, program), binary, 0o755); err != nil {
		return nil, err
	}
	target := strings.NewReplacer("windows", "win32", "amd64", "x64").Replace(goos + "-" + arch)
	return packExtension("--target", target)
}
