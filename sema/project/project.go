// Package project checks programs together with the units and include files
// that they use. It is the one way through all the passes:
//
//	file ─ include files ─ tokens ─ tree ─ types ─ warnings
//	                                         └ the interfaces of used units
//
// It reads only through the [fs.FS] that it is given. Paths are that file
// system's, with forward slashes.
package project

import (
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/encoding"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/sema/flow"
	"pascalc/sema/meaning"
)

// Config says how to check. Its zero value runs every pass on the common dialect.
type Config struct {
	Dialect lexer.Dialect
	// Course, if it is set, changes the dialect.
	Course *lexer.Course
	// Prelude, if it is set, is the path of a file of declarations and headings that every file sees.
	Prelude string
	// Defines are the symbols that are defined before each file begins.
	Defines []string
	// Undefines are the symbols that are then undefined, such as UNIX.
	Undefines []string
	// Path lists the folders that are searched for a unit or include file that is
	// neither beside the file which names it nor beside the program.
	Path []string
	// Encoding is that of files which are not Unicode; nil for Windows-1252.
	Encoding encoding.Encoding
	Passes   Passes
	// OnlySuggest marks no fix as safe. That saves checking a wrong file again
	// with its fixes made, which is how a fix is found to be safe.
	OnlySuggest bool
	// MaxErrors is as in [parser.Config]. A file that is not read to its end gets no safe fixes.
	MaxErrors int
	// Name, if it is set, says what diagnostics call the file at a path.
	Name func(path string) string
}

// Passes says how far a check goes.
type Passes uint8

const (
	// AllPasses also looks for bugs in what is legal.
	AllPasses Passes = iota
	// ThroughTypes stops after the check of names and types.
	ThroughTypes
	// ThroughSyntax stops after parsing, and so reads no units.
	ThroughSyntax
)

// Result is what the passes found in one program or unit.
type Result struct {
	Path string
	File *ast.File
	Info *sema.Info // nil under [ThroughSyntax]
	// Diagnostics are those of the file and its include files, in the order of
	// the text. File.Source renders them, and locates their spans.
	Diagnostics diag.List
	// SyntaxErrors is how many of them are errors of the scanner and the parser.
	SyntaxErrors int
	// Includes are the paths of the include files that were read.
	Includes []string

	uses    []*Result
	prelude *Result // or nil
}

// Units returns the units that the file uses, directly or through others, each
// once and in order of path. A prelude counts, but the standard units do not.
// The results are
// shared, and have neither warnings from flow analysis nor safe fixes.
func (r *Result) Units() []*Result { return r.UnitsExcept(func(*Result) bool { return false }) }

// UnitsExcept is [Result.Units] without some units, and without what only those lead to.
func (r *Result) UnitsExcept(skip func(*Result) bool) []*Result {
	units, seen := []*Result{r}, map[*ast.File]bool{r.File: true}
	for i := 0; i < len(units); i++ {
		for _, used := range units[i].uses {
			if !seen[used.File] && !skip(used) {
				units = append(units, used)
			}
			seen[used.File] = true
		}
	}
	slices.SortFunc(units[1:], func(a, b *Result) int { return strings.Compare(a.Path, b.Path) })
	return units[1:]
}

// Meaning returns what the checker has decided about the file, with the bodies of its prelude.
// The error is [meaning.ErrUnchecked] if the file or a unit of it has an error.
func (r *Result) Meaning() (*meaning.Program, error) {
	for _, part := range append(r.Units(), r) {
		if part.Info == nil || part.Diagnostics.Count(diag.Error) > 0 {
			return nil, meaning.ErrUnchecked
		}
	}
	if r.prelude == nil {
		return meaning.Of(r.Info, nil)
	}
	return meaning.Of(r.Info, r.prelude.Info)
}

// Check checks the program or unit at a path, with all that it uses. The error
// is for a file that cannot be read; mistakes in the Pascal are in the result.
func Check(fsys fs.FS, path string, config Config) (*Result, error) {
	return New(fsys, config).Check(path)
}

// Project checks many files, and each unit that they share only once. It takes
// the files not to change, unless [Project.Changed] says so. It is safe for concurrent use.
type Project struct {
	fsys   fs.FS
	config Config
	set    diag.FileSet

	folders memo[folder]
	stems   memo[[]string] // by folder; see unitStems
	units   memo[*unit]    // by path
	views   memo[*Project] // by the folders that they add to the search; see viewFrom

	prelude func() (*unit, error) // gives nil if there is none

	// mu is held while units are checked. When it is free, every unit that has
	// been begun is finished, so programs can be checked side by side.
	mu         sync.Mutex
	open       []*unit // whose interfaces are being checked, the outermost first
	unfinished []*unit // whose implementations wait
}

// New returns a project on a file system.
func New(fsys fs.FS, config Config) *Project {
	p := &Project{fsys: fsys, config: config}
	p.prelude = sync.OnceValues(p.loadPrelude)
	return p
}

// Check is like the function [Check].
func (p *Project) Check(path string) (*Result, error) {
	source, err := p.read(path)
	if err != nil {
		return nil, err
	}
	return p.CheckSource(path, source)
}

// CheckSource is [Project.Check] for a file that has been read already, or that
// is not saved. The path says where its units and include files are sought.
func (p *Project) CheckSource(path string, source *diag.File) (*Result, error) {
	if path == p.config.Prelude {
		prelude, err := p.checkPrelude(source)
		return prelude.Result, err
	}
	return p.viewFrom(path, source).check(path, source)
}

func (p *Project) check(path string, source *diag.File) (*Result, error) {
	prelude, err := p.prelude()
	if err != nil {
		return nil, err
	}
	var r Result
	if text, includes := p.expand(path, source); !p.scanning().BeginsUnit(text) || p.config.Passes == ThroughSyntax {
		r = *p.parse(path, p.set.AddProgram(text), includes)
		if p.config.Passes != ThroughSyntax {
			r.record(p.checking(programImporter{p, &r}).Check(r.File))
		}
	} else {
		unit, err := p.checkUnit(path, text, includes)
		if err != nil {
			return nil, err
		}
		r = *unit.Result
		r.Diagnostics = slices.Clone(unit.proposed)
		r.checkUnitName()
	}
	if prelude != nil {
		r.uses = append(slices.Clip(r.uses), prelude.Result)
		r.prelude = prelude.Result
	}
	if r.nameOtherDialect() {
		return &r, nil
	}
	p.vetFixes(&r)
	if p.config.Passes == AllPasses && !r.isBeyondScope() {
		r.add(flow.Check(r.Info))
	}
	r.Diagnostics.Sort()
	return &r, nil
}

// Includes returns the paths of the files that a file includes, without checking it.
func (p *Project) Includes(path string, source *diag.File) []string {
	_, includes := p.expand(path, source)
	return includes
}

// Expand returns a file with its include files spliced in, as the scanner reads it.
func (p *Project) Expand(path string, source *diag.File) *diag.File {
	text, _ := p.expand(path, source)
	return text
}

func (p *Project) scanning() lexer.Config {
	return lexer.Config{
		Dialect: p.config.Dialect, Course: p.config.Course,
		Defines: p.config.Defines, Undefines: p.config.Undefines, IsPredeclared: sema.IsPredeclared,
	}
}

// checking returns how to check a file whose units come from an importer.
func (p *Project) checking(importer sema.Importer) sema.Config {
	config := sema.Config{Importer: importer}
	if prelude, _ := p.prelude(); prelude != nil {
		config.Prelude = prelude.exports
	}
	return config
}

// expand splices a file's include files into it, and returns their paths too.
func (p *Project) expand(at string, source *diag.File) (text *diag.File, includes []string) {
	paths, files := map[*diag.File]string{source: at}, map[string]*diag.File{at: source}
	var folders []string
	text = p.scanning().Expand(source, func(name string, from *diag.File) (file *diag.File, err error) {
		if folders == nil {
			folders = append([]string{path.Dir(at)}, p.foldersNamed("includepath", at, source)...)
		}
		for found := range p.search(includeNames(name, paths[from]), append([]string{path.Dir(paths[from])}, folders...)...) {
			if files[found] != nil {
				return files[found], nil
			} else if file, err = p.read(found); err == nil {
				paths[file], files[found], includes = found, file, append(includes, found)
				return file, nil
			} else if !isAbsent(err) {
				return nil, withoutPath(err)
			}
		}
		return nil, fs.ErrNotExist
	})
	return text, includes
}

func (p *Project) parse(path string, text *diag.File, includes []string) *Result {
	config := p.Parsing()
	config.LikelyMode = p.likelyMode(path)
	file, problems := parser.Parse(text, config)
	return newResult(path, file, problems, includes)
}

func (r *Result) isBeyondScope() bool {
	return slices.ContainsFunc(r.Diagnostics, func(d *diag.Diagnostic) bool { return d.Code == diag.Unsupported })
}

// Parsing returns the configuration with which the project parses a file.
func (p *Project) Parsing() parser.Config {
	return parser.Config{
		Dialect: p.config.Dialect, Course: p.config.Course, Defines: p.config.Defines, Undefines: p.config.Undefines,
		IsPredeclared: sema.IsPredeclared, Referee: p.checking(nil).Referee, MaxErrors: p.config.MaxErrors,
	}
}

func newResult(path string, file *ast.File, problems diag.List, includes []string) *Result {
	r := &Result{Path: path, File: file, SyntaxErrors: problems.Count(diag.Error), Includes: includes}
	r.add(problems)
	return r
}

func (r *Result) record(info *sema.Info, problems diag.List) {
	r.Info = info
	r.add(problems)
	r.Diagnostics.Sort()
}

// add takes in the diagnostics of a pass. A fix is dropped unless all of it lies
// in the file of its diagnostic, since one file is rewritten at a time.
func (r *Result) add(problems diag.List) {
	for _, d := range problems {
		if d.Fix == nil || r.Includes == nil {
			continue
		}
		home, _ := r.File.Source.Locate(d.Span)
		if slices.ContainsFunc(d.Fix.Edits, func(e diag.Edit) bool {
			file, span := r.File.Source.Locate(e.Span)
			return file != home || span.End-span.Start != e.Span.End-e.Span.Start
		}) {
			d.Fix = nil
		}
	}
	r.Diagnostics = append(r.Diagnostics, problems...)
	if problems.Full() {
		var notice diag.List
		notice.Add(diag.PartlyChecked, problems[len(problems)-1].Span, "not all is reported from here on, since there are %d messages already", diag.MaxDiagnostics)
		r.Diagnostics = append(r.Diagnostics, notice...)
	}
}

// memo makes the value of each key once, even if goroutines ask for it together.
type memo[T any] struct {
	mu     sync.Mutex
	values map[string]func() T
}

func (m *memo[T]) get(key string, compute func() T) T {
	m.mu.Lock()
	if m.values == nil {
		m.values = map[string]func() T{}
	}
	if m.values[key] == nil {
		m.values[key] = sync.OnceValue(compute)
	}
	value := m.values[key]
	m.mu.Unlock()
	return value()
}
