// Package mend applies the safe fixes of a file's errors.
package mend

import (
	"slices"

	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
)

// Result is a mended file.
type Result struct {
	*analysis.Result        // of the mended text
	Saved            string // the mended file as bytes, in its own encoding
}

// One fix can uncover another mistake, so a round may make things no better.
// After patience such rounds, the best result so far stands.
const patience = 3

// mostRounds bounds the work: each round checks the whole file again.
func mostRounds(source *diag.File) int { return min(30, 2+(2<<20)/(len(source.Text)+1)) }

// File mends a file until no safe fix makes it better. What it returns never
// has more syntax errors than the file had.
func File(source *diag.File, settings config.Settings) (Result, error) {
	saved, err := source.Rewrite(nil)
	current := Result{analysis.Run(source, settings, analysis.Types), saved}
	best := current
	for rounds, idle := mostRounds(source), 0; err == nil && idle < patience && rounds > 0; rounds-- {
		edits := current.errors().SafeEdits()
		if edits == nil {
			break
		}
		saved, unwritable := current.File.Source.Rewrite(edits)
		if unwritable != nil { // a fix would move bytes that the encoding lacks, so its error stays
			break
		}
		if source, err = diag.Decode(source.Name, saved, settings.Encoding); err != nil {
			break
		}
		current = Result{analysis.Run(source, settings, analysis.Types), saved}
		if idle++; current.betterThan(best) {
			best, idle = current, 0
		}
	}
	best.Diagnostics = best.errors()
	return best, err
}

func (r Result) errors() diag.List {
	return slices.DeleteFunc(slices.Clone(r.Diagnostics), func(d *diag.Diagnostic) bool { return d.Severity != diag.Error })
}

func (r Result) betterThan(other Result) bool {
	if r.SyntaxErrors != other.SyntaxErrors {
		return r.SyntaxErrors < other.SyntaxErrors
	}
	return r.Diagnostics.Count(diag.Error) < other.Diagnostics.Count(diag.Error)
}
