// Package oddcourse makes the settings of odd courses, for fuzz tests.
package oddcourse

import (
	"encoding/json"
	"slices"
	"testing"

	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// Fuzz calls try with the pascalc.json of odd courses. Changed bytes of JSON would
// hardly ever name a feature, so the fuzzer's input chooses among the settings instead.
func Fuzz(f *testing.F, try func(t *testing.T, settings string)) {
	f.Add(uint8(0), []byte{byte(feature.Pointers)}, []byte{byte(feature.Functions)}, uint8(lexer.Begin), "{", "--", uint8(0))
	f.Add(uint8(1), []byte{byte(feature.UntypedVariables)}, []byte{byte(feature.Sets), byte(feature.Reals)}, uint8(lexer.Assign), "<-", "", uint8(4))
	f.Add(uint8(2), []byte{}, []byte{byte(feature.Procedures)}, uint8(lexer.While), "mientras", "#", uint8(0))
	f.Fuzz(func(t *testing.T, dialect uint8, added, removed []byte, token uint8, spelling, comment string, longestName uint8) {
		var settings oddSettings
		dialects := []string{"subset", "iso", "common", "tp", "objfpc"}
		settings.Dialect = dialects[int(dialect)%len(dialects)]
		course := &settings.Language
		course.Add, course.Remove, course.LongestName = featureKeys(added), featureKeys(removed), longestName
		if spelling != "" {
			course.Spell = map[string]string{lexer.Kind(token).String(): spelling}
		}
		if comment != "" {
			course.Comments = [][]string{{comment}}
		}
		text, err := json.Marshal(settings)
		if err != nil {
			t.Fatal(err)
		}
		t.Logf("the settings are %s", text)
		try(t, string(text))
	})
}

type oddSettings struct {
	Dialect  string `json:"dialect"`
	Language struct {
		Add         []string          `json:"add,omitempty"`
		Remove      []string          `json:"remove,omitempty"`
		Spell       map[string]string `json:"spell,omitempty"`
		Comments    [][]string        `json:"comments,omitempty"`
		LongestName uint8             `json:"longest-name,omitempty"`
	} `json:"language"`
}

func featureKeys(choices []byte) (keys []string) {
	all := slices.Collect(feature.All())
	for _, choice := range choices {
		keys = append(keys, all[int(choice)%len(all)].Key())
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}
