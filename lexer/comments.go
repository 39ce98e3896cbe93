package lexer

import (
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer/internal/preprocess"
)

func beginsComment(text string) bool {
	return strings.HasPrefix(text, "{") || strings.HasPrefix(text, "(*")
}

// commentHere returns the delimiters of the comment that begins here, and the feature that allows them.
func (s *Scanner) commentHere() (language.Comment, feature.Feature) {
	if s.src[s.pos] == '(' {
		return language.ParenComment, feature.ParenComments
	}
	return language.BraceComment, feature.BraceComments
}

// comment scans a comment that begins with '{' or '(*', and obeys it if it is a directive.
func (s *Scanner) comment() (Kind, int32) {
	start := s.pos
	marks, needed := s.commentHere()
	var refusal language.Report
	if !s.rules.Has(needed) {
		refusal = s.reject(needed, start, start+len(marks.Open))
	}
	text, isClosed := s.skipComment()
	if !isClosed {
		return noToken, 0
	}
	if refusal.IsSaid() && s.Course != nil {
		s.offerComment(refusal, start, marks)
	}
	if d, ok := preprocess.ParseDirective(s.span(start, s.pos), text); ok && s.rules.Has(feature.Directives) {
		return s.directive(d)
	}
	s.Comments = append(s.Comments, s.span(start, s.pos))
	return noToken, 0
}

// skipComment passes over a comment and returns the text between its delimiters.
func (s *Scanner) skipComment() (text string, isClosed bool) {
	start := s.pos
	marks, _ := s.commentHere()
	s.pos += len(marks.Open)
	depth, inner := 1, 0 // inner is where the last comment inside this one begins
	for s.findDelimiter() {
		closer := s.closerHere(marks)
		switch {
		case closer != "" && depth == 1:
			text = s.src[start+len(marks.Open) : s.pos]
			s.pos += len(closer)
			return text, true
		case closer != "":
			depth--
			s.pos += len(closer)
		case s.atInnerComment(marks):
			depth++
			inner = s.pos
			s.pos += len(marks.Open)
		case s.atForbiddenBrace(marks):
			s.errorf(diag.NestedComment, s.pos, s.pos+1, "a comment cannot contain '{'").
				WithRelated(s.span(start, start+1), "the comment begins here").
				WithHelp("close the first comment with '}', or remove this '{'")
			if closesTwice(s.src[s.pos:]) {
				depth++
			}
			s.pos++
		default:
			s.pos++
		}
	}
	return s.unclosedComment(start, inner, marks)
}

// findDelimiter goes on to the next character that may open or close a comment, if there is one.
func (s *Scanner) findDelimiter() bool {
	skip := strings.IndexAny(s.src[s.pos:], "{}(*")
	s.pos += max(skip, 0)
	return skip >= 0
}

// closerHere returns the delimiter here if it closes a comment of some kind, and else "".
// 6.1.8: to the standard, '}' and '*)' are two ways to write one delimiter.
func (s *Scanner) closerHere(open language.Comment) string {
	for _, kind := range [...]language.Comment{language.BraceComment, language.ParenComment} {
		matches := kind == open || s.rules.Has(feature.MixedCommentEnds)
		if matches && strings.HasPrefix(s.src[s.pos:], kind.Close) {
			return kind.Close
		}
	}
	return ""
}

func (s *Scanner) atInnerComment(marks language.Comment) bool {
	rest := s.src[s.pos:]
	commentsNest := s.rules.Has(feature.NestedComments) && !s.flatComments
	return commentsNest && strings.HasPrefix(rest, marks.Open) && !strings.HasPrefix(rest, "(*)")
}

func (s *Scanner) atForbiddenBrace(marks language.Comment) bool {
	return s.src[s.pos] == '{' && marks == language.BraceComment && !s.rules.Has(feature.BraceInComment)
}

// closesTwice reports whether the '{' that begins text is followed by two '}'
// before another '{': the writer took comments to nest.
func closesTwice(text string) bool {
	ahead, _, _ := strings.Cut(text[1:], "{")
	return strings.Count(ahead, "}") >= 2
}

// unclosedComment deals with a comment that has run to the end of the file.
func (s *Scanner) unclosedComment(start, inner int, marks language.Comment) (text string, isClosed bool) {
	afterOpener := start + len(marks.Open)
	if inner > 0 && s.rules.IsUnion() && strings.Contains(s.src[afterOpener:], marks.Close) {
		return s.skipFlatComment(start, marks.Open)
	}
	s.pos = len(s.src)
	d := s.errorf(diag.UnclosedComment, start, afterOpener, "this comment is never closed").
		WithHelp("end it with '%s'", marks.Close)
	if inner > 0 {
		d.WithRelated(s.span(inner, inner+len(marks.Open)), "comments nest, so this '%s' needs a '%s' of its own", marks.Open, marks.Close)
	}
	return "", false
}

// skipFlatComment reads a comment again as Turbo Pascal does, which ends it at its
// first closer. Free Pascal's reading has run to the end of the file.
func (s *Scanner) skipFlatComment(start int, opener string) (text string, isClosed bool) {
	s.pos, s.flatComments = start, true
	text, isClosed = s.skipComment()
	inner := start + len(opener) + strings.Index(text, opener)
	s.errorf(diag.NotInDefaultMode, inner, inner+len(opener), "this '%s' stands inside a comment, which Free Pascal's default mode refuses", opener).
		WithRelated(s.span(start, start+len(opener)), "the comment begins here").
		WithHelp("close the first comment before it, or remove this '%s'", opener)
	return text, isClosed
}

// lineComment scans a comment from '//' to the end of its line.
func (s *Scanner) lineComment() Kind {
	start := s.pos
	text := firstLine(s.src[start:])
	s.pos += len(text)
	s.Comments = append(s.Comments, s.span(start, s.pos))
	if s.rules.Has(feature.LineComments) {
		return noToken
	}
	d := s.reject(feature.LineComments, start, start+len("//"))
	fitsInBraces := !strings.ContainsAny(text, "{}") && !strings.Contains(text, "*)")
	if s.Course != nil {
		s.offerComment(d, start, language.LineComment)
	} else if fitsInBraces {
		d.WithHelp("write the comment in braces").OrUse(feature.Union).
			WithFix(diag.Edit{Span: s.span(start, start+len("//")), Text: "{"}, diag.Insert(s.at(s.pos), " }"))
	}
	return noToken
}

// cComment scans and reports a '/* */' comment. It returns false if there is none.
func (s *Scanner) cComment() bool {
	if s.noMoreCComments {
		return false
	}
	start, marks := s.pos, language.Comment{Open: "/*", Close: "*/"}
	text, _, isClosed := strings.Cut(s.src[start+len(marks.Open):], marks.Close)
	if !isClosed {
		s.noMoreCComments = true
		return false
	}
	s.pos += len(marks.Open) + len(text) + len(marks.Close)
	s.Comments = append(s.Comments, s.span(start, s.pos))
	d := s.errorf(diag.ForeignComment, start, start+len(marks.Open), "'%s %s' is not a comment in Pascal", marks.Open, marks.Close)
	s.offerComment(d, start, marks)
	return true
}

// offerComment gives d the fix that writes the comment which ends here in the language's own way.
func (s *Scanner) offerComment(d language.Report, start int, written language.Comment) {
	marks, ok := s.rules.Comment()
	if !ok {
		return
	}
	d.WithHelp("write the comment %s", howToWrite(marks))
	afterOpener, closer := start+len(written.Open), s.pos-len(written.Close)
	inside := s.src[afterOpener:max(afterOpener, closer)]
	fillsRestOfLine := inside == firstLine(inside) && strings.TrimSpace(s.restOfLine(s.pos)) == ""
	if marks.Close == "" && !fillsRestOfLine {
		return // it would end too soon, or take in code
	}
	d.WithFix(
		diag.Edit{Span: s.span(start, afterOpener), Text: marks.Open},
		diag.Edit{Span: s.span(closer, s.pos), Text: marks.Close},
	).SafeIf(staysOneComment(inside, marks))
}

// staysOneComment reports whether a text between some delimiters is one comment, and no directive.
func staysOneComment(text string, marks language.Comment) bool {
	for _, delimiter := range [...]string{marks.Open, marks.Close, "*)"} {
		if delimiter != "" && strings.Contains(text, delimiter) {
			return false
		}
	}
	return !strings.HasPrefix(text, "$")
}

// howToWrite completes the sentence "write it ...".
func howToWrite(marks language.Comment) string {
	if marks.Open == "{" {
		return "in braces: " + marks.String()
	}
	return "like this: " + marks.String()
}
