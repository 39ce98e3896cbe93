package judge

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"pascalc/lexer"
)

// A scanner is judged by its own listing of tokens. The texts are compared within each program.
// The kinds may have any names, so only the whole run shows whether they are used consistently.

// listed is a token of the compiler's listing.
type listed struct{ text, kind string }

func (l listed) word() string { return cmp.Or(l.text, l.kind) }

// readListing picks the tokens from a compiler's output. The pattern's groups are the text and
// then the kind, unless they are named so. Without a group, the whole match is the text. A token may have only a kind.
func readListing(pattern *regexp.Regexp, output string) (tokens []listed) {
	text, kind := tokenGroups(pattern)
	for line := range strings.Lines(output) {
		for _, groups := range pattern.FindAllStringSubmatch(strings.TrimRight(line, "\r\n"), -1) {
			var token listed
			if kind > 0 {
				token.kind = strings.TrimSpace(groups[kind])
			}
			if text > 0 || kind == 0 {
				token.text = strings.TrimSpace(groups[text])
			}
			if token != (listed{}) {
				tokens = append(tokens, token)
			}
		}
	}
	return tokens
}

// tokenGroups returns the numbers of the groups for the text and for the kind. The second is 0 if there is none.
func tokenGroups(pattern *regexp.Regexp) (text, kind int) {
	var unnamed []int
	for i, name := range pattern.SubexpNames()[1:] {
		if name == "" {
			unnamed = append(unnamed, i+1)
		}
	}
	take := func(name string) (group int) {
		if named := pattern.SubexpIndex(name); named > 0 {
			return named
		} else if len(unnamed) > 0 {
			group, unnamed = unnamed[0], unnamed[1:]
		}
		return group
	}
	text = take("text")
	return text, take("kind")
}

// namedKind is the kind that a listing gives to a class of tokens, with the first example.
type namedKind struct {
	class, kind string
	isFree      bool // it may share its kind with any other class
	example     string
	line        int
}

// compareListing compares the texts of the tokens. If they agree, it returns the kinds that they were given.
func (s scanned) compareListing(listing []listed) (finding, []namedKind) {
	if len(listing) == 0 && len(s.tokens) > 0 {
		return finding{reason: "it lists no token that --token-pattern matches", cause: cause{mislisted, "none"}}, nil
	}
	var kinds []namedKind
	seen := map[listed]bool{}
	for i, token := range s.tokens {
		text, class, line := clipped(s.text(token)), s.class(token), s.source.Line(token.Span.Start)
		if i == len(listing) {
			return finding{fmt.Sprintf("its listing ends before '%s' on line %d", text, line), cause{mislisted, "short"}, nil, line}, nil
		}
		if listing[i].text != "" && !s.isSameText(token, listing[i].text) {
			reason := fmt.Sprintf("it lists '%s' where line %d has the token '%s'", clipped(listing[i].text), line, text)
			if i == 0 && listing[i].kind == "" {
				reason += "; if that is a kind, match it with (?P<kind>...)"
			}
			return finding{reason, cause{mislisted, class}, nil, line}, nil
		}
		if pair := (listed{class, listing[i].kind}); pair.kind != "" && !seen[pair] {
			seen[pair] = true
			kinds = append(kinds, namedKind{class, clipped(pair.kind), s.isStandardName(token), text, line})
		}
	}
	rest := listing[len(s.tokens):]
	if len(rest) > 0 && endMark().MatchString(rest[0].word()) {
		rest = rest[1:]
	}
	if len(rest) > 0 {
		return finding{reason: fmt.Sprintf("it lists '%s' after the last token", clipped(rest[0].word())), cause: cause{mislisted, "long"}}, nil
	}
	return finding{}, kinds
}

// endMark matches what a listing may have for the end of the file.
var endMark = lazy(`(?i)^\W*(\w*(eof|eot|eos)|\w*end.?of.?\w+|none|null|nil|-1)?\W*$`)

// isSameText lets a scanner fold case, take the quotes off a string, and print a number by its value.
func (s scanned) isSameText(token lexer.Token, text string) bool {
	own := s.text(token)
	switch {
	case strings.EqualFold(own, text):
		return true
	case token.Kind == lexer.StringConst:
		value := strings.TrimSpace(s.tables.Strings[token.Index])
		return text == value || text == strings.TrimSpace(strings.Trim(own, `'"`))
	case token.Kind == lexer.IntConst, token.Kind == lexer.RealConst:
		want, wantErr := strconv.ParseFloat(own, 64)
		got, gotErr := strconv.ParseFloat(text, 64)
		isWhole := !strings.HasSuffix(text, ".") // "1." is what a scanner makes of "1..5".
		return wantErr == nil && gotErr == nil && want == got && isWhole
	}
	return false
}

// judgeKinds fails the programs in which a class does not have its usual kind, or has that of names or numbers.
func judgeKinds(outcomes []*Outcome) {
	usual := usualKinds(outcomes)
	for _, o := range outcomes {
		for _, k := range o.kinds {
			if why := k.fault(usual); why != "" && o.Reason == "" {
				o.Reason = fmt.Sprintf("it lists '%s' on line %d as %s, %s", k.example, k.line, k.kind, why)
				o.Failure = "  a kind may have any name, but must be used in one way\n"
				o.cause, o.HasRightVerdict = cause{mislisted, "kind " + k.kind}, false
			}
		}
	}
}

// usualKinds returns the kind that each class has in the most programs.
func usualKinds(outcomes []*Outcome) map[string]string {
	votes := map[listed]int{}
	usual := map[string]string{}
	for _, o := range outcomes {
		for _, k := range o.kinds {
			votes[listed{k.class, k.kind}]++
			if votes[listed{k.class, k.kind}] > votes[listed{k.class, usual[k.class]}] {
				usual[k.class] = k.kind
			}
		}
	}
	return usual
}

func (k namedKind) fault(usual map[string]string) string {
	if k.kind != usual[k.class] {
		return fmt.Sprintf("but elsewhere %s is %s", k.class, usual[k.class])
	}
	isNumber := k.class == integerClass || k.class == realClass
	switch {
	case k.isFree, k.class == nameClass:
		return ""
	case k.kind == usual[nameClass]:
		return "which is its kind for names"
	case !isNumber && k.class != stringClass && k.kind == usual[integerClass]:
		return "which is its kind for numbers"
	}
	return ""
}
