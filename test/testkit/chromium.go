package testkit

import (
	"errors"
	"os"
	"os/exec"
	"testing"
)

// Chromium returns the path of an installed Chromium or Chrome.
func Chromium(t testing.TB) string {
	t.Helper()
	for _, name := range []string{os.Getenv("TEST_CHROMIUM"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, errors.New("install Chromium (apt install chromium), or name it in TEST_CHROMIUM, to run this test"))
	return ""
}
