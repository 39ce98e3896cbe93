package repair

import "math"

// cost says how unlikely a mistake is. The commonest cost about 10, and
// anything above 100 is a last resort.
type cost int

// What a mistake of spelling or spacing costs.
const (
	standardWord        cost = 5  // Pascal's own word or case, where a course has another
	perSlip             cost = 10 // each wrong letter in a keyword
	swappedPair         cost = 20 // 'fi' for 'if'
	slipInShortWord     cost = 35 // so short a word is near many others
	splitKeyword        cost = 10 // ': =' or 'be gin'
	splitName           cost = 25 // a blank inside a name
	runTogether         cost = 30 // no blank beside a keyword
	strayKey            cost = 5  // a character after the ';' that ends a line
	keywordNamedAgain   cost = 8  // a keyword that has been taken for a name before
	keywordDeclared     cost = 10 // one that is declared with a standard type
	keywordPlacedAsName cost = 30 // one that stands where names do
	keywordAnywhere     cost = 85 // any other
)

// What a habit from another language costs.
const (
	foreignHabit       cost = 5  // 'return', '++', 'elif' or 'endif'
	needlessCloser     cost = 10 // an 'endif' that closes no 'begin'
	roundForSquare     cost = 15 // ( ) for [ ]
	bracketedType      cost = 15 // a type in [ ]
	squareForRound     cost = 25 // [ ] for ( )
	bareTransfer       cost = 20 // 'write' or 'read' without parentheses
	bareList           cost = 35 // another call without them, which has commas
	bareCall           cost = 55 // any other call without them
	knownConstruct     cost = 20 // one of misconceptions.go
	untilAlone         cost = 28 // an 'until' with no 'repeat'; a slip for 'while' costs less
	noteAfterStatement cost = 30 // words that should be a comment
)

// What a mistake in declarations or blocks costs.
const (
	bareDeclaration       cost = 15 // "n: integer" among the statements
	bareDeclarationOfName cost = 45 // the same, with a type that is not standard
	misplacedSection      cost = 35 // a 'var' or 'const' among the statements
	misplacedRoutine      cost = 70 // a routine there
	nameAlone             cost = 50 // a name without its type or value
	armWithoutBlock       cost = 30 // several statements in an arm of a 'case'
	branchWithoutBlock    cost = 40 // several between 'then' and 'else'
	perEarlierThen        cost = 10 // for each 'then' further back that is blamed
	unclosedParameters    cost = 25 // no ')' before a routine's 'var' section
	missingEnding         cost = 30 // a file that stops before its 'end.'
	perMissingEnd         cost = 35 // for each further 'end'
)

// What a token that should not be there costs.
const (
	semicolonBeforeElse cost = 5  // the commonest of all
	illegalCharacter    cost = 10 // which the scanner has reported
	earlySemicolon      cost = 10 // before 'then', 'do', 'of' or ')'
	typedTwice          cost = 20 // the token before it again
	wordAfterEnd        cost = 20 // as Basic writes "end if"
	spareSeparator      cost = 25 // a ',' that ends a list, or a ':' after a keyword
	extraMark           cost = 50 // any other punctuation
	extraWord           cost = 65 // a keyword or an operator
	extraOperand        cost = 80 // a name, a number or a string
)

// What other slips of one or two tokens cost. Omissions and confusions have tables of their own, in slips.go.
const (
	swappedSemicolon cost = 30 // hardly anyone sets a ';' apart from what it ends
	swappedTokens    cost = 58 // any other two in the wrong order
	farBracket       cost = 42 // a bracket left out far before the error
	farExtra         cost = 12 // on top of the cost of an extra one there
	unlikely         cost = 75 // any token for any of anyReplacement
)

// What the neighbours of a supposed token add to its cost.
const (
	dotAtEndOfFile   cost = -50 // a '.' belongs there
	elseByLayout     cost = -35 // the text is placed as an 'else' part is
	colonBeforeWidth cost = -15 // a number follows, in a 'write'
	colonInWrite     cost = 15  // otherwise a ',' is likelier there
	roundOneOperand  cost = 15  // parentheses that hold no operator
	semicolonInLine  cost = 20  // a ';' in the middle of a line
	roundComparisons cost = 25  // one pair of parentheses round two comparisons
	operatorEndsLine cost = 25  // an operator at the end of a line
	untypedParameter cost = 30  // that is rarer than a forgotten type
	emptyBody        cost = 35  // a 'then' or 'do' before a ';'
	secondSemicolon  cost = 40  // a ';' beside another
	dotEndsLine      cost = 50  // a '.' that ends a line, but follows no 'end'
)

// What the place of a 'begin' or an 'end' adds to the cost of the layout that it gives.
const (
	beginTypedTwice      cost = -15 // one above the other
	extraBegin           cost = 25  // any other extra 'begin'
	programEndedTwice    cost = -5  // "end; end."
	extraEnd             cost = 15  // any other extra 'end'
	endBeforeLoneMark    cost = -10 // a ';' or '.' stands alone, so it was surely after the 'end'
	endBeforeGap         cost = -5  // a blank stands before the ';'
	endWithoutSign       cost = 5   // nothing shows that an 'end' was there
	beginInBlankLine     cost = -10 // there is room for it
	beginAmongStatements cost = 12  // only a routine's body has a good reason to begin there
	beginOfEmptyBlock    cost = 15  // no statement would be in it
	beginInElseIf        cost = 20  // those two words go together
)

// What the layout of a routine makes a block word cost. The better the best place fits, the likelier it is the mistake.
const (
	dearestBlockWord  cost = 65  // if no place makes the layout fit better
	perPointGained    cost = 8   // comes off that, for each point of misfit that the best place mends
	cheapestBlockWord cost = 15  // however much it mends
	perMisfit         cost = 10  // each point by which a place fits worse than the best
	mostBehind        cost = 100 // a place that is so much dearer than the best is dropped
	imbalance         cost = 50  // any other edit that leaves the blocks less balanced
)

// What skipping text adds to worthSkipping, besides 1 for each token.
const (
	leavesNothing     cost = 5  // no Skipped token stands for the text
	alsoEndsStatement cost = 10 // a ';' is supposed after it
	leavesBracketOpen cost = 30 // it takes a closing bracket, but not its partner
	perLine           cost = 40 // for each further line
)

// What trials add to a candidate's cost to make its score.
const (
	perComplaint   cost = 25  // The parser reports an error, but goes on.
	perFalseError  cost = 30  // The referee finds an error.
	secondMistake  cost = 20  // It needs another repair just after.
	fallsBehind    cost = 70  // It fails where a rival goes on.
	getsNowhere    cost = 160 // It fails again at once.
	perTokenGained cost = 8   // Each token that it gets past takes this off getsNowhere.
)

// What costs and scores are compared with.
const (
	everyday       cost = 25 // None of the commonest mistakes costs more than this.
	dearestSureFix cost = 60 // A repair that costs more than this is a guess.
	worthJudging   cost = 45 // The referee hears each rival whose score is within this of the best.
	worthSkipping  cost = 90 // If the best score is above this, skipping some text is tried too.
	clearLead      cost = 10 // A repair that leads the runner-up by this much is the likely one.
	rivalsLead     cost = 45 // A rival that is this much dearer than an everyday mistake is no reason for doubt.
	common         cost = 45 // A quick search tries no edit that costs more than this.
	quicklySure    cost = 27 // Up to this, the checker may build on what a quick search finds.
	hopeless       cost = math.MaxInt32
)
