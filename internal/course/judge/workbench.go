package judge

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"pascalc/diag"
)

// The placeholders of commands, and of the names of the files that a compiler writes.
const (
	programMark = "{}"
	stemMark    = "{stem}"
	scratchMark = "{scratch}"
)

func hasPlaceholder(text string) bool {
	return strings.Contains(text, programMark) || strings.Contains(text, stemMark) || strings.Contains(text, scratchMark)
}

// workbench is the files of one program's trial.
type workbench struct {
	program string // as the compiler gets it
	scratch string // a folder, or "" if none is needed
	folder  string // where the commands run
	names   *strings.Replacer
}

func (j *Judge) newWorkbench(c *Case) (b workbench, err error) {
	b = workbench{program: c.Path, folder: j.Folder}
	if strings.HasPrefix(b.program, "-") { // lest it be taken for a flag
		b.program = "./" + b.program
	}
	isNamed := j.Compiler.mentions(scratchMark) || j.Execute.mentions(scratchMark)
	if j.IsBlind || isNamed {
		if b.scratch, err = newScratch(); err != nil {
			return b, err
		}
	}
	if j.IsBlind {
		b.program = filepath.Join(b.scratch, c.Alias+filepath.Ext(c.Path))
		err = os.WriteFile(b.program, c.bytes, 0o666)
	}
	stem := strings.TrimSuffix(filepath.Base(b.program), filepath.Ext(b.program))
	b.names = strings.NewReplacer(programMark, b.program, stemMark, stem, scratchMark, b.scratch)
	return b, err
}

// newScratch makes a folder, and returns a path that holds wherever a command runs.
func newScratch() (string, error) {
	parent, err := filepath.Abs(os.TempDir())
	if err != nil {
		return "", err
	}
	return os.MkdirTemp(parent, "pascalc")
}

func (b workbench) clear() {
	if b.scratch != "" {
		os.RemoveAll(b.scratch) // What stays behind lies among the system's temporary files.
	}
}

// unmask puts the program's own name into what was printed about its copy.
func (b workbench) unmask(output string, c *Case) string {
	if b.scratch == "" {
		return output
	}
	stem := strings.TrimSuffix(filepath.Base(c.Path), filepath.Ext(c.Path))
	return strings.NewReplacer(b.program, c.Path, b.scratch, scratchMark, c.Alias, stem).Replace(output)
}

// watched is a file that a command is to write. One that an earlier run has left must not be taken
// for that. Nor is it removed, since a slip in a flag could name a file of the user's.
type watched struct {
	path   string
	before fs.FileInfo // nil if it was not there
}

func (b workbench) watch(name string) watched {
	const clockStep = 20 * time.Millisecond // the times of files are no finer than this
	w := watched{path: b.names.Replace(name)}
	if name == "" {
		return w
	}
	if !filepath.IsAbs(w.path) {
		w.path = filepath.Join(b.folder, w.path)
	}
	if info, err := os.Stat(w.path); err == nil {
		w.before = info
		time.Sleep(min(clockStep, clockStep-time.Since(info.ModTime())))
	}
	return w
}

var errNotWritten = errors.New("it did not write")

// read returns the file's text. The error is a reason for a failure.
func (w watched) read(limits Limits) (string, error) {
	name := filepath.Base(w.path)
	now, err := os.Stat(w.path)
	isThere := err == nil && now.Mode().IsRegular()
	isStale := isThere && w.before != nil && w.before.ModTime().Equal(now.ModTime())
	if !isThere || isStale {
		return "", fmt.Errorf("%w %s", errNotWritten, name)
	}
	text, err := readText(w.path, limits.bytes())
	if err != nil {
		return "", fmt.Errorf("its file %s cannot be read: %w", name, err)
	}
	return text, nil
}

// readText reads a file in any Unicode encoding, as an editor or a shell on Windows may have saved it.
func readText(path string, mostBytes int) (string, error) {
	if info, err := os.Stat(path); err != nil {
		return "", err
	} else if !info.Mode().IsRegular() { // A pipe could block for ever.
		return "", errors.New("this is not a regular file")
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, int64(mostBytes)+1))
	if err != nil {
		return "", err
	} else if len(data) > mostBytes {
		return "", fmt.Errorf("this is larger than the limit of %d MiB", mostBytes>>20)
	}
	text := string(data)
	for _, mark := range []string{"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"} {
		if strings.HasPrefix(text, mark) {
			decoded, err := diag.Decode(path, text, nil)
			if err != nil {
				return "", err
			}
			return strings.TrimPrefix(decoded.Text, "\ufeff"), nil
		}
	}
	return text, nil
}
