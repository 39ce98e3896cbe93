package language

import (
	"slices"
	"strings"

	"pascalc/internal/language/feature"
)

// Token is a keyword or a symbol. lexer.Kind is the one type that implements it.
type Token interface {
	// String returns Pascal's spelling.
	String() string
	IsKeyword() bool
}

// usedBy gives, for a keyword or an operator, the features that have a use for it.
// An operator's own feature comes first. Every language uses the tokens that are not here.
var usedBy = map[string]features{
	"+":   {feature.PlusOperator, feature.Signs},
	"-":   {feature.MinusOperator, feature.Signs},
	"*":   {feature.TimesOperator},
	"/":   {feature.SlashOperator},
	"=":   {feature.EqualOperator, feature.Constants, feature.TypeDefinitions},
	"<>":  {feature.NotEqualOperator},
	"<":   {feature.LessOperator},
	"<=":  {feature.LessEqualOperator},
	">":   {feature.GreaterOperator},
	">=":  {feature.GreaterEqualOperator},
	"and": {feature.AndOperator},
	"div": {feature.DivOperator},
	"mod": {feature.ModOperator},
	"not": {feature.NotOperator},
	"or":  {feature.OrOperator},

	"array":     {feature.Arrays},
	"case":      {feature.CaseStatements, feature.Records},
	"const":     {feature.Constants, feature.ParameterModes},
	"do":        {feature.WhileLoops, feature.ForLoops, feature.ForInLoops, feature.WithStatements},
	"downto":    {feature.ForLoops},
	"else":      {feature.ElseParts, feature.CaseElse},
	"file":      {feature.Files},
	"for":       {feature.ForLoops, feature.ForInLoops},
	"function":  {feature.Functions},
	"goto":      {feature.Labels},
	"if":        {feature.IfStatements},
	"in":        {feature.Sets, feature.ForInLoops},
	"label":     {feature.Labels},
	"nil":       {feature.Pointers},
	"of":        {feature.Arrays, feature.CaseStatements, feature.Sets, feature.Files, feature.Records},
	"packed":    {feature.PackedTypes},
	"procedure": {feature.Procedures},
	"program":   {feature.ProgramHeadings},
	"real":      {feature.Reals},
	"record":    {feature.Records},
	"repeat":    {feature.RepeatLoops},
	"set":       {feature.Sets},
	"then":      {feature.IfStatements},
	"to":        {feature.ForLoops},
	"type":      {feature.TypeDefinitions},
	"until":     {feature.RepeatLoops},
	"while":     {feature.WhileLoops},
	"with":      {feature.WithStatements},
}

// UsersOf returns the features that have a use for a token, or nil if every language has.
func UsersOf(token Token) []feature.Feature { return usedBy[token.String()] }

// OperatorFeature returns the feature of an operator that has one to itself.
func OperatorFeature(token Token) (f feature.Feature, ok bool) {
	users := UsersOf(token)
	if users == nil || users[0] < feature.PlusOperator || users[0] > feature.GreaterEqualOperator {
		return 0, false
	}
	return users[0], true
}

// Uses reports whether some part of the language has a use for a token.
func (r *Rules) Uses(token Token) bool {
	users := UsersOf(token)
	return users == nil || slices.ContainsFunc(users, r.Has)
}

// IsKeyword reports whether the scanner takes a keyword's spelling as that keyword.
func (r *Rules) IsKeyword(token Token) bool {
	isTypeName := token.String() == "integer" || token.String() == "real"
	switch {
	case !token.IsKeyword(), isTypeName && !r.Has(feature.ReservedTypeNames):
		return false
	}
	return r.Has(feature.UnusedKeywords) || r.Uses(token)
}

// spellings returns a course's own ways to write a token, or nil if it has Pascal's.
func (r *Rules) spellings(pascal string) []string {
	if r.course == nil {
		return nil
	}
	return r.course.Spell[pascal]
}

// Respells reports whether a course gives a token spellings of its own.
func (r *Rules) Respells(token Token) bool { return r.spellings(token.String()) != nil }

// Spelling returns how the language writes a token.
func (r *Rules) Spelling(token Token) string {
	if own := r.spellings(token.String()); own != nil {
		return own[0]
	}
	return token.String()
}

// Writes reports whether text is a way to write a token.
func (r *Rules) Writes(token Token, text string) bool {
	matches := func(spelling string) bool {
		if r.Has(feature.CaseSensitiveKeywords) {
			return spelling == text
		}
		return strings.EqualFold(spelling, text)
	}
	if own := r.spellings(token.String()); own != nil {
		return slices.ContainsFunc(own, matches)
	}
	return matches(token.String())
}

// Quote returns the character that goes round a string.
func (r *Rules) Quote() string {
	if r.Has(feature.DoubleQuotes) && !r.Has(feature.SingleQuotes) {
		return `"`
	}
	return "'"
}
