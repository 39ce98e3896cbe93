package analysis

import (
	"iter"
	"os"
	"path/filepath"
	"sync"

	"pascalc/diag"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/sema/project"
)

// Batch is the files of one run of the command. Knowing them all lets it report
// a unit in its own turn, and pass over an include file that a search has found.
type Batch struct {
	Workspace
	loader   files.Loader
	found    []foundFile
	names    map[string]string // how the user would write each file, by absolute path
	named    map[string]bool   // the absolute paths that were arguments themselves
	included func() map[string]bool
}

type foundFile struct {
	path string
	err  error
}

// NewBatch finds the files of some paths.
func NewBatch(paths []string, loader files.Loader, passes project.Passes) *Batch {
	b := &Batch{loader: loader, names: map[string]string{}, named: map[string]bool{}}
	for _, path := range paths {
		b.named[absolute(loader.Name(path))] = true
	}
	for path, err := range files.FindWith(loader.Settings, paths) {
		b.found = append(b.found, foundFile{path, err})
		if name := loader.Name(path); err == nil && b.names[absolute(name)] == "" {
			b.names[absolute(name)] = name
		}
	}
	others := NamesLike(loader.Name(paths[0]), absolute(loader.Name(paths[0])))
	if base := filepath.Base(paths[0]); base == "." || base == ".." {
		others = NamesLike(filepath.Join(paths[0], "file"), absolute(filepath.Join(paths[0], "file")))
	}
	b.Passes, b.included = passes, sync.OnceValue(b.findIncluded)
	b.Name = func(path string) string {
		if name := b.names[path]; name != "" {
			return name
		}
		return others(path)
	}
	return b
}

// absolute returns "" for a path that has no absolute form. Loading it says why.
func absolute(path string) string {
	path, _ = filepath.Abs(path)
	return path
}

// Files yields the files in order, as [files.Find] does.
func (b *Batch) Files() iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		for _, f := range b.found {
			if !yield(f.path, f.err) {
				return
			}
		}
	}
}

// Len returns how many files there are.
func (b *Batch) Len() int { return len(b.found) }

// IsFragment reports whether a file that a folder search has found is included
// by another file of the batch. It is checked there, and not on its own.
func (b *Batch) IsFragment(source *diag.File, settings config.Settings) bool {
	return !b.named[settings.File] && !settings.Scanning().HasHeading(source) && b.included()[files.ToReach(settings.File)]
}

func (b *Batch) findIncluded() map[string]bool {
	included := map[string]bool{}
	for paths := range files.Each(b.Files(), func(path string) ([]string, error) {
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() { // only such a file can be read twice
			return nil, err
		}
		source, settings, err := b.loader.Load(path)
		if err != nil {
			return nil, err // the file's own turn reports it
		}
		return b.Project(settings).Includes(files.ToReach(settings.File), source), nil
	}) {
		for _, path := range paths {
			included[path] = true
		}
	}
	return included
}

// UnitsOf returns the units to report with a result: not those that get a turn of their own, nor a right prelude.
func (b *Batch) UnitsOf(r *project.Result, settings config.Settings) []*project.Result {
	return r.UnitsExcept(func(unit *project.Result) bool {
		path := files.FromReach(unit.Path)
		if b.names[path] == "" {
			return path == settings.Prelude && unit.Diagnostics.Count(diag.Error) == 0
		}
		theirs, err := b.loader.Settings.For(path)
		return err == nil && b.Project(theirs) == b.Project(settings)
	})
}

// UnknownUnits returns the names of the units whose absence left some results unchecked.
func UnknownUnits(results []*project.Result) (names []string) {
	for _, r := range results {
		for i := 0; r.Info != nil && i < len(r.Info.UnknownUnits); i++ {
			names = append(names, r.File.Tables.Names.Text(r.Info.UnknownUnits[i].Name))
		}
	}
	return names
}
