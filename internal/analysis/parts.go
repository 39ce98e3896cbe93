package analysis

import (
	"pascalc/diag"
	"pascalc/internal/config"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/sema/flow"
)

// InParts returns the diagnostics that [Run] would give for a right program. It
// checks each part as soon as it is parsed, and never holds the whole tree. If
// ok is false the program is wrong, or only its whole tree can tell.
func InParts(source *diag.File, settings config.Settings, depth Depth) (_ diag.List, ok bool) {
	var (
		r     Result
		types sema.Checker
		bugs  flow.Checker
	)
	for r.File = range parser.Parts(source, settings.Dialect) {
		if depth >= Types {
			if r.Info, r.Diagnostics = types.Check(r.File); !r.Info.Sound {
				return nil, false
			}
		}
		if depth >= Flow {
			bugs.Add(r.Info)
		}
	}
	if r.File == nil || r.File.Continued {
		return nil, false
	}
	r.Diagnostics = append(r.Diagnostics, bugs.Warnings()...)
	r.dropSilenced(settings.Disable)
	r.Diagnostics.Sort()
	return r.Diagnostics, true
}
