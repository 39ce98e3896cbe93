package repair

import (
	"cmp"
	"slices"

	"pascalc/diag"
)

// One guess is often right. Several within a few lines mean that the text is
// something else than Pascal with slips, and then every one of them is noise.

const (
	crowdGap  = 2 // the most lines from one guess to the next of a crowd
	crowdSize = 3 // the fewest guesses that make one
)

// joinCrowds leaves one message for each crowd of guesses, with no fix. It also
// drops what the scanner said of text that a larger mistake explains.
func (r *repairer) joinCrowds() {
	crowds := r.crowds()
	r.Doubts = append(r.Doubts, crowds...)
	r.Lexical = slices.DeleteFunc(slices.Clone(r.scanned.Diagnostics), func(d *diag.Diagnostic) bool { return holder(r.explained, d) >= 0 })
	if crowds == nil {
		return
	}
	all, firsts := slices.Concat(r.Lexical, r.Diagnostics), make([]*diag.Diagnostic, len(crowds))
	all.Sort()
	for _, d := range all {
		if i := holder(crowds, d); i >= 0 && firsts[i] == nil && d.Code != diag.PartlyChecked {
			firsts[i], d.Fix = d, nil
			if last := r.source.Place(crowds[i].End).Line; last > r.source.Place(d.Span.Start).Line {
				d.WithHelp("the text from here to line %d is too broken to follow; mend it and check again", last)
			}
		}
	}
	isRepeat := func(d *diag.Diagnostic) bool {
		i := holder(crowds, d)
		isAboutWholeFile := d.Code == diag.Unsupported || d.Code == diag.PartlyChecked
		return i >= 0 && firsts[i] != d && !isAboutWholeFile
	}
	r.Lexical, r.Diagnostics = slices.DeleteFunc(r.Lexical, isRepeat), slices.DeleteFunc(r.Diagnostics, isRepeat)
}

// holder returns the index of the span, of some that are in order, in which a
// diagnostic begins. It returns -1 if there is none.
func holder(spans []diag.Span, d *diag.Diagnostic) int {
	i, _ := slices.BinarySearchFunc(spans, d.Span.Start, func(s diag.Span, pos diag.Pos) int { return cmp.Compare(s.End, pos) })
	if i == len(spans) || !spans[i].Contains(d.Span.Start) {
		return -1
	}
	return i
}

// inCrowd reports whether the error goes on with a crowd, on the line of its last guess.
// Its repair will not be reported, so the first that works is as good as the best.
func (r *repairer) inCrowd() bool {
	next, gap := r.At(r.err).Span.Start, 0
	for _, guess := range slices.Backward(r.guesses[max(0, len(r.guesses)-crowdSize):]) {
		if r.source.Line(next)-r.source.Line(guess.End) > gap {
			return false
		}
		next, gap = guess.Start, crowdGap
	}
	return len(r.guesses) >= crowdSize
}

// crowds returns the lines of each crowd so far.
func (r *repairer) crowds() (crowds []diag.Span) {
	slices.SortFunc(r.guesses, func(a, b diag.Span) int { return cmp.Compare(a.Start, b.Start) })
	for first, last := 0, 0; first < len(r.guesses); first = last + 1 {
		last = first
		for last+1 < len(r.guesses) && r.linesBetween(r.guesses[last], r.guesses[last+1]) <= crowdGap {
			last++
		}
		from, to := r.source.Line(r.guesses[first].Start), r.source.Line(r.guesses[last].End)
		if last-first+1 >= crowdSize {
			crowds = append(crowds, r.source.LineSpan(from).To(r.source.LineSpan(to)))
		}
	}
	return crowds
}

// hasEnough reports whether more errors are certain than anyone wants to see.
// Counting them takes a pass, so that is done each time that their number has doubled.
func (r *repairer) hasEnough() bool {
	if r.mostErrors == 0 || len(r.Diagnostics) <= max(r.mostErrors, 2*r.lastCounted) {
		return false
	}
	r.lastCounted = len(r.Diagnostics)
	crowds := r.crowds()
	certain := len(crowds) - crowdSize // the last few may yet become one crowd
	for _, d := range r.Diagnostics {
		if holder(crowds, d) < 0 {
			certain++
		}
	}
	return certain > r.mostErrors
}

func (r *repairer) linesBetween(earlier, later diag.Span) int {
	return r.source.Line(later.Start) - r.source.Line(earlier.End)
}
