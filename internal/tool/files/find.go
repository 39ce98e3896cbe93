// Package files finds, reads and replaces the files that the command works on,
// and shares them out among the cores.
package files

import (
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pascalc/internal/tool/config"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

// ErrNoPascal is the error for a folder with nothing to check.
var ErrNoPascal = errors.New("this folder has no .pas, .pp, .p, .lpr or .dpr files")

// Find yields the files that the paths name, and the Pascal files in the
// folders that they name, in order. In place of a file it may yield an error.
//
// Inside a folder it passes over what is hidden, and links to folders, so a
// loop of links is no danger.
func Find(paths []string) iter.Seq2[string, error] { return FindWith(nil, paths) }

// FindWith is [Find], which also takes the files that have one of the "extensions" of their settings.
func FindWith(settings *config.Finder, paths []string) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		for _, path := range paths {
			if info, err := os.Stat(path); path == Stdin || err != nil || !info.IsDir() {
				if !yield(path, nil) { // reading it will say what is wrong
					return
				}
				continue
			}
			w := walker{yield: yield, settings: settings}
			if !w.walk(path) {
				return
			}
			if w.found == 0 && !yield("", describe(path, ErrNoPascal)) {
				return
			}
		}
	}
}

type walker struct {
	yield    func(string, error) bool
	found    int
	settings *config.Finder // or nil
}

// extensionsIn returns the further endings that count in a folder. A fault in its settings is reported for each file.
func (w *walker) extensionsIn(folder string) []string {
	if w.settings == nil {
		return nil
	}
	settings, _ := w.settings.For(filepath.Join(folder, config.FileName))
	return settings.Extensions
}

func (w *walker) walk(folder string) (goOn bool) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		w.found++
		return w.yield("", describe(folder, err))
	}
	extensions := append([]string{".pas", ".pp", ".p", ".lpr", ".dpr"}, w.extensionsIn(folder)...)
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		isPascal := slices.ContainsFunc(extensions, func(e string) bool { return strings.EqualFold(e, filepath.Ext(path)) })
		switch {
		case strings.HasPrefix(entry.Name(), "."): // such as Emacs's lock '.#a.pas', or macOS's '._a.pas'
		case entry.IsDir():
			if !w.walk(path) {
				return false
			}
		case isPascal && isFile(path, entry):
			if w.found++; !w.yield(path, nil) {
				return false
			}
		}
	}
	return true
}

// isFile is false for a pipe or a device, which could block for ever. It is
// true for a broken link, so that the user hears of it.
func isFile(path string, entry fs.DirEntry) bool {
	if entry.Type()&fs.ModeSymlink == 0 {
		return entry.Type().IsRegular()
	}
	info, err := os.Stat(path)
	return err != nil || info.Mode().IsRegular()
}

// describe puts a path before an error, without the name of the system call.
func describe(path string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}
