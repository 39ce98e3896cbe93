package lexer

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

	// Later features go here, whatever their kind, so that none changes its number.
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

	featureCount
)

// features is the one table that says which language has what. A description
// completes the sentence "... is not part of the subset dialect".
var features = [featureCount]struct {
	description string
	in          Language
}{
	ReservedTypeNames:  {"reserving the words 'integer' and 'real'", inSubset},
	Strings:            {"a character string", inISO | inCommon},
	ParenComments:      {"a '(* *)' comment", inISO | inCommon},
	AlternativeSymbols: {"'(.' or '.)' for a bracket", inISO | inCommon},
	BraceInComment:     {"'{' inside a comment", inISO | inCommon},
	MixedCommentEnds:   {"closing '{' with '*)', or '(*' with '}'", inISO},
	NestedComments:     {"a comment inside a comment", inFreePascal},
	LineComments:       {"a '//' comment", inCommon},
	Directives:         {"a '{$...}' directive", inCommon},
	Underscores:        {"'_' in a name", inCommon},
	RadixNumbers:       {"a hexadecimal, octal or binary number", inCommon},
	LooseNumbers:       {"'1.', or '12div' without a space", inCommon},
	LargeNumbers:       {"an integer above 2147483647", inCommon},
	CharacterCodes:     {"a character code such as #13", inCommon},
	EmptyStrings:       {"an empty string", inCommon},
	TrailingText:       {"text after the final 'end.'", inCommon},

	BareHeading:          {"a program heading without '(input, output)'", inISO | inCommon},
	OptionalHeading:      {"a program without a 'program' heading", inCommon},
	Units:                {"a unit, or 'uses'", inCommon},
	Labels:               {"a label or 'goto'", inISO | inCommon},
	NamedLabels:          {"a label that is not a number from 0 to 9999", inCommon},
	Constants:            {"'const'", inISO | inCommon},
	ConstantExpressions:  {"an expression in place of a constant", inCommon},
	TypedConstants:       {"a constant with a type", inCommon},
	TypeDefinitions:      {"'type'", inISO | inCommon},
	VariableLists:        {"a declaration without its own 'var'", inISO | inCommon},
	InitialisedVariables: {"a variable with an initial value or 'absolute'", inCommon},
	RepeatedVar:          {"a second 'var' section", inSubset | inCommon},
	FreeDeclarationOrder: {"declaring sections in any order", inCommon},
	NestedRoutines:       {"a routine inside a routine", inISO | inCommon},
	Forward:              {"'forward'", inISO | inCommon},
	RepeatedHeadings:     {"repeating the heading of a 'forward' routine", inCommon},
	RoutineDirectives:    {"a routine directive such as 'inline'", inCommon},
	Overloading:          {"overloading", inCommon},
	StructuredResults:    {"a function that returns an array, record or set", inCommon},
	VarParameters:        {"a 'var' parameter", inISO | inCommon},
	ParameterModes:       {"a 'const', 'out' or untyped parameter", inCommon},
	DefaultParameters:    {"a default value for a parameter", inObjFPC | inDelphi | inUnion | inSwitched},
	RoutineParameters:    {"a procedure or function as a parameter", inISO | inUnion | inSwitched},
	ConformantArrays:     {"a conformant array parameter", inISO | inUnion},
	ArrayParameters:      {"an array type written out in a parameter list", inSubset | inUnion},
	EmptyParentheses:     {"an empty '()'", inCommon},

	NamedTypes:        {"a type name other than 'integer' or 'real'", inISO | inCommon},
	Enumerations:      {"an enumerated type", inISO | inCommon},
	EnumerationValues: {"numbering the values of an enumerated type", inCommon &^ inTP},
	Subranges:         {"a subrange type", inISO | inCommon},
	GeneralArrays:     {"an array other than 'array [num .. num] of' integer or real", inISO | inCommon},
	DynamicArrays:     {"a dynamic or open array", inCommon},
	Records:           {"a record", inISO | inCommon},
	Sets:              {"a set", inISO | inCommon},
	Files:             {"a file type", inISO | inCommon},
	UntypedFiles:      {"'file' without 'of'", inCommon},
	Pointers:          {"a pointer", inISO | inCommon},
	PackedTypes:       {"'packed'", inISO | inCommon},
	StringTypes:       {"the type 'string'", inCommon},
	ProceduralTypes:   {"a procedural type", inCommon},
	DistinctTypes:     {"'type' before a type", inCommon},

	EmptyStatements:    {"an empty statement", inISO | inCommon},
	ForLoops:           {"'for'", inISO | inCommon},
	ForInLoops:         {"'for ... in'", inCommon},
	RepeatLoops:        {"'repeat'", inISO | inCommon},
	CaseStatements:     {"'case'", inISO | inCommon},
	CaseElse:           {"'else' or 'otherwise' in a 'case'", inCommon},
	CaseRanges:         {"a range as a case label", inCommon},
	WithStatements:     {"'with'", inISO | inCommon},
	FieldWidths:        {"a field width", inISO | inCommon},
	CompoundAssignment: {"'+=', '-=', '*=' or '/='", inCommon},
	FunctionStatements: {"calling a function as a statement", inCommon},
	ExtraOperators:     {"'shl', 'shr', 'xor', '**' or '><'", inCommon},
	BitwiseOperators:   {"'and', 'or' or 'not' on integers", inCommon},
	AddressOperator:    {"taking an address with '@'", inCommon},
	InnerSigns:         {"a sign straight after an operator", inCommon},
	ChainedComparisons: {"comparing a comparison without parentheses", inCommon},
	GeneralSelectors:   {"selecting from something other than a variable", inCommon},
	Casts:              {"a type cast", inCommon},

	SystemUnit:              {"a name from the System unit", inCommon},
	ShortIntegers:           {"an 'integer' of 16 bits", inFPC | inTP | inUnion},
	LooseCompatibility:      {"mixing types that differ only in name", inCommon},
	PointerArithmetic:       {"arithmetic on pointers", inCommon},
	ImplicitDereference:     {"following a pointer without '^'", inDelphi | inSwitched},
	ArrayConcatenation:      {"joining dynamic arrays with '+'", inDelphi | inSwitched},
	FunctionNameVariable:    {"reading a function's result through its name", inFreePascal},
	FunctionNameReuse:       {"naming a parameter or local as its function", inSubset | inISO | inTP | inDelphi | inUnion},
	ResultVariable:          {"'Result'", inObjFPC | inDelphi},
	OptionalResult:          {"a function that never sets its result", inCommon},
	ImplicitFiles:           {"using 'input' or 'output' without naming it in the heading", inCommon},
	LooseScopes:             {"using an outer name before redeclaring it", inCommon},
	LooseLabels:             {"an unplaced label, or a 'goto' into a statement", inCommon},
	LooseLoopVariables:      {"a global or a parameter as a 'for' variable", inCommon},
	ChangeableLoopVariables: {"changing a 'for' variable in its loop", inTP | inUnion},
	LooseVariants:           {"missing or repeated variant labels", inCommon},
	LooseFiles:              {"copying a file variable, or a file of files", inCommon},
	PackedArguments:         {"a packed component or tag field as a 'var' argument", inCommon},
	ZeroedGlobals:           {"starting global variables at zero", inCommon},
	CaseFallThrough:         {"skipping a 'case' that has no arm for the value", inCommon},
	FreePascalLimits:        {"refusing large sets, 'div 0' and a 'for' bound out of range", inCommon},

	ProgramNameReuse: {"declaring a name that the program or a unit has", inSubset | inISO | inDelphi | inUnion},
	TurboNames:       {"a name that only Turbo Pascal for DOS has, such as 'Mem'", inUnion},

	Objects:                  {"an object type", inCommon},
	Assembler:                {"'asm'", inCommon},
	MachineCode:              {"Turbo Pascal's 'inline(...)', 'segment:offset' or numbered 'virtual'", inUnion},
	Hints:                    {"a hint such as 'deprecated'", inCommon &^ inTP},
	InitialValues:            {"a variable with an initial value", inCommon&^inTP | inSwitched},
	UnitSections:             {"'initialization' or 'finalization'", inCommon&^inTP | inSwitched},
	BinaryNumbers:            {"an octal or binary number", inFreePascal},
	OutParameters:            {"an 'out' parameter", inObjFPC | inDelphi | inUnion | inSwitched},
	ConstArrays:              {"'array of const'", inObjFPC | inDelphi | inUnion | inSwitched},
	UnmarkedOverloads:        {"overloading without 'overload'", inFreePascal},
	ShortenedHeadings:        {"leaving the parameters out of a body's heading", inISO | inTurbo | inUnion | inSwitched},
	MemberNameReuse:          {"naming a method's parameter as a member of its object", inTurbo | inUnion | inSwitched},
	BareRoutineValues:        {"a routine as a value without '@'", inSubset | inISO | inTurbo | inUnion | inSwitched},
	ProceduralVariableValues: {"a procedural variable as a value without '@'", inFreePascal},
	UntypedRoutineValues:     {"a pointer as the value of a procedural variable", inDelphi | inUnion},
	StringCases:              {"a 'case' that selects on a string", inFreePascal},
	TypedPointerArithmetic:   {"indexing or adding to a pointer other than 'pchar'", inFreePascal | inSwitched},
	UntypedAllocation:        {"'new' or 'dispose' of a pointer without a type", inTurbo | inUnion},
	FileBuffers:              {"a file's buffer, 'get', 'put' or 'page'", inSubset | inISO | inUnion},
	ConvertingCasts:          {"casting an integer to a real of another size", inFreePascal},
	EitherStringType:         {"taking 'string' as short or long, whichever fits", inUnion},
	DOSSizes:                 {"a cast between types whose sizes match only under DOS", inUnion},
	AssignedEnumerations:     {"':=' before the number of an enumerated value", inFreePascal},
	SparseIndexes:            {"an index type whose values have gaps", inDelphi | inUnion},
	SkippedFields:            {"leaving out a field before others in a record's value", inDelphi | inUnion},
}

// String describes the feature.
func (f Feature) String() string {
	if f >= featureCount {
		return "an unknown feature"
	}
	return features[f].description
}
