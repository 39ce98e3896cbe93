//go:build !linux

package huge

// Available says that [Advise] has no effect here.
const Available = false

// Advise does nothing.
func Advise([]byte) (prepare func(size int)) { return func(int) {} }
