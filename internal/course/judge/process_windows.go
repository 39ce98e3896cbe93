package judge

import (
	"fmt"
	"os"
	"os/exec"

	"golang.org/x/sys/windows"
)

// runAsGroup runs a command in a job of its own, and ends the whole job with it.
func runAsGroup(command *exec.Cmd) error {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return err
	}
	defer windows.CloseHandle(job)
	defer windows.TerminateJobObject(job, 1)
	if err := command.Start(); err != nil {
		return err
	}
	// This fails only for a process that has ended already.
	command.Process.WithHandle(func(process uintptr) { windows.AssignProcessToJobObject(job, windows.Handle(process)) })
	return command.Wait()
}

// crash names the fault that ended a process, or returns "".
func crash(state *os.ProcessState) string {
	if code := uint32(state.ExitCode()); code>>28 == 0xC { // the codes of unhandled exceptions
		return fmt.Sprintf("exception %#x", code)
	}
	return ""
}
