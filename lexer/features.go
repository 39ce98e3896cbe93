package lexer

import (
	"fmt"
	"iter"
	"strings"

	"pascalc/diag"
)

// Feature is a construct or a rule that only some dialects have.
type Feature uint8

// The features. [Feature.String] describes each one.
const (
	// Lexical features.
	ReservedTypeNames Feature = iota
	Strings
	ParenComments
	AlternativeSymbols
	BraceInComment
	MixedCommentEnds
	NestedComments
	LineComments
	Directives
	Underscores
	RadixNumbers
	LooseNumbers
	LargeNumbers
	CharacterCodes
	EmptyStrings
	TrailingText

	// Declarations.
	BareHeading
	OptionalHeading
	Units
	Labels
	NamedLabels
	Constants
	ConstantExpressions
	TypedConstants
	TypeDefinitions
	VariableLists
	InitialisedVariables
	RepeatedVar
	FreeDeclarationOrder
	NestedRoutines
	Forward
	RepeatedHeadings
	RoutineDirectives
	Overloading
	StructuredResults
	VarParameters
	ParameterModes
	DefaultParameters
	RoutineParameters
	ConformantArrays
	ArrayParameters
	EmptyParentheses

	// Types.
	NamedTypes
	Enumerations
	EnumerationValues
	Subranges
	GeneralArrays
	DynamicArrays
	Records
	Sets
	Files
	UntypedFiles
	Pointers
	PackedTypes
	StringTypes
	ProceduralTypes
	DistinctTypes

	// Statements and expressions.
	EmptyStatements
	ForLoops
	ForInLoops
	RepeatLoops
	CaseStatements
	CaseElse
	CaseRanges
	WithStatements
	FieldWidths
	CompoundAssignment
	FunctionStatements
	ExtraOperators
	BitwiseOperators
	AddressOperator
	InnerSigns
	ChainedComparisons
	GeneralSelectors
	Casts

	// Rules.
	SystemUnit
	ShortIntegers
	LooseCompatibility
	PointerArithmetic
	ImplicitDereference
	ArrayConcatenation
	FunctionNameVariable
	FunctionNameReuse
	ResultVariable
	OptionalResult
	ImplicitFiles
	LooseScopes
	LooseLabels
	LooseLoopVariables
	ChangeableLoopVariables
	LooseVariants
	LooseFiles
	PackedArguments
	ZeroedGlobals
	CaseFallThrough
	FreePascalLimits

	// Later features go at the end, whatever their kind, so that none changes its number.
	ProgramNameReuse
	TurboNames
	Objects
	Assembler
	MachineCode
	Hints
	InitialValues
	UnitSections
	BinaryNumbers
	OutParameters
	ConstArrays
	UnmarkedOverloads
	ShortenedHeadings
	MemberNameReuse
	BareRoutineValues
	ProceduralVariableValues
	UntypedRoutineValues
	StringCases
	TypedPointerArithmetic
	UntypedAllocation
	FileBuffers
	ConvertingCasts
	EitherStringType
	DOSSizes
	AssignedEnumerations
	SparseIndexes
	SkippedFields
	DestructorParameters
	DefaultsWithFiles
	VariantChoices
	Breaks
	Continues

	// The parts that every dialect has. A course may remove them.
	BraceComments
	SingleQuotes
	LeadingZeros
	Reals
	Exponents
	UnusedKeywords
	ProgramHeadings
	HeadingParameters
	Procedures
	Functions
	Parameters
	StructuredParameters
	LocalVariables
	Recursion
	Arrays
	ArrayRanges
	ArrayAssignment
	IfStatements
	ElseParts
	IfWithoutElse
	WhileLoops
	BareCalls
	ComputedWidths
	StringWidths
	IntegerToReal
	Signs
	PlusOperator
	MinusOperator
	TimesOperator
	SlashOperator
	DivOperator
	ModOperator
	AndOperator
	OrOperator
	NotOperator
	EqualOperator
	NotEqualOperator
	LessOperator
	LessEqualOperator
	GreaterOperator
	GreaterEqualOperator

	// The parts that no dialect has. A course may add them.
	CaseSensitiveNames
	CaseSensitiveKeywords
	DoubleQuotes
	Escapes
	ArraySizes
	CheckedIndexes
	FieldValues
	WrittenTargets
	UncheckedExternals
	Calls
	Returns
	ReturnValues
	IntegerConditions
	IntegerComparisons
	IntegerSlash
	RealToInteger
	RealDivMod
	LateLogic

	featureCount
)

// Features yields every feature, in the order of their numbers.
func Features() iter.Seq[Feature] {
	return func(yield func(Feature) bool) {
		for f := Feature(0); f < featureCount && yield(f); f++ {
		}
	}
}

func (f Feature) row() featureRow {
	if f >= featureCount {
		return featureRow{description: "an unknown feature"}
	}
	return features[f]
}

// String describes the feature.
func (f Feature) String() string { return f.row().description }

// Key returns the name by which settings refer to the feature. It never changes.
func (f Feature) Key() string { return f.row().key }

// Example returns a piece of a program, on one line, that shows the feature.
func (f Feature) Example() string { return f.row().example }

// MarshalText returns the feature's key.
func (f Feature) MarshalText() ([]byte, error) { return []byte(f.Key()), nil }

// UnmarshalText sets the feature from its key.
func (f *Feature) UnmarshalText(text []byte) error {
	for other := range Features() {
		if other.Key() == string(text) {
			*f = other
			return nil
		}
	}
	if meant := likelyKeys(strings.ToLower(string(text))); meant != nil {
		return fmt.Errorf("unknown feature %q: did you mean \"%s\"?", text, strings.Join(meant, `" or "`))
	}
	return fmt.Errorf("unknown feature %q: 'pascalc language' lists them all", text)
}

// likelyKeys returns the key that a word is a slip for, or else a few that share its words.
func likelyKeys(word string) (keys []string) {
	const most = 3
	word = strings.NewReplacer("_", "-", " ", "-").Replace(word)
	best, fewest := "", len(word)
	for f := range Features() {
		key := f.Key()
		if slips, ok := diag.Misspelling(word, key); (ok || key == word) && slips < fewest {
			best, fewest = key, slips
		}
		dashed := "-" + key + "-"
		if strings.Contains(dashed, "-"+strings.TrimSuffix(word, "s")+"-") || strings.Contains("-"+word+"-", dashed) || f.String() == "'"+word+"'" {
			keys = append(keys, key)
		}
	}
	if best != "" {
		return []string{best}
	}
	return keys[:min(len(keys), most)]
}

// featureSet has a bit for each feature.
type featureSet [4]uint64

func (s *featureSet) has(f Feature) bool { return s[f/64]&(1<<(f%64)) != 0 }

func (s *featureSet) add(f Feature) { s[f/64] |= 1 << (f % 64) }
