package lexer

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"strings"
	"sync"
)

// Tables holds each distinct name and constant of one file once.
type Tables struct {
	Names    Names
	Numbers  []Number
	Strings  []string  // the characters of each string, without its quotes
	Assembly [][]Token // the words in each block of assembler, as identifiers
}

// Number is an entry in the table of numeric constants.
type Number struct {
	Text string  // as it was written
	Int  uint64  // the value of an integer
	Real float64 // the value of a real, or of an integer as a real
	// Invalid is true for a number that is out of range, and so has no value.
	Invalid bool
}

// Name stands for a word, as a rule whatever its case. Names are small and dense, so
// later passes index slices by them. The keywords come first.
type Name int32

const (
	// NoName is the name of an identifier that is missing from a wrong program.
	NoName Name = 0

	firstKeywordName Name = 1
)

// nameOf returns the name of a keyword.
func nameOf(keyword Kind) Name { return firstKeywordName + Name(keyword-firstKeyword) }

// keywordNamed returns the keyword that has a name.
func keywordNamed(name Name) Kind { return firstKeyword + Kind(name-firstKeywordName) }

// Names is the table of words. Its zero value is not usable; a scanner makes one.
type Names struct {
	words []string // by Name; in lower case unless exact is set
	exact bool     // case tells names apart
	slots []slot   // an open-addressing hash table, at most three quarters full
	shift uint8    // leaves of a hash the bits that choose a slot
}

// slot holds the start of its word, which for most words is all of it, so
// that finding a name seldom touches other memory.
type slot struct {
	head   uint64
	length int32
	name   Name
}

// keywordNames is the table that every file starts from.
var keywordNames = sync.OnceValue(func() *Names {
	names := &Names{words: []string{NoName: ""}}
	names.rehash(256)
	for kind := firstKeyword; kind <= lastKeyword; kind++ {
		names.Intern(kind.String())
	}
	return names
})

// newNames returns a table with room for the names of an ordinary file of that size.
func newNames(fileSize int) Names {
	const bytesPerName, mostExpected = 256, 1 << 17
	keywords, expected := keywordNames(), min(fileSize/bytesPerName, mostExpected)
	names := Names{
		words: append(make([]string, 0, 128+expected), keywords.words...),
		slots: slices.Clone(keywords.slots),
		shift: keywords.shift,
	}
	if expected > len(names.slots) {
		names.rehash(1 << bits.Len(uint(expected)))
	}
	return names
}

// Len returns the number of names; every [Name] is less.
func (n *Names) Len() int { return len(n.words) }

// Text returns a name in lower case, or under [CaseSensitiveNames] as it is written.
func (n *Names) Text(name Name) string { return n.words[name] }

// Intern returns the name of a word, adding it if it is new.
func (n *Names) Intern(word string) Name {
	word = n.fold(word)
	return n.intern(word, headOf(word, len(word)))
}

// Lookup returns the name of a word, or [NoName] if the table lacks it.
func (n *Names) Lookup(word string) Name {
	word = n.fold(word)
	return n.find(word, headOf(word, len(word))).name
}

func (n *Names) fold(word string) string {
	if n.exact {
		return word
	}
	return strings.ToLower(word)
}

func (n *Names) same(known, word string) bool {
	if n.exact {
		return known == word
	}
	return strings.EqualFold(known, word)
}

func (n *Names) intern(word string, head uint64) Name {
	place := n.find(word, head)
	if place.name != NoName {
		return place.name
	}
	name := Name(len(n.words))
	*place = slot{head, int32(len(word)), name}
	n.words = append(n.words, n.fold(word))
	if 4*len(n.words) > 3*len(n.slots) {
		n.rehash(4 * len(n.slots))
	}
	return name
}

// scatter is 2^64 divided by the golden ratio. Multiplying by it spreads similar words far apart.
const scatter = 0x9e3779b97f4a7c15

// find returns the slot that holds word, or the empty one where it belongs.
func (n *Names) find(word string, head uint64) *slot {
	hash := head * scatter
	for i := headSize; i < len(word); i++ {
		hash = (hash ^ hash>>32 + uint64(word[i]|0x20)) * scatter
	}
	for i := hash >> n.shift; ; i++ {
		s := &n.slots[i&uint64(len(n.slots)-1)]
		if s.name == NoName {
			return s
		}
		if s.head != head || int(s.length) != len(word) {
			continue
		}
		headSaysAll := len(word) <= headSize && !n.exact
		if headSaysAll || n.same(n.words[s.name], word) {
			return s
		}
	}
}

// rehash enters the names in order, so the keywords are found at the first try.
func (n *Names) rehash(slots int) {
	n.slots, n.shift = make([]slot, slots), uint8(bits.LeadingZeros64(uint64(slots-1)))
	for name := firstKeywordName; int(name) < len(n.words); name++ {
		word := n.words[name]
		head := headOf(word, len(word))
		*n.find(word, head) = slot{head, int32(len(word)), name}
	}
}

const headSize = 8

// headOf packs the first bytes of the word that begins text and has the given
// length. It sets the bit that makes a letter lower case; a digit has it already.
func headOf(text string, length int) uint64 {
	const lowerCase = 0x2020202020202020
	var head uint64
	if len(text) >= headSize {
		head = binary.LittleEndian.Uint64([]byte(text[:headSize]))
	} else {
		for i := range length {
			head |= uint64(text[i]) << (8 * i)
		}
	}
	return (head | lowerCase) & (1<<(8*uint(min(length, headSize))) - 1)
}
