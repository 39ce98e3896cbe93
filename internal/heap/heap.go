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
	largeFile    = 512 << 10
	bytesPerByte = 20 // of source, in the tree and tables of a dense program; only what is used costs memory
	mostReserved = 880 << 20
	slack        = 32 << 20
)

var firstParts, firstTree sync.Once

// ballast is never touched, so it takes no memory, but the collector counts it.
var ballast = sync.OnceValue(func() []byte { return make([]byte, 16<<20) })

// ExpectMany readies the heap for many small checks. Little stays in use
// between them, so the collector would otherwise run after every few.
func ExpectMany() { ballast() }

// ExpectParts readies the heap for the first large file that is checked in
// parts. That leaves little garbage, so the first collection can wait.
func ExpectParts(fileSize int) {
	if worthTuning(fileSize) {
		firstParts.Do(func() {
			if debug.SetMemoryLimit(-1) == math.MaxInt64 { // else a tree has come first
				collectAt(slack)
				thenAsUsual(slack)
			}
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
		firstTree.Do(func() { reserve(min(int64(fileSize)*bytesPerByte, mostReserved)) })
	}
}

// worthTuning is false if the user has set the collector.
func worthTuning(fileSize int) bool {
	return fileSize >= largeFile && os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == ""
}

func reserve(size int64) {
	collectAt(size + slack)
	prefault := useLargePages(make([]byte, size))
	runtime.GC() // frees that room, untouched, for what comes next
	thenAsUsual(size + slack)
	go prefault() // not sooner, or the collection would wait for it
}

func collectAt(limit int64) {
	debug.SetGCPercent(-1)
	debug.SetMemoryLimit(limit)
}

// thenAsUsual has the next collection restore the default settings, unless
// another limit has taken the place of this one.
func thenAsUsual(limit int64) {
	runtime.AddCleanup(new([64]byte), func(limit int64) {
		if debug.SetMemoryLimit(-1) == limit {
			debug.SetGCPercent(100)
			debug.SetMemoryLimit(math.MaxInt64)
		}
	}, limit)
}
