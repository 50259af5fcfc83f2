package testkit

import (
	"os"
	"syscall"
	"testing"
)

func endsWithParent() *syscall.SysProcAttr { return &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL} }

// pause returns once every thread has stopped.
func pause(t testing.TB, process *os.Process) {
	t.Helper()
	Must(t, process.Signal(syscall.SIGSTOP))
	_, err := syscall.Wait4(process.Pid, nil, syscall.WUNTRACED, nil)
	Must(t, err)
}

func resume(process *os.Process) error { return process.Signal(syscall.SIGCONT) }
