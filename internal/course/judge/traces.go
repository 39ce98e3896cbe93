package judge

import (
	"cmp"
	"regexp"
	"strings"
	"sync"
)

// Most languages end a program that crashes with an ordinary status. Only the stack trace tells that from a refusal.

// traceMarks match a line that only a runtime prints.
var traceMarks = []string{
	`^Traceback \(most recent call last\):`, // Python
	`^  File ".*\.py", line \d+`,            // Python, if the compiler's own text is wrong
	// Python with its frames switched off. A compiler's own "TypeError: ..." must not match.
	`^(Key|Attribute|Recursion|UnboundLocal|UnicodeDecode)Error: |^IndexError: (\w+ index out of range|pop from)`,
	`^TypeError: ('\w+' object|can only concatenate|unsupported operand type\(s\))`,
	`^Exception in thread "`, // Java, Kotlin, Scala
	`^\s+at [\w.$/<>]+\(\w+\.(java|kt|scala):\d+\)`,
	`^Unhandled [Ee]xception[.:]`,                                // C#, F#, Dart
	`^\s+at .*(\.[cm]?[jt]s|node:[\w/]+):\d+:\d+\)?$`,            // JavaScript
	`^goroutine \d+ .*\[.*\]:$`,                                  // Go
	`^thread '.*' .*(panicked at|overflowed its stack)`,          // Rust
	`^terminate called |ERROR: AddressSanitizer`,                 // C and C++
	`\.rb:\d+:in ['\x60]`,                                        // Ruby
	`^Fatal error: exception `,                                   // OCaml
	`^CallStack \(from HasCallStack\)|Non-exhaustive pat`,        // Haskell
	`^(An unhandled exception occurred|Runtime error \d+) at \$`, // Free Pascal
	`^stack traceback:|^PHP Fatal error:`,                        // Lua, PHP
}

var (
	traceMark = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(strings.Join(traceMarks, "|")) })
	exception = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`Error|[Ee]xception|panic`) })
	frame     = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s+(at |File "|from |/.*\.go:)`) })
)

// trace is what a stack trace says of a crash.
type trace struct {
	exception string // the line that names it
	innermost string // the frame where it happened, or ""
	// rest is the output without its indented lines. Those are frames, and quote the compiler's own source.
	rest string
}

// findTrace looks for a stack trace in a compiler's output.
func findTrace(output string) (t trace, isFound bool) {
	var rest strings.Builder
	for line := range strings.Lines(output) {
		text := strings.TrimRight(line, "\r\n")
		if !isFound && traceMark().MatchString(text) {
			isFound, t.exception = true, cmp.Or(t.exception, text)
		}
		isPythonFrame := strings.HasPrefix(text, `  File "`) // Only Python lists the innermost last.
		isFirstFrame := t.innermost == "" && frame().MatchString(text)
		if isPythonFrame || isFirstFrame {
			t.innermost = text
		}
		if strings.TrimLeft(text, " \t") != text {
			continue
		}
		rest.WriteString(line)
		if exception().MatchString(text) {
			t.exception = text
		}
	}
	t.rest = rest.String()
	return t, isFound
}
