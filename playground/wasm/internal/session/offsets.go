package session

import (
	"slices"
	"unicode/utf16"

	"pascalc/diag"
)

// span is a stretch of a text, counted in the units of UTF-16 as a browser does.
type span struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// offsets gives, for each byte of a text and for its end, how many units come before it.
type offsets []int

func offsetsOf(text string) offsets {
	o, units := make(offsets, 0, len(text)+1), 0
	for i, r := range text {
		for len(o) <= i {
			o = append(o, units)
		}
		units += utf16.RuneLen(r)
	}
	for len(o) <= len(text) {
		o = append(o, units)
	}
	return o
}

func (o offsets) span(s diag.Span) span { return span{o.units(s.Start), o.units(s.End)} }

func (o offsets) units(pos diag.Pos) int { return o[min(int(pos), len(o)-1)] }

// pos is the inverse of units. The later bytes of a character count as after it, so the last match is its start.
func (o offsets) pos(units int) diag.Pos {
	after, _ := slices.BinarySearch(o, max(units, 0)+1)
	return diag.Pos(after - 1)
}

// spanOf returns where a span of the tree lies in the program. What lies in another file has an empty span at 0.
func (s *Session) spanOf(inTree diag.Span) span {
	if file, own := s.File.Source.Locate(inTree); file.Name == s.Text.Name {
		return s.offsets.span(own)
	}
	return span{}
}
