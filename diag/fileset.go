package diag

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"sync"
)

// FileSet gives files ranges of positions that do not overlap, so that a span
// of two integers can lie in any of them. Its zero value is an empty set, and
// it is safe for concurrent use.
//
// Nothing refers to a program from outside, so every program can begin at 0.
// Only units, which programs share, need a range of their own.
type FileSet struct {
	mu    sync.RWMutex
	units []*File // in order of position
}

// firstUnit leaves room below it for the largest program, whose text may
// triple in size when it is decoded.
const firstUnit = 4 * MaxFileSize

// ErrSetFull is the error for a unit that no longer fits in 32-bit positions.
var ErrSetFull = errors.New("the units of one run are larger than the limit of 3 GiB")

// AddProgram returns f as a file that begins at position 0, and that can
// locate the spans of the set's units. The set does not keep it.
func (s *FileSet) AddProgram(f *File) *File { return f.placed(s, 0) }

// AddUnit returns f as a file with a range of positions of its own.
func (s *FileSet) AddUnit(f *File) (*File, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	base := Pos(firstUnit)
	if last := len(s.units) - 1; last >= 0 {
		base = s.units[last].Span().End + 1 // the end of a file is a position too
	}
	if uint64(base)+uint64(len(f.Text)) >= math.MaxUint32 {
		return nil, ErrSetFull
	}
	s.units = append(s.units, f.placed(s, base))
	return s.units[len(s.units)-1], nil
}

// Remove forgets a file that [FileSet.AddUnit] returned. Its positions may be given out again.
func (s *FileSet) Remove(unit *File) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if i := slices.Index(s.units, unit); i >= 0 {
		s.units = slices.Delete(s.units, i, i+1)
	}
}

// unitAt returns the unit that holds a position, or nil.
func (s *FileSet) unitAt(pos Pos) *File {
	s.mu.RLock()
	defer s.mu.RUnlock()
	i := sort.Search(len(s.units), func(i int) bool { return s.units[i].Span().End >= pos })
	if i == len(s.units) || pos < s.units[i].base {
		return nil
	}
	return s.units[i]
}

func (f *File) placed(set *FileSet, base Pos) *File {
	pieces := f.pieces
	if pieces == nil {
		pieces = []piece{{origin: f}}
	}
	return &File{
		Name: f.Name, Text: f.Text, mark: f.mark, saved: f.saved, encoding: f.encoding,
		set: set, base: base, pieces: pieces, refusals: f.refusals,
	}
}

// Origin returns the file that f was made from, as it was read: with no
// included text, and beginning at position 0.
func (f *File) Origin() *File {
	if f.pieces == nil {
		return f
	}
	return f.pieces[0].origin
}

// Locate returns the file that a span was written in, and the span's offsets
// in that file. That may be an include file of f, or a unit of its set. A span
// that runs out of its file is cut short there.
func (f *File) Locate(span Span) (*File, Span) {
	if f.set != nil && !f.Span().Contains(span.Start) {
		if unit := f.set.unitAt(span.Start); unit != nil {
			f = unit
		}
	}
	if f.pieces == nil {
		return f, span
	}
	start, end := span.Start-f.base, span.End-f.base
	first := f.pieceAt(start)
	located := At(first.offsetOf(start))
	if end > start {
		located.End = first.offsetOf(end)
		if last := f.pieceAt(end - 1); last.origin == first.origin {
			located.End = max(located.Start, last.offsetOf(end))
		}
	}
	return first.origin, located
}

// Place is a position, with the name of its file if that is another one.
type Place struct {
	File string `json:"file,omitempty"`
	Position
}

// Place returns where pos was written, as seen from f.
func (f *File) Place(pos Pos) Place {
	file, span := f.Locate(At(pos))
	place := Place{Position: file.Position(span.Start)}
	if file != f.Origin() {
		place.File = file.Name
	}
	return place
}

// String returns "line:column", after "file:" if the place has one.
func (p Place) String() string {
	if p.File != "" {
		return fmt.Sprintf("%s:%d:%d", Visible(p.File), p.Line, p.Column)
	}
	return fmt.Sprintf("%d:%d", p.Line, p.Column)
}
