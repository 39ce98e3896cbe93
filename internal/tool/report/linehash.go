package report

import (
	"fmt"
	"strings"
	"unicode/utf16"
)

// lineHashes returns GitHub's fingerprint for each line of a text. It is a polynomial hash of the
// 100 characters from the line's start, without spaces and tabs, and then a count of the lines
// so far with that hash. GitHub's upload works out the same, and warns if the two differ.
func lineHashes(text string) []string {
	const window, base, endOfFile = 100, 37, 0xffff
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n", " ", "", "\t", "").Replace(text)
	units := append(utf16.Encode([]rune(text)), endOfFile)
	length := len(units)
	units = append(units, make([]uint16, window)...)
	var hashes []string
	seen := map[uint64]int{}
	for start := range length {
		if start > 0 && units[start-1] != '\n' {
			continue
		}
		var hash uint64
		for _, unit := range units[start : start+window] {
			hash = hash*base + uint64(unit)
		}
		seen[hash]++
		hashes = append(hashes, fmt.Sprintf("%x:%d", hash, seen[hash]))
	}
	return hashes
}
