//go:build unix

package judge

import (
	"os"
	"os/exec"
	"syscall"
)

// runAsGroup runs a command in a process group of its own, and ends the whole group with it.
func runAsGroup(command *exec.Cmd) error {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	command.Cancel = func() error { return syscall.Kill(-command.Process.Pid, syscall.SIGKILL) }
	if err := command.Start(); err != nil {
		return err
	}
	defer command.Cancel()
	return command.Wait()
}

// crash names the fault that ended a process, or returns "".
func crash(state *os.ProcessState) string {
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return status.Signal().String()
	}
	// A script that runs the compiler passes a signal on as 128 and its number.
	switch signal := syscall.Signal(state.ExitCode() - 128); signal {
	case syscall.SIGILL, syscall.SIGABRT, syscall.SIGBUS, syscall.SIGFPE, syscall.SIGSEGV,
		syscall.SIGKILL, syscall.SIGTERM, syscall.SIGTRAP, syscall.SIGXCPU, syscall.SIGXFSZ:
		return signal.String()
	}
	return ""
}
