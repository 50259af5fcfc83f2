package model

import (
	"context"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/signin"
)

// StoredProvider is an identity provider in the database.
type StoredProvider struct {
	view  *RequestView
	facts *snapshot.StoredProvider
}

// StoredProvider shows a provider, or nil.
func (s *RequestView) StoredProvider(facts *snapshot.StoredProvider) *StoredProvider {
	if facts == nil || !s.Actor.SeesSignIn(facts.TenantID) {
		return nil
	}
	s.providers.add(facts.ID)
	return &StoredProvider{s, facts}
}

// StoredProviders shows a tenant's providers, or for zero the site's. It is nil for those who may not list them.
func (s *RequestView) StoredProviders(tenantID int) []*StoredProvider {
	if !s.Actor.SeesSignIn(tenantID) {
		return nil
	}
	return visible(s.Actor.Snapshot.ProvidersOf(tenantID), s.StoredProvider)
}

func (p *StoredProvider) ID() string                  { return ids.Provider.Format(p.facts.ID) }
func (p *StoredProvider) Version() int                { return p.facts.Version }
func (p *StoredProvider) Key() string                 { return p.facts.Key }
func (p *StoredProvider) Name() string                { return p.facts.Name }
func (p *StoredProvider) Kind() snapshot.ProviderKind { return p.facts.Kind }
func (p *StoredProvider) Tenant() *Group              { return p.view.Group(p.facts.TenantID) }
func (p *StoredProvider) Active() bool                { return p.facts.Active }
func (p *StoredProvider) CreateUsers() bool           { return p.facts.CreateUsers }
func (p *StoredProvider) AsksSecondFactor() bool      { return p.facts.AsksSecondFactor }
func (p *StoredProvider) TrustEmail() bool            { return p.facts.TrustEmail }
func (p *StoredProvider) TrustedDomains() []string    { return p.facts.TrustedDomains }
func (p *StoredProvider) AllowedDomains() []string    { return p.facts.AllowedDomains }

func (p *StoredProvider) LandingGroup() *Group {
	return p.view.Group(policy.LandingGroupOf(p.view.Actor.Snapshot, p.facts))
}

func (p *StoredProvider) Mappings() []*Mapping {
	return sliceutil.Map(p.facts.Mappings, func(m snapshot.Mapping) *Mapping {
		roles := rights.AsHoldings(p.view.Actor.Snapshot, m.Roles, 0)
		return &Mapping{From: m.From, Groups: visible(m.GroupIDs, p.view.Group), Roles: visible(roles, p.view.roleAssignment)}
	})
}

func (p *StoredProvider) url(route string) string { return p.view.Federation.URL(p.facts.Key, route) }

func (p *StoredProvider) browserURL(route string) *string {
	if p.facts.Kind == snapshot.LDAP {
		return nil
	}
	return new(p.url(route))
}

func (p *StoredProvider) StartURL() *string { return p.browserURL("start") }
func (p *StoredProvider) TrialURL() *string { return p.browserURL("start?trial=true") }

func (p *StoredProvider) connection(ctx context.Context) (signin.Connection, error) {
	return p.view.connections.load(ctx, p.facts.ID, &p.view.providers, p.view.Federation.Connections)
}

func (p *StoredProvider) CaCertificate(ctx context.Context) (*string, error) {
	c, err := p.connection(ctx)
	return text.Optional(c.CACertificate), err
}

func (p *StoredProvider) Oidc(ctx context.Context) (*OidcProvider, error) {
	c, err := p.connection(ctx)
	if c.OIDC == nil {
		return nil, err
	}
	o := c.OIDC
	return &OidcProvider{
		Issuer: o.Issuer, ClientID: o.ClientID, Scopes: o.Scopes, LoginClaim: text.Optional(o.LoginClaim),
		GroupsClaim: text.Optional(o.GroupsClaim), GroupsSeparator: text.Optional(o.GroupsSeparator),
		ExternalIDClaim: text.Optional(o.ExternalIDClaim), RedirectURL: p.url("callback"),
	}, err
}

func (p *StoredProvider) Saml(ctx context.Context) (*SamlProvider, error) {
	c, err := p.connection(ctx)
	if c.SAML == nil {
		return nil, err
	}
	s := c.SAML
	return &SamlProvider{
		MetadataURL: text.Optional(s.MetadataURL), Metadata: text.Optional(s.Metadata),
		LoginAttribute: text.Optional(s.LoginAttribute), EmailAttribute: text.Optional(s.EmailAttribute),
		FirstNameAttribute: text.Optional(s.FirstNameAttribute), LastNameAttribute: text.Optional(s.LastNameAttribute),
		GroupsAttribute: text.Optional(s.GroupsAttribute), ExternalIDAttribute: text.Optional(s.ExternalIDAttribute),
		EntityID: p.url("metadata"), AcsURL: p.url("acs"),
	}, err
}

func (p *StoredProvider) Ldap(ctx context.Context) (*LdapProvider, error) {
	c, err := p.connection(ctx)
	if c.LDAP == nil {
		return nil, err
	}
	l := c.LDAP
	var every *int
	if l.SyncEveryMinutes != 0 {
		every = &l.SyncEveryMinutes
	}
	return &LdapProvider{
		URL: l.URL, BindDn: text.Optional(l.BindDN), UserBase: l.UserBase, UserFilter: text.Optional(l.UserFilter),
		GroupBase: text.Optional(l.GroupBase), GroupFilter: text.Optional(l.GroupFilter), IDAttribute: text.Optional(l.IDAttribute),
		LoginAttribute: text.Optional(l.LoginAttribute), EmailAttribute: text.Optional(l.EmailAttribute),
		SyncEveryMinutes: every, SyncMaxBanPercent: l.MaxBanPercent(),
	}, err
}

func (p *StoredProvider) LastSignInAt(ctx context.Context) (*timestamp.Time, error) {
	view := p.view
	at, err := view.lastSignIns.load(ctx, p.facts.ID, &view.providers, func(ctx context.Context, list []int) (map[int]timestamp.Time, error) {
		return view.Federation.LastSignIns(ctx, view.Actor.Snapshot, list)
	})
	return at.Optional(), err
}

func (p *StoredProvider) Failures(ctx context.Context) ([]*ProviderFailure, error) {
	view := p.view
	read := func(ctx context.Context, list []int) (map[int][]*ent.ProviderFailure, error) {
		return view.Federation.Failures(ctx, view.Actor.Now, list)
	}
	rows, err := view.failures.load(ctx, p.facts.ID, &view.providers, read)
	return sliceutil.Map(rows, func(row *ent.ProviderFailure) *ProviderFailure {
		return &ProviderFailure{
			At: row.At, Count: row.Occurrences, Person: text.Optional(row.Person), Message: row.Message, Detail: text.Optional(row.Detail),
		}
	}), err
}

func (p *StoredProvider) SyncRuns(ctx context.Context) ([]*signin.SyncRun, error) {
	view := p.view
	return view.syncRuns.load(ctx, p.facts.ID, &view.providers, func(ctx context.Context, list []int) (map[int][]*signin.SyncRun, error) {
		return view.Federation.StoredSyncRuns(ctx, view.Actor, list)
	})
}

func (p *StoredProvider) Scim(ctx context.Context) (*ScimSetup, error) {
	view := p.view
	row, err := view.scimTokens.load(ctx, p.facts.ID, &view.providers, func(ctx context.Context, list []int) (map[int]*ent.Token, error) {
		return view.Federation.SCIMTokens(ctx, view.Actor.Snapshot, list)
	})
	if row == nil {
		return nil, err
	}
	return &ScimSetup{URL: view.Federation.SCIMURL(), CreatedAt: row.CreatedAt, LastUsedAt: row.LastUsedAt.Optional()}, err
}
