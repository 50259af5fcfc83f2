package testkit

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"syscall"
	"testing"
	"time"
)

const keycloakVersion = "26.7.3"

// Keycloak is a running Keycloak with a database of its own.
type Keycloak struct {
	URL string
	// Stop ends it. The test's end does so too.
	Stop func()

	t            testing.TB
	home, folder string
}

// installKeycloak fetches its makers' distribution with Maven, once, into the user's cache.
func installKeycloak(t testing.TB) (home string) {
	t.Helper()
	cache, err := os.UserCacheDir()
	Must(t, err)
	cache = filepath.Join(cache, "bailiwick-ci")
	home = filepath.Join(cache, "keycloak-"+keycloakVersion)
	marker := filepath.Join(home, ".installed")
	if _, err := os.Stat(marker); err == nil {
		return home
	}
	if _, err := exec.LookPath("mvn"); err != nil {
		Missing(t, errors.New("install Maven and Java 17 or later to run this test; on Debian or Ubuntu: apt-get install maven"))
	}
	Must(t, os.MkdirAll(cache, 0o700))
	download, artifact := t.TempDir(), "org.keycloak:keycloak-quarkus-dist:"+keycloakVersion+":tar.gz"
	for _, step := range [][]string{
		{"mvn", "-q", "-B", "dependency:copy", "-Dartifact=" + artifact, "-DoutputDirectory=."},
		{"tar", "-xzf", "keycloak-quarkus-dist-" + keycloakVersion + ".tar.gz", "-C", cache},
		{filepath.Join(home, "bin", "kc.sh"), "build", "--db=dev-file"},
	} {
		command := exec.CommandContext(t.Context(), step[0], step[1:]...)
		command.Dir = download
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v: %v\n%s", step, err, output)
		}
	}
	Must(t, os.WriteFile(marker, nil, 0o600))
	return home
}

func (k *Keycloak) command(args ...string) *exec.Cmd {
	command := exec.CommandContext(k.t.Context(), filepath.Join(k.home, "bin", "kc.sh"), append(args, "--optimized")...)
	// The script passes this signal on to Java, which would outlive a kill.
	command.Cancel = func() error { return command.Process.Signal(syscall.SIGTERM) }
	command.Env = append(os.Environ(), "KC_DB_URL=jdbc:h2:file:"+k.folder+"/keycloak;NON_KEYWORDS=VALUE", "KC_HTTP_HOST=127.0.0.1",
		"KC_CACHE=local", "KC_BOOTSTRAP_ADMIN_USERNAME=admin", "KC_BOOTSTRAP_ADMIN_PASSWORD="+Password,
		"JAVA_OPTS_APPEND=-XX:TieredStopAtLevel=1") // a short run gains nothing from the slower compiler
	return command
}

// StartKeycloak serves on loopback. It makes the test Heavy.
func StartKeycloak(t testing.TB) *Keycloak {
	t.Helper()
	Heavy(t)
	port := FreePort(t)
	k := &Keycloak{URL: fmt.Sprint("http://127.0.0.1:", port), t: t, home: installKeycloak(t), folder: t.TempDir()}
	server, output, ended := k.command("start", "--http-enabled=true", fmt.Sprint("--http-port=", port), "--hostname="+k.URL), &Output{},
		make(chan error, 1)
	server.Stdout, server.Stderr = output, output
	Must(t, server.Start())
	go func() { ended <- server.Wait() }()
	k.Stop = sync.OnceFunc(func() {
		_ = server.Cancel() // it may have ended
		t.Log("Keycloak ended:", <-ended)
	})
	t.Cleanup(func() {
		if k.Stop(); t.Failed() {
			t.Log(output)
		}
	})
	for deadline := time.Now().Add(10 * time.Minute); !k.isReady(); time.Sleep(250 * time.Millisecond) {
		if len(ended) > 0 || time.Now().After(deadline) {
			t.Fatal("Keycloak did not start")
		}
	}
	return k
}

func (k *Keycloak) isReady() bool {
	request, err := http.NewRequestWithContext(k.t.Context(), http.MethodGet, k.URL+"/realms/master", nil)
	Must(k.t, err)
	response, err := http.DefaultClient.Do(request)
	return err == nil && response.Body.Close() == nil && response.StatusCode == http.StatusOK
}

// Admin calls the administration's API below /admin/realms, which must succeed, and returns the answer.
func (k *Keycloak) Admin(method, path, body string) string {
	k.t.Helper()
	c := &Client{T: k.t, URL: k.URL, HTTP: http.DefaultClient}
	// A token lasts only a minute.
	form := url.Values{"grant_type": {"password"}, "client_id": {"admin-cli"}, "username": {"admin"}, "password": {Password}}
	granted := c.With("Content-Type", "application/x-www-form-urlencoded").
		Request("POST", "/realms/master/protocol/openid-connect/token", form.Encode())
	reply := c.WithToken(JSON(k.t, granted.Body).Text("access_token")).Request(method, "/admin/realms"+path, body)
	if reply.Status/100 != 2 {
		k.t.Fatalf("%s %s: %d %s", method, path, reply.Status, reply.Body)
	}
	return reply.Body
}

// Export stops the server, and returns the folder into which it has exported all realms, with two users to a file.
func (k *Keycloak) Export() (folder string) {
	k.t.Helper()
	k.Stop()
	folder = k.t.TempDir()
	if output, err := k.command("export", "--dir", folder, "--users-per-file=2").CombinedOutput(); err != nil {
		k.t.Fatalf("kc.sh export: %v\n%s", err, output)
	}
	return folder
}
