// Package browser runs the console's tests in Chromium. They take minutes, so without TEST_FULL
// it runs only a short tour.
package browser

import (
	"encoding/json"
	"io/fs"
	"os"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

func TestMain(m *testing.M) { Main(m) }

// inBrowser runs those of the tests in console/tests that selection picks, against the real binary.
func inBrowser(t *testing.T, selection string, variables ...string) {
	t.Helper()
	chromium := Chromium(t)
	// Go keeps a result until a file that this process has looked at changes.
	Must(t, fs.WalkDir(os.DirFS("../../console/tests"), ".", func(_ string, _ fs.DirEntry, err error) error { return err }))
	command := Node(t, "../../console", "node_modules/@playwright/test/cli.js", "test", selection, "--output=test-results/"+t.Name())
	command.Env = append(append(os.Environ(), "TEST_BINARY="+Binary(t), "TEST_CHROMIUM="+chromium), variables...)
	// An interrupt lets Playwright end its browsers and servers.
	command.Cancel, command.WaitDelay = func() error { return command.Process.Signal(os.Interrupt) }, time.Minute
	output, err := command.CombinedOutput()
	t.Log(string(output))
	Must(t, err)
}

func TestConsoleInABrowser(t *testing.T) {
	if !FullLength() {
		inBrowser(t, "--grep=@tour")
		return
	}
	t.Run("alone", func(t *testing.T) {
		t.Parallel()
		inBrowser(t, "--grep-invert=@providers|@stored")
	})
	t.Run("providers", func(t *testing.T) {
		t.Parallel()
		slapd := StartSlapd(t)
		sso := OIDCProvider("sso", StartOIDC(t), "name: Company sign-in\n    create-users: true")
		inBrowser(t, "--grep=@providers", "TEST_PROVIDERS="+WithProviders(t, LDAPProvider("corp", slapd.StartTLS, slapd.CAFile), sso))
	})
	t.Run("stored providers", func(t *testing.T) {
		t.Parallel()
		oidc := StartOIDC(t)
		parts, err := json.Marshal(map[string]any{
			"database": Postgres(t), "saml": StartSimpleSAML(t), "ldap": StartSlapd(t),
			"oidc": map[string]string{"issuer": oidc.Issuer(), "clientId": oidc.ClientID, "clientSecret": oidc.ClientSecret},
		})
		Must(t, err)
		inBrowser(t, "--grep=@stored", "TEST_PARTS="+string(parts))
	})
}
