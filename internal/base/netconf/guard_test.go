package netconf

import (
	"net/netip"
	"strings"
	"testing"
)

func TestTheGuardPermitsOnlyPublicAndAllowedAddresses(t *testing.T) {
	g := Guard{allowed: []netip.Prefix{netip.MustParsePrefix("10.1.0.0/16")}}
	for want, addresses := range map[bool]string{
		true: "192.0.2.1 2001:db8::1 ::ffff:192.0.2.1 64:ff9b::192.0.2.1 10.1.2.3 ::ffff:10.1.2.3",
		false: `127.0.0.1 127.9.9.9 ::1 0.0.0.0 0.1.2.3 :: 10.2.0.1 172.16.0.1 192.168.0.1 169.254.0.1 100.64.0.1 198.18.0.1 224.0.0.1
			255.255.255.255 fe80::1 fe80::1%eth0 fc00::1 fd00::1 fec0::1 ff02::1 ::ffff:127.0.0.1 ::127.0.0.1 64:ff9b::10.0.0.1 2002:7f00:1::1`,
	} {
		for address := range strings.FieldsSeq(addresses) {
			peer := netip.AddrPortFrom(netip.MustParseAddr(address), 443)
			if got := g.Dialer().Control("tcp", peer.String(), nil) == nil; got != want {
				t.Errorf("%s: permitted is %t", address, got)
			}
		}
	}
	if g.Dialer().Control("tcp", "unresolved.example.test:443", nil) == nil {
		t.Error("what is not an address was permitted")
	}
}

func TestOnlyAllowedAddressesAreReachedUnencrypted(t *testing.T) {
	g := Guard{allowed: []netip.Prefix{netip.MustParsePrefix("10.1.0.0/16")}}
	for address, want := range map[string]bool{"10.1.2.3:80": true, "192.0.2.1:80": false, "127.0.0.1:80": false} {
		if got := g.UnencryptedDialer().Control("tcp", address, nil) == nil; got != want {
			t.Errorf("%s: permitted is %t", address, got)
		}
	}
}
