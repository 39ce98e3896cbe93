package diag

// Code is the stable, kebab-case name of a kind of diagnostic. [Code.Entry]
// explains each one.
type Code string

// Errors about a file as a whole.
const (
	BinaryFile     Code = "binary-file"
	EmptyFile      Code = "empty-file"
	NotPascal      Code = "not-pascal"
	NestingTooDeep Code = "nesting-too-deep"
	Unsupported    Code = "unsupported"
	NotInDialect   Code = "not-in-dialect"
)

// Errors in how files use one another.
const (
	MissingInclude Code = "missing-include"
	RunawayInclude Code = "runaway-include"
	UnitCycle      Code = "unit-cycle"
)

// Lexical errors.
const (
	StrayCharacter       Code = "stray-character"
	TypographicCharacter Code = "typographic-character"
	UnclosedComment      Code = "unclosed-comment"
	NestedComment        Code = "nested-comment"
	ForeignComment       Code = "foreign-comment"
	MalformedNumber      Code = "malformed-number"
	NumberOutOfRange     Code = "number-out-of-range"
	MissingSeparator     Code = "missing-separator"
	UnclosedString       Code = "unclosed-string"
	WrongQuotes          Code = "wrong-quotes"
	ForeignOperator      Code = "foreign-operator"
	BadDirective         Code = "bad-directive"
)

// Syntax errors.
const (
	MissingSemicolon           Code = "missing-semicolon"
	SemicolonBeforeElse        Code = "semicolon-before-else"
	EqualsForAssign            Code = "equals-for-assign"
	AssignForEquals            Code = "assign-for-equals"
	ComparisonNeedsParentheses Code = "comparison-needs-parentheses"
	ChainedComparison          Code = "chained-comparison"
	MissingToken               Code = "missing-token"
	ExtraToken                 Code = "extra-token"
	WrongToken                 Code = "wrong-token"
	MisspeltKeyword            Code = "misspelt-keyword"
	KeywordAsName              Code = "keyword-as-name"
	MisplacedDeclaration       Code = "misplaced-declaration"
	InlineVariable             Code = "inline-variable"
	DeclarationOrder           Code = "declaration-order"
	WrongBrackets              Code = "wrong-brackets"
	ForeignStatement           Code = "foreign-statement"
	MissingBegin               Code = "missing-begin"
	MissingEnd                 Code = "missing-end"
	ExtraBegin                 Code = "extra-begin"
	ExtraEnd                   Code = "extra-end"
	BadHeading                 Code = "bad-heading"
	SyntaxError                Code = "syntax-error"
	EmptySection               Code = "empty-section"
	StrayText                  Code = "stray-text"
)

// Errors of names and types.
const (
	UndeclaredName        Code = "undeclared-name"
	DuplicateName         Code = "duplicate-name"
	UsedBeforeDeclaration Code = "used-before-declaration"
	WrongKind             Code = "wrong-kind"
	OperandMismatch       Code = "operand-mismatch"
	AssignmentMismatch    Code = "assignment-mismatch"
	ConditionNotBoolean   Code = "condition-not-boolean"
	IndexMismatch         Code = "index-mismatch"
	BadSelector           Code = "bad-selector"
	UnknownField          Code = "unknown-field"
	BadRange              Code = "bad-range"
	NotConstant           Code = "not-constant"
	BadConstant           Code = "bad-constant"
	BadInitialValue       Code = "bad-initial-value"
	InvalidType           Code = "invalid-type"
	InvalidCast           Code = "invalid-cast"
	ArgumentCount         Code = "argument-count"
	ArgumentMismatch      Code = "argument-mismatch"
	NotAVariable          Code = "not-a-variable"
	BadWriteFormat        Code = "bad-write-format"
	NoMatchingOverload    Code = "no-matching-overload"
	ResultNotAssigned     Code = "result-not-assigned"
	ProgramParameter      Code = "program-parameter"
	MissingStandardFile   Code = "missing-standard-file"
	ForwardMismatch       Code = "forward-mismatch"
	BadMethod             Code = "bad-method"
	OverrideMismatch      Code = "override-mismatch"
	HiddenMember          Code = "hidden-member"
	AmbiguousCall         Code = "ambiguous-call"
	MissingBody           Code = "missing-body"
	BadLabel              Code = "bad-label"
	InvalidGoto           Code = "invalid-goto"
	BadLoopVariable       Code = "bad-loop-variable"
	LoopVariableChanged   Code = "loop-variable-changed"
	OutsideLoop           Code = "outside-loop"
	CaseMismatch          Code = "case-mismatch"
	DuplicateCaseLabel    Code = "duplicate-case-label"
	VariantLabels         Code = "variant-labels"
)

// Warnings of a run-time error that is certain if its place is reached.
const (
	FaultRange        Code = "fault-range"
	FaultIndex        Code = "fault-index"
	FaultDivision     Code = "fault-division"
	FaultOverflow     Code = "fault-overflow"
	FaultDomain       Code = "fault-domain"
	FaultCase         Code = "fault-case"
	FaultWidth        Code = "fault-width"
	FaultUnset        Code = "fault-unset"
	FaultLoopVariable Code = "fault-loop-variable"
	FaultNoResult     Code = "fault-no-result"
	FaultPointer      Code = "fault-pointer"
	FaultFile         Code = "fault-file"
)

// Faults that only a run can show. A run reports those above as errors too.
const (
	FaultVariant   Code = "fault-variant"
	FaultInput     Code = "fault-input"
	FaultLimit     Code = "fault-limit"
	FaultInterrupt Code = "fault-interrupt"
)

// Warnings of something legal, but suspect.
const (
	UnknownUnit           Code = "unknown-unit"
	PartlyChecked         Code = "partly-checked"
	MaybeUnset            Code = "maybe-unset"
	MaybeNoResult         Code = "maybe-no-result"
	UnusedVariable        Code = "unused-variable"
	UnusedConstant        Code = "unused-constant"
	UnusedLabel           Code = "unused-label"
	UnusedRoutine         Code = "unused-routine"
	UnreachableCode       Code = "unreachable-code"
	EndlessLoop           Code = "endless-loop"
	EmptyBody             Code = "empty-body"
	MisleadingIndentation Code = "misleading-indentation"
	UnitName              Code = "unit-name"
	IgnoredDirective      Code = "ignored-directive"
	NotInDefaultMode      Code = "not-in-default-mode"
	DeprecatedName        Code = "deprecated-name"
	LostInput             Code = "lost-input"
	LostAssignment        Code = "lost-assignment"
	SelfAssignment        Code = "self-assignment"
	EqualBranches         Code = "equal-branches"
	LoopPastEnd           Code = "loop-past-end"
	LineLeftUnread        Code = "line-left-unread"
	FormatMismatch        Code = "format-mismatch"
	StringCut             Code = "string-cut"
	MissingNilTest        Code = "missing-nil-test"
	ConstantCondition     Code = "constant-condition"
	RepeatedCondition     Code = "repeated-condition"
	DiscardedResult       Code = "discarded-result"
)
