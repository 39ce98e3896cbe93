package feature

// WithNeeds returns a feature and all that it cannot be used without, directly or not.
// A course that adds the one gets the others too, and a course that removes one of
// them loses it.
func (f Feature) WithNeeds() []Feature {
	all := []Feature{f}
	for _, needed := range f.related(&needs) {
		all = append(all, needed.WithNeeds()...)
	}
	return all
}

// Replacements returns, for a feature that programs cannot do without, what a
// course that removes it gets in its place.
func (f Feature) Replacements() []Feature { return f.related(&replacements) }

// Companions returns the finer features that a course switches along with this one,
// unless it names them itself. Stored settings count on one key to switch them all.
func (f Feature) Companions() []Feature { return f.related(&companions) }

func (f Feature) related(relation *[count][]Feature) []Feature {
	if f >= count {
		return nil
	}
	return relation[f]
}

var needs = [count][]Feature{
	SingleQuotes:           {Strings},
	DoubleQuotes:           {Strings},
	Escapes:                {Strings},
	EmptyStrings:           {Strings},
	CharacterCodes:         {Strings},
	BinaryNumbers:          {RadixNumbers},
	NestedComments:         {BraceInComment},
	Exponents:              {Reals},
	HeadingParameters:      {ProgramHeadings},
	NamedLabels:            {Labels},
	TypedConstants:         {Constants},
	TypeDefinitions:        {NamedTypes},
	InitialValues:          {InitialisedVariables},
	UnitSections:           {Units},
	Hints:                  {RoutineDirectives},
	UncheckedExternals:     {RoutineDirectives},
	UnmarkedOverloads:      {Overloading},
	VarParameters:          {Parameters},
	OutParameters:          {ParameterModes},
	ArrayParameters:        {Arrays, StructuredParameters},
	ConformantArrays:       {Arrays, StructuredParameters},
	ResultVariable:         {Functions},
	StringTypes:            {NamedTypes, Strings},
	DistinctTypes:          {TypeDefinitions},
	EnumerationValues:      {Enumerations},
	UntypedFiles:           {Files},
	GeneralArrays:          {Arrays},
	DynamicArrays:          {Arrays},
	ArrayRanges:            {Arrays},
	ArraySizes:             {Arrays},
	FieldValues:            {Records},
	WrittenTargets:         {Pointers},
	ElseParts:              {IfStatements},
	IfWithoutElse:          {IfStatements},
	CaseElse:               {CaseStatements},
	CaseRanges:             {CaseStatements},
	ComputedWidths:         {FieldWidths},
	StringWidths:           {FieldWidths},
	ReturnValues:           {Returns, Functions},
	InnerSigns:             {Signs},
	IntegerComparisons:     {IntegerConditions, BitwiseOperators},
	IntegerSlash:           {SlashOperator},
	IntegerToReal:          {Reals},
	RealToInteger:          {Reals},
	RealDivMod:             {Reals},
	Bitpacked:              {PackedTypes},
	ResourceStrings:        {Constants},
	SeveralLabels:          {Labels},
	ConstantLists:          {Constants},
	SignedBounds:           {Arrays},
	RealToIntegerArguments: {RealToInteger},
}

var replacements = [count][]Feature{
	ProgramHeadings:   {OptionalHeading},
	HeadingParameters: {BareHeading, ImplicitFiles},
	SingleQuotes:      {DoubleQuotes},
	ArrayRanges:       {ArraySizes},
	BareCalls:         {Calls},
	TypedVariables:    {UntypedVariables},
	ElseParts:         {IfWithoutElse},
	IfWithoutElse:     {ElseParts},
}

var companions = [count][]Feature{
	Units:                    {QualifiedNames, GlobalProgramName},
	RoutineDirectives:        {VariableDirectives},
	LooseVariants:            {WrittenTagTypes},
	NamedLabels:              {SeveralLabels},
	StructuredResults:        {RoutineResults},
	RoutineParameters:        {NestedRoutineValues},
	ChangeableLoopVariables:  {FieldLoopVariables},
	ProceduralVariableValues: {TypedRoutineAddresses},
	BareRoutineValues:        {CalledVariables, RoutinePointers},
	RealToInteger:            {RealToIntegerArguments},
	FreePascalLimits:         {DistinctMembers},
	PointerArithmetic:        {TypedPointerArithmetic},
	LooseCompatibility: {
		TextOperations, ImplicitConversions, ListValues, LooseTransfers,
		AllocationFunctions, FreePascalArithmetic, ResultParts,
	},
}
