package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/diff"

	"pascalc/diag"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/report"
)

// rewriteFlags are shared by the commands that change a file's text.
type rewriteFlags struct {
	Paths []string `arg:"" name:"path" help:"A file, or - for standard input. With --diff or --write, any number of files and folders."`
	Diff  bool     `help:"Print a diff, not the whole new text."`
	Write bool     `help:"Save the changes in the files."`
	sourceFlags
	displayFlags
}

// validate refuses what could not be printed or saved. The result is what the command makes of a file.
func (f *rewriteFlags) validate(prints bool, result string) error {
	if f.Write && slices.Contains(f.Paths, files.Stdin) {
		return errors.New("--write cannot save to standard input")
	}
	for _, path := range f.Paths {
		info, err := os.Stat(path)
		isFolder := err == nil && info.IsDir()
		isSeveral := isFolder || len(f.Paths) > 1
		if prints && isSeveral {
			return fmt.Errorf("only one %s file can be printed, so add --diff or --write", result)
		}
	}
	return nil
}

func (f *rewriteFlags) prints() bool { return !f.Diff && !f.Write }

// rewritten is a file before and after a command. The two are one if nothing has changed.
type rewritten struct {
	path          string
	before, after *diag.File
	saved         string // the new text as bytes, in the file's own encoding
}

// deliver prints or saves the new text, as the flags say. The verb tells what was done to a saved file.
func (f *rewriteFlags) deliver(c *console, r rewritten, prints bool, verb string) (err error) {
	if f.Diff {
		_, err = c.stdout.Write(diff.Diff(r.before.Name, patchable(r.before), r.before.Name, patchable(r.after)))
	} else if prints {
		_, err = io.WriteString(c.stdout, r.saved)
	}
	if f.Write && r.after != r.before {
		if err := files.Replace(r.path, r.saved); err != nil {
			c.trouble(err)
		} else {
			fmt.Fprintln(report.ForLog(c.stderr), verb, diag.Visible(r.path))
		}
	}
	return err
}

// patchable returns a file as it is saved, so that 'patch' finds the lines of a
// diff in it. UTF-16 is no text to 'patch', so that is shown decoded.
func patchable(file *diag.File) []byte {
	if saved, err := file.Rewrite(nil); err == nil && strings.Count(saved, "\x00") == strings.Count(file.Text, "\x00") {
		return []byte(saved)
	}
	return []byte(file.Text)
}
