package diag

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/runes"
	"golang.org/x/text/transform"
)

// FindEncoding returns the encoding with an IANA name, a web name, or the number
// that DOS and Windows give it, as in "cp932".
func FindEncoding(name string) (encoding.Encoding, error) {
	number := strings.TrimPrefix(strings.TrimPrefix(strings.ToLower(name), "cp"), "ibm")
	if number == "857" {
		return codePage857{}, nil
	}
	// These four go by other names than their numbers.
	named := map[string]string{"874": "windows-874", "932": "shift_jis", "949": "euc-kr", "950": "big5"}
	for _, name := range []string{cmp.Or(named[number], name), "cp" + number, "iso-" + number} {
		if e, err := ianaindex.IANA.Encoding(name); err == nil && e != nil {
			return e, nil
		}
		if e, err := htmlindex.Get(name); err == nil && e != encoding.Replacement {
			return e, nil
		}
	}
	return nil, fmt.Errorf("unknown encoding %q: give a name such as windows-1251, cp850 or shift_jis", name)
}

// declaredEncoding returns the legacy encoding that a {$codepage} names, or nil.
func declaredEncoding(saved string) encoding.Encoding {
	const directive, longest = "codepage", 32
	for before, rest, more := strings.Cut(saved, "$"); more; before, rest, more = strings.Cut(rest, "$") {
		if len(rest) < len(directive) || !strings.EqualFold(rest[:len(directive)], directive) ||
			!strings.HasSuffix(before, "{") && !strings.HasSuffix(before, "(*") {
			continue
		}
		argument := rest[len(directive):min(len(rest), len(directive)+longest)]
		if end := strings.IndexAny(argument, "}*"); end >= 0 {
			// The directive could be read as ASCII, so the file is not UTF-16. And it is not valid UTF-8.
			name := strings.Trim(argument[:end], " \t'")
			if e, err := FindEncoding(name); err == nil && !strings.HasPrefix(strings.ToLower(name), "utf") {
				return e
			}
		}
	}
	return nil
}

// codePage857 is Turkish under DOS, which x/text lacks. It is code page 850 with a few other letters.
type codePage857 struct{ transform.NopResetter }

// The characters that the two code pages have at the same bytes, where those differ.
var only850, only857 = []rune("ìÿ×ƒªºðÐıÞýÝ"), []rune("ıİŞşĞğºª€×ìÿ")

// NewDecoder implements [encoding.Encoding].
func (c codePage857) NewDecoder() *encoding.Decoder { return &encoding.Decoder{Transformer: c} }

// NewEncoder implements [encoding.Encoding].
func (codePage857) NewEncoder() *encoding.Encoder {
	to850 := runes.Map(func(r rune) rune { return exchange(r, only857, only850) })
	return &encoding.Encoder{Transformer: transform.Chain(to850, charmap.CodePage850.NewEncoder())}
}

// Transform decodes. Unlike a chain it reads no further than it writes, which [File.Rewrite] needs.
func (codePage857) Transform(text, saved []byte, _ bool) (written, read int, err error) {
	for ; read < len(saved); read++ {
		r := exchange(charmap.CodePage850.DecodeByte(saved[read]), only850, only857)
		if written+utf8.RuneLen(r) > len(text) {
			return written, read, transform.ErrShortDst
		}
		written += utf8.EncodeRune(text[written:], r)
	}
	return written, read, nil
}

// exchange turns a character of from into the one at the same place in to.
// A character that only to has would be taken for one of those, so it is lost.
func exchange(r rune, from, to []rune) rune {
	if i := slices.Index(from, r); i >= 0 {
		return to[i]
	} else if slices.Contains(to, r) {
		return utf8.RuneError
	}
	return r
}
