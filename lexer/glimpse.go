package lexer

// An {$if} may ask about the program's own constants and types. But the scanner
// must answer before the parser has seen them. So in a file that has an {$if}, it
// takes a glimpse at each declaration as it goes by. That is enough for
// "name = expression;", and for which names are declared at all.

// glimpse is what the scanner has made of the declarations so far.
type glimpse struct {
	current  []term // since the last ';' or section keyword
	declared map[string]bool
	values   map[string]int64 // of integer and Boolean constants
	sizes    map[string]int64 // of types and variables
}

func newGlimpse() *glimpse {
	return &glimpse{declared: map[string]bool{}, values: map[string]int64{}, sizes: map[string]int64{}}
}

// mayAsk is a quick test that spares most files from keeping a glimpse.
func mayAsk(text string) bool {
	return hasDirective(text, func(name, _ string) bool { return name == "if" || name == "elseif" })
}

// watch takes note of one token.
func (s *Scanner) watch(next term) {
	g := s.glimpse
	if last := len(g.current) - 1; last >= 0 {
		switch before := g.current[last]; {
		case before.kind == Procedure || before.kind == Function:
			g.declared[next.word] = true
		case next.kind == Equal || next.kind == Colon || next.kind == Comma || next.kind == RParen:
			g.declared[before.word] = true
		}
	}
	switch next.kind {
	case Semicolon:
		s.noteDefinition(g.current)
		fallthrough
	case Const, Type, Var:
		g.current = g.current[:0]
	default:
		g.current = append(g.current[max(0, len(g.current)-longestCondition):], next)
	}
}

// noteDefinition keeps the value or the size that a declaration gives to its name.
func (s *Scanner) noteDefinition(terms []term) {
	if len(terms) < 3 || terms[0].kind != Ident || terms[1].kind != Equal && terms[1].kind != Colon {
		return
	}
	g, name, definition := s.glimpse, terms[0].word, terms[2:]
	if value, ok := s.evaluateTerms(definition); ok && terms[1].kind == Equal {
		g.values[name] = value
	} else if size, ok := s.inquire("sizeof", definition[0].word); ok && (len(definition) == 1 || definition[1].kind == Ident) { // a hint may follow
		g.sizes[name] = size
	} else if definition[0].kind == Caret {
		g.sizes[name] = standardSizes["pointer"]
	}
}

// standardSizes gives the bytes of the simple types on 64-bit Linux.
var standardSizes = map[string]int64{
	"byte": 1, "shortint": 1, "char": 1, "ansichar": 1, "boolean": 1, "bytebool": 1,
	"word": 2, "smallint": 2, "widechar": 2, "unicodechar": 2, "wordbool": 2,
	"integer": 4, "longint": 4, "longword": 4, "cardinal": 4, "dword": 4, "single": 4, "longbool": 4,
	"int64": 8, "qword": 8, "sizeint": 8, "sizeuint": 8, "ptrint": 8, "ptruint": 8, "nativeint": 8, "nativeuint": 8,
	"pointer": 8, "codepointer": 8, "pchar": 8, "ansistring": 8, "widestring": 8, "unicodestring": 8,
	"real": 8, "double": 8, "comp": 8, "currency": 8, "extended": 10, "valreal": 10, "shortstring": 256,
}

// standardValues gives the constants that need no declaration.
var standardValues = map[string]int64{
	"false": 0, "true": 1, "maxlongint": 1<<31 - 1, "maxsmallint": 1<<15 - 1,
	"fpc_fullversion": 30202, "fpc_version": 3, "fpc_release": 2, "fpc_patch": 2, "fpc_stackalignment": 16,
}

func (s *Scanner) constantNamed(name string) (value int64, known bool) {
	if value, known = s.glimpse.values[name]; !known {
		value, known = standardValues[name]
	}
	if !known && name == "maxint" {
		return s.inquire("high", "integer")
	}
	return value, known
}

// inquire answers a question such as "sizeof(name)".
func (s *Scanner) inquire(question, name string) (value int64, known bool) {
	size, known := s.glimpse.sizes[name]
	if !known {
		if size, known = standardSizes[name]; name == "integer" && s.rules.Has(ShortIntegers) {
			size = 2
		}
	}
	switch question {
	case "defined", "undefined":
		return bit(s.defined(name) == (question == "defined")), true
	case "declared":
		return bit(known || s.glimpse.declared[name] || s.isPredeclared != nil && s.isPredeclared(name)), true
	case "high":
		return 1<<(8*max(size, 1)-1) - 1, name == "integer" || name == "longint" || name == "smallint"
	}
	return size, known && question == "sizeof"
}
