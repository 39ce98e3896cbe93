package lexer

import (
	"strings"

	"pascalc/diag"
)

// comment scans a comment that begins with '{' or '(*', and obeys it if it is a directive.
func (s *Scanner) comment() (Kind, int32) {
	start := s.pos
	feature, marks := BraceComments, Comment{"{", "}"}
	if s.src[start] == '(' {
		feature, marks = ParenComments, Comment{"(*", "*)"}
	}
	var refusal *diag.Diagnostic
	if !s.rules.Has(feature) {
		refusal = s.rules.Reject(&s.Diagnostics, feature, s.span(start, start+len(marks.Open)), "")
	}
	text, closed := s.skipComment()
	if closed && refusal != nil && s.Course != nil {
		s.offerComment(refusal, start, marks)
	}
	if !closed {
		return noToken, 0
	}
	directive, isDirective := strings.CutPrefix(text, "$")
	isDirective = isDirective && s.rules.Has(Directives)
	if isDirective {
		if kind, index, ok := s.compilerValue(start, directive); ok {
			return kind, index
		}
	}
	s.Comments = append(s.Comments, s.span(start, s.pos))
	if isDirective {
		s.directive(start, directive)
	}
	return noToken, 0
}

// skipComment passes over a comment and returns the text between its delimiters.
func (s *Scanner) skipComment() (text string, closed bool) {
	start, opener, closer := s.pos, "{", "}"
	if s.src[start] == '(' {
		opener, closer = "(*", "*)"
	}
	eitherEnd := s.rules.Has(MixedCommentEnds)
	depth, inner := 1, 0
	for s.pos += len(opener); ; s.pos++ {
		skip := strings.IndexAny(s.src[s.pos:], "{}(*")
		if skip < 0 {
			break
		}
		s.pos += skip
		switch rest := s.src[s.pos:]; {
		case strings.HasPrefix(rest, closer), eitherEnd && (rest[0] == '}' || strings.HasPrefix(rest, "*)")):
			text = s.src[start+len(opener) : s.pos]
			if rest[0] == '*' {
				s.pos++
			}
			if depth--; depth == 0 {
				s.pos++
				return text, true
			}
		case strings.HasPrefix(rest, opener) && s.rules.Has(NestedComments) && !s.flatComments && !strings.HasPrefix(rest, "(*)"):
			depth, inner = depth+1, s.pos
			s.pos += len(opener) - 1
		case rest[0] == '{' && opener == "{" && !s.rules.Has(BraceInComment):
			s.errorf(diag.NestedComment, s.pos, s.pos+1, "a comment cannot contain '{'").
				WithRelated(s.span(start, start+1), "the comment begins here").
				WithHelp("close the first comment with '}', or remove this '{'")
			if closesTwice(rest) {
				depth++
			}
		}
	}
	if inner > 0 && s.Language == inUnion && strings.Contains(s.src[start+len(opener):], closer) {
		return s.skipFlatComment(start, opener)
	}
	s.pos = len(s.src)
	d := s.errorf(diag.UnclosedComment, start, start+len(opener), "this comment is never closed").
		WithHelp("end it with '%s'", closer)
	if inner > 0 {
		d.WithRelated(s.span(inner, inner+len(opener)), "comments nest, so this '%s' needs a '%s' of its own", opener, closer)
	}
	return "", false
}

// closesTwice reports whether the '{' that begins text is followed by two '}'
// before another '{': the writer took comments to nest.
func closesTwice(text string) bool {
	ahead, _, _ := strings.Cut(text[1:], "{")
	return strings.Count(ahead, "}") >= 2
}

func (s *Scanner) lineComment() Kind {
	start := s.pos
	s.pos += len(firstLine(s.src[start:]))
	s.Comments = append(s.Comments, s.span(start, s.pos))
	if !s.rules.Has(LineComments) {
		d := s.rules.Reject(&s.Diagnostics, LineComments, s.span(start, start+2), "")
		if s.Course != nil {
			s.offerComment(d, start, Comment{Open: "//"})
		} else if !strings.ContainsAny(s.src[start:s.pos], "{}") && !strings.Contains(s.src[start:s.pos], "*)") {
			d.WithHelp("write the comment in braces, or use --dialect=common").
				WithFix(diag.Edit{Span: s.span(start, start+2), Text: "{"}, diag.Insert(s.at(s.pos), " }"))
		}
	}
	return noToken
}

// cComment scans and reports a '/* */' comment. It returns false if there is none.
func (s *Scanner) cComment() bool {
	if s.noMoreCComments {
		return false
	}
	start := s.pos
	text, _, closed := strings.Cut(s.src[start+2:], "*/")
	if !closed {
		s.noMoreCComments = true
		return false
	}
	s.pos += len("/*") + len(text) + len("*/")
	s.Comments = append(s.Comments, s.span(start, s.pos))
	s.offerComment(s.errorf(diag.ForeignComment, start, start+2, "'/* */' is not a comment in Pascal"), start, Comment{"/*", "*/"})
	return true
}

// offerComment gives d the fix that writes the comment which ends here in the language's own way.
func (s *Scanner) offerComment(d *diag.Diagnostic, start int, written Comment) {
	marks, ok := s.rules.Comment()
	if !ok {
		return
	}
	inside := s.src[start+len(written.Open) : max(start+len(written.Open), s.pos-len(written.Close))]
	d.WithHelp("write the comment %s", marks.advice())
	if marks.Close == "" && (inside != firstLine(inside) || strings.TrimSpace(s.restOfLine(s.pos)) != "") {
		return // it would end too soon, or take in code
	}
	d.WithFix(diag.Edit{Span: s.span(start, start+len(written.Open)), Text: marks.Open}, diag.Edit{Span: s.span(s.pos-len(written.Close), s.pos), Text: marks.Close})
	d.Fix.Safe = !strings.Contains(inside, marks.Open) && (marks.Close == "" || !strings.Contains(inside, marks.Close)) &&
		!strings.Contains(inside, "*)") && !strings.HasPrefix(inside, "$")
}

// advice completes the sentence "write it ...".
func (c Comment) advice() string {
	if c.Open == "{" {
		return "in braces: " + c.String()
	}
	return "like this: " + c.String()
}

// skipFlatComment reads a comment again as Turbo Pascal does, which ends it at its
// first closer. Free Pascal's reading has run to the end of the file.
func (s *Scanner) skipFlatComment(start int, opener string) (text string, closed bool) {
	s.pos, s.flatComments = start, true
	text, closed = s.skipComment()
	inner := start + len(opener) + strings.Index(text, opener)
	s.errorf(diag.NotInDefaultMode, inner, inner+len(opener), "this '%s' stands inside a comment, which Free Pascal's default mode refuses", opener).
		WithRelated(s.span(start, start+len(opener)), "the comment begins here").
		WithHelp("close the first comment before it, or remove this '%s'", opener)
	return text, closed
}
