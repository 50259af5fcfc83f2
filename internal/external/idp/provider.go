// Package idp asks outside identity providers who somebody is. It knows nothing of accounts.
package idp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"time"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
)

// timeout bounds all the talk with a provider that one step of signing in takes.
const timeout = 5 * time.Second

// Config is one entry under "providers" in the settings file, or is made from a stored provider.
type Config struct {
	Key              string    `yaml:"key"`
	Name             string    `yaml:"name"`
	CreateUsers      bool      `yaml:"create-users"`
	TrustEmail       bool      `yaml:"trust-email"`
	TrustedDomains   []string  `yaml:"trusted-domains"`
	AllowedDomains   []string  `yaml:"allowed-domains"`
	RefreshProfile   bool      `yaml:"refresh-profile"`
	AsksSecondFactor bool      `yaml:"asks-second-factor"`
	CAFile           string    `yaml:"ca-file"`
	CACertificate    string    `yaml:"ca-certificate"`
	Mappings         []Mapping `yaml:"mappings"`
	// Exactly one of these is set. A stored provider keeps it as JSON, without its secret.
	OIDC *OIDCConfig `yaml:"oidc"`
	SAML *SAMLConfig `yaml:"saml"`
	LDAP *LDAPConfig `yaml:"ldap"`
}

// Mapping gives groups and roles to the members of an outside group. Groups go by id, since whoever
// may rename one could otherwise draw people into it.
type Mapping struct {
	From   string   `yaml:"from"`
	Groups []string `yaml:"groups"`
	Roles  []string `yaml:"roles"`
}

// Person is who a provider says that somebody is.
type Person struct {
	Issuer, Subject            string
	Login, FirstName, LastName string
	Email                      string
	EmailVerified              bool
	// ExternalID is what SCIM's externalId is matched against.
	ExternalID string
	// Groups are the outside groups that they belong to.
	Groups []string
	// Claims is all that the provider said, for a trial to show.
	Claims map[string]any
	// GroupsUnknown says why Groups is empty, if the person may well have some.
	GroupsUnknown error `json:"-"`
	// EmailUnknown is the outage that kept the provider from saying whether it has a verified address.
	EmailUnknown error `json:"-"`
}

// Passwords is a provider that checks a login and a password. It returns nil for a wrong pair.
type Passwords interface {
	Check(ctx context.Context, login, password string) (*Person, error)
	// LookUp finds one person without their password. It fails, and says why, for somebody who could not sign in.
	LookUp(ctx context.Context, login string) (*Person, error)
	// List reads everybody, or fails.
	List(ctx context.Context) (*Listing, error)
}

// Redirects is a provider to which the browser is sent.
type Redirects interface {
	Begin(ctx context.Context, flow Flow) (url string, err error)
	Finish(ctx context.Context, flow Flow, callback Callback) (*Person, error)
}

// Flow is the secrets of one round trip to a provider.
type Flow struct {
	State, Nonce, Verifier string
	// IsTrial asks for all that the provider can tell, and not only for what a sign-in needs.
	IsTrial bool `json:",omitempty"`
}

// Callback is the parameters with which a provider sends the browser back.
type Callback struct {
	State, Code, Error, ErrorDescription string
	// Posted is, for SAML, the person who was kept under Code.
	Posted *Person
}

// Provider is a configured provider. Exactly one of Passwords and Redirects is set.
type Provider struct {
	Config
	Passwords Passwords
	Redirects Redirects
	// Probe checks that the provider can be reached with these settings. Its error's cause says why not.
	Probe func(ctx context.Context) error
}

// Set is all providers, in the file's order.
type Set []*Provider

// ByKey returns a provider, or nil.
func (s Set) ByKey(key string) *Provider {
	if i := slices.IndexFunc(s, func(p *Provider) bool { return p.Key == key }); i >= 0 {
		return s[i]
	}
	return nil
}

// New checks a provider's settings. It contacts nobody, so a dead provider cannot stop a start.
func New(config Config, env Environment) (*Provider, error) {
	p := &Provider{Config: config}
	p.Name, env.Logger = cmp.Or(p.Name, p.Key), env.Logger.With("provider", config.Key)
	switch {
	case config.OIDC != nil && config.SAML == nil && config.LDAP == nil:
		client, err := newOIDC(config, env)
		p.Redirects, p.Probe = client, client.Probe
		return p, err
	case config.SAML != nil && config.OIDC == nil && config.LDAP == nil:
		client, err := newSAML(config, env)
		p.Redirects, p.Probe = client, client.Probe
		return p, err
	case config.LDAP != nil && config.OIDC == nil && config.SAML == nil:
		client, err := newLDAP(config, env)
		p.Passwords, p.Probe = client, client.Probe
		return p, err
	}
	return nil, apperr.Invalidf("", "Give exactly one of oidc, saml and ldap.")
}

// NewSet checks the providers of the settings file.
func NewSet(configs []Config, publicURL string, logger *slog.Logger) (set Set, err error) {
	for _, config := range configs {
		// A template may leave the section that it does not use empty.
		if config.OIDC != nil && config.OIDC.Issuer == "" && config.LDAP != nil {
			config.OIDC = nil
		} else if config.LDAP != nil && config.LDAP.URL == "" && config.OIDC != nil {
			config.LDAP = nil
		}
		check := text.Checker{MaxLength: 64}
		if check.Key("key", config.Key); check.Err == nil && set.ByKey(config.Key) != nil {
			check.Err = errors.New("another provider has this key")
		}
		config.TrustedDomains = check.Domains("trusted-domains", config.TrustedDomains)
		config.AllowedDomains = check.Domains("allowed-domains", config.AllowedDomains)
		p, err := New(config, Environment{PublicURL: publicURL, Logger: logger})
		if err = cmp.Or(check.Err, err, checkMappings(config.Mappings)); err != nil {
			return nil, fmt.Errorf("the provider %q: %w", config.Key, err)
		}
		set = append(set, p)
	}
	return set, nil
}

func checkMappings(mappings []Mapping) error {
	for _, mapping := range mappings {
		if mapping.From == "" || slices.Contains(ids.Group.ParseAll(mapping.Groups), ids.Unknown) {
			return errors.New("each mapping needs from, and its groups must be ids such as group_3")
		}
	}
	return nil
}

// IsInGroup reports whether a person belongs to an outside group.
func (p *Provider) IsInGroup(person *Person, name string) bool {
	return slices.ContainsFunc(person.Groups, func(group string) bool { return group == name || p.LDAP != nil && isSameDN(group, name) })
}

// Mapped returns the ids of the groups, and the keys of the roles, that the mappings give a person.
func (p *Provider) Mapped(person *Person) (groups []int, roles []string) {
	var groupIDs []string
	for _, mapping := range p.Mappings {
		if p.IsInGroup(person, mapping.From) {
			groupIDs, roles = append(groupIDs, mapping.Groups...), append(roles, mapping.Roles...)
		}
	}
	return ids.Group.ParseAll(groupIDs), roles
}

func unavailable(cause error) error { return apperr.Unreachable("The identity provider", cause) }

func misconfigured(cause error) error {
	return &apperr.Error{
		Code: apperr.Unavailable, Message: "The identity provider is not set up correctly. The server's log has the cause.", Cause: cause,
	}
}
