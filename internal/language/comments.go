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
	switch {
	case r.Has(feature.BraceComments):
		return BraceComment, true
	case r.course != nil && len(r.course.Comments) > 0:
		return r.course.Comments[0], true
	case r.Has(feature.ParenComments):
		return ParenComment, true
	}
	return LineComment, r.Has(feature.LineComments)
}
