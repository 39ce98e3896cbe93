package analysis

import (
	"pascalc/diag"
	"pascalc/internal/config"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/sema/flow"
)

// InParts returns the diagnostics that [Run] would. It checks each declaration
// as soon as it is parsed, and never holds the whole tree. If ok is false, only
// Run can tell: there is a syntax error, or one part bears on an earlier one.
func InParts(source *diag.File, settings config.Settings, depth Depth) (_ diag.List, ok bool) {
	var (
		r     Result
		types sema.Checker
		bugs  flow.Checker
	)
	for r.File = range parser.Parts(source, settings.Dialect) {
		if depth >= Types {
			if r.Info, ok = types.Check(r.File); !ok {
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
	r.Diagnostics = append(types.Diagnostics(), bugs.Warnings()...)
	r.dropSilenced(settings.Disable)
	r.Diagnostics.Sort()
	return r.Diagnostics, true
}
