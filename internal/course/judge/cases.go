package judge

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/internal/tool/files"
)

// Case is a program, with all that a compiler should make of it.
type Case struct {
	Path string
	// Alias is a name for the program that tells nothing.
	Alias string
	// Topic is that of its row, or else that of its error. A right program may have none.
	Topic verdict.Topic
	// Twin is the path of the twin that its row names, or "".
	Twin string

	want   expectation
	bytes  []byte
	text   scanned
	traits map[string]bool // see [scanned.traits]
	input  string          // the path of NAME.in, or ""
	output *string         // what it should print, or nil
}

// IsRight reports whether a compiler should accept the program.
func (c *Case) IsRight() bool { return len(c.want.errors) == 0 }

// IsOpen reports whether a compiler may give either verdict. That is so for a scanner, where a parser may find the error.
func (c *Case) IsOpen() bool { return c.want.isOpen }

// HasOutput reports whether output is compared for the program.
func (c *Case) HasOutput() bool { return c.output != nil }

// Shape returns what twins are found by.
func (c *Case) Shape() verdict.Shape { return verdict.ShapeOf(c.text.source, c.text.tokens) }

// Reader turns programs into cases. It is safe for concurrent use once its fields are set.
type Reader struct {
	Loader files.Loader
	// Stage is the last that the compiler has.
	Stage verdict.Stage
	// Expect is the extension, without its dot, of the files that hold the right output. It is "" if none is compared.
	Expect string

	sheets sheets
}

// largestOutput bounds a file of expected output, in bytes.
const largestOutput = 256 << 20

// Read returns the case of a program.
func (r *Reader) Read(path string) (*Case, error) {
	c := &Case{Path: path}
	source, settings, err := r.Loader.Load(path)
	if err != nil {
		return c, err
	}
	if c.bytes, err = os.ReadFile(path); err != nil {
		return c, err
	}
	if c.want, err = r.expect(source, settings); err != nil {
		return c, err
	}
	c.Alias = fmt.Sprintf("p%x", sha256.Sum256(append([]byte(filepath.Base(path)), c.bytes...)))[:12]
	c.Topic, c.Twin = c.want.row.Topic, c.want.row.Twin
	if !c.IsRight() {
		c.Topic = cmp.Or(c.Topic, verdict.TopicOf(c.want.errors[0].Stage, c.want.errors[0].Code))
	}
	c.text = scan(source, settings)
	c.traits = c.text.traits()
	if info, err := os.Stat(c.beside("in")); err == nil && info.Mode().IsRegular() {
		c.input = c.beside("in")
	}
	return c, r.readOutput(c)
}

func (r *Reader) readOutput(c *Case) error {
	if r.Expect == "" {
		return nil
	}
	if strings.EqualFold(filepath.Ext(c.Path), "."+r.Expect) {
		return fmt.Errorf("--expect=%s names the programs themselves; give the ending of the files that hold their output", r.Expect)
	}
	text, err := readText(c.beside(r.Expect), largestOutput)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return fmt.Errorf("%s: %w", c.beside(r.Expect), err)
	}
	c.output = &text
	return nil
}

// beside returns the path of NAME.EXTENSION.
func (c *Case) beside(extension string) string {
	return strings.TrimSuffix(c.Path, filepath.Ext(c.Path)) + "." + extension
}

// Notes say what is amiss in the files of verdicts, but does not stop a run.
func (r *Reader) Notes(cases []*Case) []string {
	notes, overruled := slices.Clone(r.sheets.notes), 0
	for _, c := range cases {
		if c.want.isOverruled {
			overruled++
		}
	}
	if overruled > 0 {
		notes = append(notes, fmt.Sprintf("%s outweighs pascalc's own verdict on %d of the programs", verdict.SheetName, overruled))
	}
	return notes
}

// Skip leaves out the cases that some word names: by their file, topic or code. A word that names none is an error.
func Skip(cases []*Case, words []string) ([]*Case, error) {
	kept := slices.Clone(cases)
	for _, word := range words {
		isNamed := func(c *Case) bool { return c.isNamedBy(word) }
		if !slices.ContainsFunc(cases, isNamed) {
			return nil, fmt.Errorf("--skip=%s is not the name, the topic or the error's code of any program here", word)
		}
		kept = slices.DeleteFunc(kept, isNamed)
	}
	return kept, nil
}

func (c *Case) isNamedBy(word string) bool {
	hasCode := slices.ContainsFunc(c.want.errors, func(e verdict.Error) bool { return e.Code == diag.Code(word) })
	if hasCode || c.Topic == verdict.Topic(word) {
		return true
	}
	// A name may have wildcards, any folders before it, and its extension.
	tail := filepath.ToSlash(c.Path)
	for hasMore := true; hasMore; _, tail, hasMore = strings.Cut(tail, "/") {
		isFile, _ := filepath.Match(filepath.ToSlash(word), tail) // A bad pattern names nothing.
		isStem, _ := filepath.Match(filepath.ToSlash(word), strings.TrimSuffix(tail, filepath.Ext(tail)))
		if isFile || isStem {
			return true
		}
	}
	return false
}
