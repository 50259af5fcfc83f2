package signin

import (
	"context"
	"encoding/json"
	"slices"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/directory"
)

// Provider is a provider that is ready for use: one in the settings file, or a stored one.
type Provider struct {
	*idp.Provider
	// Stored is nil for one in the file.
	Stored *snapshot.StoredProvider
}

// TenantID is zero for one of the site's.
func (p *Provider) TenantID() int {
	if p.Stored == nil {
		return 0
	}
	return p.Stored.TenantID
}

// IsRunning reports whether the provider signs people in: it is active, and its tenant is neither suspended nor deleted.
func (p *Provider) IsRunning(snap *snapshot.Snapshot) bool {
	return p.Stored == nil || isRunning(snap, p.Stored)
}

func isRunning(snap *snapshot.Snapshot, p *snapshot.StoredProvider) bool {
	return p.Active && snap.IsInService(p.TenantID)
}

// ErrProviderChanged ends a sign-in whose provider was changed while it was being asked.
var ErrProviderChanged = apperr.New(apperr.Unauthenticated, "", "The provider's settings have just been changed. Sign in again.")

// CheckCurrent refuses to act on what a provider has said, if it has been changed or stopped since.
func (p *Provider) CheckCurrent(snap *snapshot.Snapshot) error {
	if p.Stored == nil {
		return nil
	}
	switch now := snap.StoredProvider(p.Stored.ID); {
	case now == nil || !isRunning(snap, now):
		return policy.ErrProviderStopped
	case now.Version != p.Stored.Version:
		return ErrProviderChanged
	}
	return nil
}

// IsTrustedWith reports whether an address lies in a domain that the provider is trusted with, whatever it says of the address.
func (p *Provider) IsTrustedWith(snap *snapshot.Snapshot, address string) bool {
	domain := text.DomainOf(address)
	if tenantID := p.TenantID(); tenantID != 0 {
		return snap.TenantOfDomain(domain) == tenantID
	}
	return slices.Contains(p.TrustedDomains, domain)
}

// Authentication describes a session that the provider opens.
func (p *Provider) Authentication() policy.Authentication {
	how := policy.Authentication{Method: policy.ByProvider, Provider: p.Key, BoundTo: p.TenantID()}
	if p.AsksSecondFactor {
		if how.FactorScope = p.TenantID(); how.FactorScope == 0 {
			how.FactorScope = policy.WholeSite
		}
	}
	return how
}

// Mapped returns what the mappings give a person.
func (p *Provider) Mapped(snap *snapshot.Snapshot, person *idp.Person) directory.Mapped {
	mapped := directory.Mapped{ProviderKey: p.Key}
	if p.Stored == nil {
		mapped.GroupIDs, mapped.RoleKeys = p.Provider.Mapped(person)
		return mapped
	}
	for _, mapping := range p.Stored.Mappings {
		if !p.IsInGroup(person, mapping.From) {
			continue
		}
		mapped.GroupIDs = sliceutil.Edit(mapped.GroupIDs, mapping.GroupIDs, nil)
		for _, given := range mapping.Roles {
			if role := snap.Role(given.RoleID); role != nil && given.Within != 0 {
				mapped.RoleKeys = append(mapped.RoleKeys, role.Key+"@"+ids.Group.Format(given.Within))
			} else if role != nil {
				mapped.RoleKeys = append(mapped.RoleKeys, role.Key)
			}
		}
	}
	return mapped
}

type cachedClient struct {
	generation int64
	version    int
	client     *idp.Provider
}

// Find returns the provider with a key, running or not, or nil. A stored one's connection is read at its first use.
func (s *Service) Find(ctx context.Context, snap *snapshot.Snapshot, key string) (*Provider, error) {
	if p := s.configured.ByKey(key); p != nil {
		return &Provider{Provider: p}, nil
	}
	stored := snap.StoredProviderByKey(key)
	if stored == nil {
		return nil, nil
	}
	if known, _ := s.clients.Get(stored.ID); known.version == stored.Version && known.generation == snap.Generation {
		return &Provider{known.client, stored}, nil
	}
	connection, err := s.readConnection(ctx, s.Directory.Runner.Store.Client, stored.ID)
	if err != nil {
		return nil, ent.MaskNotFound(err)
	}
	client, err := idp.New(configOf(stored, connection), s.environment)
	if err != nil {
		// The settings were good when they were saved, so the server's own have changed, such as --provider-allow.
		err = &apperr.Error{Code: apperr.Unavailable, Message: "The identity provider is not set up correctly.", Cause: err}
		s.RecordFailure(ctx, stored, nil, err)
		return nil, err
	}
	s.clients.Add(stored.ID, cachedClient{snap.Generation, stored.Version, client})
	return &Provider{client, stored}, nil
}

// Configured returns the providers of the settings file.
func (s *Service) Configured() []*Provider {
	return sliceutil.Map(s.configured, func(p *idp.Provider) *Provider { return &Provider{Provider: p} })
}

// Connection is how a stored provider is reached. As JSON it lacks its secret.
type Connection struct {
	OIDC          *idp.OIDCConfig `json:"oidc,omitempty"`
	SAML          *idp.SAMLConfig `json:"saml,omitempty"`
	LDAP          *idp.LDAPConfig `json:"ldap,omitempty"`
	CACertificate string          `json:"caCertificate,omitempty"`
}

// secret returns the field with the client's secret or the service account's password, and the server that is sent it.
func (c Connection) secret() (field *string, recipient string) {
	switch {
	case c.OIDC != nil:
		return &c.OIDC.ClientSecret, c.OIDC.Issuer
	case c.LDAP != nil:
		return &c.LDAP.BindPassword, c.LDAP.URL
	}
	return new(""), ""
}

// sealedAs ties a sealed secret to its provider, so that it is no use in another's row.
func sealedAs(providerID int) string { return "secret of " + ids.Provider.Format(providerID) }

func (s *Service) readConnection(ctx context.Context, client *ent.Client, providerID int) (c Connection, err error) {
	row, err := client.ProviderConnection.Get(ctx, providerID)
	if err != nil {
		return c, err
	}
	if err = json.Unmarshal([]byte(row.Content), &c); err == nil && row.Secret != "" {
		secret, _ := c.secret()
		err = s.key.Open(sealedAs(providerID), row.Secret, secret)
	}
	return c, err
}

func configOf(p *snapshot.StoredProvider, c Connection) idp.Config {
	return idp.Config{
		Key: p.Key, Name: p.Name, CreateUsers: p.CreateUsers, AsksSecondFactor: p.AsksSecondFactor, RefreshProfile: true,
		TrustEmail: p.TrustEmail, TrustedDomains: p.TrustedDomains, AllowedDomains: p.AllowedDomains,
		Mappings: sliceutil.Map(p.Mappings, func(m snapshot.Mapping) idp.Mapping { return idp.Mapping{From: m.From} }),
		OIDC:     c.OIDC, SAML: c.SAML, LDAP: c.LDAP, CACertificate: c.CACertificate,
	}
}
