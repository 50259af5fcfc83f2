package text

import (
	"net/netip"
	"strings"

	"golang.org/x/net/idna"
)

var domainNames = idna.New(idna.MapForLookup(), idna.BidiRule(), idna.VerifyDNSLength(true))

// normalDomain returns a domain in lower case and in its ASCII form, or "" if it is none.
func normalDomain(name string) string {
	name, err := domainNames.ToASCII(strings.TrimSuffix(strings.TrimSpace(name), "."))
	if _, notAnAddress := netip.ParseAddr(name); err != nil || notAnAddress == nil || !strings.Contains(name, ".") {
		return ""
	}
	return name
}

// DomainOf returns the domain of an e-mail address, as Checker.Domain spells it, or "".
func DomainOf(address string) string {
	at := strings.LastIndexByte(address, '@')
	if at < 0 {
		return ""
	}
	return normalDomain(address[at+1:])
}

// Domain checks a mail domain, which may have an @ before it.
func (c *Checker) Domain(field, value string) string {
	name := normalDomain(strings.TrimPrefix(strings.TrimSpace(value), "@"))
	if name == "" {
		c.fail(field, "is not a mail domain such as example.org")
	}
	return name
}

// Domains checks a list of them.
func (c *Checker) Domains(field string, values []string) (names []string) {
	for i, value := range values {
		c.At(field, i, func() { names = append(names, c.Domain(field, value)) })
	}
	return names
}
