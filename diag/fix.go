package diag

import (
	"cmp"
	"slices"
	"strings"
)

// Edit replaces the text of a span.
type Edit struct {
	Span Span
	Text string
}

// Fix is the edits that mend one mistake. They belong together.
type Fix struct {
	Edits []Edit
	// Safe is true if the fix may be applied unseen, false for a suggestion.
	Safe bool
	// Premise is what the fix takes to be true of the rest of the file. If that turns out false, the fix is not safe.
	Premise Premise
}

// Premise is something that the pass which proposes a fix cannot see for itself.
type Premise uint8

const (
	// LineIsOtherwiseRight is the usual premise: no error is left on the lines that the fix touches.
	// All but the next premise come on top of it.
	LineIsOtherwiseRight Premise = iota
	// NothingOfNames is for a fix that is right whatever the names and types beside it are.
	NothingOfNames
	// NoNameIsMissing is for taking away what may be waiting for a name that is not declared.
	NoNameIsMissing
	// NameIsAsWritten is for a fix that rests on a name, which a repair of the syntax may have made up.
	NameIsAsWritten
	// OnlyThisNameIsMissing is [NameIsAsWritten] for a name that other dialects have, along with more.
	OnlyThisNameIsMissing
	// UnitIsSpeltRight is for a ';' after a name, whose last key may have been meant for it.
	UnitIsSpeltRight
	// NoNameIsHidden is for moving a declaration up, which brings more statements into its scope.
	NoNameIsHidden
	// UsedAsFunction is for making a function of a procedure.
	UsedAsFunction
)

// Insert returns the edit that inserts text at pos.
func Insert(pos Pos, text string) Edit { return Edit{At(pos), text} }

// Replace returns the edit that puts text in place of span, with a space on
// either side where it would otherwise run into a neighbouring word.
func (f *File) Replace(span Span, text string) Edit {
	before, after := f.Before(span.Start), f.After(span.End)
	if joinsWords(before, text+after[:min(1, len(after))]) {
		text = " " + text
	}
	if joinsWords(text, after) {
		text += " "
	}
	return Edit{span, text}
}

// Remove returns the edit that deletes span, and its line too if nothing else
// stands on it.
func (f *File) Remove(span Span) Edit {
	indent, first := f.Indent(span.Start)
	line := f.Line(span.End)
	if first && strings.TrimSpace(f.Slice(Span{span.End, max(span.End, f.LineSpan(line).End)})) == "" {
		return Edit{Span: Span{span.Start - Pos(len(indent)), f.LineSpan(line + 1).Start}}
	}
	spaceAfter := strings.HasPrefix(f.After(span.End), " ")
	spaceBefore := first || strings.HasSuffix(f.Before(span.Start), " ")
	if spaceBefore && spaceAfter {
		span.End++
	}
	return f.Replace(span, "")
}

func joinsWords(left, right string) bool {
	if left == "" || right == "" {
		return false
	}
	const wordCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
	return strings.Contains(wordCharacters, left[len(left)-1:]) && strings.Contains(wordCharacters, right[:1])
}

// SafeEdits returns the edits of the list's safe fixes in order, ready for
// [File.Rewrite]. Of two fixes that overlap, the later one is left out whole.
func (l List) SafeEdits() []Edit {
	type owned struct {
		Edit
		fix *Fix
	}
	var all []owned
	for _, d := range l {
		if d.Fix != nil && d.Fix.Safe {
			for _, edit := range d.Fix.Edits {
				all = append(all, owned{edit, d.Fix})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b owned) int {
		return cmp.Or(cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(a.Span.End, b.Span.End))
	})
	dropped, done := map[*Fix]bool{}, Pos(0)
	for _, edit := range all {
		if edit.Span.Start < done {
			dropped[edit.fix] = true
		} else if !dropped[edit.fix] {
			done = edit.Span.End
		}
	}
	var edits []Edit
	for _, edit := range all {
		if !dropped[edit.fix] {
			edits = append(edits, edit.Edit)
		}
	}
	return edits
}
