package snapshot

import (
	"maps"
	"strconv"
	"strings"

	"bailiwick/internal/base/sliceutil"
)

// ProviderKind is the protocol that a provider speaks.
type ProviderKind string

// The kinds of provider.
const (
	OIDC ProviderKind = "OIDC"
	SAML ProviderKind = "SAML"
	LDAP ProviderKind = "LDAP"
)

// StoredProvider is an identity provider in the database. How it is reached stays in SQL.
type StoredProvider struct {
	ID, Version int
	// Key starts with the id and a hyphen. No key in the settings file starts with a digit.
	Key string
	// TenantID is zero for one of the site's.
	TenantID int
	Kind     ProviderKind
	// ServiceUserID is the account as which the tenant's directory provisions, or zero.
	ServiceUserID int
	ProviderSettings
}

// ProviderSettings is what a provider may do.
type ProviderSettings struct {
	Name             string `json:"name"`
	Active           bool   `json:"active"`
	CreateUsers      bool   `json:"createUsers"`
	AsksSecondFactor bool   `json:"asksSecondFactor"`
	// LandingGroupID is zero for the tenant itself, or for the site's default group.
	LandingGroupID int       `json:"landingGroupId"`
	Mappings       []Mapping `json:"mappings"`
	// The rest is only for the site's.
	TrustEmail     bool     `json:"trustEmail"`
	TrustedDomains []string `json:"trustedDomains"`
	AllowedDomains []string `json:"allowedDomains"`
}

// Mapping gives groups and roles to the members of an outside group. Both go by id, so that no later
// group or role of the same name is drawn in.
type Mapping struct {
	From     string       `json:"from"`
	GroupIDs []int        `json:"groups"`
	Roles    []Assignment `json:"roles"`
}

// Domain is a tenant's claim to a mail domain. Several may claim one, and one can prove it.
type Domain struct {
	ID, TenantID int
	Name         string
	// Challenge goes into the DNS record that proves it.
	Challenge string
	Proved    bool
}

// SecondFactorPolicy says who must have a second factor.
type SecondFactorPolicy string

// The policies for second factors. The zero value is the API's OPTIONAL.
const (
	FactorOptional          SecondFactorPolicy = ""
	FactorForAdministrators SecondFactorPolicy = "ADMINISTRATORS"
	FactorForEverybody      SecondFactorPolicy = "EVERYBODY"
)

// Name returns the API's name for it.
func (p SecondFactorPolicy) Name() string {
	if p == FactorOptional {
		return "OPTIONAL"
	}
	return string(p)
}

// SignInPolicy is how the people of the site or of a tenant must sign in.
type SignInPolicy struct {
	SecondFactor SecondFactorPolicy `json:"secondFactor,omitempty"`
	ProviderOnly bool               `json:"providerOnly,omitempty"`
}

type signInIndex struct {
	providers table[*StoredProvider]
	domains   table[*Domain]
	// These go by tenant, with the site's providers at zero.
	providersOf, domainsOf table[[]int]
	proved                 map[string]*Domain
}

func (x signInIndex) apply(u Update) signInIndex {
	if len(u.Providers) > 0 {
		x.providersOf = reindex(x.providersOf, x.providers, maps.All(u.Providers), func(p *StoredProvider) []int { return []int{p.TenantID} })
		x.providers = x.providers.with(maps.All(u.Providers))
	}
	if len(u.Domains) > 0 {
		x.domainsOf = reindex(x.domainsOf, x.domains, maps.All(u.Domains), func(d *Domain) []int { return []int{d.TenantID} })
		x.domains, x.proved = x.domains.with(maps.All(u.Domains)), map[string]*Domain{}
		for domain := range rows(x.domains) {
			if domain.Proved {
				x.proved[domain.Name] = domain
			}
		}
	}
	return x
}

// StoredProvider returns a provider, or nil.
func (s *Snapshot) StoredProvider(id int) *StoredProvider { return s.signIn.providers.get(id) }

// IsStoredProviderKey tells a stored provider's key from one in the settings file.
func IsStoredProviderKey(key string) bool { return key != "" && key[0] >= '0' && key[0] <= '9' }

// StoredProviderByKey returns a provider, or nil.
func (s *Snapshot) StoredProviderByKey(key string) *StoredProvider {
	if !IsStoredProviderKey(key) {
		return nil
	}
	digits, _, _ := strings.Cut(key, "-")
	id, _ := strconv.Atoi(digits)
	if found := s.StoredProvider(id); found != nil && found.Key == key {
		return found
	}
	return nil
}

// ProvidersOf returns a tenant's stored providers, or for zero the site's.
func (s *Snapshot) ProvidersOf(tenantID int) []*StoredProvider {
	return sliceutil.Map(s.signIn.providersOf.get(tenantID), s.StoredProvider)
}

// Domain returns a claim, or nil.
func (s *Snapshot) Domain(id int) *Domain { return s.signIn.domains.get(id) }

// DomainsOf returns a tenant's claims.
func (s *Snapshot) DomainsOf(tenantID int) []*Domain {
	return sliceutil.Map(s.signIn.domainsOf.get(tenantID), s.Domain)
}

// HasProvedDomains reports whether any tenant has proved a domain.
func (s *Snapshot) HasProvedDomains() bool { return len(s.signIn.proved) > 0 }

// HasSameProvedDomains reports whether no domain was proved or released between two snapshots.
func (s *Snapshot) HasSameProvedDomains(other *Snapshot) bool {
	return maps.Equal(s.signIn.proved, other.signIn.proved)
}

// TenantOfDomain returns the tenant that has proved a domain, or zero.
func (s *Snapshot) TenantOfDomain(name string) int {
	if domain := s.signIn.proved[name]; domain != nil {
		return domain.TenantID
	}
	return 0
}

// SignInPolicy returns a tenant's policy, or for zero the site's.
func (s *Snapshot) SignInPolicy(tenantID int) SignInPolicy {
	if tenantID == 0 {
		return s.System.SignIn
	} else if group := s.Group(tenantID); group != nil {
		return group.SignIn
	}
	return SignInPolicy{}
}

// AnyPolicyAsksSecondFactor lets a site on which none does skip the question.
func (s *Snapshot) AnyPolicyAsksSecondFactor() bool {
	return s.System.SignIn.SecondFactor != FactorOptional || s.places.tenantsAskingFactor > 0
}

// IsInService reports whether a tenant is neither suspended nor deleted. The site, which is zero, always is.
func (s *Snapshot) IsInService(tenantID int) bool {
	return tenantID == 0 || s.GroupIsLive(tenantID) && !s.Group(tenantID).Suspended
}
