package golden

import (
	"cmp"
	"encoding/xml"
	"path"
)

// Report gathers outcomes for a JUnit XML file.
type Report struct {
	XMLName  xml.Name   `xml:"testsuite"`
	Name     string     `xml:"name,attr"`
	Tests    int        `xml:"tests,attr"`
	Failures int        `xml:"failures,attr"`
	Errors   int        `xml:"errors,attr"`
	Cases    []testCase `xml:"testcase"`
}

type testCase struct {
	Class   string   `xml:"classname,attr"`
	Name    string   `xml:"name,attr"`
	Failure *problem `xml:"failure"`
	Error   *problem `xml:"error"`
}

type problem struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// Add notes the outcome of a program, or the error that kept it from being tested.
func (r *Report) Add(outcome Outcome, err error) {
	c := testCase{Class: path.Dir(outcome.Path), Name: path.Base(outcome.Path)}
	if r.Tests++; err != nil {
		r.Errors++
		c.Error = &problem{Message: err.Error()}
	} else if outcome.Failure != "" {
		r.Failures++
		c.Failure = &problem{cmp.Or(outcome.Reason, "the output is not as recorded"), outcome.Failure}
	}
	r.Cases = append(r.Cases, c)
}

// JUnit returns the report as XML.
func (r *Report) JUnit() ([]byte, error) {
	r.Name = "pascalc"
	body, err := xml.MarshalIndent(r, "", "  ")
	return []byte(xml.Header + string(body) + "\n"), err
}
