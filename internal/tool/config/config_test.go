package config

import (
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/sema/project"
)

func TestWrongLanguages(t *testing.T) {
	for language, want := range map[string]string{
		`"add": ["underscores"]`:                              `did you mean "underscore"?`,
		`"remove": ["div"]`:                                   `did you mean "operator-div" or "real-div-mod"?`,
		`"add": ["teleport"]`:                                 `'pascalc language' lists them all`,
		`"add": "for"`:                                        `"add" must be a list of features`,
		`"add": [1]`:                                          `"add" must be a list of features`,
		`"ad": []`:                                            `did you mean "add"?`,
		`"add": ["for"], "remove": ["for"]`:                   `"for" is both added and removed`,
		`"add": ["exponent"], "remove": ["real"]`:             `"exponent" is added, but it needs "real", which is removed`,
		`"remove": ["else", "if-without-else"]`:               `programs need one of the two`,
		`"spell": {"!=": "<>"}`:                               `put Pascal's spelling first`,
		`"spell": {":=": "="}`:                                `":=" cannot be spelt "=", because "=" is spelt so`,
		`"spell": {"<>": "not equal"}`:                        `give a word, or marks`,
		`"spell": {"<>": 1}`:                                  `must be a spelling in quotes`,
		`"spell": {"mod": "%"}, "remove": ["operator-mod"]`:   `"operator-mod" is removed`,
		`"comments": [["rem"]]`:                               `it needs a mark first`,
		`"comments": [[";"]]`:                                 `which is a symbol of the language`,
		`"comments": [[]]`:                                    `is a pair`,
		`"reserve": ["two words"]`:                            `is not a name`,
		`"predeclared": ["writlen"]`:                          `write "writeln", or declare it in a "prelude"`,
		`"predeclared": ["real"], "remove": ["real"]`:         `the feature "real" is removed`,
		`"reserve": [` + strings.Repeat(`"a",`, 500) + `"b"]`: `at most 20 kinds of comment`,
		`"longest-name": -1`:                                  `cannot be negative`,
	} {
		if _, err := Parse(FileName, `{"language": {`+language+`}}`); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", language, err)
		}
	}
}

func TestSchema(t *testing.T) {
	published := testkit.Path(t, "docs/pascalc.schema.json")
	testkit.FileInSync(t, "docs/pascalc.schema.json", Schema())
	schema, err := jsonschema.NewCompiler().Compile(published)
	if err != nil {
		t.Fatal(err)
	}
	validate := func(text string) error {
		value, err := jsonschema.UnmarshalJSON(strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		return schema.Validate(value)
	}
	courses, _ := filepath.Glob(testkit.Path(t, "examples/courses/*"))
	for _, course := range courses {
		if err := validate(testkit.Read(t, "examples/courses/"+filepath.Base(course)+"/"+FileName)); err != nil {
			t.Error(err)
		}
	}
	if len(courses) != 9 || validate(`{"language": {"add": ["teleport"]}}`) == nil {
		t.Errorf("there are %d courses, or the schema takes any feature", len(courses))
	}
	for key := range wanted {
		if !strings.Contains(schemaTemplate, `"`+key+`": {`) {
			t.Errorf("the schema lacks %q", key)
		}
	}
}

func FuzzSettings(f *testing.F) {
	f.Add(`{"dialect": "subset", "language": {"add": ["call"], "remove": ["real"], "spell": {"<>": ["!=", "ne"]}, "comments": [["/*", "*/"], ["#"]], "reserve": ["a"], "predeclared": ["ord"], "longest-name": 3}}`,
		"program p; /* c */ var a: array [3] of char; begin call p(a != 1) # c\nend.")
	f.Add(`{"language": {"add": ["double-quotes", "backslash-escape", "case-sensitive-names", "return-value"], "remove": ["unused-keywords", "brace-comment", "for"]}}`,
		`function f: string; begin for x; return "a\"b" end; begin end.`)
	f.Fuzz(func(t *testing.T, content, program string) {
		settings, err := Parse(FileName, content)
		if err != nil {
			return
		}
		checker := project.New(fstest.MapFS{}, project.Config{Dialect: settings.Dialect, Course: settings.Course})
		if _, err := checker.CheckSource("p.pas", diag.NewFile("p.pas", program)); err != nil {
			t.Error(err)
		}
	})
}
