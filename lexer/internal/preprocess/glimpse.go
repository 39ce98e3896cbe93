package preprocess

import "slices"

// An {$if} may ask about the program's own constants and types, and the answer is
// needed before the parser has seen them. So in a file that has an {$if}, the
// preprocessor takes a glimpse at each declaration as it goes by. It follows just enough
// of the grammar to know which routines and records are open, since a name means what
// the innermost scope says.

// glimpse is what the preprocessor has made of the declarations so far.
type glimpse struct {
	scopes      []scope // the program's first
	declaration []Token // the one that is going by
	parentheses int     // that are open in it
	inInterface bool    // where a routine has only its heading
}

// scope is the names of the program, a routine, a record or an object.
type scope struct {
	names      map[string]meaning
	hasMembers bool // it is a record's or an object's
	openBlocks int  // the 'begin's and 'case's of its statements that await their 'end'
}

// meaning is as much of a declaration as an {$if} can use.
type meaning struct {
	value    int64 // of an integer or Boolean constant
	hasValue bool
	size     int64 // of a type or a variable, or 0 if that is not known
}

// These limits keep a huge file cheap. What lies beyond them is not seen.
const (
	longestDeclaration = 10_000 // tokens
	deepestScope       = 100
)

func newGlimpse() *glimpse { return &glimpse{scopes: []scope{{}}} }

// mayHaveIf is a quick test that spares most files from keeping a glimpse.
func mayHaveIf(text string) bool {
	return hasDirective(text, func(d Directive) bool { return d.name == "if" || d.name == "elseif" })
}

func (g *glimpse) lookup(name string) (m meaning, isDeclared bool) {
	for _, s := range slices.Backward(g.scopes[max(0, len(g.scopes)-deepestScope):]) {
		if m, isDeclared = s.names[name]; isDeclared {
			break
		}
	}
	return m, isDeclared
}

func (g *glimpse) innermost() *scope { return &g.scopes[len(g.scopes)-1] }

func (g *glimpse) declare(name string, m meaning) {
	s := g.innermost()
	if s.names == nil {
		s.names = map[string]meaning{}
	}
	s.names[name] = m
}

// closeScope leaves a routine, a record or an object. The program is never left.
func (g *glimpse) closeScope() { g.scopes = g.scopes[:max(1, len(g.scopes)-1)] }

func (p *Preprocessor) watchDeclarations(t Token) {
	g := p.glimpse
	switch {
	case g.innermost().openBlocks > 0:
		g.watchStatement(t)
	case t.is("begin"):
		g.declaration, g.parentheses = nil, 0
		g.innermost().openBlocks = 1
	case t.is("asm") && t.Class == Keyword: // it is the whole body of a routine
		g.closeScope()
	case g.beginsMembers(t):
		p.endDeclaration()
		g.scopes = append(g.scopes, scope{hasMembers: true})
	case t.is("end") && g.innermost().hasMembers:
		p.endDeclaration()
		g.closeScope()
	case t.is(";") && g.parentheses <= 0:
		p.endDeclaration()
	case len(g.declaration) == 0 && beginsSection(t):
		if t.is("interface", "implementation") {
			g.inInterface = t.is("interface")
		}
	default:
		g.gather(t)
	}
}

// watchStatement looks for the 'end' of a body, which ends its routine too.
func (g *glimpse) watchStatement(t Token) {
	s := g.innermost()
	switch {
	case t.is("begin", "case"):
		s.openBlocks++
	case t.is("end") && s.openBlocks > 1:
		s.openBlocks--
	case t.is("end"):
		s.openBlocks = 0
		g.closeScope()
	}
}

func beginsSection(t Token) bool {
	return t.is("const", "type", "var", "label", "uses", "threadvar", "resourcestring", "interface", "implementation")
}

func (g *glimpse) beginsMembers(t Token) bool {
	last := len(g.declaration) - 1
	beginsObject := t.is("object") && last >= 0 && g.declaration[last].is("=", "packed")
	return t.is("record") || beginsObject
}

func (g *glimpse) gather(t Token) {
	if t.is("(") {
		g.parentheses++
	} else if t.is(")") {
		g.parentheses--
	}
	if len(g.declaration) < longestDeclaration {
		g.declaration = append(g.declaration, t)
	}
}

// endDeclaration takes note of the declaration that has gone by.
func (p *Preprocessor) endDeclaration() {
	g := p.glimpse
	tokens := g.declaration
	g.declaration, g.parentheses = g.declaration[:0], 0
	switch {
	case len(tokens) == 0:
	case tokens[0].is("procedure", "function", "constructor", "destructor") && len(tokens) > 1:
		p.noteHeading(tokens[1], tokens[2:])
	case standsForBody(tokens):
		g.closeScope()
	default:
		p.noteNames(tokens)
	}
}

// standsForBody reports whether some tokens are a directive after which a routine has no block.
func standsForBody(tokens []Token) bool {
	var next Token
	if len(tokens) > 1 {
		next = tokens[1]
	}
	isDirective := tokens[0].is("forward", "external") && !next.is(":", ",", "=")
	isMachineCode := tokens[0].is("inline") && next.is("(")
	return isDirective || isMachineCode
}

// noteHeading declares a routine and, if its block follows, opens its scope.
func (p *Preprocessor) noteHeading(name Token, rest []Token) {
	g := p.glimpse
	if isMethod := len(rest) > 0 && rest[0].is("."); !isMethod {
		g.declare(name.Text, meaning{})
	}
	if g.inInterface || g.innermost().hasMembers {
		return
	}
	g.scopes = append(g.scopes, scope{})
	for i, t := range rest {
		if t.is("(", ";", "var", "const", "out", "constref") {
			p.noteNames(firstGroup(rest[i+1:]))
		}
	}
}

// firstGroup returns the tokens of the first group in a list of parameters.
func firstGroup(tokens []Token) []Token {
	if end := slices.IndexFunc(tokens, func(t Token) bool { return t.is(";", ")") }); end >= 0 {
		return tokens[:end]
	}
	return tokens
}

// noteNames declares the names of "a, b: type" or "name = definition".
func (p *Preprocessor) noteNames(tokens []Token) {
	names, definition := tokens, []Token(nil)
	var m meaning
	if sign := slices.IndexFunc(tokens, func(t Token) bool { return t.Class != Name && !t.is(",") }); sign >= 0 {
		names, definition = tokens[:sign], tokens[sign+1:]
		if tokens[sign].is("=") {
			m.value, m.hasValue = p.evaluate(definition)
		}
		m.size = p.sizeOfType(definition)
	}
	for _, name := range names {
		p.glimpse.declare(name.Text, m)
	}
	if !m.hasValue && isEnumeration(definition) {
		p.noteEnumeratedValues(definition)
	}
}

// sizeOfType returns the bytes of a type that is a name or a pointer, and else 0.
func (p *Preprocessor) sizeOfType(denoter []Token) int64 {
	switch {
	case len(denoter) == 0:
	case denoter[0].is("^"):
		return standardSizes["pointer"]
	case len(denoter) == 1 || denoter[1].Class == Name: // a hint may follow the name
		size, _ := p.sizeOf(denoter[0].Text)
		return size
	}
	return 0
}

func isEnumeration(denoter []Token) bool {
	return len(denoter) > 2 && denoter[0].is("(") && denoter[2].is(",", ")", "=", ":=")
}

func (p *Preprocessor) noteEnumeratedValues(denoter []Token) {
	for i, t := range denoter[1:] {
		if t.Class == Name && denoter[i].is("(", ",") {
			p.glimpse.declare(t.Text, meaning{})
		}
	}
}
