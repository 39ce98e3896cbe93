package main

import (
	"fmt"

	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/mend"
	"pascalc/sema/project"
)

type fixCommand struct{ rewriteFlags }

// Validate refuses what could not be printed or saved.
func (cmd *fixCommand) Validate() error { return cmd.validate(cmd.prints(), "mended") }

type mended struct {
	rewritten
	result *project.Result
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
			return mended{}, fmt.Errorf("%s: %w", source.Name, err)
		}
		return mended{rewritten{path, source, result.File.Source.Origin(), result.Saved}, result.Result}, nil
	}
	for m, err := range files.Each(batch.Files(), work) {
		if err != nil {
			c.trouble(err)
		} else if m.before == nil { // an include file makes no sense on its own
			continue
		} else if err := cmd.deliver(c, m.rewritten, cmd.prints(), "mended"); err != nil {
			return err
		} else {
			cmd.complain(c, m.result)
		}
	}
	return nil
}
