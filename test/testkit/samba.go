package testkit

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
)

// Samba is a running Active Directory domain controller for SlapdBase, which serves LDAP alone.
type Samba struct{ TLS, CAFile string }

// SambaAdmin can change anything, with Password.
const SambaAdmin = "Administrator@example.test"

// StartSamba makes a domain, and serves it until the test ends. It makes the test Heavy. Samba's ports are fixed, so it
// takes root, and only one can run at a time.
func StartSamba(t testing.TB) Samba {
	t.Helper()
	Heavy(t)
	const program = "/usr/sbin/samba"
	if _, err := os.Stat("/usr/share/samba/setup"); err != nil || os.Geteuid() != 0 {
		Missing(t, errors.New("this test runs as root, with Samba; on Debian or Ubuntu: apt-get install samba-ad-dc samba-ad-provision"))
	}
	// The path of a socket must be short.
	folder, err := os.MkdirTemp("", "samba-")
	Must(t, err)
	t.Cleanup(func() { Must(t, os.RemoveAll(folder)) })
	certificate := NewRSACertificate(t)
	args := []string{
		"domain", "provision", "--configfile=" + WriteFile(t, "smb.conf", ""), "--targetdir=" + folder, "--server-role=dc",
		"--realm=EXAMPLE.TEST", "--domain=EXAMPLE", "--host-name=dc", "--host-ip=127.0.0.1", "--dns-backend=NONE", "--adminpass=" + Password,
	}
	for _, option := range []string{
		"interfaces=127.0.0.1", "bind interfaces only=yes", "server services=ldap",
		"tls keyfile=" + certificate.KeyFile, "tls certfile=" + certificate.File, "tls cafile=" + certificate.File,
		"pid directory=" + folder, "ncalrpc dir=" + filepath.Join(folder, "rpc"), "log file=" + filepath.Join(folder, "log"),
		// A container may not set the extended attributes that hold Windows' rights.
		"vfs objects=dfs_samba4 acl_xattr xattr_tdb",
	} {
		args = append(args, "--option="+option)
	}
	if output, err := exec.CommandContext(t.Context(), "samba-tool", args...).CombinedOutput(); err != nil {
		t.Fatalf("samba-tool: %v\n%s", err, output)
	}
	server := exec.CommandContext(t.Context(), program, "--foreground", "--debug-stdout", "--model=single",
		"--configfile="+filepath.Join(folder, "etc", "smb.conf"), "--option=server services=ldap")
	server.Cancel = func() error { return server.Process.Signal(syscall.SIGTERM) }
	serve(t, server, "127.0.0.1:636")
	return Samba{"ldaps://127.0.0.1", certificate.File}
}
