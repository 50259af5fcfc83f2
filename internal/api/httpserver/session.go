package httpserver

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
	moduleHeader  = "X-Module"
)

// cookieUse says what became of a request's cookie.
type cookieUse uint8

const (
	noCookie cookieUse = iota
	liveCookie
	deadCookie
)

// authenticate finds out who is calling. A bad bearer token is an error. A dead cookie makes the
// caller anonymous instead, since a browser would keep sending it and could never sign in again.
func (s *Server) authenticate(ctx context.Context, r *http.Request) (*policy.Actor, cookieUse, error) {
	accounts, modules := s.services.Accounts, r.Header.Values(moduleHeader)
	if header, sent := r.Header["Authorization"]; sent {
		scheme, secret, _ := strings.Cut(header[0], " ")
		if secret = strings.TrimSpace(secret); !strings.EqualFold(scheme, "Bearer") || secret == "" {
			return nil, noCookie, credential.ErrDead
		}
		actor, err := accounts.Authenticate(ctx, secret, modules)
		return actor, noCookie, err
	}
	use := noCookie
	if cookie, err := r.Cookie(sessionCookie); err == nil && s.fromTrustedPage(r) {
		actor, err := accounts.Authenticate(ctx, cookie.Value, modules)
		if err == nil || apperr.From(err).Code != apperr.Unauthenticated {
			return actor, liveCookie, err
		}
		use = deadCookie
	}
	actor, err := accounts.Authenticate(ctx, "", modules)
	return actor, use, err
}

// setCookie stores a session in the browser, or with nil clears it.
func (s *Server) setCookie(w http.ResponseWriter, r *http.Request, session *account.Session) {
	cookie := &http.Cookie{Name: sessionCookie, Path: "/", HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: s.isHTTPS(r), MaxAge: -1}
	if session != nil {
		cookie.Value, cookie.MaxAge = session.Secret, 0
		if session.Remembered {
			cookie.MaxAge = int(session.ExpiresAt.Std().Sub(session.Actor.Now.Std()).Seconds())
		}
	}
	http.SetCookie(w, cookie)
}
