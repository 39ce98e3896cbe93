package beyond

import (
	"strings"

	"pascalc/internal/syntax/tokens"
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
	{lexer.Illegal, sign{"there, this begins a program without 'begin' and 'end'", nil, (*Finder).beginsBareProgram}},
	{lexer.Illegal, sign{"there, this begins a string with values inside", nil, (*Finder).beginsInterpolation}},
	{lexer.Minus, sign{"there, '->' makes a function without a name", nil, (*Finder).isLambdaArrow}},
	{lexer.LParen, sign{"there, this assigns to several variables at once", nil, (*Finder).beginsTupleAssignment}},
	{lexer.Ident, sign{"this is one of its loops", []string{"foreach"}, (*Finder).beginsForeach}},
	{lexer.Ident, sign{"this is one of its loops", []string{"loop"}, (*Finder).beginsCountedLoop}},
	{lexer.Ident, sign{"there, 'new' goes before a type", []string{"new"}, (*Finder).beginsCreation}},
	{lexer.Ident, sign{"this is one of its types", []string{"sequence"}, (*Finder).beginsSequenceType}},
	{lexer.Ident, sign{"there, any value has this method", []string{"print", "println"}, (*Finder).isPrintingMethod}},
	{lexer.Array, sign{"there, '[,]' gives an array two dimensions", nil, (*Finder).beginsMatrixType}},
	{lexer.Ident, sign{"this is one of its units", nil, (*Finder).namesPascalABCUnit}},
	{lexer.Ident, sign{"this is from its library", pascalABCNames, (*Finder).isLibraryName}},
}

// OfPascalABC reports the file as PascalABC.NET, if it has a sign of that. A course has said what its files are.
func (f *Finder) OfPascalABC() bool {
	if f.Rules.Course() != nil {
		return false
	}
	f.declarable, f.hasPointers, f.hasHeading = map[lexer.Name]bool{}, f.Mentions(lexer.Caret), f.Mentions(lexer.Program)
	inline := -1
	for i := range f.Count() {
		kind := f.Kind(i)
		for k := range pascalABCSigns {
			if row := &pascalABCSigns[k]; row.kind == kind && f.shows(&row.sign, i) {
				reportPascalABC(f.Diagnostics, f.At(i).Span, row.what)
				return true
			}
		}
		if inline < 0 && kind == lexer.Var && f.declaresInline(i) {
			inline = i
		}
	}
	if inline < 0 || f.Rules.IsStandard() {
		return false
	}
	reportInlineDialect(f.Diagnostics, f.At(inline).Span)
	return true
}

// declaresInline looks for "for var i" and "var n := 0". In "var n := integer", the ':=' is a slip for ':'.
func (f *Finder) declaresInline(i int) bool {
	if f.Reads(i-1, lexer.For, lexer.Var, lexer.Ident) {
		return true
	}
	if !f.Reads(i+1, lexer.Ident, lexer.Assign) || f.StartsLine(i+1) || f.Is(i-1, lexer.LParen) {
		return false
	}
	value := i + 3
	mayBeTypeName := f.Is(value, lexer.Ident) && f.Is(value+1, lexer.Semicolon, lexer.RParen)
	mayBeRange := f.Is(value+1, lexer.DotDot) || f.Is(value+2, lexer.DotDot)
	mayBeOtherType := f.Kind(value).Class() == lexer.ClassKeyword || f.Is(value, lexer.Caret, lexer.LParen) || tokens.IsTypeWord(f.Text(value))
	return !mayBeTypeName && !mayBeRange && !mayBeOtherType
}

func (f *Finder) beginsBareProgram(i int) bool {
	const longest = len("###")
	isMark := strings.HasPrefix(f.Text(i), "##") && len(f.Text(i)) <= longest
	return i == 0 && isMark && !f.hasHeading
}

func (f *Finder) beginsInterpolation(i int) bool {
	return f.Text(i) == "$" && f.Is(i+1, lexer.StringConst) && f.GapBefore(i+1) == "" && strings.Contains(f.Text(i+1), "{")
}

// isLambdaArrow looks for "(x -> x * x)". In a file that has pointers, it may be C's "p->next".
func (f *Finder) isLambdaArrow(i int) bool {
	if !f.Is(i+1, lexer.Greater) || f.GapBefore(i+1) != "" {
		return false
	}
	first := i - 1
	if f.Is(first, lexer.RParen) {
		first = f.Partner(first-1, -1)
	}
	standsAsValue := f.Is(first-1, lexer.LParen, lexer.Comma, lexer.Assign, lexer.Colon, lexer.Equal)
	return standsAsValue && f.Is(first, lexer.Ident, lexer.LParen) && !f.hasPointers
}

// beginsTupleAssignment looks for "(a, b) := (b, a)".
func (f *Finder) beginsTupleAssignment(i int) bool {
	leadsStatement := f.StartsStatement(i) || f.Is(i-1, lexer.Var)
	if !leadsStatement || !f.Reads(i+1, lexer.Ident, lexer.Comma) {
		return false
	}
	closer := f.Partner(i+1, +1)
	return closer >= 0 && f.Is(closer+1, lexer.Assign)
}

func (f *Finder) beginsForeach(i int) bool {
	hasVariable := f.Is(i+1, lexer.Var) || f.Reads(i+1, lexer.Ident, lexer.In) || f.Reads(i+1, lexer.Ident, lexer.Colon)
	return f.StartsStatement(i) && hasVariable
}

// beginsCountedLoop looks for "loop 10 do".
func (f *Finder) beginsCountedLoop(i int) bool {
	return f.StartsStatement(i) && tokens.IsOperand(f.Kind(i+1)) && f.Is(i+2, lexer.Do)
}

// beginsCreation looks for ":= new T". In a file that has pointers, it may be a habit from C++.
func (f *Finder) beginsCreation(i int) bool {
	standsAsValue := f.Is(i-1, lexer.Assign) && f.Is(i+1, lexer.Ident) && !f.StartsLine(i+1)
	return standsAsValue && !f.hasPointers
}

func (f *Finder) beginsSequenceType(i int) bool { return f.beginsType(i) && f.Is(i+1, lexer.Of) }

// isPrintingMethod looks for "a.Println", which is not Java's "System.out.println".
func (f *Finder) isPrintingMethod(i int) bool {
	return f.Is(i-1, lexer.Dot) && !f.IsWord(i-2, "out") && !f.mayBeDeclared(i)
}

func (f *Finder) beginsMatrixType(i int) bool {
	return f.Reads(i+1, lexer.LBracket, lexer.Comma, lexer.RBracket)
}

func (f *Finder) namesPascalABCUnit(i int) bool {
	const longestClause = 8
	first := i
	for f.Reads(first-2, lexer.Ident, lexer.Comma) && i-first < longestClause {
		first -= 2
	}
	return f.IsWord(first-1, "uses") && isPascalABCUnit(f.Word(i))
}

func (f *Finder) isLibraryName(i int) bool { return !f.mayBeDeclared(i) }

// mayBeDeclared reports whether the word at token i is declared in the file, or could come from a unit.
func (f *Finder) mayBeDeclared(i int) bool {
	name := f.At(i).Name()
	may, isKnown := f.declarable[name]
	for k := 0; !isKnown && !may && k < f.Count(); k++ {
		isSameWord := f.Is(k, lexer.Ident) && f.At(k).Name() == name
		isDeclaration := isSameWord && f.StandsAsName(k)
		may = isDeclaration || f.IsWord(k, "uses")
	}
	f.declarable[name] = may
	return may
}
