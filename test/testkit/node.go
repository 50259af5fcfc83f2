package testkit

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

var installing sync.Mutex

// Node returns a command that runs a script of the npm project in folder, after installing that
// project's packages if they are not those of its lock file.
func Node(t testing.TB, folder string, args ...string) *exec.Cmd {
	t.Helper()
	if _, err := exec.LookPath("npm"); err != nil {
		Missing(t, errors.New("install Node.js 20 or later, with npm, to run this test"))
	}
	installing.Lock()
	defer installing.Unlock()
	wanted, err := os.ReadFile(filepath.Join(folder, "package-lock.json"))
	Must(t, err)
	marker := filepath.Join(folder, "node_modules", ".installed")
	if installed, _ := os.ReadFile(marker); !bytes.Equal(installed, wanted) {
		if output, err := exec.CommandContext(t.Context(), "npm", "--prefix", folder, "ci", "--no-audit", "--no-fund").
			CombinedOutput(); err != nil {
			Must(t, fmt.Errorf("npm ci: %w\n%s", err, output))
		}
		Must(t, os.WriteFile(marker, wanted, 0o600))
	}
	command := exec.CommandContext(t.Context(), "node", args...)
	command.Dir = folder
	return command
}

// NodeServer runs a script of test/clients, from the folder test, until the test ends. The script's first argument is a port
// from FreePort, on which it must listen.
func NodeServer(t testing.TB, script string, port int, args ...string) (url string) {
	t.Helper()
	address := fmt.Sprint("127.0.0.1:", port)
	serve(t, Node(t, "clients", append([]string{script, fmt.Sprint(port)}, args...)...), address)
	return "http://" + address
}
