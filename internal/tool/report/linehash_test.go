package report

import "testing"

func TestLineHashes(t *testing.T) {
	if got := lineHashes(""); len(got) != 1 || got[0] != "c129715d7a2bc9a3:1" {
		t.Errorf("an empty file has %q", got)
	}
	plain, moved := lineHashes("a := 1;\nb := 2"), lineHashes("begin\r\n\ta:=1;\r\n  b := 2")
	if plain[0] != moved[1] || plain[0] == plain[1] {
		t.Errorf("%q and %q", plain, moved)
	}
}
