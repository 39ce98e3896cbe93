// Release builds the archives of a release into dist/. Run it from the top of a checkout:
//
//	go run ./internal/dev/release
//
// It needs npm for the extension and the playground.
package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing/fstest"
	"time"

	"github.com/alecthomas/kong"

	"pascalc/internal/tool/version"
)

type release struct {
	Out     string   `default:"dist" type:"path" help:"The folder for the results."`
	Systems []string `default:"linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64" help:"The systems to build for."`
}

func main() {
	ctx := kong.Parse(&release{})
	ctx.FatalIfErrorf(ctx.Run())
}

// Run builds each archive, and then their checksums.
func (r *release) Run() error {
	scratch, err := os.MkdirTemp("", "pascalc-release")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	shared, err := sharedFiles()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(r.Out, 0o777); err != nil {
		return err
	}
	var sums strings.Builder
	publish := func(name string, data []byte) error {
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(data), name)
		fmt.Println(filepath.Join(r.Out, name))
		return os.WriteFile(filepath.Join(r.Out, name), data, 0o666)
	}
	for _, system := range r.Systems {
		if err := publishFor(system, shared, scratch, publish); err != nil {
			return fmt.Errorf("%s: %w", system, err)
		}
	}
	if err := errors.Join(publish(extension, shared[extension]), publishPlayground(scratch, publish)); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(r.Out, "SHA256SUMS"), []byte(sums.String()), 0o666)
}

// sharedFiles returns, by name, what every archive holds besides the program.
func sharedFiles() (files map[string][]byte, err error) {
	if _, err := output(nil, "npm", "--prefix", extensionFolder, "ci", "--ignore-scripts"); err != nil {
		return nil, err
	}
	files = map[string][]byte{}
	if files[extension], err = packExtension(); err != nil {
		return nil, err
	}
	for shell, name := range map[string]string{"bash": "pascalc.bash", "zsh": "_pascalc", "fish": "pascalc.fish"} {
		if files["completions/"+name], err = output(nil, "go", "run", "./cmd/pascalc", "--completion="+shell); err != nil {
			return nil, err
		}
	}
	manual, err := output(nil, "git", "ls-files", "README.md", "docs", "examples/*.pas", "examples/courses", "examples/backend", "editors/vim", "editors/neovim", "editors/emacs")
	for name := range strings.FieldsSeq(string(manual)) {
		if files[name], err = os.ReadFile(name); err != nil {
			break
		}
	}
	return files, err
}

// output runs a command with some more variables, and returns what it prints.
func output(variables []string, name string, arguments ...string) ([]byte, error) {
	command := exec.Command(name, arguments...)
	var complaints strings.Builder
	command.Env, command.Stderr = append(os.Environ(), variables...), &complaints
	printed, err := command.Output()
	if err != nil {
		err = fmt.Errorf("%s: %w\n%s", command, err, complaints.String())
	}
	return printed, err
}

// publishFor builds the program for a system. It publishes that in an archive with the shared files, and in an extension.
func publishFor(system string, shared map[string][]byte, scratch string, publish func(name string, data []byte) error) error {
	goos, arch, _ := strings.Cut(system, "/")
	program, suffix, pack := "pascalc", ".tar.gz", packTar
	if goos == "windows" {
		program, suffix, pack = "pascalc.exe", ".zip", packZip
	}
	// Without cgo the program is static. The profile makes it faster, and its build far slower.
	built := filepath.Join(scratch, program)
	if _, err := output([]string{"CGO_ENABLED=0", "GOOS=" + goos, "GOARCH=" + arch}, "go", "build", "-buildvcs=true", "-trimpath", "-ldflags=-s -w",
		"-pgo=internal/dev/release/pascalc.pgo", "-o", built, "./cmd/pascalc"); err != nil {
		return err
	}
	binary, err := os.ReadFile(built)
	if err != nil {
		return err
	}
	folder, now := fmt.Sprintf("pascalc-%s-%s-%s", version.Number, strings.Replace(goos, "darwin", "macos", 1), arch), time.Now()
	content := fstest.MapFS{folder + "/" + program: {Data: binary, Mode: 0o755, ModTime: now}}
	for name, data := range shared {
		content[folder+"/"+name] = &fstest.MapFile{Data: data, Mode: 0o644, ModTime: now}
	}
	archive, err := pack(content)
	if err != nil {
		return err
	}
	vsix, err := packExtensionWith(program, binary, goos, arch)
	if err != nil {
		return err
	}
	return errors.Join(publish(folder+suffix, archive), publish(folder+".vsix", vsix))
}

// publishPlayground builds the playground's folder, and publishes it as an archive.
func publishPlayground(scratch string, publish func(name string, data []byte) error) error {
	folder := "pascalc-" + version.Number + "-playground"
	built := filepath.Join(scratch, folder)
	if _, err := output(nil, "go", "run", "./playground", "--build-only", "--out", built); err != nil {
		return err
	}
	entries, err := os.ReadDir(built)
	if err != nil {
		return err
	}
	content := fstest.MapFS{}
	for _, entry := range entries {
		data, err := os.ReadFile(filepath.Join(built, entry.Name()))
		if err != nil {
			return err
		}
		content[folder+"/"+entry.Name()] = &fstest.MapFile{Data: data, Mode: 0o644, ModTime: time.Now()}
	}
	archive, err := packZip(content)
	if err != nil {
		return err
	}
	return publish(folder+".zip", archive)
}
