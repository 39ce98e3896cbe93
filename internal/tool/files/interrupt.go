package files

import (
	"os"
	"os/signal"
	"sync"
	"syscall"
)

// writing is held while a file is saved, and so while a temporary one exists.
var writing sync.RWMutex

// finishOnInterrupt makes Ctrl-C wait until the files that are being saved are whole.
// It is first called when a file is saved, so other runs end at once, as usual.
var finishOnInterrupt = sync.OnceFunc(func() {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		const killedBySignal = 128 // Shells add the signal's number to this.
		number, _ := (<-signals).(syscall.Signal)
		writing.Lock()
		os.Exit(killedBySignal + int(number))
	}()
})

// uninterrupted saves a file, and puts off the end of the process until that is done.
func uninterrupted(path string, save func() error) error {
	finishOnInterrupt()
	writing.RLock()
	defer writing.RUnlock()
	if err := save(); err != nil {
		return describe(path, err)
	}
	return nil
}
