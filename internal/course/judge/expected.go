package judge

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
)

// expectation is what a compiler should say of a program.
type expectation struct {
	errors      []verdict.Error // none for a right program
	last        verdict.Stage   // up to which errors count
	isOpen      bool            // either verdict is right
	row         verdict.Row     // or the zero one; its twin is a path
	isOverruled bool            // its row differs from what pascalc finds
}

// expect returns pascalc's verdict, unless a row of an expected.tsv gives another.
func (r *Reader) expect(source *diag.File, settings config.Settings) (expectation, error) {
	found, err := verdict.NewFinder(r.Stage, analysis.NamesLike(source.Name, settings.File)).Errors(source, settings)
	if err != nil {
		return expectation{}, err
	}
	row, isListed, err := r.sheets.rowOf(settings.File)
	want := expectation{errors: found, last: r.Stage, row: row}
	if isListed {
		want.follow(row)
	}
	if r.Stage == verdict.Scan && want.errors != nil {
		want.errors = slices.DeleteFunc(want.errors, func(e verdict.Error) bool { return e.Stage == verdict.Parse })
		want.isOpen = len(want.errors) == 0
	}
	return want, err
}

// follow puts the verdict of a row in place of pascalc's, where they differ.
func (want *expectation) follow(row verdict.Row) {
	found := want.errors
	isOnItsLine := func(e verdict.Error) bool { return row.Line == 0 || slices.Contains(e.Lines, row.Line) }
	// A row without a stage leaves that to pascalc, and else means the last.
	stage := cmp.Or(row.Stage, verdict.Check)
	if row.Stage == "" && found != nil {
		stage = found[0].Stage
	}
	mayBeLexical := found != nil && found[0].MayBeLexical
	switch {
	case row.IsValid:
		want.errors, want.isOverruled = nil, found != nil
	case stage.IsAfter(want.last) && !mayBeLexical:
		want.errors, want.isOverruled, want.row.Rule = nil, found != nil, ""
	case !slices.ContainsFunc(found, isOnItsLine):
		own := verdict.Error{Diagnostic: &diag.Diagnostic{Code: cmp.Or(row.Code, ownRule)}, Stage: stage}
		if row.Line > 0 {
			own.Lines = []int{row.Line}
		}
		want.errors, want.isOverruled = []verdict.Error{own}, true
	}
}

// scope completes a sentence that says that there is no error.
func (want expectation) scope() string {
	if want.last == verdict.Check {
		return ""
	}
	return " up to the stage '" + string(want.last) + "'"
}

// ownRule stands in the summary for an error that only a teacher knows of.
const ownRule diag.Code = "(" + verdict.SheetName + ")"

// sheets reads each expected.tsv once. It is safe for concurrent use.
type sheets struct {
	mu       sync.Mutex
	byFolder map[string]sheet
	notes    []string // what is amiss in them, but does not stop a run
}

type sheet struct {
	rows map[string]verdict.Row
	err  error
}

// rowOf returns a program's row in the nearest sheet that lists it.
func (s *sheets) rowOf(program string) (row verdict.Row, isListed bool, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for below, folder := program, filepath.Dir(program); below != folder; below, folder = folder, filepath.Dir(folder) {
		found := s.in(folder)
		name, _ := filepath.Rel(folder, program) // The one is inside the other.
		if row, isListed = found.rows[filepath.ToSlash(name)]; isListed || found.err != nil {
			if row.Twin != "" {
				row.Twin = filepath.Join(folder, row.Twin)
			}
			return row, isListed, found.err
		}
	}
	return row, false, nil
}

func (s *sheets) in(folder string) sheet {
	if known, isKnown := s.byFolder[folder]; isKnown {
		return known
	}
	path := filepath.Join(folder, verdict.SheetName)
	rows, err := readSheet(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		err = nil
	case errors.Is(err, verdict.ErrOtherSheet):
		s.notes, err = append(s.notes, fmt.Sprintf("%s is not used, since %v", path, err)), nil
	case err != nil:
		err = fmt.Errorf("%s: %w", path, err)
	}
	for _, name := range slices.Sorted(maps.Keys(rows)) {
		if _, err := os.Stat(filepath.Join(folder, name)); err != nil {
			s.notes = append(s.notes, fmt.Sprintf("%s has a row for %s, but there is no such file", path, name))
			break // One example is enough, where a whole folder has gone.
		}
	}
	if s.byFolder == nil {
		s.byFolder = map[string]sheet{}
	}
	s.byFolder[folder] = sheet{rows, err}
	return s.byFolder[folder]
}

func readSheet(path string) (map[string]verdict.Row, error) {
	saved, err := readText(path, verdict.LargestSheet)
	if err != nil {
		return nil, err
	}
	return verdict.ReadSheet(saved)
}
