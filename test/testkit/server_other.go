//go:build !linux

package testkit

import (
	"errors"
	"os"
	"syscall"
	"testing"
)

func endsWithParent() *syscall.SysProcAttr { return nil }

func pause(t testing.TB, _ *os.Process) {
	t.Helper()
	Missing(t, errors.New("this test pauses a process, and runs only on Linux"))
}

func resume(*os.Process) error { return nil }
