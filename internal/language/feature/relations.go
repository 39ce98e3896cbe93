package feature

// WithNeeds returns a feature and all that it cannot be used without, directly or not.
// A course that adds the one gets the others too, and a course that removes one of
// them loses it.
func (f Feature) WithNeeds() []Feature {
	all := []Feature{f}
	for _, needed := range f.related(needs) {
		all = append(all, needed.WithNeeds()...)
	}
	return all
}

// Replacements returns, for a feature that programs cannot do without, what a
// course that removes it gets in its place.
func (f Feature) Replacements() []Feature { return f.related(replacements) }

// Companions returns the finer features that a course switches along with this one,
// unless it names them itself. Stored settings count on one key to switch them all.
func (f Feature) Companions() []Feature { return f.related(companions) }

// Rivals returns the features that cannot go with this one. A course that adds it loses them.
func (f Feature) Rivals() []Feature { return f.related(rivals) }

// relation ties one feature to some others.
type relation struct {
	of     Feature
	others []Feature
}

func (f Feature) related(relations []relation) []Feature {
	for _, r := range relations {
		if r.of == f {
			return r.others
		}
	}
	return nil
}

var needs = []relation{
	{SingleQuotes, []Feature{Strings}},
	{DoubleQuotes, []Feature{Strings}},
	{Escapes, []Feature{Strings}},
	{EmptyStrings, []Feature{Strings}},
	{CharacterCodes, []Feature{Strings}},
	{BinaryNumbers, []Feature{RadixNumbers}},
	{NestedComments, []Feature{BraceInComment}},
	{Exponents, []Feature{Reals}},
	{HeadingParameters, []Feature{ProgramHeadings}},
	{NamedLabels, []Feature{Labels}},
	{TypedConstants, []Feature{Constants}},
	{TypeDefinitions, []Feature{NamedTypes}},
	{InitialValues, []Feature{InitialisedVariables}},
	{UnitSections, []Feature{Units}},
	{Hints, []Feature{RoutineDirectives}},
	{UncheckedExternals, []Feature{RoutineDirectives}},
	{UnmarkedOverloads, []Feature{Overloading}},
	{VarParameters, []Feature{Parameters}},
	{OutParameters, []Feature{ParameterModes}},
	{ArrayParameters, []Feature{Arrays, StructuredParameters}},
	{ConformantArrays, []Feature{Arrays, StructuredParameters}},
	{ResultVariable, []Feature{Functions}},
	{StringTypes, []Feature{NamedTypes, Strings}},
	{DistinctTypes, []Feature{TypeDefinitions}},
	{EnumerationValues, []Feature{Enumerations}},
	{UntypedFiles, []Feature{Files}},
	{GeneralArrays, []Feature{Arrays}},
	{DynamicArrays, []Feature{Arrays}},
	{ArrayRanges, []Feature{Arrays}},
	{ArraySizes, []Feature{Arrays}},
	{FieldValues, []Feature{Records}},
	{WrittenTargets, []Feature{Pointers}},
	{ElseParts, []Feature{IfStatements}},
	{IfWithoutElse, []Feature{IfStatements}},
	{CaseElse, []Feature{CaseStatements}},
	{CaseRanges, []Feature{CaseStatements}},
	{ComputedWidths, []Feature{FieldWidths}},
	{StringWidths, []Feature{FieldWidths}},
	{ReturnValues, []Feature{Returns, Functions}},
	{InnerSigns, []Feature{Signs}},
	{IntegerComparisons, []Feature{IntegerConditions, BitwiseOperators}},
	{IntegerSlash, []Feature{SlashOperator}},
	{IntegerToReal, []Feature{Reals}},
	{RealToInteger, []Feature{Reals}},
	{RealDivMod, []Feature{Reals}},
	{Bitpacked, []Feature{PackedTypes}},
	{ResourceStrings, []Feature{Constants}},
	{SeveralLabels, []Feature{Labels}},
	{ConstantLists, []Feature{Constants}},
	{SignedBounds, []Feature{Arrays}},
	{RealToIntegerArguments, []Feature{RealToInteger}},
	{AssignedConstants, []Feature{Constants}},
	{UntypedParameters, []Feature{Parameters}},
	{LeadingUnderscores, []Feature{Underscores}},
}

var rivals = []relation{
	{RoutineSeparators, []Feature{FreeDeclarationOrder, Forward, RoutineDirectives, Units, StatementBodies}},
	{UntypedParameters, []Feature{ParameterModes, RoutineParameters}},
}

var replacements = []relation{
	{ProgramHeadings, []Feature{OptionalHeading}},
	{HeadingParameters, []Feature{BareHeading, ImplicitFiles}},
	{SingleQuotes, []Feature{DoubleQuotes}},
	{ArrayRanges, []Feature{ArraySizes}},
	{BareCalls, []Feature{Calls}},
	{TypedVariables, []Feature{UntypedVariables}},
	{ElseParts, []Feature{IfWithoutElse}},
	{IfWithoutElse, []Feature{ElseParts}},
}

var companions = []relation{
	{Underscores, []Feature{LeadingUnderscores}},
	{Units, []Feature{QualifiedNames, GlobalProgramName}},
	{RoutineDirectives, []Feature{VariableDirectives}},
	{LooseVariants, []Feature{WrittenTagTypes}},
	{NamedLabels, []Feature{SeveralLabels}},
	{StructuredResults, []Feature{RoutineResults}},
	{RoutineParameters, []Feature{NestedRoutineValues}},
	{ChangeableLoopVariables, []Feature{FieldLoopVariables}},
	{ProceduralVariableValues, []Feature{TypedRoutineAddresses}},
	{BareRoutineValues, []Feature{CalledVariables, RoutinePointers}},
	{RealToInteger, []Feature{RealToIntegerArguments}},
	{FreePascalLimits, []Feature{
		DistinctMembers, ConstantOverflowLimit, EnumerationLimit, LoopBoundLimit,
		StringConstantLimit, SetLimit, ArraySizeLimit,
	}},
	{FreePascalArithmetic, []Feature{SignedMod, EvenRounding}},
	{PointerArithmetic, []Feature{TypedPointerArithmetic}},
	{LooseCompatibility, []Feature{
		TextOperations, ImplicitConversions, ListValues, LooseTransfers,
		AllocationFunctions, FreePascalArithmetic, ResultParts, SignedMod, EvenRounding,
	}},
}
