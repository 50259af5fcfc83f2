package testkit

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// LibreOffice opens a file and saves it again, as --convert-to names a format, and returns what it wrote. It makes the test Heavy.
func LibreOffice(t testing.TB, name, content, format string) string {
	t.Helper()
	Heavy(t)
	if _, err := exec.LookPath("soffice"); err != nil {
		Missing(t, errors.New("LibreOffice is not installed; on Debian or Ubuntu: apt-get install libreoffice-calc-nogui"))
	}
	folder := t.TempDir()
	// With a profile of its own, it does not hand the work to another instance.
	args := []string{"-env:UserInstallation=file://" + t.TempDir(), "--headless", "--convert-to", format, "--outdir", folder}
	if strings.HasSuffix(name, ".csv") {
		args = append(args, "--infilter=CSV:44,34,76") // commas, double quotes, UTF-8
	}
	command := exec.CommandContext(t.Context(), "soffice", append(args, WriteFile(t, name, content))...)
	command.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	output, err := command.CombinedOutput()
	written, _ := filepath.Glob(filepath.Join(folder, "*"))
	if err != nil || len(written) != 1 {
		t.Fatalf("soffice wrote %v: %v\n%s", written, err, output)
	}
	saved, err := os.ReadFile(written[0])
	Must(t, err)
	return string(saved)
}
