// Package signin manages how each tenant, and the site, signs in: stored providers, mail domains, provisioning and the
// sign-in policy. Package account signs people in by them. Its changes follow the conventions of package directory.
package signin

import (
	"net"

	lru "github.com/hashicorp/golang-lru/v2"

	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/netconf"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/secrets"
)

// cachedClients bounds the memory spent on providers that have been used; one that falls out is read again.
const cachedClients = 2000

// Settings says how providers and DNS are reached. The struct tags make each field a setting.
type Settings struct {
	ProviderAllow []string `placeholder:"CIDR" help:"Loopback, private or link-local addresses or networks that stored providers may reach, also by plain HTTP. Default: none."`
	DNSResolver   string   `name:"dns-resolver" placeholder:"HOST:PORT" help:"The DNS server to ask for the record that proves a domain. Default: the system's."`
}

// Service manages providers, domains and sign-in policies. With only Directory set, it does all that needs no provider's connection.
type Service struct {
	Directory *directory.Service

	// configured is the providers of the settings file.
	configured  idp.Set
	key         *secrets.Key
	environment idp.Environment
	resolver    *net.Resolver
	clients     *lru.Cache[int, cachedClient]
}

// Connect adds what only a server needs. It contacts nobody.
func (s *Service) Connect(settings Settings, configured []idp.Config, key *secrets.Key, publicURL string) (err error) {
	s.key, s.environment = key, idp.Environment{PublicURL: publicURL, Logger: s.Directory.Runner.Logger}
	s.clients, _ = lru.New[int, cachedClient](cachedClients) // fails only for a size below 1
	if s.environment.Guard, err = netconf.NewGuard("--provider-allow", settings.ProviderAllow); err != nil {
		return err
	}
	if s.resolver, err = newResolver(settings.DNSResolver); err != nil {
		return err
	}
	s.configured, err = idp.NewSet(configured, publicURL, s.environment.Logger)
	return err
}

// URL returns the address of one of a provider's routes on this server.
func (s *Service) URL(key, route string) string { return s.environment.URL(key, route) }

// Changed is the outcome of a change to a provider or a domain, and the id of that. The target is its tenant, or the system settings.
type Changed struct {
	change.Result
	ID int
}

// ownerRef names what a tenant's or the site's sign-in is logged about.
func ownerRef(tenantID int) ids.Ref {
	if tenantID == 0 {
		return ids.TheSystem
	}
	return ids.Group.Ref(tenantID)
}
