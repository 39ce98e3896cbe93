package lsp

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"pascalc/internal/dev/testkit"
)

// client talks raw JSON to a server, so that the tests see what an editor would.
type client struct {
	testing.TB
	in     *io.PipeWriter
	frames chan []byte
	done   chan error
}

const address = `"textDocument":{"uri":"file:///nowhere/a+%C3%A9.pas"`

func connect(t testing.TB) *client {
	serverIn, in := io.Pipe()
	out, serverOut := io.Pipe()
	c := &client{t, in, make(chan []byte, 1000), make(chan error, 1)}
	go func() {
		c.done <- Serve(serverIn, serverOut, Options{Version: "test"})
		serverOut.Close()
	}()
	go readFrames(out, c.frames)
	t.Cleanup(func() { in.Close() })
	return c
}

// open returns a client with one document, and that document's diagnostics.
func open(t testing.TB, text string) (*client, string) { return openWith(t, capable, text) }

func openWith(t testing.TB, initialize, text string) (*client, string) {
	c := connect(t)
	c.call("initialize", initialize)
	quoted, _ := json.Marshal(text)
	c.notify("textDocument/didOpen", fmt.Sprintf(`%s,"version":1,"languageId":"pascal","text":%s}`, address, quoted))
	return c, c.receive()
}

func (c *client) notify(method, params string) {
	writeFrame(c.in, fmt.Appendf(nil, `{"jsonrpc":"2.0","method":%q,"params":{%s}}`, method, params))
}

func (c *client) call(method, params string) string {
	writeFrame(c.in, fmt.Appendf(nil, `{"jsonrpc":"2.0","id":1,"method":%q,"params":{%s}}`, method, params))
	return c.receive()
}

func (c *client) receive() string {
	c.Helper()
	select {
	case frame := <-c.frames:
		return string(frame)
	case <-time.After(time.Minute):
		c.Fatal("the server says nothing")
		return ""
	}
}

func (c *client) ask(method string, line, character int, more string) string {
	return c.call("textDocument/"+method, fmt.Sprintf(`%s},"position":{"line":%d,"character":%d}%s`, address, line, character, more))
}

func (c *client) edit(version int, place, text string) {
	c.notify("textDocument/didChange", fmt.Sprintf(`%s,"version":%d},"contentChanges":[{%s,"text":%q}]`, address, version, place, text))
}

func at(line, from, to int) string {
	return fmt.Sprintf(`"range":{"start":{"line":%d,"character":%d},"end":{"line":%[1]d,"character":%[3]d}}`, line, from, to)
}

// expect checks that a message has each part, or lacks one that begins with '!'.
func (c *client) expect(message string, parts ...string) {
	c.Helper()
	for _, part := range parts {
		if absent, negated := strings.CutPrefix(part, "!"); strings.Contains(message, absent) == negated {
			c.Errorf("want %s in %.600s", part, message)
		}
	}
}

func TestDiagnosticsFollowTheBuffer(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		c, published := open(t, "\ufeffvar n: integer;"+end+"begin write('😀é'); n := 0.5 end.")
		c.expect(published, "a+%C3%A9.pas", `"version":1`, at(1, 25, 28), `"code":"assignment-mismatch"`, at(0, 5, 6)+`},"message":"declared here"`)
		c.expect(c.call("textDocument/codeAction", address+"},"+at(1, 0, 0)+`,"context":{"diagnostics":[]}`), `"kind":"quickfix"`, at(1, 25, 25)+`,"newText":"round("`)
		c.edit(2, at(1, 26, 28), "")
		c.expect(c.receive(), `"version":2`, `"diagnostics":[]`)
		c.notify("textDocument/didChange", address+`,"version":3},"contentChanges":[{"text":"begin x end."}]`)
		c.expect(c.receive(), `"version":3`, "undeclared-name")
		c.notify("textDocument/didClose", address+"}")
		c.expect(c.receive(), "a+%C3%A9.pas", `"diagnostics":[]`)
	}
}

func TestVersionsNeverGoBack(t *testing.T) {
	const last = 300
	c, _ := open(t, "begin end.")
	for version := 2; version <= last; version++ {
		c.edit(version, at(0, 5, 5), " x;")
	}
	for seen := 1; seen < last; {
		var message struct{ Params struct{ Version int } }
		if err := json.Unmarshal([]byte(c.receive()), &message); err != nil || message.Params.Version <= seen {
			t.Fatalf("version %d follows %d: %v", message.Params.Version, seen, err)
		}
		seen = message.Params.Version
	}
}

// broken lacks a ';' and has two unfinished statements.
const broken = `const limit = 2 * 5;
type point = record x, y: real end;
var total: integer; points: array [1..limit] of ^point
function twice(n: integer): integer;
var local: integer;
begin local := n + total; twice := 2 * local end;
begin
  total := twice(limit);
  points[twice(1)]^. ;
  with points[1]^ do writeln( +
end.`

func TestNavigationInABrokenFile(t *testing.T) {
	c, _ := open(t, broken)
	c.expect(c.ask("hover", 7, 18, ""), "const limit: integer = 10")
	c.expect(c.ask("hover", 5, 28, ""), "function twice(n: integer): integer")
	c.expect(c.ask("hover", 6, 1, ""), `"result":null`)
	c.expect(c.ask("definition", 7, 12, ""), at(3, 9, 14))
	c.expect(c.ask("references", 3, 10, `,"context":{"includeDeclaration":false}`), at(5, 26, 31), at(7, 11, 16), "!"+at(3, 9, 14))
	c.expect(c.call("textDocument/documentSymbol", address+"}"), `"name":"limit"`, `"children":[{"name":"x"`, `"children":[{"name":"n"`)

	c.expect(c.ask("completion", 5, 6, ""), `"local"`, `"total"`, `"writeln"`, `!"x"`)
	c.expect(c.ask("completion", 7, 4, ""), `"total"`, `!"local"`)
	c.expect(c.ask("completion", 8, 20, ""), `"x"`, `"y"`, `!"total"`)
	c.expect(c.ask("completion", 9, 29, ""), `"x"`, `"total"`)
}

func TestRename(t *testing.T) {
	c, _ := open(t, broken)
	c.expect(c.ask("rename", 4, 5, `,"newName":"sum"`), at(4, 4, 9), at(5, 6, 11), at(5, 39, 44), `"newText":"sum"`)
	for name, refusal := range map[string]string{"n": "clash", "total": "hide", "integer": "hide", "begin": "cannot be a name", "a b": "cannot be a name"} {
		c.expect(c.ask("rename", 4, 5, fmt.Sprintf(`,"newName":%q`, name)), `"error"`, refusal)
	}
	c.expect(c.ask("rename", 2, 5, `,"newName":"local"`), "hidden")
	c.expect(c.ask("rename", 4, 12, `,"newName":"whole"`), "predeclared")
}

func TestBadMessagesDoNotEndTheServer(t *testing.T) {
	c := connect(t)
	_, err := new(server).guard(func(*server, []byte) ([]byte, error) { panic("oops") }, "test/fault", nil)
	c.expect(err.Error(), "internal error in test/fault: oops")
	c.expect(c.ask("hover", 0, 0, ""), "-32002")
	c.call("initialize", "")
	writeFrame(c.in, []byte("{not json"))
	c.expect(c.receive(), "-32700")
	io.WriteString(c.in, "Content-Length: many\r\n\r\n{}")
	c.expect(c.call("no/such", ""), "-32601")
	c.expect(c.call("textDocument/hover", `"position":7`), "-32602")
	c.expect(c.ask("hover", 0, 0, ""), "is not open")

	c.expect(c.call("shutdown", ""), `"result":null`)
	c.expect(c.ask("hover", 0, 0, ""), "-32600")
	if c.notify("exit", ""); <-c.done != nil {
		t.Error("'exit' after 'shutdown' is an error")
	}
}

func TestEndings(t *testing.T) {
	c := connect(t)
	if c.notify("exit", ""); !errors.Is(<-c.done, ErrNoShutdown) {
		t.Error("'exit' without 'shutdown' is no error")
	}
	c = connect(t)
	io.WriteString(c.in, "Content-Length: 100\r\n\r\n{")
	if c.in.Close(); <-c.done != nil {
		t.Error("the end of the input is an error")
	}
}

// BenchmarkEdit times the way from a keystroke to its diagnostics, in the middle of a file of 10,000 lines.
func BenchmarkEdit(b *testing.B) {
	text := testkit.Sample(10_000)
	head, tail := text[:len(text)/2], text[len(text)/2:]
	for _, edit := range []struct{ name, old, new string }{
		{"right", "t := queue;", "t := queue ;"}, {"no semicolon", "t := queue;", "t := queue"}, {"half a statement", "t := queue;", "t := (queue^."},
		{"no end", "rest\n  end;", "rest;"}, {"no begin", "do\n  begin", "do"}, {"open comment", "t := queue;", "{ t := queue;"},
		{"open string", "t := queue;", "write('t"}, {"new heading", "\nfunction", "\nprocedure p(\nfunction"}, {"wrong name", "t := queue;", "t := queu;"},
	} {
		b.Run(edit.name, func(b *testing.B) {
			c, _ := open(b, head+strings.Replace(tail, edit.old, edit.new, 1))
			for version := 2; b.Loop(); version++ {
				c.edit(version, at(0, 0, 0), " ")
				c.receive()
			}
		})
	}
}

func TestObjects(t *testing.T) {
	c, _ := open(t, "type a = object n: byte; procedure p; virtual; end; b = object(a) procedure q; end;\n"+
		"procedure a.p; begin n := 1 end;\nprocedure b.q; begin self.p; n := 2 end;\nbegin end.")
	c.expect(c.ask("rename", 0, 16, `,"newName":"count"`), at(0, 16, 17), at(1, 21, 22), at(2, 29, 30))
	c.expect(c.ask("rename", 1, 12, `,"newName":"r"`), "is virtual")
	c.expect(c.ask("rename", 2, 22, `,"newName":"me"`), "predeclared")
	c.expect(c.ask("completion", 2, 26, ""), `"label":"n"`, `"label":"q"`)
}

// capable is what an editor of today understands.
const capable = `"capabilities":{"textDocument":{"publishDiagnostics":{"relatedInformation":true,"tagSupport":{"valueSet":[1]}},` +
	`"hover":{"contentFormat":["markdown"]},"completion":{"completionItem":{"snippetSupport":true}},"rename":{"prepareSupport":true},` +
	`"signatureHelp":{"signatureInformation":{"parameterInformation":{"labelOffsetSupport":true}}},` +
	`"documentSymbol":{"hierarchicalDocumentSymbolSupport":true},"codeAction":{"codeActionLiteralSupport":{},"isPreferredSupport":true}}}`

func TestServerEndsWithItsClient(t *testing.T) {
	editor := exec.Command(os.Args[0], "-test.run=^$")
	if err := editor.Start(); err != nil {
		t.Fatal(err)
	}
	c := connect(t)
	c.call("initialize", fmt.Sprintf(`"processId":%d`, editor.Process.Pid))
	if editor.Wait(); !errors.Is(<-c.done, ErrNoShutdown) {
		t.Error("the client's death is no error")
	}
}
