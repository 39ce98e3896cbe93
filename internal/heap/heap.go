// Package heap prepares the command's heap for the work ahead. The library
// leaves such settings to the program that uses it.
package heap

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"sync"
)

const (
	largeFile, hugeFile = 512 << 10, 8 << 20
	mostReserved        = 820 << 20
	slack               = 32 << 20

	// Bytes of heap for each byte of source. Only what is used costs memory.
	forParts, forTree, forDenseTree = 1, 8, 20
)

var firstLimit, firstReserve sync.Once

// ballast is never touched, so it takes no memory, but the collector counts it.
var ballast = sync.OnceValue(func() []byte { return make([]byte, 16<<20) })

// ExpectMany readies the heap for many small checks. Little stays in use
// between them, so the collector would otherwise run after every few.
func ExpectMany() { ballast() }

// ExpectParts readies the heap for the first large file that is checked in
// parts. That mostly needs little room, so the first collection can wait; if one
// comes all the same, the parts are large. Large pages pay only for a huge file.
func ExpectParts(fileSize int) {
	switch {
	case !worthTuning(fileSize):
	case fileSize >= hugeFile:
		reserveOnce(fileSize, forParts)
	default:
		firstLimit.Do(func() {
			collectAt(slack)
			afterCollection(func() { ExpectTree(fileSize) })
		})
	}
}

// ExpectTree readies the heap for the first large tree of a run.
//
// Almost all of a tree stays in use to the end, so collecting is wasted work,
// and most of the time goes to the kernel's handing out of small pages. So it
// asks for large pages, and puts off the first collection until they are used up.
func ExpectTree(fileSize int) {
	if worthTuning(fileSize) {
		reserveOnce(fileSize, forTree)
	}
}

// worthTuning is false if the user has set the collector.
func worthTuning(fileSize int) bool {
	return fileSize >= largeFile && os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == ""
}

func reserveOnce(fileSize int, neededPerByte int64) {
	firstLimit.Do(func() {}) // a lower one must not come later
	firstReserve.Do(func() {
		size := min(int64(fileSize)*forDenseTree, mostReserved)
		reserve(size, size/forDenseTree*neededPerByte)
	})
}

func reserve(size, needed int64) {
	collectAt(size + slack)
	prefault := useLargePages(make([]byte, size), uintptr(needed))
	runtime.GC() // frees that room, untouched, for what comes next
	afterCollection(func() {
		debug.SetGCPercent(100)
		debug.SetMemoryLimit(math.MaxInt64)
	})
	go prefault() // not sooner, or the collection would wait for it
}

func collectAt(limit int64) {
	debug.SetGCPercent(-1)
	debug.SetMemoryLimit(limit)
}

func afterCollection(do func()) {
	runtime.AddCleanup(new([64]byte), func(struct{}) { do() }, struct{}{})
}
