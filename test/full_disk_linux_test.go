package test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"

	. "bailiwick/test/testkit"
)

const (
	smallDiskVariable = "TEST_SMALL_DISK"
	cannotMount       = "cannot mount:"
)

// onSmallDisk runs the calling test again in a mount namespace of its own. There it returns true,
// with all temporary files on a file system small enough to fill.
func onSmallDisk(t *testing.T) bool {
	t.Helper()
	if disk := os.Getenv(smallDiskVariable); disk != "" {
		if err := unix.Mount("tmpfs", disk, "tmpfs", 0, "size=160m"); err != nil {
			t.Fatal(cannotMount, err)
		}
		t.Setenv("TMPDIR", disk)
		return true
	}
	t.Parallel()
	// PostgreSQL runs as another user, who may not enter a test's own folder.
	disk, err := os.MkdirTemp("", "bailiwick-disk-")
	Must(t, err)
	t.Cleanup(func() { Must(t, os.Remove(disk)) })
	again := exec.CommandContext(t.Context(), os.Args[0], "-test.v", "-test.run=^"+t.Name()+"$")
	again.Env = append(os.Environ(), smallDiskVariable+"="+disk)
	again.SysProcAttr = &syscall.SysProcAttr{Unshareflags: unix.CLONE_NEWNS}
	if uid, gid := os.Getuid(), os.Getgid(); uid != 0 {
		again.SysProcAttr = &syscall.SysProcAttr{
			Cloneflags: unix.CLONE_NEWUSER | unix.CLONE_NEWNS, AmbientCaps: []uintptr{unix.CAP_SYS_ADMIN},
			UidMappings: []syscall.SysProcIDMap{{ContainerID: uid, HostID: uid, Size: 1}},
			GidMappings: []syscall.SysProcIDMap{{ContainerID: gid, HostID: gid, Size: 1}},
		}
	}
	output, err := again.CombinedOutput()
	if _, ran := errors.AsType[*exec.ExitError](err); err != nil && !ran || strings.Contains(string(output), cannotMount) {
		Missing(t, fmt.Errorf("run as root, or allow user namespaces, to mount a small disk: %w", err))
	}
	if strings.Contains(string(output), "--- SKIP") {
		t.Skipf("%s", output)
	}
	t.Logf("%s", output)
	Must(t, err)
	return false
}

// fillDisk takes all free space, and returns what gives it back.
func fillDisk(t *testing.T) (free func()) {
	t.Helper()
	filler, err := os.Create(filepath.Join(os.TempDir(), "filler"))
	Must(t, err)
	for block := make([]byte, 1<<20); err == nil; {
		_, err = filler.Write(block)
	}
	Equal(t, errors.Is(err, unix.ENOSPC), true, err)
	Must(t, filler.Close())
	return func() { Must(t, os.Remove(filler.Name())) }
}

func checkFullDisk(w *World) {
	writes := newLoad(w)
	stop := writes.start(w)
	writes.awaitMore(20)
	free := fillDisk(w.T)
	writes.awaitUnavailable()
	Equal(w, holds(w.Root, "admin.users"), true, "decisions go on")
	free()
	writes.awaitMore(20)
	stop()
	checkWhole(w, writes.acknowledged())
	checkConsistent(w)
}

func TestAFullDiskUnderSQLiteLosesNothing(t *testing.T) {
	if onSmallDisk(t) {
		checkFullDisk(Start(t, SQLite(t)))
	}
}

func TestAFullDiskUnderPostgreSQLLosesNothing(t *testing.T) {
	if onSmallDisk(t) {
		database, _ := OwnPostgres(t)
		checkFullDisk(Start(t, database))
	}
}

func TestAReadOnlyDataFolderIsRefusedAtTheStartAndSurvivedLater(t *testing.T) {
	if !onSmallDisk(t) {
		return
	}
	database := SQLite(t)
	// A bind mount can be made read-only while files are open below it.
	readOnly := func() (undo func()) {
		Must(t, unix.Mount(database[1], database[1], "", unix.MS_BIND, ""))
		Must(t, unix.Mount("", database[1], "", unix.MS_BIND|unix.MS_REMOUNT|unix.MS_RDONLY, ""))
		return func() { Must(t, unix.Mount("", database[1], "", unix.MS_BIND|unix.MS_REMOUNT, "")) }
	}
	w := Start(t, database)
	undo := readOnly()
	defer func() { Must(t, unix.Unmount(database[1], unix.MNT_DETACH)) }()
	contains(t, command(w, 1, "serve", "--listen=127.0.0.1:0"), "cannot write to")

	w.App.Store.ReopenWriter()
	w.Root.Refused("UNAVAILABLE", `createGroup(input:{name:"Sales"})`)
	Equal(t, holds(w.Root, "admin.users"), true, "decisions go on")
	undo()
	Eventually(t, "writes work again", func() bool { return w.Root.Try("mutation", `createGroup(input:{name:"Sales"})`).Errors == nil })
}
