// Package heap makes the command's garbage collector run less often. The
// library leaves such settings to the program that uses it.
//
// Nearly all that a check allocates stays in use until the check ends, so early
// collections free little. The package only moves the point at which the
// collector next runs. It reserves no memory, and it does nothing if the user
// has set the collector or limited the process's memory.
package heap

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

const (
	leastGoal, mostGoal = 32 << 20, 512 << 20 // bytes of heap before a collection
	perSourceByte       = 14                  // what a tree and its types take
	runtimeGoal         = 4 << 20             // the runtime's own least goal, at 100 percent
)

var (
	mu   sync.Mutex
	goal int // the heap may grow to this, however little of it is in use
)

// Expect readies the collector for the check of a file of some size.
func Expect(fileSize int) {
	mu.Lock()
	defer mu.Unlock()
	wanted := max(leastGoal, min(fileSize, mostGoal/perSourceByte)*perSourceByte)
	if wanted <= goal || os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" || isLimited() {
		return
	}
	if goal == 0 {
		afterCollection(retune)
		debug.SetGCPercent(percent(wanted, 0))
	} else {
		debug.SetGCPercent(percent(wanted, liveBytes()))
	}
	goal = wanted
}

// retune runs after each collection, since the percentage is of what survived it.
func retune() {
	mu.Lock()
	defer mu.Unlock()
	debug.SetGCPercent(percent(goal, liveBytes()))
	afterCollection(retune)
}

// percent returns the setting that puts the next collection at the goal. It is
// never below the usual 100.
func percent(goal, live int) int {
	return max(100, min(goal/(runtimeGoal/100), (goal-live)/max(live/100, 1)))
}

func liveBytes() int {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return int(sample[0].Value.Uint64())
}

func afterCollection(do func()) {
	runtime.AddCleanup(new([64]byte), func(struct{}) { do() }, struct{}{})
}
