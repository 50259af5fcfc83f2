package testkit

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"bailiwick/test/testkit/pgcluster"
)

// Certificate is a self-signed certificate for 127.0.0.1.
type Certificate struct {
	File, KeyFile string
	Server        *tls.Config
}

// NewCertificate makes one.
func NewCertificate(t testing.TB) Certificate {
	t.Helper()
	certificate, err := writeCertificate(t.TempDir(), false)
	Must(t, err)
	return certificate
}

// NewRSACertificate makes one for a program that takes no other kind of key.
func NewRSACertificate(t testing.TB) Certificate {
	t.Helper()
	certificate, err := writeCertificate(t.TempDir(), true)
	Must(t, err)
	return certificate
}

func writeCertificate(folder string, isRSA bool) (c Certificate, err error) {
	var key crypto.Signer
	if isRSA {
		key, err = rsa.GenerateKey(rand.Reader, 2048)
	} else {
		key, err = ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	}
	if err != nil {
		return c, err
	}
	template := &x509.Certificate{
		NotAfter: time.Now().Add(time.Hour), NotBefore: time.Now().Add(-time.Hour), IPAddresses: []net.IP{{127, 0, 0, 1}},
	}
	template.Subject.CommonName = "test"
	der, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	keyDER, keyErr := x509.MarshalPKCS8PrivateKey(key)
	c = Certificate{
		File: filepath.Join(folder, "cert.pem"), KeyFile: filepath.Join(folder, "key.pem"),
		Server: &tls.Config{Certificates: []tls.Certificate{{Certificate: [][]byte{der}, PrivateKey: key}}},
	}
	return c, errors.Join(err, keyErr,
		os.WriteFile(c.File, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der}), 0o600),
		os.WriteFile(c.KeyFile, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: keyDER}), 0o600))
}

// WriteFile writes a file into a folder of its own, and returns its path.
func WriteFile(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	Must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

// Listen opens a loopback port until the test ends. Left without a server, it stands for one that hangs.
func Listen(t testing.TB, address string) net.Listener {
	t.Helper()
	listener, err := (&net.ListenConfig{}).Listen(t.Context(), "tcp", address)
	Must(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	return listener
}

// serve starts a command that ends with the test's context, and waits until it listens. A failed test shows its output.
func serve(t testing.TB, server *exec.Cmd, address string) {
	t.Helper()
	output := &Output{}
	server.Stdout, server.Stderr, server.WaitDelay = output, output, 10*time.Second
	Must(t, server.Start())
	t.Cleanup(func() {
		if _ = server.Wait(); t.Failed() { // the test's context has killed it by then
			t.Logf("%s: %s", server.Path, output)
		}
	})
	Eventually(t, server.Path+" listens", func() bool {
		connection, err := (&net.Dialer{}).DialContext(t.Context(), "tcp", address)
		return err == nil && connection.Close() == nil
	})
}

// FreePort returns a loopback port for a program to listen on.
func FreePort(t testing.TB) int {
	t.Helper()
	port, err := pgcluster.FreePort(t.Context())
	Must(t, err)
	return port
}
