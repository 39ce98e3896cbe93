package config

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"pascalc/diag"
	"pascalc/internal/language"
)

// settingsFile is what a pascalc.json holds.
type settingsFile struct {
	Choices
	Schema     string            `json:"$schema"` // for editors
	Language   *languageSettings `json:"language"`
	Extensions []string          `json:"extensions"`
}

// wanted says what each key takes, for a message about a value of another type.
var wanted = map[string]string{
	"$schema": "an address in quotes", "dialect": "a name in quotes", "strict": "true or false", "disable": "a list of codes",
	"encoding": "a name in quotes", "define": "a list of names", "undefine": "a list of names", "path": "a list of folders", "language": "an object",
	"extensions": `a list of endings, such as [".mpl"]`,
	"indent":     `a number or "tab"`, "keywords": `"lower", "upper" or "keep"`, "width": "a whole number",

	"name": "a name in quotes", "add": "a list of features", "remove": "a list of features",
	"comments": `a list of pairs, such as [["/*", "*/"]]`, "spell": `an object, such as {"<>": "!="}`,
	"reserve": "a list of words", "predeclared": "a list of names", "prelude": "a file's name in quotes",
	"largest-integer": "a whole number", "longest-name": "a whole number",
}

// largestFile is far more than any settings need.
const largestFile = 1 << 20

func read(path string) (Settings, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() { // a pipe could block for ever
		return Settings{}, errors.New("this is not a regular file")
	} else if err == nil && info.Size() > largestFile {
		return Settings{}, errors.New("this is larger than the limit of 1 MiB for settings")
	}
	data, err := os.ReadFile(path)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return Settings{}, pathErr.Err
	}
	return Parse(path, string(data))
}

// Parse returns the settings in the content of the pascalc.json at a path.
func Parse(path, content string) (Settings, error) {
	// Windows editors add a byte-order mark, or save as UTF-16.
	file, err := diag.Decode(path, content, nil)
	if err != nil {
		return Settings{}, err
	}
	var written settingsFile
	decoder := json.NewDecoder(strings.NewReader(file.Text))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&written); err != nil {
		return Settings{}, explain(file, err)
	}
	if _, err := decoder.Token(); err != io.EOF {
		return Settings{}, errors.New("there is text after the closing '}'; JSON has no comments either")
	}
	settings := Settings{Origin: path}
	for _, folder := range written.Path {
		settings.Path = append(settings.Path, beside(path, folder))
		if info, err := os.Stat(beside(path, folder)); err != nil || !info.IsDir() {
			settings.Notes = append(settings.Notes, fmt.Sprintf(`%s: %q in "path" is not a folder, so nothing is found there`, path, folder))
		}
	}
	for _, extension := range written.Extensions {
		ending := strings.TrimPrefix(strings.TrimPrefix(extension, "*"), ".")
		if ending == "" || strings.IndexFunc(ending, isNotInWord) >= 0 {
			return settings, fmt.Errorf(`%q in "extensions" is no ending of a file's name: write one such as ".mpl"`, extension)
		}
		settings.Extensions = append(settings.Extensions, "."+ending)
	}
	if l := written.Language; l != nil {
		if settings.Course, err = l.course(); err != nil {
			return settings, err
		} else if l.Prelude != "" {
			settings.Prelude = beside(path, l.Prelude)
		}
	}
	return written.over(settings)
}

// beside returns the absolute path of a name in a settings file.
func beside(settingsFile, name string) string {
	if name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/")); filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(filepath.Dir(settingsFile), name)
}

// explain rewords the errors of the JSON decoder for someone who knows no Go.
func explain(file *diag.File, err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return explainSyntax(file, diag.Pos(max(syntax.Offset-1, 0)), err)
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mismatch.Field != "" {
		key := mismatch.Field[strings.LastIndex(mismatch.Field, ".")+1:]
		return fmt.Errorf("%q must be %s", key, wanted[key])
	} else if ok || err == io.EOF || err == io.ErrUnexpectedEOF {
		return errors.New(`the file must hold one JSON object, such as {"dialect": "iso"}`)
	}
	if name, ok := strings.CutPrefix(err.Error(), "json: unknown field "); ok {
		if meant := likely(strings.Trim(name, `"`), slices.Sorted(maps.Keys(wanted))); meant != "" {
			return fmt.Errorf("unknown setting %s: did you mean %q?", name, meant)
		}
		return fmt.Errorf("unknown setting %s: choose from dialect, strict, disable, encoding, path, define, undefine, extensions, indent, keywords, width and language, "+
			"which holds name, add, remove, comments, spell, reserve, predeclared, prelude, largest-integer and longest-name", name)
	}
	return err
}

// explainSyntax names the two habits that other editors' settings allow, and JSON does not.
func explainSyntax(file *diag.File, at diag.Pos, err error) error {
	before, rest := strings.TrimRight(file.Before(at), " \t\r\n"), file.After(at)
	switch {
	case strings.IndexAny(rest, "/#") == 0:
		return fmt.Errorf("line %d has a comment, which JSON does not allow; remove it", file.Line(at))
	case strings.HasSuffix(before, ",") && strings.IndexAny(rest, "]}") == 0:
		return fmt.Errorf("line %d has a ',' after the last item, which JSON does not allow; remove it", file.Line(diag.Pos(len(before)-1)))
	}
	return fmt.Errorf("line %d is not valid JSON: %w", file.Line(at), err)
}

// likely returns the first of some names that a word is a slip for, or "".
func likely(word string, names []string) string {
	for _, name := range names {
		if _, ok := diag.Misspelling(strings.ToLower(word), strings.ToLower(name)); ok {
			return name
		}
	}
	return ""
}

func isNotInWord(r rune) bool { return r >= utf8.RuneSelf || !language.InWord(byte(r)) }
