// Package request has what every route needs of an HTTP request: who is calling, from where, and its
// JSON body.
package request

import (
	"context"
	"net/http"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/service/account"
	"bailiwick/internal/store/credential"
)

const (
	sessionCookie = "bailiwick_session"
	deviceCookie  = "bailiwick_device"
	// ModuleHeader binds a request to a module.
	ModuleHeader = "X-Module"
)

// CookieUse says what became of a request's cookie.
type CookieUse uint8

// The uses of a cookie.
const (
	NoCookie CookieUse = iota
	ValidCookie
	InvalidCookie
)

// Authenticator identifies callers by their bearer token or session cookie.
type Authenticator struct {
	Trust
	Accounts *account.Service
}

// Authenticate finds out who is calling. A bad bearer token is an error. An invalid cookie makes the
// caller anonymous instead, since a browser would keep sending it and could never sign in again.
func (a *Authenticator) Authenticate(ctx context.Context, r *http.Request) (*policy.Actor, CookieUse, error) {
	accounts, modules := a.Accounts, r.Header.Values(ModuleHeader)
	if header, sent := r.Header["Authorization"]; sent {
		scheme, secret, _ := strings.Cut(header[0], " ")
		if secret = strings.TrimSpace(secret); !strings.EqualFold(scheme, "Bearer") || secret == "" {
			return nil, NoCookie, credential.ErrInvalidToken
		}
		actor, err := accounts.Authenticate(ctx, secret, modules)
		return actor, NoCookie, err
	}
	use := NoCookie
	if cookie, err := r.Cookie(sessionCookie); err == nil && a.fromTrustedPage(r) {
		actor, err := accounts.Authenticate(ctx, cookie.Value, modules)
		if err == nil || apperr.From(err).Code != apperr.Unauthenticated {
			return actor, ValidCookie, err
		}
		use = InvalidCookie
	}
	actor, err := accounts.Authenticate(ctx, "", modules)
	return actor, use, err
}

// SetCookie stores a session in the browser, or with nil clears it.
func (a *Authenticator) SetCookie(w http.ResponseWriter, r *http.Request, session *account.Session) {
	cookie := &http.Cookie{Name: sessionCookie, Path: "/", HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: a.IsHTTPS(r), MaxAge: -1}
	if session != nil {
		cookie.Value, cookie.MaxAge = session.Secret, 0
		if session.Remembered {
			cookie.MaxAge = int(session.ExpiresAt.Std().Sub(session.Actor.Now.Std()).Seconds())
		}
	}
	http.SetCookie(w, cookie)
	// This one stays after signing out.
	if session != nil && session.DeviceToken != "" {
		cookie.Name, cookie.Value, cookie.MaxAge = deviceCookie, session.DeviceToken, int(account.DeviceLifetime.Seconds())
		http.SetCookie(w, cookie)
	}
}

func deviceToken(r *http.Request) string {
	if cookie, err := r.Cookie(deviceCookie); err == nil {
		return cookie.Value
	}
	return ""
}
