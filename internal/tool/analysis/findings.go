package analysis

import (
	"cmp"
	"slices"

	"pascalc/diag"
	"pascalc/internal/tool/config"
	"pascalc/sema/project"
)

// Findings are the diagnostics that stand in one file, in order of position.
type Findings struct {
	Name   string
	File   *diag.File // as it was read
	Source *diag.File // which renders them; it may be the file that includes this one
	List   diag.List
	// Shared is true for a unit or an include file, which other checks may report too.
	Shared bool
}

// FindingsOf sorts a result's diagnostics by file: the file itself, its include
// files, and then the errors of some of its units.
func FindingsOf(r *project.Result, units []*project.Result) []Findings {
	all := byFile(r, r.Diagnostics)
	for _, unit := range units {
		all = append(all, byFile(unit, Errors(unit.Diagnostics))...)
	}
	return all
}

// Errors returns the errors of a list, and any word that there may be more.
func Errors(list diag.List) diag.List {
	return slices.DeleteFunc(slices.Clone(list), func(d *diag.Diagnostic) bool { return d.Severity != diag.Error && d.Code != diag.PartlyChecked })
}

func byFile(r *project.Result, list diag.List) []Findings {
	source := r.File.Source
	all := []Findings{{Name: source.Name, File: source.Origin(), Source: source, Shared: r.File.Program.Interface != nil}}
	if source.Origin().Text == source.Text {
		all[0].List = list
		return all
	}
	index := map[*diag.File]int{source.Origin(): 0}
	for _, d := range list {
		file, _ := source.Locate(d.Span)
		if _, known := index[file]; !known {
			index[file], all = len(all), append(all, Findings{Name: file.Name, File: file, Source: source, Shared: true})
		}
		all[index[file]].List = append(all[index[file]].List, d)
	}
	for _, included := range all[1:] { // a file that is included twice begins twice
		slices.SortStableFunc(included.List, func(a, b *diag.Diagnostic) int {
			_, x := source.Locate(a.Span)
			_, y := source.Locate(b.Span)
			return cmp.Compare(x.Start, y.Start)
		})
	}
	return all
}

// Seen remembers the diagnostics of shared files, so that a run reports each once.
type Seen map[sighting]bool

type sighting struct {
	file    string
	span    diag.Span
	message string
}

// Fresh returns the findings that have not been seen before.
func (seen Seen) Fresh(f Findings) diag.List {
	if !f.Shared {
		return f.List
	}
	var fresh diag.List
	for _, d := range f.List {
		_, span := f.Source.Locate(d.Span)
		if key := (sighting{f.Name, span, d.Message}); !seen[key] {
			seen[key], fresh = true, append(fresh, d)
		}
	}
	return fresh
}

// FindingsWithUnknownUnits is [FindingsOf], with the units' warnings about further units that they lack.
// Those leave a part of the program unchecked.
func FindingsWithUnknownUnits(r *project.Result, units []*project.Result, settings config.Settings) []Findings {
	all := byFile(r, r.Diagnostics)
	for _, unit := range units {
		list := append(Errors(unit.Diagnostics), unknownUnitsIn(unit, settings)...)
		list.Sort()
		all = append(all, byFile(unit, list)...)
	}
	return all
}

func unknownUnitsIn(unit *project.Result, settings config.Settings) diag.List {
	isOther := func(d *diag.Diagnostic) bool { return d.Code != diag.UnknownUnit }
	return withoutSilenced(unit.File, slices.DeleteFunc(slices.Clone(unit.Diagnostics), isOther), settings.Disable)
}
