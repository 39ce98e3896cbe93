package lexer

import (
	"iter"

	"pascalc/internal/language/feature"
)

// Feature is a construct or a rule that only some dialects have.
type Feature uint8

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

// The features that have a name in Go. [Feature.UnmarshalText] finds any feature by its key.
const (
	// Lexical features.
	ReservedTypeNames  = Feature(feature.ReservedTypeNames)
	Strings            = Feature(feature.Strings)
	ParenComments      = Feature(feature.ParenComments)
	AlternativeSymbols = Feature(feature.AlternativeSymbols)
	BraceInComment     = Feature(feature.BraceInComment)
	MixedCommentEnds   = Feature(feature.MixedCommentEnds)
	NestedComments     = Feature(feature.NestedComments)
	LineComments       = Feature(feature.LineComments)
	Directives         = Feature(feature.Directives)
	Underscores        = Feature(feature.Underscores)
	RadixNumbers       = Feature(feature.RadixNumbers)
	LooseNumbers       = Feature(feature.LooseNumbers)
	LargeNumbers       = Feature(feature.LargeNumbers)
	CharacterCodes     = Feature(feature.CharacterCodes)
	EmptyStrings       = Feature(feature.EmptyStrings)
	TrailingText       = Feature(feature.TrailingText)

	// Declarations.
	BareHeading          = Feature(feature.BareHeading)
	OptionalHeading      = Feature(feature.OptionalHeading)
	Units                = Feature(feature.Units)
	Labels               = Feature(feature.Labels)
	NamedLabels          = Feature(feature.NamedLabels)
	Constants            = Feature(feature.Constants)
	ConstantExpressions  = Feature(feature.ConstantExpressions)
	TypedConstants       = Feature(feature.TypedConstants)
	TypeDefinitions      = Feature(feature.TypeDefinitions)
	VariableLists        = Feature(feature.VariableLists)
	InitialisedVariables = Feature(feature.InitialisedVariables)
	RepeatedVar          = Feature(feature.RepeatedVar)
	FreeDeclarationOrder = Feature(feature.FreeDeclarationOrder)
	NestedRoutines       = Feature(feature.NestedRoutines)
	Forward              = Feature(feature.Forward)
	RepeatedHeadings     = Feature(feature.RepeatedHeadings)
	RoutineDirectives    = Feature(feature.RoutineDirectives)
	Overloading          = Feature(feature.Overloading)
	StructuredResults    = Feature(feature.StructuredResults)
	VarParameters        = Feature(feature.VarParameters)
	ParameterModes       = Feature(feature.ParameterModes)
	DefaultParameters    = Feature(feature.DefaultParameters)
	RoutineParameters    = Feature(feature.RoutineParameters)
	ConformantArrays     = Feature(feature.ConformantArrays)
	ArrayParameters      = Feature(feature.ArrayParameters)
	EmptyParentheses     = Feature(feature.EmptyParentheses)

	// Types.
	NamedTypes        = Feature(feature.NamedTypes)
	Enumerations      = Feature(feature.Enumerations)
	EnumerationValues = Feature(feature.EnumerationValues)
	Subranges         = Feature(feature.Subranges)
	GeneralArrays     = Feature(feature.GeneralArrays)
	DynamicArrays     = Feature(feature.DynamicArrays)
	Records           = Feature(feature.Records)
	Sets              = Feature(feature.Sets)
	Files             = Feature(feature.Files)
	UntypedFiles      = Feature(feature.UntypedFiles)
	Pointers          = Feature(feature.Pointers)
	PackedTypes       = Feature(feature.PackedTypes)
	StringTypes       = Feature(feature.StringTypes)
	ProceduralTypes   = Feature(feature.ProceduralTypes)
	DistinctTypes     = Feature(feature.DistinctTypes)

	// Statements and expressions.
	EmptyStatements    = Feature(feature.EmptyStatements)
	ForLoops           = Feature(feature.ForLoops)
	ForInLoops         = Feature(feature.ForInLoops)
	RepeatLoops        = Feature(feature.RepeatLoops)
	CaseStatements     = Feature(feature.CaseStatements)
	CaseElse           = Feature(feature.CaseElse)
	CaseRanges         = Feature(feature.CaseRanges)
	WithStatements     = Feature(feature.WithStatements)
	FieldWidths        = Feature(feature.FieldWidths)
	CompoundAssignment = Feature(feature.CompoundAssignment)
	FunctionStatements = Feature(feature.FunctionStatements)
	ExtraOperators     = Feature(feature.ExtraOperators)
	BitwiseOperators   = Feature(feature.BitwiseOperators)
	AddressOperator    = Feature(feature.AddressOperator)
	InnerSigns         = Feature(feature.InnerSigns)
	ChainedComparisons = Feature(feature.ChainedComparisons)
	GeneralSelectors   = Feature(feature.GeneralSelectors)
	Casts              = Feature(feature.Casts)

	// Rules.
	SystemUnit              = Feature(feature.SystemUnit)
	ShortIntegers           = Feature(feature.ShortIntegers)
	LooseCompatibility      = Feature(feature.LooseCompatibility)
	PointerArithmetic       = Feature(feature.PointerArithmetic)
	ImplicitDereference     = Feature(feature.ImplicitDereference)
	ArrayConcatenation      = Feature(feature.ArrayConcatenation)
	FunctionNameVariable    = Feature(feature.FunctionNameVariable)
	FunctionNameReuse       = Feature(feature.FunctionNameReuse)
	ResultVariable          = Feature(feature.ResultVariable)
	OptionalResult          = Feature(feature.OptionalResult)
	ImplicitFiles           = Feature(feature.ImplicitFiles)
	LooseScopes             = Feature(feature.LooseScopes)
	LooseLabels             = Feature(feature.LooseLabels)
	LooseLoopVariables      = Feature(feature.LooseLoopVariables)
	ChangeableLoopVariables = Feature(feature.ChangeableLoopVariables)
	LooseVariants           = Feature(feature.LooseVariants)
	LooseFiles              = Feature(feature.LooseFiles)
	PackedArguments         = Feature(feature.PackedArguments)
	ZeroedGlobals           = Feature(feature.ZeroedGlobals)
	CaseFallThrough         = Feature(feature.CaseFallThrough)
	FreePascalLimits        = Feature(feature.FreePascalLimits)

	// Further constructs and rules of Turbo and Free Pascal.
	ProgramNameReuse         = Feature(feature.ProgramNameReuse)
	TurboNames               = Feature(feature.TurboNames)
	Objects                  = Feature(feature.Objects)
	Assembler                = Feature(feature.Assembler)
	MachineCode              = Feature(feature.MachineCode)
	Hints                    = Feature(feature.Hints)
	InitialValues            = Feature(feature.InitialValues)
	UnitSections             = Feature(feature.UnitSections)
	BinaryNumbers            = Feature(feature.BinaryNumbers)
	OutParameters            = Feature(feature.OutParameters)
	ConstArrays              = Feature(feature.ConstArrays)
	UnmarkedOverloads        = Feature(feature.UnmarkedOverloads)
	ShortenedHeadings        = Feature(feature.ShortenedHeadings)
	MemberNameReuse          = Feature(feature.MemberNameReuse)
	BareRoutineValues        = Feature(feature.BareRoutineValues)
	ProceduralVariableValues = Feature(feature.ProceduralVariableValues)
	UntypedRoutineValues     = Feature(feature.UntypedRoutineValues)
	StringCases              = Feature(feature.StringCases)
	TypedPointerArithmetic   = Feature(feature.TypedPointerArithmetic)
	UntypedAllocation        = Feature(feature.UntypedAllocation)
	FileBuffers              = Feature(feature.FileBuffers)
	ConvertingCasts          = Feature(feature.ConvertingCasts)
	EitherStringType         = Feature(feature.EitherStringType)
	DOSSizes                 = Feature(feature.DOSSizes)
	AssignedEnumerations     = Feature(feature.AssignedEnumerations)
	SparseIndexes            = Feature(feature.SparseIndexes)
	SkippedFields            = Feature(feature.SkippedFields)
	DestructorParameters     = Feature(feature.DestructorParameters)
	DefaultsWithFiles        = Feature(feature.DefaultsWithFiles)
	VariantChoices           = Feature(feature.VariantChoices)
	Breaks                   = Feature(feature.Breaks)
	Continues                = Feature(feature.Continues)

	// The parts that every dialect has. A course may remove them.
	BraceComments        = Feature(feature.BraceComments)
	SingleQuotes         = Feature(feature.SingleQuotes)
	LeadingZeros         = Feature(feature.LeadingZeros)
	Reals                = Feature(feature.Reals)
	Exponents            = Feature(feature.Exponents)
	UnusedKeywords       = Feature(feature.UnusedKeywords)
	ProgramHeadings      = Feature(feature.ProgramHeadings)
	HeadingParameters    = Feature(feature.HeadingParameters)
	Procedures           = Feature(feature.Procedures)
	Functions            = Feature(feature.Functions)
	Parameters           = Feature(feature.Parameters)
	StructuredParameters = Feature(feature.StructuredParameters)
	LocalVariables       = Feature(feature.LocalVariables)
	Recursion            = Feature(feature.Recursion)
	Arrays               = Feature(feature.Arrays)
	ArrayRanges          = Feature(feature.ArrayRanges)
	ArrayAssignment      = Feature(feature.ArrayAssignment)
	IfStatements         = Feature(feature.IfStatements)
	ElseParts            = Feature(feature.ElseParts)
	IfWithoutElse        = Feature(feature.IfWithoutElse)
	WhileLoops           = Feature(feature.WhileLoops)
	BareCalls            = Feature(feature.BareCalls)
	ComputedWidths       = Feature(feature.ComputedWidths)
	StringWidths         = Feature(feature.StringWidths)
	IntegerToReal        = Feature(feature.IntegerToReal)
	Signs                = Feature(feature.Signs)
	PlusOperator         = Feature(feature.PlusOperator)
	MinusOperator        = Feature(feature.MinusOperator)
	TimesOperator        = Feature(feature.TimesOperator)
	SlashOperator        = Feature(feature.SlashOperator)
	DivOperator          = Feature(feature.DivOperator)
	ModOperator          = Feature(feature.ModOperator)
	AndOperator          = Feature(feature.AndOperator)
	OrOperator           = Feature(feature.OrOperator)
	NotOperator          = Feature(feature.NotOperator)
	EqualOperator        = Feature(feature.EqualOperator)
	NotEqualOperator     = Feature(feature.NotEqualOperator)
	LessOperator         = Feature(feature.LessOperator)
	LessEqualOperator    = Feature(feature.LessEqualOperator)
	GreaterOperator      = Feature(feature.GreaterOperator)
	GreaterEqualOperator = Feature(feature.GreaterEqualOperator)

	// The parts that no dialect has. A course may add them.
	CaseSensitiveNames    = Feature(feature.CaseSensitiveNames)
	CaseSensitiveKeywords = Feature(feature.CaseSensitiveKeywords)
	DoubleQuotes          = Feature(feature.DoubleQuotes)
	Escapes               = Feature(feature.Escapes)
	ArraySizes            = Feature(feature.ArraySizes)
	CheckedIndexes        = Feature(feature.CheckedIndexes)
	FieldValues           = Feature(feature.FieldValues)
	WrittenTargets        = Feature(feature.WrittenTargets)
	UncheckedExternals    = Feature(feature.UncheckedExternals)
	Calls                 = Feature(feature.Calls)
	Returns               = Feature(feature.Returns)
	ReturnValues          = Feature(feature.ReturnValues)
	IntegerConditions     = Feature(feature.IntegerConditions)
	IntegerComparisons    = Feature(feature.IntegerComparisons)
	IntegerSlash          = Feature(feature.IntegerSlash)
	RealToInteger         = Feature(feature.RealToInteger)
	RealDivMod            = Feature(feature.RealDivMod)
	LateLogic             = Feature(feature.LateLogic)
)
