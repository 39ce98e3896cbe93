package lexer

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
)

func TestScan(t *testing.T) {
	tests := []struct {
		dialect            Dialect
		text, kinds, codes string
	}{
		{Subset, "715..816", "integer-constant .. integer-constant", ""},
		{Subset, "1.5e-3 2E7 3.0", "real-constant real-constant real-constant", ""},
		{Subset, "a:=b<>c<=d>=e", "identifier := identifier <> identifier <= identifier >= identifier", ""},
		{Subset, "BeGiN{ }Integer begin1", "begin integer identifier", ""},
		{Subset, "12div 3", "integer-constant div integer-constant", "missing-separator"},
		{Subset, "1. , .5, 1e+", "real-constant , real-constant , real-constant", "malformed-number malformed-number malformed-number"},
		{Subset, "? a ! 2147483648", "illegal identifier illegal integer-constant", "stray-character stray-character number-out-of-range"},
		{Subset, "{ { } a /* b */ {", "identifier", "nested-comment foreign-comment unclosed-comment"},
		{Subset, "a\f\tb\x1a?", "identifier identifier", ""},
		{ISO, "integer (. .) @ { *) (* } 'a''b'", "identifier [ ] @ string-constant", ""},
		{ISO, "a_b $1F '' // c", "identifier integer-constant string-constant", "not-in-dialect not-in-dialect not-in-dialect not-in-dialect"},
		{Common, "a_b $1F, %10, &7 #13'a' { { } } // c", "identifier integer-constant , integer-constant , integer-constant string-constant", ""},
		{Common, "{$mode tp} { { } +=", "+=", ""},
		{Common, "{$define a}{$ifdef A} + {$ifndef a} - {$endif} {$else} * {$endif}", "+", ""},
		{Common, "{$if defined(b) or (fpc_version < 3)} + {$elseif defined(fpc)} - {$else} * {$ifend}", "-", ""},
		{Common, "{$R+}{$ifopt R-} + {$else} - {$endif}", "-", ""},
		{Common, "{$i more.inc}", "", "missing-include"},
	}
	for _, test := range tests {
		tokens, result := Scan(diag.NewFile("", test.text), test.dialect)
		var kinds []string
		for _, token := range tokens[:len(tokens)-1] {
			kinds = append(kinds, token.Kind.String())
		}
		if diff := cmp.Diff([]string{test.kinds, test.codes}, []string{strings.Join(kinds, " "), testkit.Codes(result.Diagnostics)}); diff != "" {
			t.Errorf("%s %q (-want +got):\n%s", test.dialect, test.text, diff)
		}
	}
}

func TestTables(t *testing.T) {
	source := diag.NewFile("", "{ one } Longname1 longNAME1 longname2 7 07 7 2.5 'it''s' (* two *)")
	tokens, result := Scan(source, ISO)
	if tokens[0].Name() != tokens[1].Name() || tokens[1].Name() == tokens[2].Name() {
		t.Error("case must not count in a name, and every character must")
	}
	numbers := []Number{{Text: "7", Int: 7, Real: 7}, {Text: "07", Int: 7, Real: 7}, {Text: "2.5", Real: 2.5}}
	if diff := cmp.Diff(numbers, result.Tables.Numbers) + cmp.Diff([]string{"it's"}, result.Tables.Strings); diff != "" {
		t.Error(diff)
	}
	if got := source.Slice(result.Comments[0]) + source.Slice(result.Comments[1]); got != "{ one }(* two *)" {
		t.Errorf("the comments are %q", got)
	}
}

func TestManyNamesStayDistinct(t *testing.T) {
	names := newNames(0)
	first := Name(names.Len())
	for pass := range 2 {
		for i := range 50_000 {
			if got := names.Intern(fmt.Sprint("variable", i)); got != first+Name(i) {
				t.Fatalf("pass %d: word %d has name %d", pass, i, got-first)
			}
		}
	}
}

func TestFeatureTableInTheDocs(t *testing.T) {
	columns := []Dialect{Subset, ISO, Common, FPC, ObjFPC, TP, Delphi}
	table := "| key | feature | example |"
	for _, dialect := range columns {
		table += " " + dialect.String() + " |"
	}
	table += "\n|" + strings.Repeat("---|", 3+len(columns)) + "\n"
	for f := range Features() {
		table += "| `" + f.Key() + "` | " + strings.NewReplacer("*", `\*`, "<", `\<`, "_", `\_`, "$", `\$`).Replace(f.String()) + " | `" + f.Example() + "` |"
		for _, dialect := range columns {
			table += map[bool]string{true: " yes |", false: " |"}[dialect.Language().Has(f)]
		}
		table += "\n"
	}
	testkit.InSync(t, "docs/language.md", "features", table)
}

func TestEachFeatureHasItsOwnKey(t *testing.T) {
	for f := range Features() {
		var found Feature
		if err := found.UnmarshalText([]byte(f.Key())); err != nil || found != f || f.Key() == "" || f.Example() == "" {
			t.Errorf("%s: the key %q leads to %s", f, f.Key(), found)
		}
	}
}
