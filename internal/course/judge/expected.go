package judge

import (
	"cmp"
	"errors"
	"fmt"
	"io"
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
	rule        string          // the sentence of its row, or ""
	isOverruled bool            // its row differs from what pascalc finds
}

// expect returns pascalc's verdict, unless a row of an expected.tsv gives another.
func (j *Judge) expect(source *diag.File, settings config.Settings) (expectation, error) {
	found, err := verdict.NewFinder(j.Stage, analysis.NamesLike(source.Name, settings.File)).Errors(source, settings)
	if err != nil {
		return expectation{}, err
	}
	row, isListed, err := j.sheets.rowOf(settings.File)
	if err != nil || !isListed {
		return expectation{errors: found}, err
	}
	// A row without a stage leaves that to pascalc, and else means the last.
	stage := cmp.Or(row.Stage, verdict.Check)
	if row.Stage == "" && found != nil {
		stage = found[0].Stage
	}
	if row.IsValid {
		return expectation{nil, row.Rule, found != nil}, nil
	} else if stage.IsAfter(j.Stage) {
		return expectation{nil, "", found != nil}, nil
	}
	isOnItsLine := func(e verdict.Error) bool { return row.Line == 0 || slices.Contains(e.Lines, row.Line) }
	if slices.ContainsFunc(found, isOnItsLine) {
		return expectation{found, row.Rule, false}, nil
	}
	own := verdict.Error{Diagnostic: &diag.Diagnostic{Code: cmp.Or(row.Code, ownRule)}, Stage: stage}
	if row.Line > 0 {
		own.Lines = []int{row.Line}
	}
	return expectation{[]verdict.Error{own}, row.Rule, true}, nil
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
	if info, err := os.Stat(path); err != nil {
		return nil, err
	} else if !info.Mode().IsRegular() { // A pipe could block for ever.
		return nil, errors.New("this is not a regular file")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	saved, err := io.ReadAll(io.LimitReader(file, verdict.LargestSheet+1))
	if err != nil {
		return nil, err
	}
	return verdict.ReadSheet(string(saved))
}
