package grade

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strings"
	"text/tabwriter"
	"unicode"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
)

// Format is a way to write the marks.
type Format string

// The formats.
const (
	Table      Format = "table"
	CSV        Format = "csv"
	JSON       Format = "json"
	Gradescope Format = "gradescope"
)

// Write writes the marks of a class. Gradescope's format holds only the first of them.
func (s *Scheme) Write(out io.Writer, format Format, results []Result) error {
	switch format {
	case CSV:
		return writeCSV(out, s.rows(results))
	case JSON:
		return writeJSON(out, classMarks{1, append([]verdict.Topic{}, s.LeftOut...), results})
	case Gradescope:
		return writeJSON(out, s.forGradescope(results[0]))
	}
	return writeTable(out, s.rows(results))
}

// rows returns the names of the columns, and then a row for each submission.
func (s *Scheme) rows(results []Result) [][]string {
	header := []string{"submission", "mark"}
	for _, t := range s.Topics {
		header = append(header, string(t.Name))
	}
	rows := [][]string{append(header, "reason")}
	for _, r := range results {
		row := []string{r.Submission, decimal(r.Mark)}
		for _, t := range r.Topics {
			row = append(row, decimal(t.Mark))
		}
		rows = append(rows, append(row, r.Reason))
	}
	return rows
}

func decimal(mark float64) string { return fmt.Sprintf("%.1f", mark) }

func writeTable(out io.Writer, rows [][]string) error {
	var aligned strings.Builder
	table := tabwriter.NewWriter(&aligned, 0, 0, 2, ' ', 0)
	for i, row := range rows {
		for _, cell := range row {
			if i == 0 {
				cell = strings.ToUpper(cell)
			}
			fmt.Fprint(table, oneLine(cell), "\t")
		}
		fmt.Fprintln(table)
	}
	table.Flush()
	for line := range strings.Lines(aligned.String()) {
		if _, err := fmt.Fprintln(out, strings.TrimRight(line, " \n")); err != nil {
			return err
		}
	}
	return nil
}

func oneLine(text string) string {
	return diag.Visible(strings.NewReplacer("\t", " ", "\n", " ").Replace(text))
}

func writeCSV(out io.Writer, rows [][]string) error {
	var text strings.Builder
	for _, row := range rows {
		for i, cell := range row {
			// A spreadsheet would work such a cell out as a formula. After a quote it is text.
			if strings.IndexAny(cell, "=+-@\t\r") == 0 {
				row[i] = "'" + cell
			}
		}
	}
	csv.NewWriter(&text).WriteAll(rows) // Writing to memory cannot fail.
	mark := ""
	if strings.ContainsFunc(text.String(), func(r rune) bool { return r > unicode.MaxASCII }) {
		mark = "\ufeff" // Without it, Excel does not take the file for UTF-8.
	}
	_, err := io.WriteString(out, mark+text.String())
	return err
}

// classMarks is the JSON of a class.
type classMarks struct {
	Version     int             `json:"version"`
	LeftOut     []verdict.Topic `json:"leftOut"`
	Submissions []Result        `json:"submissions"`
}

// gradescopeResults is the results.json of one submission.
type gradescopeResults struct {
	Score  float64          `json:"score"`
	Output string           `json:"output"`
	Tests  []gradescopeTest `json:"tests"`
}

type gradescopeTest struct {
	Name     string  `json:"name"`
	Score    float64 `json:"score"`
	MaxScore float64 `json:"max_score"`
	Output   string  `json:"output"`
}

func (s *Scheme) forGradescope(r Result) gradescopeResults {
	total := 0.0
	for _, t := range r.Topics {
		total += t.Weight
	}
	results := gradescopeResults{Score: r.Mark, Output: s.Page(r)}
	for _, t := range r.Topics {
		points := func(mark float64) float64 { return math.Round(100*mark*t.Weight/total) / 100 }
		results.Tests = append(results.Tests, gradescopeTest{string(t.Topic), points(t.Mark), points(100), t.counts()})
	}
	return results
}

func writeJSON[T classMarks | gradescopeResults](out io.Writer, value T) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
