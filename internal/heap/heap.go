// Package heap makes the command's memory cheaper. The library leaves such
// settings to the program that uses it.
//
// Nearly all that a check allocates stays in use until the check ends, so early
// collections free little. The package moves the point at which the collector
// next runs, and has the memory up to there come in huge pages. It does neither
// if the user has set the collector or limited the process's memory.
package heap

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync"

	"pascalc/internal/heap/huge"
)

const (
	leastGoal, mostGoal = 32 << 20, 512 << 20 // bytes of heap before a collection
	perSourceByte       = 14                  // what a tree and its types take
	surelyUsed          = 9                   // and what they take of ordinary code at least
	runtimeGoal         = 4 << 20             // the runtime's own least goal, at 100 percent
	worthPreparing      = 128 << 10           // bytes of source that repay a collection at the start
)

var (
	mu       sync.Mutex
	goal     int // the heap may grow to this, however little of it is in use
	prepared int // how much of it has huge pages
)

// Expect readies the heap for the check of a file of some size.
func Expect(fileSize int) {
	fileSize = min(fileSize, mostGoal/perSourceByte)
	expect(max(leastGoal, fileSize*perSourceByte), fileSize*surelyUsed, fileSize >= worthPreparing)
}

// ExpectMany readies the heap for a long run of checks.
func ExpectMany(files int) {
	const perFile, most = 64 << 10, 128 << 20 // a check's garbage, and enough to make collections rare
	expect(max(leastGoal, min(files*perFile, most)), 0, true)
}

func expect(wanted, used int, prepare bool) {
	mu.Lock()
	defer mu.Unlock()
	prepare = prepare && huge.Available && wanted > prepared
	if wanted <= goal && !prepare {
		return
	}
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" || isLimited() {
		return
	}
	live := 0
	if prepare {
		// The runtime maps its heap as it grows. So it is made to grow at once, by a block
		// that is never touched, and that a collection then leaves free for everything else.
		debug.SetGCPercent(-1)
		clearPages := huge.Advise(make([]byte, wanted))
		runtime.GC()
		go clearPages(used) // the other core is idle while the file is parsed
		prepared = wanted
	}
	if goal == 0 {
		afterCollection(retune)
	} else {
		live = liveBytes()
	}
	goal = max(goal, wanted)
	debug.SetGCPercent(percent(goal, live))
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

// liveBytes does without runtime/metrics, whose tables take half a millisecond at each start.
func liveBytes() int {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func afterCollection(do func()) {
	runtime.AddCleanup(new([64]byte), func(struct{}) { do() }, struct{}{})
}
