// Package netconf reads network settings: lists of addresses, where connections may go, and the roots that TLS trusts.
package netconf

import (
	"fmt"
	"net/netip"
)

// ParseNetworks reads the values of a flag. An address alone is a network of one.
func ParseNetworks(flag string, values []string) (list []netip.Prefix, err error) {
	for _, given := range values {
		network, err := netip.ParsePrefix(given)
		if address, addressErr := netip.ParseAddr(given); addressErr == nil {
			network = netip.PrefixFrom(address, address.BitLen())
		} else if err != nil {
			return nil, fmt.Errorf("%s: %q is not an address or a network such as 192.0.2.0/24", flag, given)
		}
		list = append(list, network)
	}
	return list, nil
}

// Subscriber returns the addresses that count as one client's: an IPv6 subscriber has a whole /64.
func Subscriber(address string) string {
	if parsed, err := netip.ParseAddr(address); err == nil && parsed.Is6() {
		return netip.PrefixFrom(parsed.WithZone(""), 64).Masked().String()
	}
	return address
}
