package lexer

import (
	"iter"

	"pascalc/internal/language/feature"
)

// Feature is a construct or a rule that only some dialects have.
type Feature uint16

// Features yields every feature, in the order of their numbers.
func Features() iter.Seq[Feature] {
	return func(yield func(Feature) bool) {
		for f := range feature.All() {
			if !yield(Feature(f)) {
				return
			}
		}
	}
}

// String describes the feature.
func (f Feature) String() string { return feature.Feature(f).String() }

// Key returns the name by which settings refer to the feature. It never changes.
func (f Feature) Key() string { return feature.Feature(f).Key() }

// Example returns a piece of a program, on one line, that shows the feature.
func (f Feature) Example() string { return feature.Feature(f).Example() }

// Dialect returns the dialect to suggest to someone who wants the feature.
func (f Feature) Dialect() Dialect { return Language(feature.Feature(f).Home()).Dialect() }

// MarshalText returns the feature's key.
func (f Feature) MarshalText() ([]byte, error) { return []byte(f.Key()), nil }

// UnmarshalText sets the feature from its key.
func (f *Feature) UnmarshalText(text []byte) error {
	found, err := feature.ByKey(string(text))
	if err == nil {
		*f = Feature(found)
	}
	return err
}

// The features that have a name in Go. The list is closed: [Feature.UnmarshalText] finds
// these and all later ones by their keys.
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

	// Further constructs and rules of Turbo and Free Pascal.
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
)
