package preprocess

import (
	"errors"
	"io/fs"
	"strings"

	"pascalc/diag"
)

// A file with include files is scanned twice. The first scan only splices their text
// in, and reports nothing. The second is an ordinary scan of the spliced text.

// MayInclude is a quick test that spares most files from being scanned twice.
func MayInclude(text string) bool {
	return hasDirective(text, func(d Directive) bool { return d.isInclude() && !d.isLetterAndSign() })
}

func (d Directive) isInclude() bool { return d.name == "i" || d.name == "include" }

// CompilerValue returns the name in a directive such as {$I %DATE%}, which includes no
// file. It stands for a constant that only the compiler knows.
func (d Directive) CompilerValue() (name string, ok bool) {
	return d.argument, d.isInclude() && strings.HasPrefix(d.argument, "%")
}

// fileName returns the name in an {$include}.
func (d Directive) fileName() string {
	for _, quote := range []string{"'", `"`} {
		if quoted, ok := strings.CutPrefix(d.argument, quote); ok {
			name, _, _ := strings.Cut(quoted, quote)
			return name
		}
	}
	if end := strings.IndexAny(d.argument, " \t\r\n"); end >= 0 { // a remark may follow the name
		return d.argument[:end]
	}
	return d.argument
}

// include obeys an {$include}. In a spliced text, the file's text is simply what comes next.
func (p *Preprocessor) include(d Directive) {
	if p.expander != nil {
		p.expander.follow(d.fileName(), d.Span.End-p.host.File.Span().Start)
		return
	}
	name := diag.Quote(d.fileName())
	switch err := p.host.File.Included(d.Span.End); {
	case err == nil:
	case err == errCycle, err == errTooDeep, err == errTooMuch:
		p.errorf(diag.RunawayInclude, d, "%s %v", name, err).
			WithHelp("remove this directive, or guard the file with '{$ifndef}' and '{$define}'")
	case errors.Is(err, fs.ErrNotExist):
		p.errorf(diag.MissingInclude, d, "the include file %s is not found", name).
			WithHelp("put it beside this file, or name its folder with --path")
	default:
		p.errorf(diag.MissingInclude, d, "the include file %s cannot be read: %v", name, err)
	}
}

// Limits that stop a few small files from growing into a huge text.
const (
	deepestInclude = 32      // as in Free Pascal
	mostRepeated   = 4 << 20 // bytes from files that have been included before
	leastCharge    = 256     // what even an empty file counts for
)

// The reasons to give up on the include files altogether.
var (
	errCycle   = errors.New("includes itself, so the text would never end")
	errTooDeep = errors.New("is included more than 32 levels deep")
	errTooMuch = errors.New("is included so often that the text grows past the limit")
)

// Files is how [Preprocessor.Expand] gets at the text of files.
type Files struct {
	// Find returns the file that a directive in another file names.
	Find func(name string, from *diag.File) (*diag.File, error)
	// Scan scans a file to its end, and so shows its directives to the preprocessor.
	// It returns how many bytes of the file are text.
	Scan func(*diag.File) (length int)
}

// Expand returns the host's file, with the text of each include file after its directive.
func (p *Preprocessor) Expand(files Files) *diag.File {
	p.expander = &expander{Files: files, symbols: &p.symbols, seen: map[*diag.File]bool{}}
	p.glimpse = newGlimpse() // an include file may have an {$if}
	p.expander.expand(p.host.File)
	return p.expander.splicer.File()
}

// expander splices a file and its include files together.
type expander struct {
	Files
	symbols *symbols
	splicer diag.Splicer

	open            []inclusion // the outermost first
	seen            map[*diag.File]bool
	total, repeated int   // bytes included
	runaway         error // once it is set, no more files are read
}

// inclusion is a file that is being scanned.
type inclusion struct {
	file    *diag.File
	copied  diag.Pos // how much of it has gone to the splicer
	changes int      // of symbols, when the file began
}

func (e *expander) expand(file *diag.File) {
	e.open = append(e.open, inclusion{file: file, changes: e.symbols.changes})
	length := e.Scan(file)
	if len(e.open) == 1 {
		e.copyTo(diag.Pos(len(file.Text)))
	} else {
		e.copyTo(diag.Pos(length)) // without a Ctrl-Z, which would end the whole text
		e.splicer.EndFile()
	}
	e.open = e.open[:len(e.open)-1]
}

func (e *expander) copyTo(offset diag.Pos) {
	current := &e.open[len(e.open)-1]
	e.splicer.Copy(current.file, diag.Span{Start: current.copied, End: offset})
	current.copied = offset
}

// follow splices in the file of a directive that ends at an offset.
func (e *expander) follow(name string, offset diag.Pos) {
	e.copyTo(offset)
	if file, err := e.read(name); err != nil {
		e.splicer.Refuse(err)
	} else {
		e.expand(file)
	}
}

func (e *expander) read(name string) (*diag.File, error) {
	if e.runaway != nil {
		return nil, e.runaway
	}
	file, err := e.Find(name, e.open[len(e.open)-1].file)
	if err != nil {
		return nil, err
	}
	e.total += len(file.Text)
	if e.seen[file] {
		e.repeated += max(len(file.Text), leastCharge)
	}
	e.seen[file] = true
	switch {
	case e.wouldRepeatForEver(file):
		e.runaway = errCycle
	case len(e.open) > deepestInclude:
		e.runaway = errTooDeep
	case e.repeated > mostRepeated || e.total > diag.MaxFileSize:
		e.runaway = errTooMuch
	}
	return file, e.runaway
}

// wouldRepeatForEver reports whether a file is open already, with no symbol changed
// since. After a {$define}, a file may take another path through itself, and end.
func (e *expander) wouldRepeatForEver(file *diag.File) bool {
	for _, outer := range e.open {
		if outer.file == file && outer.changes == e.symbols.changes {
			return true
		}
	}
	return false
}
