package project

import (
	"fmt"
	"path"

	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
)

// Prelude returns the checked prelude, or nil if the project has none. It must not be changed.
func (p *Project) Prelude() (*Result, error) {
	prelude, err := p.prelude()
	if prelude == nil {
		return nil, err
	}
	return prelude.Result, nil
}

func (p *Project) loadPrelude() (*unit, error) {
	if p.config.Prelude == "" {
		return nil, nil
	}
	source, err := p.read(p.config.Prelude)
	if err != nil {
		return nil, fmt.Errorf("the prelude %s cannot be read: %w", diag.Quote(path.Base(p.config.Prelude)), withoutPath(err))
	}
	return p.checkPrelude(source)
}

// checkPrelude checks a prelude. That is written in the common dialect, so that it
// can declare what the course's programs cannot. Only the course's comments and the
// size of its integers carry over.
func (p *Project) checkPrelude(source *diag.File) (*unit, error) {
	placed, err := p.set.AddUnit(source)
	if err != nil {
		return &unit{}, err
	}
	rules := p.scanning().Rules()
	changes := lexer.Changes{Name: "a prelude", Remove: []lexer.Feature{lexer.Directives}}
	if !rules.Has(lexer.ShortIntegers) {
		changes.Remove = append(changes.Remove, lexer.ShortIntegers)
	}
	if rules.Course != nil {
		changes.Comments = rules.Course.Changes().Comments
	}
	course, err := lexer.NewCourse(changes)
	if err != nil { // a comment begins as a symbol of the common dialect does
		changes.Comments = nil
		course, _ = lexer.NewCourse(changes)
	}
	file, problems := parser.Parse(placed, parser.Config{Course: course, Goal: parser.Prelude})
	prelude := &unit{Result: newResult(p.config.Prelude, file, problems, nil)}
	exports, info, problems := sema.CheckPrelude(file, rules.Has(lexer.CaseSensitiveNames))
	prelude.exports = exports
	prelude.record(info, problems)
	for i, d := range prelude.Diagnostics { // no fix of a prelude is tried out
		if d.Fix != nil {
			prelude.Diagnostics[i] = asSuggestion(d)
		}
	}
	return prelude, nil
}
