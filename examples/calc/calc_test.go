package main

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestCalc(t *testing.T) {
	tests := []struct{ input, output, problem string }{
		{"100 => c; c * 1.125 => s; s; 200 => c; s;", "112.50000\n225.00000\n", ""},
		{"9 - 5 + 2; 2 + 3 * 4; (2 + 3) * 4; 1 / 8; 1e2;", "6.00000\n14.00000\n20.00000\n0.12500\n100.00000\n", ""},
		{"1 + 2 => a; a * a;", "9.00000\n", ""},
		{"later => end; 4 => later; END;", "4.00000\n", ""},
		{"x + 1; 2;", "2.00000\n", "1:1: error: 'x' is not an alias of anything [unknown-name]"},
		{"b => a; a + 1 => b; a;", "", "1:9: error: 'a' is defined in terms of itself [circular-alias]"},
		{"0 => z; 1 / z;", "", "1:13: error: this divides by zero [division-by-zero]"},
		{"1 + ; 2;", "2.00000\n", "1:5: error: expected a number, a name or '(' [calc-syntax]"},
		{"1 = > a;", "", "1:5: error: expected '=>' [calc-syntax]"},
		{"1e300 * 1e300;", "", "1:1: error: the result is too large [too-large]"},
		{strings.Repeat("(", 2*mostNesting), "", "1:100001: error: expected fewer parentheses [calc-syntax]"},
	}
	for _, test := range tests {
		var stdout, stderr strings.Builder
		status := run(strings.NewReader(test.input), &stdout, &stderr)
		problem, _, _ := strings.Cut(strings.TrimPrefix(stderr.String(), "<stdin>:"), "\n")
		if diff := cmp.Diff([]string{test.output, test.problem}, []string{stdout.String(), problem}); diff != "" {
			t.Errorf("%.50s (-want +got):\n%s", test.input, diff)
		}
		if (status == 1) != (test.problem != "") {
			t.Errorf("%.50s: status %d", test.input, status)
		}
	}
}
