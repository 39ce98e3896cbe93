package language

import (
	"strings"

	"pascalc/internal/language/feature"
)

// Comment is the delimiters of a kind of comment. Without a Close, it ends with its line.
type Comment struct{ Open, Close string }

// Pascal's own kinds of comment.
var (
	BraceComment = Comment{"{", "}"}
	ParenComment = Comment{"(*", "*)"}
	LineComment  = Comment{Open: "//"}
)

// String shows the delimiters round an ellipsis.
func (c Comment) String() string { return strings.TrimSpace(c.Open + " ... " + c.Close) }

// Comment returns the delimiters of the language's usual kind of comment, if it has any.
func (r *Rules) Comment() (marks Comment, ok bool) {
	if kinds := r.Comments(); kinds != nil {
		return kinds[0], true
	}
	return LineComment, false
}

// Comments returns every kind of comment that the language has, the usual one first.
func (r *Rules) Comments() (kinds []Comment) {
	if r.Has(feature.BraceComments) {
		kinds = append(kinds, BraceComment)
	}
	if r.course != nil {
		kinds = append(kinds, r.course.Comments...)
	}
	if r.Has(feature.ParenComments) {
		kinds = append(kinds, ParenComment)
	}
	if r.Has(feature.LineComments) {
		kinds = append(kinds, LineComment)
	}
	return kinds
}
