package suite

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/parser"
)

// tryLargePrograms proposes programs that outgrow a table of fixed size, and some random ones.
func (g *generator) tryLargePrograms() {
	const many, deep, randomPrograms = 300, 40, 8
	g.tryPieces("300 variables", append(numbered(many, "var v%d: integer;"), "v300 := 1; v1 := v300")...)
	g.tryPieces("300 procedures", append(numbered(many, "procedure p%[1]d; begin i := %[1]d end;"), "p1; p300")...)
	g.tryPieces("300 statements in one list", strings.Join(numbered(many, "i := %d"), "; "))
	g.tryPieces("a sum of 300 terms on one line", "i := "+strings.Repeat("1 + ", many-1)+"1")
	g.tryPieces("a procedure with 40 parameters",
		"procedure wide("+strings.Join(numbered(deep, "n%d"), ", ")+": integer); begin i := n1 + n40 end;",
		"wide("+strings.Join(numbered(deep, "%d"), ", ")+")")
	g.tryPieces("parentheses that are 40 deep", "i := "+strings.Repeat("(", deep)+"1"+strings.Repeat(")", deep))
	g.tryPieces("blocks that are 40 deep", strings.Repeat("begin ", deep)+"i := 1"+strings.Repeat(" end", deep))

	random := grower{g, rand.New(rand.NewPCG(g.Seed, 1))}
	for n := range randomPrograms {
		g.try(idea{
			section: section{stage: verdict.Parse}, phrase: "its statements and expressions in any mixture",
			file: fmt.Sprintf("random program %d", n+1), pieces: random.grow(4 + 3*n),
		})
	}
}

func (g *generator) tryPieces(phrase string, pieces ...string) {
	g.try(idea{section: section{stage: verdict.Parse}, phrase: phrase, pieces: pieces})
}

// numbered fills in a format with each number from 1 on.
func numbered(count int, format string) (all []string) {
	for n := range count {
		all = append(all, fmt.Sprintf(format, n+1))
	}
	return all
}

// grower makes random programs, from the tables in ideas/random.txt.
type grower struct {
	*generator
	random *rand.Rand
}

// grow returns the pieces of a valid program. It adds a routine or a statement at a
// time, and takes back each that the checker refuses, or that keeps the program from running to its end.
func (g grower) grow(size int) []string {
	// Most attempts fail in a small language, so there must be many.
	const attemptsForEach, statementsForEachRoutine, depth = 25, 4, 4
	var routines []string
	statements := []string{"i := 1"}
	pieces := func(routines, statements []string) []string {
		return append(slices.Clone(routines), strings.Join(statements, "; "))
	}
	isValid := func(routines, statements []string) bool {
		draft := idea{pieces: pieces(routines, statements)}
		if _, text, _ := g.writeAsItIs(draft, g.target); !g.parses(text) { // Most end here, without the cost of a repair.
			return false
		}
		_, text, _ := g.write(draft, g.target)
		return g.run(text, usualInput).isClean
	}
	for range size / statementsForEachRoutine {
		for range attemptsForEach {
			if more := append(slices.Clone(routines), g.expand("$routine", depth)); isValid(more, statements[:1]) {
				routines = more
				break
			}
		}
	}
	for range size * attemptsForEach {
		next := g.expand("$statement", depth)
		if len(statements) == size || slices.Contains(statements, next) {
			continue
		}
		// Most fail alone, and that is far quicker to find.
		if longer := append(slices.Clone(statements), next); isValid(routines, []string{next}) && isValid(routines, longer) {
			statements = longer
		}
	}
	return pieces(routines, statements)
}

// expand replaces each mention of a table by a random row. At depth 0 it takes a row that mentions no more, if there is one.
func (g grower) expand(text string, depth int) string {
	return mention.ReplaceAllStringFunc(text, func(name string) string {
		rows := g.book.tables[name[1:]].rows
		leaves := slices.DeleteFunc(slices.Clone(rows), func(row []string) bool { return mention.MatchString(row[0]) })
		if len(leaves) > 0 && depth <= 0 {
			rows = leaves
		}
		return g.expand(rows[g.random.IntN(len(rows))][0], depth-1)
	})
}

func (g grower) parses(text string) bool {
	parsing := g.workspace.Project(g.target.settings).Parsing()
	parsing.StopEarly = true
	_, problems := parser.Parse(diag.NewFile("", text), parsing)
	return problems.Count(diag.Error) == 0
}
