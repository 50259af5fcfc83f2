package test

import (
	"crypto/tls"
	"crypto/x509"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

func TestSlowClientsAreCutOff(t *testing.T) {
	patient := onSQLite(t)
	server := Command(t, append(list("--request-timeout=200ms"), patient.Database...)...)
	head := func(path, more string) string {
		return fmt.Sprintf("POST %s HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer %s\r\n%s\r\n\r\n", path, patient.Root.Token, more)
	}
	const json = "Content-Type: application/json\r\n"
	for name, start := range map[string]string{
		"nothing":        "",
		"half a header":  "POST /graphql HTTP/1.1\r\nHost: x\r\nX-Slow: ",
		"half a body":    head("/graphql", json+"Content-Length: 100000") + `{"query":"`,
		"half a chunk":   head("/graphql", json+"Transfer-Encoding: chunked") + "fffff\r\n{",
		"half a stream":  head("/graphql", json+"Accept: text/event-stream\r\nContent-Length: 100000") + `{"query":"`,
		"half a check":   head("/access/v1/evaluation", json+"Content-Length: 100000") + `{`,
		"half SCIM":      head("/scim/v2/Users", json+"Content-Length: 100000") + `{`,
		"half an upload": head("/graphql", "Content-Type: multipart/form-data; boundary=b\r\nContent-Length: 100000") + "--b\r\n",
		"a mute socket": "GET /graphql HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n" +
			"Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\nSec-WebSocket-Protocol: graphql-transport-ws\r\n\r\n",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			connection, err := (&net.Dialer{}).DialContext(t.Context(), "tcp", strings.TrimPrefix(server.URL, "http://"))
			Must(t, err)
			defer func() { _ = connection.Close() }()
			_, err = io.WriteString(connection, start)
			Must(t, err)
			go func() {
				// A byte now and then must not buy more time.
				for dripping := strings.HasPrefix(name, "half"); dripping; time.Sleep(20 * time.Millisecond) {
					_, err := io.WriteString(connection, "a")
					dripping = err == nil
				}
			}()
			Must(t, connection.SetReadDeadline(time.Now().Add(time.Minute)))
			if _, err = io.Copy(io.Discard, connection); os.IsTimeout(err) {
				t.Fatal("the connection is still open")
			}
		})
	}
}

func TestHTTPSFollowsItsCertificate(t *testing.T) {
	t.Parallel()
	first, renewed := NewCertificate(t), NewCertificate(t)
	for _, file := range list(first.File, first.KeyFile, renewed.File, renewed.KeyFile) {
		Must(t, os.Chtimes(file, time.Time{}, time.Unix(1, 0))) // a renewal need not change the time
	}
	server := Command(t, slices.Concat(SQLite(t), CheapHashing,
		list("--root-password", Password, "--tls-cert", first.File, "--tls-key", first.KeyFile))...)
	url := strings.Replace(server.URL, "http", "https", 1)
	contains(t, server.Stdout.String(), url)
	trusting := func(certificate Certificate) *Client {
		roots := x509.NewCertPool()
		parsed, err := x509.ParseCertificate(certificate.Server.Certificates[0].Certificate[0])
		Must(t, err)
		roots.AddCert(parsed)
		transport := &http.Transport{TLSClientConfig: &tls.Config{RootCAs: roots}, ForceAttemptHTTP2: true}
		t.Cleanup(transport.CloseIdleConnections)
		return &Client{T: t, URL: url, HTTP: &http.Client{Transport: transport}}
	}
	reply := trusting(first).With("Origin", url).Try("mutation", `signIn(input:{login:"admin",password:%q,cookie:true})`, Password)
	Equal(t, cookieOf(t, reply).Secure, true)
	Equal(t, server.Client.Request("GET", "/healthz", "").Status, 400)

	Must(t, os.Rename(renewed.File, first.File))
	Equal(t, trusting(first).Request("GET", "/healthz", "").Status, 200, "halfway through a renewal")
	Must(t, os.Rename(renewed.KeyFile, first.KeyFile))
	Equal(t, trusting(renewed).Request("GET", "/healthz", "").Status, 200)

	for want, flags := range map[string][]string{
		"go together":    {"--tls-cert", first.File},
		"no such file":   {"--tls-cert", renewed.File, "--tls-key", first.KeyFile},
		"does not match": {"--tls-cert", first.File, "--tls-key", NewCertificate(t).KeyFile},
	} {
		_, _, stderr := run(t, slices.Concat(list("--listen=127.0.0.1:0"), SQLite(t), flags)...)
		contains(t, stderr, want)
	}
}
