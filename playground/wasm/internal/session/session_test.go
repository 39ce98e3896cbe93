package session

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"pascalc/internal/tool/grammar"
)

func ask[A any](t *testing.T, s *Session, question Question, r request) (answer A, refusal string) {
	t.Helper()
	text, err := json.Marshal(r)
	if err != nil {
		t.Fatal(err)
	}
	var reply struct {
		Answer  A
		Refusal string
	}
	if err := json.Unmarshal([]byte(s.Answer(question, string(text))), &reply); err != nil {
		t.Fatalf("%s: %v", question, err)
	}
	return reply.Answer, reply.Refusal
}

func TestOffsetsCountAsABrowserDoes(t *testing.T) {
	r := request{sources: sources{Program: "begin write('é😀', x) end.", Settings: "{}"}}
	got, _ := ask[checked](t, &Session{}, "check", r)
	if want := (span{19, 20}); len(got.Problems) != 1 || got.Problems[0].span != want {
		t.Errorf("the problems are %+v, want one at %v", got.Problems, want)
	}
}

func TestFaultySettingsAreRefusedUntilMended(t *testing.T) {
	var s Session
	r := request{sources: sources{Program: "begin end.", Settings: `{"dialect": "cobol"}`}}
	if _, refusal := ask[checked](t, &s, "check", r); !strings.Contains(refusal, "cobol") {
		t.Errorf("the refusal is %q", refusal)
	}
	r.Settings = `{"dialect": "tp"}`
	if got, refusal := ask[checked](t, &s, "check", r); !strings.Contains(got.Language, "tp") {
		t.Errorf("the answer is %+v, and the refusal %q", got, refusal)
	}
}

func TestAnEditedUnitIsCheckedAgain(t *testing.T) {
	var s Session
	for _, name := range []string{"first", "second"} {
		r := request{sources: sources{Program: "unit u; interface var v: " + name + "; implementation end.", Settings: "{}"}}
		got, _ := ask[checked](t, &s, "check", r)
		if !slices.ContainsFunc(got.Problems, func(p problem) bool { return strings.Contains(p.Message, name) }) {
			t.Errorf("nothing is said of %s in %+v", name, got.Problems)
		}
	}
}

// Any text gets an answer to each question, and trees whose nodes lie in the text and after their parents.
func FuzzSession(f *testing.F) {
	examples, _ := filepath.Glob("../../../examples/*.pas")
	if len(examples) == 0 {
		f.Fatal("there are no examples")
	}
	for _, name := range examples {
		text, err := os.ReadFile(name)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(text), len(text)/2)
	}
	for _, text := range []string{"", "unit u; interface", "program (; var : ; begin if ( then := ; 'é", "Dear reader ) ] end"} {
		f.Add(text, 3)
	}
	f.Fuzz(func(t *testing.T, program string, offset int) {
		var s Session
		r := request{sources: sources{Program: program, Settings: "{}"}, Offset: offset, Grammar: grammar.Language}
		for question := range answerers {
			answer, refusal := ask[json.RawMessage](t, &s, question, r)
			mayRefuse := question == "format" || question == "explain"
			isAnswered := answer != nil && refusal == ""
			if !isAnswered && !mayRefuse {
				t.Errorf("%s gives %s, and the refusal %q", question, answer, refusal)
			}
		}
		length := len(utf16.Encode([]rune(program)))
		for _, question := range []Question{"syntax", "parse"} {
			got, refusal := ask[tree](t, &s, question, r)
			if len(got.Nodes) == 0 {
				t.Fatalf("%s gives no tree: %s", question, refusal)
			}
			for i, n := range got.Nodes {
				if n.Parent >= i || n.From < 0 || n.From > n.To || n.To > length {
					t.Errorf("%s: node %d is %+v", question, i, n)
				}
			}
		}
	})
}
