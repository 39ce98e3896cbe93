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

var once sync.Once

// ballast is never touched, so it takes no memory, but the collector counts it.
var ballast = sync.OnceValue(func() []byte { return make([]byte, 16<<20) })

// ExpectMany readies the heap for many small checks. Little stays in use
// between them, so the collector would otherwise run after every few.
func ExpectMany() { ballast() }

// Expect readies the heap for the first large tree of a run.
//
// Almost all that checking a file allocates stays in use to the end, so
// collecting it is wasted work, and most of the time goes to the kernel's
// handing out of small pages. So Expect asks for large pages, and puts off the
// first collection until they are used up.
func Expect(fileSize int) {
	if fileSize >= largeFile && os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		once.Do(func() { reserve(min(int64(fileSize)*bytesPerByte, mostReserved)) })
	}
}

func reserve(size int64) {
	percent := debug.SetGCPercent(-1)
	prefault := useLargePages(make([]byte, size))
	runtime.GC() // frees that room, untouched, for what comes next
	debug.SetMemoryLimit(size + slack)
	go prefault() // not sooner, or the collection would wait for it

	// The limit brings on a collection, and that restores the usual settings.
	runtime.AddCleanup(new([64]byte), func(percent int) {
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(math.MaxInt64)
	}, percent)
}
