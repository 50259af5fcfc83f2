package testkit

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Python returns a command that runs a script in folder, with the packages of that folder's requirements.txt. They are
// installed once, into a virtual environment in the user's cache.
func Python(t testing.TB, folder string, args ...string) *exec.Cmd {
	t.Helper()
	const probe = "import ensurepip, sys; assert sys.version_info >= (3, 11); print(sys.executable, sys.version)"
	interpreter, err := exec.CommandContext(t.Context(), "python3", "-c", probe).Output()
	if err != nil {
		Missing(t, errors.New("install Python 3.11 or later to run this test; on Debian or Ubuntu: apt-get install python3-venv"))
	}
	requirements := filepath.Join(folder, "requirements.txt")
	wanted, err := os.ReadFile(requirements)
	Must(t, err)
	cache, err := os.UserCacheDir()
	Must(t, err)
	environment := filepath.Join(cache, "bailiwick-ci", fmt.Sprintf("python-%.8x", sha256.Sum256(append(interpreter, wanted...))))
	if _, err := os.Stat(environment); err != nil {
		installPython(t, environment, requirements)
	}
	command := exec.CommandContext(t.Context(), filepath.Join(environment, "bin", "python"), args...)
	command.Dir = folder
	return command
}

// installPython builds the environment under another name, so that no other test run finds half of one.
func installPython(t testing.TB, environment, requirements string) {
	t.Helper()
	Must(t, os.MkdirAll(filepath.Dir(environment), 0o700))
	building, err := os.MkdirTemp(filepath.Dir(environment), "building-")
	Must(t, err)
	defer func() { Must(t, os.RemoveAll(building)) }()
	for _, step := range [][]string{
		{"python3", "-m", "venv", building},
		{filepath.Join(building, "bin", "python"), "-m", "pip", "install", "--quiet", "--no-deps", "--requirement", requirements},
	} {
		if output, err := exec.CommandContext(t.Context(), step[0], step[1:]...).CombinedOutput(); err != nil {
			t.Fatalf("%v: %v\n%s", step, err, output)
		}
	}
	// If another run was faster, its environment serves as well.
	if err := os.Rename(building, environment); !errors.Is(err, os.ErrExist) {
		Must(t, err)
	}
}
