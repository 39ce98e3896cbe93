package main

import (
	"reflect"
	"strings"
	"testing"
)

func TestPlainCheckAgreesWithKong(t *testing.T) {
	for line, plain := range map[string]bool{
		"a.pas":                                   true,
		"check a,b.pas ./c x=y.p":                 true,
		"--dialect=iso --format=short a.pas":      true,
		"check --format=json --dialect=subset ..": true,
		"--dialect=iso --dialect=subset a.pas":    true,
		"check":                                   false,
		"fix a.pas":                               false,
		"a.pas check":                             false,
		"--dialect=ada a.pas":                     false,
		"--dialect iso a.pas":                     false,
		"--format=xml a.pas":                      false,
		"--stdin-name=a.pas -":                    false,
		"a.pas --strict":                          false,
	} {
		args := strings.Fields(line)
		got, ok := plainCheck(args)
		if ok != plain {
			t.Errorf("%s: plain is %t", line, ok)
		}
		if !ok {
			continue
		}
		var want commands
		if _, err := new(console).parser(&want).Parse(args); err != nil || !reflect.DeepEqual(*got, want.Check) {
			t.Errorf("%s: got %+v, but kong gives %+v, %v", line, *got, want.Check, err)
		}
	}
}
