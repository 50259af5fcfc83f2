package request

import (
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/netconf"
	"bailiwick/internal/service/account"
)

// Trust is the origins and proxies that the server believes.
type Trust struct {
	// Origins holds the public origin, and then those listed for CORS.
	Origins []string
	proxies []netip.Prefix
	https   bool
}

// NewTrust checks the settings that it is made of.
func NewTrust(publicURL string, corsOrigins, proxies []string) (t Trust, err error) {
	var listed []string
	for _, given := range corsOrigins {
		origin, ok := originOf(given)
		if !ok {
			return t, fmt.Errorf("--cors-origin: %q is not an origin such as https://portal.example.org", given)
		}
		listed = append(listed, origin)
	}
	public, ok := originOf(publicURL)
	if !ok {
		return t, fmt.Errorf("--public-url: %q is not an address such as https://id.example.org, without a path", publicURL)
	}
	t.Origins, t.https = append([]string{public}, listed...), strings.HasPrefix(public, "https:")
	t.proxies, err = netconf.ParseNetworks("--trusted-proxy", proxies)
	return t, err
}

// originOf spells an origin as browsers send it.
func originOf(address string) (string, bool) {
	u, err := url.Parse(strings.ToLower(strings.TrimSuffix(address, "/")))
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" || strings.Contains(u.Host, "*") {
		return "", false
	}
	defaultPort := map[string]string{"http": ":80", "https": ":443"}[u.Scheme]
	return u.Scheme + "://" + strings.TrimSuffix(u.Host, defaultPort), u.Path == "" && u.RawQuery == "" && u.User == nil
}

func (t *Trust) isProxy(address netip.Addr) bool {
	return slices.ContainsFunc(t.proxies, func(network netip.Prefix) bool { return network.Contains(address) })
}

func peerOf(r *http.Request) netip.Addr {
	peer, _ := netip.ParseAddrPort(r.RemoteAddr)
	return peer.Addr().Unmap()
}

// Origin walks X-Forwarded-For from the right for as long as each hop is a trusted proxy. What
// lies further left was written by the client.
func (t *Trust) Origin(r *http.Request) account.Origin {
	client := peerOf(r)
	if t.isProxy(client) {
		for _, hop := range slices.Backward(strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")) {
			address, err := netip.ParseAddr(strings.TrimSpace(hop))
			if withPort, portErr := netip.ParseAddrPort(strings.TrimSpace(hop)); portErr == nil {
				address, err = withPort.Addr(), nil
			}
			if err != nil || !t.isProxy(client) {
				break
			}
			client = address.Unmap().WithZone("")
		}
	}
	return account.Origin{Address: client.String(), UserAgent: r.UserAgent(), DeviceToken: deviceToken(r)}
}

// IsHTTPS reports whether the client reached the server, or its proxy, over TLS.
func (t *Trust) IsHTTPS(r *http.Request) bool {
	return t.https || r.TLS != nil || t.isProxy(peerOf(r)) && r.Header.Get("X-Forwarded-Proto") == "https"
}

// fromTrustedPage reports whether a request comes from one of this server's pages, from a listed
// origin, or from no page at all. Only then does a cookie count.
func (t *Trust) fromTrustedPage(r *http.Request) bool {
	origin, site := r.Header.Get("Origin"), r.Header.Get("Sec-Fetch-Site")
	switch {
	case site == "same-origin" || site == "none" || slices.Contains(t.Origins, origin):
		return true
	case site != "":
		return false
	case t.IsHTTPS(r):
		return origin == "" || origin == "https://"+r.Host
	}
	return origin == "" || origin == "http://"+r.Host
}

// Caller says whose share of the server a request uses.
func (t *Trust) Caller(r *http.Request, actor *policy.Actor) budget.Caller {
	if actor.User != nil {
		return budget.Caller{UserID: actor.User.ID}
	}
	return budget.Caller{Address: t.Origin(r).Address}
}
