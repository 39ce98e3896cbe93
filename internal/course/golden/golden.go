// Package golden compares what the front end makes of a program with the
// output recorded in the files beside it.
package golden

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/diff"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/report"
	"pascalc/internal/tool/view"
	"pascalc/sema/project"
)

// Kind is a kind of golden file, and its extension.
type Kind string

// The kinds.
const (
	Diag    Kind = "diag"
	Tokens  Kind = "tokens"
	AST     Kind = "ast"
	Symbols Kind = "symbols"
)

var kinds = [...]Kind{Diag, Tokens, AST, Symbols}

// Runner tests programs against their golden files.
type Runner struct {
	Loader files.Loader
	// Update rewrites the golden files that differ, and records those of the
	// kinds in Record. A program that would have none gets a Diag.
	Update bool
	Record []Kind
}

// Outcome is the result for one program.
type Outcome struct {
	Path     string   // with forward slashes
	Reason   string   // a sentence for a failure, unless the output just differs
	Failure  string   // a unified diff or a sentence; empty if the program passes
	Recorded []string // the golden files that were written
}

// Run tests one program.
func (r Runner) Run(path string) (Outcome, error) {
	outcome := Outcome{Path: filepath.ToSlash(path)}
	source, settings, err := r.Loader.Load(path)
	if err != nil {
		return outcome, err
	}
	source.Name = filepath.Base(path) // so that the output is the same from any folder
	stem := strings.TrimSuffix(path, filepath.Ext(path))
	recorded, err := readGolden(stem)
	if err != nil {
		return outcome, err
	}
	if len(recorded) == 0 && !r.Update {
		outcome.Failure = "unrecorded: it has no .diag, .tokens, .ast or .symbols file; --update records one\n"
		return outcome, nil
	}
	result, err := analysis.Run(source, settings, project.AllPasses)
	if err != nil {
		return outcome, err
	}
	for _, kind := range kinds {
		want, exists := recorded[kind]
		isDefault := kind == Diag && len(recorded) == 0
		isWanted := isDefault || slices.Contains(r.Record, kind)
		isCreated := r.Update && isWanted
		if !exists && !isCreated {
			continue
		}
		got, goldenPath := render(kind, result, settings), stem+"."+string(kind)
		switch name := filepath.ToSlash(goldenPath); {
		case exists && got == want:
		case !r.Update:
			outcome.Failure += string(diff.Diff(name, []byte(want), name+" (now)", []byte(got)))
		default:
			if err := write(goldenPath, got, exists); err != nil {
				return outcome, err
			}
			outcome.Recorded = append(outcome.Recorded, name)
		}
	}
	return outcome, nil
}

func write(path, content string, exists bool) error {
	if exists {
		return files.Replace(path, content)
	}
	return files.Create(path, content)
}

// readGolden returns the golden files that exist, as a program would have written them.
func readGolden(stem string) (map[Kind]string, error) {
	recorded := map[Kind]string{}
	for _, kind := range kinds {
		path := stem + "." + string(kind)
		data, err := os.ReadFile(path)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err != nil {
			return nil, err
		}
		file, err := diag.Decode(path, string(data), nil)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(file.Text)
		if text = strings.TrimRight(text, "\n"); text != "" {
			text += "\n"
		}
		recorded[kind] = text
	}
	return recorded, nil
}

// render returns the output of one kind. Writing to a strings.Builder cannot fail.
func render(kind Kind, result *project.Result, settings config.Settings) string {
	var out strings.Builder
	switch kind {
	case Tokens:
		view.ScanTokens(result.File.Source, settings.Scanning(), false).Text(&out)
	case AST:
		ast.Printer{File: result.File}.Tree(&out)
	case Symbols:
		view.ListSymbols(result.Info).Text(&out)
	default:
		writer, seen := report.NewWriter(&out, report.Text, false, ""), analysis.Seen{}
		for _, findings := range analysis.FindingsOf(result, result.Units()) {
			writer.Write(report.Part{File: findings.File, Source: findings.Source, List: seen.Fresh(findings)})
		}
	}
	return out.String()
}
