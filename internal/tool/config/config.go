// Package config finds the settings that hold for a file: those of the flags,
// else those of the nearest pascalc.json.
package config

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"

	"golang.org/x/text/encoding"

	"pascalc/diag"
	"pascalc/format"
	"pascalc/lexer"
	"pascalc/sema"
)

// FileName is the name of a settings file.
const FileName = "pascalc.json"

// Settings say how a file is checked. The zero value holds the defaults.
type Settings struct {
	Dialect   lexer.Dialect
	Course    *lexer.Course // or nil
	Prelude   string        // an absolute path, or ""
	Strict    bool
	Disable   []diag.Code
	Encoding  encoding.Encoding // of a file that is not Unicode; nil for Windows-1252
	Defines   []string
	Undefines []string
	Path      []string // where else units and include files are, as absolute paths
	Style     format.Style
	// Extensions are further endings of the names of Pascal files, each with its dot.
	Extensions []string

	// Origin is the absolute path of the pascalc.json, or "".
	Origin string

	// Notes say what is amiss in that file, but does not stop a check.
	Notes []string

	// File is the absolute path of the file that the settings are for. Units and
	// include files are read only inside the folders of Reach: the project's root,
	// and those that --path names. With no Reach, none are read.
	File  string
	Reach []string
	// Files, if it is set, stands in for the disk, and all of it is in reach.
	Files fs.FS
}

// Scanning returns the settings that the scanner needs.
func (s Settings) Scanning() lexer.Config {
	return lexer.Config{Dialect: s.Dialect, Course: s.Course, Defines: s.Defines, Undefines: s.Undefines, IsPredeclared: sema.IsPredeclared}
}

// Choices are settings as the user writes them. A nil field is not chosen.
type Choices struct {
	Dialect  *lexer.Dialect `json:"dialect"`
	Strict   *bool          `json:"strict"`
	Disable  []diag.Code    `json:"disable"`
	Encoding *string        `json:"encoding"`
	Define   []string       `json:"define"`
	Undefine []string       `json:"undefine"`
	Path     []string       `json:"path"`
	Indent   *Indent        `json:"indent"`
	Keywords *format.Case   `json:"keywords"`
	Width    *int           `json:"width"`
}

// over returns settings with the choices made.
func (c Choices) over(s Settings) (_ Settings, err error) {
	if c.Dialect != nil {
		s.Dialect = *c.Dialect
	}
	if c.Strict != nil {
		s.Strict = *c.Strict
	}
	if c.Indent != nil {
		s.Style.Indent = string(*c.Indent)
	}
	if c.Keywords != nil {
		s.Style.Keywords = *c.Keywords
	}
	if c.Width != nil {
		const narrowest = 40
		if s.Style.Width = *c.Width; *c.Width < narrowest {
			return s, fmt.Errorf("the width must be at least %d columns", narrowest)
		}
	}
	if c.Disable != nil {
		s.Disable = c.Disable
	}
	for _, code := range c.Disable {
		if entry, err := FindCode(code); err != nil {
			return s, err
		} else if entry.Severity == diag.Error {
			return s, fmt.Errorf("%q is an error, and only warnings can be disabled", code)
		}
	}
	if c.Define != nil {
		s.Defines = c.Define
	}
	if c.Undefine != nil {
		s.Undefines = c.Undefine
	}
	for _, symbol := range slices.Concat(c.Define, c.Undefine) {
		if symbol == "" || strings.Trim(strings.ToLower(symbol), "abcdefghijklmnopqrstuvwxyz0123456789_") != "" {
			return s, fmt.Errorf("cannot define or undefine %q: give a name of letters, digits and '_'", symbol)
		}
	}
	if c.Encoding != nil {
		s.Encoding, err = diag.FindEncoding(*c.Encoding)
	}
	return s, err
}

// FindCode returns the entry of a code that the user has typed.
func FindCode(code diag.Code) (diag.Entry, error) {
	entry, ok := code.Entry()
	if ok {
		return entry, nil
	}
	for _, other := range diag.Catalogue() {
		if _, near := diag.Misspelling(string(code), string(other.Code)); near {
			return entry, fmt.Errorf("unknown code %q: did you mean %q?", code, other.Code)
		}
	}
	return entry, fmt.Errorf("unknown code %q: 'pascalc explain' lists them all", code)
}

// Finder finds settings, and remembers each folder's. It is safe for concurrent use.
type Finder struct {
	flags Choices

	mu      sync.Mutex
	folders map[string]found
}

// found is what holds for the files of one folder.
type found struct {
	Settings
	home     string // the folder of the pascalc.json, or ""
	checkout string // the nearest folder with a .git, or ""
	err      error
}

// NewFinder returns a finder whose flags outweigh every settings file.
func NewFinder(flags Choices) (*Finder, error) {
	f := &Finder{flags: flags, folders: map[string]found{}}
	f.flags.Path = nil
	for _, folder := range flags.Path {
		absolute, err := filepath.Abs(folder)
		if info, statErr := os.Stat(absolute); err != nil || statErr != nil || !info.IsDir() {
			return f, fmt.Errorf("--path needs a folder, and %q is not one", folder)
		}
		f.flags.Path = append(f.flags.Path, absolute)
	}
	_, err := flags.over(Settings{})
	return f, err
}

// For returns the settings of a file, which need not exist.
func (f *Finder) For(path string) (Settings, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return Settings{}, err
	}
	f.mu.Lock()
	nearest := f.nearest(filepath.Dir(path))
	f.mu.Unlock()
	if nearest.err != nil {
		return Settings{}, nearest.err
	}
	settings := nearest.Settings
	settings.File, settings.Path = path, slices.Concat(f.flags.Path, settings.Path)
	settings.Reach = append([]string{cmp.Or(nearest.checkout, nearest.home, filepath.Dir(path))}, f.flags.Path...)
	return f.flags.over(settings)
}

func (f *Finder) nearest(folder string) (result found) {
	result, known := f.folders[folder]
	if known {
		return result
	}
	if parent := filepath.Dir(folder); parent != folder {
		result = f.nearest(parent)
	}
	if _, err := os.Lstat(filepath.Join(folder, ".git")); err == nil {
		result.checkout = folder
	}
	path := filepath.Join(folder, FileName)
	if settings, err := read(path); err == nil {
		result.Settings, result.home, result.err = settings, folder, nil
	} else if !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, syscall.ENOTDIR) {
		result.err = &Error{path, err}
	}
	f.folders[folder] = result
	return result
}

// Error is a fault in a settings file.
type Error struct {
	Path string
	Err  error
}

// Error names the file and the fault.
func (e *Error) Error() string { return e.Path + ": " + e.Err.Error() }
