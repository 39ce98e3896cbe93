// Package feature lists the constructs and rules that only some languages have,
// and says which dialect has which.
//
// A feature means one thing. A rule that needs a switch gets a row of its own,
// even if today the same dialects have it as have another.
package feature

import "iter"

// Feature is a construct or a rule that only some languages have.
type Feature uint8

// The features. Package lexer has released their numbers, so a new one goes last.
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

	// The finer points in which the modes differ, from each other and from the standard.
	EscapedKeywords
	NULBlanks
	Bitpacked
	ThreadVariables
	ResourceStrings
	VariableDirectives
	QualifiedNames
	GlobalProgramName
	WrittenTagTypes
	SeveralLabels
	RoutineResults
	FieldLoopVariables
	NestedRoutineValues
	TypedRoutineAddresses
	CalledVariables
	RoutinePointers
	BufferPointers
	StrictConventions
	EmptyStringVariables
	TextOperations
	ImplicitConversions
	ListValues
	LooseTransfers
	AllocationFunctions
	FreePascalArithmetic
	ResultParts

	InlineVariables
	DistinctMembers

	UntypedVariables
	TypedVariables
	ConstantLists
	DerivedConstants
	StatementBodies
	EmptyBlocks
	BareTransfers
	TransferMarks
	Skip
	OddConditions
	ComparisonValues
	BooleanComparisons
	SignedBounds
	RealToIntegerArguments
	BareReturns
	BareBranches
	BareLoopBodies

	count
)

// All yields every feature, in the order of their numbers.
func All() iter.Seq[Feature] {
	return func(yield func(Feature) bool) {
		for f := range count {
			if !yield(f) {
				return
			}
		}
	}
}

func (f Feature) row() row {
	if f >= count {
		return row{description: "an unknown feature"}
	}
	return table[f]
}

// String describes the feature.
func (f Feature) String() string { return f.row().description }

// Key returns the name by which settings refer to the feature. It never changes.
func (f Feature) Key() string { return f.row().key }

// Example returns a piece of a program, on one line, that shows the feature.
func (f Feature) Example() string { return f.row().example }

// Set has a bit for each feature. Its zero value is empty.
type Set [4]uint64

// Has reports whether a feature is in the set.
func (s *Set) Has(f Feature) bool { return s[f/64]&(1<<(f%64)) != 0 }

// Add puts a feature into the set.
func (s *Set) Add(f Feature) { s[f/64] |= 1 << (f % 64) }

// Remove takes a feature out of the set.
func (s *Set) Remove(f Feature) { s[f/64] &^= 1 << (f % 64) }

// Changed returns the set with some features added, and then some removed.
func (s Set) Changed(added, removed Set) Set {
	for i := range s {
		s[i] = (s[i] | added[i]) &^ removed[i]
	}
	return s
}
