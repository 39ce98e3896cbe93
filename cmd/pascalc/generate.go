package main

import (
	"fmt"
	"os"
	"path/filepath"

	"pascalc/internal/course/suite"
	"pascalc/internal/course/verdict"
	"pascalc/internal/tool/config"
	"pascalc/lexer"
)

type generateCommand struct {
	Folder  string         `arg:"" help:"Where to write the suite. The nearest pascalc.json at or above it sets the language."`
	Dialect *lexer.Dialect `placeholder:"NAME" values:"common,iso,subset,fpc,objfpc,tp,delphi" help:"Write the suite for this dialect instead, and add a pascalc.json that names it."`
	Path    []string       `placeholder:"FOLDER" sep:"none" help:"Allow the course's prelude to lie in this folder, outside the project."`
	Seed    uint64         `placeholder:"N" help:"Vary the names and the random programs. One seed always gives the same suite."`
	Stage   verdict.Stage  `enum:"scan,parse,check" default:"check" help:"The last stage to test: ${enum}."`
}

// Run writes the suite.
func (cmd *generateCommand) Run(c *console) error {
	if info, err := os.Stat(cmd.Folder); err == nil && !info.IsDir() {
		return fmt.Errorf("%s is a file, and a suite needs a folder", cmd.Folder)
	}
	settings, statement, err := cmd.language()
	if err != nil {
		return err
	}
	programs, err := suite.Generate(settings, suite.Options{Seed: cmd.Seed, Last: cmd.Stage})
	if err != nil {
		return err
	}
	contents := suite.ContentsOf(programs)
	if statement != "" {
		contents[config.FileName] = statement
	}
	if err := contents.Write(cmd.Folder); err != nil {
		return err
	}
	var valid, invalid, toRun int
	for _, p := range programs {
		switch {
		case p.Topic == verdict.Running:
			toRun++
		case p.IsValid:
			valid++
		default:
			invalid++
		}
	}
	rules := settings.Scanning().Rules()
	summary := fmt.Sprintf("wrote %d valid and %d invalid programs for %s", valid, invalid, rules.String())
	if toRun > 0 {
		summary += fmt.Sprintf(", and %d to run", toRun)
	} else if cmd.Stage == verdict.Check {
		summary += "; none to run, since nothing in it prints an integer"
	}
	_, err = fmt.Fprintln(c.stdout, summary)
	return err
}

// language returns the settings of the suite. If the folder needs a pascalc.json to have them, it also returns that file's text.
func (cmd *generateCommand) language() (settings config.Settings, statement string, err error) {
	finder, err := config.NewFinder(config.Choices{Path: cmd.Path})
	if err != nil {
		return settings, "", err
	}
	settings, err = finder.For(filepath.Join(cmd.Folder, config.FileName))
	if err != nil || cmd.Dialect == nil {
		return settings, "", err
	}
	if settings.Origin == settings.File && settings.Dialect == *cmd.Dialect && settings.Course == nil {
		return settings, "", nil
	}
	return config.Settings{Dialect: *cmd.Dialect, File: settings.File}, fmt.Sprintf("{\"dialect\": \"%s\"}\n", *cmd.Dialect), nil
}
