package project

import (
	"maps"
	"slices"
	"strings"

	"pascalc/diag"
)

// Changed tells the project that the content of a file is new, so that an editor
// can keep one project while its user types. If it returns true, the results of
// the files that use or include this one are out of date, and must not be used again.
// So are those that lacked a unit.
//
// A unit whose interface is as it was is checked at once, and alone. Its users
// keep the interface that they have.
//
// No check may run meanwhile. A file that comes or goes, or a changed prelude, needs a new project.
func (p *Project) Changed(path string) (affectsOthers bool) {
	for _, view := range p.views.all() {
		affectsOthers = view.Changed(path) || affectsOthers
	}
	return p.forgetChanged(path) || affectsOthers
}

func (p *Project) forgetChanged(path string) (affectsOthers bool) {
	units := p.units.all()
	changed, known := units[path]
	if known && p.keepInterface(changed) {
		return false
	}
	// What was no usable unit is in nobody's list of uses, so anyone who lacked a unit may be affected.
	wasUnusable := known && !changed.isUsable()
	users := map[string][]string{}
	stale := []string{path}
	for at, u := range units {
		if u.Result == nil {
			continue
		}
		mayHaveLackedIt := wasUnusable && u.Info != nil && u.Info.UnknownUnits != nil
		if mayHaveLackedIt || slices.Contains(u.Includes, path) {
			stale = append(stale, at)
		}
		for _, used := range u.uses {
			users[used.Path] = append(users[used.Path], at)
		}
	}
	for i := 0; i < len(stale); i++ {
		if u := units[stale[i]]; u != nil {
			delete(units, stale[i])
			p.units.forget(stale[i])
			p.set.Remove(u.placed)
			stale = append(stale, users[stale[i]]...)
		}
	}
	return true
}

// keepInterface checks a unit's new text, if its users need not hear of it.
func (p *Project) keepInterface(u *unit) bool {
	if u.exports == nil || u.beyondScope {
		return false
	}
	source, err := p.read(u.Path)
	if err != nil {
		return false
	}
	old := u.File
	text, includes := p.expand(u.Path, source)
	if text.Text == old.Source.Text {
		return true
	}
	// The implementation's 'uses' must be as it was too, or it might lead back to the old interface.
	shared := old.Source.Before(min(old.Program.Block.Start+diag.Pos(len("uses")), old.Source.Span().End))
	if !strings.HasPrefix(text.Text, shared) || !u.hasSureInterface() || u.isInCycle() {
		return false
	}
	r := p.parse(u.Path, p.set.AddProgram(text), includes)
	if !r.hasSureInterface() {
		return false
	}
	r.record(p.checking(programImporter{p, r}).Check(r.File))
	*u.Result = *r
	u.settle()
	return true
}

// hasSureInterface reports whether the parser read a unit's interface without a guess.
func (r *Result) hasSureInterface() bool {
	part := r.File.Program.Interface
	return part != nil && !r.File.Doubts.AnyName && !r.File.Doubts.Touch(part.Span())
}

// isInCycle reports whether a unit is used by one of those that it uses.
func (u *unit) isInCycle() bool {
	return slices.ContainsFunc(u.Units(), func(used *Result) bool { return slices.Contains(used.uses, u.Result) })
}

// all returns the values that have been asked for.
func (m *memo[T]) all() map[string]T {
	m.mu.Lock()
	getters := maps.Clone(m.values)
	m.mu.Unlock()
	values := make(map[string]T, len(getters))
	for key, get := range getters {
		values[key] = get()
	}
	return values
}

func (m *memo[T]) forget(key string) {
	m.mu.Lock()
	defer m.mu.Unlock()
	delete(m.values, key)
}
