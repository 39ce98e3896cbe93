package lsp

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"go.lsp.dev/uri"
)

// askAt opens a text, and asks at the place of its '‸'.
func askAt(t *testing.T, method, text, more string) (*client, string) {
	before, after, _ := strings.Cut(text, "‸")
	c, _ := open(t, before+after)
	return c, c.ask(method, strings.Count(before, "\n"), len(before)-strings.LastIndex(before, "\n")-1, more)
}

// expectAt checks the answer for each text.
func expectAt(t *testing.T, method, more string, cases map[string][]string) {
	for text, parts := range cases {
		t.Run(text, func(t *testing.T) {
			c, answer := askAt(t, method, text, more)
			c.expect(answer, parts...)
		})
	}
}

func TestHover(t *testing.T) {
	expectAt(t, "hover", "", map[string][]string{
		"begin wri‸teln end.":                {"procedure writeln(values...)", "ends the line", "predeclared procedure"},
		"begin write(a‸bs(1)) end.":          {"abs(x: real): real", "!same"},
		"uses crt; begin goto‸xy(1, 1) end.": {"gotoxy(x, y", "column x", "of the unit Crt"},
		"{ Far. }\n\n{ Adds *one*. }\n// More.\nprocedure p; begin ‸p end; begin end.": {`Adds \\*one\\*.  \nMore.`, "!Far"},
		"var a: byte; { of a }\n b: byte; { of b }\nbegin ‸b := 1 end.":                {"of b", "!of a"},
		"{ Of p. }\nprocedure p(n: byte); begin ‸n := 1 end; begin end.":               {"n: byte", "!Of p"},
		"procedure p; forward;\n{ Late. }\nprocedure p; begin end; begin ‸p":           {"Late."},
		"procedure write; begin end; begin ‸write end.":                                {"!values"},
	})
}

func TestSignatureHelp(t *testing.T) {
	const p = "procedure p(a, b: real; var c: char); begin end; var f: text; v: array [1..2, 1..2] of real;\n"
	expectAt(t, "signatureHelp", "", map[string][]string{
		p + "begin p(‸ end.":                   {`"label":"procedure p(a: real; b: real; var c: char)"`, `[12,19]`, `[30,41]`, `"activeParameter":0`},
		p + "begin p(sqr(1),\n v[1, ‸":         {"procedure p", `"activeParameter":1`},
		p + "begin p(1, sqr(‸)) end.":          {"function sqr", "x times x"},
		p + "begin writeln('a, b', 1, 2‸) end": {`"activeSignature":0,"activeParameter":0`},
		p + "begin writeln(f, 1, ‸) end.":      {`"activeSignature":1,"activeParameter":1`},
		p + "begin p(1, 2, 'c'); ‸ end.":       {`"result":null`},
		"procedure q(‸":                        {`"result":null`},
	})
}

func TestCompletion(t *testing.T) {
	none := []string{`"result":[]`}
	const o = "type a = object n: byte; procedure p; end; b = object(a) procedure q; end; var v: b;\n"
	expectAt(t, "completion", "", map[string][]string{
		"begin write('a ‸b') end.":                  none,
		"begin write('a); ‸\nend.":                  none,
		"begin {\n ‸ } end.":                        none,
		"begin // wri‸\nend.":                       none,
		"begin {$ifdef x} ‸ {$endif} end.":          none,
		"begin write('a', ‸) end.":                  {`"length"`, "!insertText"},
		"begin wh‸ end.":                            {`{"label":"while","kind":14,"sortText":"0000`, `"insertText":"while ${1:condition} do\nbegin\n\t$0\nend"`},
		"var a: byte; ‸\nbegin end.":                {`"procedure"`, "!insertText"},
		"uses crt, ‸\nbegin end.":                   {`"Math"`, `!"Crt"`, "!writeln"},
		"uses crt; begin crt.‸ end.":                {`"clrscr"`, "!writeln"},
		o + "begin v.‸ end.":                        {`"label":"q","kind":2`, `"label":"p"`, "!begin"},
		o + "procedure b.q; begin inherited ‸ end;": {`"label":"p"`, `!"label":"q"`},
	})
}

func TestHighlights(t *testing.T) {
	expectAt(t, "documentHighlight", "", map[string][]string{
		"var n: byte; begin read(n); ‸n := n end.": {at(0, 4, 5) + `,"kind":1`, at(0, 24, 25) + `,"kind":3`, at(0, 28, 29) + `,"kind":3`, at(0, 33, 34) + `,"kind":2`},
	})
}

func TestRenameLeavesNothingBehind(t *testing.T) {
	expectAt(t, "rename", `,"newName":"k"`, map[string][]string{
		"var ‸n: byte; begin\n{$ifdef x} N := 1 {$endif} end.":                                {"line 2, in text that a conditional directive leaves out"},
		"var ‸n: byte; begin {$ifdef x} nn := 1 {$endif} end.":                                {`"newText":"k"`},
		"procedure p; var ‸n: byte; begin end; begin {$ifdef x} n {$endif} end.":              {`"newText":"k"`},
		"procedure p(‸n: byte); forward;\nprocedure p(n: byte); begin n := 1 end; begin end.": {at(0, 12, 13), at(1, 12, 13), at(1, 28, 29)},
		"function ‸f: byte; forward;\nfunction f: byte; begin f := 1 end; begin end.":         {at(0, 9, 10), at(1, 9, 10), at(1, 24, 25)},
	})
	expectAt(t, "prepareRename", "", map[string][]string{
		"var su‸m: byte; begin end.": {at(0, 4, 7), `"placeholder":"sum"`},
		"begin ‸writeln end.":        {"predeclared"},
		"uses ‸crt; begin end.":      {"name of its file"},
	})
}

func TestFoldingAndColours(t *testing.T) {
	c, _ := open(t, "{ é\n}const k = 1;\nprocedure p(n: byte);\nbegin\n  write(n, 'é', k)\nend;\nbegin end.")
	c.expect(c.call("textDocument/foldingRange", address+"}"),
		`[{"startLine":0,"endLine":1,"kind":"comment"},{"startLine":2,"endLine":5},{"startLine":3,"endLine":4}]`)
	c.expect(c.call("textDocument/semanticTokens/full", address+"}"), `"data":[0,0,3,9,0,1,0,1,9,0,0,1,5,8,0,0,6,1,3,3,`)
	c.expect(c.call("textDocument/semanticTokens/range", address+"},"+at(4, 0, 99)), `"data":[4,2,5,6,8,0,6,1,2,0,0,3,3,10,0,0,5,1,3,2]`)
}

func TestFormattingAndFixAll(t *testing.T) {
	c, _ := open(t, "\ufeffBEGIN\nwrite( 1 ) end.\n")
	c.expect(c.call("textDocument/formatting", address+`},"options":{"tabSize":8,"insertSpaces":true}`), at(0, 1, 6)+`,"newText":"begin"`, `"newText":"\n  "`)

	c, _ = open(t, "var a: byte;\nbegin\n  a = 1\n  if a != 1 then a := 2\nend.")
	c.expect(c.call("textDocument/formatting", address+"}"), "window/showMessage", "until line 3 is")
	c.expect(c.receive(), `"result":[]`)
	actions := func(only string) string {
		return c.call("textDocument/codeAction", address+"},"+at(2, 0, 0)+fmt.Sprintf(`,"context":{"diagnostics":[],"only":[%q]}`, only))
	}
	c.expect(actions("source"), `"kind":"source.fixAll"`, `"newText":":= 1;\n  if a <>"`, "!quickfix")
	c.expect(actions("quickfix"), `"isPreferred":true`, "!fixAll")
}

func TestTheLeastClient(t *testing.T) {
	c, published := openWith(t, `"capabilities":{}`, "type r = record x: byte end; var n, idle: byte; begin n := 0.5 end.")
	c.expect(published, `1:34: declared here`, "!relatedInformation", "!tags")
	c.expect(c.ask("hover", 0, 33, ""), `"kind":"plaintext"`, "!```")
	c.expect(c.call("textDocument/documentSymbol", address+"}"), `"name":"r","kind":5`, `"containerName":"r"`, "!children")
	c.expect(c.ask("completion", 0, 54, ""), "!insertText", `!"kind":22`)

	var answer struct{ Result []json.RawMessage }
	json.Unmarshal([]byte(c.call("textDocument/codeAction", address+"},"+at(0, 0, 0)+`,"context":{"diagnostics":[]}`)), &answer)
	command := string(answer.Result[0])
	c.expect(c.call("workspace/executeCommand", command[1:len(command)-1]), `"method":"workspace/applyEdit"`, `"newText":"round("`)
}

func TestPositionEncodings(t *testing.T) {
	for encoding, column := range map[string]int{"utf-8": 22, "utf-16": 19, "utf-32": 18} {
		c, published := openWith(t, fmt.Sprintf(`"capabilities":{"general":{"positionEncodings":["ebcdic",%q,"utf-16"]}}`, encoding), "begin write('😀é', x) end.")
		c.expect(published, at(0, column, column+1))
		c.edit(2, at(0, column, column+1), "1")
		c.expect(c.receive(), `"diagnostics":[]`)
	}
}

func TestFormattingARange(t *testing.T) {
	c, _ := open(t, "begin\nwrite( 1 );\nwrite( 2 )\nend.\n")
	c.expect(c.call("textDocument/rangeFormatting", address+"},"+at(2, 0, 3)), at(2, 6, 7), "!"+at(1, 6, 7))
}

func TestIndentingWhileTyping(t *testing.T) {
	const enter = `,"ch":"\n","options":{"tabSize":4,"insertSpaces":true}`
	expectAt(t, "onTypeFormatting", enter, map[string][]string{
		"begin\n if a then\n   b\n   else\n‸": {at(3, 0, 3) + `,"newText":" "`, at(4, 0, 0) + `,"newText":"     "`},
		"begin\n { one\n‸":                    {`!"line":2`},
	})
}

func TestFromHeadingToBodyAndBack(t *testing.T) {
	expectAt(t, "implementation", "", map[string][]string{
		"procedure p; forward;\nprocedure p; begin end;\nbegin ‸p end.":                  {at(1, 10, 11)},
		"procedure p; forward;\nprocedure ‸p; begin end;\nbegin p end.":                  {at(0, 10, 11)},
		"type t = object procedure ‸p; end;\nprocedure t.p; begin end;\nbegin end.":      {at(1, 12, 13)},
		"unit u; interface procedure ‸p;\nimplementation\nprocedure p; begin end;\nend.": {at(2, 10, 11)},
	})
}

func TestInlayHints(t *testing.T) {
	c, _ := open(t, "var size: byte; procedure p(size, step: byte); begin end;\nbegin p(size, 2); write(1, abs(2)) end.")
	hints := c.call("textDocument/inlayHint", address+"},"+at(1, 0, 99))
	c.expect(hints, `"result":[{"position":{"line":1,"character":14},"label":"step:","kind":2,"paddingRight":true}]`)
}

func TestDiagnosticsLinkToTheirExplanation(t *testing.T) {
	cache := t.TempDir()
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, cache)
	}
	c, published := openWith(t, `"capabilities":{"textDocument":{"publishDiagnostics":{"codeDescriptionSupport":true}}}`, "begin x := 1 end.")
	_, link, _ := strings.Cut(published, `"href":"`)
	link, _, _ = strings.Cut(link, `"`)
	page, _ := os.ReadFile(uri.URI(link).FsPath())
	c.expect(string(page), "# undeclared-name (error)", "```pascal")
}
