package verdict

import (
	"slices"

	"pascalc/diag"
)

// Topic is what a program tests. A mark weighs topics, and a teacher may invent more of them.
type Topic string

// The topics of pascalc's own suites.
const (
	Tokens  Topic = "tokens"
	Syntax  Topic = "syntax"
	Names   Topic = "names"
	Types   Topic = "types"
	Running Topic = "running"
	// Output is the topic of what a compiler prints in a course's own format, such as a tree.
	Output Topic = "output"
)

// nameErrors are those that a symbol table finds without the help of types.
var nameErrors = []diag.Code{
	diag.UndeclaredName, diag.DuplicateName, diag.UsedBeforeDeclaration, diag.WrongKind, diag.UnknownField,
	diag.ResultNotAssigned, diag.ProgramParameter, diag.MissingStandardFile, diag.BadLabel, diag.InvalidGoto,
	diag.MissingBody, diag.OutsideLoop, diag.NotInDialect,
}

// TopicOf returns the topic of an error.
func TopicOf(stage Stage, code diag.Code) Topic {
	switch {
	case stage == Scan:
		return Tokens
	case stage == Parse:
		return Syntax
	case slices.Contains(nameErrors, code):
		return Names
	}
	return Types
}

// Stage returns the stage that a topic tests. It is "" for one that is not about a front end's verdicts.
func (t Topic) Stage() Stage {
	return map[Topic]Stage{Tokens: Scan, Syntax: Parse, Names: Check, Types: Check}[t]
}
