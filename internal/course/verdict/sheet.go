package verdict

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"pascalc/diag"
)

// SheetName is the name of the file that lists the verdicts of a suite.
const SheetName = "expected.tsv"

// Row is the verdict on one program.
type Row struct {
	File    string // from the sheet's folder, with forward slashes
	IsValid bool
	// Line, Stage and Code are those of the error. A teacher may leave them out.
	Line  int
	Stage Stage
	Code  diag.Code
	Rule  string // one sentence
	Topic Topic
	Twin  string // for a wrong program, the file of the nearest right one
}

// Sheet returns the text of an expected.tsv.
func Sheet(rows []Row) string {
	var text strings.Builder
	out := csv.NewWriter(&text)
	out.Comma = '\t'
	records := [][]string{{"file", "verdict", "line", "stage", "code", "rule", "topic", "twin"}}
	for _, row := range rows {
		verdict, line := "valid", ""
		if !row.IsValid {
			verdict, line = "invalid", strconv.Itoa(row.Line)
		}
		records = append(records, []string{row.File, verdict, line, string(row.Stage), string(row.Code), row.Rule, string(row.Topic), row.Twin})
	}
	out.WriteAll(records) // Writing to memory cannot fail.
	return text.String()
}

// ErrOtherSheet is the error for a file that is a table of something else.
var ErrOtherSheet = errors.New(`its first row does not name the columns "file" and "verdict"`)

// LargestSheet is the most bytes that a sheet may have. That is room for about 100,000 rows.
const LargestSheet = 16 << 20

// ReadSheet returns the rows of an expected.tsv, by their files. It takes what spreadsheets
// save: any Unicode encoding and line ends, cells in quotes, and columns in any order.
func ReadSheet(saved string) (map[string]Row, error) {
	if len(saved) > LargestSheet {
		return nil, errors.New("this is larger than the limit of 16 MiB for verdicts")
	}
	file, err := diag.Decode(SheetName, saved, nil)
	if err != nil {
		return nil, err
	}
	in := newCellReader(file.Text)
	header, _ := in.Read() // Without one, the columns are missing.
	for i := range header {
		header[i] = strings.ToLower(strings.TrimSpace(header[i]))
	}
	if !slices.Contains(header, "file") || !slices.Contains(header, "verdict") {
		return nil, ErrOtherSheet
	}
	rows := map[string]Row{}
	for {
		cells, err := in.Read()
		if err == io.EOF {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		if err := addRow(rows, record{header, cells}); err != nil {
			line, _ := in.FieldPos(0)
			return nil, fmt.Errorf("line %d: %w", line, err)
		}
	}
}

func newCellReader(text string) *csv.Reader {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	in := csv.NewReader(strings.NewReader(text))
	in.LazyQuotes, in.FieldsPerRecord = true, -1
	header, _, _ := strings.Cut(text, "\n")
	for _, separator := range ",;\t" { // A spreadsheet's own choice may be any of these.
		if strings.ContainsRune(header, separator) {
			in.Comma = separator
		}
	}
	return in
}

// record is the cells of a row, under the names of their columns.
type record struct{ header, cells []string }

func (r record) cell(column string) string {
	if i := slices.Index(r.header, column); i >= 0 && i < len(r.cells) {
		return strings.TrimSpace(r.cells[i])
	}
	return ""
}

// optional returns a cell in lower case. A dash stands for an empty one.
func (r record) optional(column string) string {
	if r.cell(column) == "-" {
		return ""
	}
	return strings.ToLower(r.cell(column))
}

// file returns a cell that holds a path, with forward slashes.
func (r record) file(column string) string {
	if r.optional(column) == "" {
		return ""
	}
	return path.Clean(strings.ReplaceAll(r.cell(column), `\`, "/"))
}

func addRow(rows map[string]Row, r record) error {
	if strings.TrimSpace(strings.Join(r.cells, "")) == "" {
		return nil
	}
	verdict := strings.ToLower(r.cell("verdict"))
	line, lineErr := strconv.Atoi(cmp.Or(r.optional("line"), "0"))
	row := Row{
		File: r.file("file"), IsValid: verdict == "valid",
		Line: line, Stage: Stage(r.optional("stage")), Code: diag.Code(r.optional("code")), Rule: r.cell("rule"),
		Topic: Topic(r.optional("topic")), Twin: r.file("twin"),
	}
	_, isRepeated := rows[row.File]
	switch {
	case row.File == "":
		return errors.New("the row names no file")
	case strings.Contains(r.cell("rule"), "\t") && strings.Contains(r.cell("rule"), "\n"):
		return errors.New("the rule runs on into the next rows; a '\"' at its start needs another at its end")
	case isRepeated:
		return fmt.Errorf("%s has a second row; keep one of the two", row.File)
	case verdict != "valid" && verdict != "invalid":
		return fmt.Errorf(`the verdict is "valid" or "invalid", not %q`, r.cell("verdict"))
	case lineErr != nil || line < 0:
		return fmt.Errorf("the line is a whole number or is left empty, and %q is neither", r.cell("line"))
	case row.Stage != "" && row.Stage.Rank() < 0:
		return fmt.Errorf(`the stage is "scan", "parse" or "check", not %q`, r.cell("stage"))
	}
	rows[row.File] = row
	return nil
}
