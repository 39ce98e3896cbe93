package diag

import (
	"errors"
	"slices"
	"sort"
	"strings"
)

// A file that includes others is checked as one text, in which each included
// file follows the directive that names it. Positions then grow in the order of
// the tokens, so no pass has to know about include files. Only what is shown to
// a person goes back to the files, through [File.Locate].

// piece is a stretch of a spliced text that comes from one file.
type piece struct {
	start  Pos // in the spliced text
	origin *File
	offset Pos // in origin
}

// offsetOf turns an offset in the spliced text into one in the piece's file.
func (p piece) offsetOf(offset Pos) Pos {
	return min(p.offset+offset-p.start, Pos(len(p.origin.Text)))
}

func (f *File) pieceAt(offset Pos) piece {
	return f.pieces[sort.Search(len(f.pieces), func(i int) bool { return f.pieces[i].start > offset })-1]
}

// Splicer builds the text of a file with its include files. Its zero value is empty.
type Splicer struct {
	text     strings.Builder
	pieces   []piece
	refusals map[Pos]error
}

// Copy appends a span of a file. The first file copied is the one that includes the rest.
func (s *Splicer) Copy(from *File, span Span) {
	s.pieces = append(s.pieces, piece{Pos(s.text.Len()), from, span.Start})
	s.text.WriteString(from.Slice(span))
}

// EndFile ends an included file with a line break, so that its last word or
// '//' comment cannot run on into the text that follows.
func (s *Splicer) EndFile() { s.text.WriteByte('\n') }

// Refuse records why no file follows the directive that was copied last.
func (s *Splicer) Refuse(why error) {
	if s.refusals == nil {
		s.refusals = map[Pos]error{}
	}
	s.refusals[Pos(s.text.Len())] = why
}

// File returns the spliced text, under the name of the first file.
func (s *Splicer) File() *File {
	f := NewFile(s.pieces[0].origin.Name, s.text.String())
	f.pieces, f.refusals = s.pieces, s.refusals
	return f
}

// ErrNotSpliced is the error for an include directive that nobody has followed.
var ErrNotSpliced = errors.New("no include files were given with this file")

// Included returns nil if a file was spliced in at pos, which is the end of a
// directive. Otherwise it says why not.
func (f *File) Included(pos Pos) error {
	offset := pos - f.base
	if why := f.refusals[offset]; why != nil {
		return why
	}
	if f.pieces == nil || f.pieceAt(offset).start != offset {
		return ErrNotSpliced
	}
	return nil
}

// PosOf returns the position of an offset into the file's own text, which is
// [File.Origin]. It is the inverse of [File.Locate].
func (f *File) PosOf(offset Pos) Pos { return f.posIn(f.Origin(), offset) }

// PosIn is [File.PosOf] for the file of a name, which may be one that is included.
// Of several inclusions, the last counts.
func (f *File) PosIn(name string, offset Pos) Pos {
	if i := slices.IndexFunc(f.pieces, func(p piece) bool { return p.origin.Name == name }); i >= 0 {
		return f.posIn(f.pieces[i].origin, offset)
	}
	return f.PosOf(offset)
}

func (f *File) posIn(origin *File, offset Pos) Pos {
	pos := offset
	for _, p := range f.pieces {
		if p.origin == origin && p.offset <= offset {
			pos = p.start + offset - p.offset
		}
	}
	return f.base + pos
}
