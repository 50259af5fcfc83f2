package idp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"net"
	"net/http"
	"net/url"
	"slices"
	"sync/atomic"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/netconf"
)

// clockSkew is how long past its expiry an ID token still counts. go-oidc itself allows five
// minutes before its start.
const clockSkew = time.Minute

// OIDCConfig is the settings of an OpenID Connect provider.
type OIDCConfig struct {
	Issuer       string   `yaml:"issuer"`
	ClientID     string   `yaml:"client-id"`
	ClientSecret string   `yaml:"client-secret"`
	Scopes       []string `yaml:"scopes"`
	LoginClaim   string   `yaml:"login-claim"`
	GroupsClaim  string   `yaml:"groups-claim"`
}

type openID struct {
	OIDCConfig
	callback   string
	client     *http.Client
	discovered atomic.Pointer[oidc.Provider]
}

func isLoopback(host string) bool { return host == "localhost" || net.ParseIP(host).IsLoopback() }

func newOIDC(config Config, callback string) (*openID, error) {
	issuer, err := url.Parse(config.OIDC.Issuer)
	if err != nil || issuer.Scheme != "https" && (issuer.Scheme != "http" || !isLoopback(issuer.Hostname())) || config.OIDC.ClientID == "" {
		return nil, errors.New("oidc needs an https issuer and a client-id")
	}
	transport := http.DefaultTransport.(*http.Transport).Clone()
	transport.TLSClientConfig, err = netconf.TLSConfig("", config.CAFile)
	o := &openID{OIDCConfig: config.OIDC, callback: callback, client: &http.Client{Transport: transport, Timeout: timeout}}
	if o.Scopes == nil {
		o.Scopes = []string{"email", "profile"}
	}
	o.Scopes = append([]string{oidc.ScopeOpenID},
		slices.DeleteFunc(slices.Clone(o.Scopes), func(s string) bool { return s == oidc.ScopeOpenID })...)
	return o, err
}

// discover keeps the provider's endpoints once it has them. go-oidc fetches the signing keys again
// whenever a token verifies with none that it knows, which covers their rotation.
func (o *openID) discover(ctx context.Context) (*oidc.Provider, *oauth2.Config, error) {
	known := o.discovered.Load()
	if known == nil {
		var err error
		if known, err = oidc.NewProvider(ctx, o.Issuer); err != nil {
			return nil, nil, unavailable(err)
		}
		o.discovered.Store(known)
	}
	return known, &oauth2.Config{
		ClientID: o.ClientID, ClientSecret: o.ClientSecret, Endpoint: known.Endpoint(), RedirectURL: o.callback, Scopes: o.Scopes,
	}, nil
}

func (o *openID) Begin(ctx context.Context, flow Flow) (string, error) {
	_, client, err := o.discover(oidc.ClientContext(ctx, o.client))
	if err != nil {
		return "", err
	}
	return client.AuthCodeURL(flow.State, oidc.Nonce(flow.Nonce), oauth2.S256ChallengeOption(flow.Verifier)), nil
}

func notAuthenticated(cause error) error {
	return &apperr.Error{Code: apperr.Unauthenticated, Message: "The identity provider did not vouch for this sign-in.", Cause: cause}
}

func (o *openID) Finish(ctx context.Context, flow Flow, code string) (*Person, error) {
	ctx, cancel := context.WithTimeout(oidc.ClientContext(ctx, o.client), timeout)
	defer cancel()
	known, client, err := o.discover(ctx)
	if err != nil {
		return nil, err
	}
	tokens, err := client.Exchange(ctx, code, oauth2.VerifierOption(flow.Verifier))
	if refused, isAnswer := errors.AsType[*oauth2.RetrieveError](err); isAnswer {
		// The provider's own words may quote the code or the client's secret.
		err = fmt.Errorf("the token endpoint answered %s %.50q", refused.Response.Status, refused.ErrorCode)
		if refused.Response.StatusCode < 500 {
			return nil, notAuthenticated(err)
		}
	}
	if err != nil {
		return nil, unavailable(err)
	}
	raw, _ := tokens.Extra("id_token").(string)
	idToken, err := known.Verifier(&oidc.Config{
		ClientID: o.ClientID, Now: func() time.Time { return time.Now().Add(-clockSkew) },
	}).Verify(ctx, raw)
	var claims map[string]any
	if err == nil {
		err = idToken.Claims(&claims)
	}
	if err != nil {
		return nil, notAuthenticated(err)
	}
	if party, named := claims["azp"]; idToken.Nonce != flow.Nonce || idToken.Subject == "" || named && party != o.ClientID {
		return nil, notAuthenticated(errors.New("the ID token is for another sign-in or client"))
	}
	// Some providers keep the ID token lean, and tell the rest only when asked.
	if known.UserInfoEndpoint() != "" && (claims["email"] == nil || o.GroupsClaim != "" && claims[o.GroupsClaim] == nil) {
		if claims, err = withUserInfo(ctx, known, tokens, claims); err != nil {
			return nil, err
		}
	}
	return o.person(idToken, claims), nil
}

func withUserInfo(ctx context.Context, known *oidc.Provider, tokens *oauth2.Token, claims map[string]any) (more map[string]any, err error) {
	info, err := known.UserInfo(ctx, oauth2.StaticTokenSource(tokens))
	if err != nil {
		return nil, unavailable(errors.New("its userinfo endpoint failed"))
	}
	// OpenID Connect Core 5.3.2: an answer about another subject must not be used.
	if info.Subject != claims["sub"] || info.Claims(&more) != nil {
		return claims, nil
	}
	if claims["email"] != nil {
		delete(more, "email_verified")
	}
	maps.Copy(more, claims)
	return more, nil
}

func (o *openID) person(idToken *oidc.IDToken, claims map[string]any) *Person {
	claim := func(name string) string {
		value, _ := claims[name].(string)
		return value
	}
	groupsClaim := cmp.Or(o.GroupsClaim, "groups")
	groups, _ := claims[groupsClaim].([]any)
	return &Person{
		Issuer: o.Issuer, Subject: idToken.Subject, Login: claim(cmp.Or(o.LoginClaim, "preferred_username")),
		FirstName: claim("given_name"), LastName: claim("family_name"), Email: claim("email"),
		EmailVerified: claims["email_verified"] == true || claim("email_verified") == "true",
		InGroup:       func(name string) bool { return claim(groupsClaim) == name || slices.Contains(groups, any(name)) },
	}
}
