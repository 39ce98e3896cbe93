package diag

// Misspelling reports whether typed could be a slip of the fingers for word,
// and how many slips that takes: letters added, dropped, changed or swapped.
// Longer words may have more. Case matters, so fold both first.
func Misspelling(typed, word string) (slips int, ok bool) {
	const longest = 63
	allowed := 1
	if min(len(typed), len(word)) >= 6 {
		allowed = 2
	}
	longer := max(len(typed), len(word))
	if longer < 3 || longer > longest || longer-min(len(typed), len(word)) > allowed {
		return 0, false
	}

	// Three rows of the table of distances between prefixes.
	var rows [3][longest + 1]uint8
	older, above, row := &rows[0], &rows[1], &rows[2]
	for j := range len(word) + 1 {
		above[j] = uint8(j)
	}
	for i := 1; i <= len(typed); i++ {
		row[0] = uint8(i)
		least := row[0]
		for j := 1; j <= len(word); j++ {
			row[j] = min(above[j], row[j-1], above[j-1]) + 1
			if typed[i-1] == word[j-1] {
				row[j] = above[j-1]
			} else if min(i, j) > 1 && typed[i-1] == word[j-2] && typed[i-2] == word[j-1] { // Two letters are exchanged.
				row[j] = min(row[j], older[j-2]+1)
			}
			least = min(least, row[j])
		}
		if int(least) > allowed {
			return 0, false
		}
		older, above, row = above, row, older
	}
	slips = int(above[len(word)])
	return slips, 0 < slips && slips <= allowed
}
