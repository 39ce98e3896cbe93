package suite

import (
	"embed"
	"maps"
	"regexp"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/internal/language/feature"
)

// The file ideas/README.md describes the lines that are read here.

//go:embed ideas/*.txt
var ideaFiles embed.FS

// idea is one thing to test.
type idea struct {
	section
	phrase string
	about  *switchable // or nil
	// pieces are declarations, and last of all the statements.
	pieces []string
	tweak  *tweak // or nil
	input  string // of a program that is run
	file   string // the words for its file's name, if the phrase will not do
}

// section is what some ideas have in common.
type section struct {
	stage verdict.Stage // that they test
	codes []diag.Code   // the errors that they are meant to draw, in a language that forbids them
	isRun bool          // they test the output of a run
}

// topic returns what the right programs of a section test.
func (s section) topic() verdict.Topic {
	var first diag.Code
	if s.codes != nil {
		first = s.codes[0]
	}
	return verdict.TopicOf(s.stage, first)
}

// switchable is the state of a feature in which an example is right.
type switchable struct {
	feature feature.Feature
	isOn    bool
}

// tweak is a change to a program's finished text, for what a draft cannot say.
type tweak struct {
	pattern     *regexp.Regexp
	replacement string
}

// book is the content of the files of ideas.
type book struct {
	lines  []line
	tables map[string]*table
}

// line is an idea as it is written. It may stand for many, by naming tables.
type line struct {
	section
	text string
}

func readBook() *book {
	b := &book{tables: map[string]*table{}}
	for _, name := range []string{"tables", "syntax", "tokens", "names", "types", "features", "running", "random"} {
		text, _ := ideaFiles.ReadFile("ideas/" + name + ".txt") // It is embedded.
		b.read(string(text))
	}
	return b
}

func (b *book) read(file string) {
	var current section
	var open *table
	for text := range strings.Lines(file) {
		isIndented := strings.HasPrefix(text, " ")
		text = strings.TrimSpace(text)
		words := strings.Fields(text)
		switch {
		case isIndented:
			open.addRow(text)
		case text == "" || text[0] == '#':
		case words[0] == "table":
			open = &table{columns: words[2:]}
			b.tables[words[1]] = open
		case text == "section run":
			current = section{stage: verdict.Check, isRun: true}
		case words[0] == "section":
			current = section{stage: verdict.Stage(words[1])}
			for _, code := range words[2:] {
				current.codes = append(current.codes, diag.Code(code))
			}
		default:
			b.lines = append(b.lines, line{current, text})
		}
	}
}

// ideas returns those that test a stage or an earlier one.
func (b *book) ideas(last verdict.Stage) (all []idea) {
	for _, l := range b.lines {
		if l.stage.IsAfter(last) {
			continue
		}
		parts := strings.Split(l.text, " :: ")
		for _, rows := range b.combinations(l.text) {
			all = append(all, newIdea(l.section, parts, rows))
		}
	}
	return all
}

func newIdea(s section, parts []string, rows choice) idea {
	i := idea{section: s, phrase: rows.fill(parts[0])}
	for piece := range strings.SplitSeq(parts[1], " | ") {
		i.pieces = append(i.pieces, rows.fill(piece))
	}
	if tag, hasTag := strings.CutPrefix(i.phrase, "@"); hasTag {
		i.about, i.phrase = readTag(tag)
	}
	if len(parts) > 2 && strings.HasPrefix(parts[2], inputMark) && s.isRun {
		i.input = escapes.Replace(strings.TrimPrefix(parts[2], inputMark)) + "\n"
	} else if len(parts) > 2 {
		pattern, replacement, _ := strings.Cut(parts[2], " =>")
		replacement = rows.fill(strings.TrimPrefix(replacement, " "))
		i.tweak = &tweak{regexp.MustCompile(pattern), escapes.Replace(replacement)}
	}
	return i
}

// inputMark begins the last part of a line, where that is the input and not a tweak.
const inputMark = "< "

// escapes turn a replacement into the form that package regexp takes.
var escapes = strings.NewReplacer(`\n`, "\n", `\r`, "\r", `\t`, "\t", `\s`, " ", `\0`, "${0}", `\1`, "${1}", `\2`, "${2}", "$", "$$")

// readTag reads the key of a feature, and the phrase after it. Without one, the feature's own description serves.
func readTag(text string) (*switchable, string) {
	key, phrase, hasPhrase := strings.Cut(text, " ")
	key, isOff := strings.CutPrefix(key, "!")
	f, err := feature.ByKey(key)
	if err != nil {
		panic("an idea has the unknown tag " + key)
	}
	if !hasPhrase {
		phrase = f.String()
	}
	return &switchable{f, !isOff}, phrase
}

// table gives the values that a line is tried with.
type table struct {
	columns []string // the first is what a phrase calls the row
	rows    [][]string
}

var cellBorder = regexp.MustCompile(` +\|( +|$)`)

func (t *table) addRow(text string) { t.rows = append(t.rows, cellBorder.Split(text, -1)) }

// mention matches "$type", "$type.value" or "$type2.value". The digit tells apart two rows of one table.
var mention = regexp.MustCompile(`\$(([a-z]+)\d?)(?:\.([a-z]+))?`)

// choice holds a row for each table that a line mentions, by the name of that mention.
type choice map[string]chosenRow

type chosenRow struct{ columns, cells []string }

// combinations returns every way to choose rows for the mentions of a line.
func (b *book) combinations(text string) []choice {
	all := []choice{{}}
	var seen []string
	for _, m := range mention.FindAllStringSubmatch(text, -1) {
		name, t := m[1], b.tables[m[2]]
		if slices.Contains(seen, name) {
			continue
		}
		seen = append(seen, name)
		var longer []choice
		for _, c := range all {
			for _, row := range t.rows {
				next := maps.Clone(c)
				next[name] = chosenRow{t.columns, row}
				longer = append(longer, next)
			}
		}
		all = longer
	}
	return all
}

// fill puts the chosen cells in place of their mentions.
func (c choice) fill(text string) string {
	return mention.ReplaceAllStringFunc(text, func(found string) string {
		m := mention.FindStringSubmatch(found)
		row := c[m[1]]
		if m[3] == "" {
			return row.cells[0]
		}
		return row.cells[slices.Index(row.columns, m[3])]
	})
}
