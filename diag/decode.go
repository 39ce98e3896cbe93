package diag

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// MaxFileSize is the size in bytes of the largest file that is read.
const MaxFileSize = 256 << 20

// ErrTooLarge is the error for a file of more than [MaxFileSize] bytes.
var ErrTooLarge = errors.New("the file is larger than the limit of 256 MiB")

// Read reads a file to its end, or to the size limit, and decodes it as
// [Decode] does.
func Read(name string, r io.Reader, legacy encoding.Encoding) (*File, error) {
	size := sizeOf(r)
	if size > MaxFileSize {
		return nil, ErrTooLarge
	}
	r = io.LimitReader(r, MaxFileSize+1)
	if size == 0 { // a pipe, whose size is not known
		data, err := io.ReadAll(r)
		if err != nil {
			return nil, err
		}
		if len(data) > MaxFileSize {
			return nil, ErrTooLarge
		}
		return Decode(name, string(data), legacy)
	}
	var data strings.Builder
	data.Grow(int(size))
	if _, err := io.CopyBuffer(&data, r, make([]byte, min(size, 64<<10))); err != nil {
		return nil, err
	}
	return Decode(name, data.String(), legacy)
}

func sizeOf(r io.Reader) int64 {
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

// Decode makes a file from saved bytes. It recognises UTF-8 and UTF-16, with
// or without a byte-order mark. Anything else is read in the code page that its
// {$codepage} names, else in the legacy encoding, or in Windows-1252 if that is nil.
func Decode(name, saved string, legacy encoding.Encoding) (*File, error) {
	if len(saved) > MaxFileSize {
		return nil, ErrTooLarge
	}
	f := &File{Name: name}
	f.mark, f.encoding = detect(saved, legacy)
	f.saved = saved[len(f.mark):]
	f.Text = f.saved
	if f.encoding != nil {
		text, err := f.encoding.NewDecoder().String(f.saved)
		if err != nil {
			return nil, fmt.Errorf("cannot decode the file: %w", err)
		}
		f.Text = text
	}
	return f, nil
}

// detect returns the byte-order mark and the encoding, which is nil for UTF-8.
func detect(saved string, legacy encoding.Encoding) (mark string, _ encoding.Encoding) {
	little := func() encoding.Encoding { return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM) }
	big := func() encoding.Encoding { return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM) }
	switch {
	case strings.HasPrefix(saved, "\xef\xbb\xbf"):
		return saved[:3], nil
	case strings.HasPrefix(saved, "\xff\xfe"):
		return saved[:2], little()
	case strings.HasPrefix(saved, "\xfe\xff"):
		return saved[:2], big()
	case looksLikeUTF16(saved, 1):
		return "", little()
	case looksLikeUTF16(saved, 0):
		return "", big()
	case utf8.ValidString(saved):
		return "", nil
	}
	return "", cmp.Or(declaredEncoding(saved), legacy, encoding.Encoding(charmap.Windows1252))
}

// looksLikeUTF16 reports whether much of the start is ASCII in 16-bit units
// whose byte number high is the zero one.
func looksLikeUTF16(saved string, high int) bool {
	units, ascii := min(len(saved), 4096)/2, 0
	for i := range units {
		if saved[2*i+high] == 0 && saved[2*i+1-high] != 0 {
			ascii++
		}
	}
	return ascii >= 2 && ascii*4 > units
}

// Rewrite returns the file as it would be saved after the edits, which must be
// in order and must not overlap. Every byte outside the edits is kept, even
// one that the encoding cannot decode.
func (f *File) Rewrite(edits []Edit) (string, error) {
	var out strings.Builder
	out.WriteString(f.mark)
	rest, done := []byte(f.saved), f.base
	for _, edit := range edits {
		if edit.Span.Start < done || edit.Span.End < edit.Span.Start || edit.Span.End > f.Span().End {
			return "", errors.New("the edits overlap or lie outside the file")
		}
		kept := f.savedLength(rest, edit.Span.Start-done)
		out.Write(rest[:kept])
		rest = rest[kept:]
		rest = rest[f.savedLength(rest, edit.Span.End-edit.Span.Start):]
		done = edit.Span.End

		text := edit.Text
		if f.encoding != nil {
			var err error
			if text, err = f.encoding.NewEncoder().String(text); err != nil {
				return "", fmt.Errorf("cannot write %q in the file's encoding", edit.Text)
			}
		}
		out.WriteString(text)
	}
	out.Write(rest)
	return out.String(), nil
}

// savedLength returns how many of the saved bytes decode to length bytes of text.
func (f *File) savedLength(saved []byte, length Pos) int {
	if f.encoding == nil {
		return int(length)
	}
	// The decoder stops when its output is full; that error is the answer.
	_, read, _ := f.encoding.NewDecoder().Transform(make([]byte, length), saved, true)
	return read
}
