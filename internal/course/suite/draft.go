package suite

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"pascalc/internal/language/feature"
)

// The columns of the table of usual names. An idea may use those without declaring them.
const (
	nameColumn = iota
	otherNamesColumn
	declarationColumn
	settingColumn
)

// draft returns a whole program on one line, in common Pascal, as near to a language as that can be.
func (b *book) draft(pieces []string, t *target) string {
	last := len(pieces) - 1
	declarations := withUsualNames(pieces[:last], b.declarationsFor(strings.Join(pieces, " "), t))
	return heading(t) + " " + joinSections(declarations, t) + " begin " + pieces[last] + " end."
}

// heading returns the plainest heading that lets a program read and write.
func heading(t *target) string {
	needsFiles := !t.rules.Has(feature.BareHeading) || !t.rules.Has(feature.ImplicitFiles)
	files := slices.DeleteFunc([]string{"input", "output"}, t.rules.Reserves)
	switch {
	case !t.rules.Has(feature.ProgramHeadings):
		return ""
	case !needsFiles, !t.rules.Has(feature.HeadingParameters):
		return "program example;"
	case len(files) > 0:
		return "program example(" + strings.Join(files, ", ") + ");"
	case t.rules.Has(feature.BareHeading):
		return "program example;"
	}
	return "program example(data);"
}

var headingList = regexp.MustCompile(`^\w+ \w+\((.*?)\);`)

// hasReservedHeading reports whether a heading lists a word that the course reserves. The
// checker lets it pass, since a heading declares nothing, but the course's own grammar may not.
func (t *target) hasReservedHeading(text string) bool {
	list := headingList.FindStringSubmatch(text)
	return list != nil && slices.ContainsFunc(word.FindAllString(list[1], -1), t.rules.Reserves)
}

// settingsFor returns the statements that give a value to each usual variable that some pieces read.
// A compiler may refuse to read one that has none, and an interpreter may stop there.
func (b *book) settingsFor(pieces []string) (settings string) {
	code := quoted.ReplaceAllString(strings.Join(pieces, " "), "")
	first, _, _ := strings.Cut(pieces[len(pieces)-1], ";")
	firstTarget, firstValue, _ := strings.Cut(first, " := ")
	read := word.FindAllString(targetName.ReplaceAllString(code, " $1$2"), -1)
	for _, row := range b.tables["usual"].rows {
		name := row[nameColumn]
		isSetFirst := firstTarget == name && !word.MatchString(firstValue)
		if len(row) > settingColumn && slices.Contains(read, name) && !isSetFirst {
			settings += row[settingColumn] + "; "
		}
	}
	return settings
}

// targetName matches a name that is declared, or is given a value. Its groups are the indexes, which are read.
var targetName = regexp.MustCompile(`\b\w+(?:(\[[^:;]*\])|\.\w+)?(?:: | :=)|\bread(?:ln)?\(\w+(?:, \w+)*(\[.*?\])?\)`)

var word = regexp.MustCompile(`\b[a-z]\w*`)

// declarationsFor returns the declarations of the usual names that a text has, and of those that they have in turn.
func (b *book) declarationsFor(text string, t *target) (declarations []string) {
	isUsed := map[string]bool{}
	note := func(text string) {
		for _, name := range word.FindAllString(quoted.ReplaceAllString(text, ""), -1) {
			isUsed[name] = true
		}
	}
	note(text)
	// A declaration uses only names that stand above it in the table.
	for _, row := range slices.Backward(b.tables["usual"].rows) {
		if isUsed["if"] && !t.rules.Has(feature.IfWithoutElse) {
			note(idleStatement)
		}
		if isUsed[row[nameColumn]] {
			note(row[declarationColumn])
			declarations = slices.Insert(declarations, 0, row[declarationColumn])
		}
	}
	return declarations
}

var quoted = regexp.MustCompile(`'[^'\n]*'`)

// rank gives the place of a declaration in the order that standard Pascal asks for.
func rank(declaration string) int {
	order := []string{"uses", "label", "const", "type", "var"}
	keyword, _, _ := strings.Cut(declaration, " ")
	if i := slices.Index(order, keyword); i >= 0 {
		return i
	}
	return len(order)
}

// withUsualNames puts each usual declaration before the idea's own of its rank.
func withUsualNames(own, usual []string) (all []string) {
	for _, declaration := range own {
		for len(usual) > 0 && rank(usual[0]) <= rank(declaration) {
			all, usual = append(all, usual[0]), usual[1:]
		}
		all = append(all, declaration)
	}
	return append(all, usual...)
}

// joinSections makes one section of neighbouring declarations of one kind, where the language has that.
func joinSections(declarations []string, t *target) string {
	joined := []string{"const", "type"}
	if t.rules.Has(feature.VariableLists) {
		joined = append(joined, "var")
	}
	hasOneDeclaration := !t.rules.Has(feature.VariableLists) && !t.rules.Has(feature.RepeatedVar)
	text, previous := "", ""
	for _, declaration := range declarations {
		keyword, rest, _ := strings.Cut(declaration, " ")
		names, endsWithIntegers := strings.CutSuffix(text, ": integer;")
		areBothIntegers := keyword == "var" && endsWithIntegers && strings.HasSuffix(rest, ": integer;")
		switch {
		case keyword == previous && slices.Contains(joined, keyword):
			text += " " + rest
		case keyword == previous && hasOneDeclaration && areBothIntegers:
			text = names + ", " + rest
		default:
			text += " " + declaration
		}
		previous = keyword
	}
	return text
}

// names returns what a seed calls the usual names. Seed 0 leaves as they are those that the language does not reserve.
func (b *book) names(seed uint64, t *target) map[string]string {
	newNames := map[string]string{}
	random := rand.New(rand.NewPCG(seed, 0))
	for _, row := range slices.Concat(b.tables["usual"].rows, b.tables["renamed"].rows) {
		name := row[nameColumn]
		others := slices.DeleteFunc(strings.Fields(row[otherNamesColumn]), t.rules.Reserves)
		if len(others) == 0 {
			others = []string{name + "0"}
		}
		newNames[name] = name
		if seed != 0 || t.rules.Reserves(name) {
			newNames[name] = others[random.IntN(len(others))]
		}
	}
	return newNames
}
