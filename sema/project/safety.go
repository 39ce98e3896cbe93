package project

import (
	"cmp"
	"slices"
	"strings"

	"pascalc/diag"
)

// A pass that finds a mistake can only propose a fix as safe. Whether it stays so
// is decided here, for all of them alike, by making the fixes and checking the
// mended text. A fix that fails is still offered, as a suggestion.
//
// A fix stays safe if:
//
//   - all of the file could be read, and none of it is beyond scope;
//   - it lies in the file itself, and not in an include file;
//   - the rest of the file bears out its premise (premises.go);
//   - no error is left on the lines that it touches, unless it assumes nothing of names;
//   - no syntax error is left within nearLines of them;
//   - the mended text has no syntax error that the file did not have.

// nearLines is how far a syntax error casts doubt on a fix.
const nearLines = 1

// vettingRounds bounds the work. Taking one fix back can fail its neighbours.
const vettingRounds = 3

// vetFixes turns each safe fix that the evidence does not bear out into a suggestion.
func (p *Project) vetFixes(r *Result) {
	source := r.File.Source
	var proposed []*diag.Diagnostic
	isWhole := !r.File.Doubts.AnyName && !slices.ContainsFunc(r.Diagnostics, func(d *diag.Diagnostic) bool { return d.Code == diag.PartlyChecked })
	isOtherDialect := slices.ContainsFunc(r.Diagnostics, func(d *diag.Diagnostic) bool { return d.Code == diag.InlineVariable })
	mayVouch := isWhole && !isOtherDialect && !p.config.OnlySuggest
	undeclared := 0
	for _, d := range r.Diagnostics {
		if d.Code == diag.UndeclaredName {
			undeclared++
		}
	}
	for i, d := range r.Diagnostics {
		if d.Fix == nil || !d.Fix.Safe {
			continue
		}
		r.Diagnostics[i] = asSuggestion(d)
		if file, _ := source.Locate(d.Span); mayVouch && file == source.Origin() && r.bearsOut(d, undeclared) {
			proposed = append(proposed, r.Diagnostics[i])
		}
	}
	for round := 0; round < vettingRounds && proposed != nil; round++ {
		passed := p.tryFixes(r, proposed)
		if len(passed) == len(proposed) {
			for _, d := range passed {
				d.Fix.Safe = true
			}
			return
		}
		proposed = passed
	}
}

// asSuggestion returns a copy of a diagnostic whose fix is not safe.
func asSuggestion(d *diag.Diagnostic) *diag.Diagnostic {
	copied := *d
	copied.Fix = &diag.Fix{Edits: d.Fix.Edits, Premise: d.Fix.Premise}
	return &copied
}

// placedEdit is an edit of the file's own text, with the fix that it belongs to.
type placedEdit struct {
	diag.Edit
	owner *diag.Diagnostic
}

// tryFixes checks the file with some fixes made, and returns those that hold.
func (p *Project) tryFixes(r *Result, proposed []*diag.Diagnostic) (passed []*diag.Diagnostic) {
	origin, failed := r.File.Source.Origin(), map[*diag.Diagnostic]bool{}
	var edits []placedEdit
	for _, d := range proposed {
		for _, edit := range d.Fix.Edits {
			_, edit.Span = r.File.Source.Locate(edit.Span)
			edits = append(edits, placedEdit{edit, d})
		}
	}
	slices.SortStableFunc(edits, func(a, b placedEdit) int {
		return cmp.Or(cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(a.Span.End, b.Span.End))
	})
	mended, places, done := []byte{}, make([]diag.Span, len(edits)), diag.Pos(0)
	for i, edit := range edits {
		if edit.Span.Start < done {
			return slices.DeleteFunc(proposed, func(d *diag.Diagnostic) bool { return d == edit.owner }) // it overlaps another
		}
		mended = append(mended, origin.Text[done:edit.Span.Start]...)
		places[i] = diag.Span{Start: diag.Pos(len(mended)), End: diag.Pos(len(mended) + len(edit.Text))}
		mended, done = append(mended, edit.Text...), edit.Span.End
	}
	after := diag.NewFile(origin.Name, string(append(mended, origin.Text[done:]...)))

	syntax, meaning := p.errorPlaces(r.Path, after)
	if len(syntax) > r.SyntaxErrors {
		return nil
	}
	for i, edit := range edits {
		first, last := after.Line(places[i].Start), after.Line(places[i].End)
		if edit.Text == "" && edit.Span.End > edit.Span.Start && origin.Line(edit.Span.End) > origin.Line(edit.Span.Start) {
			continue // its whole line is gone
		}
		touched := after.LineSpan(first).To(after.LineSpan(last))
		touched.End = max(touched.End, after.Span().End-diag.Pos(len(strings.TrimLeft(after.After(places[i].End), " \t\r\n")))) // the next token too
		if edit.owner.Fix.Premise == diag.NothingOfNames {
			touched = diag.Span{Start: places[i].Start, End: places[i].End}
		}
		near := after.LineSpan(first - nearLines).To(after.LineSpan(last + nearLines))
		failed[edit.owner] = failed[edit.owner] || anyWithin(meaning, touched) || anyWithin(syntax, near)
	}
	for _, d := range proposed {
		if !failed[d] {
			passed = append(passed, d)
		}
	}
	return passed
}

func anyWithin(places []diag.Pos, span diag.Span) bool {
	i, _ := slices.BinarySearch(places, span.Start)
	return i < len(places) && places[i] <= span.End
}

// errorPlaces checks a mended text, and returns where its syntax errors and its
// other errors begin, in order.
func (p *Project) errorPlaces(path string, source *diag.File) (syntax, meaning []diag.Pos) {
	text, includes := p.expand(path, source)
	r := p.parse(path, p.set.AddProgram(text), includes)
	places := func(list diag.List, spans []diag.Span) (places []diag.Pos) {
		for _, d := range list {
			// Only once C's operators are Pascal's do they need parentheses, and that has its own fix.
			isNextStep := d.Code == diag.ComparisonNeedsParentheses && d.Fix != nil && d.Fix.Safe
			if d.Severity == diag.Error && !isNextStep {
				spans = append(spans, d.Span)
			}
		}
		for _, span := range spans {
			if file, span := r.File.Source.Locate(span); file == source {
				places = append(places, span.Start)
			}
		}
		slices.Sort(places)
		return places
	}
	if p.config.Passes != ThroughSyntax {
		info, problems := p.checking(programImporter{p, r}).Check(r.File)
		meaning = places(problems, info.Repeats)
	}
	return places(r.Diagnostics, nil), meaning
}
