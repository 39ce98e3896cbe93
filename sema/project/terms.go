package project

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema"
	"pascalc/symtab"
)

// The passes word their messages for Pascal, and put all code between quotes. A course
// may spell a token in another way, or lack it. So each quoted piece, and each fix, is
// gone through once here: what is spelt otherwise is spelt so, and advice that needs
// something which the course lacks is left out.

var (
	quotedPiece = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(^|[ (])'[^']+'`) })
	codeWord    = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\w+|:=|<>|<=|>=|\.\.|\S`) })
)

// terms puts diagnostics in the terms of a course.
type terms struct {
	*Result
	rules, pascal lexer.Rules
}

// inCourseTerms returns a list as it is, unless the file is in a course's language.
func (r *Result) inCourseTerms(list diag.List) diag.List {
	if r.File.Course == nil {
		return list
	}
	t := terms{r, r.File.Rules(), r.File.Language.With(nil)}
	adapted := make(diag.List, len(list))
	for i, d := range list {
		adapted[i] = t.adapt(*d)
	}
	return adapted
}

func (t *terms) adapt(d diag.Diagnostic) *diag.Diagnostic {
	written := t.File.Source.Slice(d.Span)
	inQuotes := func(text string) string {
		return quotedPiece().ReplaceAllStringFunc(text, func(piece string) string { return t.respell(piece) })
	}
	if d.Code != diag.NotInDialect || !strings.HasPrefix(d.Message, diag.Quote(written)) { // that one is about the spelling itself
		d.Message = inQuotes(d.Message)
	}
	isLacking := func(advice string) bool {
		return slices.ContainsFunc(quotedPiece().FindAllString(advice, -1), func(piece string) bool { return t.lacks(piece, written) })
	}
	d.Label, d.Help = inQuotes(d.Label), inQuotes(strings.Join(slices.DeleteFunc(strings.Split(d.Help, "; "), isLacking), "; "))
	d.Related = slices.Clone(d.Related)
	for i, related := range d.Related {
		d.Related[i].Label = inQuotes(related.Label)
	}
	if d.Fix == nil || d.Help == "" {
		d.Fix = nil
		return &d
	}
	d.Fix = &diag.Fix{Edits: slices.Clone(d.Fix.Edits), Safe: d.Fix.Safe}
	for i, edit := range d.Fix.Edits {
		if d.Code != diag.DeclarationOrder && d.Code != diag.MisplacedDeclaration { // those move the writer's own text
			d.Fix.Edits[i].Text = t.respell(edit.Text)
		}
	}
	return &d
}

// respell replaces the tokens that the course never writes as Pascal does.
func (t *terms) respell(code string) string {
	return codeWord().ReplaceAllStringFunc(code, func(word string) string {
		kind, isPascal := t.pascal.Token(word)
		if _, isOwn := t.rules.Token(word); isOwn || !isPascal || t.File.Course.Changes().Spell[kind] == nil {
			return word
		}
		return t.rules.Spelling(kind)
	})
}

// lacks reports whether code has a token or a standard name that the course does
// not. One that stands in the text at fault is being spoken of, and not advised.
func (t *terms) lacks(code, atFault string) bool {
	return slices.ContainsFunc(codeWord().FindAllString(code, -1), func(word string) bool {
		if strings.EqualFold(word, atFault) {
			return false
		} else if kind, ok := t.rules.Token(word); ok {
			return !t.rules.Uses(kind) && (!kind.IsKeyword() || t.rules.IsKeyword(kind) || !t.declares(word))
		}
		return t.Info != nil && sema.IsPredeclared(word) && !t.declares(word)
	})
}

// declares reports whether a name has a meaning anywhere in the file.
func (t *terms) declares(name string) bool {
	has := func(scope *symtab.Scope) bool { return scope.Lookup(name) != nil }
	return t.Info != nil && (slices.ContainsFunc(t.Info.Units, has) || slices.ContainsFunc(t.Info.Bodies, has))
}
