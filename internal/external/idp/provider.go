// Package idp asks outside identity providers who somebody is. It knows nothing of accounts.
package idp

import (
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

// Config is one entry under "providers" in the settings file. It has either OIDC or LDAP.
type Config struct {
	Key         string     `yaml:"key"`
	Name        string     `yaml:"name"`
	CreateUsers bool       `yaml:"create-users"`
	TrustEmail  bool       `yaml:"trust-email"`
	CAFile      string     `yaml:"ca-file"`
	Mappings    []Mapping  `yaml:"mappings"`
	OIDC        OIDCConfig `yaml:"oidc"`
	LDAP        LDAPConfig `yaml:"ldap"`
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
	// InGroup reports whether they belong to an outside group.
	InGroup func(name string) bool
	// GroupsUnknown says why InGroup knows of none, if the person may well have some.
	GroupsUnknown error
	// EmailUnknown is the outage that kept the provider from saying whether it has a verified address.
	EmailUnknown error
}

// Passwords is a provider that checks a login and a password. It returns nil for a wrong pair.
type Passwords interface {
	Check(ctx context.Context, login, password string) (*Person, error)
}

// Redirects is a provider to which the browser is sent.
type Redirects interface {
	Begin(ctx context.Context, flow Flow) (url string, err error)
	Finish(ctx context.Context, flow Flow, callback Callback) (*Person, error)
}

// Flow is the secrets of one round trip to a provider.
type Flow struct{ State, Nonce, Verifier string }

// Callback is the parameters with which a provider sends the browser back.
type Callback struct{ State, Code, Error, ErrorDescription string }

// Provider is a configured provider. Exactly one of Passwords and Redirects is set.
type Provider struct {
	Config
	Passwords Passwords
	Redirects Redirects
	// StartURL is where a browser begins with Redirects.
	StartURL string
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

// NewSet checks the configuration. It contacts nobody, so a dead provider cannot stop a start.
func NewSet(configs []Config, publicURL string, logger *slog.Logger) (set Set, err error) {
	for _, config := range configs {
		p, logger := &Provider{Config: config}, logger.With("provider", config.Key)
		check := text.Checker{MaxLength: 64}
		switch check.Key("key", config.Key); {
		case check.Err != nil:
			err = check.Err
		case set.ByKey(config.Key) != nil:
			err = errors.New("another provider has this key")
		case (config.OIDC.Issuer == "") == (config.LDAP.URL == ""):
			err = errors.New("give either oidc, with an issuer, or ldap, with a url")
		case config.OIDC.Issuer != "":
			p.StartURL = publicURL + "/auth/" + config.Key + "/start"
			p.Redirects, err = newOIDC(config, publicURL+"/auth/"+config.Key+"/callback", logger)
		default:
			p.Passwords, err = newLDAP(config, logger)
		}
		if err = apperr.First(err, checkMappings(config.Mappings)); err != nil {
			return nil, fmt.Errorf("the provider %q: %w", config.Key, err)
		}
		if p.Name == "" {
			p.Name = p.Key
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

// Mapped returns the ids of the groups, and the keys of the roles, that the mappings give a person.
func (p *Provider) Mapped(person *Person) (groups []int, roles []string) {
	var groupIDs []string
	for _, mapping := range p.Mappings {
		if person.InGroup(mapping.From) {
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
