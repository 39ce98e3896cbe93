package feature

import (
	"fmt"
	"strings"

	"pascalc/diag"
)

// ByKey returns the feature that has a key. Its error offers the keys that may have been meant.
func ByKey(key string) (Feature, error) {
	for f := range All() {
		if f.Key() == key {
			return f, nil
		}
	}
	word := strings.NewReplacer("_", "-", " ", "-").Replace(strings.ToLower(key))
	meant := relatedKeys(word)
	if nearest := nearestKey(word); nearest != "" {
		meant = []string{nearest}
	}
	if meant == nil {
		return 0, fmt.Errorf("unknown feature %q: 'pascalc language' lists them all", key)
	}
	return 0, fmt.Errorf("unknown feature %q: did you mean \"%s\"?", key, strings.Join(meant, `" or "`))
}

// nearestKey returns the key that a word is most likely a slip for, or "".
func nearestKey(word string) (nearest string) {
	fewest := len(word)
	for f := range All() {
		if f.Key() == word {
			return word
		}
		if slips, ok := diag.Misspelling(word, f.Key()); ok && slips < fewest {
			nearest, fewest = f.Key(), slips
		}
	}
	return nearest
}

// relatedKeys returns a few keys that share their words with a word.
func relatedKeys(word string) (keys []string) {
	const most = 3
	holds := func(whole, part string) bool { return strings.Contains("-"+whole+"-", "-"+part+"-") }
	for f := range All() {
		isItsKeyword := f.String() == "'"+word+"'"
		if isItsKeyword || holds(f.Key(), strings.TrimSuffix(word, "s")) || holds(word, f.Key()) {
			keys = append(keys, f.Key())
		}
	}
	return keys[:min(len(keys), most)]
}
