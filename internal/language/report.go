package language

import (
	"cmp"
	"fmt"
	"slices"

	"pascalc/diag"
	"pascalc/internal/language/feature"
)

// Report is a diagnostic that is being worded in the terms of a language.
// Its methods take formats as [Rules.Sprintf] does.
type Report struct {
	*diag.Diagnostic
	rules *Rules
}

// Report adds a diagnostic to a list.
func (r *Rules) Report(list *diag.List, code diag.Code, span diag.Span, format string, args ...any) Report {
	if list.Full() {
		return r.Unsaid()
	}
	return Report{list.Add(code, span, "%s", r.Sprintf(format, args...)), r}
}

// Unsaid returns a report that nobody will see, for a caller that goes on to add to it.
func (r *Rules) Unsaid() Report { return Report{&diag.Diagnostic{}, r} }

// Reject reports a use of a feature that is off. The message calls it what, or by the
// feature's description if what is empty. Quoted text in what is taken as it is.
func (r *Rules) Reject(list *diag.List, f feature.Feature, span diag.Span, what string) Report {
	what = cmp.Or(what, r.Sprintf("%s", Phrase(f.String())))
	d := r.Report(list, diag.NotInDialect, span, "%s is not part of %s", what, r)
	switch {
	case r.course != nil:
		return d.WithHelp("'pascalc language' lists what it has; the feature %q is off", f.Key())
	case r.column.Has(f):
		return d.Saying("%s is turned off in this file", what).WithHelp("remove the '{$modeswitch}' that turns it off")
	case r.column.IsMode():
		return d.WithHelp("%s", whereElse(f))
	}
	return d.WithHelp("the %s dialect has it: use --dialect=%[1]s", f.Home())
}

// whereElse tells someone whose mode lacks a feature where it is to be had.
func whereElse(f feature.Feature) string {
	for mode := feature.FPC; mode <= feature.Delphi; mode++ {
		if mode.Has(f) {
			return fmt.Sprintf("the %s mode has it: write '{$mode %[1]s}' at the top of the file", mode)
		}
	}
	if feature.ISO.Has(f) {
		return "standard Pascal has it, but Free Pascal's usual modes do not"
	}
	return "no mode of Free Pascal has it"
}

// IsSaid reports whether anybody will see the report.
func (d Report) IsSaid() bool { return d.Diagnostic != nil && d.Code != "" }

// Saying replaces the message by a more exact one.
func (d Report) Saying(format string, args ...any) Report {
	d.Message = d.rules.Sprintf(format, args...)
	return d
}

// WithLabel sets what is shown beside the marks under the source.
func (d Report) WithLabel(format string, args ...any) Report {
	d.Label = d.rules.Sprintf(format, args...)
	return d
}

// WithRelated adds a secondary place, unless its span is empty.
func (d Report) WithRelated(span diag.Span, format string, args ...any) Report {
	d.Diagnostic.WithRelated(span, "%s", d.rules.Sprintf(format, args...))
	return d
}

// WithHelp sets the help line.
func (d Report) WithHelp(format string, args ...any) Report {
	d.Help = d.rules.Sprintf(format, args...)
	return d
}

// AndHelp adds a clause to the help line.
func (d Report) AndHelp(format string, args ...any) Report {
	if d.Help != "" {
		d.Help += "; "
	}
	d.Help += d.rules.Sprintf(format, args...)
	return d
}

// OrUse ends the help line by offering another dialect. That is no way out for a course's student.
func (d Report) OrUse(other feature.Column) Report {
	if d.rules.course == nil {
		d.Help += ", or use --dialect=" + other.String()
	}
	return d
}

// WithFix attaches a fix that its author would surely make.
func (d Report) WithFix(edits ...diag.Edit) Report {
	d.Diagnostic.WithFix(edits...)
	return d
}

// WithSuggestion attaches a fix that a person should confirm.
func (d Report) WithSuggestion(edits ...diag.Edit) Report {
	d.Diagnostic.WithSuggestion(edits...)
	return d
}

// SafeIf keeps the report's fix safe only if a condition holds. Otherwise it is a suggestion.
func (d Report) SafeIf(sure bool) Report {
	if d.Fix != nil && !sure {
		d.Fix.Safe = false
	}
	return d
}

// Assuming says what the report's fix takes to be true.
func (d Report) Assuming(premise diag.Premise) Report {
	if d.Fix != nil {
		d.Fix.Premise = premise
	}
	return d
}

// Needing says which features the advice that follows needs. A course's student who
// lacks one does not get that advice. Anyone else can choose another dialect.
func (d Report) Needing(needs ...feature.Feature) Report {
	lacks := func(f feature.Feature) bool { return !d.rules.Has(f) }
	return d.NeedingThat(!slices.ContainsFunc(needs, lacks))
}

// NeedingThat is [Report.Needing] for advice that needs something else, such as a standard name.
func (d Report) NeedingThat(isThere bool) Report {
	if d.rules.course != nil && !isThere {
		return d.rules.Unsaid()
	}
	return d
}
