package files

import (
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
)

func TestEachKeepsOrderAndSurvivesAFault(t *testing.T) {
	const count, faulty = 5000, 7
	var listed, finished atomic.Int32
	paths := func(yield func(string, error) bool) {
		for i := 0; i < count && yield(strconv.Itoa(i), nil); i++ {
			if ahead := listed.Add(1) - finished.Load(); ahead > count/2 {
				t.Errorf("%d files are under way at once", ahead)
			}
		}
	}
	work := func(path string) (string, error) {
		if path == strconv.Itoa(faulty) {
			panic("oops")
		}
		return path, nil
	}
	for result, err := range Each(paths, work) {
		i := int(finished.Add(1)) - 1
		if i == faulty && (err == nil || !strings.Contains(err.Error(), "internal error")) || i != faulty && result != strconv.Itoa(i) {
			t.Fatalf("result %d is %q, %v", i, result, err)
		}
	}
	if finished.Load() != count {
		t.Errorf("got %d results", finished.Load())
	}
}
