package lexer

import (
	"errors"
	"io/fs"
	"strconv"
	"strings"

	"pascalc/diag"
)

// Includer returns the file that a directive in another file names. It must
// return the same *diag.File whenever the same file is meant. An error that is
// [fs.ErrNotExist] means that there is no such file.
type Includer func(name string, from *diag.File) (*diag.File, error)

// Expand returns a file in which each {$include} is followed by the text of the
// file that it names. Conditionals are obeyed on the way, since they decide
// which directives count. A file without any comes back as it is.
//
// Expand reports nothing. What went wrong is kept with the result, and is
// reported when that is scanned.
func (c Config) Expand(file *diag.File, include Includer) *diag.File {
	if rules := c.Rules(); !rules.Has(Directives) || !mayInclude(file.Text) {
		return file
	}
	e := &expander{scanner: c.NewScanner(file), include: include, seen: map[*diag.File]bool{}}
	e.scanner.expander, e.scanner.glimpse = e, newGlimpse() // an include file may have an {$if}
	e.expand(file, e.scanner.src)
	return e.splicer.File()
}

// mayInclude is a quick test that spares most files from being scanned twice.
func mayInclude(text string) bool {
	return hasDirective(text, func(name, rest string) bool {
		return name == "include" || name == "i" && !strings.HasPrefix(rest, "+") && !strings.HasPrefix(rest, "-")
	})
}

// hasDirective reports whether some '$' is followed by a word that is wanted.
// Only words that begin with 'i' or 'e' are tried.
func hasDirective(text string, wanted func(name, rest string) bool) bool {
	for more := true; more; {
		_, text, more = strings.Cut(text, "$")
		if text != "" && (text[0]|0x20 == 'i' || text[0]|0x20 == 'e') && wanted(splitWord(text[:min(len(text), 64)])) {
			return true
		}
	}
	return false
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

// expander splices a file and its include files together.
type expander struct {
	scanner *Scanner
	include Includer
	splicer diag.Splicer

	open            []inclusion // the outermost first
	seen            map[*diag.File]bool
	total, repeated int   // bytes included
	runaway         error // once it is set, no more files are read
}

// inclusion is a file that is being scanned.
type inclusion struct {
	file    *diag.File
	copied  int // how much of it has gone to the splicer
	changes int // the scanner's count when the file began
}

// expand scans the text of a file, and so meets its directives.
func (e *expander) expand(file *diag.File, text string) {
	s := e.scanner
	outerFile, outerText, outerPos := s.file, s.src, s.pos
	s.file, s.src, s.pos = file, text, 0
	e.open = append(e.open, inclusion{file: file, changes: s.changes})
	for s.Next().Kind != EOF {
	}
	if len(e.open) == 1 {
		e.copyTo(len(file.Text))
	} else {
		e.copyTo(len(s.src)) // without a Ctrl-Z, which would end the whole text
		e.splicer.EndFile()
	}
	e.open = e.open[:len(e.open)-1]
	s.file, s.src, s.pos = outerFile, outerText, outerPos
}

func (e *expander) copyTo(offset int) {
	current := &e.open[len(e.open)-1]
	e.splicer.Copy(current.file, diag.Span{Start: diag.Pos(current.copied), End: diag.Pos(offset)})
	current.copied = offset
}

// follow splices in the file of the directive that has just been scanned.
func (e *expander) follow(name string) {
	e.copyTo(e.scanner.pos)
	if file, err := e.read(name); err != nil {
		e.splicer.Refuse(err)
	} else {
		e.expand(file, file.Text)
	}
}

func (e *expander) read(name string) (*diag.File, error) {
	if e.runaway != nil {
		return nil, e.runaway
	}
	file, err := e.include(name, e.scanner.file)
	if err != nil {
		return nil, err
	} else if isBinary(file.Text) {
		return nil, errors.New("it is a binary file")
	}
	if e.total += len(file.Text); e.seen[file] {
		e.repeated += max(len(file.Text), leastCharge)
	}
	e.seen[file] = true
	for _, outer := range e.open {
		// After a {$define}, a file may take another path through itself, and end.
		if outer.file == file && outer.changes == e.scanner.changes {
			e.runaway = errCycle
			return nil, e.runaway
		}
	}
	if len(e.open) > deepestInclude {
		e.runaway = errTooDeep
	} else if e.repeated > mostRepeated || e.total > diag.MaxFileSize {
		e.runaway = errTooMuch
	}
	return file, e.runaway
}

// includedName returns the file name in the argument of an {$include}.
func includedName(argument string) string {
	if quoted, ok := strings.CutPrefix(argument, "'"); ok {
		name, _, _ := strings.Cut(quoted, "'")
		return name
	}
	if end := strings.IndexAny(argument, " \t\r\n"); end >= 0 { // a remark may follow the name
		return argument[:end]
	}
	return argument
}

// include obeys the {$include} that runs from start to here. In an expanded
// file its text is simply what comes next.
func (s *Scanner) include(start int, name string) {
	if s.expander != nil {
		s.expander.follow(name)
		return
	}
	switch err := s.file.Included(s.at(s.pos)); {
	case err == nil:
	case err == errCycle || err == errTooDeep || err == errTooMuch:
		s.errorf(diag.RunawayInclude, start, s.pos, "%s %v", diag.Quote(name), err).
			WithHelp("remove this directive, or guard the file with '{$ifndef}' and '{$define}'")
	case errors.Is(err, fs.ErrNotExist):
		s.errorf(diag.MissingInclude, start, s.pos, "the include file %s is not found", diag.Quote(name)).
			WithHelp("put it beside this file, or name its folder with --path")
	default:
		s.errorf(diag.MissingInclude, start, s.pos, "the include file %s cannot be read: %v", diag.Quote(name), err)
	}
}

// compilerValue reads a directive such as {$I %DATE%}, which stands for a
// constant that only the compiler knows. Its name serves as the value.
func (s *Scanner) compilerValue(start int, directive string) (kind Kind, index int32, ok bool) {
	name, argument := splitWord(directive)
	if name != "i" && name != "include" || !strings.HasPrefix(argument, "%") {
		return noToken, 0, false
	}
	if !strings.EqualFold(argument, "%linenum%") {
		return StringConst, s.addString(argument), true
	}
	line := s.file.Place(s.at(start)).Line
	s.Tables.Numbers = append(s.Tables.Numbers, s.evaluate(IntConst, strconv.Itoa(line), 10))
	return IntConst, int32(len(s.Tables.Numbers) - 1), true
}
