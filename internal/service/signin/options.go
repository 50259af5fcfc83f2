package signin

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/text"
)

// Offer is a provider as a sign-in form shows it.
type Offer struct {
	Key, Name string
	// StartURL is nil for one that takes a password.
	StartURL *string

	allowedDomains []string
}

// Takes reports whether the provider signs in people of a mail domain.
func (o *Offer) Takes(domain string) bool {
	return len(o.allowedDomains) == 0 || slices.Contains(o.allowedDomains, domain)
}

// Offers lists the running providers of a tenant, or for zero the site's: those in the file, and then the stored ones.
func (s *Service) Offers(snap *snapshot.Snapshot, tenantID int) []*Offer {
	offers := []*Offer{}
	add := func(key, name string, redirects bool, allowedDomains []string) {
		offer := &Offer{Key: key, Name: name, allowedDomains: allowedDomains}
		if redirects {
			offer.StartURL = new(s.URL(key, "start"))
		}
		offers = append(offers, offer)
	}
	for i := 0; tenantID == 0 && i < len(s.configured); i++ {
		p := s.configured[i]
		add(p.Key, p.Name, p.Redirects != nil, p.AllowedDomains)
	}
	for _, p := range snap.ProvidersOf(tenantID) {
		if isRunning(snap, p) {
			add(p.Key, p.Name, p.Kind != snapshot.LDAP, p.AllowedDomains)
		}
	}
	return offers
}

// Options is how somebody can sign in.
type Options struct {
	Providers []*Offer
	Password  bool
}

// Options goes by the domain of a login alone, so that it reveals no account.
func (s *Service) Options(snap *snapshot.Snapshot, login string) *Options {
	domain := text.DomainOf(login)
	if tenantID := snap.TenantOfDomain(domain); tenantID != 0 && snap.IsInService(tenantID) {
		if own := s.Offers(snap, tenantID); len(own) > 0 {
			return &Options{own, !snap.SignInPolicy(tenantID).ProviderOnly}
		}
		return &Options{s.offersFor(snap, domain), true}
	}
	offers := s.offersFor(snap, domain)
	return &Options{offers, len(offers) == 0 || !snap.SignInPolicy(0).ProviderOnly}
}

// offersFor returns the site's providers for a domain, or all of them for a login that has none.
func (s *Service) offersFor(snap *snapshot.Snapshot, domain string) []*Offer {
	return slices.DeleteFunc(s.Offers(snap, 0), func(o *Offer) bool { return domain != "" && !o.Takes(domain) })
}

// NameOf returns the name of the provider with a key, or "" if there is none.
func (s *Service) NameOf(snap *snapshot.Snapshot, key string) string {
	if p := s.configured.ByKey(key); p != nil {
		return p.Name
	} else if stored := snap.StoredProviderByKey(key); stored != nil {
		return stored.Name
	}
	return ""
}
