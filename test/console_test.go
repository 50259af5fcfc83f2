package test

import (
	"regexp"
	"testing"

	. "bailiwick/test/testkit"
)

func TestConsoleComesFromTheBinary(t *testing.T) {
	w := onSQLite(t, "--captcha=turnstile", "--captcha-site-key=key", "--captcha-secret=secret")
	page := w.Anon.Request("GET", "/users/user_1/rights", "")
	policy := page.Header.Get("Content-Security-Policy")
	contains(t, policy, "default-src 'self';")
	contains(t, policy, "frame-ancestors 'none'")
	lacks(t, policy, "unsafe")
	lacks(t, policy+page.Body, "https:")
	nonce := regexp.MustCompile(`'nonce-(\w+)'`).FindStringSubmatch(policy)[1]
	contains(t, page.Body, nonce)
	lacks(t, w.Anon.Request("GET", "/", "").Body, nonce)
	contains(t, w.Anon.Request("GET", "/register", "").Header.Get("Content-Security-Policy"),
		"default-src 'self' https://challenges.cloudflare.com;")

	script := regexp.MustCompile(`"(/assets/[^"]+\.js)"`).FindStringSubmatch(page.Body)[1]
	for accepted, want := range map[string]string{"br, gzip": "gzip", "gzip;q=0.5": "gzip", "gzip; q=0": "", "identity": ""} {
		header := w.Anon.With("Accept-Encoding", accepted).Request("GET", script, "").Header
		Equal(t, list(header.Get("Content-Encoding"), header.Get("Content-Type")), list(want, "text/javascript; charset=utf-8"), accepted)
	}
	for _, missing := range list("/assets/none.js", "/assets/", "/explorer/assets", "/nothing") {
		Equal(t, w.Anon.Request("GET", missing, "").Status, 404, missing)
	}
}
