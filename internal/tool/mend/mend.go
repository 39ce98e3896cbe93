// Package mend applies the safe fixes of a file's errors.
package mend

import (
	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/sema/project"
)

// Result is a mended file.
type Result struct {
	*project.Result        // of the mended text, with only its errors
	Saved           string // the mended file as bytes, in its own encoding
}

// One fix can uncover another mistake, so a round may make things no better.
// After patience such rounds, the best result so far stands.
const patience = 3

// mostRounds bounds the work: each round checks the whole file again.
func mostRounds(source *diag.File) int { return min(30, 2+(2<<20)/(len(source.Text)+1)) }

// File mends a file until no safe fix makes it better. What it returns never
// has more syntax errors than the file had. Its units and include files are
// read, but not mended.
func File(source *diag.File, settings config.Settings) (Result, error) {
	return Among(nil, source, settings)
}

// Among is [File] in an editor, whose unsaved texts count in place of the files at their paths.
func Among(unsaved map[string]string, source *diag.File, settings config.Settings) (Result, error) {
	check := func(source *diag.File) (r Result, err error) {
		w := analysis.Workspace{Passes: project.ThroughTypes, Name: analysis.NamesLike(source.Name, settings.File), Unsaved: unsaved}
		if r.Result, err = w.Check(source, settings); err != nil {
			return r, err
		}
		r.Diagnostics = analysis.Errors(r.Diagnostics)
		r.Saved, err = source.Rewrite(nil)
		return r, err
	}
	current, err := check(source)
	best := current
	for rounds, idle := mostRounds(source), 0; err == nil && idle < patience && rounds > 0; rounds-- {
		edits := current.ownEdits()
		if edits == nil {
			break
		}
		saved, unwritable := source.Rewrite(edits)
		if unwritable != nil { // a fix would move bytes that the encoding lacks, so its error stays
			break
		}
		if source, err = diag.Decode(source.Name, saved, settings.Encoding); err != nil {
			break
		}
		current, err = check(source)
		if idle++; err == nil && current.betterThan(best) {
			best, idle = current, 0
		}
	}
	return best, err
}

// ownEdits returns the safe edits that lie in the file itself, by its own offsets.
func (r Result) ownEdits() (edits []diag.Edit) {
	for _, edit := range r.Diagnostics.SafeEdits() {
		if file, span := r.File.Source.Locate(edit.Span); file == r.File.Source.Origin() {
			edits = append(edits, diag.Edit{Span: span, Text: edit.Text})
		}
	}
	return edits
}

func (r Result) betterThan(other Result) bool {
	if r.SyntaxErrors != other.SyntaxErrors {
		return r.SyntaxErrors < other.SyntaxErrors
	}
	return r.Diagnostics.Count(diag.Error) < other.Diagnostics.Count(diag.Error)
}
