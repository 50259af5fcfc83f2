// Package request has what every route needs of an HTTP request: who is calling, from where, and its
// JSON body.
package request

import (
	"context"
	"net/http"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/account"
	"bailiwick/internal/store/credential"
)

const (
	// ModuleHeader binds a request to a module.
	ModuleHeader = "X-Module"
	// ExpectedUserHeader names the user whom a page believes to be signed in. A cookie can end, or come to be somebody
	// else's, while the page stays open.
	ExpectedUserHeader = "X-Expected-User"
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

	isSCIM bool
}

// ForSCIM returns an Authenticator that also takes the token of a tenant's own directory.
func (a Authenticator) ForSCIM() *Authenticator {
	a.isSCIM = true
	return &a
}

// Authenticate finds out who is calling. A bad bearer token is an error. An invalid cookie makes the
// caller anonymous instead, since a browser would keep sending it and could never sign in again.
func (a *Authenticator) Authenticate(ctx context.Context, r *http.Request) (*policy.Actor, CookieUse, error) {
	actor, use, err := a.identify(ctx, r)
	if expected := r.Header.Get(ExpectedUserHeader); err == nil && expected != "" && !actor.Is(ids.User.Parse(expected)) {
		return nil, use, errOtherUser
	}
	return actor, use, err
}

var errOtherUser = policy.Refusal(policy.NotSignedIn, "", "The session had ended, so nothing was done.")

func (a *Authenticator) identify(ctx context.Context, r *http.Request) (*policy.Actor, CookieUse, error) {
	accounts, modules := a.Accounts, r.Header.Values(ModuleHeader)
	if header, sent := r.Header["Authorization"]; sent {
		scheme, secret, _ := strings.Cut(header[0], " ")
		if secret = strings.TrimSpace(secret); !strings.EqualFold(scheme, "Bearer") || secret == "" {
			return nil, NoCookie, credential.ErrInvalidToken
		}
		authenticate := accounts.Authenticate
		if a.isSCIM {
			authenticate = accounts.AuthenticateForSCIM
		}
		actor, err := authenticate(ctx, secret, modules)
		return actor, NoCookie, err
	}
	use := NoCookie
	if secret := a.Cookies(r).Session; secret != "" {
		actor, err := accounts.Authenticate(ctx, secret, modules)
		if err == nil || apperr.From(err).Code != apperr.Unauthenticated {
			return actor, ValidCookie, err
		}
		use = InvalidCookie
	}
	actor, err := accounts.Authenticate(ctx, "", modules)
	return actor, use, err
}
