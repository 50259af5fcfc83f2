package test

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"

	. "bailiwick/test/testkit"
)

func TestACaptchaServicesVerdicts(t *testing.T) {
	t.Parallel()
	// The stand-in's verdict is whatever it is sent as the answer.
	service := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.WriteString(w, r.PostFormValue("response"))
	}))
	t.Cleanup(service.Close)
	const passes, unsolved, broken = "", "INVALID captcha", "UNAVAILABLE"
	check := func(verdicts map[string]string, flags ...string) *World {
		w := Start(t, SQLite(t), append(flags, "--captcha-secret=sample-secret", "--captcha-verify-url="+service.URL)...)
		w.Root.Do(`updateSystemSettings(input:{registrationOpen:true})`)
		n := 0
		for verdict, want := range verdicts {
			n++
			if login := fmt.Sprint("user", n); want == passes {
				w.Anon.Do(register, login, login+"@example.test", verdict)
			} else {
				w.Anon.Refused(want, register, login, login+"@example.test", verdict)
			}
		}
		return w
	}
	w := check(map[string]string{
		`{"success":true}`:                                            passes,
		`{"success":true,"score":0.5}`:                                passes,
		`{"success":true,"score":0.0}`:                                unsolved,
		`{"success":false,"score":0.9}`:                               unsolved,
		`{"success":false,"error-codes":["timeout-or-duplicate"]}`:    unsolved,
		`{"success":false,"error-codes":["invalid-input-secret"]}`:    broken,
		`{"success":false,"error-codes":["sitekey-secret-mismatch"]}`: broken,
	}, "--captcha=recaptcha")
	contains(t, w.Logs.String(), "invalid-input-secret")
	lacks(t, w.Logs.String(), "sample-secret")
	check(map[string]string{`{"success":true,"score":0.7}`: unsolved}, "--captcha=recaptcha", "--captcha-min-score=0.8")
	check(map[string]string{`{"success":true,"score":0.0}`: passes}, "--captcha=hcaptcha")
}
