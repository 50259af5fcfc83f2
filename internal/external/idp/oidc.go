package idp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"bailiwick/internal/base/apperr"
)

// clockSkew is how long past its expiry an ID token still counts. go-oidc itself allows five
// minutes before its start.
const clockSkew = time.Minute

// OIDCConfig is the settings of an OpenID Connect provider.
type OIDCConfig struct {
	Issuer       string   `yaml:"issuer" json:"issuer"`
	ClientID     string   `yaml:"client-id" json:"clientId"`
	ClientSecret string   `yaml:"client-secret" json:"-"`
	Scopes       []string `yaml:"scopes" json:"scopes"`
	LoginClaim   string   `yaml:"login-claim" json:"loginClaim"`
	GroupsClaim  string   `yaml:"groups-claim" json:"groupsClaim"`
	// GroupsSeparator is for a provider that lists the groups in one text.
	GroupsSeparator string `yaml:"groups-separator" json:"groupsSeparator"`
	// ExternalIDClaim is what SCIM's externalId is matched against, in place of the subject.
	ExternalIDClaim string `yaml:"external-id-claim" json:"externalIdClaim"`
}

type openID struct {
	OIDCConfig
	callback   string
	mappings   []Mapping
	logger     *slog.Logger
	client     *http.Client
	discovered atomic.Pointer[oidc.Provider]
}

func newOIDC(config Config, env Environment) (*openID, error) {
	if err := env.checkURL("issuer", config.OIDC.Issuer); err != nil {
		return nil, err
	} else if config.OIDC.ClientID == "" {
		return nil, apperr.Invalidf("clientId", "OpenID Connect needs a client id.")
	}
	client, err := env.httpClient(config)
	o := &openID{
		OIDCConfig: *config.OIDC, callback: env.URL(config.Key, "callback"), mappings: config.Mappings, logger: env.Logger, client: client,
	}
	o.LoginClaim, o.GroupsClaim = cmp.Or(o.LoginClaim, "preferred_username"), cmp.Or(o.GroupsClaim, "groups")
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
			return nil, nil, o.discoveryFailure(err)
		}
		o.discovered.Store(known)
	}
	return known, &oauth2.Config{
		ClientID: o.ClientID, ClientSecret: o.ClientSecret, Endpoint: known.Endpoint(), RedirectURL: o.callback, Scopes: o.Scopes,
	}, nil
}

// discoveryFailure tells a wrong setting from an outage, as trying again does not help with the first.
func (o *openID) discoveryFailure(err error) error {
	mismatch, isMismatch := errors.AsType[*oidc.IssuerMismatchError](err)
	switch {
	case strings.Contains(o.Issuer, "{tenantid}") || isMismatch && strings.Contains(mismatch.Discovered, "{tenantid}"):
		// Taking any tenant would let whoever owns one assert addresses and groups.
		return misconfigured(fmt.Errorf("the issuer %s stands for every Entra ID tenant ({tenantid}); "+
			"set issuer to https://login.microsoftonline.com/<your tenant's id>/v2.0", o.Issuer))
	case isMismatch:
		return misconfigured(fmt.Errorf("the provider at %s calls itself %.300q; set issuer to exactly that", o.Issuer, mismatch.Discovered))
	}
	return unavailable(fmt.Errorf("reading the discovery document of %s: %.500s", o.Issuer, err.Error()))
}

// Probe reads the discovery document anew.
func (o *openID) Probe(ctx context.Context) error {
	o.discovered.Store(nil)
	_, _, err := o.discover(oidc.ClientContext(ctx, o.client))
	return err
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

// errorCode matches what may be shown of a provider's error. Free text in an address could say anything in this site's name.
var errorCode = regexp.MustCompile(`^[a-z_]{1,50}$`)

// refusal explains a callback without a code.
func (o *openID) refusal(callback Callback) error {
	message := "The sign-in was cancelled or refused at the identity provider"
	if errorCode.MatchString(callback.Error) {
		message += " (" + callback.Error + ")"
	}
	return &apperr.Error{
		Code: apperr.Unauthenticated, Message: message + ".",
		Cause: fmt.Errorf("%s answered %.50q: %.500q", o.Issuer, callback.Error, callback.ErrorDescription),
	}
}

func (o *openID) Finish(ctx context.Context, flow Flow, callback Callback) (*Person, error) {
	if callback.Code == "" {
		return nil, o.refusal(callback)
	}
	ctx, cancel := context.WithTimeout(oidc.ClientContext(ctx, o.client), timeout)
	defer cancel()
	known, client, err := o.discover(ctx)
	if err != nil {
		return nil, err
	}
	tokens, err := client.Exchange(ctx, callback.Code, oauth2.VerifierOption(flow.Verifier))
	if refused, isAnswer := errors.AsType[*oauth2.RetrieveError](err); isAnswer {
		// The provider's own words may quote the code or the client's secret.
		err = fmt.Errorf("the token endpoint of %s answered %s %.50q", o.Issuer, refused.Response.Status, refused.ErrorCode)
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
	var said claims
	if err == nil {
		err = idToken.Claims(&said)
	}
	if err != nil {
		return nil, notAuthenticated(err)
	}
	if party, named := said["azp"]; idToken.Nonce != flow.Nonce || idToken.Subject == "" || named && party != o.ClientID {
		return nil, notAuthenticated(errors.New("the ID token is for another sign-in or client"))
	}
	return o.person(ctx, known, tokens, said, flow.IsTrial), nil
}
