// Package analysis checks files on disk for every part of the command. It gives
// each file the project that its settings call for, and leaves out the warnings
// that are switched off.
package analysis

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"sync"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/format"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/parser"
	"pascalc/sema/project"
)

// Workspace checks files, and each unit that they share only once. It is safe
// for concurrent use once its fields are set.
type Workspace struct {
	Passes project.Passes
	// OnlySuggest is for output that does not say which fixes are safe.
	OnlySuggest bool
	// MaxErrors, unless it is 0, is how many errors of a file are shown. Work on further ones may be left undone.
	MaxErrors int
	// Name says what diagnostics call the file at an absolute path.
	Name func(path string) string
	// Unsaved holds, by absolute path, text that counts in place of a file's.
	Unsaved map[string]string
	// OnRead, if it is set with Unsaved, hears the absolute path of each file and folder before it is read.
	OnRead func(path string)

	mu       sync.Mutex
	projects map[string]*project.Project // by the settings that they depend on
}

// Run checks one file, and names others as seen from it.
func Run(source *diag.File, settings config.Settings, passes project.Passes) (*project.Result, error) {
	w := Workspace{Passes: passes, Name: NamesLike(source.Name, settings.File)}
	return w.Check(source, settings)
}

// Expand returns a file with its include files spliced in.
func Expand(source *diag.File, settings config.Settings) *diag.File {
	w := Workspace{Name: NamesLike(source.Name, settings.File)}
	return w.Project(settings).Expand(files.ToReach(settings.File), source)
}

// Partial returns the diagnostics of a single stage as a result, which has no tree.
func Partial(source *diag.File, list diag.List) *project.Result {
	list.Sort()
	return &project.Result{File: &ast.File{Source: source, Program: &ast.Program{}}, Diagnostics: list}
}

// Parsing returns the parser's settings for a text that is parsed without being checked.
func Parsing(settings config.Settings) parser.Config {
	w := Workspace{Name: filepath.Base}
	return w.Project(settings).Parsing()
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
		return nil, blame(source, settings, err)
	}
	r.Diagnostics = withoutSilenced(r.File, r.Diagnostics, settings.Disable)
	return r, nil
}

// blame names the file that keeps a source from being checked. Only a prelude can be missing.
func blame(source *diag.File, settings config.Settings, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return &config.Error{Path: settings.Origin, Err: fmt.Errorf("%w; it must lie inside %s, or in a folder that --path names", err, settings.Reach[0])}
	}
	return fmt.Errorf("%s: %w", source.Name, err)
}

// Prelude returns the checked prelude that some settings name, or nil.
func (w *Workspace) Prelude(settings config.Settings) (*project.Result, error) {
	r, err := w.Project(settings).Prelude()
	if err != nil {
		return nil, blame(diag.NewFile(settings.Origin, ""), settings, err)
	}
	return r, nil
}

// Project returns the project that all files with such settings share.
func (w *Workspace) Project(s config.Settings) *project.Project {
	key := fmt.Sprintf("%d %p %q %q %q %q %v", s.Dialect, s.Course, s.Defines, s.Undefines, s.Path, s.Reach, s.Encoding)
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.projects == nil {
		w.projects = map[string]*project.Project{}
	}
	if w.projects[key] == nil {
		config := project.Config{
			Dialect: s.Dialect, Course: s.Course, Defines: s.Defines, Undefines: s.Undefines, Encoding: s.Encoding,
			Passes: w.Passes, OnlySuggest: w.OnlySuggest, MaxErrors: w.MaxErrors,
		}
		config.Name = func(name string) string { return w.Name(files.FromReach(name)) }
		if s.Prelude != "" {
			config.Prelude = files.ToReach(s.Prelude)
		}
		for _, folder := range s.Path {
			config.Path = append(config.Path, files.ToReach(folder))
		}
		reach := files.NewReach(s.Reach)
		var fsys fs.FS = reach
		if s.Files != nil {
			fsys = s.Files
		} else if w.Unsaved != nil {
			fsys = overlay{reach, w.Unsaved, w.OnRead}
		}
		w.projects[key] = project.New(fsys, config)
	}
	return w.projects[key]
}

// Format returns the edits that lay out a file. If the file is refused for its
// errors, those come as a result too.
func (w *Workspace) Format(source *diag.File, settings config.Settings) (edits []diag.Edit, refused *project.Result, err error) {
	if settings.File == settings.Prelude { // it is no program, and is left as it is
		return nil, nil, nil
	}
	p := w.Project(settings)
	text := p.Expand(files.ToReach(settings.File), source)
	edits, err = format.Edits(text, p.Parsing(), settings.Style)
	if syntax, ok := errors.AsType[*format.SyntaxError](err); ok {
		return nil, Partial(text, syntax.Diagnostics), err
	}
	if r, checkErr := w.Check(source, settings); checkErr == nil && r.Diagnostics != nil && r.Diagnostics[0].Code == diag.Unsupported {
		return nil, r, &format.SyntaxError{Diagnostics: r.Diagnostics} // Only its names have shown another dialect.
	}
	return edits, refused, err
}

// Changed tells each project of a file's new content, as [project.Project.Changed] does.
func (w *Workspace) Changed(path string) (affectsOthers bool) {
	for _, p := range w.projects {
		affectsOthers = p.Changed(files.ToReach(path)) || affectsOthers
	}
	return affectsOthers
}
