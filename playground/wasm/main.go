//go:build js

// Wasm is the playground's half in Go. It gives its worker one function, pascalc(question, request).
// That takes and returns JSON; see package session.
package main

import (
	"syscall/js"

	"pascalc/playground/wasm/internal/session"
)

func main() {
	var s session.Session
	js.Global().Set("pascalc", js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		return s.Answer(session.Question(arguments[0].String()), arguments[1].String())
	}))
	select {} // The function lives only as long as the program.
}
