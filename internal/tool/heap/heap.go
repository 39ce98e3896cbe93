// Package heap sets the command's garbage collector. The library leaves that to the
// program that uses it.
//
// Nearly all that a check allocates stays in use until the check ends, so early
// collections free little. The package puts them off, within what a container
// allows. It does nothing if the user has set the collector or a 'ulimit' on memory.
package heap

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"sync"

	"github.com/KimMachineGun/automemlimit/memlimit"
)

const (
	runtimeGoal         = 4 << 20             // bytes of heap at the runtime's own first collection
	leastGoal, mostGoal = 32 << 20, 512 << 20 // and at a later one
	runGoal             = 128 << 20
	perSourceByte       = 14 // what a tree and its types take
)

var (
	mu       sync.Mutex
	goal     int   // the heap may grow to this, however little of it is in use
	setting  = 100 // the collector's percentage
	expected int   // bytes of heap that have been announced since it was set
)

// Expect readies the heap for the check of a file of some size.
func Expect(fileSize int) { expect(min(fileSize, mostGoal/perSourceByte) * perSourceByte) }

// ExpectRun readies the heap for a program that is to be run. Its large arrays stay in use too.
func ExpectRun() { expect(runGoal) }

func expect(needed int) {
	mu.Lock()
	defer mu.Unlock()
	if goal == 0 {
		afterCollection(retune)
	}
	goal = max(goal, leastGoal, needed)
	// One small file is done before the first collection, and so is spared even the look at the container.
	if expected += needed; expected > runtimeGoal/4 {
		aimAtGoal()
	}
}

// retune runs after each collection, since the collector's setting is a percentage of what
// survived. While every core is busy it runs late, so Expect does not rely on it.
func retune() {
	mu.Lock()
	defer mu.Unlock()
	aimAtGoal()
	afterCollection(retune)
}

func aimAtGoal() {
	expected = 0
	if takeCharge() {
		setting = percent(goal, liveBytes())
		debug.SetGCPercent(setting)
	}
}

// takeCharge reports whether the collector is ours to set. If so, it tells the
// collector of a container's limit, which then outweighs the goal.
var takeCharge = sync.OnceValue(func() bool {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" || isLimited() {
		return false
	}
	if limit, err := memlimit.FromCgroup(); err == nil { // The error says that there is none.
		debug.SetMemoryLimit(shareOf(limit))
	}
	return true
})

// shareOf returns how much of a container's memory the runtime may take. The rest is
// for the program's code, and for the container's other processes.
func shareOf(limit uint64) int64 { return int64(min(limit, math.MaxInt64) / 4 * 3) }

// percent returns the setting that puts the next collection at the goal. It is
// never below the usual 100.
func percent(goal, live int) int {
	return max(100, min(goal/(runtimeGoal/100), (goal-live)/max(live/100, 1)))
}

// liveBytes works out what survived the last collection from where the next is due. It
// does without runtime/metrics, whose tables take half a millisecond at each start.
func liveBytes() int {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	if stats.NumGC == 0 {
		return 0
	}
	return int(stats.NextGC) / (100 + setting) * 100
}

func afterCollection(do func()) {
	runtime.AddCleanup(new([64]byte), func(struct{}) { do() }, struct{}{})
}
