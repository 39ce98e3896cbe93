package project

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/sema"
)

// A unit is checked in two steps. Its interface needs the interfaces of the
// units that it uses, so those are checked first, depth first. Its implementation
// needs only interfaces too, and so can wait until every open interface is done.
// That is why implementations may use each other, and interfaces may not.

// unit is a file that has been sought as a unit.
type unit struct {
	*Result           // nil if the file holds no unit
	err         error // why it could not be read
	beyondScope bool
	placed      *diag.File // its text in the file set

	// The rest is guarded by Project.mu.
	exports  *sema.Unit // nil until the interface has been checked
	finish   func() (*sema.Info, diag.List)
	proposed diag.List // its diagnostics, with the fixes that the passes took for safe
	isOpen   bool
	cycle    *sema.CycleError // that the use which it is waiting for is part of
}

func (p *Project) parseUnit(path string, text *diag.File, includes []string) *unit {
	placed, err := p.set.AddUnit(text)
	if err != nil {
		return &unit{err: err}
	}
	r := p.parse(path, placed, includes)
	return &unit{Result: r, placed: placed, beyondScope: r.File.Program.Interface == nil || r.isBeyondScope()}
}

// loadUnit reads and parses the file at a path, if it is a unit.
func (p *Project) loadUnit(path string) *unit {
	return p.units.get(path, func() *unit {
		source, err := p.read(path)
		if err != nil {
			return &unit{err: err}
		}
		if text, includes := p.expand(path, source); p.scanning().BeginsUnit(text) {
			return p.parseUnit(path, text, includes)
		}
		return &unit{}
	})
}

// checkUnit checks a unit that is asked for by its path, and not by 'uses'.
func (p *Project) checkUnit(at string, text *diag.File, includes []string) (*unit, error) {
	u := p.units.get(at, func() *unit { return p.parseUnit(at, text, includes) })
	if u.Result == nil { // the importer could not read it, but the caller could
		if u = p.parseUnit(at, text, includes); u.err != nil {
			return nil, u.err
		}
	}
	if original := u.copiedFrom(p); original != "" {
		// A unit that this one uses may use it in turn, and must not get the other file.
		p = New(p.fsys, p.config)
		u = p.units.get(original, func() *unit { return p.parseUnit(at, text, includes) })
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	defer p.finishUnits()
	p.checkInterface(u)
	return u, nil
}

// copiedFrom returns the path of another file that the unit's name leads to, or "".
func (u *unit) copiedFrom(p *Project) string {
	if !u.hasItsFilesName() {
		for found := range p.search(unitNames(u.name()), path.Dir(u.Path)) {
			return found
		}
	}
	return ""
}

func (r *Result) name() string {
	if id := r.File.Program.Name; id != nil {
		return r.File.Source.Slice(id.Span())
	}
	return ""
}

// hasItsFilesName reports whether 'uses' would find the unit by its name. That is
// taken to be so for text that has no file name.
func (r *Result) hasItsFilesName() bool {
	file := path.Base(r.Path)
	return r.name() == "" || !slices.Contains(unitExtensions[:], strings.ToLower(path.Ext(file))) ||
		slices.ContainsFunc(unitNames(r.name()), func(name string) bool { return strings.EqualFold(name, file) })
}

func (r *Result) checkUnitName() {
	if !r.hasItsFilesName() && !r.File.Doubts.Touch(r.File.Program.Name.Span()) {
		r.Diagnostics.Add(diag.UnitName, r.File.Program.Name.Span(), "the unit %s is in the file %s, where 'uses' will not look for it",
			diag.Quote(r.name()), diag.Quote(path.Base(r.Path))).WithHelp("rename the file to %s, or rename the unit", diag.Quote(r.name()+path.Ext(r.Path)))
	}
}

func (p *Project) checkInterface(u *unit) {
	if u.exports != nil {
		return
	}
	u.isOpen, p.open = true, append(p.open, u)
	defer func() { u.isOpen, p.open = false, p.open[:len(p.open)-1] }()
	u.exports, u.finish = p.checking(unitImporter{p, u}).CheckInterface(u.File)
	p.unfinished = append(p.unfinished, u)
}

// finishUnits checks the implementations that wait, and those that they bring in.
func (p *Project) finishUnits() {
	for len(p.unfinished) > 0 {
		u := p.unfinished[0]
		p.unfinished = p.unfinished[1:]
		u.record(u.finish())
		u.settle()
	}
}

// settle makes a checked unit's diagnostics fit to be shown with those of its users.
func (u *unit) settle() {
	u.nameOtherDialect()
	u.finish, u.proposed = nil, slices.Clone(u.Diagnostics)
	for i, d := range u.Diagnostics { // only a check of the unit itself tries its fixes out
		if d.Fix != nil && d.Fix.Safe {
			u.Diagnostics[i] = asSuggestion(d)
		}
	}
}

// programImporter is the importer of a program, which holds no lock.
type programImporter struct {
	project *Project
	user    *Result
}

// Import returns a unit once it and all that it uses are finished.
func (i programImporter) Import(use sema.Use) (*sema.Unit, error) {
	p := i.project
	u, standard, err := p.findUnit(use, i.user.Path)
	if u == nil {
		return standard, err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	defer p.finishUnits()
	p.checkInterface(u)
	i.user.uses = append(i.user.uses, u.Result)
	return u.exports, nil
}

// unitImporter is the importer of a unit, which is checked under the project's lock.
type unitImporter struct {
	project *Project
	user    *unit
}

// Import returns a unit once its interface is checked.
func (i unitImporter) Import(use sema.Use) (*sema.Unit, error) {
	p, user := i.project, i.user
	u, standard, err := p.findUnit(use, user.Path)
	if u == nil {
		return standard, err
	}
	user.uses = append(user.uses, u.Result)
	if u.isOpen {
		markCycle(p.open[slices.Index(p.open, u):])
	} else {
		p.checkInterface(u)
	}
	if cycle := user.cycle; cycle != nil {
		user.cycle = nil
		return nil, cycle
	}
	return u.exports, nil
}

// markCycle fails the use that each unit of a cycle is waiting for. The one that
// reports it is chosen by its path, so it is the same wherever the check began.
func markCycle(round []*unit) {
	first := slices.Index(round, slices.MinFunc(round, func(a, b *unit) int { return strings.Compare(a.Path, b.Path) }))
	for _, u := range round {
		if u.cycle == nil {
			u.cycle = &sema.CycleError{}
		}
	}
	round[first].cycle.Units = nil
	for _, u := range slices.Concat(round[first:], round[:first]) {
		round[first].cycle.Units = append(round[first].cycle.Units, u.name())
	}
}

var errBeyondScope = errors.New("has code that pascalc does not support")

// findUnit looks for a unit's source, and then among the standard units. It
// passes over a file of the right name that holds no unit.
func (p *Project) findUnit(use sema.Use, from string) (u *unit, standard *sema.Unit, err error) {
	names := unitNames(use.Name)
	if use.File != "" {
		names = []string{use.File}
	}
	for found := range p.search(names, path.Dir(from)) {
		if found == from {
			continue
		}
		switch u := p.loadUnit(found); {
		case u.err != nil && !isAbsent(u.err):
			return nil, nil, fmt.Errorf("cannot be read (%w)", withoutPath(u.err))
		case u.Result == nil:
		case matchesOnlyShortened(use, found) && !strings.EqualFold(u.name(), use.Name):
		case u.beyondScope:
			return nil, nil, errBeyondScope
		default:
			return u, nil, nil
		}
	}
	standard, err = sema.StandardUnits{}.Import(use)
	if missing, ok := errors.AsType[*sema.NotFoundError](err); ok {
		missing.Others = append(p.unitsNear(path.Dir(from)), missing.Others...)
	}
	return nil, standard, err
}

// matchesOnlyShortened reports whether a file was found only because DOS cut long names short.
func matchesOnlyShortened(use sema.Use, found string) bool {
	isShortened := use.File == "" && len(use.Name) > dosNameLength
	return isShortened && !strings.HasPrefix(strings.ToLower(path.Base(found)), strings.ToLower(use.Name))
}

// isUsable reports whether the file holds a unit that could be checked.
func (u *unit) isUsable() bool { return u.Result != nil && !u.beyondScope }
