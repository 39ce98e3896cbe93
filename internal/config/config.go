// Package config finds the settings that hold for a file: those of the flags,
// else those of the nearest pascalc.json.
package config

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"syscall"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"

	"pascalc/diag"
	"pascalc/lexer"
)

// FileName is the name of a settings file.
const FileName = "pascalc.json"

// Settings say how a file is checked. The zero value holds the defaults.
type Settings struct {
	Dialect  lexer.Dialect
	Strict   bool
	Disable  []diag.Code
	Encoding encoding.Encoding // of a file that is not Unicode; nil for Windows-1252
}

// Choices are settings as the user writes them. A nil field is not chosen.
type Choices struct {
	Dialect  *lexer.Dialect `json:"dialect"`
	Strict   *bool          `json:"strict"`
	Disable  []diag.Code    `json:"disable"`
	Encoding *string        `json:"encoding"`
}

// over returns settings with the choices made.
func (c Choices) over(s Settings) (_ Settings, err error) {
	if c.Dialect != nil {
		s.Dialect = *c.Dialect
	}
	if c.Strict != nil {
		s.Strict = *c.Strict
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
	if c.Encoding != nil {
		s.Encoding, err = findEncoding(*c.Encoding)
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

func findEncoding(name string) (encoding.Encoding, error) {
	if e, err := ianaindex.IANA.Encoding(name); err == nil && e != nil {
		return e, nil
	}
	if e, err := htmlindex.Get(name); err == nil && e != encoding.Replacement {
		return e, nil
	}
	return nil, fmt.Errorf("unknown encoding %q: give a name such as windows-1251, cp850 or shift_jis", name)
}

// Finder finds settings, and remembers each folder's. It is safe for concurrent use.
type Finder struct {
	flags Choices

	mu      sync.Mutex
	folders map[string]found
}

type found struct {
	Settings
	err error
}

// NewFinder returns a finder whose flags outweigh every settings file.
func NewFinder(flags Choices) (*Finder, error) {
	_, err := flags.over(Settings{})
	return &Finder{flags: flags, folders: map[string]found{}}, err
}

// For returns the settings of a file, which need not exist.
func (f *Finder) For(path string) (Settings, error) {
	folder, err := filepath.Abs(filepath.Dir(path))
	if err != nil {
		return Settings{}, err
	}
	f.mu.Lock()
	nearest := f.nearest(folder)
	f.mu.Unlock()
	if nearest.err != nil {
		return Settings{}, nearest.err
	}
	return f.flags.over(nearest.Settings)
}

func (f *Finder) nearest(folder string) (result found) {
	result, known := f.folders[folder]
	if known {
		return result
	}
	path := filepath.Join(folder, FileName)
	result.Settings, result.err = read(path)
	if errors.Is(result.err, fs.ErrNotExist) || errors.Is(result.err, syscall.ENOTDIR) {
		if result = (found{}); filepath.Dir(folder) != folder {
			result = f.nearest(filepath.Dir(folder))
		}
	} else if result.err != nil {
		result.err = &Error{path, result.err}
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

func read(path string) (Settings, error) {
	data, err := os.ReadFile(path)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return Settings{}, pathErr.Err
	}
	// Windows editors add a byte-order mark, or save as UTF-16.
	file, err := diag.Decode(path, string(data), nil)
	if err != nil {
		return Settings{}, err
	}
	var choices Choices
	decoder := json.NewDecoder(bytes.NewBufferString(file.Text))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&choices); err != nil {
		return Settings{}, explain(file, err)
	}
	if _, err := decoder.Token(); err != io.EOF {
		return Settings{}, errors.New("there is text after the closing '}'")
	}
	return choices.over(Settings{})
}

// explain rewords the errors of the JSON decoder for someone who knows no Go.
func explain(file *diag.File, err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("line %d is not valid JSON: %w", file.Line(diag.Pos(max(syntax.Offset-1, 0))), err)
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mismatch.Field != "" {
		wanted := map[string]string{"strict": "true or false", "disable": "a list of codes"}[mismatch.Field]
		if wanted == "" {
			wanted = "a name in quotes"
		}
		return fmt.Errorf("%q must be %s", mismatch.Field, wanted)
	} else if ok || err == io.EOF || err == io.ErrUnexpectedEOF {
		return errors.New(`the file must hold one JSON object, such as {"dialect": "iso"}`)
	}
	if name, ok := strings.CutPrefix(err.Error(), "json: unknown field "); ok {
		return fmt.Errorf("unknown setting %s: choose from dialect, strict, disable and encoding", name)
	}
	return err
}
