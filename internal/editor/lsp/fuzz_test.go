package lsp

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

// FuzzServer asks everything at one place of a text, and then sends raw bytes.
func FuzzServer(f *testing.F) {
	f.Add(broken, uint8(7), uint8(12), "Content-Length: 2\r\n\r\n{}")
	f.Add("uses crt; type o = object procedure p(a: byte); end;\n{ c }\nprocedure o.p; begin with self do p(1, 'é', {$ifdef x} a {$endif}) end;\nbegin end.", uint8(2), uint8(36), "content-length:x\n\n")
	f.Fuzz(func(t *testing.T, text string, line, column uint8, raw string) {
		if len(text) > 500 { // many short runs find more than a few long ones
			return
		}
		var in, out bytes.Buffer
		send := func(id, method, params string) {
			writeFrame(&in, fmt.Appendf(nil, `{"jsonrpc":"2.0",%s"method":%q,"params":{%s}}`, id, method, params))
		}
		quoted, _ := json.Marshal(text)
		send(`"id":0,`, "initialize", capable)
		send("", "textDocument/didOpen", fmt.Sprintf(`%s,"version":1,"text":%s}`, address, quoted))
		for method := range strings.FieldsSeq("hover signatureHelp completion definition references documentHighlight prepareRename rename " +
			"documentSymbol foldingRange semanticTokens/full formatting codeAction") {
			send(`"id":1,`, "textDocument/"+method, fmt.Sprintf(`%s},"position":{"line":%d,"character":%d},%s,"newName":"k","context":{}`, address, line, column, at(int(line), 0, 0)))
		}
		in.WriteString(raw)
		if Serve(&in, &out, Options{}); strings.Contains(out.String(), "internal error in") && !strings.Contains(text+raw, "internal error in") {
			_, fault, _ := strings.Cut(out.String(), "internal error in")
			t.Fatalf("%.200s", fault)
		}
	})
}
