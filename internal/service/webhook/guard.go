package webhook

import (
	"errors"
	"net"
	"net/http"
	"net/netip"
	"slices"
	"syscall"
	"time"

	"bailiwick/internal/base/netconf"
)

// Settings says how receivers are reached. The struct tags make each field a setting.
type Settings struct {
	WebhookAllow   []string      `placeholder:"CIDR" help:"Loopback, private or link-local addresses or networks that webhooks may reach. Default: none."`
	WebhookTimeout time.Duration `default:"15s" help:"How long to wait for a webhook's receiver; at most a minute."`
}

// internalNetworks lists the networks that are not the public internet, beyond those that netip knows of.
var internalNetworks = []netip.Prefix{
	netip.MustParsePrefix("0.0.0.0/8"), netip.MustParsePrefix("100.64.0.0/10"), netip.MustParsePrefix("192.0.0.0/24"),
	netip.MustParsePrefix("198.18.0.0/15"), netip.MustParsePrefix("240.0.0.0/4"),
	netip.MustParsePrefix("::/96"), netip.MustParsePrefix("64:ff9b:1::/48"), netip.MustParsePrefix("2001::/32"),
	netip.MustParsePrefix("fec0::/10"),
}

// These carry an IPv4 address, which is where a connection ends up.
var nat64, sixToFour = netip.MustParsePrefix("64:ff9b::/96"), netip.MustParsePrefix("2002::/16")

// guard is the networks that the operator allows.
type guard []netip.Prefix

func (g guard) permits(address netip.Addr) bool {
	address = address.Unmap().WithZone("")
	holds := func(network netip.Prefix) bool { return network.Contains(address) }
	switch raw := address.As16(); {
	case slices.ContainsFunc(g, holds):
		return true
	case holds(nat64):
		return g.permits(netip.AddrFrom4([4]byte(raw[12:])))
	case holds(sixToFour):
		return g.permits(netip.AddrFrom4([4]byte(raw[2:])))
	}
	return address.IsGlobalUnicast() && !address.IsPrivate() && !slices.ContainsFunc(internalNetworks, holds)
}

// control runs once a name is resolved and before each connection, so that no answer of DNS gets round it.
func (g guard) control(_, address string, _ syscall.RawConn) error {
	if peer, err := netip.ParseAddrPort(address); err != nil || !g.permits(peer.Addr()) {
		return errors.New("the address is not public; the operator can allow it with --webhook-allow")
	}
	return nil
}

// client uses no proxy, behind which the guard would check the wrong address.
func (s Settings) client() (*http.Client, error) {
	allowed, err := netconf.ParseNetworks("--webhook-allow", s.WebhookAllow)
	if err == nil && s.WebhookTimeout > leaseDuration/2 {
		err = errors.New("--webhook-timeout is at most a minute")
	}
	return &http.Client{
		Timeout:       s.WebhookTimeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: &http.Transport{
			DialContext:       (&net.Dialer{Control: guard(allowed).control}).DialContext,
			ForceAttemptHTTP2: true, IdleConnTimeout: time.Minute, MaxResponseHeaderBytes: drainedBytes,
		},
	}, err
}
