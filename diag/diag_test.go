package diag_test

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
)

func TestDecodeAndRewrite(t *testing.T) {
	tests := []struct{ name, saved, mended string }{
		{"UTF-8", "'é' b", "'é';b"},
		{"UTF-8 with a mark", "\xef\xbb\xbf'é' b", "\xef\xbb\xbf'é';b"},
		{"Windows-1252", "'\xe9' b", "'\xe9';b"},
		{"UTF-16LE", "'\x00\xe9\x00'\x00 \x00b\x00", "'\x00\xe9\x00'\x00;\x00b\x00"},
		{"UTF-16BE with a mark", "\xfe\xff\x00'\x00\xe9\x00'\x00 \x00b", "\xfe\xff\x00'\x00\xe9\x00'\x00;\x00b"},
	}
	for _, test := range tests {
		file, err := diag.Decode("", test.saved, nil)
		if err != nil || file.Text != "'é' b" {
			t.Fatalf("%s: decoded as %q, %v", test.name, file.Text, err)
		}
		if got, err := file.Rewrite([]diag.Edit{{Span: diag.Span{Start: 4, End: 5}, Text: ";"}}); got != test.mended {
			t.Errorf("%s: rewritten as %q, %v", test.name, got, err)
		}
	}
	if file, _ := diag.Decode("", "\xe9", charmap.Windows1251); file.Text != "й" {
		t.Errorf("Windows-1251: decoded as %q", file.Text)
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestEndlessInputIsRefused(t *testing.T) {
	if _, err := diag.Read("", endless{}, nil); !errors.Is(err, diag.ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

func TestPosition(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		for _, width := range []int{1, 1000} {
			text := "a" + end + end + strings.Repeat("é\t😀", width)
			if got, want := diag.NewFile("", text).Position(diag.Pos(len(text))), (diag.Position{Line: 3, Column: 3*width + 1}); got != want {
				t.Errorf("%q: got %v, want %v", end, got, want)
			}
		}
	}
}

func TestRenderKeepsSourceHarmless(t *testing.T) {
	render := func(text string) string {
		at := diag.Pos(strings.Index(text, "here"))
		return diag.Renderer{}.Text(diag.NewFile("f", text), new(diag.List).Add("code", diag.Span{Start: at, End: at + 4}, "message"))
	}
	want := "f:1:9: error: message [code]\n  1 |     日本␛[2J here\n    |              ^~~~\n"
	if diff := cmp.Diff(want, render("\t日本\x1b[2J here")); diff != "" {
		t.Error(diff)
	}
	if got := render(strings.Repeat("x", 1e5) + "here" + strings.Repeat("y", 1e5)); len(got) > 400 || !strings.Contains(got, "xherey") {
		t.Errorf("a long line is shown as %.500q", got)
	}
}

func TestSafeEditsLeaveOutWhatOverlaps(t *testing.T) {
	edit := func(start, end diag.Pos) diag.Edit { return diag.Edit{Span: diag.Span{Start: start, End: end}} }
	var list diag.List
	list.Add("a", diag.At(0), "").WithFix(edit(0, 3))
	list.Add("b", diag.At(0), "").WithFix(edit(2, 4), edit(8, 9))
	list.Add("c", diag.At(0), "").WithSuggestion(edit(5, 6))
	if diff := cmp.Diff([]diag.Edit{edit(0, 3)}, list.SafeEdits()); diff != "" {
		t.Error(diff)
	}
}

func TestEveryCodeHasItsEntry(t *testing.T) {
	var declared, listed []string
	for _, match := range regexp.MustCompile(`Code = "(.*)"`).FindAllStringSubmatch(testkit.Read(t, "diag/codes.go"), -1) {
		declared = append(declared, match[1])
	}
	for _, entry := range diag.Catalogue() {
		listed = append(listed, string(entry.Code))
	}
	if diff := cmp.Diff(declared, listed); diff != "" {
		t.Errorf("(-codes.go +catalogue.txt):\n%s", diff)
	}
}

func TestDiagnosticsPage(t *testing.T) {
	var page strings.Builder
	for _, e := range diag.Catalogue() {
		fmt.Fprintf(&page, "### %s\n\n*%s.* %s\n\n", e.Code, e.Severity, strings.NewReplacer("*", `\*`, "<", `\<`, "$", `\$`).Replace(e.Explanation))
		if e.Wrong != "" {
			fmt.Fprintf(&page, "Wrong, with `--dialect=%s`:\n\n```pascal\n%s```\n\nRight:\n\n```pascal\n%s```\n\n", e.Dialect, e.Wrong, e.Right)
		}
	}
	testkit.InSync(t, "docs/diagnostics.md", "catalogue", page.String())
}

func TestCodePages(t *testing.T) {
	for name, sample := range map[string][2]string{
		"cp932": {"\x95\x5c\x83\x7b", "表ボ"}, "CP949": {"\xc7\xd1\x8c\x63", "한똠"}, "cp950": {"\xa4\xa4\xb3\x5c", "中許"},
		"cp874": {"\xe4\xb7\xc2", "ไทย"}, "cp857": {"\x8d\x98\x9e\x9f\xa6\xa7\x87\xe8\xec", "ıİŞşĞğç×ì"},
		"1251": {"\xe9", "й"}, "8859-2": {"\xb1", "ą"},
	} {
		legacy, err := diag.FindEncoding(name)
		if err != nil {
			t.Fatal(err)
		}
		saved, text := sample[0], sample[1]
		if file, _ := diag.Decode("", saved, legacy); file.Text != text {
			t.Errorf("%s: decoded as %q", name, file.Text)
		}
		directive := "{$CodePage " + name + "}"
		file, _ := diag.Decode("", directive+saved+"a"+saved, charmap.CodePage437)
		middle := diag.Pos(len(directive + text))
		if got, err := file.Rewrite([]diag.Edit{{Span: diag.Span{Start: middle, End: middle + 1}, Text: text}}); got != directive+saved+saved+saved {
			t.Errorf("%s: %q is rewritten as %q, %v", name, file.Text, got, err)
		}
	}
	// What a file is saved as outweighs what it says.
	for saved, want := range map[string]string{"{$codepage cp1251}é": "é", "{$codepage utf8}\xe9": "é", "{$codepage utf-16}\xe9": "é", "{$codepage\xe9": "é"} {
		if file, _ := diag.Decode("", saved, nil); !strings.HasSuffix(file.Text, want) {
			t.Errorf("%q is decoded as %q", saved, file.Text)
		}
	}
}
