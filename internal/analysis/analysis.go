// Package analysis checks files on disk for every part of the command. It gives
// each file the project that its settings call for, and leaves out the warnings
// that are switched off.
package analysis

import (
	"fmt"
	"io/fs"
	"path/filepath"
	"sync"

	"pascalc/diag"
	"pascalc/internal/config"
	"pascalc/internal/files"
	"pascalc/sema/project"
)

// Workspace checks files, and each unit that they share only once. It is safe
// for concurrent use once its fields are set.
type Workspace struct {
	Passes project.Passes
	// OnlySuggest is for output that does not say which fixes are safe.
	OnlySuggest bool
	// Name says what diagnostics call the file at an absolute path.
	Name func(path string) string
	// Unsaved holds, by absolute path, text that counts in place of a file's.
	Unsaved map[string]string

	mu       sync.Mutex
	projects map[string]*project.Project // by the settings that they depend on
}

// Run checks one file, and names others as seen from it.
func Run(source *diag.File, settings config.Settings, passes project.Passes) (*project.Result, error) {
	w := Workspace{Passes: passes, Name: NamesLike(source.Name, settings.File)}
	return w.Check(source, settings)
}

// NamesLike returns the function that names files in the manner of one example:
// relative to the same folder, or absolute.
func NamesLike(name, absolute string) func(path string) string {
	return func(path string) string {
		if relative, err := filepath.Rel(filepath.Dir(absolute), path); err == nil {
			return filepath.Join(filepath.Dir(name), relative)
		}
		return path
	}
}

// Check checks a file, with its units and include files.
func (w *Workspace) Check(source *diag.File, settings config.Settings) (*project.Result, error) {
	r, err := w.Project(settings).CheckSource(files.ToReach(settings.File), source)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", source.Name, err)
	}
	r.Diagnostics = withoutSilenced(r.File, r.Diagnostics, settings.Disable)
	return r, nil
}

// Project returns the project that all files with such settings share.
func (w *Workspace) Project(s config.Settings) *project.Project {
	key := fmt.Sprintf("%d %q %q %q %v", s.Dialect, s.Defines, s.Path, s.Reach, s.Encoding)
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.projects == nil {
		w.projects = map[string]*project.Project{}
	}
	if w.projects[key] == nil {
		config := project.Config{Dialect: s.Dialect, Defines: s.Defines, Encoding: s.Encoding, Passes: w.Passes, OnlySuggest: w.OnlySuggest}
		config.Name = func(name string) string { return w.Name(files.FromReach(name)) }
		for _, folder := range s.Path {
			config.Path = append(config.Path, files.ToReach(folder))
		}
		reach := files.NewReach(s.Reach)
		var fsys fs.FS = reach
		if w.Unsaved != nil {
			fsys = overlay{reach, w.Unsaved}
		}
		w.projects[key] = project.New(fsys, config)
	}
	return w.projects[key]
}
