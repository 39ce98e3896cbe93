package repair

import (
	"slices"
	"strings"

	"pascalc/internal/language"
	"pascalc/lexer"
)

// A file in PascalABC.NET would draw an error on most of its lines, and repairs would
// damage it. So a file that does not parse is first searched for that dialect's signs,
// from end to end. Each is something that no slip of a Free Pascal learner makes.

// pascalABCSigns are looked for at each token of their kind.
var pascalABCSigns = [...]struct {
	kind lexer.Kind
	sign
}{
	{lexer.Illegal, sign{"there, this begins a program without 'begin' and 'end'", nil, (*repairer).beginsBareProgram}},
	{lexer.Illegal, sign{"there, this begins a string with values inside", nil, (*repairer).beginsInterpolation}},
	{lexer.Minus, sign{"there, '->' makes a function without a name", nil, (*repairer).isLambdaArrow}},
	{lexer.LParen, sign{"there, this assigns to several variables at once", nil, (*repairer).beginsTupleAssignment}},
	{lexer.Ident, sign{"this is one of its loops", []string{"foreach"}, (*repairer).beginsForeach}},
	{lexer.Ident, sign{"this is one of its loops", []string{"loop"}, (*repairer).beginsCountedLoop}},
	{lexer.Ident, sign{"there, 'new' goes before a type", []string{"new"}, (*repairer).beginsCreation}},
	{lexer.Ident, sign{"this is one of its types", []string{"sequence"}, (*repairer).beginsSequenceType}},
	{lexer.Ident, sign{"there, any value has this method", []string{"print", "println"}, (*repairer).isPrintingMethod}},
	{lexer.Array, sign{"there, '[,]' gives an array two dimensions", nil, (*repairer).beginsMatrixType}},
	{lexer.Ident, sign{"this is one of its units", nil, (*repairer).namesPascalABCUnit}},
	{lexer.Ident, sign{"this is from its library", language.PascalABCNames, (*repairer).isLibraryName}},
}

// isOtherDialect reports the file as PascalABC.NET, if it has a sign of that. A course has said what its files are.
func (r *repairer) isOtherDialect() bool {
	if r.rules.Course() != nil {
		return false
	}
	inline := -1
	for i := range r.count() {
		kind := r.kind(i)
		for k := range pascalABCSigns {
			if row := &pascalABCSigns[k]; row.kind == kind && r.shows(&row.sign, i) {
				language.ReportPascalABC(r.sink, r.at(i).Span, row.what)
				return true
			}
		}
		if inline < 0 && kind == lexer.Var && r.declaresInline(i) {
			inline = i
		}
	}
	if inline < 0 || r.rules.IsStandard() {
		return false
	}
	language.ReportInlineDialect(r.sink, r.at(inline).Span)
	return true
}

// declaresInline looks for "for var i" and "var n := 0". In "var n := integer", the ':=' is a slip for ':'.
func (r *repairer) declaresInline(i int) bool {
	if r.reads(i-1, lexer.For, lexer.Var, lexer.Ident) {
		return true
	}
	if !r.reads(i+1, lexer.Ident, lexer.Assign) || r.startsLine(i+1) || r.is(i-1, lexer.LParen) {
		return false
	}
	value := i + 3
	mayBeTypeName := r.is(value, lexer.Ident) && r.is(value+1, lexer.Semicolon, lexer.RParen)
	mayBeRange := r.is(value+1, lexer.DotDot) || r.is(value+2, lexer.DotDot)
	mayBeOtherType := r.kind(value).Class() == lexer.ClassKeyword || r.is(value, lexer.Caret, lexer.LParen) || isTypeWord(r.text(value))
	return !mayBeTypeName && !mayBeRange && !mayBeOtherType
}

func (r *repairer) beginsBareProgram(i int) bool {
	const longest = len("###")
	isMark := strings.HasPrefix(r.text(i), "##") && len(r.text(i)) <= longest
	return i == 0 && isMark && !r.mentions(lexer.Program)
}

func (r *repairer) beginsInterpolation(i int) bool {
	return r.text(i) == "$" && r.is(i+1, lexer.StringConst) && r.gapBefore(i+1) == "" && strings.Contains(r.text(i+1), "{")
}

// isLambdaArrow looks for "(x -> x * x)". In a file that has pointers, it may be C's "p->next".
func (r *repairer) isLambdaArrow(i int) bool {
	if !r.is(i+1, lexer.Greater) || r.gapBefore(i+1) != "" {
		return false
	}
	first := i - 1
	if r.is(first, lexer.RParen) {
		first = r.partner(first-1, -1)
	}
	standsAsValue := r.is(first-1, lexer.LParen, lexer.Comma, lexer.Assign, lexer.Colon, lexer.Equal)
	return standsAsValue && r.is(first, lexer.Ident, lexer.LParen) && !r.mentions(lexer.Caret)
}

// beginsTupleAssignment looks for "(a, b) := (b, a)".
func (r *repairer) beginsTupleAssignment(i int) bool {
	leadsStatement := r.startsStatement(i) || r.is(i-1, lexer.Var)
	if !leadsStatement || !r.reads(i+1, lexer.Ident, lexer.Comma) {
		return false
	}
	closer := r.partner(i+1, +1)
	return closer >= 0 && r.is(closer+1, lexer.Assign)
}

func (r *repairer) beginsForeach(i int) bool {
	hasVariable := r.is(i+1, lexer.Var) || r.reads(i+1, lexer.Ident, lexer.In) || r.reads(i+1, lexer.Ident, lexer.Colon)
	return r.startsStatement(i) && hasVariable
}

// beginsCountedLoop looks for "loop 10 do".
func (r *repairer) beginsCountedLoop(i int) bool {
	return r.startsStatement(i) && isOperand(r.kind(i+1)) && r.is(i+2, lexer.Do)
}

// beginsCreation looks for ":= new T". In a file that has pointers, it may be a habit from C++.
func (r *repairer) beginsCreation(i int) bool {
	standsAsValue := r.is(i-1, lexer.Assign) && r.is(i+1, lexer.Ident) && !r.startsLine(i+1)
	return standsAsValue && !r.mentions(lexer.Caret)
}

func (r *repairer) beginsSequenceType(i int) bool { return r.beginsType(i) && r.is(i+1, lexer.Of) }

// isPrintingMethod looks for "a.Println", which is not Java's "System.out.println".
func (r *repairer) isPrintingMethod(i int) bool {
	return r.is(i-1, lexer.Dot) && !r.isWord(i-2, "out") && !r.mayBeDeclared(i)
}

func (r *repairer) beginsMatrixType(i int) bool {
	return r.reads(i+1, lexer.LBracket, lexer.Comma, lexer.RBracket)
}

func (r *repairer) namesPascalABCUnit(i int) bool {
	first := i
	for r.reads(first-2, lexer.Ident, lexer.Comma) && i-first < lookBack {
		first -= 2
	}
	return r.isWord(first-1, "uses") && language.IsPascalABCUnit(r.word(i))
}

func (r *repairer) isLibraryName(i int) bool { return !r.mayBeDeclared(i) }

// mayBeDeclared reports whether the word at token i is declared in the file, or could come from a unit.
func (r *repairer) mayBeDeclared(i int) bool {
	name := r.at(i).Name()
	may, isKnown := r.declarable[name]
	for k := 0; !isKnown && !may && k < r.count(); k++ {
		isSameWord := r.is(k, lexer.Ident) && r.at(k).Name() == name
		isDeclaration := isSameWord && r.standsAsName(k)
		may = isDeclaration || r.isWord(k, "uses")
	}
	r.declarable[name] = may
	return may
}

// mentions reports whether the file has a token of some kind.
func (r *repairer) mentions(kind lexer.Kind) bool {
	found, isKnown := r.mentioned[kind]
	if !isKnown {
		found = slices.ContainsFunc(r.tokens, func(t lexer.Token) bool { return t.Kind == kind })
		r.mentioned[kind] = found
	}
	return found
}
