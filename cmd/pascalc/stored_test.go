package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"pascalc/internal/dev/testkit"
)

// The files in these folders were recorded by a release. They are never updated, since users keep such files.
func TestFilesOfTheReleases(t *testing.T) {
	for folder, want := range map[string]string{
		"testdata/version1":         "4 passed, 0 failed\n",
		"testdata/version1-courses": "5 passed, 0 failed\n",
	} {
		var output strings.Builder
		c := &console{stdout: &output, stderr: &output}
		if c.run([]string{"test", folder}); c.status != statusClean || output.String() != want {
			t.Errorf("%s: %s", folder, output.String())
		}
	}
}

func TestStoredFeatureKeysKeepTheirMeaning(t *testing.T) {
	const folder = "cmd/pascalc/testdata/version1-courses/spelt"
	recorded := testkit.Read(t, folder+"/features.txt")
	t.Chdir(testkit.Path(t, folder))
	var output strings.Builder
	c := &console{stdout: &output, stderr: &output}
	c.run([]string{"language", "--format=json"})
	var language struct {
		Features []struct {
			Key string
			On  bool
		}
	}
	if err := json.Unmarshal([]byte(output.String()), &language); err != nil {
		t.Fatal(err)
	}
	isOn := map[string]bool{}
	for _, f := range language.Features {
		isOn[f.Key] = f.On
	}
	// The release allowed these here, although it listed them as off.
	mislisted := map[string]bool{"shortened-heading": true, "typed-pointer-arithmetic": true}
	for line := range strings.Lines(recorded) {
		key, state, _ := strings.Cut(strings.TrimSpace(line), " ")
		wasOn := state == "on" || mislisted[key]
		if on, exists := isOn[key]; !exists || on != wasOn {
			t.Errorf("the feature %q was %s, and has changed or gone", key, state)
		}
	}
}

// Every field of the first release's JSON is still there, with its value.
func TestStoredJSONIsStillGiven(t *testing.T) {
	t.Chdir("testdata/version1")
	for name, args := range map[string][]string{
		"check":   {"check", "--format=json", "slips.pas"},
		"tokens":  {"tokens", "--format=json", "--tables", "subset/gcd.pas"},
		"ast":     {"ast", "--format=json", "--types", "subset/gcd.pas"},
		"symbols": {"symbols", "--format=json", "subset/gcd.pas"},
	} {
		recorded, err := os.ReadFile("json/" + name + ".json")
		if err != nil {
			t.Fatal(err)
		}
		var output bytes.Buffer
		(&console{stdout: &output, stderr: io.Discard}).run(args)
		var old, now any
		if err := errors.Join(json.Unmarshal(recorded, &old), json.Unmarshal(output.Bytes(), &now)); err != nil {
			t.Fatal(err)
		}
		newFields := cmpopts.IgnoreMapEntries(func(field string, _ any) bool { return !bytes.Contains(recorded, []byte(`"`+field+`":`)) })
		if diff := cmp.Diff(old, now, newFields); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}
