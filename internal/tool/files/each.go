package files

import (
	"cmp"
	"fmt"
	"iter"
	"runtime"
	"sync"
)

// Each works on the files on every core, and yields the results in the files'
// order. Only a few are under way at a time, so memory does not grow with their
// number. A panic in work becomes that file's error.
func Each[R any](paths iter.Seq2[string, error], work func(path string) (R, error)) iter.Seq2[R, error] {
	return EachOn(0, paths, work)
}

// EachOn is [Each] with a number of workers, or 0 for one on each core.
func EachOn[R any](workers int, paths iter.Seq2[string, error], work func(path string) (R, error)) iter.Seq2[R, error] {
	type job struct {
		path   string
		result R
		err    error
		done   chan struct{}
	}
	return func(yield func(R, error) bool) {
		workers := cmp.Or(workers, runtime.GOMAXPROCS(0))
		todo := make(chan *job, 128*workers) // so that one slow file does not hold up the other workers
		defer close(todo)
		do := func(j *job) {
			if j.err == nil {
				j.result, j.err = Guard(j.path, work)
			}
			close(j.done)
		}
		startWorkers := sync.OnceFunc(func() {
			for range workers {
				go func() {
					for j := range todo {
						do(j)
					}
				}()
			}
		})

		var started []*job
		finishOldest := func() bool {
			j := started[0]
			started[0], started = nil, started[1:]
			<-j.done
			return yield(j.result, j.err)
		}
		count := 0
		for path, err := range paths {
			if count++; count > 1 {
				startWorkers()
			}
			if len(started) == cap(todo) && !finishOldest() {
				return
			}
			j := &job{path: path, err: err, done: make(chan struct{})}
			started = append(started, j)
			todo <- j
		}
		if count == 1 { // waking another thread would take longer than a small file does
			do(<-todo)
		}
		for len(started) > 0 && finishOldest() {
		}
	}
}

// Guard runs work on a file, and turns a panic into an error that says whose fault it is.
func Guard[R any](path string, work func(path string) (R, error)) (result R, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("%s: internal error in pascalc, which is no fault of this file: %v", path, fault)
		}
	}()
	return work(path)
}
