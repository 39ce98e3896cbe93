package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"

	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
)

// catalogue is what the page offers in its menus. Its types stand again in src/catalogue.ts.
type catalogue struct {
	CheckerSize int        `json:"checkerSize"` // in bytes, for the bar that shows the loading
	Languages   []language `json:"languages"`
	Examples    []example  `json:"examples"`
}

type language struct {
	Group    string `json:"group"`
	Name     string `json:"name"`
	Settings string `json:"settings"`
	Prelude  string `json:"prelude"`
}

type example struct {
	Group    string `json:"group"`
	Name     string `json:"name"`
	File     string `json:"file"`
	Program  string `json:"program"`
	Language string `json:"language"`
	Lesson   string `json:"lesson,omitempty"`
	View     string `json:"view,omitempty"`
	Grammar  string `json:"grammar,omitempty"`
	// Cursor is some text of the program, at whose start the cursor is put.
	Cursor string `json:"cursor,omitempty"`
}

func catalogueJSON(checkerSize int) ([]byte, error) {
	c := catalogue{CheckerSize: checkerSize}
	for _, dialect := range []string{"subset", "iso", "common", "fpc", "objfpc", "tp", "delphi"} {
		c.Languages = append(c.Languages, language{Group: "Dialects", Name: dialect, Settings: fmt.Sprintf("{\n  \"dialect\": %q\n}\n", dialect)})
	}
	if err := c.addLessons(); err != nil {
		return nil, err
	}
	courses, _ := filepath.Glob("examples/courses/*") // The pattern is well formed.
	for _, folder := range courses {
		if err := c.addCourse(folder); err != nil {
			return nil, err
		}
	}
	return json.Marshal(c)
}

func readText(path string) (string, error) {
	data, err := os.ReadFile(path)
	return string(data), err
}

func (c *catalogue) addLessons() error {
	const folder = "playground/examples"
	index, err := os.ReadFile(filepath.Join(folder, "index.json"))
	if err != nil {
		return err
	}
	err = json.Unmarshal(index, &c.Examples)
	for i := 0; i < len(c.Examples) && err == nil; i++ {
		e := &c.Examples[i]
		e.Group = "Lessons"
		e.Program, err = readText(filepath.Join(folder, e.File))
	}
	return err
}

// addCourse adds the language of a folder, and its programs.
func (c *catalogue) addCourse(folder string) error {
	finder, err := config.NewFinder(config.Choices{})
	if err != nil {
		return err
	}
	settings, err := finder.For(filepath.Join(folder, config.FileName))
	if err != nil {
		return err
	}
	rules := settings.Scanning().Rules()
	course := language{Group: "Example courses", Name: rules.String()}
	if course.Settings, err = readText(settings.Origin); err != nil {
		return err
	}
	course.Settings = schemaLine.ReplaceAllString(course.Settings, "")
	if settings.Prelude != "" {
		if course.Prelude, err = readText(settings.Prelude); err != nil {
			return err
		}
	}
	c.Languages = append(c.Languages, course)
	for path, findErr := range files.FindWith(finder, []string{filepath.Dir(settings.Origin)}) {
		program, err := readText(path)
		if err := errors.Join(findErr, err); err != nil {
			return err
		}
		if file := filepath.Base(path); path != settings.Prelude {
			c.Examples = append(c.Examples, example{Group: course.Group, Name: file + " in " + course.Name, File: file, Program: program, Language: course.Name})
		}
	}
	return nil
}

// schemaLine names a file of the checkout, which means nothing in a browser.
var schemaLine = regexp.MustCompile(`(?m)^ *"\$schema".*\n`)
