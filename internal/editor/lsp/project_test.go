package lsp

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/uri"

	"pascalc/internal/dev/testkit"
)

// editor is a client with a folder of files.
type editor struct {
	*client
	folder string
}

func openFolder(t testing.TB, files map[string]string) editor {
	e := editor{connect(t), t.TempDir()}
	for name, text := range files {
		e.save(name, text)
	}
	e.call("initialize", fmt.Sprintf(`"rootUri":%q,%s`, uri.File(e.folder), capable))
	return e
}

func (e editor) save(name, text string) {
	if err := os.WriteFile(filepath.Join(e.folder, name), []byte(text), 0o666); err != nil {
		e.Fatal(err)
	}
}

func (e editor) document(name string) string {
	return fmt.Sprintf(`"textDocument":{"uri":%q`, uri.File(filepath.Join(e.folder, name)))
}

// show opens a file as it is on disk.
func (e editor) show(name string) {
	text, _ := os.ReadFile(filepath.Join(e.folder, name))
	e.notify("textDocument/didOpen", fmt.Sprintf(`%s,"version":1,"text":%q}`, e.document(name), text))
}

func (e editor) retype(name, text string) {
	e.notify("textDocument/didChange", fmt.Sprintf(`%s,"version":2},"contentChanges":[{"text":%q}]`, e.document(name), text))
}

func (e editor) askIn(name, method string, column int, more string) string {
	return e.call("textDocument/"+method, fmt.Sprintf(`%s},"position":{"line":0,"character":%d}%s`, e.document(name), column, more))
}

// expectSilence checks that nothing more has been published.
func (e editor) expectSilence() {
	e.Helper()
	e.expect(e.call("workspace/symbol", `"query":"no such name"`), `"result":[]`)
}

func TestUnitsAndIncludeFiles(t *testing.T) {
	e := openFolder(t, map[string]string{
		"lib.pas": "unit lib; interface var n: byte; implementation end.", "part.inc": "n := 'a'", "main.pas": "uses lib; begin {$I part}; n := 1 end.",
	})
	e.show("main.pas")
	e.expect(e.receive(), "main.pas", `"diagnostics":[]`)
	e.expect(e.receive(), "part.inc", "assignment-mismatch", "lib.pas")
	e.expect(e.askIn("main.pas", "definition", 27, ""), "lib.pas", at(0, 24, 25))
	e.expect(e.askIn("main.pas", "definition", 6, ""), "lib.pas", at(0, 5, 8))
	e.expect(e.askIn("main.pas", "completion", 5, ""), `"lib"`, `"Crt"`, `!"main"`)

	// An unsaved unit counts, and its user is checked again.
	e.notify("textDocument/didOpen", e.document("lib.pas")+`,"version":1,"text":"unit lib; interface var n: char; implementation end."}`)
	e.expect(e.receive(), "lib.pas", `"diagnostics":[]`)
	e.expect(e.receive(), "main.pas", "assignment-mismatch")
	e.expect(e.receive(), "part.inc", `"diagnostics":[]`)

	e.notify("textDocument/didClose", e.document("lib.pas")+"}")
	e.expect(e.receive(), "lib.pas", `"diagnostics":[]`)
	e.expect(e.receive(), "main.pas", `"diagnostics":[]`)
	e.expect(e.receive(), "part.inc", "assignment-mismatch")
}

func TestRenameAcrossFiles(t *testing.T) {
	e := openFolder(t, map[string]string{
		"lib.pas":   "unit lib; interface var n: byte; implementation begin n := 0 end.",
		"part.inc":  "n := 2",
		"main.pas":  "uses lib; begin {$I part}; n := 1 end.",
		"other.pas": "uses lib; var taken: byte; begin taken := lib.n; write(n, taken) end.",
		"apart.pas": "var n: byte; begin read(n) end.",
	})
	e.show("part.inc")
	e.receive()
	everywhere := []string{"lib.pas", at(0, 24, 25), at(0, 54, 55), "part.inc", "main.pas", "other.pas", at(0, 46, 47), "!apart.pas"}
	e.expect(e.askIn("part.inc", "references", 0, `,"context":{"includeDeclaration":true}`), everywhere...)
	e.expect(e.askIn("part.inc", "rename", 0, `,"newName":"count"`), everywhere...)
	e.expect(e.askIn("part.inc", "rename", 0, `,"newName":"taken"`), "hidden by another name in other.pas")
	e.expect(e.call("workspace/symbol", `"query":"tkn"`), `"name":"taken"`, "other.pas", `!"n"`)

	e.save("newer.pas", "uses lib; type c = class end; begin n := 3 end.")
	e.receive()
	e.expect(e.askIn("part.inc", "rename", 0, `,"newName":"count"`), "newer.pas, line 1", "not supported")
}

func TestReferencesFollowTheDisk(t *testing.T) {
	const user = "unit user; interface uses lib; implementation begin %sn := 1 end."
	e := openFolder(t, map[string]string{"lib.pas": "unit lib; interface var n: byte; implementation end.", "user.pas": fmt.Sprintf(user, "")})
	e.show("lib.pas")
	e.receive()
	e.expect(e.askIn("lib.pas", "references", 24, `,"context":{}`), at(0, 52, 53))
	e.save("user.pas", fmt.Sprintf(user, "  "))
	e.expect(e.askIn("lib.pas", "references", 24, `,"context":{}`), at(0, 54, 55))
}

func TestChangesOnDisk(t *testing.T) {
	e := openFolder(t, map[string]string{"main.pas": "program p(output); uses lib; begin n := 1 end."})
	e.show("main.pas")
	e.expect(e.receive(), "unknown-unit")
	e.save("lib.pas", "unit lib; interface var n: byte; implementation end.")
	e.expect(e.receive(), `"diagnostics":[]`)
	e.save("lib.pas", "unit lib; interface var n: char; implementation end.")
	e.notify("workspace/didChangeWatchedFiles", fmt.Sprintf(`"changes":[{"uri":%q,"type":2}]`, uri.File(filepath.Join(e.folder, "lib.pas"))))
	e.expect(e.receive(), "assignment-mismatch")
}

func TestChangedSettings(t *testing.T) {
	e := openFolder(t, map[string]string{"main.pas": "program p(output); begin while true do write(1) end.", "own.pas": "procedure write(i: integer);"})
	e.show("main.pas")
	e.expect(e.receive(), `"diagnostics":[]`)
	e.save("next", `{"dialect": "subset", "language": {"remove": ["while"], "spell": {"begin": ["start", "begin"]}, "prelude": "own.pas"}}`)
	os.Rename(filepath.Join(e.folder, "next"), filepath.Join(e.folder, "pascalc.json"))
	for !strings.Contains(e.receive(), "not-in-dialect") {
	}
	e.expect(e.askIn("main.pas", "completion", 25, ""), `"start end"`, `!"while`, `!"repeat`, `!"uses"`, `!"clrscr"`)
	e.expect(e.askIn("main.pas", "hover", 40, ""), "write(i: integer)", "!values")
}

func TestOnlyWhatAnEditAffectsIsCheckedAgain(t *testing.T) {
	const low = "unit low; interface type t = record end; var v: t; implementation procedure p; begin %s end; end."
	e := openFolder(t, map[string]string{
		"low.pas":  fmt.Sprintf(low, ""),
		"mid.pas":  "unit mid; interface uses low; var w: t; implementation end.",
		"main.pas": "uses low, mid; begin v := w end.",
	})
	for _, name := range []string{"main.pas", "low.pas"} {
		e.show(name)
		e.expect(e.receive(), name, `!"severity":1`)
	}
	e.retype("low.pas", fmt.Sprintf(low, "x"))
	e.expect(e.receive(), "low.pas", "undeclared-name")
	e.expectSilence()

	// Both units still mean one type by 't'.
	e.retype("main.pas", "uses low, mid; begin w := v end.")
	e.expect(e.receive(), "main.pas", `"diagnostics":[]`)
	e.expect(e.askIn("low.pas", "references", 45, `,"context":{"includeDeclaration":false}`), "main.pas", at(0, 26, 27))

	e.retype("low.pas", strings.Replace(fmt.Sprintf(low, ""), "v: t", "v: byte", 1))
	e.expect(e.receive(), "low.pas", `!"severity":1`)
	e.expect(e.receive(), "main.pas", "assignment-mismatch")
}

// BenchmarkEditAmongUnits times a keystroke in the middle one of 200 units, whose program is open too.
func BenchmarkEditAmongUnits(b *testing.B) {
	files := testkit.SampleUnits(200)
	for name, place := range map[string]string{"implementation": "end.", "interface": "implementation"} {
		b.Run(name, func(b *testing.B) {
			e := openFolder(b, files)
			for _, name := range []string{"main.pas", "unit100.pas"} {
				e.show(name)
				e.receive()
			}
			edits := 0
			for b.Loop() {
				edits++
				e.retype("unit100.pas", strings.Replace(files["unit100.pas"], place, fmt.Sprintf("{%d} %s", edits, place), 1))
				for !strings.Contains(e.receive(), "unit100.pas") {
				}
			}
		})
	}
}

func TestRenameRefusesColumnsThatItCannotKnow(t *testing.T) {
	e := openFolder(t, map[string]string{
		"u.pas": "unit u; interface var area: real; implementation end.",
		"p.pas": "uses u; begin write('\xc3\xe6\xbb\xfd', area) end.",
	})
	e.show("u.pas")
	e.receive()
	e.expect(e.askIn("u.pas", "rename", 23, `,"newName":"surface"`), "open that file")
}
