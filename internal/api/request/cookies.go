package request

import (
	"net/http"

	"bailiwick/internal/service/account"
)

const (
	sessionCookie = "bailiwick_session"
	deviceCookie  = "bailiwick_device"
	// ownSessionCookie keeps a browser's own session during an impersonation. It is kept here and not beside the
	// impersonation's row, so that whoever gets hold of that token gains nothing more.
	ownSessionCookie = "bailiwick_own_session"
)

// Cookies returns those of a request's cookies that count: none beside a bearer token, or from another site's page.
func (a *Authenticator) Cookies(r *http.Request) (cookies account.Cookies) {
	if _, bearer := r.Header["Authorization"]; bearer || !a.fromTrustedPage(r) {
		return cookies
	}
	if cookie, err := r.Cookie(sessionCookie); err == nil {
		cookies.Session = cookie.Value
	}
	if cookie, err := r.Cookie(ownSessionCookie); err == nil {
		cookies.Own = cookie.Value
	}
	return cookies
}

// writeCookie clears the cookie if value is empty. A maxAge of zero lasts until the browser closes.
func (a *Authenticator) writeCookie(w http.ResponseWriter, r *http.Request, name, value string, maxAge int) {
	if value == "" {
		maxAge = -1
	}
	http.SetCookie(w, &http.Cookie{
		Name: name, Value: value, MaxAge: maxAge, Path: "/", HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: a.IsHTTPS(r),
	})
}

// SetCookie stores a session in the browser, or with nil signs it out. An impersonation sets the browser's own session aside.
func (a *Authenticator) SetCookie(w http.ResponseWriter, r *http.Request, session *account.Session) {
	var secret, own string
	var maxAge int
	if session != nil {
		if secret = session.Secret; session.Remembered {
			maxAge = int(session.ExpiresAt.Std().Sub(session.Actor.Now.Std()).Seconds())
		}
		if session.Actor.Caller.ImpersonatorID != 0 {
			own = a.Cookies(r).Session
		}
	}
	a.writeCookie(w, r, sessionCookie, secret, maxAge)
	if _, err := r.Cookie(ownSessionCookie); err == nil || own != "" {
		a.writeCookie(w, r, ownSessionCookie, own, 0)
	}
	// This one stays after signing out.
	if session != nil && session.DeviceToken != "" {
		a.writeCookie(w, r, deviceCookie, session.DeviceToken, int(account.DeviceLifetime.Seconds()))
	}
}

func deviceToken(r *http.Request) string {
	if cookie, err := r.Cookie(deviceCookie); err == nil {
		return cookie.Value
	}
	return ""
}

// DropInvalidCookie clears the cookie of a session that has ended. One that was set aside stays, to be returned to.
func (a *Authenticator) DropInvalidCookie(w http.ResponseWriter, r *http.Request) {
	a.writeCookie(w, r, sessionCookie, "", 0)
}
