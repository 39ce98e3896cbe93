package suite

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"pascalc/lexer"
	"pascalc/symtab"
)

// addTablesOf adds the tables whose rows depend on the language.
func (b *book) addTablesOf(t *target, prelude []*symtab.Symbol) {
	b.tables["comment"], b.tables["remark"] = commentTables(t)
	b.tables["keyword"] = keywordTable(t)
	b.tables["unreserved"] = unreservedTable(t)
	b.tables["limit"] = limitTable(t)
	b.tables["length"] = lengthTable(t)
	b.tables["builtin"] = preludeTable(prelude)
}

// commentTables returns the kinds of comment that have a closing mark, and those that end with their line.
func commentTables(t *target) (closed, toLineEnd *table) {
	columns := []string{"phrase", "open", "close"}
	closed, toLineEnd = &table{columns: columns}, &table{columns: columns}
	for _, c := range t.rules.Comments() {
		row := []string{"a '" + strings.TrimSpace(c.Open+" "+c.Close) + "' comment", c.Open, c.Close}
		if c.Close == "" {
			toLineEnd.rows = append(toLineEnd.rows, row)
		} else {
			closed.rows = append(closed.rows, row)
		}
	}
	return closed, toLineEnd
}

// limitTable has one row, with the largest integer and the next.
func limitTable(t *target) *table {
	largest := t.rules.LargestInteger()
	next := new(big.Int).Add(new(big.Int).SetUint64(largest), big.NewInt(1))
	return &table{[]string{"largest", "next"}, [][]string{{strconv.FormatUint(largest, 10), next.String()}}}
}

// lengthTable has pairs of long names that differ only in their last character.
func lengthTable(t *target) *table {
	const longestTried = 1000
	lengths := []int{11, 40} // just past the limits that scanners often have
	if course := t.rules.Course(); course != nil && course.LongestName > 0 {
		limit := min(course.LongestName, longestTried)
		lengths = []int{limit, limit + 1}
	}
	names := &table{columns: []string{"count", "name", "twin"}}
	for _, length := range lengths {
		stem := strings.Repeat("averylongname", length)[:length-1]
		names.rows = append(names.rows, []string{strconv.Itoa(length), stem + "a", stem + "b"})
	}
	return names
}

// preludeTable has a right call of each routine of the prelude, and one with an argument too many.
func preludeTable(prelude []*symtab.Symbol) *table {
	t := &table{columns: []string{"name", "call", "excess"}}
	for _, routine := range prelude {
		if routine.Kind != symtab.Procedure && routine.Kind != symtab.Function {
			continue
		}
		var arguments []string
		for _, parameter := range routine.Type.Params {
			arguments = append(arguments, usualVariables[parameter.Type.Kind])
		}
		call := routine.Name
		if routine.Kind == symtab.Function {
			call = usualVariables[routine.Type.Result.Kind] + " := " + call
		}
		excess := call + "(" + strings.Join(append(arguments, "1"), ", ") + ")"
		if arguments != nil {
			call += "(" + strings.Join(arguments, ", ") + ")"
		}
		t.rows = append(t.rows, []string{routine.Name, call, excess})
	}
	return t
}

var usualVariables = map[symtab.Kind]string{
	symtab.Integer: "i", symtab.Real: "x", symtab.Boolean: "done", symtab.Char: "ch", symtab.String: "line",
}

// keywordTable has the reserved words that the language has a use for, and names that are like them.
func keywordTable(t *target) *table {
	rules := t.settings.Scanning().Rules()
	words := &table{columns: []string{"word", "longer", "ending", "numbered"}}
	for _, word := range rules.ReservedWords() {
		if kind, isToken := rules.Token(word); !isToken || rules.Uses(kind) {
			words.rows = append(words.rows, []string{word, word + "fy", "my" + word, word + "2"})
		}
	}
	return words
}

// unreservedTable has the keywords of Pascal that the language leaves free.
func unreservedTable(t *target) *table {
	own, pascal := t.settings.Scanning().Rules(), lexer.Config{Dialect: lexer.Subset}.Rules()
	words := &table{columns: []string{"word"}}
	for _, word := range pascal.ReservedWords() {
		if !slices.Contains(own.ReservedWords(), word) {
			words.rows = append(words.rows, []string{word})
		}
	}
	return words
}
