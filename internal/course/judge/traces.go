package judge

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"pascalc/diag"
)

// Most languages end a program that crashes with an ordinary status. Only the stack trace tells that from a refusal.

// traceMarks match a line that only a runtime prints.
var traceMarks = []string{
	`^Traceback \(most recent call last\):`, // Python
	`^  File ".*\.py", line \d+`,            // Python, if the compiler's own text is wrong
	`^Exception in thread "`,                // Java, Kotlin, Scala
	`^\s+at [\w.$/<>]+\((\w+\.(java|kt|scala)(:\d+)?|Unknown Source|Native Method)\)`,
	`^Unhandled [Ee]xception[.:]|^\s+at [\w.<>]+\(.*\)( in .*:line \d+)?$`, // C#, F#, Dart
	`^\s+at .*(\.[cm]?[jt]s|node:[\w/]+):\d+:\d+\)?$`,                      // JavaScript
	`^goroutine \d+ .*\[.*\]:$`,                                            // Go
	`^thread '.*' .*(panicked at|overflowed its stack)`,                    // Rust
	`^terminate called `,                                         // C and C++
	`\.rb:\d+:in ['\x60]`,                                        // Ruby
	`^Fatal error: exception `,                                   // OCaml
	`^CallStack \(from HasCallStack\)|Non-exhaustive pat`,        // Haskell
	`^(An unhandled exception occurred|Runtime error \d+) at \$`, // Free Pascal
	`^stack traceback:|^PHP Fatal error:`,                        // Lua, PHP
}

// runtimeFaults match the exceptions that a runtime raises itself. No compiler reports an error by one of these.
var runtimeFaults = []string{
	// Python, which may have its frames switched off. A compiler's own "TypeError: ..." must not match.
	`^(Key|Attribute|Recursion|UnboundLocal|UnicodeDecode)Error: |^IndexError: (\w+ index out of range|pop from)`,
	`^TypeError: ('\w+' object|can only concatenate|unsupported operand type\(s\))`,
	`\bjava\.(lang|util)\.(NullPointer|\w*IndexOutOfBounds|ClassCast|StackOverflow|OutOfMemory|EmptyStack)`,
	`\bSystem\.(NullReference|IndexOutOfRange|InvalidCast)Exception`,
	`^TypeError: (Cannot (read|set) propert|.* is not a function)|^RangeError: Maximum call stack`,
	`^panic: runtime error: `,
}

var (
	runtimeFault = lazy(strings.Join(runtimeFaults, "|"))
	traceMark    = lazy(strings.Join(append(traceMarks, runtimeFaults...), "|"))
	exception    = lazy(`Error|[Ee]xception|panic`)
	frame        = lazy(`^\s+(at |File "|from |/.*\.go:)`)
)

// breakdowns give what other tools print when the compiler has failed, whatever its status is.
var breakdowns = []struct {
	reason string
	sign   func() *regexp.Regexp
}{
	{"a sanitizer found a fault in it", lazy(`(ERROR|WARNING|SUMMARY): \w+Sanitizer|\.(c|cc|cpp|cxx|h|hpp|l|y):\d+:\d+: runtime error: `)},
	{"it crashed", lazy(`(^|: +\d* *)(Segmentation fault|Bus error|Aborted|Killed|Floating point exception)( +\(core dumped\)|  |$)|\*\*\* stack smashing detected`)},
	{"the assembler or the linker refused its code", lazy(`undefined reference to |ld returned \d+ exit status|linker command failed|Error while (link|assembl)ing|error LNK\d|\.s:\d+: Error: `)},
}

// breakdown returns why some output shows that there is no verdict, or "".
func breakdown(output string, program *diag.File) string {
	for _, line := range splitLines(output) {
		for _, b := range breakdowns {
			if b.sign().MatchString(line) && !isEcho(line, program) {
				return b.reason
			}
		}
	}
	return ""
}

// trace is what a stack trace says of a crash.
type trace struct {
	exception string // the line that names it
	innermost string // the frame where it happened, or ""
	// rest is the output without its indented lines. Those are frames, and quote the compiler's own source.
	rest string
	// own is the lines of the rest that may hold the exception's message.
	own []string
}

// isReport reports whether the exception is the compiler's way to report an error, which the pattern then matches.
func (t trace) isReport(errorPattern *regexp.Regexp) bool {
	return errorPattern != nil && slices.ContainsFunc(t.own, errorPattern.MatchString) && !slices.ContainsFunc(t.own, runtimeFault().MatchString)
}

// findTrace looks for a stack trace in a compiler's output.
func findTrace(output string) (t trace, isFound bool) {
	var rest strings.Builder
	for line := range strings.Lines(output) {
		text := strings.TrimRight(line, "\r\n")
		if !isFound && traceMark().MatchString(text) {
			isFound, t.exception = true, cmp.Or(t.exception, text)
			if strings.HasPrefix(text, "Traceback") { // Only Python has the message last.
				t.own = nil
			}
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
		t.own = append(t.own, text)
		if exception().MatchString(text) {
			t.exception = text
		}
	}
	t.rest = rest.String()
	return t, isFound
}
