package verdict

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"
)

func TestSheetsAsSpreadsheetsSaveThem(t *testing.T) {
	want := map[string]Row{
		"a/b.pas": {File: "a/b.pas", Line: 3, Stage: Check, Rule: `No "b"; é.`},
		"c.pas":   {File: "c.pas", IsValid: true},
	}
	own := Sheet([]Row{want["a/b.pas"], want["c.pas"]})
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(own)
	for _, saved := range []string{
		own, wide, "\uFEFF" + strings.ReplaceAll(own, "\n", "\r\n"), strings.ReplaceAll(own, "\n", "\r"),
		strings.ReplaceAll(own, "é", "\xe9"),
		"Rule\tVerdict\tFile\tStage\tLine\tMarks\nNo \"b\"; é.\tINVALID \ta\\b.pas\tCheck\t3\t5\n\t\t\t\n\tValid\t./c.pas\t-\n",
		"\"file\";\"verdict\";\"line\";\"stage\";\"rule\"\n\"a/b.pas\";invalid;3;check;\"No \"\"b\"\"; é.\"\nc.pas;valid;;;\n",
	} {
		got, err := ReadSheet(saved)
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%q: %v\n%s", saved, err, diff)
		}
	}
}

func TestWrongSheets(t *testing.T) {
	for rows, want := range map[string]string{
		"a\tright":                              `line 2: the verdict is "valid" or "invalid", not "right"`,
		"a\tvalid\na\tinvalid":                  "line 3: a has a second row",
		"a\tinvalid\tthree":                     "the line is a whole number",
		"a\tinvalid\t3\tlink":                   "the stage is",
		"\tvalid":                               "names no file",
		"a\tvalid\t\t\t\"No end\nb\tvalid\n":    "runs on into the next rows",
		strings.Repeat("\n", LargestSheet) + "": "larger than the limit",
	} {
		if _, err := ReadSheet("file\tverdict\tline\tstage\trule\n" + rows); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q gives %v, not %q", rows, err, want)
		}
	}
}

func FuzzSheet(f *testing.F) {
	f.Add("file\tverdict\tline\tstage\tcode\trule\na.pas\tinvalid\t3\tscan\tx\t\"a \"\"b\"\"\"\r\n")
	f.Fuzz(func(t *testing.T, saved string) {
		rows, _ := ReadSheet(saved)
		for name, row := range rows {
			isStage := row.Stage == "" || row.Stage.Rank() >= 0
			if name != row.File || row.Line < 0 || !isStage {
				t.Errorf("%q has the row %v", name, row)
			}
		}
	})
}
