package netconf

import (
	"errors"
	"net"
	"net/netip"
	"slices"
	"syscall"
)

// internalNetworks lists the networks that are not the public internet, beyond those that netip knows of.
var internalNetworks = []netip.Prefix{
	netip.MustParsePrefix("0.0.0.0/8"), netip.MustParsePrefix("100.64.0.0/10"), netip.MustParsePrefix("192.0.0.0/24"),
	netip.MustParsePrefix("198.18.0.0/15"), netip.MustParsePrefix("240.0.0.0/4"),
	netip.MustParsePrefix("::/96"), netip.MustParsePrefix("64:ff9b:1::/48"), netip.MustParsePrefix("2001::/32"),
	netip.MustParsePrefix("fec0::/10"),
}

// These carry an IPv4 address, which is where a connection ends up.
var nat64, sixToFour = netip.MustParsePrefix("64:ff9b::/96"), netip.MustParsePrefix("2002::/16")

// Guard keeps addresses that users enter from leading into the server's own network. A client that dials through
// it must use no proxy, behind which it would check the wrong address.
type Guard struct {
	// flag is the setting that lists the allowed networks.
	flag    string
	allowed []netip.Prefix
}

// NewGuard reads the networks that the operator allows with a flag.
func NewGuard(flag string, networks []string) (*Guard, error) {
	allowed, err := ParseNetworks(flag, networks)
	return &Guard{flag, allowed}, err
}

// HasExceptions reports whether the operator has allowed any network.
func (g *Guard) HasExceptions() bool { return len(g.allowed) > 0 }

// Check refuses an address that is neither public nor allowed.
func (g *Guard) Check(address netip.Addr) error {
	address = address.Unmap().WithZone("")
	holds := func(network netip.Prefix) bool { return network.Contains(address) }
	switch raw := address.As16(); {
	case slices.ContainsFunc(g.allowed, holds):
		return nil
	case holds(nat64):
		return g.Check(netip.AddrFrom4([4]byte(raw[12:])))
	case holds(sixToFour):
		return g.Check(netip.AddrFrom4([4]byte(raw[2:])))
	case address.IsGlobalUnicast() && !address.IsPrivate() && !slices.ContainsFunc(internalNetworks, holds):
		return nil
	}
	return errors.New("the address is not public; the operator can allow it with " + g.flag)
}

// CheckUnencrypted refuses any address that the operator has not allowed.
func (g *Guard) CheckUnencrypted(address netip.Addr) error {
	if slices.ContainsFunc(g.allowed, func(network netip.Prefix) bool { return network.Contains(address.Unmap().WithZone("")) }) {
		return nil
	}
	return errors.New("plain http works only for addresses that the operator allows with " + g.flag)
}

// Dialer connects only to addresses that pass Check.
func (g *Guard) Dialer() *net.Dialer { return dialer(g.Check) }

// UnencryptedDialer connects only to addresses that pass CheckUnencrypted.
func (g *Guard) UnencryptedDialer() *net.Dialer { return dialer(g.CheckUnencrypted) }

// dialer checks once a name is resolved and before each connection, so that no answer of DNS gets round it.
func dialer(check func(netip.Addr) error) *net.Dialer {
	return &net.Dialer{Control: func(_, address string, _ syscall.RawConn) error {
		peer, err := netip.ParseAddrPort(address)
		if err != nil {
			return err
		}
		return check(peer.Addr())
	}}
}
