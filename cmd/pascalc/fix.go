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
	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/files"
	"pascalc/internal/mend"
	"pascalc/sema/project"
)

type fixCommand struct {
	Paths []string `arg:"" name:"path" help:"One file or -; with --diff or --write, any files and folders."`
	Diff  bool     `help:"Print the changes in place of the mended file."`
	Write bool     `help:"Save the changes."`
	sourceFlags
	displayFlags
}

// Validate refuses what could not be printed or saved.
func (cmd *fixCommand) Validate() error {
	if cmd.Write && slices.Contains(cmd.Paths, files.Stdin) {
		return errors.New("--write cannot save to standard input")
	}
	for _, path := range cmd.Paths {
		if info, err := os.Stat(path); !cmd.Diff && !cmd.Write && (len(cmd.Paths) > 1 || err == nil && info.IsDir()) {
			return errors.New("only one mended file can be printed, so add --diff or --write")
		}
	}
	return nil
}

type mended struct {
	mend.Result
	path     string
	original *diag.File
}

// Run mends the files, and reports the errors that remain.
func (cmd *fixCommand) Run(c *console) error {
	loader, err := cmd.loader(c, config.Choices{})
	if err != nil {
		return err
	}
	batch := analysis.NewBatch(cmd.Paths, loader, project.ThroughTypes)
	work := func(path string) (mended, error) {
		source, settings, err := loader.Load(path)
		if err != nil || batch.IsFragment(source, settings) {
			return mended{}, err
		}
		result, err := mend.File(source, settings)
		if err != nil {
			err = fmt.Errorf("%s: %w", source.Name, err)
		}
		return mended{result, path, source}, err
	}
	for m, err := range files.Each(batch.Files(), work) {
		if err != nil {
			c.trouble(err)
		} else if m.original == nil { // an include file makes no sense on its own
			continue
		} else if err := cmd.deliver(c, m); err != nil {
			return err
		}
	}
	return nil
}

func (cmd *fixCommand) deliver(c *console, m mended) (err error) {
	before, after := m.original, m.File.Source.Origin()
	switch {
	case cmd.Diff:
		_, err = c.stdout.Write(diff.Diff(before.Name, patchable(before), before.Name, patchable(after)))
	case !cmd.Write:
		_, err = io.WriteString(c.stdout, m.Saved)
	}
	if cmd.Write && after != before {
		if err := files.Replace(m.path, m.Saved); err != nil {
			c.trouble(err)
			return nil
		}
		fmt.Fprintln(c.stderr, "mended", diag.Visible(m.path))
	}
	cmd.complain(c, m.Result.Result)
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
