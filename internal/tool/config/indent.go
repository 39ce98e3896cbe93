package config

import (
	"fmt"
	"strconv"
	"strings"
)

// Indent is the white space of one level. It is written as a number of spaces, or as "tab".
type Indent string

// UnmarshalText reads a flag.
func (i *Indent) UnmarshalText(text []byte) error {
	const widest = 8
	if spaces, err := strconv.Atoi(string(text)); err == nil && 1 <= spaces && spaces <= widest {
		*i = Indent(strings.Repeat(" ", spaces))
	} else if string(text) == "tab" {
		*i = "\t"
	} else {
		return fmt.Errorf(`the indent must be a number from 1 to %d, or "tab"`, widest)
	}
	return nil
}

// UnmarshalJSON reads a setting.
func (i *Indent) UnmarshalJSON(value []byte) error {
	return i.UnmarshalText([]byte(strings.Trim(string(value), `"`)))
}
