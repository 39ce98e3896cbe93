package suite

import (
	"slices"
	"strings"

	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/internal/tool/config"
	"pascalc/lexer"
)

// target is a language that programs are written in.
type target struct {
	settings config.Settings
	rules    language.Rules
	newNames map[string]string // what the seed calls the usual names
}

func newTarget(settings config.Settings, newNames map[string]string) *target {
	return &target{settings, language.Rules(settings.Scanning().Rules().Features), newNames}
}

// with returns the language with a feature on or off. It fails if the language cannot be so.
func (t *target) with(f feature.Feature, isOn bool) (_ *target, ok bool) {
	if t.rules.Has(f) == isOn {
		return t, true
	}
	var changes lexer.Changes
	if t.settings.Course != nil {
		changes = t.settings.Course.Changes()
	}
	isIt := func(other lexer.Feature) bool { return other == lexer.Feature(f) }
	changes.Add = slices.DeleteFunc(slices.Clone(changes.Add), isIt)
	changes.Remove = slices.DeleteFunc(slices.Clone(changes.Remove), isIt)
	if isOn {
		changes.Add = append(changes.Add, lexer.Feature(f))
	} else {
		changes.Remove = append(changes.Remove, lexer.Feature(f))
	}
	course, err := lexer.NewCourse(changes)
	if err != nil {
		return nil, false
	}
	settings := t.settings
	settings.Course = course
	return newTarget(settings, t.newNames), true
}

// extension returns the ending of the names of the language's files.
func (t *target) extension() string {
	if len(t.settings.Extensions) > 0 {
		return t.settings.Extensions[0]
	}
	return ".pas"
}

// title returns the name of the language, as it begins a sentence.
func (t *target) title() string {
	name := t.rules.String()
	if rest, isCommonNoun := strings.CutPrefix(name, "th"); isCommonNoun {
		return "Th" + rest
	}
	return name
}
